/* Computes the distances between points. TSPLIB's metrics follow G. Reinelt's "TSPLIB 95", and
 * great circles the haversine formula. */
#include "io/points.h"

#include <inttypes.h>
#include <math.h>

#include "util/alloc.h"
#include "util/text.h"

#define EARTH_RADIUS 6371.0 /* in kilometres */
#define RADIANS_PER_DEGREE (M_PI / 180)
#define DIGITS_KEPT 6
#define MOST_DECIMALS 18
#define MAP_GRID 1e4 /* A position on a map is rounded to one part in this many of a degree. */

#define PAIRS(count) ((int64_t)(count) * ((count)-1) / 2)
_Static_assert(PAIRS(MAX_POINTS) <= HCST_MAX_EDGES && PAIRS(MAX_POINTS + 1) > HCST_MAX_EDGES,
               "MAX_POINTS follows from the limit on edges");

hcst_point *points_new(int64_t count)
{
    hcst_point *const points = NEW(hcst_point, count);
    for (int64_t i = 0; i < count; i++)
        points[i] = (hcst_point){NAN, NAN};
    return points;
}

bool points_check_count(reader *in, int64_t count)
{
    return count <= MAX_POINTS ||
           reader_fail(in,
                       "%" PRId64 " points, all joined to each other, are over the limit of %d "
                       "edges; give at most %d points, or list the edges",
                       count, HCST_MAX_EDGES, MAX_POINTS);
}

bool points_check_degrees(reader *in, hcst_point point)
{
    return (fabs(point.y) <= 90 && fabs(point.x) <= 360) ||
           reader_fail(in, "latitude %g and longitude %g are not on the globe; are they swapped?",
                       point.y, point.x);
}

int64_t points_great_circle(hcst_point a, hcst_point b)
{
    const double north = sin((b.y - a.y) * RADIANS_PER_DEGREE / 2);
    const double east = sin((b.x - a.x) * RADIANS_PER_DEGREE / 2);
    const double haversine =
        north * north + cos(a.y * RADIANS_PER_DEGREE) * cos(b.y * RADIANS_PER_DEGREE) * east * east;
    return llround(2 * EARTH_RADIUS * asin(sqrt(CLAMP(haversine, 0, 1))));
}

/* TSPLIB has its own radius and its own value of pi, on which its published optima depend. */
static int64_t tsplib_geo(hcst_point a, hcst_point b)
{
    const double radius = 6378.388, radians = 3.141592 / 180;
    const double q1 = cos((a.x - b.x) * radians), q2 = cos((a.y - b.y) * radians);
    const double q3 = cos((a.y + b.y) * radians), cosine = ((1 + q1) * q2 - (1 - q1) * q3) / 2;
    return (int64_t)(radius * acos(CLAMP(cosine, -1, 1)) + 1);
}

/* Returns the distance as a whole number. A Euclidean one is first multiplied by `scale`. */
static int64_t distance(hcst_point a, hcst_point b, point_metric metric, double scale)
{
    const double square = (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
    switch (metric) {
    case METRIC_GREAT_CIRCLE:
        return points_great_circle(a, b);
    case METRIC_GEO:
        return tsplib_geo(a, b);
    case METRIC_CEIL_2D:
        return (int64_t)ceil(sqrt(square));
    case METRIC_ATT:
        return (int64_t)ceil(sqrt(square / 10));
    default:
        return llround(sqrt(square) * scale);
    }
}

/* Returns the number of decimals at which the width of the whole set of points has DIGITS_KEPT
 * significant digits. */
static int choose_decimals(const hcst_point *points, hcst_vertex count)
{
    hcst_point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    for (hcst_vertex id = 0; id < count; id++) {
        low = (hcst_point){fmin(low.x, points[id].x), fmin(low.y, points[id].y)};
        high = (hcst_point){fmax(high.x, points[id].x), fmax(high.y, points[id].y)};
    }
    const double width = fmax(high.x - low.x, high.y - low.y);
    return width > 0 ? (int)CLAMP(DIGITS_KEPT - 1 - floor(log10(width)), 0, MOST_DECIMALS) : 0;
}

bool points_join(reader *in, const hcst_point *points, hcst_vertex count, point_metric metric)
{
    if (!points_check_count(in, count))
        return false;
    const int decimals = metric == METRIC_EUCLIDEAN ? choose_decimals(points, count) : 0;
    const double scale = pow(10, decimals);
    for (hcst_vertex a = 0; a < count; a++) {
        if (isnan(points[a].x))
            return reader_fail(
                in, "vertex %.80s has no coordinates; the file is cut off, or needs them",
                hcst_builder_vertex_name(in->builder, a));
        hcst_builder_position(in->builder, a, points[a]);
        for (hcst_vertex b = 0; b < a; b++) {
            const hcst_decimal cost = {.digits = distance(points[a], points[b], metric, scale),
                                       .exponent = (int16_t)-decimals};
            if (!reader_edge(in, a, b, cost))
                return false;
        }
    }
    if (metric == METRIC_GREAT_CIRCLE || metric == METRIC_GEO)
        points_place_on_map(in->builder, points, count);
    if (metric == METRIC_GREAT_CIRCLE)
        hcst_notify(in->notices,
                    "joined all %d points to each other, at their great-circle "
                    "distances in whole kilometres",
                    count);
    if (metric == METRIC_EUCLIDEAN)
        hcst_notify(in->notices,
                    "joined all %d points to each other, at their straight-line "
                    "distances rounded to %d decimal%s",
                    count, decimals, plural(decimals));
    return true;
}

/* Returns how many degrees of longitude the points span, if `turn` is added to the negative ones.
 */
static double longitude_span(const hcst_point *points, hcst_vertex count, double turn)
{
    double west = INFINITY, east = -INFINITY;
    for (hcst_vertex id = 0; id < count; id++) {
        const double longitude = points[id].x + (points[id].x < 0 ? turn : 0);
        west = fmin(west, longitude);
        east = fmax(east, longitude);
    }
    return east - west;
}

/* The projection is equirectangular, and true to scale at the middle latitude. A network that
 * crosses the date line stays in one piece. */
void points_place_on_map(hcst_builder *builder, const hcst_point *points, hcst_vertex count)
{
    double south = INFINITY, north = -INFINITY;
    for (hcst_vertex id = 0; id < count; id++) {
        south = fmin(south, points[id].y);
        north = fmax(north, points[id].y);
    }
    const double narrowing = cos((south + north) / 2 * RADIANS_PER_DEGREE);
    const double turn =
        longitude_span(points, count, 0) > 180 && longitude_span(points, count, 360) < 180 ? 360
                                                                                           : 0;
    for (hcst_vertex id = 0; id < count; id++) {
        const double x = (points[id].x + (points[id].x < 0 ? turn : 0)) * narrowing;
        if (!isnan(x))
            hcst_builder_position(builder, id,
                                  (hcst_point){round(x * MAP_GRID) / MAP_GRID,
                                               round(points[id].y * MAP_GRID) / MAP_GRID});
    }
}
