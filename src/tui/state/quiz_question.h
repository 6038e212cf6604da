/* The quiz's questions: which are asked about a decision, their words, and how answers are marked.
 * Each function is given the decision's find step, and works only from that step's facts. */
#ifndef TUI_STATE_QUIZ_QUESTION_H
#define TUI_STATE_QUIZ_QUESTION_H

#include "render/narration/facts.h"
#include "util/text.h"

/* The questions about one decision come in this order. */
typedef enum {
    ASK_NOTHING,
    ASK_TERMINAL,  /* Which terminal joins next? */
    ASK_COST,      /* What does its offer cost? */
    ASK_U,         /* What is its U? */
    ASK_SWAP,      /* Does NRBI keep the old path, or swap it? */
    ASK_FORBIDDEN, /* What is the cheapest path that the limit forbids? */
    ASK_EXCESS,    /* By how much is that path over the limit? */
    QUESTION_KIND_COUNT
} question_kind;

typedef enum {
    /* Every kind of question, but none that has only one possible answer. */
    QUESTIONS_FOR_STUDENT,
    /* The terminal and its U, or keep or swap, at every decision. A script's :answer lines are
     * written against this sequence, so it must not change. */
    QUESTIONS_FOR_SCRIPT,
} question_set;

/* Returns the question that follows `last`, or ASK_NOTHING. The first follows ASK_NOTHING. It
 * takes O(n + m) time for each edge of the chosen path. */
question_kind question_after(const step_facts *f, question_kind last, question_set set);

/* Says which of a student's questions are skipped because they have only one possible answer. If
 * there are any, it writes one sentence and a space. */
void question_say_skipped(text *out, const step_facts *f);

void question_put(text *out, const step_facts *f, question_kind kind);

typedef enum { ANSWER_RIGHT, ANSWER_WRONG, ANSWER_NOT_UNDERSTOOD } answer_mark;

/* Marks an answer, and may add sentences to `remark`, each followed by a space. They give the
 * reason for the mark, or say what form the answer should take. */
answer_mark question_mark(text *remark, const step_facts *f, question_kind kind,
                          const char *answer);

/* Tells whether the step's rule lets a path to the step's vertex start at `v`. */
bool question_path_may_start(const step_facts *f, hcst_vertex v);

#endif
