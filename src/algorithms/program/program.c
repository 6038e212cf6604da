/* Adds outside programs to the table of algorithms, keeps their processes between instances, and
 * checks their answers. */
#include "algorithms/program/program.h"

#include <errno.h>
#include <pthread.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "algorithms/program/diagnosis.h"
#include "check/replay.h"
#include "core/random.h"
#include "core/trace.h"
#include "util/alloc.h"

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

#define EXIT_MILLISECONDS 200 /* how long a kept process gets to end by itself */

typedef struct kept_process {
    program_process process;
    uint64_t version; /* of the file, when the process was started */
    struct kept_process *next;
} kept_process;

typedef struct {
    algorithm_row row;
    kept_process *idle; /* `idle_lock` guards this list. */
} program;

static pthread_mutex_t idle_lock = PTHREAD_MUTEX_INITIALIZER;

static program *program_of(const algorithm_row *row)
{
    return (program *)row->data;
}

/* Returns a number that changes when the file is written, replaced, removed or made executable. */
static uint64_t file_version(const char *path)
{
    struct stat file;
    if (stat(path, &file) != 0)
        return 0;
    const uint64_t parts[] = {(uint64_t)file.st_ino, (uint64_t)file.st_size,
                              (uint64_t)file.st_ctim.tv_sec, (uint64_t)file.st_ctim.tv_nsec};
    uint64_t hash = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        hash = random_next(&(random_source){hash ^ parts[i]});
    return hash;
}

static kept_process *take_idle(program *p)
{
    pthread_mutex_lock(&idle_lock);
    kept_process *const kept = p->idle;
    if (kept)
        p->idle = kept->next;
    pthread_mutex_unlock(&idle_lock);
    return kept;
}

static void keep_idle(program *p, kept_process *kept)
{
    pthread_mutex_lock(&idle_lock);
    kept->next = p->idle;
    p->idle = kept;
    pthread_mutex_unlock(&idle_lock);
}

static void end_process(kept_process *kept, int milliseconds)
{
    coprocess_end(&kept->process.child, milliseconds);
    text_free(&kept->process.output);
    free(kept);
}

/* Returns an idle process that was started from the present version of the program's file, or else
 * starts a new process. */
static kept_process *take_process(program *p)
{
    const uint64_t version = file_version(p->row.name);
    kept_process *kept;
    while ((kept = take_idle(p)) && kept->version != version)
        end_process(kept, 0);
    if (kept)
        return kept;
    kept = NEW(kept_process, 1);
    *kept = (kept_process){.process.path = p->row.name, .version = version};
    coprocess_start(&kept->process.child, p->row.name);
    return kept;
}

static void ask(program *p, const hcst_instance *instance, const run_options *options,
                program_reply *reply)
{
    kept_process *kept;
    while (kept = take_process(p), !protocol_ask(&kept->process, instance, options, reply))
        end_process(kept, 0);
    if (kept->process.answered)
        keep_idle(p, kept);
    else
        end_process(kept, 0);
}

void program_ask(algorithm a, const hcst_instance *instance, const run_options *options,
                 program_reply *reply)
{
    ask(program_of(algorithm_at(a)), instance, options, reply);
}

void program_restart(algorithm a)
{
    for (kept_process *kept; (kept = take_idle(program_of(algorithm_at(a))));)
        end_process(kept, EXIT_MILLISECONDS);
}

bool program_has_changed(algorithm a, const outcome *result)
{
    return file_version(algorithm_name(a)) != result->program_version;
}

/* Ends the kept processes at exit. Their supervisors (util/coprocess.h) would kill the programs
 * anyway, but only after this process had ended. */
static void end_all_programs(void)
{
    for (algorithm a = 0; a < algorithm_count(); a++)
        if (algorithm_is(a, ALGORITHM_PROGRAM))
            program_restart(a);
}

static hcst_status check_answer(const char *path, const external_trace *answer,
                                const hcst_instance *instance, const run_options *options,
                                outcome *result, hcst_error *error)
{
    verdict v = replay_check(answer, instance, options->ascii);
    hcst_status status = HCST_OK;
    if (v.warning)
        hcst_notify(options->notices, "%s: %s", path, v.warning);
    result->wrong = v.fault != FAULT_NONE;
    if (result->wrong && options->traced)
        hcst_notify(options->notices, "%s: step %d is wrong: %s", path, v.step, v.cause);
    else if (result->wrong)
        status = hcst_fail(error, HCST_INFEASIBLE,
                           "%s: step %d is wrong: %s; grade can look for a small graph that shows "
                           "this%s",
                           path, v.step, v.cause,
                           v.heuristic ? ", and a variant needs its own name in the header" : "");
    check_alloc(trace_tree(v.trace, &result->tree));
    if (options->traced) {
        result->trace = v.trace;
        v.trace = NULL;
    }
    verdict_free(&v);
    return status;
}

static hcst_status run_program(const algorithm_row *row, const hcst_instance *instance,
                               const run_options *options, outcome *result, hcst_error *error)
{
    result->program_version = file_version(row->name);
    if (options->takes.count > 0)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "%s makes all its own decisions; take one in a built-in heuristic",
                         row->name);
    program_reply reply;
    ask(program_of(row), instance, options, &reply);
    result->standard_error = reply.standard_error;
    reply.standard_error = NULL;
    const hcst_status status =
        reply.kind == REPLY_ANSWER
            ? check_answer(row->name, &reply.answer, instance, options, result, error)
            : hcst_fail(error, reply.error.status, "%s", reply.error.message);
    program_reply_free(&reply);
    return status;
}

/* Returns the file's name without its folder, unless another algorithm has that title. */
static const char *choose_title(const char *path)
{
    const char *const name = strrchr(path, '/') + 1;
    for (algorithm a = 0; a < algorithm_count(); a++)
        if (strcmp(algorithm_title(a), name) == 0)
            return path;
    return name;
}

hcst_status algorithm_find_or_add_program(const char *name, algorithm *a, hcst_error *error)
{
    const hcst_status status = algorithm_find(name, a, error);
    if (status == HCST_OK)
        return status;
    struct stat file;
    const bool is_file = stat(name, &file) == 0 && S_ISREG(file.st_mode);
    if (!strchr(name, '/'))
        return is_file ? hcst_fail(error, status,
                                   "no algorithm \"%s\"; to run that file, give ./%s", name, name)
                       : status;
    if (!is_file || access(name, X_OK) != 0)
        return diagnose_start(name, EACCES, error);
    if (algorithm_count() == MOST_ALGORITHMS)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "there is no room for more than %d algorithms; name fewer programs",
                         MOST_ALGORITHMS);
    if (!algorithm_is(algorithm_count() - 1, ALGORITHM_PROGRAM))
        check_alloc(atexit(end_all_programs) == 0);
    program *const p = NEW(program, 1);
    const char *const path = must(strdup(name));
    p->row = (algorithm_row){.name = path,
                             .title = choose_title(path),
                             .summary = "an outside program, whose answer is checked",
                             .flags = ALGORITHM_PROGRAM | ALGORITHM_GREEDY | ALGORITHM_STEPWISE,
                             .run = run_program,
                             .data = p};
    *a = algorithm_add(&p->row);
    return HCST_OK;
}
