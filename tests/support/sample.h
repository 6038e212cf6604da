/* Instances for tests. Each is settled, and the caller frees it. */
#ifndef SUPPORT_SAMPLE_H
#define SUPPORT_SAMPLE_H

#include <hcst/instance.h>

/* Aborts with the message unless `status` is HCST_OK. */
void insist(hcst_status status, const hcst_error *error);

/* A small connected graph of at most `most_vertices`. The seeds vary in ties, zero costs, tight
 * and loose limits, and limits for single terminals. */
hcst_instance *sample_random(uint64_t seed, hcst_vertex most_vertices);

/* A built-in example, such as "figure3". */
hcst_instance *sample_example(const char *name);

#endif
