/* Allocates memory for all code outside libhcst. If memory runs out, the program ends with status
 * 2, so callers need no check of their own. */
#ifndef UTIL_ALLOC_H
#define UTIL_ALLOC_H

#include <stdint.h>

#include "core/array.h"

/* Sets a function to run before the program exits for lack of memory, so that the view can restore
 * the terminal. */
void on_out_of_memory(void (*hook)(void));
_Noreturn void out_of_memory(void);

/* Ends the program if a call returned false because memory ran out. */
static inline void check_alloc(bool succeeded)
{
    if (!succeeded)
        out_of_memory();
}

/* Returns `pointer`, or ends the program if it is NULL because memory ran out. */
static inline void *must(void *pointer)
{
    check_alloc(pointer != NULL);
    return pointer;
}

/* NEW returns a zeroed array, and COPY a copy of `count` items. RESERVE grows an array until it has
 * room for `needed` items. */
#define NEW(type, count) ((type *)must(ARRAY_NEW(type, count)))
#define COPY(items, count) must(array_copy(items, (size_t)(count), sizeof *(items)))
#define RESERVE(items, capacity, needed) check_alloc(ARRAY_RESERVE(items, capacity, needed))

/* Returns a new array in which each of the `count` items is `value`. */
int32_t *new_filled(size_t count, int32_t value);

#endif
