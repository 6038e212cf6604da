/* Reads and writes the text of a take, and keeps lists of takes. */
#include "algorithms/take/take.h"

#include <string.h>

#include "io/typed_values.h"
#include "util/alloc.h"

take_list take_list_before(take_list takes, int32_t end)
{
    take_list copy = {0};
    for (size_t i = 0; i < takes.count; i++)
        if (take_step(takes.items[i]) < end)
            take_list_add(&copy, takes.items[i]);
    return copy;
}

void take_list_add(take_list *takes, const char *take)
{
    takes->items = must(realloc(takes->items, (takes->count + 1) * sizeof *takes->items));
    takes->items[takes->count++] = must(strdup(take));
}

void take_list_free(take_list *takes)
{
    for (size_t i = 0; i < takes->count; i++)
        free((void *)takes->items[i]);
    free(takes->items);
    *takes = (take_list){0};
}

int32_t take_step(const char *take)
{
    const size_t digits = strspn(take, "0123456789");
    if (digits == 0 || take[digits] != ':' || !take[digits + 1])
        return HCST_NONE;
    const long long step = strtoll(take, NULL, 10);
    return step < INT32_MAX ? (int32_t)step : HCST_NONE;
}

/* Reads one name, and returns the comma or the null character after it. */
static const char *read_name(const char *at, text *name)
{
    text_clear(name);
    for (; *at && *at != ','; at++) {
        at += at[0] == '\\' && at[1];
        text_add_bytes(name, at, 1);
    }
    return at;
}

hcst_status take_parse(const char *take, const hcst_graph *graph, hcst_vertex **vertices,
                       int32_t *count, hcst_error *error)
{
    *vertices = NEW(hcst_vertex, strlen(take));
    *count = 0;
    if (take_step(take) == HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "a take is STEP:VERTEX or STEP:V1,V2,..., as in 1:3 or 1:r,1,3");
    const char *const names = strchr(take, ':') + 1, *at = names;
    hcst_status status;
    hcst_error unknown;
    text name = {0};
    do {
        at = read_name(at, &name);
        status = parse_vertex(graph, text_string(&name), &(*vertices)[(*count)++], &unknown);
    } while (status == HCST_OK && *at++);
    text_free(&name);
    if (status == HCST_OK)
        return HCST_OK;
    /* A single name needs no backslashes, as long as it cannot be read in another way. */
    **vertices = hcst_graph_find(graph, names);
    *count = 1;
    return **vertices == HCST_NONE ? hcst_fail(error, status, "%s", unknown.message) : HCST_OK;
}

char *take_format(const hcst_graph *graph, int32_t step, const hcst_vertex *vertices, int32_t count)
{
    text take = {0};
    text_addf(&take, "%d", step);
    for (int32_t i = 0; i < count; i++) {
        text_add(&take, i == 0 ? ":" : ",");
        for (const char *at = graph->names[vertices[i]]; *at; at++) {
            text_add(&take, *at == ',' || *at == '\\' ? "\\" : "");
            text_add_bytes(&take, at, 1);
        }
    }
    return text_take(&take);
}
