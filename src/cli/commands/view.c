/* hopviz [FILE] opens the interactive view. With no terminal, it prints the trace instead. */
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "algorithms/take/taken_run.h"
#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/options/replay_options.h"
#include "cli/report.h"
#include "io/examples.h"
#include "tui/commands/dispatch.h"
#include "tui/decisions/decisions.h"
#include "tui/editing.h"
#include "tui/event_loop.h"
#include "tui/recovery.h"
#include "util/alloc.h"

static bool wants_ascii(const arguments *args)
{
    return argument_flag(args, "ascii") || locale_is_ascii();
}

static bool reads_stdin(const arguments *args)
{
    const char *const files[] = {args->operand_count > 0 ? args->operands[0] : NULL,
                                 argument_text(args, "replay"), argument_text(args, "script")};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        if (files[i] && strcmp(files[i], "-") == 0)
            return true;
    return false;
}

/* Returns the stream to read keys from, or NULL if there is no terminal. */
static FILE *open_keyboard(const arguments *args)
{
    const char *const terminal = getenv("TERM");
    if (!isatty(STDOUT_FILENO) || !terminal || strcmp(terminal, "dumb") == 0)
        return NULL;
    return reads_stdin(args) ? fopen("/dev/tty", "r") : isatty(STDIN_FILENO) ? stdin : NULL;
}

static int list_examples(void)
{
    puts("Give hopviz a file, or one of these built-in examples; --help says more.");
    for (size_t i = 0; i < example_count; i++)
        printf("  %s\n", examples[i].name);
    return EXIT_DONE;
}

/* Gives the session the takes of --take. Returns false, having said why, if one is illegal. */
static bool apply_takes(session *s, const run_options *options)
{
    const algorithm_row *const row = algorithm_at(s->runs.algorithm);
    if (options->takes.count == 0)
        return true;
    if (!s->runs.problem || row->flags & ALGORITHM_PROGRAM) {
        notice("--take needs %s",
               s->runs.problem ? "a built-in heuristic, since a program makes all its own decisions"
                               : "a graph with terminals");
        return false;
    }
    /* improve and optimal apply the takes to the NRBI run that they start from. */
    outcome result = {0};
    hcst_error error;
    const bool legal = taken_run(row->heuristic ? row->heuristic : &nrbi_heuristic, s->runs.problem,
                                 options, &result, &error) == HCST_OK;
    outcome_free(&result);
    if (legal)
        takes_replace(s, options->takes, take_step(options->takes.items[0]));
    else
        notice("%s", error.message);
    return legal;
}

static void open_file(session *s, const arguments *args)
{
    const char *const path = args->operands[0];
    hcst_trace *replay = NULL;
    hcst_instance *const instance = argument_flag(args, "replay")
                                        ? replay_read_trace(args, &replay)
                                        : input_for_view(args, &s->status.notices);
    editing_open(s, replay ? must(hcst_instance_copy(instance)) : instance,
                 access(path, F_OK) == 0 && strcmp(path, "-") != 0 ? path : NULL);
    s->document.overrides = input_overrides(args);
    if (replay)
        session_replay(s, argument_text(args, "replay"), instance, replay);
    recovery_mention(s);
}

/* Runs the command that an option stands for. Returns false, having said why, if it fails. */
static bool apply(session *s, const char *option, const char *name, const char *value)
{
    text word = {0};
    prompt_quote_word(&word, value);
    command_runf(s, "%s %s", name, text_string(&word));
    text_free(&word);
    if (s->status.failed)
        notice("--%s: %s", option, text_string(&s->status.message));
    return !s->status.failed;
}

/* Runs the view's command that has the same name as `option`. The argument is the option's value if
 * it was given, or else the environment variable's value, or else `usual`. */
static bool apply_setting(session *s, const arguments *args, const char *option,
                          const char *variable, const char *usual)
{
    const char *const given = argument_text(args, option), *const set = getenv(variable);
    if (given || !set || !*set)
        return apply(s, option, option, given ? given : usual);
    command_runf(s, "%s %s", option, set);
    if (s->status.failed)
        notice("%s: %s", variable, text_string(&s->status.message));
    return !s->status.failed;
}

