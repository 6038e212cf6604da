/* Turns points into edges and positions: distances in the plane and on the globe, and maps. On the
 * globe, a point's x is its longitude and its y is its latitude, in degrees. */
#ifndef IO_POINTS_H
#define IO_POINTS_H

#include "io/reader.h"

#define MAX_POINTS 4899 /* One more would make more than HCST_MAX_EDGES pairs. */

typedef enum {
    METRIC_EUCLIDEAN,    /* rounded to about six digits */
    METRIC_GREAT_CIRCLE, /* in whole kilometres */
    METRIC_EUC_2D,       /* This and the rest are TSPLIB's. */
    METRIC_CEIL_2D,
    METRIC_ATT,
    METRIC_GEO,
} point_metric;

/* Returns an array of points that are all NAN, which the caller frees. */
hcst_point *points_new(int64_t count);

/* Refuses more points than can all be joined to each other. */
bool points_check_count(reader *in, int64_t count);

/* Refuses a point that is not on the globe. */
bool points_check_degrees(reader *in, hcst_point point);

/* Joins each pair of the builder's vertices 0 to `count` - 1, and gives them their positions. No
 * file asks for METRIC_EUCLIDEAN or METRIC_GREAT_CIRCLE, so for those a notice says what the costs
 * are. A point that is NAN is refused. */
bool points_join(reader *in, const hcst_point *points, hcst_vertex count, point_metric metric);

/* Returns the great-circle distance in whole kilometres. */
int64_t points_great_circle(hcst_point a, hcst_point b);

/* Gives the builder's vertices positions on a map. A point that is NAN is left out. */
void points_place_on_map(hcst_builder *builder, const hcst_point *points, hcst_vertex count);

#endif
