/* `hopviz solve` runs each algorithm that -a names, and prints its tree and cost as text or
 * JSON. */
#include "cli/options/algorithm_options.h"
#include "cli/options/instance_options.h"
#include "cli/report.h"
#include "core/graph.h"
#include "io/trace/write_json.h"
#include "io/typed_values.h"
#include "util/alloc.h"

/* An edge of the tree, with the depth of its child. */
typedef struct {
    hcst_hops depth;
    hcst_vertex parent, child;
    hcst_cost cost;
} solve_edge;

typedef struct {
    const arguments *args;
    const hcst_instance *instance;
    algorithm algorithm;
    const outcome *result;
    solve_edge *edges; /* sorted by depth, so that a parent comes before its children */
    size_t count;
} solve_result;

static int compare_edges(const void *left, const void *right)
{
    const solve_edge *const a = left, *const b = right;
    return a->depth != b->depth ? COMPARE(a->depth, b->depth) : COMPARE(a->child, b->child);
}

static void list_edges(solve_result *a)
{
    const hcst_graph *const graph = a->instance->graph;
    const hcst_vertex *const parents = a->result->tree.parents;
    hcst_hops *const depths = NEW(hcst_hops, graph->vertex_count);
    hcst_solution_depths(a->instance, &a->result->tree, depths);
    a->edges = NEW(solve_edge, graph->vertex_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (depths[v] > 0)
            a->edges[a->count++] =
                (solve_edge){depths[v], parents[v], v, graph_cost_between(graph, parents[v], v)};
    qsort(a->edges, a->count, sizeof *a->edges, compare_edges);
    free(depths);
}

static void print_json(const solve_result *a, text *line)
{
    const hcst_graph *const graph = a->instance->graph;
    text_add(line, "{\"algorithm\":");
    text_add_json(line, algorithm_name(a->algorithm));
    text_addf(line, ",\"cost\":%s", hcst_graph_cost(graph, a->result->tree.cost).text);
    if (a->result->lower_bound != HCST_NONE)
        text_addf(line, ",\"proved\":%s,\"lower_bound\":%s", a->result->proved ? "true" : "false",
                  hcst_graph_cost(graph, a->result->lower_bound).text);
    json_add_problem(line, a->instance);
    if (input_changes_terminals(a->args))
        json_add_terminals(line, a->instance);
    text_add(line, ",\"edges\":[");
    for (size_t i = 0; i < a->count; i++) {
        text_add(line, i ? ",[" : "[");
        text_add_json(line, graph->names[a->edges[i].parent]);
        text_add(line, ",");
        text_add_json(line, graph->names[a->edges[i].child]);
        text_addf(line, ",%s]", hcst_graph_cost(graph, a->edges[i].cost).text);
    }
    text_add(line, "]}");
    print_line(line);
}

static const char *plain_name(const hcst_graph *graph, hcst_vertex v)
{
    return graph->names[v];
}

static void print_plain(const solve_result *a, text *line)
{
    const hcst_graph *const graph = a->instance->graph;
    const char *(*const name_of)(const hcst_graph *, hcst_vertex) =
        display_names_identify(graph) ? hcst_display_name : plain_name;
    text_addf(line, "%s: cost %s, %zu edge%s, depth %d, root %s, ",
              outcome_title(a->algorithm, a->result),
              hcst_graph_cost(graph, a->result->tree.cost).text, a->count,
              plural((int64_t)a->count), a->count ? a->edges[a->count - 1].depth : 0,
              name_of(graph, a->instance->root));
    text_addf(line, a->instance->hops == HCST_NO_LIMIT ? "no hop limit" : "H = %d",
              a->instance->hops);
    if (a->result->lower_bound != HCST_NONE && !a->result->proved)
        text_addf(line, "; not proved: lower bound %s, gap %.2f %%",
                  hcst_graph_cost(graph, a->result->lower_bound).text, outcome_gap(a->result));
    print_line(line);
    for (size_t i = 0; i < a->count; i++) {
        const solve_edge b = a->edges[i];
        text_addf(line, "  %s -- %s  %s", name_of(graph, b.parent), name_of(graph, b.child),
                  hcst_graph_cost(graph, b.cost).text);
        print_line(line);
    }
}

static int run(const arguments *args)
{
    const algorithm_list algorithms = algorithm_option_list(args, "nrbi");
    hcst_instance *const instance = input_instance(args);
    text line = {0};
    int status = EXIT_DONE;
    for (size_t i = 0; i < algorithms.count && status == EXIT_DONE; i++) {
        outcome result;
        status = algorithm_option_run(args, algorithms.items[i], instance, false, &result);
        if (status == EXIT_DONE) {
            solve_result a = {.args = args,
                              .instance = instance,
                              .algorithm = algorithms.items[i],
                              .result = &result};
            list_edges(&a);
            (argument_flag(args, "json") ? print_json : print_plain)(&a, &line);
            free(a.edges);
        }
        outcome_free(&result);
    }
    hcst_instance_free(instance);
    return status;
}

static const option_spec options[] = {
    {"json", 0, NULL, "one line of JSON for each algorithm", NULL},
    {0},
};

const subcommand solve_subcommand = {
    .name = "solve",
    .operands = "FILE",
    .summary = "Print the tree and its cost; -a takes a list, or all.",
    .example = "hopviz solve figure3 -a voss,nrbi",
    .groups = {options, algorithm_options, instance_options},
    .run = run,
};
