/* Decides which view is on show, and aims the cameras. When following a step, a camera moves only
 * if it must, so that the user does not lose their place. */
#include "tui/state/graph_view.h"

#include "util/alloc.h"

/* A graph with at most this many vertices is never zoomed automatically. */
#define ALWAYS_WHOLE 60
/* With fewer cells than this for each vertex, the view zooms in by itself. */
#define ROOM_FOR_OVERVIEW 20
#define ROOM_FOR_CLOSE_UP 24
#define ACTION_SHARE 0.7 /* A step's vertices may span at most this share of the pane. */
#define PICKED_SHARE                                                                               \
    0.3 /* A differing edge spans at least this share, so that names do not hide it. */
#define ZOOM_STEP 1.4
#define CLOSEST_ZOOM 1000

static void forget_rings(graph_view *graph)
{
    layout_free(&graph->rings);
    graph->rings = (layout){0};
}

void graph_view_forget_runs(graph_view *graph)
{
    tree_rows_free(&graph->rows);
    forget_rings(graph);
    graph->difference = HCST_NONE;
}

void graph_view_free(graph_view *graph)
{
    graph_view_forget_runs(graph);
    free(graph->folded);
}

void graph_view_show(graph_view *graph, view chosen)
{
    graph_view_want(graph, NULL);
    graph->view = chosen;
}

void graph_view_want(graph_view *graph, const layout_method *wanted)
{
    graph->wanted = wanted;
    graph->chosen = NULL;
    graph->aim_due = true;
}

static const layout_method *choose_layout(const graph_view *graph, const shown_step *shown)
{
    const hcst_trace *const trace = shown_trace(shown);
    const layout_input input = {.instance = shown->instance,
                                .steps = {&trace, 1, 0, INT32_MAX},
                                .positions = shown->instance->positions,
                                .positions_are_computed = graph->positions_are_computed};
    layout_choice choice;
    check_alloc(layout_choose(graph->wanted, &input, &choice, NULL) == HCST_OK);
    return choice.method;
}

void graph_view_update(graph_view *graph, const shown_step *shown)
{
    const hcst_edge_id e = graph->difference;
    if (e != HCST_NONE &&
        (!shown->other.run || (shown->main.scene.edge_roles[e] != EDGE_DIFFERENT &&
                               shown->other.scene.edge_roles[e] != EDGE_DIFFERENT)))
        graph->difference = HCST_NONE;
    if (!graph->wanted || !shown->main.run)
        return;
    if (!graph->chosen)
        graph->chosen = choose_layout(graph, shown);
    /* A student who must work out the offers needs to see every cost. */
    const bool needs_costs = graph->wanted == &auto_layout && shown->overlay.hides_offers &&
                             !shown->moves.choosing &&
                             shown->instance->graph->vertex_count <= SCENE_MOST_SHOWN_WHOLE;
    if (needs_costs || !graph->chosen->by_phase)
        graph->view = VIEW_NETWORK;
    else /* Box-drawing lines read far better than braille, so text has layers in place of rings. */
        graph->view = graph->chosen == &rings_layout && graph->in_pixels ? VIEW_RINGS : VIEW_TREE;
}

const layout_method *graph_view_layout(const graph_view *graph)
{
    static const layout_method *const methods[VIEW_COUNT] = {[VIEW_NETWORK] = &network_layout,
                                                             [VIEW_LAYERS] = &layers_layout,
                                                             [VIEW_OUTLINE] = &tree_layout,
                                                             [VIEW_RINGS] = &rings_layout,
                                                             [VIEW_TREE] = &tidy_tree_layout};
    return graph->chosen == &tree_layout ? &tree_layout : methods[graph->view];
}

const tree_rows *graph_view_rows(graph_view *graph, const shown_step *shown)
{
    const hcst_state *const states[] = {&shown->main.state, &shown->other.state};
    tree_rows_update(&graph->rows, states, shown->other.run ? 2 : 1, shown->last_allowed);
    return &graph->rows;
}

layout *graph_view_rings(graph_view *graph, const shown_step *shown)
{
    const hcst_trace *const trace = shown_trace(shown);
    const bool partial = shown->last_allowed < trace->step_count - 1;
    const step_range steps = {graph->ring_traces, shown->other.run ? 2 : 1, 0,
                              partial ? shown->last_allowed : INT32_MAX};
    if (graph->rings.method && graph->rings.input.steps.last == steps.last)
        return &graph->rings;
    forget_rings(graph);
    graph->ring_traces[0] = trace;
    graph->ring_traces[1] = shown->other.state.trace;
    layout_init(&graph->rings, &rings_layout,
                (layout_input){trace->instance, steps, .quiz = partial, .selects = true});
    check_alloc(rings_layout.finish(&graph->rings, NULL) == HCST_OK);
    return &graph->rings;
}

void graph_view_reset_cameras(graph_view *graph, const hcst_instance *instance)
{
    for (int i = 0; i < VIEW_COUNT; i++)
        camera_fit(&graph->cameras[i], (const hcst_point[]){{0, 0}, {1, 1}}, 2);
    camera_fit(&graph->cameras[VIEW_NETWORK], instance->positions, instance->graph->vertex_count);
    graph->cameras[VIEW_LAYERS].elastic = true;
    graph->layers.x = graph->layers.y = 0;
}

