/* Shares out the room across the rings among the vertices of one phase.
 *
 * A vertex has a wedge for each hop that it has during the phase, so it moves only when its hop
 * changes. Each wedge lies within its parent's, and apart from its siblings'. An edge that turns
 * before the next ring and then runs straight therefore crosses no other. */
#ifndef LAYOUT_WEDGES_H
#define LAYOUT_WEDGES_H

#include "layout/layout.h"

typedef struct {
    hcst_vertex vertex;
    hcst_hops hop;
    hcst_hops least_hop;    /* below `hop` if the result moves the vertex in to its depth */
    hcst_vertex hangs_from; /* the parent whose edge to this wedge crosses nothing, or HCST_NONE */
    int32_t parent;         /* the wedge that holds this one; it has a lower hop */
    int32_t next;           /* another wedge of the same vertex, or HCST_NONE */
    int32_t child_count;    /* of the vertices that hang from it on the latest step */
    double place;           /* where the vertex stands across its ring, from 0 to 1 */
} wedge;

typedef struct {
    const hcst_instance *instance;
    wedge *wedges; /* the root's is the first */
    size_t count, capacity;
    /* For each vertex: its first wedge, its wedge on the latest step, and the wedge that it was
     * last hung from. Each may be HCST_NONE. */
    int32_t *first, *latest, *holder;
    hcst_vertex *last_parents; /* of the tree that the phase ends with */
    double breadth;            /* how many vertices would fit side by side at hop 1 */
} wedge_tree;

void wedge_tree_init(wedge_tree *t, const hcst_instance *instance);
void wedge_tree_free(wedge_tree *t);

/* Empties the wedge tree, for a phase that ends with the marks `last`. */
void wedge_tree_start(wedge_tree *t, const hcst_mark *last);

/* Adds a whole tree or forest, with each vertex at its label or else at its depth. */
void wedge_tree_add_marks(wedge_tree *t, const hcst_mark *marks, bool at_depths);

/* Adds the changes of the phase's next step. */
void wedge_tree_add_step(wedge_tree *t, const hcst_step *step);

/* Keeps room for the last tree's vertices to move in to their depths. */
void wedge_tree_allow_depths(wedge_tree *t);

/* Sets each wedge's place, in linear time. Siblings keep as nearly as they can to the order of
 * `earlier`, which gives each vertex a place or NAN. If `round`, the room grows with the hop. */
void wedge_tree_place(wedge_tree *t, const double *earlier, bool round);

/* Returns the vertex's wedge at a hop, or NULL. */
const wedge *wedge_tree_find(const wedge_tree *t, hcst_vertex v, hcst_hops hop);

#endif
