/* A scene gives each vertex and edge its role at one step, such as "in the tree" or "just added".
 * The view and the exporter share it, and decide only how each role looks. */
#ifndef RENDER_SCENE_H
#define RENDER_SCENE_H

#include "analysis/blame/blame.h"
#include "layout/layout.h"
#include "render/narration/facts.h"

typedef enum {
    VERTEX_UNUSED,  /* a Steiner vertex outside the tree */
    VERTEX_WAITING, /* a terminal outside the tree, or too deep in it */
    VERTEX_OPEN,    /* in the forest with no parent yet */
    VERTEX_IN_TREE,
    VERTEX_OFFERED, /* on the winning path, and not yet joined */
    VERTEX_ADDED,   /* joined or re-hung by this step */
    VERTEX_DROPPED, /* left the tree in this step */
    VERTEX_ROLE_COUNT
} vertex_role;

/* If two roles apply to one edge, the later one wins. Edges are drawn in this order too. */
typedef enum {
    EDGE_UNUSED,
    EDGE_FORBIDDEN, /* on a cheaper path that the hop limit rules out */
    EDGE_RIVAL,     /* on a path that lost */
    EDGE_MISSING,   /* only in the tree compared with, or only in a best completion */
    EDGE_DROPPED,   /* left the tree in this step */
    EDGE_TREE,
    EDGE_DIFFERENT, /* only in this tree of a comparison */
    EDGE_OFFERED,   /* on the winning path */
    EDGE_ADDED,     /* joined the tree in this step */
    EDGE_ROLE_COUNT
} edge_role;

typedef struct {
    const hcst_instance *instance;
    /* These three are NULL while the scene shows the bare graph. */
    const hcst_trace *trace;
    const hcst_step *step;
    const hcst_mark *marks;
    step_facts facts; /* all zeros for the bare graph */
    uint8_t *vertex_roles, *edge_roles;
    /* For each edge, whether it is on a forbidden path, even if it has a stronger role. */
    bool *on_forbidden;
    uint8_t *edge_ranks;    /* for choosing which unused edges to draw; see sparsify_ranks */
    hcst_vertex focus;      /* the vertex whose turn it is, or HCST_NONE */
    const blame_loss *loss; /* the loss whose best completion is marked, or NULL */
} scene;

/* Starts with the bare graph, which has no tree. The instance need not be validated. */
void scene_init(scene *s, const hcst_instance *instance);
void scene_free(scene *s);

/* Shows a state of the same instance. The state must not change while the scene is read. It
 * takes O(n + m) time. */
void scene_show(scene *s, const hcst_state *state);

/* Takes the emphasis off what the step has changed, so that only paths added later stand out. */
void scene_hide_changes(scene *s);

/* Gives a path's edges a role, unless they have a stronger one. */
void scene_add_path(scene *s, const hcst_path *path, edge_role role);

/* Compares the tree with that of another run. An edge differs if one run has it now, and the other
 * neither has it now nor ends with it. Returns how many such edges this scene's tree has. */
int32_t scene_mark_differences(scene *s, const hcst_state *other);

/* If the step is a loss, this sets `loss` and marks the best completion from just before the step:
 * its edges that have no stronger role get EDGE_MISSING. Unless `whole` is set, it marks only that
 * completion's path to the step's vertex, which suits a layout that leaves unused vertices out.
 * Call it after scene_show, with the blame of the same trace. It takes O(n) time. */
void scene_mark_completion(scene *s, const blame_report *blame, bool whole);

#define SCENE_MOST_SHOWN_WHOLE 20 /* vertices */

/* Fills in the hop and the parent of each vertex, for a layout. A vertex in the tree is at its
 * depth, or at its label if `facts.counts_labels` is set. A vertex that the step drops stays where
 * it was, and a vertex on one of the step's paths goes where that path would put it. In a graph of
 * up to SCENE_MOST_SHOWN_WHOLE vertices, an unused vertex is at the fewest hops that could reach
 * it. */
void scene_find_hops(const scene *s, const hop_forest *forest);

/* Works like scene_find_hops, for a layout by phase. Such a layout places only the tree, the
 * waiting terminals, and the ends of the edges whose roles are in `drawn_roles`, which has a bit
 * for each role. The other neighbours of `selected` get HOP_OUTSIDE. `selected` may be
 * HCST_NONE. */
void scene_find_phase_hops(const scene *s, unsigned drawn_roles, hcst_vertex selected,
                           const hop_forest *forest);

/* Returns a set with a bit for each role that is stronger than `role`. */
static inline unsigned edge_roles_above(edge_role role)
{
    return ~0U << role << 1;
}

/* Whether an edge is in the tree, whatever its role. */
bool scene_in_tree(const scene *s, hcst_edge_id e);

/* Returns the role as a legend words it, such as "just added". */
const char *edge_role_name(edge_role role);

/* Works like edge_role_name, but in words that fit the scene's step, such as "old path". */
const char *scene_role_name(const scene *s, edge_role role);

#endif
