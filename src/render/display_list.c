/* Adds items to a display list, and copies one list into another. */
#include "render/display_list.h"

#include <hcst/cost.h>
#include <string.h>

#include "render/picture/text_metrics.h"
#include "util/alloc.h"

colour colour_between(colour a, colour b, double share)
{
    colour mixed = 0;
    for (int shift = 0; shift < 32; shift += 8)
        mixed |= (colour)lrint((a >> shift & 0xFF) * (1 - share) + (b >> shift & 0xFF) * share)
                 << shift;
    return mixed;
}

void display_list_free(display_list *d)
{
    free(d->shapes);
    free(d->strokes);
    text_free(&d->strings);
    *d = (display_list){0};
}

void display_list_clear(display_list *d)
{
    d->shape_count = d->stroke_count = d->title = d->description = 0;
    text_clear(&d->strings);
}

void display_list_copy(display_list *d, const display_list *original)
{
    display_list_clear(d);
    d->size = original->size;
    d->paper = original->paper;
    d->title = original->title;
    d->description = original->description;
    text_add_bytes(&d->strings, text_string(&original->strings), original->strings.length);
    for (size_t i = 0; i < original->shape_count; i++)
        display_list_add_shape(d, original->shapes[i]);
    for (size_t i = 0; i < original->stroke_count; i++)
        display_list_add_stroke(d, original->strokes[i]);
}

size_t display_list_store(display_list *d, const char *string)
{
    if (!*string)
        return 0;
    text_add_bytes(&d->strings, "", 1);
    const size_t offset = d->strings.length;
    text_add_visible(&d->strings, string);
    return offset;
}

const char *display_list_string(const display_list *d, size_t offset)
{
    return text_string(&d->strings) + offset;
}

bool display_list_has_class(const display_list *d, size_t offset, const char *wanted)
{
    const char *const classes = display_list_string(d, offset);
    const size_t length = strlen(wanted);
    for (const char *at = classes; (at = strstr(at, wanted)) != NULL; at += length)
        if ((at == classes || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

int32_t display_list_add_shape(display_list *d, shape s)
{
    RESERVE(d->shapes, d->shape_capacity, d->shape_count + 1);
    d->shapes[d->shape_count] = s;
    return (int32_t)d->shape_count++;
}

stroke *display_list_add_stroke(display_list *d, stroke s)
{
    RESERVE(d->strokes, d->stroke_capacity, d->stroke_count + 1);
    d->strokes[d->stroke_count] = s;
    return &d->strokes[d->stroke_count++];
}

stroke *display_list_add_line(display_list *d, vec from, vec to, pen p, const char *classes)
{
    return display_list_add_stroke(d, (stroke){curve_straight(from, to), p, HCST_NONE, HCST_NONE,
                                               .classes = display_list_store(d, classes)});
}

double display_list_add_text(display_list *d, vec left, font f, const char *string,
                             const char *classes)
{
    const vec size = text_metrics_size(string, f);
    display_list_add_shape(d, (shape){.at = {left.x + size.x / 2, left.y},
                                      .size = size,
                                      .font = f,
                                      .align = ALIGN_LEFT,
                                      .string = display_list_store(d, string),
                                      .classes = display_list_store(d, classes)});
    return size.x;
}

void display_list_add_list(display_list *d, const display_list *part, vec corner, double scale)
{
    const int32_t first = (int32_t)d->shape_count;
    for (size_t i = 0; i < part->shape_count; i++) {
        shape s = part->shapes[i];
        s.at = vec_add(corner, vec_scale(s.at, scale));
        s.size = vec_scale(s.size, scale);
        s.outline.width *= scale;
        s.font.size *= scale;
        s.string = display_list_store(d, display_list_string(part, s.string));
        s.name = display_list_store(d, display_list_string(part, s.name));
        s.classes = display_list_store(d, display_list_string(part, s.classes));
        display_list_add_shape(d, s);
    }
    for (size_t i = 0; i < part->stroke_count; i++) {
        stroke s = part->strokes[i];
        s.path.from = vec_add(corner, vec_scale(s.path.from, scale));
        s.path.via = vec_add(corner, vec_scale(s.path.via, scale));
        s.path.to = vec_add(corner, vec_scale(s.path.to, scale));
        s.pen.width *= scale;
        s.tail += s.tail == HCST_NONE ? 0 : first;
        s.head += s.head == HCST_NONE ? 0 : first;
        s.classes = display_list_store(d, display_list_string(part, s.classes));
        display_list_add_stroke(d, s);
    }
}

void text_add_number(text *t, double number, int decimals)
{
    for (int i = 0; i < decimals; i++)
        number *= 10;
    text_add(t, hcst_cost_format(llrint(number), decimals).text);
}