static bool apply_options(session *s, const arguments *args)
{
    const char *const step = argument_text(args, "step");
    const char *const drawing = argument_text(args, "layout");
    const char *const rival = argument_text(args, "versus");
    const char *const script = argument_text(args, "script");
    hcst_error error;
    if (!apply_setting(s, args, "graphics", "HOPVIZ_GRAPHICS", "auto") ||
        !apply_setting(s, args, "motion", "HOPVIZ_MOTION", "on"))
        return false;
    if (argument_flag(args, "ascii"))
        s->graph.graphics = GRAPHICS_TEXT;
    if (drawing && !apply(s, "layout", "view", drawing))
        return false;
    if (argument_flag(args, "blame") && !apply(s, "blame", "blame", "on"))
        return false;
    if (rival && !apply(s, "versus", "versus", rival))
        return false;
    const int64_t phase = argument_integer(args, "phase", 1, 2, 0);
    s->quiz.has_seed = argument_flag(args, "seed");
    s->quiz.seed = s->runs.options.seed;
    if (phase ? !apply(s, "phase", "quiz", phase == 2 ? "2" : "1")
              : argument_flag(args, "quiz") && !apply(s, "quiz", "quiz", "on"))
        return false;
    if (!step && (rival || algorithm_is(s->runs.algorithm, ALGORITHM_SLOW)))
        shown_seek(&s->shown, RESULT_STEP);
    if (step && !apply(s, "step", "goto", step))
        return false;
    if (script && script_load(&s->script, script, &s->status.notices, &error) != HCST_OK)
        return report_error(script, &error) == EXIT_DONE;
    return true;
}

static int run_session(const arguments *args, FILE *keyboard)
{
    const run_options options = run_options_read(args);
    const hcst_notices report = notices_about(NULL);
    if (argument_flag(args, "versus"))
        algorithm_option_named(argument_text(args, "versus"));
    session s;
    session_init(&s, &options, algorithm_option_one(args), wants_ascii(args));
    if (args->operand_count > 0)
        open_file(&s, args);
    int signal_number = 0;
    bool fine = apply_takes(&s, &options) && apply_options(&s, args);
    if (fine && !keyboard) {
        fine = event_loop_run_unattended(&s, &report);
    } else if (fine && !event_loop_run(&s, keyboard, &report, &signal_number)) {
        notice("cannot use this terminal; set TERM to one such as xterm");
        fine = false;
    }
    if (s.command_line.length > 0)
        puts(text_string(&s.command_line));
    session_free(&s);
    if (signal_number)
        raise(signal_number);
    return fine ? EXIT_DONE : EXIT_TROUBLE;
}

static int run(const arguments *args)
{
    if (argument_flag(args, "replay") && args->operand_count == 0)
        die("--replay needs the graph too, as in: hopviz FILE --replay TRACE");
    FILE *const keyboard = open_keyboard(args);
    if (!keyboard && !argument_flag(args, "script"))
        return args->operand_count > 0 ? trace_subcommand.run(args) : list_examples();
    const int status = run_session(args, keyboard);
    if (keyboard && keyboard != stdin)
        fclose(keyboard);
    return status;
}

static const option_spec options[] = {
    {"step", 0, "N", "open at this step, or at the last", "last"},
    {"layout", 0, "NAME", "how to draw the graph; the default is auto",
     "auto network rings layers tree outline"},
    {"versus", 0, "NAME", "show another algorithm side by side", ALGORITHM_NAMES},
    {"quiz", 0, NULL, "predict each decision; with no FILE, on a fresh exercise", NULL},
    {"phase", 0, "N", "start the quiz at Phase 1 or 2", "1 2"},
    {"blame", 0, NULL, "mark the steps that lost the optimum", NULL},
    {"script", 0, "FILE", "run the view's commands from a file", NULL},
    {"graphics", 0, "MODE", "draw the graph in pixels or in text", "auto kitty sixel text"},
    {"motion", 0, "on|off", "move a graph in pixels from step to step", "on off"},
    {"ascii", 0, NULL, "draw in ASCII", NULL},
    {0},
};

const subcommand view_subcommand = {
    .name = "view",
    .operands = "[FILE]",
    .summary = "Step through a run. The word view may be left out.",
    .example = "hopviz figure3 --step 12",
    .groups = {options, algorithm_options, replay_options, instance_options},
    .run = run,
};
