/* Grows and copies arrays. */
#include "core/array.h"

#include <stdint.h>
#include <string.h>

void *array_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    const size_t wanted = MAX(MAX(needed, 2 * *capacity), 16);
    void *const grown = wanted <= SIZE_MAX / item_size ? realloc(items, wanted * item_size) : NULL;
    if (!grown)
        return items;
    *capacity = wanted;
    return grown;
}

void *array_copy(const void *items, size_t count, size_t item_size)
{
    void *const copy = malloc(count * item_size + 1);
    if (copy && count > 0)
        memcpy(copy, items, count * item_size);
    return copy;
}
