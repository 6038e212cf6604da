/* The commands that save pictures. :export takes every option of `hopviz render`, from the same
 * tables, and what is on show fills in whatever the options leave out. */
#include <string.h>
#include <unistd.h>

#include "io/load.h"
#include "render/export_options.h"
#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "tui/recovery.h"
#include "util/alloc.h"
#include "util/output.h"

/* The view waits for an export, so a search gets this many seconds unless --time-limit is given. */
#define USUAL_TIME_LIMIT 10

/* The runs that an export makes for itself when its options ask for runs other than those on
 * show. */
typedef struct {
    hcst_instance *instance;
    outcome results[MOST_ALGORITHMS];
    size_t count;
} export_runs;

static void export_traces(session *s, const hcst_trace *const *traces, size_t count,
                          export_request request)
{
    graph_view_update(&s->graph, &s->shown);
    if (!request.layout && !request.engine)
        request.layout = graph_view_layout(&s->graph)->name;
    editing_await_layout(s, LAYOUT_PATIENCE_TO_SAVE);
    const bool same_graph =
        traces[0]->instance->graph == s->shown.main.state.trace->instance->graph;
    request.positions = same_graph && !request.engine ? session_instance(s)->positions : NULL;
    request.positions_are_computed = same_graph && s->graph.positions_are_computed;
    request.quiz = session_hides_later_steps(s);
    request.input = s->document.path;
    request.replay = request.replay ? request.replay : s->runs.replay_path;
    if (status_check(
            &s->status, request.path,
            export_pictures(traces, count, &request, &s->status.notices, &s->status.error)))
        status_info(&s->status, "Saved %s.%s", request.path,
                    document_is_dirty(&s->document) ? " That is a picture; :w saves the graph."
                                                    : "");
}

static void export_shown(session *s, export_request request)
{
    const bool one_picture = !request.steps && !request.storyboard && !export_holds_run(&request);
    const bool both =
        one_picture && !request.blame && s->shown.other.run && s->shown.step == RESULT_STEP;
    char step[16];
    snprintf(step, sizeof step, "%d", s->shown.main.state.step);
    if (one_picture && !both)
        request.steps = step;
    request.known_blame = both ? NULL : s->shown.blame;
    request.blame |= request.known_blame != NULL;
    export_traces(s, (const hcst_trace *[]){s->shown.main.state.trace, s->shown.other.state.trace},
                  both ? 2 : 1, request);
}

void do_save(session *s)
{
    text stem = {0};
    file_name_add_stem(&stem, session_instance(s)->name);
    text_add(&stem, "-");
    file_name_add_stem(&stem, shown_trace(&s->shown)->algorithm);
    text_addf(&stem, "-step%d", s->shown.main.state.step);
    char *const path = file_name_unused(text_string(&stem), ".svg");
    export_shown(s, (export_request){.path = path});
    free(path);
    text_free(&stem);
}

static bool has_any(const given_options *given, const option_spec *group)
{
    while (group->name && !option_flag(given, group->name))
        group++;
    return group->name != NULL;
}

