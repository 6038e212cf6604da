/* As in placing the cells of a chip: draw neighbours together, deal the vertices out again evenly
 * in the order that this gives, and repeat. */
#include "layout/network/fill.h"

#include "util/alloc.h"

#define SHAPE 1.7         /* width over height */
#define WORK_BUDGET 40000 /* vertices visited, over all the rounds */
#define FEWEST_ROUNDS 8
#define MOST_ROUNDS 60
#define PULLS_A_ROUND 8
#define JITTER 0.22 /* or the vertices would line up in rows, and their edges overlap */

typedef struct {
    double key;
    hcst_vertex vertex;
} card;

static int compare_cards(const void *first, const void *second)
{
    const card *const a = first, *const b = second;
    return a->key != b->key ? COMPARE(a->key, b->key) : COMPARE(a->vertex, b->vertex);
}

/* Halves the area and the vertices until each has a cell. */
static void deal(const vec *from, vec *to, card *cards, size_t count, extent area)
{
    if (count == 1) {
        to[cards->vertex] = extent_centre(area);
        return;
    }
    const bool wide = extent_size(area).x > extent_size(area).y;
    for (size_t i = 0; i < count; i++)
        cards[i].key = wide ? from[cards[i].vertex].x : from[cards[i].vertex].y;
    qsort(cards, count, sizeof *cards, compare_cards);
    const size_t half = count / 2;
    const vec cut = vec_between(area.low, area.high, (double)half / (double)count);
    deal(from, to, cards, half,
         (extent){area.low, wide ? (vec){cut.x, area.high.y} : (vec){area.high.x, cut.y}});
    deal(from, to, cards + half, count - half,
         (extent){wide ? (vec){cut.x, area.low.y} : (vec){area.low.x, cut.y}, area.high});
}

/* Moves each vertex to the weighted mean of its neighbours and its anchor. */
static void pull(const backbone *b, vec *points, const vec *anchors, double anchoring)
{
    for (hcst_vertex v = 0; v < b->vertex_count; v++) {
        vec sum = vec_scale(anchors[v], anchoring);
        double weight = anchoring;
        for (int32_t i = b->first[v]; i < b->first[v + 1]; i++) {
            sum = vec_add(sum, vec_scale(points[b->neighbours[i]], b->weights[i]));
            weight += b->weights[i];
        }
        points[v] = vec_scale(sum, 1 / weight);
    }
}

void fill_rectangle(const backbone *b, vec *points)
{
    const hcst_vertex n = b->vertex_count;
    const extent area = extent_around((vec){0, 0}, (vec){sqrt(n * SHAPE), sqrt(n / SHAPE)});
    const int rounds = CLAMP(WORK_BUDGET / n, FEWEST_ROUNDS, MOST_ROUNDS);
    card *const cards = NEW(card, n);
    vec *const dealt = NEW(vec, n);
    for (hcst_vertex v = 0; v < n; v++)
        cards[v].vertex = v;
    for (int round = 1; round <= rounds; round++) {
        deal(points, dealt, cards, (size_t)n, area);
        for (hcst_vertex v = 0; v < n; v++)
            points[v] = dealt[v];
        for (int i = 0; i < PULLS_A_ROUND; i++)
            pull(b, points, dealt, 0.02 + 0.4 * round / rounds);
    }
    deal(points, dealt, cards, (size_t)n, area);
    for (hcst_vertex v = 0; v < n; v++)
        points[v] = vec_add(dealt[v], vec_polar(JITTER, v * GOLDEN_ANGLE));
    free(dealt);
    free(cards);
}
