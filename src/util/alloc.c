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
