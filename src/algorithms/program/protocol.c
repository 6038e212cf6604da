/* Carries out one exchange with an outside program. It finds where the answer ends as the output
 * arrives, and says what went wrong if there is no answer. */
#include "algorithms/program/protocol.h"

#include <errno.h>
#include <jansson.h>
#include <string.h>
#include <strings.h>

#include "algorithms/program/diagnosis.h"
#include "check/replay.h"
#include "io/json/instance.h"
#include "util/alloc.h"
#include "util/clock.h"

#define POLL_MILLISECONDS 20 /* how soon a cancelled run stops */
#define FLUSH_SECONDS 1.0    /* how long a program that is out of time gets to flush its output */
#define KEPT_ERROR_BYTES ((size_t)1 << 16)
#define MOST_QUOTED 60

/* An answer may have ANSWER_BYTES, plus ANSWER_BYTES_PER_BYTE for each byte of the instance. */
#define ANSWER_BYTES ((size_t)8 << 20)
#define ANSWER_BYTES_PER_BYTE 100

#define MOST_TREES 3 /* MM builds three trees, and no other heuristic builds more. */

#define SPACES " \t\r\n"
#define ONLY_THE_ANSWER "print only the answer on standard output, and all else on standard error"
#define END_WITH_RESULT "end each trace with {\"kind\":\"result\"}"

typedef struct {
    program_process *process;
    const run_options *options;
    const char *unsent; /* the rest of the instance's line */
    size_t most_bytes;
    size_t scanned;     /* The output up to here holds only whole values and comments. */
    size_t value_count; /* the JSON values before `scanned` */
    bool follows_paper; /* The header names one of the paper's heuristics. */
    int64_t vertex_count;
    int64_t path_count, skip_count; /* the add steps with an edge, and those with none */
    text errors;
} exchange;

const char *reply_kind_name(reply_kind kind)
{
    static const char *const names[] = {
        [REPLY_ANSWER] = "answer",       [REPLY_NOT_STARTED] = "not-started",
        [REPLY_CRASH] = "crash",         [REPLY_TIMEOUT] = "timeout",
        [REPLY_UNFLUSHED] = "unflushed", [REPLY_ENDLESS] = "endless",
        [REPLY_GARBLED] = "garbled",     [REPLY_CANCELLED] = "cancelled",
    };
    return names[kind];
}

void program_reply_free(program_reply *reply)
{
    external_trace_free(&reply->answer);
    free(reply->standard_error);
    reply->standard_error = NULL;
}

static bool is_step(const json_t *value, hcst_step_kind kind)
{
    const char *const word = json_string_value(json_object_get(value, "kind"));
    return word && strcasecmp(word, hcst_step_name(kind)) == 0;
}

/* An answer ends with a result step. A first value that is a tree, or a whole trace in one list, is
 * a complete answer by itself. */
static bool ends_answer(const json_t *value, bool first)
{
    return is_step(value, HCST_STEP_RESULT) ||
           (first && (json_is_array(value) || json_is_array(json_object_get(value, "edges"))));
}

/* Tests whether the program has added more paths than its heuristic can. It is then surely wrong,
 * and probably in an endless loop. Its trace is cut short there, so that the user learns which step
 * went wrong, and not just that time ran out. A heuristic may skip each vertex at each level. */
static bool is_overlong(const exchange *x)
{
    const int64_t most = MOST_TREES * x->vertex_count;
    return x->follows_paper && (x->path_count > most || x->skip_count > most * x->vertex_count);
}

static void count_value(exchange *x, const json_t *value)
{
    if (x->value_count++ == 0)
        x->follows_paper = replay_rules_for(json_string_value(json_object_get(value, "algorithm")));
    if (is_step(value, HCST_STEP_ADD))
        ++*(json_array_size(json_object_get(value, "path")) > 1 ? &x->path_count : &x->skip_count);
}

typedef enum { SCAN_INCOMPLETE, SCAN_COMPLETE, SCAN_GARBLED } scan_result;

/* Moves `scanned` over the values that have arrived. It leaves an unfinished line for later, unless
 * the line ends with } or the program has ended. */
