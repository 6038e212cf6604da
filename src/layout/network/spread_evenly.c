/* Lays out a graph that has no shape of its own, such as a random one. Any engine would draw it as
 * a ball with a crowded middle. The method is that of quadratic placement in chip design, as in
 * SimPL (Kim, Lee and Markov). Each round pulls neighbours together, and then spreads the vertices
 * evenly again by recursive bisection. */
#include "layout/network/stages.h"

#include "util/alloc.h"

#define ASPECT 1.7        /* width over height */
#define WORK_BUDGET 40000 /* vertices visited, over all the rounds */
#define FEWEST_ROUNDS 8
#define MOST_ROUNDS 60
#define PULLS_A_ROUND 8
#define JITTER 0.22 /* without it the vertices line up, and their edges overlap */

typedef struct {
    double key;
    hcst_vertex vertex;
} keyed_vertex;

static int compare_keys(const void *first, const void *second)
{
    const keyed_vertex *const a = first, *const b = second;
    return a->key != b->key ? COMPARE(a->key, b->key) : COMPARE(a->vertex, b->vertex);
}

/* Halves the area and the vertices again and again, until each vertex has a rectangle of its
 * own. */
static void bisect(const vec *from, vec *to, keyed_vertex *keyed, size_t count, extent area)
{
    if (count == 1) {
        to[keyed->vertex] = extent_centre(area);
        return;
    }
    const bool wide = extent_size(area).x > extent_size(area).y;
    for (size_t i = 0; i < count; i++)
        keyed[i].key = wide ? from[keyed[i].vertex].x : from[keyed[i].vertex].y;
    qsort(keyed, count, sizeof *keyed, compare_keys);
    const size_t half = count / 2;
    const vec cut = vec_between(area.low, area.high, (double)half / (double)count);
    bisect(from, to, keyed, half,
           (extent){area.low, wide ? (vec){cut.x, area.high.y} : (vec){area.high.x, cut.y}});
    bisect(from, to, keyed + half, count - half,
           (extent){wide ? (vec){cut.x, area.low.y} : (vec){area.low.x, cut.y}, area.high});
}

/* Moves each vertex to the weighted mean of its neighbours and its anchor. */
static void pull(const sparse_graph *s, vec *points, const vec *anchors, double anchoring)
{
    for (hcst_vertex v = 0; v < s->vertex_count; v++) {
        vec sum = vec_scale(anchors[v], anchoring);
        double weight = anchoring;
        for (int32_t i = s->first[v]; i < s->first[v + 1]; i++) {
            sum = vec_add(sum, vec_scale(points[s->neighbours[i]], s->weights[i]));
            weight += s->weights[i];
        }
        points[v] = vec_scale(sum, 1 / weight);
    }
}

void fill_rectangle(const sparse_graph *s, vec *points)
{
    const hcst_vertex n = s->vertex_count;
    const extent area = extent_around((vec){0, 0}, (vec){sqrt(n * ASPECT), sqrt(n / ASPECT)});
    const int rounds = CLAMP(WORK_BUDGET / n, FEWEST_ROUNDS, MOST_ROUNDS);
    keyed_vertex *const keyed = NEW(keyed_vertex, n);
    vec *const cells = NEW(vec, n);
    for (hcst_vertex v = 0; v < n; v++)
        keyed[v].vertex = v;
    for (int round = 1; round <= rounds; round++) {
        bisect(points, cells, keyed, (size_t)n, area);
        for (hcst_vertex v = 0; v < n; v++)
            points[v] = cells[v];
        for (int i = 0; i < PULLS_A_ROUND; i++)
            pull(s, points, cells, 0.02 + 0.4 * round / rounds);
    }
    bisect(points, cells, keyed, (size_t)n, area);
    for (hcst_vertex v = 0; v < n; v++)
        points[v] = vec_add(cells[v], vec_polar(JITTER, v * GOLDEN_ANGLE));
    free(cells);
    free(keyed);
}
