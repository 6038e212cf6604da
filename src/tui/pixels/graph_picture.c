/* Turns the step on show and a camera into a request for a window, and maps the picture back to
 * cells for the mouse. */
#include "tui/pixels/graph_picture.h"

#include "util/alloc.h"

/* What the camera follows must stay this share of the pane away from each side. */
#define SIGHT_MARGIN 0.1

static rect body_of(const graph_window *window)
{
    return (rect){window->area.x, window->area.y, window->area.width, window->area.height - 1};
}

static const hcst_bid *selected_bid(const shown_step *shown)
{
    for (int32_t i = 0; i < shown->bids.count; i++)
        if (shown->bids.items[i].vertex == shown->selected)
            return &shown->bids.items[i];
    return NULL;
}

static bool is_at_result(const track *t)
{
    return t->run && hcst_state_step(&t->state)->kind == HCST_STEP_RESULT;
}

/* Returns the steps to lay out. When both runs are at their results they share one layout, as they
 * do in an export. At earlier steps each run has its own. */
static step_range steps_to_lay_out(const graph_picture_input *in, const hcst_trace *traces[2])
{
    const shown_step *const shown = in->shown;
    if (is_at_result(&shown->main) && is_at_result(&shown->other)) {
        traces[0] = shown->main.state.trace;
        traces[1] = shown->other.state.trace;
        return (step_range){traces, 2, INT32_MAX, INT32_MAX};
    }
    traces[0] = in->track->state.trace;
    return (step_range){traces, 1, 0, in->quiz ? in->track->state.step : INT32_MAX};
}

static window_request request_for(const graph_picture_input *in, const graph_window *window,
                                  const hcst_trace *traces[2])
{
    const shown_step *const shown = in->shown;
    const bool why_not = shown->why_not && in->track == &shown->main && !in->quiz;
    const rect body = body_of(window);
    const step_range steps = steps_to_lay_out(in, traces);
    window_request request = {
        .scene = &in->track->scene,
        .method = window->pixel_layout,
        .steps = steps,
        .step = steps.trace_count > 1 ? INT32_MAX : in->track->state.step,
        .positions = shown->instance->positions,
        .theme = in->theme,
        .selected = shown->selected,
        .picked = in->picked,
        .bid = why_not ? selected_bid(shown) : NULL,
        .role_names = {[EDGE_RIVAL] = why_not ? "other offers" : NULL},
        .all_forbidden = why_not,
        .quiz = in->quiz,
        .compared = shown->other.run != NULL,
        .size = {body.width * in->cell.x, body.height * in->cell.y},
        .legend_height = in->cell.y,
        .aim = {window->camera->size, window->camera->centre, window->camera->zoom, in->elastic}};
    for (int role = 0; role < EDGE_ROLE_COUNT; role++)
        if (shown->overlay.role_names[role])
            request.role_names[role] = shown->overlay.role_names[role];
    return request;
}

static bool is_vertex(const display_list *d, const shape *s)
{
    return s->name && display_list_has_class(d, s->classes, "vertex");
}

/* Returns the box around the picked edge, the selected vertex, or else the step's own vertex. It is
 * empty if the picture does not have that. */
static extent subject_of(const graph_picture_input *in, const display_list *d)
{
    if (in->picked != HCST_NONE) {
        for (const stroke *s = d->strokes; s < d->strokes + d->stroke_count; s++)
            if (s->source.kind == SOURCE_EDGE && s->source.index == in->picked)
                return extent_of((vec[]){s->path.from, s->path.to}, 2);
        return EMPTY_EXTENT;
    }
    const hcst_vertex selected = in->shown->selected;
    const hcst_vertex v = selected != HCST_NONE ? selected : in->track->scene.focus;
    for (const shape *s = d->shapes; s < d->shapes + d->shape_count; s++)
        if (s->source.index == v && is_vertex(d, s))
            return extent_around(s->at, s->size);
    return EMPTY_EXTENT;
}

/* Returns the box around what must be kept in sight. If the vertices that the step changes do not
 * all fit in `room`, the box holds only the step's own vertex. */
