/* Every tree enters each set of nodes that holds a terminal and not the root. So the cheapest arc
 * into such a set may be added to the bound, and taken off all the arcs into it. A terminal's set
 * is the nodes that reach it for nothing; it grows until it takes in the root. */
#include "algorithms/exact/dual_ascent.h"

#include "core/heap.h"
#include "util/alloc.h"

#define WORK_BETWEEN_LOOKS 200000 /* at the clock */

typedef struct {
    int32_t node;
    hcst_vertex vertex;
} member;

typedef struct {
    const network *net;
    const watch *timer;
    ascent dual;
    bool *in_guide;    /* of each arc */
    heap waiting;      /* terminals, by the waste of their last cut */
    int32_t *excluded; /* for the root and each waiting terminal, its nodes outside the set */
    uint64_t work, most_work, next_look;
    bool stopped;

    /* The set of the terminal whose turn it is. */
    member *members;
    int32_t member_count, scanned_count;
    bool *is_member;
    bool served; /* it holds the root, or all of a terminal that will reach the root later */
    int32_t *cut, cut_size; /* the arcs into it */
    int32_t crossings;      /* those of them that are in the guide */
} climber;

static int32_t node_count_of(const network *net, hcst_vertex v)
{
    return network_first_node(net, v + 1) - network_first_node(net, v);
}

static void admit(climber *c, int32_t node, hcst_vertex v)
{
    if (c->is_member[node])
        return;
    c->is_member[node] = true;
    c->members[c->member_count++] = (member){node, v};
    c->served |= --c->excluded[v] == 0;
}

static void admit_tail(climber *c, int32_t a)
{
    admit(c, c->net->arcs[a].tail, c->net->arcs[a].parent);
}

static void empty_set(climber *c)
{
    while (c->member_count > 0) {
        const member last = c->members[--c->member_count];
        c->is_member[last.node] = false;
        c->excluded[last.vertex]++;
    }
    c->scanned_count = c->cut_size = 0;
    c->served = false;
}

/* Admits all that reaches the set for nothing, and brings the cut up to date. Returns the least
 * reduced cost in it. */
static hcst_cost close_set(climber *c)
{
    const network *const net = c->net;
    for (; c->scanned_count < c->member_count && !c->served; c->scanned_count++) {
        const int32_t node = c->members[c->scanned_count].node;
        for (int32_t a = net->first_into[node]; a < net->first_into[node + 1]; a++, c->work++) {
            if (c->dual.reduced[a] == 0)
                admit_tail(c, a);
            else
                c->cut[c->cut_size++] = a;
        }
    }
    c->work += 1 + (uint64_t)c->cut_size;
    hcst_cost least = HCST_NO_CEILING;
    int32_t size = 0;
    c->crossings = 0;
    for (int32_t i = 0; i < c->cut_size; i++) {
        const int32_t a = c->cut[i];
        if (!c->is_member[net->arcs[a].tail]) {
            least = MIN(least, c->dual.reduced[a]);
            c->crossings += c->in_guide[a];
            c->cut[size++] = a;
        }
    }
    c->cut_size = size;
    return least;
}

static void charge_cut(climber *c, hcst_cost amount)
{
    c->dual.bound += amount;
    for (int32_t i = 0; i < c->cut_size; i++)
        if ((c->dual.reduced[c->cut[i]] -= amount) == 0)
            admit_tail(c, c->cut[i]);
}

static bool must_stop(climber *c)
{
    if (!c->stopped && c->work >= c->next_look) {
        c->next_look = c->work + WORK_BETWEEN_LOOKS;
        c->stopped = c->work >= c->most_work || watch_must_stop(c->timer);
    }
    return c->stopped;
}

/* A large cut uses up many costs at once. One that the guide crosses twice is worse still: after
 * it, the bound can no longer reach the guide's cost. */
static int64_t waste_of_cut(const climber *c)
{
    return c->cut_size + (int64_t)MAX(c->crossings - 1, 0) * c->net->arc_count;
}

static void put_off(climber *c, hcst_vertex terminal, int64_t waste)
{
    c->excluded[terminal] += node_count_of(c->net, terminal);
    check_alloc(heap_push(&c->waiting, (heap_entry){.cost = waste, .item = terminal}));
}

