/* A set of edits to an instance, from which a new instance can be built. The original is not
 * changed. */
#ifndef ANALYSIS_COUNTEREXAMPLES_INSTANCE_EDIT_H
#define ANALYSIS_COUNTEREXAMPLES_INSTANCE_EDIT_H

#include <hcst/instance.h>

/* The arrays are indexed by the base's vertices and edges. */
typedef struct {
    const hcst_instance *base; /* not owned; it has passed hcst_instance_settle */
    /* Each vertex maps to itself, to the vertex that it is merged into, or to HCST_NONE if it is
     * removed. */
    hcst_vertex *becomes;
    const char **names;
    hcst_hops *limits;
    hcst_cost *costs; /* HCST_NONE leaves the edge out */
    int decimals;
    hcst_hops hops;
} instance_edit;

/* Returns a set of edits that changes nothing. */
instance_edit instance_edit_new(const hcst_instance *base);
instance_edit instance_edit_copy(const instance_edit *edit);
void instance_edit_free(instance_edit *edit);

/* Builds the edited instance, and drops any terminals that are now out of reach. Returns NULL if
 * its costs are too large to add up. */
hcst_instance *instance_edit_build(const instance_edit *edit);

hcst_cost dearest_edge(const hcst_graph *graph);

#endif
