#include "render/picture/used_elements.h"

#include "util/alloc.h"

void step_range_visit(step_range steps, step_visitor *visit, void *context)
{
    scene s;
    scene_init(&s, steps.traces[0]->instance);
    for (size_t i = 0; i < steps.trace_count; i++) {
        const int32_t last = MIN(steps.last, steps.traces[i]->step_count - 1);
        hcst_state state;
        check_alloc(hcst_state_init(&state, steps.traces[i]));
        for (int32_t step = MIN(steps.first, last); step <= last; step++) {
            hcst_state_seek(&state, step);
            scene_show(&s, &state);
            visit(context, &state, &s);
        }
        hcst_state_free(&state);
    }
    scene_free(&s);
}

void used_elements_init(used_elements *used, const hcst_graph *graph)
{
    *used = (used_elements){.vertices = NEW(bool, graph->vertex_count),
                            .edges = NEW(bool, graph->edge_count),
                            .marks = NEW(hcst_mark, graph->vertex_count)};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        used->marks[v].u = used->marks[v].itr = HCST_NONE;
}

void used_elements_free(used_elements *used)
{
    free(used->vertices);
    free(used->edges);
    free(used->marks);
    *used = (used_elements){0};
}

void used_elements_add_scene(used_elements *used, const scene *s)
{
    const hcst_graph *const graph = s->instance->graph;
    used->has_focus |= s->focus != HCST_NONE;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        used->vertex_roles[s->vertex_roles[v]] = true;
        used->vertices[v] |= s->vertex_roles[v] != VERTEX_UNUSED;
        used->marks[v].u = MAX(used->marks[v].u, s->marks[v].u);
        used->marks[v].itr = MAX(used->marks[v].itr, s->marks[v].itr);
        used->numbered |= s->marks[v].u > 0;
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        used->edge_roles[s->edge_roles[e]] = true;
        if (s->edge_roles[e] != EDGE_UNUSED)
            used->edges[e] = used->vertices[graph->edges[e].u] = used->vertices[graph->edges[e].v] =
                true;
    }
}

static void add_step(void *used, const hcst_state *state, const scene *s)
{
    (void)state;
    used_elements_add_scene(used, s);
}

void used_elements_add(used_elements *used, step_range steps)
{
    step_range_visit(steps, add_step, used);
}
