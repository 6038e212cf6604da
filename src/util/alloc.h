/* Allocation for the program, as opposed to the library: failure ends it with status 2. */
#ifndef UTIL_ALLOC_H
#define UTIL_ALLOC_H

#include "core/array.h"

/* Runs `hook` first when memory runs out, so that the view can restore the terminal. */
void on_out_of_memory(void (*hook)(void));
_Noreturn void out_of_memory(void);

/* Passes on a pointer, or a flag, whose absence means that memory ran out. */
static inline void *must(void *pointer)
{
    if (!pointer)
        out_of_memory();
    return pointer;
}

static inline void check_alloc(bool succeeded)
{
    if (!succeeded)
        out_of_memory();
}

#define NEW(type, count) ((type *)must(ARRAY_NEW(type, count)))
#define RESERVE(items, capacity, needed) check_alloc(ARRAY_RESERVE(items, capacity, needed))

#endif
