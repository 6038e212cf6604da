#include "io/load.h"

#include <errno.h>
#include <graphviz/cgraph.h>
#include <hcst/builder.h>
#include <stdio.h>
#include <string.h>

#include "io/alloc.h"
#include "io/examples.h"

static hcst_vertex vertex(hcst_builder *builder, const char *name)
{
    hcst_vertex id;
    must_hold(hcst_builder_vertex(builder, name, &id, NULL) == HCST_OK);
    return id;
}

static void edge(hcst_builder *builder, const char *a, const char *b, const char *cost_text)
{
    hcst_decimal cost = {1, 0, false};
    hcst_decimal_parse(cost_text, &cost, NULL);
    hcst_builder_edge(builder, vertex(builder, a), vertex(builder, b), cost, NULL);
}

static void read_dot(hcst_builder *builder, Agraph_t *graph)
{
    hcst_builder_name(builder, agnameof(graph));
    hcst_builder_title(builder, agget(graph, "label"));
    hcst_builder_root(builder, vertex(builder, agget(graph, "root")));
    hcst_builder_hops(builder, atoi(agget(graph, "hops")));
    for (Agnode_t *n = agfstnode(graph); n; n = agnxtnode(graph, n)) {
        if (*agget(n, "terminal"))
            hcst_builder_terminal(builder, vertex(builder, agnameof(n)), HCST_NO_LIMIT);
        for (Agedge_t *e = agfstout(graph, n); e; e = agnxtout(graph, e))
            edge(builder, agnameof(n), agnameof(aghead(e)), agget(e, "cost"));
    }
    agclose(graph);
}

static void read_orlib(hcst_builder *builder, FILE *file, int edges)
{
    char a[32], b[32], cost[32];
    while (edges-- > 0 && fscanf(file, "%31s %31s %31s", a, b, cost) == 3)
        edge(builder, a, b, cost);
    for (int i = 0; fscanf(file, "%31s", a) == 1; i++)
        if (i > 0)
            hcst_builder_terminal(builder, vertex(builder, a), HCST_NO_LIMIT);
}

hcst_status load_instance(const char *path, hcst_instance **instance, const hcst_notices *notices,
                          hcst_error *error)
{
    FILE *file = fopen(path, "r");
    for (size_t i = 0; !file && i < example_count; i++)
        if (strcmp(path, examples[i].name) == 0)
            file = fmemopen((void *)examples[i].dot, strlen(examples[i].dot), "r");
    if (!file)
        return hcst_fail(error, HCST_IO_ERROR, "cannot read: %s", strerror(errno));
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_builder_name(builder, strrchr(path, '/') ? strrchr(path, '/') + 1 : path);
    int edges;
    if (fscanf(file, "%*d %d", &edges) == 1)
        read_orlib(builder, file, edges);
    else
        read_dot(builder, must(agread(file, NULL)));
    fclose(file);
    return hcst_builder_finish(builder, instance, notices, error);
}