static extent action_of(const graph_picture_input *in, const display_list *d, vec room)
{
    const extent subject = subject_of(in, d);
    if (in->picked != HCST_NONE || in->shown->selected != HCST_NONE)
        return subject;
    extent all = subject;
    for (const shape *s = d->shapes; s < d->shapes + d->shape_count; s++)
        if (is_vertex(d, s) && in->track->scene.vertex_roles[s->source.index] >= VERTEX_OFFERED)
            all = extent_join(all, extent_around(s->at, s->size));
    return extent_size(all).x <= room.x && extent_size(all).y <= room.y ? all : subject;
}

/* Converts a point from the picture's coordinates to the drawing's coordinates, which the camera
 * uses. */
static vec in_drawing(const window_picture *picture, const camera *cam, vec point)
{
    const vec offset = vec_sub(point, vec_scale(picture->body.size, 0.5));
    return (vec){cam->centre.x + offset.x / picture->stretch.x,
                 cam->centre.y - offset.y / picture->stretch.y};
}

bool graph_picture_follow(const graph_picture_input *in, const window_picture *picture, camera *cam)
{
    const vec size = picture->body.size, room = vec_scale(size, 1 - 2 * SIGHT_MARGIN);
    const extent action = action_of(in, &picture->body, room);
    if (cam->zoom <= 1 || !vec_is_point(action.low) ||
        extent_holds(extent_around(vec_scale(size, 0.5), room), action))
        return false;
    cam->centre = in_drawing(picture, cam, extent_centre(action));
    return true;
}

/* Gives a target to the cell at the middle of a box, and to each cell whose middle is in it. */
static void set_targets(screen *frame, rect area, vec cell, extent box, target meaning)
{
    const vec centre = extent_centre(box);
    const vec low = {MIN(box.low.x / cell.x + 0.5, centre.x / cell.x),
                     MIN(box.low.y / cell.y + 0.5, centre.y / cell.y)};
    const vec high = {MAX(box.high.x / cell.x - 0.5, centre.x / cell.x),
                      MAX(box.high.y / cell.y - 0.5, centre.y / cell.y)};
    for (int y = (int)CLAMP(low.y, 0, area.height); y < area.height && y <= high.y; y++)
        for (int x = (int)CLAMP(low.x, 0, area.width); x < area.width && x <= high.x; x++)
            screen_cell_at(frame, area.x + x, area.y + y)->target = meaning;
}

/* Records what a click on each cell means. Cells are large, so a vertex also gets the cells that it
 * only touches, unless a cost or another vertex covers their middles. */
static void note_targets(screen *frame, rect area, vec cell, const display_list *d)
{
    enum { TOUCHED, COSTS, COVERED, PASS_COUNT };
    set_targets(frame, area, cell, (extent){{0, 0}, d->size}, (target){0});
    for (int pass = TOUCHED; pass < PASS_COUNT; pass++) {
        for (const shape *s = d->shapes; s < d->shapes + d->shape_count; s++) {
            const vec size = pass == TOUCHED ? vec_add(s->size, cell) : s->size;
            if (pass == COSTS ? s->source.kind == SOURCE_EDGE : is_vertex(d, s))
                set_targets(frame, area, cell, extent_turned(s->at, size, s->turn),
                            (target){pass == COSTS ? TARGET_EDGE : TARGET_VERTEX, s->source.index});
        }
    }
}

void graph_picture_draw(const graph_picture_input *in, graph_window *window, screen *frame,
                        window_picture *picture)
{
    const hcst_trace *traces[2];
    const window_request request = request_for(in, window, traces);
    window_draw(&request, picture);
    const extent subject = subject_of(in, &picture->body);
    window->subject = extents_meet(subject, (extent){{0, 0}, request.size})
                          ? in_drawing(picture, window->camera, extent_centre(subject))
                          : NO_POINT;
    const rect body = body_of(window);
    note_targets(frame, body, in->cell, &picture->body);
    window->viewport =
        (viewport){.centre = window->camera->centre,
                   .middle = {body.width * DOTS_ACROSS / 2.0, body.height * DOTS_DOWN / 2.0},
                   .scale = {picture->stretch.x / in->cell.x * DOTS_ACROSS,
                             picture->stretch.y / in->cell.y * DOTS_DOWN}};
}
