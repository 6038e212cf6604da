/* Places the wedges as in Eades's radial drawing of a tree: a wedge's width is in proportion to its
 * leaves. An inner ring has less room than the rim, so the wedges of vertices that would touch
 * there are then padded. */
#include "layout/wedges.h"
#include "util/alloc.h"
#include "util/counting_sort.h"

#define PADDING_ROUNDS 4

/* This many vertices fit at hop 1 when the rings are as close together as the edge costs written
 * between them allow. */
#define ROOMY_BREADTH 8.5

#define WIDEST_LEAF 0.5
#define LEAST_ROUND_BREADTH 5.0 /* so that a few siblings are not flung all round the circle */

/* The keys by which order_children sorts siblings. The first two are special cases, and a key that
 * comes from a vertex's earlier place is KEY_FIRST_PLACE or more. */
enum { KEY_OWN_VERTEX, KEY_MOVED_WITH_PARENT, KEY_FIRST_PLACE };

/* What is worked out for each wedge while it is placed. The unit of width is the room that one
 * vertex needs at hop 1. */
typedef struct {
    int32_t first_child, next_sibling;
    double earlier_sum, earlier_count; /* of the earlier places in its subtree */
    double start, width, children_width, padding, middle;
    bool lasts; /* its subtree holds part of the phase's last tree */
} wedge_span;

/* Fills in `earlier_sum`, `earlier_count` and `lasts` for each subtree. In `by_hop`, every wedge
 * comes after its parent. */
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

/* Orders each wedge's children by the mean earlier place of their subtrees. If a parent and its
 * child both moved to inner rings, their old wedges go side by side, so that nothing crosses the
 * edge between the old wedges. */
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

/* Puts a wedge's children side by side in its middle. The root's children are spread over all the
 * room. */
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

/* Returns the place midway between a wedge's first and last children. If some children are in the
 * phase's last tree, only they count. */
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

/* Returns the width of a leaf's wedge in the rings. It is at least the room that a vertex needs on
 * the outermost ring. If there are few leaves, each gets more, so that the circle is filled by
 * leaves and not by the padding of the inner rings. */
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

/* Returns the next wedge in preorder, or HCST_NONE. Preorder visits the wedges of each ring in
 * their order round that ring. */
static int32_t next_in_preorder(const wedge_tree *t, const wedge_span *spans, int32_t index)
{
    if (spans[index].first_child != HCST_NONE)
        return spans[index].first_child;
    while (index != 0 && spans[index].next_sibling == HCST_NONE)
        index = t->wedges[index].parent;
    return spans[index].next_sibling;
}

/* Records in `lacks` how much more padding two neighbours on a ring need. The index 0 stands for
 * either end of the ring. */
static void note_lack(const wedge_span *spans, int32_t left, int32_t right, hcst_hops hop,
                      double *lacks)
{
    const double distance =
        (right ? spans[right].middle : spans[0].width) - (left ? spans[left].middle : 0);
    const double lack = 1.0 / hop - (left && right ? 1 : 2) * distance;
    lacks[left] = MAX(lacks[left], lack);
    lacks[right] = MAX(lacks[right], lack);
}

/* Finds the padding that each wedge needs to keep clear of its neighbours. Normally each vertex is
 * taken to be on the ring of its label, and an edge that skips a ring counts as a vertex on that
 * ring. With `at_depths`, each vertex of the last tree is taken to be on the ring of its depth
 * instead. */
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

/* Padding one pair of neighbours often separates other pairs too, so each round but the last adds
 * only part of the padding that is needed. */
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
