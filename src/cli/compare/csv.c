/* Writes the experiment's results as CSV, for --csv and --runs. */
#include "analysis/experiment/statistics.h"
#include "cli/compare/tables.h"
#include "io/csv/edge_list.h"

static void write_cell(FILE *stream, const experiment_cell *c)
{
    edge_list_write_name(stream, c->source->name);
    fprintf(stream, ",%d,%s", c->candidates, hops_format(c->hops).text);
}

static void write_algorithm(FILE *stream, algorithm a)
{
    putc(',', stream);
    edge_list_write_name(stream, algorithm_name(a));
}

void tables_write_pairs(FILE *stream, const experiment *e)
{
    fputs("graph,candidates,hops,vectors,first,second,fos,sfos,sof,ssof\n", stream);
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        const hcst_graph *const graph = c->source->instance->graph;
        for (size_t first = 0; first < e->algorithm_count; first++) {
            for (size_t second = first + 1; second < e->algorithm_count; second++) {
                const pair_counts t = statistics_pair(e, c, first, second);
                write_cell(stream, c);
                fprintf(stream, ",%d", c->vector_count);
                write_algorithm(stream, e->algorithms[first]);
                write_algorithm(stream, e->algorithms[second]);
                fprintf(stream, ",%d,%s,%d,%s\n", t.fos, hcst_graph_cost(graph, t.sfos).text, t.sof,
                        hcst_graph_cost(graph, t.ssof).text);
            }
        }
    }
}

void tables_write_runs(FILE *stream, const experiment *e)
{
    fputs("graph,candidates,hops,vector,terminals,dropped", stream);
    for (size_t place = 0; place < e->algorithm_count; place++)
        write_algorithm(stream, e->algorithms[place]);
    putc('\n', stream);
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        const hcst_graph *const graph = c->source->instance->graph;
        for (int32_t vector = 0; vector < c->vector_count; vector++) {
            write_cell(stream, c);
            fprintf(stream, ",%d,%d,%d", vector + 1, c->sizes[vector].terminals,
                    c->sizes[vector].dropped);
            for (size_t place = 0; place < e->algorithm_count; place++)
                fprintf(stream, ",%s",
                        hcst_graph_cost(graph, experiment_costs(e, c, vector)[place]).text);
            putc('\n', stream);
        }
    }
}
