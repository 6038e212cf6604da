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

void cast_init(cast *c, const hcst_graph *graph)
{
    *c = (cast){.vertices = NEW(bool, graph->vertex_count),
                .edges = NEW(bool, graph->edge_count),
                .marks = NEW(hcst_mark, graph->vertex_count)};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        c->marks[v].u = c->marks[v].itr = HCST_NONE;
}

void cast_free(cast *c)
{
    free(c->vertices);
    free(c->edges);
    free(c->marks);
    *c = (cast){0};
}

void cast_add_scene(cast *c, const scene *s)
{
    const hcst_graph *const graph = s->instance->graph;
    c->has_focus |= s->focus != HCST_NONE;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        c->vertex_roles[s->vertex_roles[v]] = true;
        c->vertices[v] |= s->vertex_roles[v] != VERTEX_UNUSED;
        c->marks[v].u = MAX(c->marks[v].u, s->marks[v].u);
        c->marks[v].itr = MAX(c->marks[v].itr, s->marks[v].itr);
        c->numbered |= s->marks[v].u > 0;
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        c->edge_roles[s->edge_roles[e]] = true;
        if (s->edge_roles[e] != EDGE_UNUSED)
            c->edges[e] = c->vertices[graph->edges[e].u] = c->vertices[graph->edges[e].v] = true;
    }
}

static void add_step(void *c, const hcst_state *state, const scene *s)
{
    (void)state;
    cast_add_scene(c, s);
}

void cast_add(cast *c, step_range steps)
{
    step_range_visit(steps, add_step, c);
}
