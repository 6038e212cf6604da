/* The rings layout, which has a ring for each hop, and the tidy tree, which is the same drawing
 * with straight layers in place of rings. A vertex's "place" is its position along its ring, from 0
 * to 1, and comes from its wedge (wedges.h). Each phase has wedges of its own, ordered as in the
 * phase before. A vertex with no wedge, such as one on a path that was not chosen, takes the
 * nearest free place on its ring. */
#include <string.h>

#include "core/trace.h"
#include "layout/wedges.h"
#include "util/alloc.h"

/* The most empty rings to draw between the deepest vertex and the hop limit. If there are more, one
 * ring stands for them all. */
#define MOST_EMPTY 2

/* To find a free place, a ring is divided into equal cells. One vertex is this many cells wide. */
#define CELLS_PER_VERTEX 4

#define MOST_OUTSIDE 48.0 /* vertices side by side outside the rim */
#define LEAST_FLAT_BREADTH 3.0

typedef struct {
    wedge_tree tree;
    hcst_state state;
    int32_t first, last; /* the steps of the phase that `tree` holds */
    int32_t last_known;  /* the layout may not depend on any later step */
    double *places;      /* where each vertex last stood at the end of a phase, or NAN */
    double *waiting_places;
    size_t forbidden_capacity, rehung_capacity;
} ring_set;

typedef struct {
    hcst_hops hop;
    hcst_vertex vertex;
} loose_vertex;

static void forget_phases(ring_set *set)
{
    set->first = set->last = HCST_NONE;
    for (hcst_vertex v = 0; v < set->tree.instance->graph->vertex_count; v++)
        set->places[v] = NAN;
}

static void init_rings(layout *l)
{
    const hcst_instance *const instance = l->input.instance;
    const hcst_vertex n = instance->graph->vertex_count;
    ring_set *const set = l->state = NEW(ring_set, 1);
    wedge_tree_init(&set->tree, instance);
    check_alloc(hcst_state_init(&set->state, l->input.steps.traces[0]));
    set->last_known = layout_last_known(&l->input, l->input.steps.traces[0]);
    set->places = NEW(double, n);
    set->waiting_places = NEW(double, n);
    l->hangs_from = NEW(hcst_vertex, n);
    forget_phases(set);
}

static void free_rings(layout *l)
{
    ring_set *const set = l->state;
    wedge_tree_free(&set->tree);
    hcst_state_free(&set->state);
    free(set->places);
    free(set->waiting_places);
    free(set);
    free(l->hangs_from);
    free(l->forbidden_points);
    free(l->rehung_points);
}

/* Spaces the waiting terminals evenly, in the order of the places that they will have in the tree.
 * In a quiz they are in the order of their names instead. */
static void place_waiting(const layout *l, ring_set *set)
{
    const hcst_instance *const instance = l->input.instance;
    const hcst_vertex n = instance->graph->vertex_count;
    int32_t *const before = NEW(int32_t, n + 2), *const keys = NEW(int32_t, n);
    for (hcst_vertex v = 0; v < n; v++) {
        keys[v] = l->input.quiz || isnan(set->places[v]) ? v : (int32_t)(set->places[v] * n);
        before[keys[v] + 1] += hcst_is_terminal(instance, v);
    }
    for (int32_t key = 1; key <= n + 1; key++)
        before[key] += before[key - 1];
    for (hcst_vertex v = 0; v < n; v++)
        if (hcst_is_terminal(instance, v))
            set->waiting_places[v] = (before[keys[v]]++ + 0.5) / before[n + 1];
    free(keys);
    free(before);
}

/* When several results are drawn side by side, they share one set of wedges. */
static void add_results(const layout *l, ring_set *set)
{
    const step_range steps = l->input.steps;
    set->last = set->last_known;
    wedge_tree_start(&set->tree, trace_marks(steps.traces[0]));
    for (size_t i = steps.trace_count; i-- > 0;)
        wedge_tree_add_result(&set->tree, trace_marks(steps.traces[i]));
}

