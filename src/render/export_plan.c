#include "render/export_plan.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/save.h"
#include "io/values.h"

#define DEFAULT_DPI 144
#define LEAST_DPI 10
#define MOST_DPI 2400

typedef struct {
    const char *word;
    int meaning;
} choice;

/* Each list ends with {0}, and starts with the default. A format's first word is its ending. */
static const choice formats[] = {{"svg", FORMAT_SVG},   {"pdf", FORMAT_PDF},
                                 {"png", FORMAT_PNG},   {"dot", FORMAT_DOT},
                                 {"gv", FORMAT_DOT},    {"tex", FORMAT_TIKZ},
                                 {"tikz", FORMAT_TIKZ}, {"html", FORMAT_HTML},
                                 {"htm", FORMAT_HTML},  {0}};
/* Endings that promise a file which we cannot write. Any other may be part of a folder's name. */
static const choice foreign_formats[] = {{"gif", 0}, {"mp4", 0},  {"webm", 0}, {"webp", 0},
                                         {"jpg", 0}, {"jpeg", 0}, {"eps", 0},  {"pptx", 0},
                                         {"zip", 0}, {0}};
static const choice layouts[] = {
    {"network", LAYOUT_NETWORK}, {"layers", LAYOUT_LAYERS}, {"tree", LAYOUT_TREE}, {0}};
static const choice theme_names[] = {{"light", 0}, {"dark", 1}, {"print", 2}, {0}};
static const theme *const themes[] = {&light_theme, &dark_theme, &print_theme};

const char *format_ending(format_kind format)
{
    const choice *c = formats;
    while (c->meaning != (int)format)
        c++;
    return c->word;
}

/* HCST_NONE if the word is not there, and the default if it is NULL. */
static int look_up(const choice *choices, const char *word)
{
    for (const choice *c = choices; c->word; c++)
        if (!word || strcasecmp(word, c->word) == 0)
            return c->meaning;
    return HCST_NONE;
}

static hcst_status read_style(export_plan *p, const export_request *request, hcst_error *error)
{
    const int layout = look_up(layouts, request->layout),
              look = look_up(theme_names, request->theme);
    int64_t dpi = DEFAULT_DPI;
    if (layout == HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "no layout is called '%s'; give network, layers or tree", request->layout);
    if (look == HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "no theme is called '%s'; give light, dark or print", request->theme);
    if (request->dpi && !parse_integer(request->dpi, LEAST_DPI, MOST_DPI, &dpi))
        return hcst_fail(error, HCST_BAD_INPUT, "--dpi %s: give a whole number from %d to %d",
                         request->dpi, LEAST_DPI, MOST_DPI);
    if (request->engine && layout == LAYOUT_LAYERS)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "layers are placed by their hops, not by an engine; leave out --engine");
    p->dpi = (double)dpi;
    p->style = (figure_style){(layout_kind)layout, themes[look],        request->engine,
                              request->positions,  request->storyboard, p->steps.trace_count > 1,
                              request->bare};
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

/* "3-9", "3-last" or "3-". */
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

/* Sets `several` if the word asks for a sequence, however short. */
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

static bool is_folder(const char *path)
{
    struct stat found;
    const size_t length = strlen(path);
    return strcmp(path, "-") != 0 && ((length > 0 && path[length - 1] == '/') ||
                                      (stat(path, &found) == 0 && S_ISDIR(found.st_mode)));
}

/* Sets `named` if the path's ending names a format. */
static hcst_status read_format(export_plan *p, const export_request *request, bool *named,
                               hcst_error *error)
{
    const int ending =
        is_folder(request->path) ? HCST_NONE : look_up(formats, path_ending(request->path));
    const int format =
        ending != HCST_NONE && !request->format ? ending : look_up(formats, request->format);
    if (format == HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "no format is called '%s'; give svg, pdf, png, dot, tikz or html",
                         request->format);
    if (ending != HCST_NONE && ending != format)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the ending disagrees with --format %s; change one of them",
                         request->format);
    p->format = (format_kind)format;
    *named = ending != HCST_NONE;
    return HCST_OK;
}

static hcst_status choose_comparison(export_plan *p, const export_request *request,
                                     hcst_error *error)
{
    if (request->storyboard || p->format == FORMAT_HTML)
        return hcst_fail(error, HCST_BAD_INPUT, "a %s follows one algorithm; give -a a single name",
                         request->storyboard ? "storyboard" : "web page");
    if (request->steps && strcasecmp(request->steps, "last") != 0)
        return hcst_fail(
            error, HCST_BAD_INPUT,
            "only results go side by side; leave out --step, or give -a a single name");
    p->product = PRODUCT_COMPARISON;
    p->steps.first = p->steps.last = INT32_MAX;
    return HCST_OK;
}

static hcst_status choose_product(export_plan *p, const export_request *request, hcst_error *error)
{
    if (p->steps.trace_count > 1)
        return choose_comparison(p, request, error);
    if (request->storyboard && p->format == FORMAT_HTML)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "a storyboard is one picture; give an ending such as .svg or .pdf");
    bool several;
    const hcst_status status =
        read_steps(p, request->steps ? request->steps : "last", &several, error);
    p->opening = request->steps ? p->steps.first : 0;
    p->product = p->format == FORMAT_HTML              ? PRODUCT_WEB_PAGE
                 : request->storyboard                 ? PRODUCT_STORYBOARD
                 : several || is_folder(request->path) ? PRODUCT_FRAMES
                                                       : PRODUCT_STEP;
    if (!several && (p->product == PRODUCT_WEB_PAGE || p->product == PRODUCT_STORYBOARD))
        p->steps.first = 0;
    if (!several && p->product == PRODUCT_WEB_PAGE)
        p->steps.last = p->steps.traces[0]->step_count - 1;
    return status;
}

static hcst_status check_folder(const char *path, bool named, hcst_error *error)
{
    if (is_folder(path))
        return HCST_OK;
    if (named || strcmp(path, "-") == 0 || look_up(foreign_formats, path_ending(path)) != HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "several steps do not fit in one picture; name a folder or a .html file, "
                         "or add --storyboard");
    if (access(path, F_OK) == 0)
        return hcst_fail(error, HCST_BAD_INPUT, "that is a file; name a folder for the frames");
    return HCST_OK;
}

static hcst_status check_file(const char *path, bool format_known, hcst_error *error)
{
    const bool piped = strcmp(path, "-") == 0 || strncmp(path, "/dev/", strlen("/dev/")) == 0;
    if (is_folder(path))
        return hcst_fail(error, HCST_BAD_INPUT, "that is a folder; name a file");
    if (!format_known && !piped)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the ending names no format; use .svg, .pdf, .png, .dot, .tex or .html, "
                         "or give --format");
    return HCST_OK;
}

hcst_status export_plan_read(export_plan *p, const hcst_trace *const *traces, size_t trace_count,
                             const export_request *request, hcst_error *error)
{
    *p = (export_plan){.steps = {traces, trace_count, 0, 0}};
    bool named = false;
    if (read_style(p, request, error) != HCST_OK ||
        read_format(p, request, &named, error) != HCST_OK ||
        choose_product(p, request, error) != HCST_OK)
        return HCST_BAD_INPUT;
    return p->product == PRODUCT_FRAMES
               ? check_folder(request->path, named, error)
               : check_file(request->path, named || request->format, error);
}
