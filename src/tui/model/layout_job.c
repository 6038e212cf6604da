/* Forks a child that lays the graph out, and reads the positions back through a pipe. */
#include "tui/model/layout_job.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "layout/network/positions.h"
#include "util/alloc.h"
#include "util/clock.h"

static size_t size_of_positions(const hcst_instance *instance)
{
    return (size_t)instance->graph->vertex_count * sizeof(hcst_point);
}

static _Noreturn void lay_out(const hcst_instance *instance, int fd)
{
    on_out_of_memory(NULL);
    signal(SIGINT, SIG_IGN); /* Ctrl-C may be meant for another of the view's jobs. */
    signal(SIGTERM, SIG_DFL);
    signal(SIGHUP, SIG_DFL);
    signal(SIGTSTP, SIG_DFL);
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    hcst_point *positions;
    FILE *const pipe_end = fdopen(fd, "w");
    if (pipe_end && positions_layout(instance, NULL, &positions, NULL) == HCST_OK) {
        fwrite(positions, 1, size_of_positions(instance), pipe_end);
        fflush(pipe_end);
    }
    _exit(0);
}

void layout_job_start(layout_job *p, const hcst_instance *instance)
{
    layout_job_cancel(p);
    int ends[2];
    if (pipe(ends) != 0)
        return;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        lay_out(instance, ends[1]);
    }
    close(ends[1]);
    if (child < 0) {
        close(ends[0]);
        return;
    }
    *p =
        (layout_job){.instance = must(hcst_instance_copy(instance)), .child = child, .fd = ends[0]};
    free(p->instance->positions);
    p->instance->positions = NEW(hcst_point, instance->graph->vertex_count);
}

void layout_job_cancel(layout_job *p)
{
    if (p->child > 0) {
        kill(p->child, SIGKILL);
        waitpid(p->child, NULL, 0);
        close(p->fd);
    }
    hcst_instance_free(p->instance);
    *p = (layout_job){0};
}

hcst_instance *layout_job_collect(layout_job *p, double seconds)
{
    const double deadline = clock_seconds() + seconds;
    while (p->instance && p->received < size_of_positions(p->instance)) {
        struct pollfd news = {.fd = p->fd, .events = POLLIN};
        const double left = deadline - clock_seconds();
        if (poll(&news, 1, (int)(MAX(left, 0) * 1000)) <= 0)
            return NULL;
        const ssize_t count = read(p->fd, (char *)p->instance->positions + p->received,
                                   size_of_positions(p->instance) - p->received);
        if (count > 0)
            p->received += (size_t)count;
        else /* The child failed, so the rough layout stays. */
            layout_job_cancel(p);
    }
    hcst_instance *const placed = p->instance;
    p->instance = NULL;
    layout_job_cancel(p);
    return placed;
}
