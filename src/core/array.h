/* Arrays whose allocation reports a lack of memory to the caller, and a few arithmetic macros. */
#ifndef CORE_ARRAY_H
#define CORE_ARRAY_H

#include <stdbool.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Allocates a zeroed array, or gives NULL. It has one spare item, so that NULL means failure even
 * when `count` is 0. */
#define ARRAY_NEW(type, count) ((type *)calloc((size_t)(count) + 1, sizeof(type)))

/* Makes room for `needed` items in the array `items`, whose `capacity` is a size_t. Growing at
 * least doubles it. Gives false, and changes neither, if memory runs out. */
#define ARRAY_RESERVE(items, capacity, needed)                                                     \
    ((size_t)(needed) <= (capacity) ||                                                             \
     ((items) = array_grow(items, &(capacity), (size_t)(needed), sizeof *(items)),                 \
      (size_t)(needed) <= (capacity)))

/* Grows an array for ARRAY_RESERVE. On failure it returns `items` and leaves `*capacity` alone. */
void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* Returns a copy that the caller frees, or NULL if memory runs out. */
void *array_copy(const void *items, size_t count, size_t item_size);

/* Gives -1, 0 or 1, as a comparison for qsort should. */
#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(MIN(value, high), low)

#endif
