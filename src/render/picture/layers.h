/* One rank for each hop. A vertex has a fixed slot for each hop that it ever has, so that it moves
 * only when its hop changes. */
#ifndef RENDER_PICTURE_LAYERS_H
#define RENDER_PICTURE_LAYERS_H

#include "render/picture/used_elements.h"

typedef struct {
    hcst_vertex vertex;
    hcst_hops hop;
    int32_t parent; /* the slot that it hangs from, in an earlier rank */
    int32_t next;   /* the same vertex's next slot */
    double offset;  /* from 0; those in one rank are at least 1 apart */
} layer_slot;

typedef struct {
    const hcst_instance *instance;
    layer_slot *slots; /* the root's is the first */
    size_t slot_count, slot_capacity;
    int32_t *first_slot;
    hcst_hops *fewest;    /* hops from the root to each vertex */
    hcst_hops *hops;      /* on the step last shown; HCST_NONE for a vertex that is left out */
    hcst_vertex *parents; /* likewise */
    bool whole;           /* the graph is so small that its unused vertices are shown too */
    hcst_hops deepest;
    double widest;            /* the highest lane */
    hcst_vertex vertex_count; /* that have a slot */
} layers;

void layers_init(layers *l, step_range steps);
void layers_free(layers *l);

/* Sets `hops` for one of those steps: a vertex's label in the tree, its arrival on the step's
 * path, or else the fewest hops possible. */
void layers_show(layers *l, const hcst_state *state, const scene *s);

/* The slot of a vertex on the step last shown, or NULL. */
const layer_slot *layers_slot(const layers *l, hcst_vertex v);

#endif
