/* Takes the student from question to question, keeps the score, and hides what is still to come. */
#include "tui/state/quiz.h"

#include <stdio.h>

#include "render/narration/narrate.h"
#include "util/alloc.h"

static void close_question(quiz_state *quiz, int32_t answered_to)
{
    quiz->asking = ASK_NOTHING;
    quiz->answered_to = answered_to;
    if (quiz->prompt->kind == PROMPT_ANSWER)
        quiz->prompt->kind = PROMPT_CLOSED;
}

void quiz_restart(quiz_state *quiz)
{
    text_clear(&quiz->feedback);
    close_question(quiz, 0);
    quiz->asked = quiz->right = 0;
    if (quiz->on)
        shown_seek(quiz->shown, 0);
}

bool quiz_is_in_progress(const quiz_state *quiz)
{
    return quiz->on && quiz->asked > 0 && quiz->shown->step != RESULT_STEP;
}

void quiz_skip_to(quiz_state *quiz, int32_t step)
{
    if (step > quiz_last_step(quiz)) {
        text_clear(&quiz->feedback);
        close_question(quiz, step);
    }
    shown_seek(quiz->shown, step);
}

/* Returns the question that follows `last` at a state's step, or ASK_NOTHING. */
static question_kind next_question(const quiz_state *quiz, const hcst_state *state,
                                   question_kind last)
{
    if (hcst_state_step(state)->kind != HCST_STEP_FIND)
        return ASK_NOTHING;
    step_facts facts = step_facts_of(state);
    const question_kind next = question_after(
        &facts, last, quiz->script->gives_answers ? QUESTIONS_FOR_SCRIPT : QUESTIONS_FOR_STUDENT);
    step_facts_free(&facts);
    return next;
}

int32_t quiz_last_step(const quiz_state *quiz)
{
    const hcst_trace *const trace = shown_trace(quiz->shown);
    if (!quiz->on)
        return trace->step_count - 1;
    if (quiz->asking != ASK_NOTHING)
        return quiz->asking_about - 1;
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    int32_t step = quiz->answered_to + 1;
    for (; step < trace->step_count; step++) {
        hcst_state_seek(&state, step);
        if (next_question(quiz, &state, ASK_NOTHING) != ASK_NOTHING)
            break;
    }
    hcst_state_free(&state);
    return step - 1;
}

/* Returns the state at the find step that follows the step on show. A find step changes nothing,
 * so the two states share their marks. */
static hcst_state coming_decision(const quiz_state *quiz)
{
    hcst_state state = quiz->shown->main.state;
    state.step++;
    return state;
}

bool quiz_ask(quiz_state *quiz)
{
    const hcst_state decision = coming_decision(quiz);
    if (decision.step != quiz_last_step(quiz) + 1 || decision.step == decision.trace->step_count)
        return false;
    if (quiz->asking == ASK_NOTHING) {
        quiz->asking = next_question(quiz, &decision, ASK_NOTHING);
        quiz->asking_about = decision.step;
        text_clear(&quiz->feedback);
    }
    prompt_open(quiz->prompt, PROMPT_ANSWER, "");
    quiz->shown->playing = false;
    quiz->shown->stale = true;
    return true;
}

static void score(quiz_state *quiz, bool right, const text *remark)
{
    quiz->asked++;
    quiz->right += right;
    text_clear(&quiz->feedback);
    text_addf(&quiz->feedback, "%s %s", right ? "Right." : "Not quite.", text_string(remark));
}

void quiz_answer(quiz_state *quiz, const char *answer)
{
    if (!quiz_ask(quiz)) {
        status_error(quiz->status, "There is no question to answer here.");
        return;
    }
    const hcst_state decision = coming_decision(quiz);
    step_facts facts = step_facts_of(&decision);
    text remark = {0};
    const answer_mark mark = question_mark(&remark, &facts, quiz->asking, answer);
    if (mark == ANSWER_NOT_UNDERSTOOD) {
        status_error(quiz->status, "%.*s", (int)remark.length - 1, text_string(&remark));
    } else {
        score(quiz, mark == ANSWER_RIGHT, &remark);
        quiz->asking = next_question(quiz, &decision, quiz->asking);
    }
    if (quiz->asking == ASK_NOTHING) {
        close_question(quiz, decision.step);
        shown_seek(quiz->shown, decision.step);
    }
    text_free(&remark);
    step_facts_free(&facts);
}

/* Puts the open question in the caption, and draws the paths that it names. */
static void present_question(const quiz_state *quiz)
{
    step_overlay *const overlay = &quiz->shown->overlay;
    scene *const picture = &quiz->shown->main.scene;
    const hcst_state decision = coming_decision(quiz);
    step_facts facts = step_facts_of(&decision);
    question_put(&overlay->caption, &facts, quiz->asking);
    scene_hide_changes(picture);
    picture->focus = quiz->asking == ASK_TERMINAL ? HCST_NONE : facts.step->vertex;
    if (quiz->asking >= ASK_SWAP) {
        const bool shows_old = quiz->asking == ASK_SWAP || facts.step->choice == HCST_CHOSE_KEEP;
        scene_add_path(picture, shows_old ? &facts.old : &facts.chosen, EDGE_OFFERED);
        overlay->role_names[EDGE_OFFERED] = shows_old ? "old path"
                                            : facts.step->rule.by_turns
                                                ? "new path"
                                                : edge_role_name(EDGE_OFFERED);
    }
    if (quiz->asking == ASK_EXCESS)
        scene_add_path(picture, &facts.forbidden, EDGE_FORBIDDEN);
    step_facts_free(&facts);
}

static const char *hints_at(const shown_step *shown)
{
    const hcst_trace *const trace = shown_trace(shown);
    if (shown->step == RESULT_STEP)
        return "N|new exercise|1-5|another heuristic|←|back|Q|end the quiz|q|quit";
    if (hcst_state_step(&shown->main.state)->phase < trace->steps[trace->step_count - 1].phase)
        return "→|go on|]|skip to Phase 2|*|glossary|Q|end the quiz|←|back|q|quit";
    return "→|go on|←|back|*|glossary|Q|end the quiz|N|new exercise|q|quit";
}

void quiz_present(const quiz_state *quiz)
{
    const hcst_state *const state = &quiz->shown->main.state;
    step_overlay *const overlay = &quiz->shown->overlay;
    const bool is_asking = quiz->asking != ASK_NOTHING && state->step == quiz->asking_about - 1;
    overlay->hides_offers = true;
    overlay->hints = hints_at(quiz->shown);
    snprintf(overlay->heading, sizeof overlay->heading, "score %d/%d", quiz->right, quiz->asked);
    if (is_asking || (quiz->asking == ASK_NOTHING && state->step == quiz->answered_to))
        text_add(&overlay->caption, text_string(&quiz->feedback));
    if (is_asking) {
        present_question(quiz);
        return;
    }
    if (hcst_state_step(state)->kind == HCST_STEP_FIND && !quiz->script->gives_answers)
        question_say_skipped(&overlay->caption, &quiz->shown->main.scene.facts);
    narrate_without_rivals(&overlay->caption, state);
    if (hcst_state_step(state)->kind == HCST_STEP_RESULT)
        text_addf(&overlay->caption, " Your score: %d of %d.", quiz->right, quiz->asked);
}
