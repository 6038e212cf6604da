/* Asks the quiz's questions, marks the answers, and explains the wrong ones. */
#include "tui/state/quiz.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "io/values.h"
#include "render/narration/narrate.h"
#include "util/alloc.h"

void quiz_restart(quiz_state *quiz)
{
    text_clear(&quiz->feedback);
    quiz->asking = ASK_NOTHING;
    quiz->answered_to = quiz->asked = quiz->right = 0;
    if (quiz->prompt->kind == PROMPT_ANSWER)
        quiz->prompt->kind = PROMPT_CLOSED;
    if (quiz->on)
        shown_seek(quiz->shown, 0);
}

int32_t quiz_last_step(const quiz_state *quiz)
{
    const hcst_trace *const trace = shown_trace(quiz->shown);
    for (int32_t i = quiz->answered_to + 1; quiz->on && i < trace->step_count; i++)
        if (trace->steps[i].kind == HCST_STEP_FIND)
            return i - 1;
    return trace->step_count - 1;
}

/* Returns the next step if the student is being asked about it, and otherwise NULL. */
static const hcst_step *question(const quiz_state *quiz)
{
    const bool open =
        quiz->asking != ASK_NOTHING && quiz->shown->main.state.step == quiz_last_step(quiz);
    return open ? hcst_state_step(&quiz->shown->main.state) + 1 : NULL;
}

/* Returns the Phase 1 path of the vertex whose turn it is, whether NRBI keeps it or swaps it. */
static const hcst_path *old_path(const hcst_step *turn)
{
    return turn->choice == HCST_CHOSE_SWAP ? &turn->rival : &turn->path;
}

bool quiz_ask(quiz_state *quiz)
{
    const hcst_state *const state = &quiz->shown->main.state;
    if (state->step != quiz_last_step(quiz) || state->step == state->trace->step_count - 1)
        return false;
    if (quiz->asking == ASK_NOTHING) {
        quiz->asking = hcst_state_step(state)[1].rule.by_turns ? ASK_SWAP : ASK_TERMINAL;
        text_clear(&quiz->feedback);
    }
    prompt_open(quiz->prompt, PROMPT_ANSWER, "");
    quiz->shown->playing = false;
    quiz->shown->stale = true;
    return true;
}

/* Scores an answer, and returns the feedback for the caller to add a reason to. */
static text *judge(quiz_state *quiz, bool right)
{
    quiz->asked++;
    quiz->right += right;
    text_clear(&quiz->feedback);
    text_add(&quiz->feedback, right ? "Right. " : "Not quite. ");
    return &quiz->feedback;
}

/* Returns the bid of `v` in the decision that is being asked about. */
static hcst_bids bid_of(quiz_state *quiz, hcst_vertex v)
{
    hcst_state *const state = &quiz->shown->main.state;
    hcst_bids bids;
    hcst_state_seek(state, state->step + 1);
    check_alloc(hcst_explain_vertex(state, v, &bids));
    hcst_state_seek(state, state->step - 1);
    return bids;
}

static void explain_loser(text *out, const shown_step *shown, const hcst_step *next,
                          const hcst_bid *bid)
{
    const hcst_graph *const graph = shown->problem->graph;
    const name_text name = bracketed_name(shown->problem, bid->vertex);
    if (next->rule.in_order) {
        text_addf(out, "It is not terminal %s's turn. ", name.text);
        return;
    }
    if (!bid->competing) {
        text_addf(out, "Terminal %s has U = %d, and it is the turn of U = %d. ", name.text,
                  shown->main.state.marks[bid->vertex].u, next->rule.level);
        return;
    }
    text_addf(out, "Terminal %s's offer, ", name.text);
    text_add_path(out, graph, &bid->offer);
    text_addf(out, ", costs %s", hcst_graph_cost(graph, bid->offer.cost).text);
    if (bid->forbidden.count > 0)
        text_addf(out, ", since its path for %s arrives too late",
                  hcst_graph_cost(graph, bid->forbidden.cost).text);
    text_addf(out, ". Terminal %s can join for only %s. ",
              bracketed_name(shown->problem, next->vertex).text,
              hcst_graph_cost(graph, next->path.cost).text);
}

/* Returns the vertex named `answer`, or else the only waiting vertex whose name contains it, or
 * else HCST_NONE. */
static hcst_vertex vertex_meant(const quiz_state *quiz, const char *answer)
{
    const hcst_graph *const graph = quiz->shown->problem->graph;
    hcst_vertex meant = hcst_graph_find(graph, answer);
    if (meant != HCST_NONE)
        return meant;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (!hcst_is_waiting(&quiz->shown->main.state, v) ||
            !strstr(hcst_display_name(graph, v), answer))
            continue;
        if (meant != HCST_NONE)
            return HCST_NONE;
        meant = v;
    }
    return meant;
}