static void add_phase(ring_set *set)
{
    const hcst_trace *const trace = set->state.trace;
    set->last = set->first;
    while (set->last < set->last_known && !layout_starts_phase(trace, set->last + 1))
        set->last++;
    hcst_state_seek(&set->state, set->last);
    wedge_tree_start(&set->tree, set->state.marks);
    hcst_state_seek(&set->state, set->first);
    wedge_tree_add_marks(&set->tree, set->state.marks);
    for (int32_t step = set->first + 1; step <= set->last; step++)
        wedge_tree_add_step(&set->tree, &trace->steps[step]);
    if (trace->steps[set->last].kind == HCST_STEP_RESULT)
        wedge_tree_allow_depths(&set->tree);
}

static void lay_out_next_phase(const layout *l, ring_set *set)
{
    set->first = set->last + 1;
    if (l->input.steps.trace_count > 1)
        add_results(l, set);
    else
        add_phase(set);
    wedge_tree_place(&set->tree, set->places, l->method->round);
    for (hcst_vertex v = 0; v < l->input.instance->graph->vertex_count; v++)
        if (set->tree.latest[v] != HCST_NONE)
            set->places[v] = set->tree.wedges[set->tree.latest[v]].place;
    place_waiting(l, set);
}

static void go_to_phase(const layout *l, ring_set *set, int32_t step)
{
    if (step < set->first)
        forget_phases(set);
    while (set->last < MIN(step, set->last_known))
        lay_out_next_phase(l, set);
}

static void note_path(layout *l, const hcst_path *path)
{
    for (int32_t i = 0; i < path->count; i++)
        l->points[path->vertices[i]] = (vec){0, 0};
}

static void note_mark(layout *l, hcst_vertex v, hcst_mark mark)
{
    const bool terminal = hcst_is_terminal(l->input.instance, v);
    l->scale.has_waiting |= terminal && mark.label == HCST_NONE;
    if (terminal || mark.label != HCST_NONE || v == l->input.instance->root)
        l->points[v] = (vec){0, 0};
}

/* Notes which vertices the steps of one trace show, and which of the outer layers they need. */
static void note_steps(layout *l, const hcst_trace *trace)
{
    const int32_t last = MIN(l->input.steps.last, trace->step_count - 1);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    hcst_state_seek(&state, l->input.steps.first);
    for (hcst_vertex v = 0; v < trace->instance->graph->vertex_count; v++)
        note_mark(l, v, state.marks[v]);
    for (const hcst_step *step = hcst_state_step(&state); step <= &trace->steps[last]; step++) {
        for (int32_t i = 0; i < step->change_count; i++)
            note_mark(l, step->changes[i].vertex, step->changes[i].after);
        if (l->input.quiz) /* the step's paths may be the answer */
            continue;
        note_path(l, &step->path);
        note_path(l, &step->rival);
        note_path(l, &step->forbidden);
        l->scale.has_outside |= step->forbidden.count > 0 || step->wrong;
    }
    hcst_state_free(&state);
}

static hcst_status place_rings(layout *l, hcst_error *error)
{
    (void)error;
    ring_set *const set = l->state;
    const step_range steps = l->input.steps;
    hcst_hops deepest = l->input.least_depth;
    l->scale = (hop_scale){.has_outside = l->input.selects || l->input.quiz,
                           .breadth = LEAST_FLAT_BREADTH};
    for (int32_t step = MIN(steps.first, set->last_known); step <= MIN(steps.last, set->last_known);
         step = set->last + 1) {
        go_to_phase(l, set, step);
        l->scale.breadth = MAX(l->scale.breadth, set->tree.breadth);
        for (size_t i = 0; i < set->tree.count; i++)
            deepest = MAX(deepest, set->tree.wedges[i].hop);
    }
    hop_scale_set_layers(&l->scale, deepest, l->input.instance->hops, MOST_EMPTY);
    for (size_t i = 0; i < steps.trace_count; i++)
        note_steps(l, steps.traces[i]);
    return HCST_OK;
}

/* Returns the layer for a vertex that has no wedge. */
static hcst_hops layer_for(const layout *l, hcst_hops hop)
{
    const bool within =
        hop < l->scale.count || (l->scale.limit != HCST_NONE && hop <= l->input.instance->hops);
    return within || !l->scale.has_outside ? CLAMP(hop, 1, MAX(l->scale.count - 1, 1))
                                           : l->scale.count;
}

