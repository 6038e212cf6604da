/* Parses the options of an export, and decides what kind of file or folder to make. */
#include "render/export_plan.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "io/lines.h"
#include "io/save.h"
#include "io/typed_values.h"
#include "render/lesson/slide.h"
#include "util/name_lookup.h"
#include "util/output.h"

#define LEAST_DPI 10
#define MOST_DPI 2400

/* A user who gives one of these endings expects a kind of file that hopviz cannot write, so the
 * name is not accepted for a new folder of frames. */
#define FOREIGN_ENDINGS "mp4 webm webp jpg jpeg eps pptx zip"

static hcst_status read_style(export_plan *p, const export_request *request, hcst_error *error)
{
    size_t method, look;
    int64_t dpi = (int64_t)p->backend->dpi;
    if (name_lookup("layout", layout_name, request->layout, &method, error) != HCST_OK ||
        name_lookup("theme", theme_name, request->theme, &look, error) != HCST_OK)
        return HCST_BAD_INPUT;
    if (request->dpi && !parse_integer(request->dpi, LEAST_DPI, MOST_DPI, &dpi))
        return hcst_fail(error, HCST_BAD_INPUT, "--dpi %s: give a whole number from %d to %d",
                         request->dpi, LEAST_DPI, MOST_DPI);
    if (request->engine && layout_methods[method]->by_hops)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "%s are placed by their hops, not by an engine; leave out --engine",
                         layout_name(method));
    p->selected = request->selected
                      ? hcst_graph_find(p->steps.traces[0]->instance->graph, request->selected)
                      : HCST_NONE;
    if (request->selected && p->selected == HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT, "--incident: no vertex is called '%s'",
                         request->selected);
    p->dpi = (double)dpi;
    p->style = (figure_style){.layout = layout_methods[method],
                              .theme = themes[look],
                              .engine = request->engine,
                              .positions = request->positions,
                              .small = request->storyboard,
                              .compared = p->steps.trace_count > 1,
                              .bare = request->bare,
                              .positions_are_computed = request->positions_are_computed,
                              .quiz = request->quiz,
                              .selects = request->selected != NULL};
    return HCST_OK;
}

static bool parse_step(const char *word, int32_t last, int32_t *step)
{
    int64_t number = last;
    const bool valid = strcasecmp(word, "last") == 0 || parse_integer(word, 0, last, &number);
    *step = (int32_t)number;
    return valid;
}

static bool parse_phase(const hcst_trace *trace, const char *word, step_range *steps)
{
    int64_t phase;
    if (strncasecmp(word, "phase", strlen("phase")) != 0 ||
        !parse_integer(word + strlen("phase"), 1, 9, &phase))
        return false;
    steps->first = INT32_MAX;
    steps->last = HCST_NONE;
    for (int32_t i = 0; i < trace->step_count; i++) {
        if (trace->steps[i].phase == phase) {
            steps->first = MIN(steps->first, i);
            steps->last = i;
        }
    }
    return steps->last != HCST_NONE;
}

/* Parses a range such as "3-9", "3-last" or "3-". */
static bool parse_range(const char *word, int32_t last, step_range *steps)
{
    char start[16] = "";
    const size_t length = strcspn(word, "-");
    if (!word[length] || length >= sizeof start)
        return false;
    memcpy(start, word, length);
    const char *const end = word[length + 1] ? word + length + 1 : "last";
    return parse_step(start, last, &steps->first) && parse_step(end, last, &steps->last) &&
           steps->first <= steps->last;
}

/* Sets `several` if the word asks for a range of steps, even a range of one. */
static hcst_status read_steps(export_plan *p, const char *word, bool *several, hcst_error *error)
{
    const hcst_trace *const trace = p->steps.traces[0];
    const int32_t last = trace->step_count - 1;
    *several = !parse_step(word, last, &p->steps.last);
    p->steps.first = p->steps.last;
    if (!*several || parse_range(strcasecmp(word, "all") == 0 ? "0-" : word, last, &p->steps) ||
        parse_phase(trace, word, &p->steps))
        return HCST_OK;
    if (strncasecmp(word, "phase", strlen("phase")) == 0)
        return hcst_fail(
            error, HCST_BAD_INPUT,
            "--step %s: %s has no such phase; give phase1, all, or some of its steps 0 to %d", word,
            trace->title, last);
    return hcst_fail(error, HCST_BAD_INPUT,
                     "--step %s: %s has steps 0 to %d; give one of them, a range such as 0-%d, "
                     "last, all or phase1",
                     word, trace->title, last, last);
}

static bool is_piped(const char *path)
{
    return strcmp(path, "-") == 0 || strncmp(path, "/dev/", strlen("/dev/")) == 0;
}

/* Chooses the back end. Sets `named` if the path's ending names a format. --format accepts a file
 * ending as well as a back end's name. */