/* A time limit alone is no reason to run again: it may be meant for blame. */
static bool asks_for_other_runs(const given_options *given)
{
    static const char *const names[] = {"algorithm", "reading", "take", "seed", "effort", "replay"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (option_flag(given, names[i]))
            return true;
    return has_any(given, instance_options);
}

/* Makes the instance to export. It copies the graph as it has been edited, unless the options say
 * how to read its file, in which case it reads the file again. */
static hcst_status make_instance(session *s, const given_options *given, hcst_instance **instance)
{
    hcst_error *const error = &s->status.error;
    instance_overrides overrides;
    hcst_status status = overrides_read(given, &overrides, error);
    if (status != HCST_OK)
        return status;
    if (!has_any(given, READING_OPTIONS)) {
        *instance = must(hcst_instance_copy(session_instance(s)));
        status = overrides_apply(&overrides, *instance, error);
    } else if (s->document.path) {
        status =
            load_with_overrides(s->document.path, &overrides, instance, &s->status.notices, error);
    } else {
        return hcst_fail(error, HCST_BAD_INPUT,
                         "this graph did not come from a file, so it cannot be read another way");
    }
    if (status != HCST_OK)
        return status;
    return hcst_instance_settle(*instance, overrides.drop_unreachable, &s->status.notices, error);
}

/* Makes the runs to export. -a cannot add a new program here, since the command may come from a
 * script. It can name a program that the user has already named. */
static hcst_status make_runs(session *s, const given_options *given, run_options options,
                             export_runs *runs)
{
    hcst_error *const error = &s->status.error;
    const char *const replay = option_text(given, "replay");
    const char *const names = option_text(given, "algorithm");
    algorithm_list chosen = {{s->runs.algorithm}, 1};
    if (replay && (names || option_flag(given, "take")))
        return hcst_fail(error, HCST_BAD_INPUT,
                         "a replay is not run again; leave out -a and --take");
    hcst_status status =
        names ? algorithm_list_read(names, algorithm_find, &chosen, error) : HCST_OK;
    if (status == HCST_OK)
        status = make_instance(s, given, &runs->instance);
    while (status == HCST_OK && runs->count < chosen.count) {
        outcome *const result = &runs->results[runs->count];
        const algorithm a = chosen.items[runs->count++];
        status = replay
                     ? replay_load(replay, runs->instance, &result->trace, options.notices, error)
                     : algorithm_run(a, runs->instance, &options, result, error);
    }
    return status;
}

static void export_other_runs(session *s, const given_options *given, run_options options,
                              export_request request)
{
    export_runs runs = {0};
    const hcst_trace *traces[MOST_ALGORITHMS] = {0};
    if (request.replay && !call_file(s, request.replay))
        return;
    const bool made = status_check(&s->status, request.replay, make_runs(s, given, options, &runs));
    for (size_t i = 0; i < runs.count; i++)
        traces[i] = runs.results[i].trace;
    if (made && traces[0])
        export_traces(s, traces, runs.count, request);
    for (size_t i = 0; i < runs.count; i++)
        outcome_free(&runs.results[i]);
    hcst_instance_free(runs.instance);
}

static void export_as_asked(session *s, const call *c, const given_options *given, const char *path)
{
    run_options options = {.reading = s->runs.options.reading,
                           .seed = s->runs.options.seed,
                           .effort = s->runs.options.effort,
                           .time_limit = USUAL_TIME_LIMIT,
                           .kill_after = s->runs.options.kill_after,
                           .traced = true,
                           .notices = &s->status.notices};
    if (!call_file(s, path) ||
        !status_check(&s->status, NULL, run_options_update(&options, given, &s->status.error)))
        return;
    export_request request = export_request_read(given, &options);
    request.path = path;
    if (!c->forced && access(path, F_OK) == 0)
        command_confirm(s, c, "That exists. Replace it?");
    else if (asks_for_other_runs(given))
        export_other_runs(s, given, options, request);
    else
        export_shown(s, request);
}

void do_export(session *s, const call *c)
{
    static const option_spec *const groups[MOST_OPTION_GROUPS] = RENDER_OPTION_GROUPS;
    /* The parser reorders the words but does not write in them. */
    char *words[MOST_WORDS + 2] = {"export"};
    memcpy(words + 1, c->words, (size_t)c->count * sizeof *words);
    given_options given;
    if (status_check(
            &s->status, NULL,
            options_parse(&given, groups, "render", c->count + 1, words, &s->status.error))) {
        const char *const named = option_text(&given, "output");
        const int operands = c->count + 1 - given.first_operand;
        if (given.wants_help || operands != (named ? 0 : 1))
            status_error(&s->status, ":export takes one file, and the options of hopviz render.");
        else
            export_as_asked(s, c, &given, named ? named : words[given.first_operand]);
    }
    options_free(&given);
}
