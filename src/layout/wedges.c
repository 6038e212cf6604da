/* Builds the wedges of a phase from its steps, and places them as in Eades's radial drawing of a
 * tree: a wedge's width is in proportion to its leaves. An inner ring has less room than the rim,
 * so the wedges of vertices that would touch there are then padded. */
#include "layout/wedges.h"

#include <hcst/solution.h>

#include "util/alloc.h"

#define PADDING_ROUNDS 4
#define ROOMY_BREADTH                                                                              \
    8.5 /* so many fit at hop 1 when the rings are as close as their costs allow */
#define WIDEST_LEAF 0.5
#define LEAST_ROUND_BREADTH 5.0 /* so that a few siblings are not flung all round the circle */

/* The sort keys that come before those made from earlier places. */
enum { KEY_OWN_VERTEX, KEY_MOVED_WITH_PARENT, KEY_FIRST_PLACE };

/* What is worked out for each wedge while it is placed. Widths are in vertices at hop 1. */
typedef struct {
    int32_t first_child, next_sibling;
    double earlier_sum, earlier_count; /* of the earlier places in its subtree */
    double start, width, children_width, padding, middle;
    bool lasts; /* its subtree holds some of the last tree */
} wedge_span;

void wedge_tree_init(wedge_tree *t, const hcst_instance *instance)
{
    const hcst_vertex n = instance->graph->vertex_count;
    *t = (wedge_tree){instance, .first = NEW(int32_t, n), .latest = NEW(int32_t, n),
                      .holder = NEW(int32_t, n), .last_parents = NEW(hcst_vertex, n)};
}

void wedge_tree_free(wedge_tree *t)
{
    free(t->wedges);
    free(t->first);
    free(t->latest);
    free(t->holder);
    free(t->last_parents);
}

const wedge *wedge_tree_find(const wedge_tree *t, hcst_vertex v, hcst_hops hop)
{
    for (int32_t i = t->first[v]; i != HCST_NONE; i = t->wedges[i].next)
        if (t->wedges[i].hop == hop)
            return &t->wedges[i];
    return NULL;
}

/* Returns a vertex's wedge for a label, and makes it, inside the root's, if there is none. The hop
 * is clamped because a replayed trace may give any label. */
static int32_t wedge_for(wedge_tree *t, hcst_vertex v, hcst_hops label)
{
    const bool root = v == t->instance->root;
    if (label == HCST_NONE && !root)
        return HCST_NONE;
    const hcst_hops hop = root ? 0 : CLAMP(label, 1, t->instance->graph->vertex_count);
    const wedge *const found = wedge_tree_find(t, v, hop);
    if (found)
        return (int32_t)(found - t->wedges);
    RESERVE(t->wedges, t->capacity, t->count + 1);
    t->wedges[t->count] = (wedge){v, hop, hop, HCST_NONE, .parent = 0, .next = t->first[v]};
    return t->first[v] = (int32_t)t->count++;
}

void wedge_tree_start(wedge_tree *t, const hcst_mark *last)
{
    t->count = 0;
    for (hcst_vertex v = 0; v < t->instance->graph->vertex_count; v++) {
        t->first[v] = t->latest[v] = t->holder[v] = HCST_NONE;
        t->last_parents[v] = last[v].parent;
    }
    wedge_for(t, t->instance->root, 0);
}

/* A wedge can lie in only one other. If its vertex has several parents at this hop, the last tree's
 * is the one that counts. */
static void hang(wedge_tree *t, hcst_vertex v, hcst_vertex parent)
{
    if (parent == HCST_NONE || t->latest[v] == HCST_NONE || t->latest[parent] == HCST_NONE)
        return;
    wedge *const own = &t->wedges[t->latest[v]], *const above = &t->wedges[t->latest[parent]];
    if (above->hop >= own->hop)
        return;
    t->holder[v] = t->latest[parent];
    above->child_count++;
    if (own->hangs_from == HCST_NONE || own->hangs_from != t->last_parents[v]) {
        own->hangs_from = parent;
        own->parent = t->latest[parent];
    }
}

/* Returns each vertex's depth under these parents, for the caller to free. */
static hcst_hops *depths_under(const wedge_tree *t, hcst_vertex *parents)
{
    hcst_hops *const depths = NEW(hcst_hops, t->instance->graph->vertex_count);
    hcst_solution_depths(t->instance, &(hcst_solution){.parents = parents}, depths);
    return depths;
}

