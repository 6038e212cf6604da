/* Aims the cameras. When following a step, a camera moves only if it must, so that the user does
 * not lose their place. */
#include "tui/state/graph_view.h"

#include "util/alloc.h"

/* A graph with at most this many vertices is never zoomed automatically. */
#define ALWAYS_WHOLE 60
/* With fewer cells than this for each vertex, the view zooms in by itself. */
#define ROOM_FOR_OVERVIEW 20
#define ROOM_FOR_CLOSE_UP 24
#define ACTION_SHARE 0.7 /* A step's vertices may span at most this share of the pane. */
#define ZOOM_STEP 1.4
#define CLOSEST_ZOOM 1000

void graph_view_fit(graph_view *graph, const hcst_instance *instance)
{
    camera_fit(&graph->cameras[VIEW_NETWORK], instance->positions, instance->graph->vertex_count);
    camera_fit(&graph->cameras[VIEW_LAYERS], (const hcst_point[]){{0, 0}, {1, 1}}, 2);
    graph->cameras[VIEW_LAYERS].elastic = true;
    graph->aim_due = !graph->hand_zoomed;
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

void graph_view_follow(graph_view *graph, const hcst_instance *instance, const hcst_step *step,
                       int64_t cells)
{
    const bool may_zoom = !graph->hand_zoomed && instance->graph->vertex_count >
                                                     MAX(cells / ROOM_FOR_OVERVIEW, ALWAYS_WHOLE);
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
