/* Declares the geometry of a figure, in points: where its vertices stand and how large they are,
 * how its edges run, and where its text goes.
 *
 * Three kinds of layout are told apart here; see layout.h. A network layout fixes each vertex's
 * position. A layout by hops puts each vertex in the layer for its hop. A layout by phase, such as
 * rings, is a layout by hops that is planned for the tree that each phase ends with. */
#ifndef RENDER_PICTURE_GEOMETRY_H
#define RENDER_PICTURE_GEOMETRY_H

#include "render/picture/text_placer.h"

typedef enum {
    DETAIL_DOTS,        /* only the step's own vertices are named */
    DETAIL_SMALL_NAMES, /* all names, in small type, and no costs */
    DETAIL_NAMES,       /* all names, the costs of used edges, and the terminals' tags */
    DETAIL_FULL,
} detail_level;

#define GEOMETRY_MARGIN 36.0 /* points of room for text beyond the outermost vertices */
/* The root is this many times larger at DETAIL_SMALL_NAMES, unless the geometry is `snug`. */
#define ROOT_ENLARGED 1.8
#define TAG_PARTS 3
#define MOST_FULLY_TAGGED 20 /* with more terminals, rings and the view set `few_tags` */

/* A tag is the text beside a vertex: its own limit, its U and its itr. */
typedef struct {
    char parts[TAG_PARTS][24];
    vec centres[TAG_PARTS]; /* of the parts, from the top left corner */
    int count;
    vec size;
} vertex_tag;

typedef struct {
    const hcst_instance *instance;
    detail_level detail;
    bool small;        /* it is one of many panels on a sheet */
    bool snug;         /* it is on a screen, where room is scarce, so outlines lie close to names */
    bool untagged;     /* no U, itr or limit is shown */
    bool few_tags;     /* only the step's own vertex has a tag */
    bool names_beside; /* each vertex is a small shape, and its name stands above its tag */
    vec size;
    vec goal;        /* the size to keep to if the names allow it, or zeros */
    extent area;     /* where text may go */
    double weight;   /* the factor by which the theme's line widths are scaled */
    double gap;      /* the room between two vertices' outlines that a cost needs */
    double emphasis; /* the factor by which guides and call-outs grow with a large picture */
    bool nudged;     /* vertices had to be moved apart */
    font name_font, cost_font, tag_font;
    vec *at, *sizes; /* each vertex's centre and size */
    text names; /* The names as shown, each ended by a zero byte. DETAIL_DOTS does not use them. */
    size_t *name_starts;
    text_place *tags;
    vec *bends; /* how far the middle of each edge is off the straight line */
    text_place *costs;
    /* The rest is for a layout by phase, and is otherwise zero. */
    const hcst_vertex *hangs_from; /* see layout.h */
    bool round, turned; /* whether the layers are rings, and whether names lie along the radius */
    vec centre;
    double reach; /* see curve_outward */
} geometry;

/* Chooses the level of detail from the number of vertices that have a position in `points`, and
 * sizes the vertices. */
void geometry_init(geometry *g, const hcst_instance *instance, const vec *points, bool small);
void geometry_free(geometry *g);

/* Scales a layout's points, in which y is upward, so that the vertices have room. */
void geometry_fit(geometry *g, const vec *points);

/* Sizes the dots and the lines of DETAIL_DOTS for vertices that are about `spacing` apart. */
void geometry_size_dots(geometry *g, double spacing);

/* Changes to DETAIL_SMALL_NAMES, and sizes the vertices for it. */
void geometry_use_small_names(geometry *g, bool turned);

/* Starts a `snug` geometry at DETAIL_DOTS. The vertices have no sizes yet. */
void geometry_init_snug(geometry *g, const hcst_instance *instance);

/* Changes to DETAIL_FULL or DETAIL_NAMES, and sizes the vertices for it. */
void geometry_use_names(geometry *g, detail_level detail);

/* Follows geometry_use_names. If the vertices that have `points` are few and their names are long,
 * it moves the names out of the outlines, as on a map, and returns true. */
bool geometry_put_names_beside(geometry *g, const vec *points);

/* Whether there is no room for costs and tags. */
static inline bool geometry_is_crowded(const geometry *g)
{
    return g->detail < DETAIL_NAMES;
}

/* Whether each vertex's outline holds its name. */
static inline bool geometry_has_names_inside(const geometry *g)
{
    return g->detail != DETAIL_DOTS && !g->names_beside;
}

/* Returns the factor by which the widths of the step's own lines are scaled. */
static inline double geometry_highlight_weight(const geometry *g)
{
    return geometry_is_crowded(g) ? MAX(g->weight, CLAMP(0.6 * g->emphasis, 0.6, 1.2)) : g->weight;
}

/* This is what geometry_annotate must make room for. */
typedef struct {
    const bool *vertices, *edges;
    const bool *used_edges; /* the edges whose role is not EDGE_UNUSED */
    bool unused_costs;      /* whether the unused edges show their costs too */
    const hcst_mark *marks;
    hcst_vertex focus;
    const extent *obstacles; /* other boxes that text must avoid */
    int32_t obstacle_count;
    const curve *curves; /* other lines that text should avoid */
    int32_t curve_count;
} geometry_content;

/* Bends edges around the vertices in their way, and places the costs and the tags so that nothing
 * overlaps. Text is left out if there is no room for it inside `area`. */
void geometry_annotate(geometry *g, geometry_content content);

/* Returns the angle by which the name of `v` is rotated if the vertex stands at `at`. */
double geometry_turn(const geometry *g, hcst_vertex v, vec at);

static inline extent geometry_box(const geometry *g, hcst_vertex v)
{
    return extent_turned(g->at[v], g->sizes[v], geometry_turn(g, v, g->at[v]));
}

/* Returns the curve from a parent to its child, in a layout by phase. */
curve geometry_branch(const geometry *g, hcst_vertex parent, vec from, vec to);

/* Whether an edge is drawn with the curve that geometry_branch gives. */
bool geometry_is_branch(const geometry *g, hcst_edge_id e);

curve geometry_curve(const geometry *g, hcst_edge_id e);
vec geometry_cost_size(const geometry *g, hcst_edge_id e);
vertex_tag geometry_tag(const geometry *g, hcst_vertex v, hcst_mark mark);

/* Returns the size of all the text beside a vertex: its tag, and its name if that stands there. */
vec geometry_text_size(const geometry *g, hcst_vertex v, const vertex_tag *tag);

shape_type geometry_shape(const geometry *g, hcst_vertex v);

/* Appends the name as it is shown, which is shortened if it is very long. */
void geometry_name(const geometry *g, hcst_vertex v, text *out);

#endif