void wedge_tree_add_marks(wedge_tree *t, const hcst_mark *marks, bool at_depths)
{
    const hcst_vertex n = t->instance->graph->vertex_count;
    hcst_vertex *const parents = NEW(hcst_vertex, n);
    for (hcst_vertex v = 0; v < n; v++)
        parents[v] = marks[v].parent;
    hcst_hops *const depths = at_depths ? depths_under(t, parents) : NULL;
    for (hcst_vertex v = 0; v < n; v++)
        t->latest[v] = wedge_for(t, v, depths && depths[v] >= 0 ? depths[v] : marks[v].label);
    for (hcst_vertex v = 0; v < n; v++)
        hang(t, v, parents[v]);
    free(depths);
    free(parents);
}

static bool moves(const hcst_change *change)
{
    return change->before.label != change->after.label ||
           change->before.parent != change->after.parent;
}

/* Returns the wedge that a vertex has just left for one nearer to the root, or NULL. */
static wedge *wedge_left(wedge_tree *t, const hcst_change *change)
{
    const int32_t now = t->latest[change->vertex];
    const wedge *const old = wedge_tree_find(t, change->vertex, change->before.label);
    return old && now != HCST_NONE && t->wedges[now].hop < old->hop ? t->wedges + (old - t->wedges)
                                                                    : NULL;
}

/* NRBI can lower a vertex's label and leave its children's alone. They must not move, so the
 * vertex's old wedge, which holds theirs, goes inside its new one. */
static void keep_children(wedge_tree *t, const hcst_step *step)
{
    const hcst_change *const end = step->changes + step->change_count;
    bool children_stay = false;
    for (const hcst_change *change = step->changes; change < end; change++) {
        const wedge *const old = wedge_left(t, change);
        children_stay |= old && old->child_count > 0;
    }
    for (const hcst_change *change = step->changes; change < end; change++) {
        wedge *const old = wedge_left(t, change);
        if (!old || (!children_stay && change->before.parent != HCST_NONE))
            continue;
        old->parent = t->latest[change->vertex];
        t->wedges[old->parent].child_count += old->child_count > 0;
        if (old->hangs_from != t->last_parents[change->vertex])
            old->hangs_from = HCST_NONE;
    }
}

void wedge_tree_add_step(wedge_tree *t, const hcst_step *step)
{
    if (step->change_count == 0)
        return;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_vertex v = step->changes[i].vertex;
        if (!moves(&step->changes[i]))
            continue;
        if (t->holder[v] != HCST_NONE)
            t->wedges[t->holder[v]].child_count--;
        t->holder[v] = HCST_NONE;
        t->latest[v] = wedge_for(t, v, step->changes[i].after.label);
    }
    keep_children(t, step);
    for (int32_t i = 0; i < step->change_count; i++)
        if (moves(&step->changes[i]))
            hang(t, step->changes[i].vertex, step->changes[i].after.parent);
}

void wedge_tree_allow_depths(wedge_tree *t)
{
    hcst_hops *const depths = depths_under(t, t->last_parents);
    for (hcst_vertex v = 0; v < t->instance->graph->vertex_count; v++)
        if (t->latest[v] != HCST_NONE && depths[v] > 0)
            t->wedges[t->latest[v]].least_hop = MIN(t->wedges[t->latest[v]].hop, depths[v]);
    free(depths);
}

/* Lists the wedges in `order` by their keys, which are below `bound`, with a counting sort. */
static void sort_by_key(const int32_t *keys, size_t count, size_t bound, int32_t *order)
{
    size_t *const starts = NEW(size_t, bound + 1);
    for (size_t i = 0; i < count; i++)
        starts[keys[i] + 1]++;
    for (size_t key = 1; key < bound; key++)
        starts[key] += starts[key - 1];
    for (size_t i = 0; i < count; i++)
        order[starts[keys[i]]++] = (int32_t)i;
    free(starts);
}