/* Divides a layer into `cells` equal parts, and marks as blocked those within `reach` parts of
 * `place`. */
static void block(bool *blocked, int32_t cells, double place, int32_t reach)
{
    const int32_t cell = (int32_t)(place * cells);
    for (int32_t i = MAX(cell - reach, 0); i <= MIN(cell + reach, cells - 1); i++)
        blocked[i] = true;
}

/* Blocks the cells of a layer that are near a vertex, or near an edge that runs across it. */
static void block_taken(const layout *l, hcst_hops layer, bool *blocked, int32_t cells,
                        int32_t reach)
{
    memset(blocked, 0, (size_t)cells);
    for (hcst_vertex v = 0; v < l->input.instance->graph->vertex_count; v++) {
        const vec at = l->points[v];
        const hcst_vertex parent = l->hangs_from[v];
        if (at.x == layer || (at.x > layer && parent != HCST_NONE && l->points[parent].x < layer))
            block(blocked, cells, at.y, reach);
    }
    for (int32_t i = 0; i < l->forbidden.count; i++)
        if (l->forbidden_points[i].x == layer)
            block(blocked, cells, l->forbidden_points[i].y, reach);
    for (int32_t i = 0; i < l->offer.count; i++)
        if (l->rehung_points[i].x == layer)
            block(blocked, cells, l->rehung_points[i].y, reach);
}

/* Returns the free point of a layer that is nearest to the place `wanted`. If the layer is full, it
 * accepts a point with less room around it. */
static vec nearest_free(const layout *l, hcst_hops layer, double wanted)
{
    double room = l->scale.breadth * (l->method->round ? layer : 1);
    if (layer == l->scale.count) /* a path runs along this layer, and its edges must show */
        room = MIN(room, MOST_OUTSIDE);
    const int32_t cells = (int32_t)MIN(ceil(room * CELLS_PER_VERTEX), 1e6);
    const int32_t start = (int32_t)(wanted * cells), margin = CELLS_PER_VERTEX / 2;
    bool *const blocked = NEW(bool, cells);
    double place = NAN;
    for (int32_t reach = CELLS_PER_VERTEX; reach >= 0 && isnan(place); reach--) {
        block_taken(l, layer, blocked, cells, reach);
        for (int32_t i = 0; i < 2 * cells && isnan(place); i++) {
            const int32_t cell = start + (i % 2 ? (i + 1) / 2 : -i / 2);
            if (cell >= margin - 1 && cell <= cells - margin && !blocked[cell])
                place = i == 0 ? wanted : (cell + 0.5) / cells;
        }
    }
    free(blocked);
    return (vec){layer, isnan(place) ? wanted : place};
}

static int compare_loose(const void *first, const void *second)
{
    const loose_vertex *const a = first, *const b = second;
    return a->hop != b->hop ? COMPARE(a->hop, b->hop) : COMPARE(a->vertex, b->vertex);
}

/* Places the vertices that have no wedge. Each goes near its parent, so the parents are placed
 * first. */
static void place_loose(layout *l, loose_vertex *loose, size_t count)
{
    if (count > 1)
        qsort(loose, count, sizeof *loose, compare_loose);
    for (size_t i = 0; i < count; i++) {
        const hcst_vertex v = loose[i].vertex, parent = l->forest.parents[v];
        const vec above = parent == HCST_NONE ? NO_POINT : l->points[parent];
        l->points[v] =
            nearest_free(l, layer_for(l, loose[i].hop), vec_is_point(above) ? above.y : 0.5);
        if (l->points[v].x == above.x + 1 && l->points[v].x < l->scale.count)
            l->hangs_from[v] = parent;
    }
}

/* A vertex that the offer would re-hang is shown again in the wedge that it will have. An open
 * vertex at the offer's end is only being given a parent, so it is not. */
