/* Reads and tidies the SVG that Graphviz writes. No other file depends on the form of that output,
 * so mend this module if a new version of Graphviz changes it. */
#ifndef RENDER_BACKENDS_GRAPHVIZ_OUTPUT_H
#define RENDER_BACKENDS_GRAPHVIZ_OUTPUT_H

#include "util/text.h"

/* In the SVG, each item of the display list has an id made of this word and the item's index. */
#define GRAPHVIZ_ID "item"

/* Appends the opening tag of the page's group, and its background. Returns the rest of `svg`. */
char *graphviz_output_background(text *out, char *svg);

/* Appends the next item's group as a single line, and moves `*svg` past it. Returns the item's
 * index, or HCST_NONE if no item is left. */
long graphviz_output_item(text *out, char **svg);

#endif
