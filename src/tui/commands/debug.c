/* The debugger's commands: select, why not, and breakpoints. */
#include <string.h>

#include "render/narration/narrate.h"
#include "tui/commands/handlers.h"
#include "tui/decisions/decisions.h"
#include "util/alloc.h"

void do_select(session *s, const call *c)
{
    const hcst_vertex v = c->count > 0 ? call_vertex(s, c, 0) : HCST_NONE;
    if (v != HCST_NONE || c->count == 0)
        session_select(s, v);
}

void do_find(session *s, const call *c)
{
    if (c->count == 0) {
        prompt_open(&s->prompt, PROMPT_FIND, "");
        return;
    }
    const hcst_graph *const graph = session_instance(s)->graph;
    hcst_vertex found = hcst_graph_find(graph, c->rest);
    for (hcst_vertex i = 1; found == HCST_NONE && i <= graph->vertex_count; i++) {
        const hcst_vertex v = (s->shown.selected + i) % graph->vertex_count;
        if (strstr(hcst_display_name(graph, v), c->rest) || strstr(graph->names[v], c->rest))
            found = v;
    }
    if (found == HCST_NONE)
        status_error(&s->status, "No vertex has \"%s\" in its name.", c->rest);
    else
        session_select(s, found);
}

void do_cycle(session *s, const call *c)
{
    const int choice = call_choice(s, c->words[0], (const char *const[]){"previous", "next", NULL});
    const hcst_vertex count = session_instance(s)->graph->vertex_count;
    if (choice < 0 || count == 0)
        return;
    if (s->shown.selected != HCST_NONE)
        session_select(s, (s->shown.selected + count + (choice ? 1 : -1)) % count);
    else
        session_select(s, s->shown.main.scene.focus != HCST_NONE ? s->shown.main.scene.focus : 0);
}

static void say_why(session *s, hcst_vertex v)
{
    hcst_bids bids;
    check_alloc(hcst_explain_vertex(&s->shown.main.state, v, &bids));
    narrate_why(status_sentence(&s->status), &s->shown.main.state, &bids.items[0]);
    hcst_bids_free(&bids);
}

void do_why(session *s, const call *c)
{
    const bool names_vertex =
        c->count > 0 && (hcst_graph_find(s->runs.problem->graph, c->words[0]) != HCST_NONE ||
                         (strcmp(c->words[0], "on") != 0 && strcmp(c->words[0], "off") != 0));
    if (names_vertex) {
        const hcst_vertex v = call_vertex(s, c, 0);
        if (v == HCST_NONE)
            return;
        session_select(s, v);
        s->shown.why_not = true;
    } else {
        call_switch(s, c, &s->shown.why_not);
    }
    s->shown.stale = true;
    if (s->shown.why_not && s->shown.selected != HCST_NONE)
        say_why(s, s->shown.selected);
    else if (s->shown.why_not)
        status_info(&s->status,
                    "Drawing each waiting offer, and what the limit forbids. w hides them.");
}

static void toggle_breakpoint(session *s, break_kind kind, hcst_vertex a, hcst_vertex b)
{
    const breakpoint *const set =
        breakpoints_toggle(&s->breakpoints, kind, a == HCST_NONE ? "" : session_name(s, a),
                           b == HCST_NONE ? "" : session_name(s, b));
    if (!set) {
        status_info(&s->status, "Breakpoint cleared.");
        return;
    }
    if (kind == BREAK_LOSS) {
        s->blame.on = true;
        blame_update(s);
    }
    text *const out = status_sentence(&s->status);
    text_add(out, "Breakpoint on ");
    breakpoint_describe(out, set, session_instance(s));
    int32_t hits = 0;
    for (int32_t i = 0; s->shown.main.run && i < shown_trace(&s->shown)->step_count; i++)
        hits += breakpoint_hits(&s->breakpoints, set, shown_trace(&s->shown), i);
    if (!session_hides_later_steps(s) && (kind != BREAK_LOSS || s->breakpoints.blame))
        text_addf(out, ": %d step%s. c runs to the next, C back", hits, plural(hits));
    text_add(out, ".");
}

void do_break(session *s, const call *c)
{
    static const char *const events[] = {[BREAK_REHANG] = "rehang", "tie", "swap", "loss"};
    if (c->count == 0 && s->shown.selected == HCST_NONE) {
        prompt_open(&s->prompt, PROMPT_COMMAND, "break ");
        status_info(&s->status,
                    "Break on a vertex V, an edge U V, or each rehang, tie, swap or loss.");
        return;
    }
    for (int kind = BREAK_REHANG; kind <= BREAK_LOSS && c->count == 1; kind++) {
        /* In version 1, `break loss` meant a vertex called "loss", and its scripts must still
         * work. */
        const bool is_vertex = kind == BREAK_LOSS && hcst_graph_find(session_instance(s)->graph,
                                                                     c->words[0]) != HCST_NONE;
        if (strcmp(c->words[0], events[kind]) == 0 && !is_vertex) {
            toggle_breakpoint(s, (break_kind)kind, HCST_NONE, HCST_NONE);
            return;
        }
    }
    hcst_vertex a, b = HCST_NONE;
    if (c->count == 2 ? call_edge(s, c, &a, &b) != HCST_NONE
                      : (a = call_vertex(s, c, 0)) != HCST_NONE)
        toggle_breakpoint(s, c->count == 2 ? BREAK_EDGE : BREAK_VERTEX, a, b);
}

void do_unbreak(session *s)
{
    breakpoints_free(&s->breakpoints);
    status_info(&s->status, "No breakpoints.");
}

bool say_breakpoint(session *s, int32_t step)
{
    const hcst_step *const at = &shown_trace(&s->shown)->steps[step];
    const breakpoint *const hit = breakpoints_at(&s->breakpoints, shown_trace(&s->shown), step);
    if (at->wrong) {
        status_info(&s->status, "Stopped at the wrong step.");
    } else if (hit) {
        status_info(&s->status, "Stopped at ");
        breakpoint_describe(&s->status.message, hit, s->shown.problem);
        if (hit->kind == BREAK_TIE)
            text_addf(&s->status.message, ": %s", phrase_tie_rule(at->tie));
        text_add(&s->status.message, ".");
    }
    return at->wrong || hit;
}

void do_continue(session *s, const call *c)
{
    const int direction = c->row->value;
    if (breakpoints_have(&s->breakpoints, BREAK_LOSS) && job_is_pending(s->runs.blame)) {
        status_error(&s->status, "Blame is still finding the losses. Esc settles for estimates.");
        return;
    }
    const int32_t last = s->shown.last_allowed;
    int32_t step = s->shown.main.state.step + direction;
    while (step >= 0 && step <= last && !say_breakpoint(s, step))
        step += direction;
    if (step < 0 || step > last)
        status_info(&s->status, s->breakpoints.count ? "No more breakpoints that way."
                                                     : "No breakpoints; b sets one.");
    s->shown.playing = false;
    shown_seek(&s->shown, step);
}
