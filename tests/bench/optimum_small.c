/* Prints the mean CPU microseconds that each named algorithm takes on graphs of up to 10 vertices.
 */
#include <stdio.h>
#include <time.h>

#include "algorithms/algorithm_table.h"
#include "support/sample.h"

#define SAMPLES 5000

int main(int argc, char **argv)
{
    static hcst_instance *samples[SAMPLES];
    for (uint64_t seed = 0; seed < SAMPLES; seed++)
        samples[seed] = sample_random(seed, 10);
    for (int i = 1; i < argc; i++) {
        algorithm a;
        if (algorithm_find(argv[i], &a, NULL) != HCST_OK)
            return 2;
        const clock_t started = clock();
        for (size_t s = 0; s < SAMPLES; s++) {
            outcome result;
            if (algorithm_run(a, samples[s], &(run_options){0}, &result, NULL) != HCST_OK)
                return 2;
            outcome_free(&result);
        }
        printf("%.1f\n", 1e6 * (double)(clock() - started) / CLOCKS_PER_SEC / SAMPLES);
    }
    for (size_t s = 0; s < SAMPLES; s++)
        hcst_instance_free(samples[s]);
    return 0;
}
