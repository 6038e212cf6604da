/* Fills the graph's part of the screen: with the view on show, or with two of them side by side. */
#include "core/array.h"
#include "tui/frame/frame.h"
#include "tui/panes/graph/graph.h"

/* The list of differences gets at most the area's rows divided by this. */
#define ROWS_FOR_ONE_LISTED 6

static void draw_outline(screen *out, const graph_input *in, scroll_state *scroll)
{
    listing l = listing_for_counting(out, in->area.width);
    outline_rows(&l, in);
    l = listing_for_drawing(&l, in->area, scroll);
    outline_rows(&l, in);
    listing_finish(&l);
}

static void draw_track(screen *out, rect area, session *s, const track *t, graph_window *window)
{
    graph_view *const graph = &s->graph;
    const view chosen = t->run ? graph->view : VIEW_NETWORK;
    const graph_input in = {&s->shown, t, graph, area};
    const bool aim = t == &s->shown.main && t->run && graph->follow && graph->aim_due;
    window->area = area;
    if (chosen == VIEW_OUTLINE) {
        draw_outline(out, &in, &window->scroll);
    } else if (graph->in_pixels) {
        window->pixel_layout = t->run ? graph_view_layout(graph) : &network_layout;
        window->camera = &graph->cameras[chosen];
    } else if (chosen == VIEW_RINGS) {
        window->viewport = rings_draw(out, &in, graph_view_rings(graph, &s->shown),
                                      aim ? &graph->cameras[VIEW_RINGS] : NULL);
        graph->aim_due = false;
    } else if (chosen == VIEW_NETWORK) {
        if (aim)
            graph_view_follow(graph, session_instance(s), hcst_state_step(&t->state),
                              (int64_t)area.width * (area.height - 1));
        window->viewport = network_draw(out, &in);
    } else {
        graph_view_rows(graph, &s->shown);
        layers_draw(out, &in, &graph->layers, aim);
        graph->aim_due = false;
    }
}

/* Writes a run's title and cost on the rule above its half of the screen. */
static void name_track(screen *out, rect area, const session *s, const track *t)
{
    screen_pen p = pen_at(out, (rect){area.x, area.y - 1, area.width, 1}, 1, 0);
    if (!t->run) {
        const bool pending = job_is_pending(s->runs.by_algorithm[s->runs.rival]);
        pen_printf(&p, pending ? FAINT : RED, pending ? " %s is working " : " %s failed ",
                   runs_title(&s->runs, s->runs.rival));
        return;
    }
    pen_printf(&p, BOLD, " %s ", t->state.trace->title);
    if (t->run->outcome.wrong) {
        pen_put(&p, RED | BOLD, "breaks a rule ");
        return;
    }
    const hcst_step *const step = hcst_state_step(&t->state);
    pen_printf(&p, PLAIN, "cost %s ", shown_cost(&s->shown, step->cost).text);
    if (step->kind != HCST_STEP_RESULT)
        pen_printf(&p, FAINT, "ends at %s ", shown_cost(&s->shown, t->run->outcome.tree.cost).text);
    const hcst_cost excess = t->run->outcome.tree.cost - s->shown.main.run->outcome.tree.cost;
    if (t == &s->shown.other && excess != 0 && !s->shown.main.run->outcome.wrong)
        pen_printf(&p, PURPLE | BOLD, "(%s%s) ", excess > 0 ? "+" : "",
                   shown_cost(&s->shown, excess).text);
}

static void draw_half(screen *out, rect area, int listed, session *s, const track *t,
                      graph_window *window)
{
    name_track(out, area, s, t);
    area.height -= listed;
    draw_track(out, area, s, t, window);
    if (listed > 0)
        differences_draw(out,
                         &(graph_input){&s->shown, t, &s->graph,
                                        (rect){area.x, area.y + area.height, area.width, listed}});
}

static void draw_versus(screen *out, rect area, session *s)
{
    const int half = (area.width - 1) / 2;
    for (int row = 0; row <= area.height; row++) {
        screen_pen p = pen_at(out, (rect){area.x + half, area.y - 1, 1, area.height + 1}, 0, row);
        pen_put(&p, FAINT, row == 0 ? "┬" : "│");
    }
    /* The lists' height depends on the results alone, so the trees keep their size as they grow. */
    const int most = area.height / ROWS_FOR_ONE_LISTED;
    const int listed =
        s->shown.other.run && most >= 2 ? differences_height(out, &s->shown, half, most) : 0;
    draw_half(out, (rect){area.x, area.y, half, area.height}, listed, s, &s->shown.main,
              &s->graph.main);
    draw_half(out, (rect){area.x + area.width - half, area.y, half, area.height}, listed, s,
              &s->shown.other, &s->graph.other);
}

void frame_draw_graph(screen *out, rect area, session *s)
{
    if (s->runs.versus && s->shown.main.run)
        draw_versus(out, area, s);
    else
        draw_track(out, area, s, &s->shown.main, &s->graph.main);
}
