/* A Graphviz layout, worked out in a child process: Graphviz is not thread-safe, cannot be
 * cancelled, and does not give its memory back. */
#ifndef TUI_MODEL_LAYOUT_JOB_H
#define TUI_MODEL_LAYOUT_JOB_H

#include <hcst/instance.h>
#include <sys/types.h>

/* All zeros when none is under way. */
typedef struct {
    hcst_instance *instance; /* a copy, whose positions fill up as they arrive */
    pid_t child;
    int fd; /* turns readable when there is news */
    size_t received;
} placement;

/* If no child can be started, nothing is under way afterwards. */
void placement_start(placement *p, const hcst_instance *instance);
void placement_cancel(placement *p);

/* Waits up to `seconds`. Returns the placed instance, once, for the caller to free; else NULL. */
hcst_instance *placement_collect(placement *p, double seconds);

#endif
