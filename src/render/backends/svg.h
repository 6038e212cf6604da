/* Writes a display list as SVG, using Graphviz to render the items. */
#ifndef RENDER_BACKENDS_SVG_H
#define RENDER_BACKENDS_SVG_H

#include "core/names.h"
#include "render/display_list.h"

typedef struct svg_recent svg_recent;

/* Holds what Graphviz wrote for the items of recent pictures. A struct of zeros is empty. */
typedef struct {
    name_set keys;
    size_t *starts, start_capacity; /* where each key's line starts in `lines` */
    text lines;
    svg_recent *recent; /* finds an unchanged item's key without building it again */
} svg_cache;

void svg_cache_free(svg_cache *cache);

/* Appends an <svg> element with a title and a description. Each item is one group on one line,
 * and that line is the same in any picture that shows the same item. */
hcst_status svg_render(const display_list *d, svg_cache *cache, text *out, hcst_error *error);

#define SVG_CLOSING "</g>\n</svg>\n"

/* Does the work of svg_render in parts. It appends only the opening of the <svg> element. It fills
 * `painted` with a cache key for each stroke and shape, in painting order, and svg_cache_line gives
 * the line of SVG for a key. Keys count up from 0. */
hcst_status svg_render_items(const display_list *d, svg_cache *cache, text *opening,
                             int32_t *painted, hcst_error *error);
const char *svg_cache_line(const svg_cache *cache, int32_t key);

/* Appends a string as XML or HTML text. */
void text_add_xml(text *t, const char *string);

#endif
