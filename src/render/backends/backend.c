/* The table of back ends, and the progress report that they share. */
#include "render/backends/backend.h"

#include <strings.h>

const backend *const backends[] = {&svg_backend,  &pdf_backend,  &png_backend, &dot_backend,
                                   &tikz_backend, &html_backend, &gif_backend, NULL};

const char *backend_name(size_t index)
{
    return backends[index] ? backends[index]->name : NULL;
}

const char *backend_ending(size_t index)
{
    return backends[index] ? backends[index]->endings[0] : NULL;
}

const backend *backend_for_ending(const char *ending)
{
    for (const backend *const *b = backends; *b; b++)
        for (size_t i = 0; i < COUNT_OF((*b)->endings); i++)
            if ((*b)->endings[i] && strcasecmp(ending, (*b)->endings[i]) == 0)
                return *b;
    return NULL;
}

hcst_status backend_begin_step(const backend_context *context, step_range steps, int32_t step,
                               hcst_error *error)
{
    if (context->stop && *context->stop)
        return hcst_fail(error, HCST_IO_ERROR, "stopped before step %d", step);
    if (context->progress && steps.last > steps.first)
        hcst_notify(context->progress, "drawing step %d of %d; Ctrl-C stops", step, steps.last);
    return HCST_OK;
}
