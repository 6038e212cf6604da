/* Writes the command line that opens the view again on the same run, at the same step. */
#include <inttypes.h>
#include <string.h>

#include "io/examples.h"
#include "io/load.h"
#include "tui/commands/handlers.h"
#include "util/shell_word.h"

/* Returns the file or the built-in example that the graph may be read from again, or NULL. */
static const char *source_of(const document *d)
{
    if (d->path)
        return d->watch.path; /* This is NULL for a pipe. */
    for (size_t i = 0; i < example_count; i++)
        if (strcmp(examples[i].name, d->instance->name) == 0)
            return examples[i].name;
    return NULL;
}

static bool gives_problem(const char *source, const instance_overrides *overrides,
                          const hcst_instance *problem)
{
    hcst_instance *instance = NULL;
    hcst_error error;
    const bool same =
        load_with_overrides(source, overrides, &instance, NULL, &error) == HCST_OK &&
        hcst_instance_settle(instance, overrides->drop_unreachable, NULL, NULL) == HCST_OK &&
        patch_same_problem(instance, problem);
    hcst_instance_free(instance);
    return same;
}

/* Adds an option and its value, unless that is NULL. */
static void add_option(text *line, const char *name, const char *value)
{
    if (value) {
        shell_add_word(line, name);
        shell_add_word(line, value);
    }
}

static void add_overrides(text *line, const instance_overrides *overrides)
{
    static const char *const headers[] = {
        [HEADER_UNSTATED] = "", [HEADER_PRESENT] = " --header", [HEADER_ABSENT] = " --no-header"};
    add_option(line, "--input-format", overrides->reading.format);
    add_option(line, "--cost", overrides->reading.cost);
    text_add(line, headers[overrides->reading.header]);
    add_option(line, "--root", overrides->root);
    add_option(line, "--terminals", overrides->terminals);
    add_option(line, "-H", overrides->hops);
    text_add(line, overrides->drop_unreachable ? " --drop-unreachable" : "");
}

/* Adds the file's name, and the options that turn that file into `problem`. Returns false if no
 * options can do so, as after an edit to the graph. */
static bool add_problem(text *line, const document *d, const hcst_instance *problem)
{
    const char *const source = source_of(d);
    if (!source)
        return false;
    text file = {0}, hops = {0};
    /* A bare word could be taken for an option or a subcommand. */
    const bool misleads = d->path && (*source == '-' || !strpbrk(source, "./"));
    text_addf(&file, "%s%s", misleads ? "./" : "", source);
    text_addf(&hops, problem->hops == HCST_NO_LIMIT ? "none" : "%d", problem->hops);
    instance_overrides tries[] = {d->overrides, d->overrides, d->overrides};
    tries[1].hops = tries[2].hops = text_string(&hops);
    tries[2].root = problem->graph->names[problem->root];
    bool found = false;
    for (size_t i = 0; i < sizeof tries / sizeof *tries && !found; i++) {
        found = gives_problem(source, &tries[i], problem);
        if (found) {
            shell_add_word(line, text_string(&file));
            add_overrides(line, &tries[i]);
        }
    }
    text_free(&file);
    text_free(&hops);
    return found;
}

static void add_run(text *line, const run_set *runs)
{
    const run_options *const options = &runs->options;
    if (runs->replay)
        add_option(line, "--replay", runs->replay_path);
    else
        add_option(line, "-a", algorithm_name(runs->algorithm));
    add_option(line, "--reading", options->reading == HCST_READING_TABLES ? "tables" : NULL);
    if (options->seed > 0)
        text_addf(line, " --seed %" PRIu64, options->seed);
    if (options->effort > 0)
        text_addf(line, " --effort %" PRIu64, options->effort);
    if (options->time_limit > 0)
        text_addf(line, " --time-limit %g", options->time_limit);
    if (options->kill_after > 0)
        text_addf(line, " --kill-after %g", options->kill_after);
    for (size_t i = 0; runs_show_takes(runs) && i < runs->takes.list.count; i++)
        add_option(line, "--take", runs->takes.list.items[i]);
    add_option(line, "--versus", runs->versus ? algorithm_name(runs->rival) : NULL);
}

void do_command(session *s)
{
    text line = {0};
    text_add(&line, "hopviz");
    if (!s->runs.problem) {
        status_error_about(&s->status, NULL, &s->runs.obstacle);
    } else if (!add_problem(&line, &s->document, s->runs.problem)) {
        status_error(&s->status, "No file has the graph as it is now; :w FILE saves it first.");
    } else {
        add_run(&line, &s->runs);
        text_addf(&line, s->shown.step == RESULT_STEP ? " --step last" : " --step %d",
                  s->shown.step);
        status_info(&s->status, "%s", text_string(&line));
        text_clear(&s->command_line);
        text_add(&s->command_line, text_string(&line));
    }
    text_free(&line);
}