static void place_rehung(layout *l, const ring_set *set)
{
    const hcst_path path = l->offer;
    for (int32_t i = 1; i < path.count; i++) {
        const hcst_vertex v = path.vertices[i];
        const hcst_hops hop = path.arrival - (path.count - 1 - i);
        if (hop < 1 || !(hop < l->points[v].x) || l->forest.hops[v] >= HOP_OUTSIDE ||
            (i == path.count - 1 && l->forest.parents[v] == HCST_NONE))
            continue;
        const wedge *const w = wedge_tree_find(&set->tree, v, hop);
        l->rehung_points[i] = w ? (vec){hop, w->place} : nearest_free(l, hop, l->points[v].y);
    }
}

static void place_forbidden(layout *l)
{
    const hcst_path path = l->forbidden;
    for (int32_t i = 0; i < path.count; i++) {
        const hcst_hops layer = layer_for(l, path.arrival - (path.count - 1 - i));
        const vec before = i == 0 ? l->points[path.vertices[0]] : l->forbidden_points[i - 1];
        l->forbidden_points[i] =
            i == 0 && vec_is_point(before)
                ? before
                : nearest_free(l, layer, vec_is_point(before) ? before.y : 0.5);
    }
}

/* Returns the wedge of `v` on the current step, or NULL. On the result step a vertex is drawn at
 * its depth, which may be lower than its label, but it keeps the wedge that it had for its
 * label. */
static const wedge *wedge_of(const layout *l, const ring_set *set, hcst_vertex v)
{
    const wedge *const latest =
        set->tree.latest[v] == HCST_NONE ? NULL : &set->tree.wedges[set->tree.latest[v]];
    const bool result = l->step >= set->state.trace->step_count - 1;
    return result && latest && latest->least_hop == l->forest.hops[v]
               ? latest
               : wedge_tree_find(&set->tree, v, l->forest.hops[v]);
}

static void show_step(layout *l)
{
    ring_set *const set = l->state;
    const hcst_vertex n = l->input.instance->graph->vertex_count;
    go_to_phase(l, set, l->step);
    if (l->input.steps.trace_count > 1)
        wedge_tree_select(&set->tree, &l->forest);
    RESERVE(l->forbidden_points, set->forbidden_capacity, (size_t)l->forbidden.count + 1);
    for (int32_t i = 0; i < l->forbidden.count; i++)
        l->forbidden_points[i] = NO_POINT;
    RESERVE(l->rehung_points, set->rehung_capacity, (size_t)l->offer.count + 1);
    for (int32_t i = 0; i < l->offer.count; i++)
        l->rehung_points[i] = NO_POINT;
    loose_vertex *loose = NULL;
    size_t loose_count = 0, loose_capacity = 0;
    for (hcst_vertex v = 0; v < n; v++) {
        const hcst_hops hop = l->forest.hops[v];
        const wedge *const w = hop == HCST_NONE ? NULL : wedge_of(l, set, v);
        l->hangs_from[v] = w ? w->hangs_from : HCST_NONE;
        l->points[v] = w                    ? (vec){hop, w->place}
                       : hop == HOP_WAITING ? (vec){l->scale.count + 1, set->waiting_places[v]}
                                            : NO_POINT;
        if (hop != HCST_NONE && !vec_is_point(l->points[v])) {
            RESERVE(loose, loose_capacity, loose_count + 1);
            loose[loose_count++] = (loose_vertex){hop, v};
        }
    }
    for (hcst_vertex v = 0; v < n; v++)
        if (l->hangs_from[v] != HCST_NONE && !(l->points[l->hangs_from[v]].x < l->points[v].x))
            l->hangs_from[v] = HCST_NONE;
    place_rehung(l, set);
    place_loose(l, loose, loose_count);
    place_forbidden(l);
    free(loose);
}

const layout_method rings_layout = {"rings",
                                    .by_hops = true,
                                    .by_phase = true,
                                    .round = true,
                                    .finish = place_rings,
                                    .init = init_rings,
                                    .show_step = show_step,
                                    .free = free_rings};

const layout_method tidy_tree_layout = {"tree",
                                        .by_hops = true,
                                        .by_phase = true,
                                        .finish = place_rings,
                                        .init = init_rings,
                                        .show_step = show_step,
                                        .free = free_rings};
