/* Carries out an export: it draws each page, has the back end write it down, and saves the
 * files. */
#include "render/export.h"

#include <string.h>
#include <unistd.h>

#include "render/export_plan.h"
#include "render/picture/page.h"
#include "render/picture/sheet.h"
#include "util/alloc.h"
#include "util/output.h"

#define FRAME_DIGITS 3 /* the fewest digits in a frame's file name */
#define GIGABYTE 1e9
#define MOST_FRAME_BYTES (2 * GIGABYTE) /* over all the frames of one export */
#define FEWEST_ESTIMATED 30             /* the size of fewer frames than this is not checked */

typedef struct {
    export_plan plan;
    const export_request *request;
    const hcst_notices *notices;
    blame_report blame; /* if the export has had to work it out */
    figure figure;
    display_list page;
    backend_context context;
    text bytes;
} exporter;

/* Has the back end write the page, or the whole run for PRODUCT_RUN, and saves the result at
 * `path`. */
static hcst_status save_page(exporter *x, const char *path, hcst_error *error)
{
    const backend *const b = x->plan.backend;
    text_clear(&x->bytes);
    const hcst_status status = x->plan.product == PRODUCT_RUN
                                   ? b->write_run(&x->figure, x->plan.steps, x->plan.opening,
                                                  &x->context, &x->bytes, error)
                                   : b->write(&x->page, &x->context, &x->bytes, error);
    return status == HCST_OK ? output_save(path, x->bytes.bytes, x->bytes.length, error) : status;
}

/* Replaces `path` with the name of the file for a step's picture, and returns it. */
static const char *path_of_step(const exporter *x, int32_t step, text *path)
{
    text_clear(path);
    text_add(path, x->request->path);
    const int digits = snprintf(NULL, 0, "%d", x->plan.steps.traces[0]->step_count - 1);
    if (x->plan.product == PRODUCT_FRAMES)
        text_addf(path, "/step-%0*d.%s", MAX(digits, FRAME_DIGITS), step,
                  x->plan.backend->endings[0]);
    return text_string(path);
}

static hcst_status spare_input(const exporter *x, const char *input, hcst_error *error)
{
    const step_range steps = x->plan.steps;
    const int32_t count = x->plan.product == PRODUCT_FRAMES ? steps.last - steps.first + 1 : 1;
    bool spared = true;
    text path = {0};
    for (int32_t i = 0; input && i < count && strcmp(x->request->path, "-") != 0; i++)
        spared &= !same_file(strcmp(input, "-") == 0 ? "/dev/stdin" : input,
                             path_of_step(x, steps.first + i, &path));
    text_free(&path);
    return spared ? HCST_OK
                  : hcst_fail(error, HCST_BAD_INPUT,
                              "that would overwrite the input; give another name");
}

static hcst_status save_steps(exporter *x, hcst_error *error)
{
    hcst_state state;
    check_alloc(hcst_state_init(&state, x->plan.steps.traces[0]));
    text path = {0};
    hcst_status status = HCST_OK;
    for (int32_t step = x->plan.steps.first; step <= x->plan.steps.last && status == HCST_OK;
         step++) {
        hcst_state_seek(&state, step);
        status = backend_begin_step(&x->context, x->plan.steps, step, error);
        if (status != HCST_OK)
            break;
        page_of_step(&x->figure, &state, &x->page);
        status = save_page(x, path_of_step(x, step, &path), error);
    }
    text_free(&path);
    hcst_state_free(&state);
    return status;
}

/* Refuses to write frames that would fill too much of a disk. It estimates their size from two of
 * them, a quarter and three quarters of the way through. */
