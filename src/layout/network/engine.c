/* Holds the table of Graphviz's engines, and builds the graph that they lay out. */
#include "layout/network/engine.h"

#include "layout/libgvc.h"
#include "util/alloc.h"
#include "util/name_lookup.h"

typedef struct {
    const char *name;
    int32_t most_edges; /* as many as it lays out in about a minute */
} engine_spec;

static const engine_spec engines[] = {
    {"neato", 6000}, {"sfdp", 150000}, {"fdp", 1200},
    {"dot", 1200},   {"circo", 400},   {"twopi", 150000},
};

const char *engine_name(size_t index)
{
    return index < COUNT_OF(engines) ? engines[index].name : NULL;
}

/* Graphviz takes quadratic time to pack components, so we join them by extra edges, in the form of
 * a binary tree. */
static void join_components(const libgvc *g, const sparse_graph *s, Agnode_t *const *nodes)
{
    hcst_vertex *const firsts = NEW(hcst_vertex, s->vertex_count);
    hcst_vertex *const queue = NEW(hcst_vertex, s->vertex_count);
    float *const distance = NEW(float, s->vertex_count);
    for (hcst_vertex v = 0; v < s->vertex_count; v++)
        distance[v] = -1;
    for (hcst_vertex first = 0, count = 0; first < s->vertex_count; first++) {
        if (distance[first] >= 0)
            continue;
        if (count > 0)
            agedge(g->graph, nodes[firsts[(count - 1) / 2]], nodes[first], NULL, true);
        firsts[count++] = first;
        sparsify_search(s, first, distance, queue);
    }
    free(distance);
    free(queue);
    free(firsts);
}

static void build(const libgvc *g, const sparse_graph *s, int seed, Agnode_t **nodes)
{
    char number[16];
    snprintf(number, sizeof number, "%d", seed);
    libgvc_declare(g, AGRAPH, "start", number);
    libgvc_declare(g, AGRAPH, "overlap", "true");
    libgvc_declare(g, AGRAPH, "splines", "none");
    libgvc_declare(g, AGRAPH, "rankdir", "LR");
    libgvc_declare(g, AGRAPH, "nslimit", "4");
    libgvc_declare(g, AGNODE, "label", "");
    libgvc_declare(g, AGNODE, "shape", "box");
    libgvc_declare(g, AGNODE, "width", "0.5");
    for (hcst_vertex v = 0; v < s->vertex_count; v++) {
        snprintf(number, sizeof number, "%d", v);
        nodes[v] = agnode(g->graph, number, true);
    }
    for (hcst_vertex v = 0; v < s->vertex_count; v++)
        for (int32_t i = s->first[v]; i < s->first[v + 1]; i++)
            if (v < s->neighbours[i])
                agedge(g->graph, nodes[v], nodes[s->neighbours[i]], NULL, true);
}

static hcst_status run(const sparse_graph *s, const char *engine, int seed, vec *points,
                       hcst_error *error)
{
    libgvc g;
    libgvc_open(&g);
    Agnode_t **const nodes = NEW(Agnode_t *, s->vertex_count);
    build(&g, s, seed, nodes);
    join_components(&g, s, nodes);
    srand((unsigned)seed); /* sfdp draws from rand() before it seeds it */
    const hcst_status status = libgvc_layout(&g, engine, error);
    for (hcst_vertex v = 0; status == HCST_OK && v < s->vertex_count; v++) {
        const pointf at = ND_coord(nodes[v]);
        points[v] = isfinite(at.x + at.y) ? (vec){at.x, at.y} : (vec){0, 0};
    }
    free(nodes);
    libgvc_close(&g);
    return status;
}

hcst_status engine_layout(const sparse_graph *s, const char *engine, int seed, vec *points,
                          hcst_error *error)
{
    size_t i;
    if (name_lookup("engine", engine_name, engine, &i, error) != HCST_OK)
        return HCST_BAD_INPUT;
    if (MAX(s->edge_count, s->vertex_count) > engines[i].most_edges)
        return hcst_fail(
            error, HCST_BAD_INPUT,
            "%s would take too long on more than %d vertices or edges; leave out --engine",
            engines[i].name, engines[i].most_edges);
    return s->vertex_count > 1 ? run(s, engines[i].name, seed, points, error) : HCST_OK;
}
