/* Saves an instance with a writer from the table of formats, and says what that format left out. */
#include "io/save.h"

#include <string.h>

#include "core/array.h"
#include "io/lines.h"
#include "io/writer.h"
#include "util/output.h"

/* The names of the HOLDS_ flags, from the lowest bit to the highest. */
static const char *const part_names[] = {"the terminals",
                                         "the root",
                                         "the hop limit",
                                         "H = none",
                                         "the terminals' own limits",
                                         "positions",
                                         "isolated vertices",
                                         "the title",
                                         "vertex names",
                                         "display names"};
_Static_assert(HOLDS_EVERYTHING == (1 << COUNT_OF(part_names)) - 1, "each flag needs a name");

/* Returns the first vertex whose name would change if the vertices were numbered from 1, or
 * HCST_NONE. */
static hcst_vertex first_renumbered(const hcst_graph *graph)
{
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        int64_t number;
        if (!parse_digits(graph->names[v], &number) || number != v + 1 || *graph->names[v] == '0')
            return v;
    }
    return HCST_NONE;
}

/* Returns the HOLDS_ flags of the parts that this instance has. */
static unsigned parts_of(const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    unsigned parts = instance->root != HCST_NONE ? HOLDS_ROOT : 0;
    if (instance->hops != HCST_NONE)
        parts |= instance->hops == HCST_NO_LIMIT ? HOLDS_NO_LIMIT : HOLDS_HOPS;
    parts |= instance->title ? HOLDS_TITLE : 0;
    parts |= first_renumbered(graph) != HCST_NONE ? HOLDS_NAMES : 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        parts |= instance->limits[v] != HCST_NONE ? HOLDS_TERMINALS : 0;
        parts |= has_own_limit(instance, v) ? HOLDS_OWN_LIMITS : 0;
        parts |= has_display_name(graph, v) ? HOLDS_DISPLAY_NAMES : 0;
        parts |= has_position(instance, v) ? HOLDS_POSITIONS : 0;
        parts |= graph->first_arc[v] == graph->first_arc[v + 1] ? HOLDS_ISOLATED_VERTICES : 0;
    }
    return parts;
}

static void say_what_is_lost(const file_format *format, const hcst_instance *instance,
                             const hcst_notices *notices)
{
    const unsigned lost = parts_of(instance) & ~format->holds;
    if (!lost)
        return;
    text list = {0};
    for (size_t bit = 0; bit < COUNT_OF(part_names); bit++) {
        const bool last = lost >> (bit + 1) == 0;
        if (lost & 1U << bit)
            text_addf(&list, "%s%s", !list.length ? "" : last ? " or " : ", ", part_names[bit]);
    }
    if (lost & HOLDS_NAMES) {
        const hcst_vertex v = first_renumbered(instance->graph);
        text_addf(&list, " (they are numbered in order, so %.80s is now %d)",
                  instance->graph->names[v], v + 1);
    }
    hcst_notify(notices, "%s cannot hold %s; DOT holds everything", format->title,
                text_string(&list));
    text_free(&list);
}

const char *path_ending(const char *path)
{
    const char *const slash = strrchr(path, '/'), *const name = slash ? slash + 1 : path;
    const char *const dot = strrchr(name, '.');
    return dot && dot > name ? dot + 1 : "";
}

bool save_holds(const char *path, unsigned parts)
{
    const file_format *const format = format_for_writing(path_ending(path));
    return format && (format->holds & parts) == parts;
}

hcst_status save_instance_as(const char *path, const char *format_name,
                             const hcst_instance *instance, const hcst_notices *notices,
                             hcst_error *error)
{
    const char *const ending = format_name ? format_name : path_ending(path);
    const file_format *const format = format_for_writing(ending);
    if (!format) {
        text names = {0};
        text_add_list(&names, format_writable_name, ", ", " or ");
        hcst_fail(error, HCST_BAD_INPUT, "cannot write the format \"%.40s\"; use %s", ending,
                  text_string(&names));
        text_free(&names);
        return HCST_BAD_INPUT;
    }
    output out;
    hcst_status status = output_open(&out, path, error);
    if (status != HCST_OK)
        return status;
    format->write(out.stream, instance);
    status = output_commit(&out, error);
    if (status == HCST_OK)
        say_what_is_lost(format, instance, notices);
    return status;
}

hcst_status save_instance(const char *path, const hcst_instance *instance,
                          const hcst_notices *notices, hcst_error *error)
{
    return save_instance_as(path, NULL, instance, notices, error);
}
