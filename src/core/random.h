/* Seeded random numbers that are the same on every machine, by Steele, Lea and Flood's
 * SplitMix64. */
#ifndef CORE_RANDOM_H
#define CORE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} random_source;

static inline uint64_t random_next(random_source *source)
{
    uint64_t bits = source->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

/* Returns a number from 0 to `bound` - 1. */
static inline int32_t random_below(random_source *source, int32_t bound)
{
    return (int32_t)((random_next(source) >> 32) * (uint64_t)bound >> 32);
}

/* Returns a number from `least` to `most`. */
static inline int32_t random_between(random_source *source, int32_t least, int32_t most)
{
    return least + random_below(source, most - least + 1);
}

#endif
