/* Before each decision, the student predicts it. */
#ifndef TUI_STATE_QUIZ_H
#define TUI_STATE_QUIZ_H

#include "tui/session.h"

/* Goes back to the first step with no score, if the quiz is on. */
void quiz_restart(session *s);

/* The last step that may be shown: the one before the next open question, or the result. */
int32_t quiz_last_step(const session *s);

/* Asks about the next step if it is an open question. Returns whether it is. */
bool quiz_ask(session *s);

void quiz_answer(session *s, const char *answer);

/* Adds what the question is about to the scene. */
void quiz_show(session *s);

/* The question, or the verdict and what happened, in place of the step's own account. */
void quiz_caption(text *out, const session *s);

#endif
