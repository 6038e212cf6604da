/* A display list is a picture as plain shapes, curves and text, which a back end only has to
 * write down. Lengths are in points, from the top left corner, with y downward. */
#ifndef RENDER_DISPLAY_LIST_H
#define RENDER_DISPLAY_LIST_H

#include "layout/curve.h"
#include "util/text.h"

#define POINTS_IN_AN_INCH 72.0
#define BASELINE_DROP 0.33 /* how far the baseline lies below the middle of text, in ems */

typedef uint32_t colour; /* 0xRRGGBBAA; 0 paints nothing */

/* Returns the colour that is `share` of the way from `a` to `b`. */
colour colour_between(colour a, colour b, double share);

typedef enum { DASH_SOLID, DASH_DASHED, DASH_DOTTED } dash_kind;

typedef struct {
    colour ink;
    double width;
    dash_kind dash;
} pen;

typedef struct {
    colour ink;
    double size;
    bool bold;
} font;

typedef enum { SHAPE_NONE, SHAPE_BOX, SHAPE_OVAL, SHAPE_DIAMOND } shape_type;

typedef enum { ALIGN_CENTRE, ALIGN_LEFT, ALIGN_RIGHT } alignment;

/* The vertex or edge that an item stands for, or that it annotates. A struct of zeros means that
 * there is none. */
typedef struct {
    enum { SOURCE_NONE, SOURCE_VERTEX, SOURCE_EDGE } kind;
    int32_t index;
} item_source;

/* An outline, some text, or text inside an outline. Shapes are painted in order, over all the
 * strokes. */
typedef struct {
    vec at, size; /* its centre, and its width and height */
    double turn;  /* radians by which it and its text are turned clockwise about the centre */
    shape_type kind;
    pen outline;
    colour fill;
    font font;
    alignment align;
    size_t string, name, classes; /* offsets in the list's `strings`; only a vertex has a name */
    item_source source;
} shape;

typedef struct {
    curve path;
    pen pen;
    int32_t tail, head; /* the shapes that it joins, or HCST_NONE */
    size_t classes;
    item_source source;
} stroke;

/* A struct of zeros is the empty list. */
typedef struct {
    vec size;
    colour paper;
    size_t title, description;
    shape *shapes;
    stroke *strokes;
    size_t shape_count, shape_capacity, stroke_count, stroke_capacity;
    text strings;
} display_list;

void display_list_free(display_list *d);
void display_list_clear(display_list *d);

/* Replaces `d` with a copy of `original`, in which the strings have the same offsets. */
void display_list_copy(display_list *d, const display_list *original);

/* Stores a string, with its control characters made visible, and returns its offset. Offset 0 is
 * the empty string. */
size_t display_list_store(display_list *d, const char *string);
const char *display_list_string(const display_list *d, size_t offset);

/* Whether the string at `offset`, a list of classes separated by spaces, includes `wanted`. */
bool display_list_has_class(const display_list *d, size_t offset, const char *wanted);

/* Returns the shape's index. */
int32_t display_list_add_shape(display_list *d, shape s);
stroke *display_list_add_stroke(display_list *d, stroke s);

/* Adds a straight stroke that joins no shapes. The result lasts until the next stroke is added. */
stroke *display_list_add_line(display_list *d, vec from, vec to, pen p, const char *classes);

/* Adds one line of text, and returns its width. `left` is the middle of its left edge. */
double display_list_add_text(display_list *d, vec left, font f, const char *string,
                             const char *classes);

/* Copies `part` into `d`, scaled, with its top left corner at `corner`. */
void display_list_add_list(display_list *d, const display_list *part, vec corner, double scale);

/* Appends a number with at most `decimals` places, whatever the locale. */
void text_add_number(text *t, double number, int decimals);

#endif
