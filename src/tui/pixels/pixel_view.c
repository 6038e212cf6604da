/* Keeps a picture and its pixels for each pane. A motion is timed by the clock, so on a slow
 * machine or a slow link it has fewer frames but takes no longer. */
#include "tui/pixels/pixel_view.h"

#include "render/motion/motion.h"
#include "tui/pixels/chart_picture.h"
#include "tui/pixels/graph_picture.h"
#include "tui/terminal/colours.h"
#include "util/clock.h"

#define FRAME_SECONDS (1.0 / 60)
#define SLOWEST_FRAME_SECONDS 0.05 /* A frame that takes longer would hold up keys. */
#define HURRIED_SECONDS 0.12       /* Steps that come faster than this have no motion. */
#define MOST_MOVING_ITEMS 5000
/* Text is scaled with the terminal's font, by treating a cell as CELL_POINTS high. A cell lower
 * than LEAST_CELL pixels counts as that high, so that the text stays readable. */
#define CELL_POINTS 17.0
#define LEAST_CELL 15
/* A pane has room for this many times as many names in pixels as in text. */
#define VERTICES_FOR_A_CHARACTER 3

static double pixels_in_a_point(const graphics_support *support)
{
    return MAX(support->cell_height, LEAST_CELL) / CELL_POINTS;
}

static void free_pane(pixel_pane *p)
{
    window_picture_free(&p->picture);
    display_list_free(&p->painted);
    display_list_free(&p->origin);
    tiled_image_free(&p->body);
    tiled_image_free(&p->legend);
    *p = (pixel_pane){0};
}

/* Aims the network's camera at a new step. Aiming any other camera, or aiming at a picked edge,
 * needs the finished picture. Returns whether the caller must still do that. */
static bool aim_at_step(session *s, hcst_edge_id picked)
{
    const graph_window *const window = &s->graph.main;
    const track *const t = &s->shown.main;
    if (!t->run || !s->graph.aim_due || (!s->graph.follow && picked == HCST_NONE))
        return false;
    s->graph.aim_due = false;
    if (window->pixel_layout->by_hops || picked != HCST_NONE)
        return true;
    graph_view_follow(&s->graph, session_instance(s), hcst_state_step(&t->state),
                      (int64_t)window->area.width * window->area.height * VERTICES_FOR_A_CHARACTER);
    return false;
}

/* Draws the panes that have a graph. If `follows` is set, it may then move the camera. Returns
 * whether it did, in which case the pictures must be drawn again. */
static bool draw_graphs(pixel_view *v, session *s, screen *frame, graph_picture_input in,
                        bool follows)
{
    graph_window *const windows[] = {&s->graph.main, &s->graph.other};
    const track *const tracks[] = {&s->shown.main, &s->shown.other};
    for (size_t i = 0; i < COUNT_OF(windows) && windows[i]->pixel_layout; i++) {
        pixel_pane *const p = &v->panes[i];
        in.track = tracks[i];
        graph_picture_draw(&in, windows[i], frame, &p->picture);
        p->area = windows[i]->area;
        p->subject = (picture_subject){s->shown.instance->graph, tracks[i]->run,
                                       windows[i]->pixel_layout, tracks[i]->state.step};
        if (in.picked != HCST_NONE && !vec_is_point(windows[0]->subject))
            windows[0]->subject = windows[i]->subject; /* Only the other tree has the edge. */
        if (follows && (i == 0 || in.picked != HCST_NONE) &&
            graph_picture_follow(&in, &p->picture, windows[i]->camera))
            return true;
    }
    return false;
}

