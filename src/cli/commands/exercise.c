/* `hopviz exercise` sets homework: a different small graph for each student, and a key. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/options/algorithm_options.h"
#include "cli/options/output_check.h"
#include "cli/report.h"
#include "io/save.h"
#include "render/lesson/homework.h"
#include "util/output.h"

#define MOST_EXERCISES 999

/* Returns the format that the ending of a sheet's or a key's name selects. */
static homework_format format_of(const char *path, const char *advice)
{
    if (strcasecmp(path_ending(path), "tex") == 0)
        return HOMEWORK_LATEX;
    if (strcasecmp(path_ending(path), "pdf") != 0 && strcmp(path, "-") != 0)
        die("%s: the ending names no format; use .pdf or .tex%s", path, advice);
    return HOMEWORK_PDF;
}

static bool names_folder(const char *path)
{
    return path_is_folder(path) || (!*path_ending(path) && strcmp(path, "-") != 0);
}

static exercise_request read_request(const arguments *args)
{
    const algorithm chosen = algorithm_option_one(args);
    if (!algorithm_is(chosen, ALGORITHM_QUIZZABLE)) {
        notice("%s cannot be worked by hand; give -a a heuristic, such as nrbi",
               algorithm_name(chosen));
        exit(EXIT_NO);
    }
    return (exercise_request){
        algorithm_at(chosen)->heuristic,
        (hcst_vertex)argument_integer(args, "vertices", 1, INT32_MAX, EXERCISE_USUAL_VERTICES),
        (uint64_t)argument_integer(args, "seed", 0, INT64_MAX, 0)};
}

/* Saves the key, unless `key` is another name for the sheet's file. If that file is new, this can
 * be detected only now that the sheet has been written. */
static hcst_status save_key(const exercise_set *set, const char *key, homework_format format,
                            const char *sheet, hcst_error *error)
{
    if (same_file(key, sheet))
        return hcst_fail(error, HCST_BAD_INPUT, "that is the sheet; give the key another name");
    return homework_save_pages(set, key, format, true, error);
}

static int run(const arguments *args)
{
    const char *const out = argument_required(args, "output"), *const key =
                                                                   argument_text(args, "key");
    const bool to_folder = names_folder(out);
    const homework_format format = to_folder ? HOMEWORK_PDF : format_of(out, ", or name a folder");
    const homework_format key_format = key ? format_of(key, "") : HOMEWORK_PDF;
    const int32_t count = (int32_t)argument_integer(args, "count", 1, MOST_EXERCISES, 1);
    const exercise_request request = read_request(args);
    if (key && (strcmp(key, out) == 0 || same_file(key, out)))
        die("%s: that is the sheet; give the key another name", key);
    if (!to_folder) {
        /* These checks are skipped for a folder, which may not exist yet and may be meant to hold
         * the key. */
        output_check(args, 0, out);
        output_check(args, 0, key);
    }

    exercise_set set;
    hcst_error error;
    const hcst_notices notices = notices_about(out);
    int status = EXIT_DONE;
    if (exercise_set_make(&set, request, count, &error) != HCST_OK)
        status = report_error(NULL, &error);
    else if ((to_folder ? homework_save_graphs(&set, out, &notices, &error)
                        : homework_save_pages(&set, out, format, false, &error)) != HCST_OK)
        status = report_error(out, &error);
    else if (key && save_key(&set, key, key_format, out, &error) != HCST_OK)
        status = report_error(key, &error);
    exercise_set_free(&set);
    return status;
}

#define HEURISTIC_NAMES HEURISTICS(ALGORITHM_WORD)

static const option_spec options[] = {
    {"output", 'o', "OUT", "the sheet, as .pdf or .tex, or a folder for DOT files", NULL},
    {"key", 0, "FILE", "the worked answers, as .pdf or .tex", NULL},
    {"algorithm", 'a', "NAME", HEURISTIC_NAMES "(nrbi)", HEURISTIC_NAMES},
    {"vertices", 0, "N", "in each graph, with the root (8)", NULL},
    {"count", 0, "N", "how many exercises, each on a different graph (1)", NULL},
    {"seed", 0, "N", "another seed gives other graphs (0)", NULL},
    {0},
};

const subcommand exercise_subcommand = {
    .name = "exercise",
    .operands = "",
    .summary = "Set homework on a different graph for each student.",
    .example = "hopviz exercise --count 30 -o sheet.pdf --key key.pdf",
    .groups = {options},
    .run = run,
};
