/* Reduces the clutter that Graphviz's engines ignore: crossings, and edges that graze a vertex. It
 * is a local search by random moves, which lowers a cost like that of Davidson and Harel. The cost
 * adds up crowded vertices, grazed vertices, crossings and uneven edge lengths. */
#include "layout/network/stages.h"

#include "core/random.h"

/* The unit of length is the mean length of an edge. */
#define VERTEX_ROOM 0.85
#define EDGE_ROOM 0.36
#define CROWDING_WEIGHT 30.0
#define GRAZING_WEIGHT 30.0
#define CROSSING_WEIGHT 2.0
#define STRETCH_WEIGHT 0.5
#define WORTH_A_MOVE 0.05 /* smaller gains are ignored, so a tidy layout stays symmetric */
#define ROUNDS 40
#define TRIES 4

static double shortfall(vec offset, double room)
{
    const double squared = vec_dot(offset, offset);
    if (squared >= room * room)
        return 0;
    const double missing = room - sqrt(squared);
    return missing * missing;
}

static extent reach_of(vec a, vec b)
{
    return (extent){{MIN(a.x, b.x) - EDGE_ROOM, MIN(a.y, b.y) - EDGE_ROOM},
                    {MAX(a.x, b.x) + EDGE_ROOM, MAX(a.y, b.y) + EDGE_ROOM}};
}

/* Returns the clutter of one of v's edges: its stretch, the vertices that it grazes and the
 * edges that it crosses. */
static double edge_clutter(const sparse_graph *s, const vec *points, hcst_vertex v, int32_t arc)
{
    const hcst_vertex w = s->neighbours[arc];
    const double weight = s->weights[arc];
    const vec from = points[v], to = points[w];
    const extent reach = reach_of(from, to);
    const double stretch = vec_distance(from, to) - 1;
    double sum = STRETCH_WEIGHT * (0.3 + 0.7 * weight) * stretch * stretch;
    for (hcst_vertex x = 0; x < s->vertex_count; x++) {
        if (x == v || x == w)
            continue;
        if (extents_meet(reach, (extent){points[x], points[x]}))
            sum += GRAZING_WEIGHT * shortfall(segment_offset(from, to, points[x]), EDGE_ROOM);
        /* An edge that crosses this edge has just one end to its left, so starting from that end
         * counts each crossing once. */
        if (vec_cross(vec_sub(to, from), vec_sub(points[x], from)) <= 0)
            continue;
        for (int32_t i = s->first[x]; i < s->first[x + 1]; i++)
            if (segments_cross(from, to, points[x], points[s->neighbours[i]]))
                sum += CROSSING_WEIGHT * (1 + weight * s->weights[i]);
    }
    return sum;
}

/* Returns all the clutter that depends on where `v` is. It may stop counting once the sum is
 * above `enough`. */
static double vertex_clutter(const sparse_graph *s, const vec *points, hcst_vertex v, double enough)
{
    const vec at = points[v];
    double sum = 0;
    for (hcst_vertex x = 0; x < s->vertex_count; x++)
        if (x != v)
            sum += CROWDING_WEIGHT * shortfall(vec_sub(at, points[x]), VERTEX_ROOM);
    for (hcst_vertex x = 0; x < s->vertex_count && sum <= enough; x++) {
        for (int32_t i = s->first[x]; x != v && i < s->first[x + 1]; i++) {
            const hcst_vertex y = s->neighbours[i];
            if (x < y && y != v && extents_meet(reach_of(points[x], points[y]), (extent){at, at}))
                sum +=
                    GRAZING_WEIGHT * shortfall(segment_offset(points[x], points[y], at), EDGE_ROOM);
        }
    }
    for (int32_t i = s->first[v]; i < s->first[v + 1] && sum <= enough; i++)
        sum += edge_clutter(s, points, v, i);
    return sum;
}

static void scale_to_edges(const sparse_graph *s, vec *points)
{
    double total = 0;
    for (hcst_vertex v = 0; v < s->vertex_count; v++)
        for (int32_t i = s->first[v]; i < s->first[v + 1]; i++)
            total += vec_distance(points[v], points[s->neighbours[i]]);
    /* In a tangled graph the edges are much longer than the gaps between vertices, so those gaps
     * cap the unit. */
    const double spacing = mean_spacing(points, s->vertex_count);
    const double unit = total > 0 ? MIN(total / (2 * s->edge_count), 1.2 * spacing) : spacing;
    for (hcst_vertex v = 0; v < s->vertex_count; v++)
        points[v] = vec_scale(points[v], 1 / unit);
}

double reduce_crossings_clutter(const sparse_graph *s, vec *points)
{
    scale_to_edges(s, points);
    double sum = 0;
    for (hcst_vertex v = 0; v < s->vertex_count; v++)
        sum += vertex_clutter(s, points, v, INFINITY);
    return sum;
}

static void try_moves(const sparse_graph *s, vec *points, hcst_vertex v, double reach,
                      extent bounds, random_source *random)
{
    double least = vertex_clutter(s, points, v, INFINITY);
    for (int attempt = 0; attempt < TRIES && least > WORTH_A_MOVE; attempt++) {
        const vec before = points[v];
        const double radius = reach * (1 + random_below(random, 16)) / 16;
        points[v] = vec_add(before, vec_polar(radius, random_below(random, 360) * M_PI / 180));
        const bool inside = extent_holds(bounds, (extent){points[v], points[v]});
        const double clutter = inside ? vertex_clutter(s, points, v, least) : INFINITY;
        if (clutter < least - WORTH_A_MOVE)
            least = clutter;
        else
            points[v] = before;
    }
}

void reduce_crossings(const sparse_graph *s, vec *points, bool confined)
{
    random_source random = {1};
    scale_to_edges(s, points);
    const extent bounds =
        extent_grow(extent_of(points, s->vertex_count), confined ? 0.3 : INFINITY);
    for (int round = 0; round < ROUNDS; round++)
        for (hcst_vertex v = 0; v < s->vertex_count; v++)
            try_moves(s, points, v, round % 2 ? 0.4 : 2.0 * (ROUNDS - round) / ROUNDS, bounds,
                      &random);
}
