/* One web page that steps through a run and needs nothing else. */
#ifndef RENDER_BACKENDS_HTML_H
#define RENDER_BACKENDS_HTML_H

#include "render/picture/figure.h"

/* Appends a page of the steps of one trace, which opens on step `opening`. */
hcst_status html_render(figure *f, step_range steps, int32_t opening, text *out, hcst_error *error);

/* walk.html, which the Makefile builds into the program. */
extern const unsigned char html_template[];

#endif