/* Charges the terminal's cuts until it is served, or another's cut is clearly less wasteful. */
static void take_turn(climber *c, hcst_vertex terminal)
{
    c->excluded[terminal] = 0;
    for (int32_t i = 0; i < node_count_of(c->net, terminal); i++)
        admit(c, network_first_node(c->net, terminal) + i, terminal);
    for (hcst_cost least = close_set(c); !c->served && !must_stop(c); least = close_set(c)) {
        if (c->waiting.count > 0 && waste_of_cut(c) > c->waiting.entries[0].cost * 5 / 4) {
            put_off(c, terminal, waste_of_cut(c));
            break;
        }
        charge_cut(c, least);
    }
    empty_set(c);
}

ascent ascent_run(const network *net, const hcst_solution *guide, uint64_t most_work,
                  const watch *timer)
{
    const windows *const w = net->windows;
    climber c = {.net = net,
                 .timer = timer,
                 .most_work = most_work,
                 .dual.reduced = NEW(hcst_cost, net->arc_count),
                 .in_guide = NEW(bool, net->arc_count),
                 .excluded = NEW(int32_t, w->instance->graph->vertex_count),
                 .members = NEW(member, net->node_count),
                 .is_member = NEW(bool, net->node_count),
                 .cut = NEW(int32_t, net->arc_count)};
    network_mark_tree(net, guide, c.in_guide);
    for (int32_t a = 0; a < net->arc_count; a++)
        c.dual.reduced[a] = net->arcs[a].cost;
    c.excluded[w->instance->root] = 1;
    for (int32_t i = 0; i < w->terminal_count; i++)
        put_off(&c, w->terminals[i], 0);
    while (c.waiting.count > 0 && !must_stop(&c)) {
        const hcst_vertex terminal = c.waiting.entries[0].item;
        heap_pop(&c.waiting);
        take_turn(&c, terminal);
    }
    free(c.in_guide);
    free(c.waiting.entries);
    free(c.excluded);
    free(c.members);
    free(c.is_member);
    free(c.cut);
    return c.dual;
}

/* The least reduced cost from the root to each node, or else from each node to a terminal.
 * Nothing above `most` is told apart. */
static hcst_cost *reduced_distances(const ascent *dual, const network *net, bool from_root,
                                    hcst_cost most)
{
    const hcst_instance *const instance = net->windows->instance;
    hcst_cost *const distance = NEW(hcst_cost, net->node_count);
    heap frontier = {0};
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const bool source = from_root ? v == instance->root : hcst_is_terminal(instance, v);
        for (int32_t i = network_first_node(net, v); i < network_first_node(net, v + 1); i++) {
            distance[i] = source ? 0 : most;
            check_alloc(!source || heap_push(&frontier, (heap_entry){.item = i}));
        }
    }
    const int32_t *const first = from_root ? net->first_out : net->first_into;
    while (frontier.count > 0) {
        const heap_entry next = frontier.entries[0];
        heap_pop(&frontier);
        if (next.cost > distance[next.item])
            continue;
        for (int32_t i = first[next.item]; i < first[next.item + 1]; i++) {
            const int32_t a = from_root ? net->outward[i] : i;
            const int32_t node = from_root ? net->arcs[a].head : net->arcs[a].tail;
            if (next.cost + dual->reduced[a] >= distance[node])
                continue;
            distance[node] = next.cost + dual->reduced[a];
            check_alloc(heap_push(&frontier, (heap_entry){.cost = distance[node], .item = node}));
        }
    }
    free(frontier.entries);
    return distance;
}

/* An arc of a tree with no bare branch lies on a path from the root to a terminal. */
void ascent_thin(const ascent *dual, network *net, const hcst_solution *tree)
{
    const hcst_cost gap = tree->cost - dual->bound;
    hcst_cost *const above = reduced_distances(dual, net, true, gap);
    hcst_cost *const below = reduced_distances(dual, net, false, gap);
    bool *const kept = NEW(bool, net->arc_count);
    for (int32_t a = 0; a < net->arc_count; a++)
        kept[a] = above[net->arcs[a].tail] + dual->reduced[a] + below[net->arcs[a].head] < gap;
    network_mark_tree(net, tree, kept);
    network_keep(net, kept);
    free(above);
    free(below);
    free(kept);
}
