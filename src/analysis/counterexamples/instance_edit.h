/* An instance with edits pencilled in, from which a new one can be built. */
#ifndef ANALYSIS_COUNTEREXAMPLES_INSTANCE_EDIT_H
#define ANALYSIS_COUNTEREXAMPLES_INSTANCE_EDIT_H

#include <hcst/instance.h>

/* The arrays are indexed as the base is. */
typedef struct {
    const hcst_instance *base; /* settled, and borrowed */
    hcst_vertex *becomes;      /* the vertex itself, one that it merges into, or HCST_NONE */
    const char **names;
    hcst_hops *limits;
    hcst_cost *costs; /* HCST_NONE leaves the edge out */
    int decimals;
    hcst_hops hops;
} instance_edit;

/* A draft with no edits. */
instance_edit instance_edit_new(const hcst_instance *base);
instance_edit instance_edit_copy(const instance_edit *edit);
void instance_edit_free(instance_edit *edit);

/* The settled instance, less any terminals that are now out of reach. NULL if its costs are too
 * large to add. */
hcst_instance *instance_edit_build(const instance_edit *edit);

hcst_cost dearest_edge(const hcst_graph *graph);

#endif