/* Sums up each subtree. In `by_hop`, every wedge comes after its parent. */
static void sum_subtrees(const wedge_tree *t, const int32_t *by_hop, const double *earlier,
                         wedge_span *spans)
{
    for (size_t i = t->count; i-- > 0;) {
        const wedge *const w = &t->wedges[by_hop[i]];
        wedge_span *const own = &spans[by_hop[i]], *const above = &spans[w->parent];
        own->first_child = HCST_NONE;
        if (i == 0)
            break;
        own->lasts |= t->latest[w->vertex] == by_hop[i];
        if (!isnan(earlier[w->vertex])) {
            own->earlier_sum += earlier[w->vertex];
            own->earlier_count++;
        }
        above->earlier_sum += own->earlier_sum;
        above->earlier_count += own->earlier_count;
        above->lasts |= own->lasts;
    }
}

/* Orders each wedge's children by the mean earlier place of their subtrees. If a parent and a child
 * moved in together, their old wedges go side by side, to keep the edge between those clear. */
static void order_children(const wedge_tree *t, wedge_span *spans)
{
    int32_t *const keys = NEW(int32_t, t->count), *const order = NEW(int32_t, t->count);
    for (size_t i = 0; i < t->count; i++) {
        const double mean =
            spans[i].earlier_count > 0 ? spans[i].earlier_sum / spans[i].earlier_count : 0.5;
        keys[i] = KEY_FIRST_PLACE + (int32_t)(mean * (double)t->count);
    }
    for (size_t i = 1; i < t->count; i++) {
        const wedge *const w = &t->wedges[i];
        if (t->wedges[w->parent].vertex != w->vertex)
            continue;
        keys[i] = KEY_OWN_VERTEX;
        if (w->hangs_from != HCST_NONE)
            keys[w->parent] = MIN(keys[w->parent], KEY_MOVED_WITH_PARENT);
    }
    sort_by_key(keys, t->count, KEY_FIRST_PLACE + t->count + 1, order);
    for (size_t i = t->count; i-- > 0;) {
        spans[order[i]].next_sibling =
            order[i] == 0 ? HCST_NONE : spans[t->wedges[order[i]].parent].first_child;
        if (order[i] != 0)
            spans[t->wedges[order[i]].parent].first_child = order[i];
    }
    free(order);
    free(keys);
}

/* Puts a wedge's children side by side in its middle. The root's are spread over all the room. */
static void start_children(wedge_span *spans, int32_t index)
{
    const wedge_span *const own = &spans[index];
    const double spare = own->width - own->children_width;
    double at = index == 0 ? 0 : own->start + spare / 2;
    for (int32_t i = own->first_child; i != HCST_NONE; i = spans[i].next_sibling) {
        const double share = index == 0 ? spare * spans[i].width / own->children_width : 0;
        spans[i].start = at + share / 2;
        at += spans[i].width + share;
    }
}

/* Returns the place midway between a wedge's outermost children, of the last tree if it has any. */
static double middle_of(const wedge_span *spans, int32_t index, bool round)
{
    const wedge_span *const own = &spans[index];
    const double end = own->start + own->width;
    double low = INFINITY, high = -INFINITY;
    for (int32_t i = own->first_child; i != HCST_NONE; i = spans[i].next_sibling) {
        if (spans[i].lasts == own->lasts) {
            low = MIN(low, spans[i].middle);
            high = spans[i].middle;
        }
    }
    const double middle = low <= high ? (low + high) / 2 : (own->start + end) / 2;
    /* An edge goes round the short way, so no child may be over half a turn away. */
    const double half_turn = round ? spans[0].width / 2 : INFINITY;
    const double spare = (own->width - own->children_width) / 2;
    return CLAMP(middle, end - spare - half_turn, own->start + spare + half_turn);
}

/* A leaf needs the room of a vertex on the last ring. Where there are few, they get more, so that
 * they and not the padding of the inner rings fill the circle. */
static double round_leaf_width(const wedge_tree *t, const int32_t *by_hop, const wedge_span *spans)
{
    double leaves = 0;
    for (size_t i = 0; i < t->count; i++)
        leaves += spans[i].first_child == HCST_NONE;
    const double needed = 1.0 / MAX(t->wedges[by_hop[t->count - 1]].hop, 1);
    return MAX(needed, MIN(ROOMY_BREADTH / leaves, WIDEST_LEAF));
}

