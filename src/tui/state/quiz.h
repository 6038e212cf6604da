/* The quiz, in which a student predicts each decision before it is shown. It alone decides what
 * is asked, hidden and captioned, and the panes see only the step_overlay that it fills in. */
#ifndef TUI_STATE_QUIZ_H
#define TUI_STATE_QUIZ_H

#include "tui/state/prompt.h"
#include "tui/state/quiz_question.h"
#include "tui/state/script.h"
#include "tui/state/shown_step.h"
#include "tui/state/status.h"

typedef struct {
    shown_step *shown; /* The quiz works with these four parts of the session. */
    prompt *prompt;
    status_line *status;
    const script_state *script;
    bool on;
    question_kind asking;
    int32_t asking_about; /* The find step that the open question is about. */
    int32_t answered_to;  /* No question is left up to this step. */
    int asked, right;
    text feedback;
    bool has_seed; /* If not, the first exercise's seed comes from the clock. */
    uint64_t seed; /* The seed of the next exercise. */
} quiz_state;

/* Clears the score, and goes back to the first step if the quiz is on. */
void quiz_restart(quiz_state *quiz);

/* Tells whether the student has a score to lose, and is not looking at the final one. */
bool quiz_is_in_progress(const quiz_state *quiz);

/* Passes over the questions before a step, and goes there. It leaves the score as it is. */
void quiz_skip_to(quiz_state *quiz, int32_t step);

/* Returns the last step that may be shown: the one before the next unanswered question, or else
 * the last of the trace. */
int32_t quiz_last_step(const quiz_state *quiz);

/* If the next step has an unanswered question, asks it and returns true. */
bool quiz_ask(quiz_state *quiz);

void quiz_answer(quiz_state *quiz, const char *answer);

/* Fills in the overlay of the step on show, and marks the question's subject in its scene. */
void quiz_present(const quiz_state *quiz);

#endif
