/* Graphviz's SVG, tidied. */
#ifndef RENDER_FORMATS_SVG_H
#define RENDER_FORMATS_SVG_H

#include "render/picture/drawing.h"

/* Appends an <svg> element with a title and a description. Each stamp and stroke is one group on
 * one line, which is the same in any picture that shows the same thing. */
hcst_status svg_render(const drawing *d, text *out, hcst_error *error);

/* Appends a string as XML or HTML text. */
void text_add_xml(text *t, const char *string);

#endif
