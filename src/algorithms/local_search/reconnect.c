/* Dijkstra's search, upward from the vertex. A vertex is settled again at a higher cost only if it
 * may then lie deeper, and only once a limit has got in the way. */
#include "algorithms/local_search/reconnect.h"

#include "util/alloc.h"

#define OVERLOOK_ONE_IN 16
#define SMALL_HEAP 128    /* past this, an item takes several times the work */
#define MOST_STEPS 100000 /* so that no one move takes long */

struct route_step {
    hcst_vertex vertex;
    hcst_hops deadline;
    int32_t below; /* the step that this one would be the parent of, or HCST_NONE */
};

void router_init(router *r, forest *f, const windows *w)
{
    const hcst_vertex count = f->instance->graph->vertex_count;
    *r = (router){.forest = f,
                  .windows = w,
                  .settled = NEW(hcst_hops, count),
                  .path = NEW(hcst_vertex, count)};
    for (hcst_vertex v = 0; v < count; v++)
        r->settled[v] = HCST_NONE;
}

void router_free(router *r)
{
    free(r->steps);
    free(r->frontier.entries);
    free(r->settled);
    free(r->path);
}

static uint32_t scramble(const router *r, int32_t number)
{
    return (uint32_t)(((uint64_t)number + 1) * (r->request.salt | 1) >> 40);
}

static bool ends_path(const router *r, route_step step)
{
    return forest_joins(r->forest, step.vertex) &&
           r->forest->nodes[step.vertex].depth <= step.deadline;
}

static bool is_beaten(const router *r, route_step step)
{
    const hcst_hops settled = r->settled[step.vertex];
    return settled != HCST_NONE && (step.deadline <= settled || !r->limit_met);
}

static void consider(router *r, route_step step, hcst_cost cost)
{
    step.deadline = MIN(step.deadline, r->forest->nodes[step.vertex].deadline);
    const bool too_late = step.deadline < r->windows->earliest[step.vertex];
    r->limit_met |= too_late || step.deadline < r->forest->nodes[step.vertex].depth;
    if (too_late || is_beaten(r, step))
        return;
    if (ends_path(r, step))
        r->request.ceiling = MIN(r->request.ceiling, cost);
    RESERVE(r->steps, r->step_capacity, r->step_count + 1);
    const heap_entry entry = {cost, (int32_t)scramble(r, step.vertex), (int32_t)r->step_count};
    check_alloc(heap_push(&r->frontier, entry));
    r->steps[r->step_count++] = step;
    r->forest->work += r->frontier.count < SMALL_HEAP ? 4 : 24;
}

/* Considers each parent for a step's vertex. */
static void climb(router *r, int32_t index, hcst_cost cost)
{
    const hcst_graph *const graph = r->forest->instance->graph;
    const forest_node *const nodes = r->forest->nodes;
    const route_step step = r->steps[index];
    const forest_node *const node = &nodes[step.vertex];
    for (hcst_vertex c = node->first_child; c != HCST_NONE; c = nodes[c].next_sibling)
        if (!forest_joins(r->forest, c))
            consider(r, (route_step){c, step.deadline - 1, index}, cost);

    /* A new parent saves the edge to the old one, unless the path has just come by that edge. */
    const bool turned = step.below != HCST_NONE && r->steps[step.below].vertex == node->parent;
    const hcst_cost refund = turned ? 0 : node->edge_cost;
    for (int32_t a = graph->first_arc[step.vertex]; a < graph->first_arc[step.vertex + 1]; a++) {
        const hcst_arc arc = graph->arcs[a];
        const hcst_cost total = cost + MAX(arc.cost - refund, 0);
        if (total > r->request.ceiling)
            break;
        r->forest->work++;
        if (scramble(r, arc.edge) % OVERLOOK_ONE_IN != 0)
            consider(r, (route_step){arc.to, step.deadline - 1, index}, total);
    }
}

/* The step at the top of the cheapest path, or HCST_NONE. */
static int32_t find_top(router *r)
{
    consider(r, (route_step){r->request.vertex, r->request.deadline, HCST_NONE}, 0);
    while (r->frontier.count > 0 && r->frontier.entries[0].cost <= r->request.ceiling) {
        const heap_entry next = r->frontier.entries[0];
        const route_step step = r->steps[next.item];
        heap_pop(&r->frontier);
        if (ends_path(r, step))
            return next.item;
        if (!is_beaten(r, step) && r->step_count < MOST_STEPS) {
            r->settled[step.vertex] = step.deadline;
            climb(r, next.item, next.cost);
        }
    }
    return HCST_NONE;
}

bool router_join(router *r, route_request request)
{
    r->request = request;
    r->limit_met = false;
    int32_t count = 0;
    for (int32_t i = find_top(r); i != HCST_NONE; i = r->steps[i].below)
        r->path[count++] = r->steps[i].vertex;
    while (r->step_count > 0)
        r->settled[r->steps[--r->step_count].vertex] = HCST_NONE;
    r->frontier.count = 0;
    forest_lay(r->forest, r->path, count);
    return count > 0;
}
