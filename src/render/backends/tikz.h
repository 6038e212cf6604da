/* A drawing for LaTeX. */
#ifndef RENDER_BACKENDS_TIKZ_H
#define RENDER_BACKENDS_TIKZ_H

#include "render/display_list.h"

/* Appends a file that pdflatex compiles alone, and that a document can also \input. Returns false
 * if it has characters that pdflatex can show only by their numbers. */
bool tikz_render(const display_list *d, text *out);

#endif
