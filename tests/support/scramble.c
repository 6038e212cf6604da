#include "support/scramble.h"

#include <string.h>

#include "io/trace/trace_reader.h"
#include "util/alloc.h"

#define LONGEST_WALK 5

external_trace claim_of_adds(const hcst_trace *trace, const char *algorithm, hcst_reading reading)
{
    external_trace c = {.algorithm = must(strdup(algorithm)), .reading = reading};
    trace_reader r = {.external = &c};
    for (int32_t i = 0; i < trace->step_count; i++) {
        const hcst_step *const ours = &trace->steps[i];
        if (ours->kind != HCST_STEP_ADD)
            continue;
        external_step *const step = trace_reader_add_step(&r, HCST_STEP_ADD);
        step->phase = ours->phase;
        step->path_length = ours->path.count;
        step->path =
            must(array_copy(ours->path.vertices, (size_t)ours->path.count, sizeof *step->path));
    }
    return c;
}

static hcst_vertex random_neighbour(const hcst_graph *graph, hcst_vertex v, random_source *random)
{
    const int32_t degree = graph->first_arc[v + 1] - graph->first_arc[v];
    return degree > 0 && random_below(random, 16) > 0
               ? graph->arcs[graph->first_arc[v] + random_below(random, degree)].to
               : random_below(random, graph->vertex_count);
}

static void walk_to(external_step *step, hcst_vertex end, const hcst_graph *graph,
                    random_source *random)
{
    free(step->path);
    step->path_length = 1 + random_below(random, LONGEST_WALK);
    step->path = NEW(hcst_vertex, step->path_length);
    for (int32_t i = step->path_length - 1; i >= 0; i--) {
        step->path[i] = end;
        end = random_neighbour(graph, end, random);
    }
}

void scramble(external_trace *c, const hcst_graph *graph, random_source *random)
{
    if (c->step_count == 0)
        return;
    external_step *const step = &c->steps[random_below(random, (int32_t)c->step_count)];
    external_step *const other = &c->steps[random_below(random, (int32_t)c->step_count)];
    const external_step kept = *step;
    const hcst_vertex v = random_below(random, graph->vertex_count);
    trace_reader r = {.graph = graph, .external = c};
    switch (random_below(random, 8)) {
    case 0:
        *step = *other;
        *other = kept;
        break;
    case 1:
        step->phase = 1 + random_below(random, 3);
        break;
    case 2:
        step->kind = (hcst_step_kind)random_below(random, HCST_STEP_RESULT + 1);
        break;
    case 3:
        trace_reader_add_edge(&r, step, graph->names[random_neighbour(graph, v, random)],
                              graph->names[v], NULL);
        break;
    case 4:
        walk_to(step, v, graph, random);
        break;
    default:
        walk_to(step, kept.path[kept.path_length - 1], graph, random);
    }
}
