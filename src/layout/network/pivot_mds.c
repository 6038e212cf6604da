/* Pivot MDS lays a graph out from the distances to a few far-apart vertices, the pivots. Brandes
 * and Pich's method: measure the distances to the pivots, centre them, and project the vertices on
 * the two leading eigenvectors, which power iteration finds. */
#include "layout/network/stages.h"

#include <string.h>

#include "util/alloc.h"

#define FEWEST_PIVOTS 6
#define MOST_PIVOTS 24
#define PIVOT_BUDGET 200000 /* vertices visited, over all the searches */
#define POWER_ROUNDS 100

typedef struct {
    size_t pivots, vertices;
    float *cells; /* a row for each pivot */
} distance_matrix;

/* Counts the edges from `source` to each vertex, and returns the farthest vertex. The vertices of
 * other components are taken to be one edge farther still. */
static hcst_vertex measure_from(const sparse_graph *s, hcst_vertex source, float *distance,
                                hcst_vertex *queue)
{
    for (hcst_vertex v = 0; v < s->vertex_count; v++)
        distance[v] = -1;
    const int32_t count = sparsify_search(s, source, distance, queue);
    const float beyond = distance[queue[count - 1]] + 1;
    for (hcst_vertex v = 0; count < s->vertex_count && v < s->vertex_count; v++)
        if (distance[v] < 0)
            distance[v] = beyond;
    return queue[count - 1];
}

hcst_hops pivot_mds_diameter(const sparse_graph *s)
{
    hcst_vertex *const queue = NEW(hcst_vertex, s->vertex_count);
    float *const distance = NEW(float, s->vertex_count);
    const hcst_vertex far = measure_from(s, 0, distance, queue);
    const hcst_hops diameter = (hcst_hops)distance[measure_from(s, far, distance, queue)];
    free(distance);
    free(queue);
    return diameter;
}

/* Fills the matrix with squared distances. Each pivot is the vertex farthest from the earlier
 * pivots. */
static void measure(const sparse_graph *s, const distance_matrix *m)
{
    hcst_vertex *const queue = NEW(hcst_vertex, m->vertices);
    float *const nearest = NEW(float, m->vertices);
    size_t pivot = 0;
    for (size_t p = 0; p < m->pivots; p++) {
        float *const row = m->cells + p * m->vertices;
        measure_from(s, (hcst_vertex)pivot, row, queue);
        pivot = 0;
        for (size_t v = 0; v < m->vertices; v++) {
            nearest[v] = p == 0 ? row[v] : MIN(nearest[v], row[v]);
            if (nearest[v] > nearest[pivot])
                pivot = v;
            row[v] *= row[v];
        }
    }
    free(nearest);
    free(queue);
}

/* Centres the rows and the columns, and multiplies the matrix by its transpose. */
static void centre_and_square(const distance_matrix *m, double square[][MOST_PIVOTS])
{
    double means[MOST_PIVOTS] = {0}, column[MOST_PIVOTS];
    for (size_t p = 0; p < m->pivots; p++) {
        for (size_t v = 0; v < m->vertices; v++)
            means[p] += m->cells[p * m->vertices + v];
        means[p] /= (double)m->vertices;
    }
    for (size_t v = 0; v < m->vertices; v++) {
        double sum = 0;
        for (size_t p = 0; p < m->pivots; p++)
            sum += column[p] = m->cells[p * m->vertices + v] - means[p];
        for (size_t p = 0; p < m->pivots; p++) {
            column[p] -= sum / (double)m->pivots;
            m->cells[p * m->vertices + v] = (float)column[p];
            for (size_t q = 0; q <= p; q++)
                square[p][q] += column[p] * column[q];
        }
    }
}

static double dot(const double *a, const double *b)
{
    double sum = 0;
    for (size_t p = 0; p < MOST_PIVOTS; p++)
        sum += a[p] * b[p];
    return sum;
}

/* Finds the leading eigenvector of `square` among those at right angles to `other`. Only the lower
 * triangle of `square` is read. The result is divided by the fourth root of its eigenvalue, which
 * gives both axes one scale. */
static void find_axis(double square[][MOST_PIVOTS], const double *other, double *axis)
{
    double length = 0;
    for (size_t p = 0; p < MOST_PIVOTS; p++)
        axis[p] = sin((double)p * GOLDEN_ANGLE + 1) + other[(p + 1) % MOST_PIVOTS];
    for (int round = 0; round < POWER_ROUNDS; round++) {
        double next[MOST_PIVOTS] = {0};
        for (size_t p = 0; p < MOST_PIVOTS; p++)
            for (size_t q = 0; q < MOST_PIVOTS; q++)
                next[p] += square[MAX(p, q)][MIN(p, q)] * axis[q];
        const double shared = dot(next, other) / (dot(other, other) + 1e-300);
        for (size_t p = 0; p < MOST_PIVOTS; p++)
            next[p] -= shared * other[p];
        length = sqrt(dot(next, next)) + 1e-9;
        for (size_t p = 0; p < MOST_PIVOTS; p++)
            axis[p] = next[p] / length;
    }
    for (size_t p = 0; p < MOST_PIVOTS; p++)
        axis[p] /= pow(length, 0.25);
}

void pivot_mds_layout(const sparse_graph *s, vec *points)
{
    const hcst_vertex n = s->vertex_count;
    if (n == 0)
        return;
    const int32_t pivots = CLAMP(PIVOT_BUDGET / n, FEWEST_PIVOTS, MOST_PIVOTS);
    distance_matrix m = {.pivots = (size_t)MIN(pivots, n), .vertices = (size_t)n};
    m.cells = NEW(float, m.pivots *m.vertices);
    measure(s, &m);

    double square[MOST_PIVOTS][MOST_PIVOTS] = {{0}};
    double across[MOST_PIVOTS], up[MOST_PIVOTS] = {0};
    centre_and_square(&m, square);
    find_axis(square, up, across);
    find_axis(square, across, up);
    memset(points, 0, m.vertices * sizeof *points);
    for (size_t p = 0; p < m.pivots; p++)
        for (size_t v = 0; v < m.vertices; v++)
            points[v] =
                vec_add(points[v], vec_scale((vec){across[p], up[p]}, m.cells[p * m.vertices + v]));
    free(m.cells);
}