static scan_result scan(exchange *x)
{
    const char *const output = text_string(&x->process->output);
    size_t end = x->process->output.length;
    if (!x->process->child.ended && end > 0 && output[end - 1] != '}')
        while (end > x->scanned && output[end - 1] != '\n')
            end--;
    while ((x->scanned += strspn(output + x->scanned, SPACES)) < end) {
        const char *const at = output + x->scanned;
        if (*at == '#') {
            const char *const newline = memchr(at, '\n', end - x->scanned);
            if (!newline)
                break;
            x->scanned += (size_t)(newline - at);
            continue;
        }
        if (*at != '{' && (*at != '[' || x->value_count > 0))
            return SCAN_GARBLED;
        json_error_t problem;
        json_t *const value = json_loadb(
            at, end - x->scanned, JSON_DISABLE_EOF_CHECK | JSON_DECODE_INT_AS_REAL, &problem);
        if (!value)
            return json_error_code(&problem) == json_error_premature_end_of_input ? SCAN_INCOMPLETE
                                                                                  : SCAN_GARBLED;
        count_value(x, value);
        const bool last = ends_answer(value, x->value_count == 1) || is_overlong(x);
        json_decref(value);
        x->scanned += (size_t)problem.position;
        if (last)
            return SCAN_COMPLETE;
    }
    return SCAN_INCOMPLETE;
}

static void drop_start(text *t, size_t count)
{
    memmove(t->bytes, t->bytes + count, t->length - count + 1);
    t->length -= count;
}

static reply_kind kind_of_ending(program_process *process)
{
    coprocess_exit *const ending = &process->child.exit;
    if (!process->answered && diagnose_is_missing_interpreter(process->path, ending->status))
        ending->start_error = ENOENT;
    return ending->start_error ? REPLY_NOT_STARTED : REPLY_CRASH;
}

/* Sends the instance and reads the output until the kind of reply is known. Each wait counts for at
 * most a second of the time allowed, so that suspending this process with Ctrl-Z does not make the
 * program time out. */
static reply_kind await_reply(exchange *x, double seconds)
{
    program_process *const process = x->process;
    for (double before = clock_seconds(); seconds > 0;) {
        const size_t known = process->output.length;
        coprocess_exchange(&process->child, &x->unsent, &process->output, &x->errors,
                           POLL_MILLISECONDS);
        if (x->errors.length > 2 * KEPT_ERROR_BYTES)
            drop_start(&x->errors, x->errors.length - KEPT_ERROR_BYTES);
        const bool has_news = process->output.length > known || process->child.ended;
        const scan_result found = has_news ? scan(x) : SCAN_INCOMPLETE;
        if (found != SCAN_INCOMPLETE)
            return found == SCAN_COMPLETE ? REPLY_ANSWER : REPLY_GARBLED;
        if (process->child.ended)
            return kind_of_ending(process);
        if (process->output.length > x->most_bytes)
            return REPLY_ENDLESS;
        if (run_is_cancelled(x->options))
            return REPLY_CANCELLED;
        const double now = clock_seconds();
        seconds -= MIN(now - before, 1);
        before = now;
    }
    return REPLY_TIMEOUT;
}

/* Fails with a message that quotes the output from `at` to the end of that line. */
static void refuse_output(const exchange *x, size_t at, const char *what, hcst_error *error)
{
    const char *const line = text_string(&x->process->output) + at;
    const size_t length = strcspn(line, "\r\n");
    hcst_fail(error, HCST_BAD_INPUT, "%s printed `%.*s%s`%s; %s", x->process->path,
              (int)MIN(length, MOST_QUOTED), line, length > MOST_QUOTED ? "..." : "", what,
              *line == '{' && line[1] == '\'' ? "JSON needs double quotes, as json.dumps writes"
                                              : ONLY_THE_ANSWER);
}

static void explain_timeout(const exchange *x, double seconds, hcst_error *error)
{
    const char *const path = x->process->path;
    if (x->value_count > 0)
        hcst_fail(error, HCST_IO_ERROR,
                  "%s did not finish its answer in %g s, and was killed; " END_WITH_RESULT
                  ", look for an endless loop, or raise --kill-after",
                  path, seconds);
    else
        hcst_fail(error, HCST_IO_ERROR,
                  "%s gave no answer in %g s, and was killed; look for an endless loop, or raise "
                  "--kill-after",
                  path, seconds);
}

