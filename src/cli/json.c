#include "cli/json.h"

#include "io/writer.h"

void json_add_problem(text *line, const hcst_instance *instance)
{
    text_add(line, ",\"root\":");
    text_add_json(line, instance->graph->names[instance->root]);
    if (instance->hops == HCST_NO_LIMIT)
        text_add(line, ",\"hops\":null");
    else
        text_addf(line, ",\"hops\":%d", instance->hops);
}

static void add_limits(text *line, const hcst_instance *instance)
{
    int32_t count = 0;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (v == instance->root || !has_own_limit(instance, v))
            continue;
        text_add(line, count++ ? "," : ",\"limits\":{");
        text_add_json(line, instance->graph->names[v]);
        text_addf(line, ":%d", instance->limits[v]);
    }
    text_add(line, count ? "}" : "");
}

void json_add_terminals(text *line, const hcst_instance *instance, const arguments *args)
{
    if (!argument_flag(args, "terminals") && !argument_flag(args, "drop-unreachable"))
        return;
    text_add(line, ",\"terminals\":[");
    for (hcst_vertex v = 0, count = 0; v < instance->graph->vertex_count; v++) {
        if (!hcst_is_terminal(instance, v))
            continue;
        text_add(line, count++ ? "," : "");
        text_add_json(line, instance->graph->names[v]);
    }
    text_add(line, "]");
    add_limits(line, instance);
}

void json_add_path(text *line, const char *key, const hcst_graph *graph, const hcst_path *path)
{
    text_addf(line, ",\"%s\":[", key);
    for (int32_t i = 0; i < path->count; i++) {
        text_add(line, i ? "," : "");
        text_add_json(line, graph->names[path->vertices[i]]);
    }
    text_add(line, "]");
}
