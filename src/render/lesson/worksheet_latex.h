/* Writes worksheets as a LaTeX document whose text and tables a teacher can edit. It needs only the
 * packages geometry, array, graphicx and tikz. */
#ifndef RENDER_LESSON_WORKSHEET_LATEX_H
#define RENDER_LESSON_WORKSHEET_LATEX_H

#include "render/lesson/worksheet.h"

/* Each appends to `out`. A worksheet takes one page. */
void worksheet_latex_begin(text *out);
void worksheet_latex_add(text *out, const worksheet *w);
void worksheet_latex_end(text *out);

#endif
