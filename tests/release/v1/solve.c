/* Builds the paper's first figure with libhcst, and prints what each heuristic makes of it.
 *
 *     cc solve.c $(pkg-config --cflags --libs hcst) -o solve */
#include <hcst/hcst.h>
#include <stdio.h>
#include <stdlib.h>

static hcst_error error;

static void check(hcst_status status)
{
    if (status != HCST_OK) {
        fprintf(stderr, "solve: %s\n", error.message);
        exit(EXIT_FAILURE);
    }
}

static hcst_vertex vertex(hcst_builder *builder, const char *name)
{
    hcst_vertex id;
    check(hcst_builder_vertex(builder, name, &id, &error));
    return id;
}

static hcst_instance *figure1(void)
{
    static const struct {
        const char *from, *to;
        int cost;
    } edges[] = {{"r", "2", 2}, {"2", "4", 2}, {"4", "5", 3},
                 {"r", "1", 4}, {"1", "3", 4}, {"3", "5", 2}};
    hcst_builder *const builder = hcst_builder_new();
    check(builder ? HCST_OK : hcst_fail_memory(&error));
    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++)
        check(hcst_builder_edge(builder, vertex(builder, edges[i].from),
                                vertex(builder, edges[i].to),
                                (hcst_decimal){.digits = edges[i].cost}, &error));
    hcst_builder_root(builder, vertex(builder, "r"));
    hcst_builder_terminal(builder, vertex(builder, "3"), HCST_NO_LIMIT);
    hcst_builder_terminal(builder, vertex(builder, "5"), HCST_NO_LIMIT);
    hcst_builder_hops(builder, 3);
    hcst_instance *instance;
    check(hcst_builder_finish(builder, &instance, NULL, &error));
    check(hcst_instance_settle(instance, false, NULL, &error));
    return instance;
}

int main(void)
{
    hcst_instance *const instance = figure1();
    for (size_t i = 0; i < hcst_heuristic_count(); i++) {
        hcst_trace *trace;
        check(hcst_record(instance, hcst_heuristic_at(i), HCST_READING_TEXT, &trace, &error));
        const hcst_step *const result = &trace->steps[trace->step_count - 1];
        printf("%s costs %s after %d steps\n", trace->title,
               hcst_graph_cost(instance->graph, result->cost).text, trace->step_count - 1);
        hcst_trace_free(trace);
    }
    hcst_instance_free(instance);
    return EXIT_SUCCESS;
}
