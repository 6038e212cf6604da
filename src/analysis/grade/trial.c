/* Asks a program about one instance, and checks its answer. */
#include "analysis/grade/trial.h"

#include "util/clock.h"

trial trial_run(algorithm program, hcst_instance *instance, const run_options *options)
{
    trial t = {.instance = instance};
    const double started = clock_seconds();
    program_ask(program, instance, options, &t.reply);
    t.seconds = clock_seconds() - started;
    if (t.reply.kind == REPLY_ANSWER)
        t.verdict = replay_check(&t.reply.answer, instance, options->ascii);
    return t;
}

void trial_free(trial *t)
{
    verdict_free(&t->verdict);
    program_reply_free(&t->reply);
    hcst_instance_free(t->instance);
    *t = (trial){0};
}
