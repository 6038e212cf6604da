/* The geometry of a graph's picture: where its vertices stand, how its edges run, and where each
 * label has room. */
#ifndef RENDER_PICTURE_GEOMETRY_H
#define RENDER_PICTURE_GEOMETRY_H

#include "render/picture/text_placer.h"

typedef enum {
    DETAIL_DOTS,  /* only the step's own vertices are named */
    DETAIL_NAMES, /* all names; the costs of edges that have a role; the terminals' U and itr */
    DETAIL_FULL,
} detail_level;

#define GEOMETRY_MARGIN 36.0 /* points beyond the outermost vertices, for their labels */
#define TAG_LINES 3

/* What stands beside a vertex: its U, its itr and its own limit. */
typedef struct {
    char lines[TAG_LINES][24];
    int count;
    vec size;
} vertex_tag;

typedef struct {
    const hcst_instance *instance;
    detail_level detail;
    bool small;    /* one of many on a sheet */
    bool untagged; /* no U, itr or limit is shown */
    vec size;
    extent area;   /* where labels may go */
    double weight; /* of pens, against the theme's */
    double gap;    /* between two vertices' outlines, so that a cost fits */
    bool nudged;   /* vertices had to be moved apart */
    font name_font, cost_font, tag_font;
    vec *at, *sizes; /* of each vertex */
    text_place *tags;
    vec *bends; /* of each edge: how far its curve's middle point is off the straight line */
    text_place *costs;
} geometry;

/* The detail follows from how many vertices will be `shown`. */
void geometry_init(geometry *g, const hcst_instance *instance, const vec *points, bool small);
void geometry_free(geometry *g);

/* Stands the `shown` vertices, or all if that is NULL, at `points` in some scale, with y upward. */
void geometry_fit(geometry *g, const vec *points);

/* Sizes the dots and the pens of DETAIL_DOTS for vertices that are about so far apart. */
void geometry_size_dots(geometry *g, double spacing);

/* What geometry_annotate must make room for. */
typedef struct {
    const bool *vertices, *edges;
    const bool *used_edges; /* those that have a role */
    bool unused_costs;      /* whether the others show their costs too */
    const hcst_mark *marks;
} geometry_content;

/* Bends edges around the vertices in their way, and places the costs and the tags so that nothing
 * overlaps. A label for which there is no room is left out. */
void geometry_annotate(geometry *g, geometry_content content);

curve geometry_curve(const geometry *g, hcst_edge_id e);
vec geometry_cost_size(const geometry *g, hcst_edge_id e);
vertex_tag geometry_tag(const geometry *g, hcst_vertex v, hcst_mark mark);
shape_type geometry_shape(const geometry *g, hcst_vertex v);

/* Appends the name as it is shown, which is shortened if it is very long. */
void geometry_name(const geometry *g, hcst_vertex v, text *out);

#endif
