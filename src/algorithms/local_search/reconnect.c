/* Finds a reconnecting path by Dijkstra's algorithm, searching from the vertex toward the root.
 *
 * A label is a pair: a vertex, and the greatest depth that the path so far allows that vertex to
 * have. At first each vertex is settled only once. After a depth limit has ruled out some path, a
 * vertex may be settled again at a higher cost, if that allows it a greater depth. */
#include "algorithms/local_search/reconnect.h"

#include "util/alloc.h"

#define SKIP_ONE_EDGE_IN 16
#define SMALL_HEAP 128     /* A push onto a larger heap counts as several times more work. */
#define MOST_LABELS 100000 /* This keeps any one move from taking long. */

struct path_label {
    hcst_vertex vertex;
    hcst_hops depth_limit;
    int32_t below; /* the previous label, whose vertex would be this one's child; or HCST_NONE */
};

void reconnect_search_init(reconnect_search *r, forest *f, const depth_ranges *ranges)
{
    const hcst_vertex count = f->instance->graph->vertex_count;
    *r = (reconnect_search){.forest = f,
                            .ranges = ranges,
                            .settled = NEW(hcst_hops, count),
                            .path = NEW(hcst_vertex, count)};
    for (hcst_vertex v = 0; v < count; v++)
        r->settled[v] = HCST_NONE;
}

void reconnect_search_free(reconnect_search *r)
{
    free(r->labels);
    free(r->frontier.entries);
    free(r->settled);
    free(r->path);
}

static uint32_t salted_hash(const reconnect_search *r, int32_t number)
{
    return (uint32_t)(((uint64_t)number + 1) * (r->request.salt | 1) >> 40);
}

static bool ends_path(const reconnect_search *r, path_label label)
{
    return forest_joins(r->forest, label.vertex) &&
           r->forest->nodes[label.vertex].depth <= label.depth_limit;
}

static bool is_dominated(const reconnect_search *r, path_label label)
{
    const hcst_hops settled = r->settled[label.vertex];
    return settled != HCST_NONE && (label.depth_limit <= settled || !r->limit_met);
}

static void consider(reconnect_search *r, path_label label, hcst_cost cost)
{
    label.depth_limit = MIN(label.depth_limit, r->forest->nodes[label.vertex].depth_limit);
    const bool too_deep = label.depth_limit < r->ranges->min_depth[label.vertex];
    r->limit_met |= too_deep || label.depth_limit < r->forest->nodes[label.vertex].depth;
    if (too_deep || is_dominated(r, label))
        return;
    if (ends_path(r, label))
        r->request.ceiling = MIN(r->request.ceiling, cost);
    RESERVE(r->labels, r->label_capacity, r->label_count + 1);
    const heap_entry entry = {cost, (int32_t)salted_hash(r, label.vertex), (int32_t)r->label_count};
    check_alloc(heap_push(&r->frontier, entry));
    r->labels[r->label_count++] = label;
    r->forest->work += r->frontier.count < SMALL_HEAP ? 4 : 24;
}

/* Tries each possible parent for a label's vertex. In a branch that is cut off, a child can become
 * the parent at no cost, by reversing their edge. */
static void expand(reconnect_search *r, int32_t index, hcst_cost cost)
{
    const hcst_graph *const graph = r->forest->instance->graph;
    const forest_node *const nodes = r->forest->nodes;
    const path_label label = r->labels[index];
    const forest_node *const node = &nodes[label.vertex];
    for (hcst_vertex c = node->first_child; c != HCST_NONE; c = nodes[c].next_sibling)
        if (!forest_joins(r->forest, c))
            consider(r, (path_label){c, label.depth_limit - 1, index}, cost);

    /* Taking a new parent saves the cost of the edge to the old parent, unless the path has just
     * used that edge. */
    const bool turned = label.below != HCST_NONE && r->labels[label.below].vertex == node->parent;
    const hcst_cost saving = turned ? 0 : node->edge_cost;
    for (int32_t a = graph->first_arc[label.vertex]; a < graph->first_arc[label.vertex + 1]; a++) {
        const hcst_arc arc = graph->arcs[a];
        const hcst_cost total = cost + MAX(arc.cost - saving, 0);
        if (total > r->request.ceiling)
            break;
        r->forest->work++;
        if (salted_hash(r, arc.edge) % SKIP_ONE_EDGE_IN != 0)
            consider(r, (path_label){arc.to, label.depth_limit - 1, index}, total);
    }
}

/* Returns the label at the root's end of the cheapest path, or HCST_NONE if there is no path. */
static int32_t find_top(reconnect_search *r)
{
    consider(r, (path_label){r->request.vertex, r->request.depth_limit, HCST_NONE}, 0);
    while (r->frontier.count > 0 && r->frontier.entries[0].cost <= r->request.ceiling) {
        const heap_entry next = heap_pop(&r->frontier);
        const path_label label = r->labels[next.item];
        if (ends_path(r, label))
            return next.item;
        if (!is_dominated(r, label) && r->label_count < MOST_LABELS) {
            r->settled[label.vertex] = label.depth_limit;
            expand(r, next.item, next.cost);
        }
    }
    return HCST_NONE;
}

bool reconnect(reconnect_search *r, reconnect_request request)
{
    r->request = request;
    r->limit_met = false;
    int32_t count = 0;
    for (int32_t i = find_top(r); i != HCST_NONE; i = r->labels[i].below)
        r->path[count++] = r->labels[i].vertex;
    while (r->label_count > 0)
        r->settled[r->labels[--r->label_count].vertex] = HCST_NONE;
    r->frontier.count = 0;
    forest_lay(r->forest, r->path, count);
    return count > 0;
}
