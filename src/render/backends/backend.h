/* A back end writes a display list in one file format. To add one, define its `backend` struct in a
 * file of its own, and list it in backend.c. The options, the help and the completions then include
 * it. */
#ifndef RENDER_BACKENDS_BACKEND_H
#define RENDER_BACKENDS_BACKEND_H

#include <stdatomic.h>

#include "render/backends/svg.h"
#include "render/picture/figure.h"

/* The settings and the state that a back end keeps from one picture of an export to the next. */
typedef struct {
    double dpi;
    svg_cache cache;
    const char *notice;           /* what to tell the user when the export is done, or NULL */
    const hcst_notices *progress; /* or NULL */
    const atomic_bool *stop;      /* or NULL */
} backend_context;

/* Reports that a step is about to be drawn. Fails if the user has asked the export to stop. */
hcst_status backend_begin_step(const backend_context *context, step_range steps, int32_t step,
                               hcst_error *error);

/* A back end has `write`, `write_run`, or both. They append to `out`. */
typedef struct {
    const char *name;
    const char *endings[2]; /* the usual file ending, and a second ending or NULL */
    bool upright_only;      /* the format cannot rotate text */
    bool interactive;       /* a file holds the whole run, even if it opens on one step */
    double dpi;             /* the usual resolution, if it has pixels */
    hcst_status (*write)(const display_list *d, backend_context *context, text *out,
                         hcst_error *error);
    /* Writes many steps of one trace into a single file, which opens on step `opening`. */
    hcst_status (*write_run)(figure *f, step_range steps, int32_t opening, backend_context *context,
                             text *out, hcst_error *error);
} backend;

extern const backend svg_backend, pdf_backend, png_backend, dot_backend, tikz_backend, html_backend,
    gif_backend;

/* The table of back ends, which starts with the default and ends with NULL. */
extern const backend *const backends[];

/* These return the name or the usual ending in a row of the table, or NULL after the last row. */
const char *backend_name(size_t index);
const char *backend_ending(size_t index);

/* Returns the back end that has this file ending, ignoring letter case, or NULL. */
const backend *backend_for_ending(const char *ending);

#endif
