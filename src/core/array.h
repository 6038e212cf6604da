/* Arrays that report, rather than exit on, a failed allocation. */
#ifndef CORE_ARRAY_H
#define CORE_ARRAY_H

#include <stdbool.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Zeroed. One spare item, so that NULL means failure even for an empty array. */
#define ARRAY_NEW(type, count) ((type *)calloc((size_t)(count) + 1, sizeof(type)))

/* Makes room for `needed` items behind the pointer `items`, at least doubling `capacity`, a
 * size_t. False, with both as they were, if memory runs out. */
#define ARRAY_RESERVE(items, capacity, needed)                                                     \
    ((size_t)(needed) <= (capacity) ||                                                             \
     ((items) = array_grow(items, &(capacity), (size_t)(needed), sizeof *(items)),                 \
      (size_t)(needed) <= (capacity)))

/* For ARRAY_RESERVE. Returns `items` itself on failure. */
void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* A copy from malloc, or NULL. */
void *array_copy(const void *items, size_t count, size_t item_size);

/* -1, 0 or 1, for qsort. */
#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(MIN(value, high), low)

#endif
