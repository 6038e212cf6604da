/* A layout says where each vertex stands. The view and the exporter both get their positions here.
 *
 * To lay out some steps, call layout_choose and layout_init. Then call the method's add_step, if it
 * has one, for each step, and then its finish. After that, a method that is `by_hops` gives the
 * points of any of those steps through show_step. Both add_step and show_step read the step from
 * the layout's `forest`, `step` and `forbidden`.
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
#define HOP_OUTSIDE (INT32_MAX - 1) /* shown only as a neighbour of the selected vertex */

/* The hop and the parent of each vertex on one step. A terminal that has not joined has the hop
 * HOP_WAITING, and a vertex that takes no part has HCST_NONE. */
typedef struct {
    hcst_hops *hops;
    hcst_vertex *parents;
} hop_forest;

typedef struct {
    const hcst_instance *instance;
    step_range steps;
    const bool *vertices, *edges; /* which of them the steps use; only `finish` reads these */
    const char *engine;           /* a Graphviz engine that the user chose, or NULL */
    const vec *positions;         /* the network's positions if they are known, or NULL */
    hcst_hops least_depth;        /* there are layers for this many hops, even if they are empty */
    bool positions_are_computed;  /* the instance has positions, but not from a file or a user */
    /* In a quiz, the layout must not give away the answer. So it may not depend on any step after
     * `steps.last`, or on any step's paths. */
    bool quiz;
    bool selects; /* a vertex may be selected, so its neighbours need room */
} layout_input;

/* The layers of a layout whose method is `by_hops`. Layer i holds the vertices at hop i. If the hop
 * limit lies far beyond the deepest vertex, the last layer stands for all the empty ones up to the
 * limit.
 *
 * The waiting terminals stand in layer `count`. If the method is `by_phase`, they stand in layer
 * `count + 1` instead, and layer `count` holds what lies outside the tree: the end of a forbidden
 * path, and the selected vertex's unused neighbours. */
typedef struct {
    hcst_hops count;
    hcst_hops limit;  /* the last layer within the hop limit, or HCST_NONE if there is no limit */
    bool has_waiting; /* some terminal waits on some step */
    bool has_outside;
    double breadth; /* how many vertices must fit side by side in a layer; in rings, at hop 1 */
} hop_scale;

/* Sets `count` and `limit`. More than `most_empty` empty layers before the limit become one. */
void hop_scale_set_layers(hop_scale *scale, hcst_hops deepest, hcst_hops limit,
                          hcst_hops most_empty);

typedef struct layout_method layout_method;

typedef struct {
    const layout_method *method;
    layout_input input;
    hop_forest forest;
    int32_t step;        /* the index of the step that `forest` describes */
    hcst_path forbidden; /* that step's forbidden path, if it is to be shown */
    /* Each vertex's position, or NO_POINT if it is left out. If the method is `by_hops`, x is the
     * layer and y runs across it from 0 to 1. Otherwise the scale is arbitrary and y points up. */
    vec *points;
    /* These two are set only if the method is `by_phase`. An edge from `hangs_from[v]` to v crosses
     * no other such edge if it is drawn by curve_outward or curve_rightward. The forbidden path has
     * points of its own, at the hops that it would give its vertices. */
    hcst_vertex *hangs_from;
    vec *forbidden_points;
    /* An offer may run through vertices that it would re-hang nearer to the root. If the caller
     * sets `offer`, a method that is `by_phase` gives each of those a second point, where it would
     * go. The offer's other vertices have NO_POINT here. */
    hcst_path offer;
    vec *rehung_points;
    hop_scale scale;
    void *state; /* private to the method */
} layout;

struct layout_method {
    const char *name;
    bool whole_graph; /* it places the unused vertices too, so that unused edges can be drawn */
    bool by_hops;     /* a vertex moves when its hop changes, and no engine can be chosen */
    bool by_phase;    /* each phase is laid out for the tree that it ends with */
    bool round;       /* the layers are rings round the root */
    /* Works out the positions. Afterwards a vertex is at NO_POINT only if no step shows it. */
    hcst_status (*finish)(layout *l, hcst_error *error);
    /* Only a method that is `by_hops` has the functions below. */
    void (*init)(layout *l);
    void (*add_step)(layout *l);
    void (*show_step)(layout *l);
    void (*free)(layout *l);
};

/* `auto_layout` is only a name, which layout_choose replaces. It may also replace `tree_layout` by
 * `tidy_tree_layout`, which is not in the table. */
extern const layout_method auto_layout, network_layout, rings_layout, layers_layout, tree_layout,
    tidy_tree_layout;

/* The table of layouts, which starts with the default and ends with NULL. */
extern const layout_method *const layout_methods[];

/* Returns the name of the layout at this index in the table, or NULL after the last layout. */
const char *layout_name(size_t index);

typedef struct {
    const layout_method *method;
    /* The network's positions, if layout_choose had to work them out. The caller frees them. */
    vec *positions;
} layout_choice;

/* Chooses the method that draws `wanted`. The choice is the same for every step of a run, unless
 * it is a quiz. It calls Graphviz only for a small graph whose positions `in` does not give. */
hcst_status layout_choose(const layout_method *wanted, const layout_input *in,
                          layout_choice *choice, hcst_error *error);

/* Whether a step starts a phase. Each of MM's runs counts as a phase, and so does a result that
 * goes back to an earlier tree. */
bool layout_starts_phase(const hcst_trace *trace, int32_t index);

/* Returns the last step of a trace on which the layout may depend. */
int32_t layout_last_known(const layout_input *in, const hcst_trace *trace);

void layout_init(layout *l, const layout_method *method, layout_input input);
void layout_free(layout *l);

#endif
