/* Takes a file and a hop limit. Prints the CPU seconds that rings take for both of NRBI's phases,
 * the least of five; the number of vertices in its tree; and the seconds of twopi on that tree. */
#include <hcst/builder.h>
#include <hcst/heuristic.h>
#include <stdio.h>
#include <time.h>

#include "core/trace.h"
#include "io/load.h"
#include "layout/layout.h"
#include "layout/network/positions.h"

static double time_rings(const hcst_trace *trace)
{
    const clock_t start = clock();
    layout l;
    layout_init(&l, &rings_layout,
                (layout_input){trace->instance, .steps = {&trace, 1, 0, INT32_MAX}});
    rings_layout.finish(&l, NULL);
    layout_free(&l);
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

/* Returns the trace's result as a graph of its own, or NULL. */
static hcst_instance *result_alone(const hcst_trace *trace)
{
    const hcst_graph *const graph = trace->instance->graph;
    hcst_builder *const builder = hcst_builder_new();
    for (hcst_vertex v = 0; builder && v < graph->vertex_count; v++) {
        const hcst_vertex parent = trace_marks(trace)[v].parent;
        hcst_vertex a, b;
        if (parent != HCST_NONE &&
            hcst_builder_vertex(builder, graph->names[v], &a, NULL) == HCST_OK &&
            hcst_builder_vertex(builder, graph->names[parent], &b, NULL) == HCST_OK)
            hcst_builder_edge(builder, a, b, (hcst_decimal){.digits = 1}, NULL);
    }
    hcst_instance *result = NULL;
    if (builder)
        hcst_builder_finish(builder, &result, NULL, NULL);
    return result;
}

int main(int argc, char **argv)
{
    hcst_instance *instance;
    hcst_trace *trace;
    if (argc != 3 || load_instance(argv[1], &instance, NULL, NULL) != HCST_OK)
        return 2;
    instance->hops = (hcst_hops)strtol(argv[2], NULL, 10);
    if (hcst_instance_settle(instance, false, NULL, NULL) != HCST_OK ||
        hcst_record(instance, hcst_heuristic_named("nrbi"), 0, &trace, NULL) != HCST_OK)
        return 2;
    double least = INFINITY;
    for (int run = 0; run < 5; run++)
        least = fmin(least, time_rings(trace));
    hcst_instance *const result = result_alone(trace);
    hcst_point *points = NULL;
    const clock_t start = clock();
    if (!result || positions_layout(result, "twopi", &points, NULL) != HCST_OK)
        return 2;
    printf("%f %d %f\n", least, result->graph->vertex_count,
           (double)(clock() - start) / CLOCKS_PER_SEC);
    free(points);
    hcst_instance_free(result);
    hcst_trace_free(trace);
    hcst_instance_free(instance);
    return 0;
}
