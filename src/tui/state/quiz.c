#include "tui/state/quiz.h"

#include <string.h>
#include <strings.h>

#include "render/narration/narrate.h"
#include "util/alloc.h"

void quiz_restart(session *s)
{
    text_clear(&s->quiz.feedback);
    s->quiz = (quiz_state){.on = s->quiz.on, .feedback = s->quiz.feedback};
    if (s->prompt.kind == PROMPT_ANSWER)
        s->prompt.kind = PROMPT_CLOSED;
    if (s->quiz.on)
        session_seek(s, 0);
}

int32_t quiz_last_step(const session *s)
{
    const hcst_trace *const trace = session_trace(s);
    for (int32_t i = s->quiz.answered_to + 1; s->quiz.on && i < trace->step_count; i++)
        if (trace->steps[i].kind == HCST_STEP_FIND)
            return i - 1;
    return trace->step_count - 1;
}

/* The decision that comes after the step on show, while it is being asked about; else NULL. */
static const hcst_step *question(const session *s)
{
    const bool open = s->quiz.asking != ASK_NOTHING && s->main.state.step == quiz_last_step(s);
    return open ? hcst_state_step(&s->main.state) + 1 : NULL;
}

static const hcst_path *old_path(const hcst_step *turn)
{
    return turn->choice == HCST_CHOSE_SWAP ? &turn->rival : &turn->path;
}

bool quiz_ask(session *s)
{
    const hcst_state *const state = &s->main.state;
    if (state->step != quiz_last_step(s) || state->step == state->trace->step_count - 1)
        return false;
    if (s->quiz.asking == ASK_NOTHING) {
        s->quiz.asking = hcst_state_step(state)[1].rule.by_turns ? ASK_SWAP : ASK_TERMINAL;
        text_clear(&s->quiz.feedback);
    }
    prompt_open(&s->prompt, PROMPT_ANSWER, "");
    s->playing = false;
    s->stale = true;
    return true;
}

void quiz_show(session *s)
{
    const hcst_step *const next = question(s);
    if (next && s->quiz.asking != ASK_TERMINAL)
        s->main.scene.focus = next->vertex;
    if (next && s->quiz.asking == ASK_SWAP)
        scene_add_path(&s->main.scene, old_path(next), EDGE_OFFERED);
}

static text *judge(session *s, bool right)
{
    s->quiz.asked++;
    s->quiz.right += right;
    text_clear(&s->quiz.feedback);
    text_add(&s->quiz.feedback, right ? "Right. " : "Not quite. ");
    return &s->quiz.feedback;
}

/* The bid of `v` in the decision that is being asked about. */
static hcst_bids bid_of(session *s, hcst_vertex v)
{
    hcst_state *const state = &s->main.state;
    hcst_bids bids;
    hcst_state_seek(state, state->step + 1);
    check_alloc(hcst_explain_vertex(state, v, &bids));
    hcst_state_seek(state, state->step - 1);
    return bids;
}

static void explain_loser(text *out, const session *s, const hcst_step *next, const hcst_bid *bid)
{
    const char *const name = session_name(s, bid->vertex);
    if (next->rule.in_order) {
        text_addf(out, "It is not terminal %s's turn. ", name);
        return;
    }
    if (!bid->competing) {
        text_addf(out, "Terminal %s has U = %d, and it is the turn of U = %d. ", name,
                  s->main.state.marks[bid->vertex].u, next->rule.level);
        return;
    }
    text_addf(out, "Terminal %s's offer, ", name);
    text_add_path(out, s->problem->graph, &bid->offer);
    text_addf(out, ", costs %s", session_cost(s, bid->offer.cost).text);
    if (bid->forbidden.count > 0)
        text_addf(out, " (its path for %s takes too many hops)",
                  session_cost(s, bid->forbidden.cost).text);
    text_addf(out, "; terminal %s's costs only %s. ", session_name(s, next->vertex),
              session_cost(s, next->path.cost).text);
}

/* The vertex of that name, or else the only waiting one that has it in its name. */
static hcst_vertex vertex_meant(const session *s, const char *answer)
{
    const hcst_graph *const graph = s->problem->graph;
    hcst_vertex meant = hcst_graph_vertex(graph, answer);
    if (meant != HCST_NONE)
        return meant;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (!hcst_is_waiting(&s->main.state, v) || !strstr(graph->names[v], answer))
            continue;
        if (meant != HCST_NONE)
            return HCST_NONE;
        meant = v;
    }
    return meant;
}

