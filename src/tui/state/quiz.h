/* The quiz, in which a student predicts each decision before it is shown. It alone decides what
 * is asked, hidden and captioned, and the panes see only the step_overlay that it fills in. */
#ifndef TUI_STATE_QUIZ_H
#define TUI_STATE_QUIZ_H

#include "tui/state/prompt.h"
#include "tui/state/shown.h"
#include "tui/state/status.h"

typedef struct {
    shown_step *shown; /* The quiz acts on these three parts of the session. */
    prompt *prompt;
    status_line *status;
    bool on;
    enum { ASK_NOTHING, ASK_TERMINAL, ASK_U, ASK_SWAP } asking;
    int32_t answered_to; /* The last step whose question has been answered. */
    int asked, right;
    text feedback;
} quiz_state;

/* Clears the score, and goes back to the first step if the quiz is on. */
void quiz_restart(quiz_state *quiz);

/* Returns the last step that may be shown: the one before the next unanswered question, or else
 * the last of the trace. */
int32_t quiz_last_step(const quiz_state *quiz);

/* Asks about the next step if it is an unanswered question, and returns whether it is. */
bool quiz_ask(quiz_state *quiz);

void quiz_answer(quiz_state *quiz, const char *answer);

/* Fills in the overlay of the step on show, and marks the question's subject in its scene. */
void quiz_present(const quiz_state *quiz);

#endif
