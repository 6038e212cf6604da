/* Ends the program with a message and status 2 when memory runs out. */
#include "util/alloc.h"

#include <stdio.h>

static void (*cleanup_hook)(void);

void on_out_of_memory(void (*hook)(void))
{
    cleanup_hook = hook;
}

_Noreturn void out_of_memory(void)
{
    void (*const hook)(void) = cleanup_hook;
    cleanup_hook = NULL; /* The hook may run out of memory too, and must not run twice. */
    if (hook)
        hook();
    fputs("hopviz: out of memory; try a smaller graph\n", stderr);
    exit(2);
}

int32_t *new_filled(size_t count, int32_t value)
{
    int32_t *const items = NEW(int32_t, count);
    for (size_t i = 0; i < count; i++)
        items[i] = value;
    return items;
}