static bool answer_terminal(quiz_state *quiz, const hcst_step *next, const char *answer)
{
    const hcst_instance *const problem = quiz->shown->problem;
    const hcst_vertex v = vertex_meant(quiz, answer);
    if (v == HCST_NONE || !hcst_is_waiting(&quiz->shown->main.state, v)) {
        status_error(quiz->status, "\"%s\" is not a terminal that is still waiting.", answer);
        return false;
    }
    hcst_bids bids = bid_of(quiz, v);
    const hcst_bid *const bid = &bids.items[0];
    const bool right = bid->competing && bid->offer.cost == next->path.cost;
    text *const feedback = judge(quiz, right);
    if (!right)
        explain_loser(feedback, quiz->shown, next, bid);
    else if (v != next->vertex)
        text_addf(feedback, "Terminal %s ties with %s, but %s. ", bracketed_name(problem, v).text,
                  bracketed_name(problem, next->vertex).text,
                  phrase_tie_rule(facts_tie_with(next, &bid->offer)));
    hcst_bids_free(&bids);
    return true;
}

static bool answer_u(quiz_state *quiz, const hcst_step *next, const char *answer)
{
    int64_t u;
    if (!parse_integer(answer, 0, INT32_MAX, &u)) {
        status_error(quiz->status, "U is a whole number: the hops from the root.");
        return false;
    }
    const int32_t edges = next->path.count - 1;
    text *const feedback = judge(quiz, u == next->path.arrival);
    if (u != next->path.arrival)
        text_addf(feedback, "U is %d: the path starts from %s, at hop %d, and has %d edge%s. ",
                  next->path.arrival,
                  bracketed_name(quiz->shown->problem, next->path.vertices[0]).text,
                  next->path.arrival - edges, edges, plural(edges));
    return true;
}

static bool answer_swap(quiz_state *quiz, const hcst_step *next, const char *answer)
{
    const size_t length = strlen(answer);
    const bool swap = strncasecmp(answer, "swap", length) == 0;
    if (length == 0 || (!swap && strncasecmp(answer, "keep", length) != 0)) {
        status_error(quiz->status, "Answer k to keep the path, or s to swap it.");
        return false;
    }
    const bool tied = next->tie == HCST_TIE_KEPT;
    text *const feedback = judge(quiz, tied || swap == (next->choice == HCST_CHOSE_SWAP));
    if (tied && swap)
        text_add(feedback, "The two paths tie, though NRBI keeps the old one. ");
    return true;
}

void quiz_answer(quiz_state *quiz, const char *answer)
{
    if (!quiz_ask(quiz)) {
        status_error(quiz->status, "There is no question to answer here.");
        return;
    }
    const hcst_step *const next = question(quiz);
    const bool understood = quiz->asking == ASK_TERMINAL ? answer_terminal(quiz, next, answer)
                            : quiz->asking == ASK_U      ? answer_u(quiz, next, answer)
                                                         : answer_swap(quiz, next, answer);
    if (!understood)
        return;
    if (quiz->asking == ASK_TERMINAL && next->phase == 1) {
        quiz->asking = ASK_U;
        return;
    }
    quiz->asking = ASK_NOTHING;
    quiz->answered_to = quiz->shown->main.state.step + 1;
    quiz->prompt->kind = PROMPT_CLOSED;
    shown_seek(quiz->shown, quiz->answered_to);
}

static void put_question(text *out, const quiz_state *quiz, const hcst_step *next)
{
    if (quiz->asking == ASK_TERMINAL) {
        text_add(out, "Which terminal joins next? Type its name, or click it.");
    } else if (quiz->asking == ASK_U) {
        text_addf(out, "Terminal %s joins next: what is its U?",
                  bracketed_name(quiz->shown->problem, next->vertex).text);
    } else {
        narrate_share(out, quiz->shown->problem, old_path(next));
        text_addf(out, " Its U is %d. Does it keep that path (k), or swap it (s)?", next->budget);
    }
}

void quiz_present(const quiz_state *quiz)
{
    shown_step *const shown = quiz->shown;
    step_overlay *const overlay = &shown->overlay;
    const hcst_step *const next = question(quiz);
    overlay->hides_offers = true;
    overlay->hints = shown->step == RESULT_STEP
                         ? "←|back|1-5|another quiz|Q|end the quiz|q|quit"
                         : "→|next question|←|back|Tab|select|Q|end the quiz|q|quit";
    snprintf(overlay->heading, sizeof overlay->heading, "score %d/%d", quiz->right, quiz->asked);
    if (next || shown->main.state.step == quiz->answered_to)
        text_add(&overlay->caption, text_string(&quiz->feedback));
    if (!next) {
        narrate_without_rivals(&overlay->caption, &shown->main.state);
        if (hcst_state_step(&shown->main.state)->kind == HCST_STEP_RESULT)
            text_addf(&overlay->caption, " Your score: %d of %d.", quiz->right, quiz->asked);
        return;
    }
    put_question(&overlay->caption, quiz, next);
    if (quiz->asking != ASK_TERMINAL)
        shown->main.scene.focus = next->vertex;
    if (quiz->asking == ASK_SWAP) {
        scene_add_path(&shown->main.scene, old_path(next), EDGE_OFFERED);
        overlay->offered_name = "its Phase 1 path";
    }
}
