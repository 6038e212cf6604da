/* Copies and frees instances. Copies share one graph. */
#include <hcst/instance.h>

#include <string.h>

#include "core/array.h"
#include "core/graph.h"

int32_t hcst_terminal_count(const hcst_instance *instance)
{
    int32_t count = 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        count += hcst_is_terminal(instance, v);
    return count;
}

hcst_instance *hcst_instance_copy(const hcst_instance *instance)
{
    hcst_instance *const copy = malloc(sizeof *copy);
    if (!copy)
        return NULL;
    const size_t count = (size_t)instance->graph->vertex_count;
    *copy = (hcst_instance){
        .graph = graph_share(instance->graph),
        .root = instance->root,
        .hops = instance->hops,
        .limits = array_copy(instance->limits, count, sizeof(hcst_hops)),
        .positions =
            instance->positions ? array_copy(instance->positions, count, sizeof(hcst_point)) : NULL,
        .name = instance->name ? strdup(instance->name) : NULL,
        .title = instance->title ? strdup(instance->title) : NULL,
    };
    if (copy->limits && !copy->positions == !instance->positions &&
        !copy->name == !instance->name && !copy->title == !instance->title)
        return copy;
    hcst_instance_free(copy);
    return NULL;
}

void hcst_instance_free(hcst_instance *instance)
{
    if (!instance)
        return;
    graph_release(instance->graph);
    free(instance->limits);
    free(instance->positions);
    free(instance->name);
    free(instance->title);
    free(instance);
}
