/* The SVG back end. One frame differs little from the next, so each item's SVG is cached, and
 * Graphviz is asked only for the new items. */
#include "render/backends/svg.h"

#include <string.h>

#include "render/backends/backend.h"
#include "render/backends/graphviz.h"
#include "render/backends/graphviz_output.h"
#include "util/alloc.h"

#define RECENT_COUNT 16384
/* The cache is emptied when it holds more than this many times the items of one picture. */
#define FRAMES_CACHED 2

/* All that an item's line of SVG depends on. */
typedef struct {
    double numbers[14];
    const char *strings[3];
} item_traits;

/* The traits and the cache key of the item that was last drawn for one vertex or edge. */
struct svg_recent {
    double numbers[14];
    /* The item's strings, each ended by a newline. This is empty if they are too long, or if there
     * is no item yet. */
    char strings[40];
    int32_t key;
};

void text_add_xml(text *t, const char *string)
{
    for (; *string; string++) {
        if (*string == '&')
            text_add(t, "&amp;");
        else if (*string == '<' || *string == '>')
            text_add(t, *string == '<' ? "&lt;" : "&gt;");
        else
            text_add_bytes(t, string, 1);
    }
}

static void add_opening(text *out, const display_list *d)
{
    const long width = lrint(d->size.x), height = lrint(d->size.y);
    text_addf(out,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%ldpt\" height=\"%ldpt\" "
              "viewBox=\"0 0 %ld %ld\" role=\"img\">\n<title>",
              width, height, width, height);
    text_add_xml(out, display_list_string(d, d->title));
    text_add(out, "</title>\n<desc>");
    text_add_xml(out, display_list_string(d, d->description));
    text_add(out, "</desc>\n");
}

static item_traits traits_of(const display_list *d, size_t item)
{
    const char *const strings = display_list_string(d, 0);
    if (item < d->shape_count) {
        const shape *const s = &d->shapes[item];
        return (item_traits){{s->at.x, d->size.y - s->at.y, s->size.x, s->size.y, s->kind,
                              s->outline.ink, s->outline.width, s->outline.dash, s->fill,
                              s->font.ink, s->font.size, s->font.bold, s->align, s->turn},
                             {strings + s->string, strings + s->name, strings + s->classes}};
    }
    const stroke *const s = &d->strokes[item - d->shape_count];
    const curve c = s->path;
    const bool loose = s->tail == HCST_NONE;
    return (item_traits){{d->size.y, c.from.x, c.from.y, c.via.x, c.via.y, c.to.x, c.to.y,
                          s->pen.ink, s->pen.width, s->pen.dash, c.kind, c.turning, -1},
                         {strings + (loose ? 0 : d->shapes[s->tail].name),
                          strings + (loose ? 0 : d->shapes[s->head].name), strings + s->classes}};
}

static bool is_unchanged(const svg_recent *recent, const item_traits *traits)
{
    for (size_t i = 0; i < COUNT_OF(traits->numbers); i++)
        if (recent->numbers[i] != traits->numbers[i])
            return false;
    const char *kept = recent->strings;
    for (size_t i = 0; i < COUNT_OF(traits->strings); i++) {
        for (const char *at = traits->strings[i]; *at; at++)
            if (*kept++ != *at)
                return false;
        if (*kept++ != '\n')
            return false;
    }
    return true;
}

/* Finds or makes the key for an item's traits, and remembers it in `recent`. */
static void find_key(svg_cache *cache, const item_traits *traits, svg_recent *recent, text *key)
{
    text_clear(key);
    for (size_t i = 0; i < COUNT_OF(traits->strings); i++) {
        text_add(key, traits->strings[i]);
        text_add(key, "\n");
    }
    recent->strings[0] = '\0';
    if (key->length < sizeof recent->strings)
        memcpy(recent->strings, key->bytes, key->length + 1);
    memcpy(recent->numbers, traits->numbers, sizeof recent->numbers);
    /* Each number goes into the key seven bits to a byte, with the top bit set so that no byte is
     * 0. This is much faster than printing the numbers. */
    for (size_t i = 0; i < COUNT_OF(traits->numbers); i++) {
        unsigned char bytes[11];
        size_t length = 0;
        for (uint64_t rest = (uint64_t)llrint(traits->numbers[i] * 1000); rest > 0; rest >>= 7)
            bytes[length++] = (unsigned char)(rest | 0x80);
        bytes[length++] = ' ';
        text_add_bytes(key, (const char *)bytes, length);
    }
    recent->key = names_find(&cache->keys, key->bytes);
    if (recent->key == HCST_NONE) {
        recent->key = names_add(&cache->keys, key->bytes);
        check_alloc(recent->key != HCST_NONE);
        RESERVE(cache->starts, cache->start_capacity, recent->key + 1);
        cache->starts[recent->key] = 0;
    }
}

