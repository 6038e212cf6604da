#include "util/alloc.h"

#include <stdio.h>

static void (*last_rites)(void);

void on_out_of_memory(void (*hook)(void))
{
    last_rites = hook;
}

_Noreturn void out_of_memory(void)
{
    void (*const hook)(void) = last_rites;
    last_rites = NULL; /* it may run out of memory itself */
    if (hook)
        hook();
    fputs("hopviz: out of memory; try a smaller graph\n", stderr);
    exit(2);
}
