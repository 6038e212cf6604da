/* Wong's dual ascent on the directed cut formulation, and the elimination of arcs by reduced cost.
 *
 * Every tree has an arc into each set of nodes that holds a terminal but not the root. So the least
 * reduced cost among the arcs into such a set can be added to the lower bound, and subtracted from
 * all of those arcs. The arcs into a set are called its cut. The set used for a terminal consists
 * of the nodes that reach the terminal by arcs of reduced cost 0. The set grows with each step,
 * until it includes the root. */
#include "algorithms/exact/dual_ascent.h"

#include "core/heap.h"
#include "util/alloc.h"

#define WORK_PER_CLOCK_CHECK 200000

typedef struct {
    int32_t node;
    hcst_vertex vertex;
} set_member;

typedef struct {
    const layered_graph *digraph;
    const deadline *timer;
    dual_solution dual;
    bool *in_guide; /* whether the guide tree uses each arc */
    heap waiting;   /* terminals, ordered by the score of their last cut */
    /* For the root and for each waiting terminal, how many of its nodes are outside the current
     * set. */
    int32_t *excluded;
    uint64_t work, most_work, next_check;
    bool stopped;

    /* The remaining fields describe the set of the terminal that is being processed. */
    set_member *members;
    int32_t member_count, scanned_count;
    bool *is_member;
    /* This is true once the set holds the root. It is also true once the set holds every node of a
     * waiting terminal, because that terminal will be connected to the root later. */
    bool connected;
    int32_t *cut, cut_size; /* the arcs that enter the set */
    int32_t crossings;      /* how many of those arcs the guide tree uses */
} ascent_state;

static int32_t node_count_of(const layered_graph *digraph, hcst_vertex v)
{
    return layered_graph_first_node(digraph, v + 1) - layered_graph_first_node(digraph, v);
}

static void add_to_set(ascent_state *s, int32_t node, hcst_vertex v)
{
    if (s->is_member[node])
        return;
    s->is_member[node] = true;
    s->members[s->member_count++] = (set_member){node, v};
    s->connected |= --s->excluded[v] == 0;
}

static void empty_set(ascent_state *s)
{
    while (s->member_count > 0) {
        const set_member last = s->members[--s->member_count];
        s->is_member[last.node] = false;
        s->excluded[last.vertex]++;
    }
    s->scanned_count = s->cut_size = 0;
    s->connected = false;
}

/* Adds every node that reaches the set at reduced cost 0, and updates the cut. Returns the least
 * reduced cost in the cut. */
static hcst_cost close_set(ascent_state *s)
{
    const layered_graph *const digraph = s->digraph;
    for (; s->scanned_count < s->member_count && !s->connected; s->scanned_count++) {
        const int32_t node = s->members[s->scanned_count].node;
        for (int32_t a = digraph->first_into[node]; a < digraph->first_into[node + 1];
             a++, s->work++) {
            if (s->dual.reduced[a] == 0)
                add_to_set(s, digraph->arcs[a].tail, digraph->arcs[a].parent);
            else
                s->cut[s->cut_size++] = a;
        }
    }
    s->work += 1 + (uint64_t)s->cut_size;
    hcst_cost least = HCST_NO_CEILING;
    int32_t size = 0;
    s->crossings = 0;
    for (int32_t i = 0; i < s->cut_size; i++) {
        const int32_t a = s->cut[i];
        if (!s->is_member[digraph->arcs[a].tail]) {
            least = MIN(least, s->dual.reduced[a]);
            s->crossings += s->in_guide[a];
            s->cut[size++] = a;
        }
    }
    s->cut_size = size;
    return least;
}

static void raise_dual(ascent_state *s, hcst_cost amount)
{
    s->dual.bound += amount;
    for (int32_t i = 0; i < s->cut_size; i++)
        if ((s->dual.reduced[s->cut[i]] -= amount) == 0)
            add_to_set(s, s->digraph->arcs[s->cut[i]].tail, s->digraph->arcs[s->cut[i]].parent);
}

static bool must_stop(ascent_state *s)
{
    if (!s->stopped && s->work >= s->next_check) {
        s->next_check = s->work + WORK_PER_CLOCK_CHECK;
        s->stopped = s->work >= s->most_work || deadline_reached(s->timer);
    }
    return s->stopped;
}

/* Scores the cut; a lower score is better. A large cut lowers many reduced costs for a single rise
 * in the bound. A cut that the guide tree crosses twice is worse still, because after it the bound
 * can no longer reach that tree's cost. */
static int64_t cut_score(const ascent_state *s)
{
    return s->cut_size + (int64_t)MAX(s->crossings - 1, 0) * s->digraph->arc_count;
}

static void enqueue_terminal(ascent_state *s, hcst_vertex terminal, int64_t score)
{
    s->excluded[terminal] += node_count_of(s->digraph, terminal);
    check_alloc(heap_push(&s->waiting, (heap_entry){.cost = score, .item = terminal}));
}