static hcst_status read_format(export_plan *p, const export_request *request, bool *named,
                               hcst_error *error)
{
    const backend *const by_ending =
        path_is_folder(request->path) ? NULL : backend_for_ending(path_ending(request->path));
    *named = by_ending != NULL;
    p->backend = request->format ? backend_for_ending(request->format) : by_ending;
    if (!p->backend) {
        size_t index;
        if (name_lookup("format", backend_name, request->format, &index, error) != HCST_OK)
            return HCST_BAD_INPUT;
        p->backend = backends[index];
    }
    if (by_ending && by_ending != p->backend)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the ending disagrees with --format %s; change one of them",
                         request->format);
    return HCST_OK;
}

bool export_holds_run(const export_request *request)
{
    export_plan p;
    bool named;
    return read_format(&p, request, &named, NULL) == HCST_OK && !p.backend->write;
}

static hcst_status choose_comparison(export_plan *p, const export_request *request,
                                     hcst_error *error)
{
    if (request->storyboard || request->blame || !p->backend->write)
        return hcst_fail(error, HCST_BAD_INPUT, "%s follows one algorithm; give -a a single name",
                         request->storyboard       ? "a storyboard"
                         : request->blame          ? "blame"
                         : p->backend->interactive ? "a web page"
                                                   : "an animation");
    if (request->steps && strcasecmp(request->steps, "last") != 0)
        return hcst_fail(
            error, HCST_BAD_INPUT,
            "only results go side by side; leave out --step, or give -a a single name");
    p->product = PRODUCT_COMPARISON;
    p->steps.first = p->steps.last = INT32_MAX;
    return HCST_OK;
}

/* `named` says that the path's ending names the format. */
static hcst_status choose_product(export_plan *p, const export_request *request, bool named,
                                  hcst_error *error)
{
    const backend *const b = p->backend;
    if (p->steps.trace_count > 1)
        return choose_comparison(p, request, error);
    if (request->storyboard && !b->write)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "a storyboard is one picture; give an ending such as .svg or .pdf");
    bool several;
    const char *const usual = b->write ? "last" : "all";
    const hcst_status status =
        read_steps(p, request->steps ? request->steps : usual, &several, error);
    const bool to_file = !path_is_folder(request->path) && (named || is_piped(request->path));
    p->opening = p->steps.first;
    p->product = request->storyboard                                 ? PRODUCT_STORYBOARD
                 : !b->write || (b->write_run && several && to_file) ? PRODUCT_RUN
                 : several || path_is_folder(request->path)          ? PRODUCT_FRAMES
                                                                     : PRODUCT_STEP;
    if (!several && (b->interactive || request->storyboard))
        p->steps.first = 0;
    if (!several && b->interactive)
        p->steps.last = p->steps.traces[0]->step_count - 1;
    return status;
}

static hcst_status check_folder(const char *path, bool named, hcst_error *error)
{
    if (path_is_folder(path))
        return HCST_OK;
    if (named || strcmp(path, "-") == 0 || is_one_of(path_ending(path), FOREIGN_ENDINGS))
        return hcst_fail(
            error, HCST_BAD_INPUT,
            "several steps do not fit in one picture; name a folder, or a .pdf, .gif or "
            ".html file, or add --storyboard");
    if (access(path, F_OK) == 0)
        return hcst_fail(error, HCST_BAD_INPUT, "that is a file; name a folder for the frames");
    return HCST_OK;
}

static hcst_status check_file(const char *path, bool format_known, hcst_error *error)
{
    if (path_is_folder(path))
        return hcst_fail(error, HCST_BAD_INPUT, "that is a folder; name a file");
    if (format_known || is_piped(path))
        return HCST_OK;
    text endings = {0};
    text_add_list(&endings, backend_ending, ", .", " or .");
    hcst_fail(error, HCST_BAD_INPUT, "the ending names no format; use .%s, or give --format",
              endings.bytes);
    text_free(&endings);
    return HCST_BAD_INPUT;
}

hcst_status export_plan_read(export_plan *p, const hcst_trace *const *traces, size_t trace_count,
                             const export_request *request, hcst_error *error)
{
    *p = (export_plan){.steps = {traces, trace_count, 0, 0}};
    bool named = false;
    if (read_format(p, request, &named, error) != HCST_OK ||
        read_style(p, request, error) != HCST_OK ||
        choose_product(p, request, named, error) != HCST_OK)
        return HCST_BAD_INPUT;
    if (p->product == PRODUCT_RUN && !p->backend->interactive && !request->bare) {
        p->style.slide = true;
        p->style.room = SLIDE_ROOM;
    }
    p->style.upright_only = p->backend->upright_only;
    return p->product == PRODUCT_FRAMES
               ? check_folder(request->path, named, error)
               : check_file(request->path, named || request->format, error);
}
