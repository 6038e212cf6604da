/* A plain label-setting search over Pareto labels of cost and hops, kept in a list for each
 * vertex. */
#include "check/reference_search.h"

#include "util/alloc.h"

struct reference_label {
    hcst_cost cost;
    hcst_hops hops;
    hcst_vertex vertex;
    int32_t before; /* the label that this one extends, or HCST_NONE at a start */
    int32_t next;   /* the next label of the same vertex */
    bool dominated;
};

reference_search reference_search_new(const hcst_graph *graph)
{
    return (reference_search){.graph = graph,
                              .first_label = NEW(int32_t, graph->vertex_count),
                              .budgets = NEW(hcst_hops, graph->vertex_count),
                              .path = NEW(hcst_vertex, graph->vertex_count + 1)};
}

void reference_search_free(reference_search *r)
{
    free(r->labels);
    free(r->first_label);
    free(r->budgets);
    free(r->queue.entries);
    free(r->path);
}

void reference_search_restart(reference_search *r, hcst_hops least_budget, hcst_hops most_budget)
{
    r->counts_hops = least_budget != HCST_NO_LIMIT;
    r->most_hops = most_budget;
    r->label_count = r->queue.count = 0;
    for (hcst_vertex v = 0; v < r->graph->vertex_count; v++)
        r->first_label[v] = r->budgets[v] = HCST_NONE;
}

static int32_t store(reference_search *r, reference_label label)
{
    check_alloc(r->label_count < INT32_MAX);
    RESERVE(r->labels, r->label_capacity, r->label_count + 1);
    r->labels[r->label_count] = label;
    return (int32_t)r->label_count++;
}

static void enqueue(reference_search *r, int32_t id)
{
    check_alloc(heap_push(&r->queue, (heap_entry){r->labels[id].cost, r->labels[id].hops, id}));
}

/* Keeps a new label unless a known label dominates it, and drops the known labels that it
 * dominates. */
static void consider(reference_search *r, reference_label found)
{
    for (int32_t *link = &r->first_label[found.vertex]; *link != HCST_NONE;) {
        reference_label *const known = &r->labels[*link];
        if (known->cost <= found.cost && known->hops <= found.hops)
            return;
        known->dominated = found.cost <= known->cost && found.hops <= known->hops;
        if (known->dominated)
            *link = known->next;
        else
            link = &known->next;
    }
    found.next = r->first_label[found.vertex];
    r->first_label[found.vertex] = store(r, found);
    enqueue(r, r->first_label[found.vertex]);
}

static void extend(reference_search *r, int32_t id)
{
    const reference_label from = r->labels[id];
    const hcst_graph *const graph = r->graph;
    if (from.hops >= r->most_hops)
        return;
    for (int32_t a = graph->first_arc[from.vertex]; a < graph->first_arc[from.vertex + 1]; a++)
        consider(r, (reference_label){.cost = from.cost + graph->arcs[a].cost,
                                      .hops = r->counts_hops ? from.hops + 1 : 0,
                                      .vertex = graph->arcs[a].to,
                                      .before = id});
}

/* The label that starts a path is not put in its vertex's list. It costs 0, so it would dominate
 * the paths that reach this vertex from the rest of the tree. */
void reference_search_start_at(reference_search *r, hcst_vertex v, hcst_hops label)
{
    extend(r, store(r, (reference_label){.hops = label, .vertex = v, .before = HCST_NONE}));
}

void reference_search_set_budget(reference_search *r, hcst_vertex v, hcst_hops budget)
{
    r->budgets[v] = budget;
    for (int32_t id = r->first_label[v]; id != HCST_NONE; id = r->labels[id].next)
        if (r->labels[id].hops <= budget)
            enqueue(r, id);
}

static hcst_path retrace(reference_search *r, int32_t last)
{
    hcst_vertex *start = r->path + r->graph->vertex_count;
    hcst_path path = {.cost = r->labels[last].cost};
    for (int32_t id = last; id != HCST_NONE; id = r->labels[id].before, path.count++)
        *--start = r->labels[id].vertex;
    path.vertices = start;
    return path;
}

bool reference_search_cheapest(reference_search *r, hcst_cost ceiling, hcst_path *path)
{
    while (r->queue.count > 0 && r->queue.entries[0].cost < ceiling) {
        const int32_t id = r->queue.entries[0].item;
        const reference_label cheapest = r->labels[id];
        if (!cheapest.dominated && cheapest.hops <= r->budgets[cheapest.vertex]) {
            *path = retrace(r, id);
            return true;
        }
        heap_pop(&r->queue);
        if (!cheapest.dominated)
            extend(r, id);
    }
    return false;
}
