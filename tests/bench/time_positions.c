/* Prints the CPU seconds of positions_quick, the least of five, and then of positions_layout. */
#include <stdio.h>
#include <time.h>

#include "core/array.h"
#include "io/load.h"
#include "layout/network/positions.h"

static double seconds_since(clock_t start)
{
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

int main(int argc, char **argv)
{
    hcst_instance *instance;
    if (argc != 2 || load_instance(argv[1], &instance, NULL, NULL) != HCST_OK)
        return 2;
    double quick = 1e9;
    for (int run = 0; run < 5; run++) {
        const clock_t start = clock();
        free(positions_quick(instance));
        const double taken = seconds_since(start);
        quick = MIN(quick, taken);
    }
    hcst_point *points;
    const clock_t start = clock();
    const hcst_status status = positions_layout(instance, NULL, &points, NULL);
    printf("%f %f\n", quick, seconds_since(start));
    free(points);
    hcst_instance_free(instance);
    return status == HCST_OK ? 0 : 2;
}
