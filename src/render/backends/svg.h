/* Graphviz's SVG, tidied. Frames differ little, so Graphviz is asked only for what is new. */
#ifndef RENDER_BACKENDS_SVG_H
#define RENDER_BACKENDS_SVG_H

#include "core/names.h"
#include "render/display_list.h"

/* What Graphviz wrote for the stamps and strokes of recent drawings. All zeros is empty. */
typedef struct {
    name_set keys;
    size_t *starts, start_capacity; /* in `lines`, for each key */
    text lines;
} svg_cache;

void svg_cache_free(svg_cache *cache);

/* Appends an <svg> element with a title and a description. Each stamp and stroke is one group on
 * one line, which is the same in any picture that shows the same thing. */
hcst_status svg_render(const display_list *d, svg_cache *cache, text *out, hcst_error *error);

/* Appends a string as XML or HTML text. */
void text_add_xml(text *t, const char *string);

#endif
