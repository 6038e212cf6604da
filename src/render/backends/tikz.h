/* The parts of the TikZ back end that a larger LaTeX document can use. */
#ifndef RENDER_BACKENDS_TIKZ_H
#define RENDER_BACKENDS_TIKZ_H

#include "render/display_list.h"

/* The first appends a tikzpicture, and the second a string escaped for LaTeX. Each returns false if
 * it has had to use \hopvizchar, for a character that pdflatex lacks. */
bool tikz_add_picture(text *out, const display_list *d);
bool tikz_add_escaped(text *out, const char *string);

#endif
