#include "render/picture/display_list.h"

#include <hcst/cost.h>

#include "render/picture/text_metrics.h"
#include "util/alloc.h"

void drawing_free(drawing *d)
{
    free(d->stamps);
    free(d->strokes);
    text_free(&d->strings);
    *d = (drawing){0};
}

void drawing_clear(drawing *d)
{
    d->stamp_count = d->stroke_count = d->title = d->description = 0;
    text_clear(&d->strings);
}

size_t drawing_keep(drawing *d, const char *string)
{
    if (!*string)
        return 0;
    text_add_bytes(&d->strings, "", 1);
    const size_t offset = d->strings.length;
    text_add_visible(&d->strings, string);
    return offset;
}

const char *drawing_string(const drawing *d, size_t offset)
{
    return text_string(&d->strings) + offset;
}

int32_t drawing_stamp(drawing *d, stamp s)
{
    RESERVE(d->stamps, d->stamp_capacity, d->stamp_count + 1);
    d->stamps[d->stamp_count] = s;
    return (int32_t)d->stamp_count++;
}

void drawing_stroke(drawing *d, stroke s)
{
    RESERVE(d->strokes, d->stroke_capacity, d->stroke_count + 1);
    d->strokes[d->stroke_count++] = s;
}

void drawing_line(drawing *d, vec from, vec to, pen p, const char *classes)
{
    drawing_stroke(
        d, (stroke){curve_straight(from, to), p, HCST_NONE, HCST_NONE, drawing_keep(d, classes)});
}

double drawing_words(drawing *d, vec left, font f, const char *words, const char *classes)
{
    const vec size = words_size(words, f);
    drawing_stamp(d, (stamp){.at = {left.x + size.x / 2, left.y},
                             .size = size,
                             .font = f,
                             .align = ALIGN_LEFT,
                             .words = drawing_keep(d, words),
                             .classes = drawing_keep(d, classes)});
    return size.x;
}

void drawing_place(drawing *d, const drawing *part, vec corner, double scale)
{
    const int32_t first = (int32_t)d->stamp_count;
    for (size_t i = 0; i < part->stamp_count; i++) {
        stamp s = part->stamps[i];
        s.at = vec_add(corner, vec_scale(s.at, scale));
        s.size = vec_scale(s.size, scale);
        s.outline.width *= scale;
        s.font.size *= scale;
        s.words = drawing_keep(d, drawing_string(part, s.words));
        s.name = drawing_keep(d, drawing_string(part, s.name));
        s.classes = drawing_keep(d, drawing_string(part, s.classes));
        drawing_stamp(d, s);
    }
    for (size_t i = 0; i < part->stroke_count; i++) {
        stroke s = part->strokes[i];
        s.path = (curve){vec_add(corner, vec_scale(s.path.from, scale)),
                         vec_add(corner, vec_scale(s.path.via, scale)),
                         vec_add(corner, vec_scale(s.path.to, scale))};
        s.pen.width *= scale;
        s.tail += s.tail == HCST_NONE ? 0 : first;
        s.head += s.head == HCST_NONE ? 0 : first;
        s.classes = drawing_keep(d, drawing_string(part, s.classes));
        drawing_stroke(d, s);
    }
}

void text_add_number(text *t, double number, int decimals)
{
    for (int i = 0; i < decimals; i++)
        number *= 10;
    text_add(t, hcst_cost_format(llrint(number), decimals).text);
}
