/* A figure is the part of a picture that shows the graph. It is laid out once for a range of steps,
 * and can then be drawn for any of them. */
#ifndef RENDER_PICTURE_FIGURE_H
#define RENDER_PICTURE_FIGURE_H

#include "render/picture/hop_axis.h"
#include "render/picture/ring_axis.h"
#include "render/picture/used_elements.h"

typedef struct {
    const layout_method *layout;
    const theme *theme;
    const char *engine;   /* a Graphviz engine, or NULL */
    const vec *positions; /* the network's positions if they are known, or NULL */
    /* If this is not NULL, a losing step also shows the best completion from just before it. */
    const blame_report *blame;
    bool small;        /* it is one of many panels on a sheet */
    bool compared;     /* results are side by side, so U and itr are left out */
    bool bare;         /* the page has no heading, legend or caption */
    bool slide;        /* it will be projected, so its text must be as large as it can be */
    bool upright_only; /* no text may be rotated */
    /* Rings that would be wider than this many points get dots in place of names. 0 gives the usual
     * limit for an export. */
    double room;
    bool positions_are_computed, quiz, selects; /* see layout_input */
} figure_style;

typedef struct {
    const hcst_instance *instance;
    figure_style style;
    used_elements used; /* what the figure's steps use */
    geometry geometry;
    layout_choice choice;
    layout layout;
    hop_axis axis;
    ring_axis rings;
    scene scene;
    bool shows_unused; /* the unused vertices and edges are drawn too */
    bool *background;  /* whether each edge is drawn while it is unused */
    hcst_edge_id background_count;
    bool *vertices, *edges;    /* whether the current step draws each one */
    hcst_edge_id *shown_edges; /* the edges that the current step draws, as a list */
    int32_t shown_count;
    hcst_path path;   /* the step's path, which a crowded picture highlights */
    hcst_hops budget; /* the hop by which the forbidden path should have arrived */
    /* A layout by phase draws every forbidden edge in the scene, and not only the step's forbidden
     * path. */
    bool all_forbidden;
    bool dims_shared; /* two trees are compared, and their shared edges are dimmed */
    /* A layout by phase draws this vertex's unused edges. It starts as HCST_NONE. */
    hcst_vertex selected;
} figure;

/* Starts a figure with no scene, layout or geometry, for a caller that makes those itself. */
void figure_init(figure *f, const hcst_instance *instance, figure_style style);

/* Lays the steps out. Free the figure whatever the status. */
hcst_status figure_open(figure *f, step_range steps, figure_style style, hcst_error *error);
void figure_free(figure *f);

/* Replaces `d` with a step's picture. If `other` is not NULL, it marks where the two states' trees
 * differ, and returns the number of edges that only the tree of `state` has. */
int32_t figure_draw(figure *f, const hcst_state *state, const hcst_state *other, display_list *d);

/* These two are the halves of figure_draw. Between them, the caller may change `scene`, `path`
 * and `layout.forbidden`, as a quiz does to hide the answer. Each takes O(n + m) time. Afterwards,
 * `geometry` gives each vertex's position and each edge's curve. */
int32_t figure_show(figure *f, const hcst_state *state, const hcst_state *other);
void figure_paint(figure *f, display_list *d);

/* Returns the edge into vertex `i` of a path, or HCST_NONE if the graph does not have it. */
hcst_edge_id figure_edge_into(const figure *f, const hcst_path *path, int32_t i);

/* Whether the edge into vertex `i` of the layout's offer has an end that is shown a second time.
 * Such an edge is drawn apart from the other edges. */
bool figure_draws_offer_apart(const figure *f, int32_t i);

/* These return the curve of such an edge, and of the edge into vertex `i` of the forbidden path. */
curve figure_offer_curve(const figure *f, int32_t i);
curve figure_forbidden_curve(const figure *f, int32_t i);

/* Whether unused edges show their costs. */
bool figure_has_unused_costs(const figure *f);

/* Appends a remark on anything that the picture leaves out or has moved. It may append nothing. */
void figure_remark(const figure *f, text *out);

#endif
