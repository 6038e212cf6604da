/* A picture as plain shapes, lines and words, which each format then only has to write down.
 * Lengths are in points, from the top left corner, with y downward. */
#ifndef RENDER_PICTURE_DISPLAY_LIST_H
#define RENDER_PICTURE_DISPLAY_LIST_H

#include "layout/geometry.h"
#include "util/text.h"

typedef uint32_t colour; /* 0xRRGGBBAA; 0 paints nothing */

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

typedef enum { FORM_NONE, FORM_BOX, FORM_OVAL, FORM_DIAMOND } form_kind;

/* A shape, some words, or words in a shape. Stamps are painted in order, over all the strokes. */
typedef struct {
    vec at, size; /* its centre, and its width and height */
    form_kind form;
    pen outline;
    colour fill;
    font font;
    enum { ALIGN_CENTRE, ALIGN_LEFT, ALIGN_RIGHT } align;
    size_t words, name, classes; /* in the drawing's strings; only a vertex has a name */
} stamp;

/* A quadratic Bezier curve, which is straight if `via` is halfway. */
typedef struct {
    vec from, via, to;
} curve;

typedef struct {
    curve path;
    pen pen;
    int32_t tail, head; /* the stamps that it joins, or HCST_NONE */
    size_t classes;
} stroke;

/* All zeros is the empty drawing. */
typedef struct {
    vec size;
    colour paper;
    size_t title, description;
    stamp *stamps;
    stroke *strokes;
    size_t stamp_count, stamp_capacity, stroke_count, stroke_capacity;
    text strings;
} drawing;

void drawing_free(drawing *d);
void drawing_clear(drawing *d);

/* Stores a string, with its control characters made visible. Offset 0 is the empty string. */
size_t drawing_keep(drawing *d, const char *string);
const char *drawing_string(const drawing *d, size_t offset);

/* Returns its index. */
int32_t drawing_stamp(drawing *d, stamp s);
void drawing_stroke(drawing *d, stroke s);

/* A straight stroke that joins no stamps. */
void drawing_line(drawing *d, vec from, vec to, pen p, const char *classes);

/* One line of words that starts at `left`, the middle of its left edge. Returns its width. */
double drawing_words(drawing *d, vec left, font f, const char *words, const char *classes);

/* Copies `part` into `d`, scaled, with its top left corner at `corner`. */
void drawing_place(drawing *d, const drawing *part, vec corner, double scale);

static inline curve curve_straight(vec from, vec to)
{
    return (curve){from, vec_between(from, to, 0.5), to};
}

static inline bool curve_is_straight(curve c)
{
    return vec_distance(c.via, vec_between(c.from, c.to, 0.5)) < 0.1;
}

/* Of length 1, at right angles to the line between its ends. */
static inline vec curve_normal(curve c)
{
    return vec_polar(1, atan2(c.to.y - c.from.y, c.to.x - c.from.x) + M_PI / 2);
}

static inline vec curve_at(curve c, double t)
{
    return vec_between(vec_between(c.from, c.via, t), vec_between(c.via, c.to, t), t);
}

/* Appends a number with at most `decimals` places, whatever the locale. */
void text_add_number(text *t, double number, int decimals);

#endif