/* Finds each item's key, and sets `wanted` for the items that have no line of SVG yet. */
static void look_up_items(svg_cache *cache, const display_list *d, int32_t *keys, bool *wanted)
{
    text key = {0};
    if (!cache->recent)
        cache->recent = NEW(svg_recent, 2 * RECENT_COUNT);
    for (size_t item = 0; item < d->shape_count + d->stroke_count; item++) {
        const bool is_shape = item < d->shape_count;
        const item_source source =
            is_shape ? d->shapes[item].source : d->strokes[item - d->shape_count].source;
        svg_recent *const recent =
            &cache->recent[is_shape * RECENT_COUNT + source.index % RECENT_COUNT];
        const item_traits traits = traits_of(d, item);
        if (!is_unchanged(recent, &traits))
            find_key(cache, &traits, recent, &key);
        keys[item] = recent->key;
        wanted[item] = cache->starts[keys[item]] == 0;
    }
    text_free(&key);
}

/* Appends a shape's group with a rotation added, since Graphviz cannot rotate text. */
static void add_turned(text *out, const char *group, const display_list *d, const shape *s)
{
    const size_t opening = strcspn(group, ">");
    const double numbers[] = {s->turn * 180 / M_PI, s->at.x, s->at.y - d->size.y};
    text_add_bytes(out, group, opening);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        text_add(out, i == 0 ? " transform=\"rotate(" : " ");
        text_add_number(out, numbers[i], 1);
    }
    text_add(out, ")\"");
    text_add(out, group + opening);
}

/* Stores each group of Graphviz's output under its item's key. */
static void store_items(svg_cache *cache, const display_list *d, const int32_t *keys, char *groups)
{
    text group = {0};
    for (long item; groups && (item = graphviz_output_item(&group, &groups)) != HCST_NONE;) {
        text_add_bytes(&cache->lines, "", 1);
        cache->starts[keys[item]] = cache->lines.length;
        if ((size_t)item < d->shape_count && d->shapes[item].turn != 0)
            add_turned(&cache->lines, group.bytes, d, &d->shapes[item]);
        else
            text_add(&cache->lines, group.bytes);
        text_clear(&group);
    }
    text_free(&group);
}

void svg_cache_free(svg_cache *cache)
{
    names_free(&cache->keys);
    free(cache->starts);
    free(cache->recent);
    text_free(&cache->lines);
    *cache = (svg_cache){0};
}

const char *svg_cache_line(const svg_cache *cache, int32_t key)
{
    return text_string(&cache->lines) + cache->starts[key];
}

hcst_status svg_render_items(const display_list *d, svg_cache *cache, text *opening,
                             int32_t *painted, hcst_error *error)
{
    const size_t count = d->shape_count + d->stroke_count;
    int32_t *const keys = NEW(int32_t, count);
    bool *const wanted = NEW(bool, count);
    look_up_items(cache, d, keys, wanted);
    text raw = {0};
    const hcst_status status = graphviz_render_items(d, wanted, &raw, error);
    add_opening(opening, d);
    if (status == HCST_OK)
        store_items(cache, d, keys, graphviz_output_background(opening, raw.bytes));
    for (size_t i = 0; i < count; i++) /* the strokes lie underneath */
        painted[i] = keys[i < d->stroke_count ? d->shape_count + i : i - d->stroke_count];
    text_free(&raw);
    free(wanted);
    free(keys);
    return status;
}

hcst_status svg_render(const display_list *d, svg_cache *cache, text *out, hcst_error *error)
{
    const size_t count = d->shape_count + d->stroke_count;
    if ((size_t)cache->keys.count > FRAMES_CACHED * count)
        svg_cache_free(cache);
    int32_t *const painted = NEW(int32_t, count);
    const hcst_status status = svg_render_items(d, cache, out, painted, error);
    for (size_t i = 0; i < count; i++) {
        text_add(out, svg_cache_line(cache, painted[i]));
        text_add(out, "\n");
    }
    text_add(out, SVG_CLOSING);
    free(painted);
    return status;
}

static hcst_status write_svg(const display_list *d, backend_context *context, text *out,
                             hcst_error *error)
{
    text_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    return svg_render(d, &context->cache, out, error);
}

const backend svg_backend = {"svg", {"svg"}, .write = write_svg};
