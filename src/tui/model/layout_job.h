/* A Graphviz layout, worked out in a child process: Graphviz is not thread-safe, cannot be
 * cancelled, and does not give its memory back. */
#ifndef TUI_MODEL_LAYOUT_JOB_H
#define TUI_MODEL_LAYOUT_JOB_H

#include <hcst/instance.h>
#include <sys/types.h>

/* The struct is all zeros when no layout is under way. */
typedef struct {
    hcst_instance *instance; /* A copy, whose positions are filled in as they arrive. */
    pid_t child;
    int fd; /* This turns readable when the child writes or ends. */
    size_t received;
} layout_job;

/* Starts a layout, in place of any other. If no child can be started, none is under way. */
void layout_job_start(layout_job *p, const hcst_instance *instance);
void layout_job_cancel(layout_job *p);

/* Waits up to `seconds`. If the layout has finished, returns the instance with its positions, for
 * the caller to free. Otherwise returns NULL. */
hcst_instance *layout_job_collect(layout_job *p, double seconds);

#endif
