/* Divides the rings among the vertices of one phase. A wedge is the range of angles that is kept
 * for a vertex and its subtree.
 *
 * A vertex has a wedge for each hop that it has during the phase, so it moves only when its hop
 * changes. Each wedge lies within its parent's wedge, and does not overlap the wedges of its
 * siblings. An edge that turns before the next ring and then runs straight therefore crosses no
 * other edge. */
#ifndef LAYOUT_WEDGES_H
#define LAYOUT_WEDGES_H

#include "layout/layout.h"

typedef struct {
    hcst_vertex vertex;
    hcst_hops hop;
    /* Lower than `hop` if the result step draws the vertex at a lower depth. */
    hcst_hops least_hop;
    hcst_vertex hangs_from; /* the parent whose edge to this wedge crosses nothing, or HCST_NONE */
    int32_t parent;         /* the wedge that holds this one; it has a lower hop */
    int32_t next;           /* another wedge of the same vertex, or HCST_NONE */
    int32_t child_count;    /* how many vertices hang from it on the latest step */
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

/* Adds a whole tree or forest. Each vertex goes on the ring of its label. */
void wedge_tree_add_marks(wedge_tree *t, const hcst_mark *marks);

/* Adds one of several results, with each vertex on the ring of its depth. A vertex gets a wedge for
 * each path to the root that it has in them. So the results share the wedges of the paths that they
 * share, and none of them has a crossing. */
void wedge_tree_add_result(wedge_tree *t, const hcst_mark *marks);

/* Sets `latest` to the wedges of one of those results, which is given as a forest. */
void wedge_tree_select(wedge_tree *t, const hop_forest *forest);

/* Adds the changes of the phase's next step. */
void wedge_tree_add_step(wedge_tree *t, const hcst_step *step);

/* Keeps room for each vertex of the phase's last tree on the ring of its depth, which may be lower
 * than its label. */
void wedge_tree_allow_depths(wedge_tree *t);

/* Sets each wedge's place, in linear time. Siblings keep as nearly as they can to the order of
 * `earlier`, which gives each vertex a place or NAN. If `round` is set, the layers are rings, so
 * the outer ones have more room. */
void wedge_tree_place(wedge_tree *t, const double *earlier, bool round);

/* Returns the vertex's wedge at a hop, or NULL. */
const wedge *wedge_tree_find(const wedge_tree *t, hcst_vertex v, hcst_hops hop);

#endif
