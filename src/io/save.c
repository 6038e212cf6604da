#include "io/save.h"

#include <string.h>

#include "core/array.h"
#include "io/formats.h"
#include "io/lines.h"
#include "io/writer.h"
#include "util/output.h"

/* What an instance may have that a format may not hold. */
typedef enum {
    TERMINALS,
    ROOT,
    HOPS,
    NO_LIMIT,
    OWN_LIMITS,
    POSITIONS,
    LONE_VERTICES,
    TITLE,
    NAMES,
    FEATURE_COUNT
} feature;

#define BIT(feature) (1U << (feature))

static const char *const feature_names[FEATURE_COUNT] = {
    [TERMINALS] = "the terminals",
    [ROOT] = "the root",
    [HOPS] = "the hop limit",
    [NO_LIMIT] = "H = none",
    [OWN_LIMITS] = "the terminals' own limits",
    [POSITIONS] = "positions",
    [LONE_VERTICES] = "isolated vertices",
    [TITLE] = "the title",
    [NAMES] = "vertex names",
};

typedef struct {
    const char *name, *endings;
    void (*write)(FILE *stream, const hcst_instance *instance);
    unsigned lacks;
} format;

static const format formats[] = {
    {"DOT", "dot gv", dot_write, 0},
    {"STP", "stp gr", stp_write, BIT(NO_LIMIT) | BIT(OWN_LIMITS) | BIT(NAMES)},
    {"CSV", "csv", edge_list_write, ~BIT(NAMES)},
};

/* The first vertex that is not called by its place, counted from 1; or HCST_NONE. */
static hcst_vertex first_renumbered(const hcst_graph *graph)
{
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        int64_t number;
        if (!parse_digits(graph->names[v], &number) || number != v + 1 || *graph->names[v] == '0')
            return v;
    }
    return HCST_NONE;
}

static unsigned features_of(const hcst_instance *instance)
{
    const hcst_graph *const graph = instance->graph;
    bool has[FEATURE_COUNT] = {
        [ROOT] = instance->root != HCST_NONE,
        [HOPS] = instance->hops != HCST_NONE && instance->hops != HCST_NO_LIMIT,
        [NO_LIMIT] = instance->hops == HCST_NO_LIMIT,
        [TITLE] = instance->title != NULL,
        [NAMES] = first_renumbered(graph) != HCST_NONE,
    };
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        has[TERMINALS] |= instance->limits[v] != HCST_NONE;
        has[OWN_LIMITS] |= has_own_limit(instance, v);
        has[POSITIONS] |= has_position(instance, v);
        has[LONE_VERTICES] |= graph->first_arc[v] == graph->first_arc[v + 1];
    }
    unsigned features = 0;
    for (int f = 0; f < FEATURE_COUNT; f++)
        features |= has[f] ? BIT(f) : 0;
    return features;
}

static void say_what_is_lost(const format *chosen, const hcst_instance *instance,
                             const hcst_notices *notices)
{
    const unsigned lost = features_of(instance) & chosen->lacks;
    if (!lost)
        return;
    text list = {0};
    for (int f = 0; f < FEATURE_COUNT; f++) {
        const bool last = lost >> (f + 1) == 0;
        if (lost & BIT(f))
            text_addf(&list, "%s%s", !list.length ? "" : last ? " or " : ", ", feature_names[f]);
    }
    if (lost & BIT(NAMES)) {
        const hcst_vertex v = first_renumbered(instance->graph);
        text_addf(&list, " (they are numbered in order, so %.80s is now %d)",
                  instance->graph->names[v], v + 1);
    }
    hcst_notify(notices, "%s cannot hold %s; DOT holds everything", chosen->name,
                text_string(&list));
    text_free(&list);
}

const char *path_ending(const char *path)
{
    const char *const slash = strrchr(path, '/'), *const name = slash ? slash + 1 : path;
    const char *const dot = strrchr(name, '.');
    return dot && dot > name ? dot + 1 : "";
}

static const format *find_format(const char *ending)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (!*ending || is_one_of(ending, formats[i].endings))
            return &formats[i];
    return NULL;
}

hcst_status save_instance_as(const char *path, const char *format_name,
                             const hcst_instance *instance, const hcst_notices *notices,
                             hcst_error *error)
{
    const char *const ending = format_name ? format_name : path_ending(path);
    const format *const chosen = find_format(ending);
    if (!chosen)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "cannot write the format \"%.40s\"; use dot, stp or csv", ending);
    output out;
    hcst_status status = output_open(&out, path, error);
    if (status != HCST_OK)
        return status;
    chosen->write(out.stream, instance);
    status = output_commit(&out, error);
    if (status == HCST_OK)
        say_what_is_lost(chosen, instance, notices);
    return status;
}

hcst_status save_instance(const char *path, const hcst_instance *instance,
                          const hcst_notices *notices, hcst_error *error)
{
    return save_instance_as(path, NULL, instance, notices, error);
}
