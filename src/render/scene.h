/* A scene says what each vertex and edge is at a step. The view and the exporter share it, and
 * decide only how it looks. */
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
    EDGE_MISSING,   /* only in the other tree: that of a comparison, or a best completion */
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
    bool *on_forbidden;  /* by edge: it is on a forbidden path, even if a stronger role covers it */
    uint8_t *edge_ranks; /* for thinning; see sparsify_ranks */
    hcst_vertex focus;   /* the vertex whose turn it is, or HCST_NONE */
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

/* If the step loses something, gives EDGE_MISSING to the edges that only the best completion just
 * before it has, and sets `loss`. Unless `whole`, it marks only that completion's path to the
 * step's vertex, which suits a layout that leaves unused vertices out. Call it after scene_show,
 * with the blame of the same trace. O(n). */
void scene_mark_completion(scene *s, const blame_report *blame, bool whole);

#define SCENE_MOST_SHOWN_WHOLE 20 /* vertices */

/* Fills in the hop and the parent of each vertex, for a layout. A vertex in the tree is at its
 * depth, or at its label where `facts.counts_labels`. One that the step drops is where it was, and
 * one on a path of the step is where that path would put it. In a graph of up to
 * SCENE_MOST_SHOWN_WHOLE vertices, an unused vertex is at the fewest hops that could reach it. */
void scene_find_hops(const scene *s, const hop_forest *forest);

/* Does the same for a layout by phase, which places only the tree, the waiting terminals and the
 * ends of the edges whose roles are in `drawn_roles`, a set of bits. The other neighbours of
 * `selected`, which may be HCST_NONE, stand outside. */
void scene_find_phase_hops(const scene *s, unsigned drawn_roles, hcst_vertex selected,
                           const hop_forest *forest);

/* Returns the set of the roles that are stronger than one. */
static inline unsigned edge_roles_above(edge_role role)
{
    return ~0U << role << 1;
}

/* Whether an edge is in the tree, whatever its role. */
bool scene_in_tree(const scene *s, hcst_edge_id e);

/* Returns the role as a legend words it, such as "just added". */
const char *edge_role_name(edge_role role);

/* Does the same, in the words that are true of the scene's own step. */
const char *scene_role_name(const scene *s, edge_role role);

#endif