/* Raises the bound on the terminal's cuts until it is connected, or until another terminal's cut
 * has a clearly better score. */
static void ascend_from(ascent_state *s, hcst_vertex terminal)
{
    s->excluded[terminal] = 0;
    for (int32_t i = 0; i < node_count_of(s->digraph, terminal); i++)
        add_to_set(s, layered_graph_first_node(s->digraph, terminal) + i, terminal);
    for (hcst_cost least = close_set(s); !s->connected && !must_stop(s); least = close_set(s)) {
        if (s->waiting.count > 0 && cut_score(s) > s->waiting.entries[0].cost * 5 / 4) {
            enqueue_terminal(s, terminal, cut_score(s));
            break;
        }
        raise_dual(s, least);
    }
    empty_set(s);
}

dual_solution dual_ascent_run(const layered_graph *digraph, const hcst_solution *guide,
                              uint64_t most_work, const deadline *timer)
{
    const depth_ranges *const ranges = digraph->ranges;
    ascent_state s = {.digraph = digraph,
                      .timer = timer,
                      .most_work = most_work,
                      .dual.reduced = NEW(hcst_cost, digraph->arc_count),
                      .in_guide = NEW(bool, digraph->arc_count),
                      .excluded = NEW(int32_t, ranges->instance->graph->vertex_count),
                      .members = NEW(set_member, digraph->node_count),
                      .is_member = NEW(bool, digraph->node_count),
                      .cut = NEW(int32_t, digraph->arc_count)};
    layered_graph_mark_tree(digraph, guide, s.in_guide);
    for (int32_t a = 0; a < digraph->arc_count; a++)
        s.dual.reduced[a] = digraph->arcs[a].cost;
    s.excluded[ranges->instance->root] = 1;
    for (int32_t i = 0; i < ranges->terminal_count; i++)
        enqueue_terminal(&s, ranges->terminals[i], 0);
    while (s.waiting.count > 0 && !must_stop(&s)) {
        const hcst_vertex terminal = heap_pop(&s.waiting).item;
        ascend_from(&s, terminal);
    }
    free(s.in_guide);
    free(s.waiting.entries);
    free(s.excluded);
    free(s.members);
    free(s.is_member);
    free(s.cut);
    return s.dual;
}

/* Returns each node's distance in reduced costs, either from the root or to the nearest terminal,
 * by Dijkstra's algorithm. Distances are capped at `most`. */
static hcst_cost *reduced_distances(const dual_solution *dual, const layered_graph *digraph,
                                    bool from_root, hcst_cost most)
{
    const hcst_instance *const instance = digraph->ranges->instance;
    hcst_cost *const distance = NEW(hcst_cost, digraph->node_count);
    heap frontier = {0};
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const bool source = from_root ? v == instance->root : hcst_is_terminal(instance, v);
        for (int32_t i = layered_graph_first_node(digraph, v);
             i < layered_graph_first_node(digraph, v + 1); i++) {
            distance[i] = source ? 0 : most;
            check_alloc(!source || heap_push(&frontier, (heap_entry){.item = i}));
        }
    }
    const int32_t *const first = from_root ? digraph->first_out : digraph->first_into;
    while (frontier.count > 0) {
        const heap_entry next = heap_pop(&frontier);
        if (next.cost > distance[next.item])
            continue;
        for (int32_t i = first[next.item]; i < first[next.item + 1]; i++) {
            const int32_t a = from_root ? digraph->outward[i] : i;
            const int32_t node = from_root ? digraph->arcs[a].head : digraph->arcs[a].tail;
            if (next.cost + dual->reduced[a] >= distance[node])
                continue;
            distance[node] = next.cost + dual->reduced[a];
            check_alloc(heap_push(&frontier, (heap_entry){.cost = distance[node], .item = node}));
        }
    }
    free(frontier.entries);
    return distance;
}

/* In a tree whose leaves are all terminals, each arc lies on a path from the root to a terminal.
 * The tree costs at least the bound plus that path's reduced cost, so an arc can be dropped if
 * every such path through it has a reduced cost of at least the gap between the bound and
 * `tree`. */
void dual_ascent_drop_arcs(const dual_solution *dual, layered_graph *digraph,
                           const hcst_solution *tree)
{
    const hcst_cost gap = tree->cost - dual->bound;
    hcst_cost *const above = reduced_distances(dual, digraph, true, gap);
    hcst_cost *const below = reduced_distances(dual, digraph, false, gap);
    bool *const kept = NEW(bool, digraph->arc_count);
    for (int32_t a = 0; a < digraph->arc_count; a++)
        kept[a] =
            above[digraph->arcs[a].tail] + dual->reduced[a] + below[digraph->arcs[a].head] < gap;
    layered_graph_mark_tree(digraph, tree, kept);
    layered_graph_keep(digraph, kept);
    free(above);
    free(below);
    free(kept);
}
