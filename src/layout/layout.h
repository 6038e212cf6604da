/* A layout says where each vertex stands. The view and the exporter both get their positions here.
 *
 * To lay out some steps, call layout_init, then the method's add_step for each step, and then its
 * finish. After that, its show_step gives the points of any of those steps. Only a method that is
 * `by_hops` has the two calls that concern a step, and both read the step from `forest`.
 *
 * To add a layout, define its layout_method in a file of its own, and list it in layout.c. */
#ifndef LAYOUT_LAYOUT_H
#define LAYOUT_LAYOUT_H

#include <hcst/trace.h>

#include "layout/plane.h"

/* Steps `first` to `last` of each trace. The traces must share an instance. A number beyond a
 * trace's end, such as INT32_MAX, means its result. */
typedef struct {
    const hcst_trace *const *traces;
    size_t trace_count;
    int32_t first, last;
} step_range;

#define HOP_WAITING INT32_MAX

/* The hop and the parent of each vertex on one step. A terminal that has not joined has the hop
 * HOP_WAITING, and a vertex that takes no part has HCST_NONE. */
typedef struct {
    hcst_hops *hops;
    hcst_vertex *parents;
} hop_forest;

typedef struct {
    const hcst_instance *instance;
    step_range steps;
    const bool *vertices, *edges; /* those that the steps use; only `finish` reads them */
    const char *engine;           /* a Graphviz engine that the user chose, or NULL */
    const vec *positions;         /* the network's positions if they are known, or NULL */
    hcst_hops least_depth;        /* there are layers for this many hops, even if they are empty */
} layout_input;

/* The layers of a layout by hops. Layer i holds the vertices at hop i. If the hop limit lies far
 * beyond the deepest vertex, the last layer stands for all the empty ones up to the limit. */
typedef struct {
    hcst_hops count;  /* The waiting terminals stand in one more layer, which has this index. */
    hcst_hops limit;  /* the last layer within the hop limit, or HCST_NONE if there is no limit */
    bool has_waiting; /* some terminal waits on some step */
    double breadth;   /* how many vertices must fit side by side in a layer */
} hop_scale;

typedef struct layout_method layout_method;

typedef struct {
    const layout_method *method;
    layout_input input;
    hop_forest forest;
    /* Each vertex's position, or NO_POINT if it is left out. In a layout by hops, x is the layer
     * and y runs across it from 0 to 1. In any other, the scale is arbitrary and y points up. */
    vec *points;
    hop_scale scale;
    void *state; /* private to the method */
} layout;

struct layout_method {
    const char *name;
    bool whole_graph; /* it places the unused vertices too, so that unused edges can be drawn */
    bool by_hops;     /* a vertex moves when its hop changes, and no engine can be chosen */
    /* Works out the positions. Only a vertex that no step shows is then at NO_POINT. */
    hcst_status (*finish)(layout *l, hcst_error *error);
    /* Only a method that is `by_hops` has the rest. */
    void (*init)(layout *l);
    void (*add_step)(layout *l);
    void (*show_step)(layout *l);
    void (*free)(layout *l);
};

extern const layout_method network_layout, layers_layout, tree_layout;

/* The table of layouts, which starts with the default and ends with NULL. */
extern const layout_method *const layout_methods[];

/* Returns the name in a row of the table, or NULL after the last row. */
const char *layout_name(size_t index);

void layout_init(layout *l, const layout_method *method, layout_input input);
void layout_free(layout *l);

#endif