/* Sets each span's width, start and middle. The whole is at least `least_breadth` wide. */
static void spread(const wedge_tree *t, const int32_t *by_hop, double least_breadth, bool round,
                   wedge_span *spans)
{
    const double leaf = round ? round_leaf_width(t, by_hop, spans) : 1;
    for (size_t i = 0; i < t->count; i++)
        spans[i].children_width = 0;
    for (size_t i = t->count - 1; i > 0; i--) {
        wedge_span *const own = &spans[by_hop[i]];
        own->width = MAX(leaf, own->children_width) + own->padding;
        spans[t->wedges[by_hop[i]].parent].children_width += own->width;
    }
    spans[0].width = MAX(spans[0].children_width, MAX(least_breadth, leaf));
    for (size_t i = 0; i < t->count; i++)
        start_children(spans, by_hop[i]);
    for (size_t i = t->count; i-- > 0;)
        spans[by_hop[i]].middle = middle_of(spans, by_hop[i], round);
}

/* Returns the wedge after this one in preorder, which goes round each ring in turn, or HCST_NONE.
 */
static int32_t next_in_preorder(const wedge_tree *t, const wedge_span *spans, int32_t index)
{
    if (spans[index].first_child != HCST_NONE)
        return spans[index].first_child;
    while (index != 0 && spans[index].next_sibling == HCST_NONE)
        index = t->wedges[index].parent;
    return spans[index].next_sibling;
}

/* Notes the padding that two neighbours on a ring lack. The root's index stands for either end of
 * the ring. */
static void note_lack(const wedge_span *spans, int32_t left, int32_t right, hcst_hops hop,
                      double *lacks)
{
    const double distance =
        (right ? spans[right].middle : spans[0].width) - (left ? spans[left].middle : 0);
    const double lack = 1.0 / hop - (left && right ? 1 : 2) * distance;
    lacks[left] = MAX(lacks[left], lack);
    lacks[right] = MAX(lacks[right], lack);
}

/* Finds the padding that would part all neighbours. At the labels, an edge that skips a ring counts
 * as a vertex on it. `at_depths` checks the result instead. */
static void find_lacks(const wedge_tree *t, const wedge_span *spans, hcst_hops deepest,
                       bool at_depths, double *lacks)
{
    int32_t *const last_on_ring = NEW(int32_t, deepest + 1);
    for (int32_t i = 0; (i = next_in_preorder(t, spans, i)) != HCST_NONE;) {
        const wedge *const w = &t->wedges[i];
        if (at_depths && t->latest[w->vertex] != i)
            continue;
        const hcst_hops outermost = at_depths ? w->least_hop : w->hop;
        for (hcst_hops hop = at_depths ? outermost : t->wedges[w->parent].hop + 1; hop <= outermost;
             hop++) {
            note_lack(spans, last_on_ring[hop], i, hop, lacks);
            last_on_ring[hop] = i;
        }
    }
    for (hcst_hops hop = 1; hop <= deepest; hop++)
        if (last_on_ring[hop] != 0)
            note_lack(spans, last_on_ring[hop], 0, hop, lacks);
    free(last_on_ring);
}

/* Padding one pair often parts others too, so all but the last round add only a share. */
static void pad_rings(const wedge_tree *t, const int32_t *by_hop, wedge_span *spans)
{
    const hcst_hops deepest = t->wedges[by_hop[t->count - 1]].hop;
    for (int rounds_left = PADDING_ROUNDS; rounds_left > 0; rounds_left--) {
        double *const lacks = NEW(double, t->count);
        spread(t, by_hop, 0, true, spans);
        find_lacks(t, spans, deepest, false, lacks);
        find_lacks(t, spans, deepest, true, lacks);
        for (size_t i = 0; i < t->count; i++)
            spans[i].padding += lacks[i] / rounds_left;
        free(lacks);
    }
}

void wedge_tree_place(wedge_tree *t, const double *earlier, bool round)
{
    wedge_span *const spans = NEW(wedge_span, t->count);
    int32_t *const hops = NEW(int32_t, t->count), *const by_hop = NEW(int32_t, t->count);
    for (size_t i = 0; i < t->count; i++)
        hops[i] = t->wedges[i].hop;
    sort_by_key(hops, t->count, (size_t)t->instance->graph->vertex_count + 1, by_hop);
    sum_subtrees(t, by_hop, earlier, spans);
    order_children(t, spans);
    if (round)
        pad_rings(t, by_hop, spans);
    spread(t, by_hop, round ? LEAST_ROUND_BREADTH : 1, round, spans);
    t->breadth = spans[0].width;
    for (size_t i = 0; i < t->count; i++)
        t->wedges[i].place = spans[i].middle / t->breadth;
    free(by_hop);
    free(hops);
    free(spans);
}
