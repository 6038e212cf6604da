/* Grows a patch of a triangular lattice, removes some of its edges, and chooses the costs and the
 * terminals at random. */
#include "analysis/exercise/random_instance.h"

#include <hcst/builder.h>

#include "util/alloc.h"

#define LETTERS "rabcdefghijkmnpqstuvwxyz"
#define HALF_EDGE 50.0 /* points */
#define ROW_HEIGHT 87.0
#define EDGES_PER_VERTEX 1.5

/* A column is half an edge wide, so the neighbours in a row are two columns apart. */
typedef struct {
    int column, row;
} lattice_point;

typedef struct {
    hcst_vertex count;
    lattice_point points[RANDOM_INSTANCE_MOST_VERTICES];
    bool joined[RANDOM_INSTANCE_MOST_VERTICES][RANDOM_INSTANCE_MOST_VERTICES];
} lattice_patch;

static bool are_neighbours(lattice_point a, lattice_point b)
{
    const int rows = abs(a.row - b.row);
    return rows <= 1 && abs(a.column - b.column) == 2 - rows;
}

/* A new point must be free, and must be next to two points of the patch (one, at the start), so
 * that no vertex is a dead end. */
static bool may_grow_to(const lattice_patch *patch, lattice_point point)
{
    int neighbours = 0;
    for (hcst_vertex v = 0; v < patch->count; v++) {
        if (patch->points[v].column == point.column && patch->points[v].row == point.row)
            return false;
        neighbours += are_neighbours(patch->points[v], point);
    }
    return neighbours >= MIN(patch->count, 2);
}

static int compare_left_to_right(const void *a, const void *b)
{
    const lattice_point *const p = a, *const q = b;
    return p->column != q->column ? COMPARE(p->column, q->column) : COMPARE(p->row, q->row);
}

/* Adds random points until the patch has `vertices` of them. They stay inside a box that is wider
 * than it is high, to fit the room for the graph on a worksheet. */
static void grow(lattice_patch *patch, random_source *random, hcst_vertex vertices)
{
    const int rows = vertices <= 14 ? 3 : 4, width = (vertices + rows - 1) / rows + 1;
    while (patch->count < vertices) {
        const int row = random_below(random, rows);
        const lattice_point point = {2 * random_below(random, width) + row % 2, row};
        if (may_grow_to(patch, point))
            patch->points[patch->count++] = point;
    }
    qsort(patch->points, (size_t)vertices, sizeof *patch->points, compare_left_to_right);
}

static bool share_a_neighbour(const lattice_patch *patch, hcst_vertex a, hcst_vertex b)
{
    for (hcst_vertex v = 0; v < patch->count; v++)
        if (patch->joined[a][v] && patch->joined[b][v])
            return true;
    return false;
}

/* Joins all neighbours, and then removes spare edges. It removes only a side of a triangle, so the
 * graph stays connected, and it leaves each vertex at least two edges. */
static void join(lattice_patch *patch, random_source *random)
{
    const hcst_vertex n = patch->count;
    int degrees[RANDOM_INSTANCE_MOST_VERTICES] = {0}, ends = 0;
    for (hcst_vertex a = 0; a < n; a++) {
        for (hcst_vertex b = 0; b < n; b++)
            degrees[a] += patch->joined[a][b] = are_neighbours(patch->points[a], patch->points[b]);
        ends += degrees[a];
    }
    for (int tries = 0; tries < n * n && ends > 2 * EDGES_PER_VERTEX * n + 1; tries++) {
        const hcst_vertex a = random_below(random, n), b = random_below(random, n);
        if (!patch->joined[a][b] || MIN(degrees[a], degrees[b]) <= 2 ||
            !share_a_neighbour(patch, a, b))
            continue;
        patch->joined[a][b] = patch->joined[b][a] = false;
        degrees[a]--;
        degrees[b]--;
        ends -= 2;
    }
}

/* Vertex 0 is the root. The builder can fail only for lack of memory. */
static hcst_instance *build(const lattice_patch *patch, random_source *random, int32_t terminals)
{
    hcst_builder *const builder = must(hcst_builder_new());
    for (hcst_vertex v = 0, id; v < patch->count; v++) {
        check_alloc(hcst_builder_vertex(builder, (char[]){LETTERS[v], 0}, &id, NULL) == HCST_OK);
        const lattice_point point = patch->points[v];
        hcst_builder_position(builder, id,
                              (hcst_point){point.column * HALF_EDGE, -point.row * ROW_HEIGHT});
        if (v > 0 && random_below(random, patch->count - v) < terminals) {
            hcst_builder_terminal(builder, id, HCST_NO_LIMIT);
            terminals--;
        }
        for (hcst_vertex earlier = 0; earlier < v; earlier++) {
            if (!patch->joined[earlier][v])
                continue;
            const hcst_decimal cost = {.digits =
                                           random_between(random, 1, RANDOM_INSTANCE_DEAREST_EDGE)};
            check_alloc(hcst_builder_edge(builder, earlier, id, cost, NULL) == HCST_OK);
        }
    }
    hcst_builder_root(builder, 0);
    hcst_instance *instance;
    check_alloc(hcst_builder_finish(builder, &instance, NULL, NULL) == HCST_OK);
    return instance;
}

hcst_instance *random_instance(random_source *random, hcst_vertex vertices, int32_t terminals)
{
    lattice_patch patch = {0};
    grow(&patch, random, vertices);
    join(&patch, random);
    hcst_instance *const instance = build(&patch, random, terminals);
    check_alloc(hcst_instance_settle(instance, false, NULL, NULL) == HCST_OK);
    instance->hops += random_below(random, 2);
    return instance;
}
