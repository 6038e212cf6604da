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
#include <sys/wait.h>
#include <unistd.h>

#include "util/alloc.h"

/* Starts the program as the leader of a new session. The first terminal that such a leader opens
 * becomes its controlling terminal, so it gets SIGHUP when we close our end. */
static int spawn(subprocess *c, char *const argv[], int input, const char *terminal)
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
    const int failure = posix_spawnp(&c->pid, argv[0], &files, &attributes, argv, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return failure;
}

int subprocess_start(subprocess *c, char *const argv[], int input)
{
    c->terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (c->terminal < 0)
        return errno == ENOENT ? ENOTTY : errno; /* ENOENT would mean a missing program. */
    char name[64];
    const bool ready = grantpt(c->terminal) == 0 && unlockpt(c->terminal) == 0 &&
                       ptsname_r(c->terminal, name, sizeof name) == 0;
    const int failure = ready ? spawn(c, argv, input, name) : errno;
    if (failure)
        close(c->terminal);
    return failure;
}

static void hear_byte(subprocess *c, char byte)
{
    if (byte == '\n') {
        c->line[c->length] = '\0';
        c->length = 0;
        c->hear(c->context, c->line);
    } else if (byte != '\r' && c->length < sizeof c->line - 1) {
        c->line[c->length++] = byte;
    }
}

static void reap(subprocess *c, int flags)
{
    pid_t ended;
    do
        ended = waitpid(c->pid, &c->status, flags);
    while (ended < 0 && errno == EINTR);
    if (ended != 0)
        c->pid = 0;
}

bool subprocess_listen(subprocess *c, int milliseconds)
{
    char bytes[4096];
    const int ready = poll(&(struct pollfd){c->terminal, POLLIN, 0}, 1, milliseconds);
    const ssize_t count = ready > 0 ? read(c->terminal, bytes, sizeof bytes) : 0;
    for (ssize_t i = 0; i < count; i++)
        hear_byte(c, bytes[i]);
    if (count <= 0 && c->pid)
        reap(c, WNOHANG);
    if (count <= 0 && ready > 0 && c->pid) /* It closed its output, so poll did not wait. */
        poll(NULL, 0, 1);
    return c->pid != 0;
}

void subprocess_interrupt(const subprocess *c)
{
    if (c->pid)
        kill(-c->pid, SIGINT);
}

void subprocess_end(subprocess *c)
{
    if (c->pid) {
        kill(-c->pid, SIGKILL);
        reap(c, 0);
    }
    close(c->terminal);
}
