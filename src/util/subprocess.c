/* Starts another program on a pseudo-terminal with posix_spawn, and reads its output by lines. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier): glibc has POSIX_SPAWN_SETSID only under this */
#define _GNU_SOURCE
#include "util/subprocess.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util/alloc.h"

/* NOLINTNEXTLINE(readability-redundant-declaration): no header of macOS declares it */
extern char **environ;

/* Starts the program as the leader of a new session. The first terminal that such a leader opens
 * becomes its controlling terminal, so it gets SIGHUP when we close our end. */
static int spawn(subprocess *child, char *const argv[], int input, const char *terminal)
{
    posix_spawn_file_actions_t files;
    check_alloc(posix_spawn_file_actions_init(&files) == 0 &&
                posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO) == 0 &&
                posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, terminal, O_RDWR, 0) == 0 &&
                posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO) == 0);
    sigset_t all, none;
    sigfillset(&all);
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    check_alloc(posix_spawnattr_init(&attributes) == 0);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
    const int failure = posix_spawnp(&child->pid, argv[0], &files, &attributes, argv, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return failure;
}

int subprocess_start(subprocess *child, char *const argv[], int input)
{
    child->terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (child->terminal < 0)
        return errno == ENOENT ? ENOTTY : errno; /* ENOENT would mean a missing program. */
    char name[64];
    errno = EMFILE; /* This is the cause if the descriptor is too high for select. */
    const bool ready = child->terminal < FD_SETSIZE && grantpt(child->terminal) == 0 &&
                       unlockpt(child->terminal) == 0 &&
                       ptsname_r(child->terminal, name, sizeof name) == 0;
    const int failure = ready ? spawn(child, argv, input, name) : errno;
    if (failure)
        close(child->terminal);
    return failure;
}

static void add_byte(subprocess *child, char byte)
{
    if (byte == '\n') {
        child->line[child->length] = '\0';
        child->length = 0;
        child->on_line(child->context, child->line);
    } else if (byte != '\r' && child->length < sizeof child->line - 1) {
        child->line[child->length++] = byte;
    }
}

static void reap(subprocess *child, int flags)
{
    pid_t ended;
    do
        ended = waitpid(child->pid, &child->status, flags);
    while (ended < 0 && errno == EINTR);
    if (ended != 0)
        child->pid = 0;
}

/* Returns whether `fd` became readable within `milliseconds`. This uses select because poll fails
 * on a terminal on macOS. */
static bool wait_for_output(int fd, int milliseconds)
{
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(fd, &readable);
    struct timeval wait = {.tv_sec = milliseconds / 1000,
                           .tv_usec = (suseconds_t)(milliseconds % 1000) * 1000};
    return select(fd + 1, &readable, NULL, NULL, &wait) > 0;
}

bool subprocess_listen(subprocess *child, int milliseconds)
{
    char bytes[4096];
    const bool ready = wait_for_output(child->terminal, milliseconds);
    const ssize_t count = ready ? read(child->terminal, bytes, sizeof bytes) : 0;
    for (ssize_t i = 0; i < count; i++)
        add_byte(child, bytes[i]);
    if (count <= 0 && child->pid)
        reap(child, WNOHANG);
    if (count <= 0 && ready && child->pid) /* It closed its output, so select did not wait. */
        poll(NULL, 0, 1);
    return child->pid != 0;
}

void subprocess_interrupt(const subprocess *child)
{
    if (child->pid)
        kill(-child->pid, SIGINT);
}

void subprocess_end(subprocess *child)
{
    if (child->pid) {
        kill(-child->pid, SIGKILL);
        reap(child, 0);
    }
    close(child->terminal);
}