static hcst_status check_size(exporter *x, hcst_error *error)
{
    const step_range steps = x->plan.steps;
    const int32_t count = steps.last - steps.first + 1;
    if (count < FEWEST_ESTIMATED)
        return HCST_OK;
    hcst_state state;
    check_alloc(hcst_state_init(&state, steps.traces[0]));
    hcst_status status = HCST_OK;
    double each = 0;
    for (int quarter = 1; quarter < 4 && status == HCST_OK; quarter += 2) {
        hcst_state_seek(&state, steps.first + count / 4 * quarter);
        page_of_step(&x->figure, &state, &x->page);
        text_clear(&x->bytes);
        status = x->plan.backend->write(&x->page, &x->context, &x->bytes, error);
        each += (double)x->bytes.length / 2;
    }
    hcst_state_free(&state);
    if (status != HCST_OK || each * count <= MOST_FRAME_BYTES)
        return status;
    return hcst_fail(error, HCST_BAD_INPUT,
                     "%d frames would take about %.1f GB, and the most is %.0f GB; give --step a "
                     "range of up to %d steps, or name a .html file, which holds the whole run",
                     count, each * count / GIGABYTE, MOST_FRAME_BYTES / GIGABYTE,
                     (int)MAX(MOST_FRAME_BYTES / each / 2, 1));
}

static hcst_status save_frames(exporter *x, hcst_error *error)
{
    const hcst_status fits = check_size(x, error);
    if (fits != HCST_OK)
        return fits;
    const char *const folder = x->request->path;
    bool made;
    hcst_status status = output_make_folder(folder, &made, error);
    if (status == HCST_OK)
        status = save_steps(x, error);
    if (status != HCST_OK && made)
        rmdir(folder); /* this fails, as it should, if some frames were written */
    text beyond = {0};
    const int32_t step_count = x->plan.steps.traces[0]->step_count;
    if (status == HCST_OK && access(path_of_step(x, step_count, &beyond), F_OK) == 0)
        hcst_notify(x->notices, "the frames after step %d are left from a longer run",
                    step_count - 1);
    text_free(&beyond);
    return status;
}

static hcst_status produce(exporter *x, hcst_error *error)
{
    switch (x->plan.product) {
    case PRODUCT_STEP:
        return save_steps(x, error);
    case PRODUCT_FRAMES:
        return save_frames(x, error);
    case PRODUCT_RUN:
        break;
    case PRODUCT_STORYBOARD:
        sheet_storyboard(&x->figure, x->plan.steps, x->notices, &x->page);
        break;
    case PRODUCT_COMPARISON:
        sheet_comparison(&x->figure, x->plan.steps, &x->page);
        break;
    }
    return save_page(x, x->request->path, error);
}

static const blame_report *find_blame(exporter *x)
{
    if (x->request->known_blame)
        return x->request->known_blame;
    run_options options = x->request->blame_options;
    options.notices = x->notices;
    options.progress = x->request->progress;
    x->blame = blame_new(x->plan.steps.traces[0], &options);
    return &x->blame;
}

hcst_status export_pictures(const hcst_trace *const *traces, size_t trace_count,
                            const export_request *request, const hcst_notices *notices,
                            hcst_error *error)
{
    exporter x = {.request = request, .notices = notices};
    hcst_status status = export_plan_read(&x.plan, traces, trace_count, request, error);
    x.context = (backend_context){x.plan.dpi, .progress = request->progress, .stop = request->stop};
    if (status == HCST_OK)
        status = spare_input(&x, request->input, error);
    if (status == HCST_OK)
        status = spare_input(&x, request->replay, error);
    if (status == HCST_OK && request->blame)
        x.plan.style.blame = find_blame(&x);
    if (status == HCST_OK)
        status = figure_open(&x.figure, x.plan.steps, x.plan.style, error);
    x.figure.selected = x.plan.selected;
    if (status == HCST_OK)
        status = produce(&x, error);
    if (status == HCST_OK && x.context.notice)
        hcst_notify(notices, "%s", x.context.notice);
    figure_free(&x.figure);
    blame_free(&x.blame);
    display_list_free(&x.page);
    svg_cache_free(&x.context.cache);
    text_free(&x.bytes);
    return status;
}