static bool answer_terminal(session *s, const hcst_step *next, const char *answer)
{
    const hcst_vertex v = vertex_meant(s, answer);
    if (v == HCST_NONE || !hcst_is_waiting(&s->main.state, v)) {
        status_error(s, "\"%s\" is not a terminal that is still waiting.", answer);
        return false;
    }
    hcst_bids bids = bid_of(s, v);
    const hcst_bid *const bid = &bids.items[0];
    const bool right = bid->competing && bid->offer.cost == next->path.cost;
    text *const feedback = judge(s, right);
    if (!right)
        explain_loser(feedback, s, next, bid);
    else if (v != next->vertex)
        text_addf(
            feedback, "Terminal %s ties with %s, but %s. ", session_name(s, v),
            session_name(s, next->vertex),
            tie_rule(bid->offer.arrival > next->path.arrival ? HCST_TIE_ARRIVAL : HCST_TIE_VERTEX));
    hcst_bids_free(&bids);
    return true;
}

static bool answer_u(session *s, const hcst_step *next, const char *answer)
{
    int64_t u;
    if (!parse_integer(answer, 0, INT32_MAX, &u)) {
        status_error(s, "U is a whole number: the hops from the root.");
        return false;
    }
    const int32_t edges = next->path.count - 1;
    text *const feedback = judge(s, u == next->path.arrival);
    if (u != next->path.arrival)
        text_addf(feedback, "U is %d: the label %d of %s, plus %d edge%s. ", next->path.arrival,
                  next->path.arrival - edges, session_name(s, next->path.vertices[0]), edges,
                  plural(edges));
    return true;
}

static bool answer_swap(session *s, const hcst_step *next, const char *answer)
{
    const size_t length = strlen(answer);
    const bool swap = strncasecmp(answer, "swap", length) == 0;
    if (length == 0 || (!swap && strncasecmp(answer, "keep", length) != 0)) {
        status_error(s, "Answer k to keep the path, or s to swap it.");
        return false;
    }
    const bool tied = next->tie == HCST_TIE_KEPT;
    text *const feedback = judge(s, tied || swap == (next->choice == HCST_CHOSE_SWAP));
    if (tied && swap)
        text_add(feedback, "The two tie, though NRBI keeps. ");
    return true;
}

void quiz_answer(session *s, const char *answer)
{
    if (!quiz_ask(s)) {
        status_error(s, "There is no question to answer here.");
        return;
    }
    const hcst_step *const next = question(s);
    const bool understood = s->quiz.asking == ASK_TERMINAL ? answer_terminal(s, next, answer)
                            : s->quiz.asking == ASK_U      ? answer_u(s, next, answer)
                                                           : answer_swap(s, next, answer);
    if (!understood)
        return;
    if (s->quiz.asking == ASK_TERMINAL && next->phase == 1) {
        s->quiz.asking = ASK_U;
        return;
    }
    s->quiz.asking = ASK_NOTHING;
    s->quiz.answered_to = s->main.state.step + 1;
    s->prompt.kind = PROMPT_CLOSED;
    session_seek(s, s->quiz.answered_to);
}

static void put_question(text *out, const session *s, const hcst_step *next)
{
    if (s->quiz.asking == ASK_TERMINAL) {
        text_add(out, "Which terminal joins next? Type its name, or click it.");
    } else if (s->quiz.asking == ASK_U) {
        text_addf(out, "Terminal %s joins next: what is its U?", session_name(s, next->vertex));
    } else {
        narrate_vertex(out, s->problem, next->vertex);
        text_addf(out, " has U = %d, and came in by ", next->budget);
        text_add_path(out, s->problem->graph, old_path(next));
        text_addf(out, " for %s. Does it keep that path (k), or swap it (s)?",
                  session_cost(s, old_path(next)->cost).text);
    }
}

void quiz_caption(text *out, const session *s)
{
    const hcst_state *const state = &s->main.state;
    const hcst_step *const next = question(s);
    if (next || state->step == s->quiz.answered_to)
        text_add(out, text_string(&s->quiz.feedback));
    if (next) {
        put_question(out, s, next);
        return;
    }
    narrate_without_rivals(out, state);
    if (hcst_state_step(state)->kind == HCST_STEP_RESULT)
        text_addf(out, " Your score: %d of %d.", s->quiz.right, s->quiz.asked);
}
