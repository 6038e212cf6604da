/* A drawing for LaTeX. */
#ifndef RENDER_FORMATS_TIKZ_H
#define RENDER_FORMATS_TIKZ_H

#include "render/picture/drawing.h"

/* Appends a file that pdflatex compiles alone, and that a document can also \input. Returns false
 * if it has characters that pdflatex can show only by their numbers. */
bool tikz_render(const drawing *d, text *out);

#endif