void pixel_view_draw(pixel_view *v, session *s, screen *frame, const graphics_support *support)
{
    const theme look = colours_theme(support->background);
    const vec cell =
        vec_scale((vec){support->cell_width, support->cell_height}, 1 / pixels_in_a_point(support));
    const rect chart = s->graph.chart_area;
    v->panes[0].area = v->panes[1].area = (rect){0};
    if (chart.height > 0) {
        v->panes[0].area = chart;
        v->panes[0].subject = (picture_subject){0};
        chart_picture_draw(&s->runs, &look,
                           (vec){chart.width * cell.x, (chart.height - 1) * cell.y}, cell.y,
                           &v->panes[0].picture);
    } else if (s->graph.main.pixel_layout) {
        const vec framed = s->graph.cameras[VIEW_NETWORK].size;
        if (framed.x != v->framed.x || framed.y != v->framed.y)
            v->elastic = s->graph.positions_are_computed;
        v->framed = framed;
        const hcst_edge_id picked = s->shown.other.run ? s->graph.difference : HCST_NONE;
        const graph_picture_input in = {
            &s->shown, NULL, &look, cell, session_hides_later_steps(s), v->elastic, picked};
        const bool newly_selected = s->shown.selected != v->followed &&
                                    s->shown.selected != HCST_NONE && s->drag.kind == DRAG_NOTHING;
        if (draw_graphs(v, s, frame, in, aim_at_step(s, picked) || newly_selected))
            draw_graphs(v, s, frame, in, false);
        v->followed = s->shown.selected;
    }
}

static size_t item_count(const display_list *d)
{
    return d->shape_count + d->stroke_count;
}

/* Starts a motion if the picture is of another step, run or layout of the same graph. */
static void notice_change(pixel_pane *p, double now)
{
    const picture_subject a = p->painted_subject, b = p->subject;
    const display_list *const body = &p->picture.body;
    if (a.graph != b.graph || a.run != b.run || a.layout != b.layout || a.step != b.step) {
        p->moving = a.graph == b.graph && now - p->changed_at >= HURRIED_SECONDS &&
                    MAX(item_count(body), item_count(&p->painted)) <= MOST_MOVING_ITEMS;
        p->changed_at = now;
        if (p->moving)
            display_list_copy(&p->origin, &p->painted);
    }
    p->painted_subject = b;
    display_list_copy(&p->painted, body);
}

static placed_image paint_cells(tiled_image *r, const display_list *d, rect area,
                                const graphics_support *support)
{
    return (placed_image){area, tiled_image_paint(r, d, area.width * support->cell_width,
                                                  area.height * support->cell_height,
                                                  pixels_in_a_point(support))};
}

static placed_image paint_body(pixel_pane *p, const graphics_support *support, double now)
{
    /* The motion starts one frame in, so that a key press has a visible effect at once. */
    const double time = (now - p->changed_at + FRAME_SECONDS) / MOTION_SECONDS;
    const rect area = {p->area.x, p->area.y, p->area.width, p->area.height - 1};
    display_list between = {0};
    p->moving &= time < 1;
    if (p->moving)
        motion_between(&p->origin, &p->painted, time, &between);
    const placed_image image =
        paint_cells(&p->body, p->moving ? &between : &p->painted, area, support);
    display_list_free(&between);
    return image;
}

size_t pixel_view_paint(pixel_view *v, const graphics_support *support, bool with_motion,
                        placed_image images[MOST_IMAGES])
{
    const double now = clock_seconds();
    size_t count = 0;
    for (pixel_pane *p = v->panes; p < v->panes + COUNT_OF(v->panes); p++) {
        if (p->area.width < 1 || p->area.height < 2) {
            free_pane(p);
            continue;
        }
        const rect last_row = {p->area.x, p->area.y + p->area.height - 1, p->area.width, 1};
        notice_change(p, now);
        p->moving &= with_motion;
        images[count++] = paint_body(p, support, now);
        images[count++] = paint_cells(&p->legend, &p->picture.legend, last_row, support);
    }
    v->painted_at = now;
    /* If this frame was slow to paint, the motion jumps to its end in the next frame. */
    for (size_t i = 0; i < COUNT_OF(v->panes) && clock_seconds() - now > SLOWEST_FRAME_SECONDS; i++)
        v->panes[i].changed_at = now - MOTION_SECONDS;
    return count;
}

double pixel_view_next_frame(const pixel_view *v)
{
    return v->panes[0].moving || v->panes[1].moving ? v->painted_at + FRAME_SECONDS : INFINITY;
}

void pixel_view_free(pixel_view *v)
{
    for (size_t i = 0; i < COUNT_OF(v->panes); i++)
        free_pane(&v->panes[i]);
}