void graph_view_fit(graph_view *graph, const hcst_instance *instance)
{
    graph_view_reset_cameras(graph, instance);
    graph->aim_due = !graph->hand_zoomed;
    graph->chosen = NULL;
}

void graph_view_refit(graph_view *graph, const hcst_instance *instance)
{
    camera_fit(&graph->cameras[VIEW_NETWORK], instance->positions, instance->graph->vertex_count);
    graph->aim_due |= graph->view == VIEW_NETWORK && !graph->hand_zoomed;
    graph->chosen = NULL;
}

/* Returns the positions of the vertices that a step is about, for the caller to free. */
static hcst_point *action_of(const hcst_step *step, const hcst_point *positions, int32_t *count)
{
    const int32_t changes =
        step->kind == HCST_STEP_MOVE || step->kind == HCST_STEP_PRUNE ? step->change_count : 0;
    const int32_t rivals = step->choice == HCST_CHOSE_OFFER ? 0 : step->rival.count;
    hcst_point *const points = NEW(hcst_point, step->path.count + rivals + changes + 1);
    if (step->vertex != HCST_NONE)
        points[(*count)++] = positions[step->vertex];
    for (int32_t i = 0; i < step->path.count; i++)
        points[(*count)++] = positions[step->path.vertices[i]];
    for (int32_t i = 0; i < rivals; i++)
        points[(*count)++] = positions[step->rival.vertices[i]];
    for (int32_t i = 0; i < changes; i++)
        if (step->changes[i].before.parent != step->changes[i].after.parent)
            points[(*count)++] = positions[step->changes[i].vertex];
    return points;
}

static int32_t count_shown(const camera *cam, const hcst_point *points, int32_t count)
{
    int32_t shown = 0;
    for (int32_t i = 0; i < count; i++)
        shown += camera_shows(cam, points[i]);
    return shown;
}

/* Zooms in until there is room for names, or until the step's vertices would no longer fit. */
static camera close_up(camera cam, const hcst_instance *instance, const hcst_point *action,
                       int32_t count, int64_t cells)
{
    for (cam.zoom = 1; cam.zoom < CLOSEST_ZOOM; cam.zoom *= ZOOM_STEP) {
        camera closer = cam;
        closer.zoom *= ZOOM_STEP / ACTION_SHARE;
        if (count_shown(&closer, action, count) < count ||
            count_shown(&cam, instance->positions, instance->graph->vertex_count) <=
                cells / ROOM_FOR_CLOSE_UP)
            break;
    }
    if (cam.zoom == 1)
        cam.centre = cam.middle;
    return cam;
}

static void aim(camera *cam, const hcst_instance *instance, const hcst_point *action, int32_t count,
                int64_t cells, bool may_zoom)
{
    const bool in_sight = count_shown(cam, action, count) == count;
    camera around, aimed = *cam;
    camera_fit(&around, action, count);
    aimed.centre = around.middle;
    if (may_zoom)
        aimed = close_up(aimed, instance, action, count, cells);
    else if (count_shown(&aimed, action, count) < count)
        aimed.centre = action[0];
    if (aimed.zoom > 2 * cam->zoom || (!in_sight && cam->zoom > 1))
        *cam = aimed;
}

static bool may_zoom_by_itself(const graph_view *graph, const hcst_instance *instance,
                               int64_t cells)
{
    return !graph->hand_zoomed &&
           instance->graph->vertex_count > MAX(cells / ROOM_FOR_OVERVIEW, ALWAYS_WHOLE);
}

void graph_view_follow(graph_view *graph, const hcst_instance *instance, const hcst_step *step,
                       int64_t cells)
{
    const bool may_zoom = may_zoom_by_itself(graph, instance, cells);
    int32_t count = 0;
    hcst_point *const action = action_of(step, instance->positions, &count);
    camera *const cam = &graph->cameras[VIEW_NETWORK];
    if (count > 0) {
        aim(cam, instance, action, count, cells, may_zoom);
    } else if (may_zoom) {
        cam->centre = cam->middle;
        cam->zoom = 1;
    }
    graph->aim_due = false;
    free(action);
}

void graph_view_pick(graph_view *graph, const hcst_instance *instance, hcst_edge_id difference)
{
    const hcst_edge edge = instance->graph->edges[difference];
    const hcst_point ends[] = {instance->positions[edge.u], instance->positions[edge.v]};
    camera *const cam = &graph->cameras[VIEW_NETWORK];
    graph->difference = difference;
    graph->aim_due = graph->in_pixels || graph->view == VIEW_RINGS;
    const int64_t cells = (int64_t)graph->main.area.width * graph->main.area.height;
    if (graph->in_pixels)
        return;
    const bool may_zoom = may_zoom_by_itself(graph, instance, cells);
    aim(cam, instance, ends, 2, cells, may_zoom);
    const vec run = vec_sub(ends[1], ends[0]);
    const double share = MAX(fabs(run.x) / cam->size.x, fabs(run.y) / cam->size.y);
    if (may_zoom && share > 0 && share * cam->zoom < PICKED_SHARE) {
        cam->zoom = MIN(PICKED_SHARE / share, CLOSEST_ZOOM);
        cam->centre = vec_between(ends[0], ends[1], 0.5);
    }
}
