/* The debugger's commands: select, why not, and breakpoints. */
#include <string.h>

#include "render/narration/narrate.h"
#include "tui/commands/handlers.h"
#include "util/alloc.h"

void select_vertex(session *s, hcst_vertex v)
{
    camera *const cam = &s->cameras[VIEW_NETWORK];
    s->selected = v;
    s->panes[PANE_INSPECTOR].scroll.first = 0;
    s->stale = true;
    if (v != HCST_NONE && !camera_shows(cam, session_instance(s)->positions[v]) && cam->zoom > 1)
        cam->centre = session_instance(s)->positions[v];
}

void do_select(session *s, const call *c)
{
    const hcst_vertex v = c->count > 0 ? call_vertex(s, c, 0) : HCST_NONE;
    if (v != HCST_NONE || c->count == 0)
        select_vertex(s, v);
}

void do_find(session *s, const call *c)
{
    if (c->count == 0) {
        prompt_open(&s->prompt, PROMPT_FIND, "");
        return;
    }
    const hcst_graph *const graph = session_instance(s)->graph;
    hcst_vertex found = hcst_graph_vertex(graph, c->rest);
    for (hcst_vertex i = 1; found == HCST_NONE && i <= graph->vertex_count; i++) {
        const hcst_vertex v = (s->selected + i) % graph->vertex_count;
        if (strstr(graph->names[v], c->rest))
            found = v;
    }
    if (found == HCST_NONE)
        status_error(s, "No vertex has \"%s\" in its name.", c->rest);
    else
        select_vertex(s, found);
}

void do_cycle(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"previous", "next", NULL});
    const hcst_vertex count = session_instance(s)->graph->vertex_count;
    if (choice < 0 || count == 0)
        return;
    if (s->selected != HCST_NONE)
        select_vertex(s, (s->selected + count + (choice ? 1 : -1)) % count);
    else
        select_vertex(s, s->main.scene.focus != HCST_NONE ? s->main.scene.focus : 0);
}

static void say_why(session *s, hcst_vertex v)
{
    text words = {0};
    hcst_bids bids;
    check_alloc(hcst_explain_vertex(&s->main.state, v, &bids));
    narrate_why(&words, &s->main.state, &bids.items[0]);
    status_info(s, "%s", text_string(&words));
    hcst_bids_free(&bids);
    text_free(&words);
}

void do_why(session *s, const call *c)
{
    const bool names_vertex =
        c->count > 0 && (hcst_graph_vertex(s->problem->graph, c->words[0]) != HCST_NONE ||
                         (strcmp(c->words[0], "on") != 0 && strcmp(c->words[0], "off") != 0));
    if (names_vertex) {
        const hcst_vertex v = call_vertex(s, c, 0);
        if (v == HCST_NONE)
            return;
        select_vertex(s, v);
        s->why_not = true;
    } else {
        call_switch(s, c, &s->why_not);
    }
    s->stale = true;
    if (s->why_not && s->selected != HCST_NONE)
        say_why(s, s->selected);
    else if (s->why_not)
        status_info(s, "Drawing each waiting offer, and what the limit forbids. w hides them.");
}

static void toggle_breakpoint(session *s, break_kind kind, hcst_vertex a, hcst_vertex b)
{
    const breakpoint *const set =
        breakpoints_toggle(&s->breakpoints, kind, a == HCST_NONE ? NULL : session_name(s, a),
                           b == HCST_NONE ? NULL : session_name(s, b));
    if (!set) {
        status_info(s, "Breakpoint cleared.");
        return;
    }
    text what = {0};
    breakpoint_describe(&what, set);
    int32_t hits = 0;
    for (int32_t i = 0; s->main.run && i < session_trace(s)->step_count; i++)
        hits += breakpoint_hits(set, session_trace(s), i);
    if (s->quiz.on)
        status_info(s, "Breakpoint on %s.", text_string(&what));
    else
        status_info(s, "Breakpoint on %s: %d step%s. c runs to the next, C back.",
                    text_string(&what), hits, plural(hits));
    text_free(&what);
}

void do_break(session *s, const call *c)
{
    static const char *const events[] = {[BREAK_REHANG] = "rehang", "tie", "swap"};
    if (c->count == 0 && s->selected == HCST_NONE) {
        prompt_open(&s->prompt, PROMPT_COMMAND, "break ");
        status_info(s, "Break on a vertex V, an edge U V, or each rehang, tie or swap.");
        return;
    }
    for (int kind = BREAK_REHANG; kind <= BREAK_SWAP && c->count == 1; kind++) {
        if (strcmp(c->words[0], events[kind]) == 0) {
            toggle_breakpoint(s, (break_kind)kind, HCST_NONE, HCST_NONE);
            return;
        }
    }
    hcst_vertex a, b = HCST_NONE;
    if (c->count == 2 ? call_edge(s, c, &a, &b) != HCST_NONE
                      : (a = call_vertex(s, c, 0)) != HCST_NONE)
        toggle_breakpoint(s, c->count == 2 ? BREAK_EDGE : BREAK_VERTEX, a, b);
}

void do_unbreak(session *s, const call *c)
{
    (void)c;
    breakpoints_free(&s->breakpoints);
    status_info(s, "No breakpoints.");
}

bool say_breakpoint(session *s, int32_t step)
{
    const hcst_step *const at = &session_trace(s)->steps[step];
    const breakpoint *const hit = breakpoints_at(&s->breakpoints, session_trace(s), step);
    if (at->wrong) {
        status_info(s, "Stopped at the wrong step.");
    } else if (hit) {
        text what = {0};
        breakpoint_describe(&what, hit);
        status_info(s, "Stopped at %s%s%s.", text_string(&what), hit->kind == BREAK_TIE ? ": " : "",
                    hit->kind == BREAK_TIE ? tie_rule(at->tie) : "");
        text_free(&what);
    }
    return at->wrong || hit;
}

static void run_to_breakpoint(session *s, int direction)
{
    const int32_t last = session_trace(s)->step_count - 1;
    int32_t step = s->main.state.step + direction;
    while (step >= 0 && step <= last && !say_breakpoint(s, step))
        step += direction;
    if (step < 0 || step > last)
        status_info(s, s->breakpoints.count ? "No more breakpoints that way."
                                            : "No breakpoints; b sets one.");
    s->playing = false;
    session_seek(s, step);
}

void do_continue(session *s, const call *c)
{
    (void)c;
    run_to_breakpoint(s, 1);
}

void do_reverse(session *s, const call *c)
{
    (void)c;
    run_to_breakpoint(s, -1);
}
