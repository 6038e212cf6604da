/* A figure is the graph's part of a picture. It is laid out once for a range of steps, and can
 * then be drawn for any of them. */
#ifndef RENDER_PICTURE_FIGURE_H
#define RENDER_PICTURE_FIGURE_H

#include "render/picture/hop_axis.h"
#include "render/picture/ring_axis.h"
#include "render/picture/used_elements.h"

typedef struct {
    const layout_method *layout;
    const theme *theme;
    const char *engine;        /* a Graphviz engine, or NULL */
    const vec *positions;      /* the network's positions if they are known, or NULL */
    const blame_report *blame; /* if not NULL, a loss shows the best completion just before it */
    bool small;                /* it is one of many panels on a sheet */
    bool compared;             /* results are side by side, so U and itr are left out */
    bool bare;                 /* the page has no heading, legend or caption */
    bool upright_only;         /* no text may be turned */
    double room; /* the longest side, in points, at which rings keep names; 0 for any export's */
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
    bool *vertices, *edges;    /* those that the current step draws */
    hcst_edge_id *shown_edges; /* those edges as a list */
    int32_t shown_count;
    hcst_path path;       /* the step's path, which a crowded picture highlights */
    hcst_hops budget;     /* the hop by which the forbidden path should have arrived */
    bool all_forbidden;   /* a layout by phase draws the scene's other forbidden edges too */
    bool dims_shared;     /* the tree is compared with another, and what both have is dimmed */
    hcst_vertex selected; /* a layout by phase draws its unused edges; HCST_NONE at first */
} figure;

/* Starts a figure with no scene, layout or geometry, for a caller that makes those itself. */
void figure_init(figure *f, const hcst_instance *instance, figure_style style);

/* Lays the steps out. Free the figure whatever the status. */
hcst_status figure_open(figure *f, step_range steps, figure_style style, hcst_error *error);
void figure_free(figure *f);

/* Replaces `d` with a step's picture. If `other` is not NULL, it marks the differences from that
 * run, and returns the number of edges that only this tree has. */
int32_t figure_draw(figure *f, const hcst_state *state, const hcst_state *other, display_list *d);

/* These two are the halves of figure_draw. Between them, the caller may change `scene`, `path`
 * and `layout.forbidden`, as a quiz does to hide the answer. Each takes O(n + m) time. Afterwards,
 * `geometry` gives each vertex's position and each edge's curve. */
int32_t figure_show(figure *f, const hcst_state *state, const hcst_state *other);
void figure_paint(figure *f, display_list *d);

/* Whether unused edges show their costs. */
bool figure_has_unused_costs(const figure *f);

/* Appends what a reader must know about what is left out or moved, if anything. */
void figure_remark(const figure *f, text *out);

#endif
