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
} layout_job;

/* If no child can be started, nothing is under way afterwards. */
void layout_job_start(layout_job *p, const hcst_instance *instance);
void layout_job_cancel(layout_job *p);

/* Waits up to `seconds`. Returns the placed instance, once, for the caller to free; else NULL. */
hcst_instance *layout_job_collect(layout_job *p, double seconds);

#endif
