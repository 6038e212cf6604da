/* A trial is one run of a program on one instance, with the check of its answer. */
#ifndef ANALYSIS_GRADE_TRIAL_H
#define ANALYSIS_GRADE_TRIAL_H

#include "algorithms/program/program.h"
#include "check/replay.h"

/* A struct of zeros means that there is no trial. */
typedef struct {
    hcst_instance *instance; /* owned */
    program_reply reply;
    verdict verdict; /* all zeros unless the reply is an answer */
    double seconds;  /* how long the reply took */
} trial;

/* Takes ownership of `instance`. */
trial trial_run(algorithm program, hcst_instance *instance, const run_options *options);
void trial_free(trial *t);

static inline bool trial_passed(const trial *t)
{
    return t->reply.kind == REPLY_ANSWER && t->verdict.fault == FAULT_NONE;
}

/* Tests whether both failed, and in the same way. All wrong answers count as one way. */
static inline bool trials_fail_alike(const trial *a, const trial *b)
{
    return !trial_passed(a) && !trial_passed(b) && a->reply.kind == b->reply.kind;
}

#endif