static void explain(const exchange *x, reply_kind kind, double seconds, hcst_error *error)
{
    const char *const path = x->process->path;
    const coprocess_exit ending = x->process->child.exit;
    switch (kind) {
    case REPLY_ANSWER:
        break;
    case REPLY_NOT_STARTED:
        diagnose_start(path, ending.start_error, error);
        break;
    case REPLY_CRASH:
        if (ending.status != 0)
            diagnose_crash(path, ending.status, text_string(&x->errors), error);
        else if (x->value_count > 0)
            hcst_fail(error, HCST_BAD_INPUT,
                      "%s ended before its answer was complete; " END_WITH_RESULT, path);
        else
            hcst_fail(error, HCST_BAD_INPUT,
                      "%s ended with no answer; have it read a line of JSON, and print a trace or "
                      "a tree on standard output",
                      path);
        break;
    case REPLY_TIMEOUT:
        explain_timeout(x, seconds, error);
        break;
    case REPLY_UNFLUSHED:
        hcst_fail(error, HCST_IO_ERROR,
                  "%s answered only when its input was closed, after %g s; flush its output after "
                  "each answer, as with print(..., flush=True) or fflush(stdout), and read one "
                  "line, not the whole input",
                  path, seconds);
        break;
    case REPLY_ENDLESS:
        hcst_fail(error, HCST_BAD_INPUT,
                  "%s printed over %zu MB without finishing its answer, and was killed; look for "
                  "an endless loop",
                  path, x->most_bytes >> 20);
        break;
    case REPLY_GARBLED:
        refuse_output(x, x->scanned, ", which is not a JSON object", error);
        break;
    case REPLY_CANCELLED:
        hcst_fail(error, HCST_INFEASIBLE, "%s was interrupted before it answered", path);
        break;
    }
}

/* Parses the answer, and takes it out of the output. */
static void take_answer(exchange *x, const hcst_graph *graph, program_reply *reply)
{
    char *const answer = must(strndup(x->process->output.bytes, x->scanned));
    drop_start(&x->process->output, x->scanned);
    hcst_error problem;
    if (external_trace_parse(answer, graph, &reply->answer, NULL, &problem) != HCST_OK) {
        reply->kind = REPLY_GARBLED;
        hcst_fail(&reply->error, HCST_BAD_INPUT, "%s, at line %ld of its answer: %s",
                  x->process->path, MAX(problem.line, 1), problem.message);
    }
    /* Only the user may override a heuristic's decision, so a program cannot mark a step "taken" to
     * escape the rules. */
    for (size_t i = 0; i < reply->answer.step_count; i++)
        reply->answer.steps[i].taken = false;
    free(answer);
    x->process->answered = reply->kind == REPLY_ANSWER && !is_overlong(x);
}

bool protocol_ask(program_process *process, const hcst_instance *instance,
                  const run_options *options, program_reply *reply)
{
    text line = {0};
    instance_json_add(&line, instance);
    exchange x = {.process = process,
                  .options = options,
                  .unsent = line.bytes,
                  .vertex_count = instance->graph->vertex_count,
                  .most_bytes = ANSWER_BYTES + ANSWER_BYTES_PER_BYTE * line.length};
    /* Blank lines that followed the last answer must not count among the lines of this one. */
    size_t blank = strspn(text_string(&process->output), SPACES);
    if (blank > 0)
        drop_start(&process->output, blank);
    const bool had_more = process->output.length > 0 && scan(&x) != SCAN_INCOMPLETE;
    const double seconds = run_kill_after(options);
    reply_kind kind = had_more ? REPLY_GARBLED : await_reply(&x, seconds);
    if (kind == REPLY_TIMEOUT && !*x.unsent) {
        coprocess_close_input(&process->child);
        if (await_reply(&x, MIN(seconds, FLUSH_SECONDS)) == REPLY_ANSWER)
            kind = REPLY_UNFLUSHED;
    }
    /* If the program has read none of this instance, then its output or its exit belongs to the
     * previous instance. */
    const size_t sent = (size_t)(x.unsent - line.bytes);
    const bool unread = process->answered && coprocess_unread_bytes(&process->child) >= sent;
    const bool retired = kind == REPLY_CRASH && process->answered && x.value_count == 0 &&
                         (unread || process->child.exit.status == 0);
    *reply = (program_reply){.kind = kind};
    process->answered = false;
    if (unread && (kind == REPLY_ANSWER || kind == REPLY_GARBLED)) {
        reply->kind = REPLY_GARBLED;
        blank = strspn(text_string(&process->output), SPACES);
        refuse_output(&x, blank, " after the end of an answer", &reply->error);
    } else if (kind == REPLY_ANSWER) {
        take_answer(&x, instance->graph, reply);
    } else {
        explain(&x, kind, seconds, &reply->error);
    }
    if (!retired && x.errors.length > 0)
        reply->standard_error = text_take(&x.errors);
    text_free(&x.errors);
    text_free(&line);
    return !retired;
}
