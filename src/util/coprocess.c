/* Starts a program under a supervisor process, and moves bytes to and from it without blocking.
 *
 * The supervisor is a fork of this process, which may have other threads, so it calls only
 * functions that are safe in a signal handler. It learns that this process has ended when the
 * socket between them closes. */
#include "util/coprocess.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "core/array.h"

#define PIPE_BYTES 65536 /* what a pipe holds, so that one read empties it */

/* A channel is a pipe or a socket pair. In the supervisor, each channel's descriptor has the number
 * given here. */
enum { INPUT, OUTPUT, ERRORS, CONTROL, CHANNELS };

/* A supervisor must close the channels of all other programs, or they would never see an end of
 * file. The lock ensures that no such descriptor is above `highest_descriptor` at the fork. */
static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;
static int highest_descriptor;

static _Noreturn void report_and_exit(coprocess_exit ending)
{
    _exit(write(CONTROL, &ending, sizeof ending) < 0);
}

static _Noreturn void become_program(const char *path)
{
    setpgid(0, 0);
    for (int number = 1; number < NSIG; number++)
        signal(number, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    execv(path, (char *[]){(char *)path, NULL});
    report_and_exit((coprocess_exit){.start_error = errno});
}

/* Kills the descendants that left the program's process group. Linux makes the supervisor their
 * parent, and lists them in /proc. Returns whether it killed any, since their own children then
 * need killing too. */
static bool kill_orphans(void)
{
    char list[4096];
    const int fd = open("/proc/thread-self/children", O_RDONLY);
    if (fd < 0)
        return false;
    const ssize_t length = read(fd, list, sizeof list);
    close(fd);
    bool killed = false;
    pid_t pid = 0;
    for (ssize_t i = 0; i < length; i++) {
        if (list[i] == ' ' && pid > 0 && kill(pid, SIGKILL) == 0)
            killed |= waitpid(pid, NULL, 0) == pid;
        pid = list[i] == ' ' ? 0 : 10 * pid + (list[i] - '0');
    }
    return killed;
}

static void do_nothing(int number)
{
    (void)number;
}

/* Waits until the program ends or the control socket closes. Returns true if the program ended. */
static bool await_program(pid_t program, int *status)
{
    sigset_t all_but_child;
    sigfillset(&all_but_child);
    sigdelset(&all_but_child, SIGCHLD);
    for (;;) {
        for (pid_t ended; (ended = waitpid(-1, status, WNOHANG)) > 0;)
            if (ended == program)
                return true;
        fd_set control;
        FD_ZERO(&control);
        FD_SET(CONTROL, &control);
        if (pselect(CONTROL + 1, &control, NULL, NULL, NULL, &all_but_child) > 0)
            return false;
    }
}

/* Runs the supervisor, with all signals blocked. The new session keeps the program away from our
 * terminal. */
static _Noreturn void supervise(const char *path, const int theirs[CHANNELS])
{
    setsid();
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    for (int channel = 0; channel < CHANNELS; channel++)
        dup2(theirs[channel], channel);
    for (int fd = CHANNELS; fd <= highest_descriptor; fd++)
        close(fd);
    fcntl(CONTROL, F_SETFD, FD_CLOEXEC);
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = do_nothing}, NULL);
    const pid_t program = fork();
    if (program < 0)
        report_and_exit((coprocess_exit){.start_error = errno});
    if (program == 0)
        become_program(path);
    setpgid(program, program); /* The child does this too, because either may run first. */
    coprocess_exit ending = {0};
    const bool ended = await_program(program, &ending.status);
    kill(-program, SIGKILL);
    if (!ended && kill(program, SIGKILL) == 0)
        waitpid(program, &ending.status, 0);
    while (kill_orphans())
        continue;
    report_and_exit(ending);
}

static void close_descriptor(int *fd)
{
    if (*fd >= 0)
        close(*fd);
    *fd = -1;
}

/* Moves a descriptor above the channels' numbers, and keeps other programs from inheriting it. */
static int move_up(int fd)
{
    const int moved = fcntl(fd, F_DUPFD_CLOEXEC, CHANNELS);
    close(fd);
    highest_descriptor = MAX(highest_descriptor, moved);
    return moved;
}

static bool open_channel(int channel, int *ours, int *theirs)
{
    int ends[2];
    if ((channel == CONTROL ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends) : pipe(ends)) != 0)
        return false;
    *ours = move_up(ends[channel == INPUT]);
    *theirs = move_up(ends[channel != INPUT]);
    return *ours >= 0 && *theirs >= 0 && fcntl(*ours, F_SETFL, O_NONBLOCK) == 0;
}

void coprocess_start(coprocess *child, const char *path)
{
    int ours[CHANNELS] = {-1, -1, -1, -1}, theirs[CHANNELS] = {-1, -1, -1, -1};
    sigset_t all, former;
    sigfillset(&all);
    pthread_mutex_lock(&starting);
    pthread_sigmask(SIG_SETMASK, &all, &former);
    bool opened = true;
    for (int channel = 0; opened && channel < CHANNELS; channel++)
        opened = open_channel(channel, &ours[channel], &theirs[channel]);
    const pid_t supervisor = opened ? fork() : -1;
    if (supervisor == 0)
        supervise(path, theirs);
    *child = (coprocess){.supervisor = supervisor,
                         .input = ours[INPUT],
                         .output = ours[OUTPUT],
                         .errors = ours[ERRORS],
                         .unread = theirs[INPUT],
                         .control = ours[CONTROL],
                         .ended = supervisor < 0,
                         .exit.start_error = supervisor < 0 ? errno : 0};
    for (int channel = OUTPUT; channel < CHANNELS; channel++)
        close_descriptor(&theirs[channel]);
    pthread_sigmask(SIG_SETMASK, &former, NULL);
    pthread_mutex_unlock(&starting);
}

/* Appends what the pipe holds, and returns whether it held anything. */
static bool receive(int *fd, text *received)
{
    char bytes[PIPE_BYTES];
    const ssize_t count = *fd < 0 ? 0 : read(*fd, bytes, sizeof bytes);
    if (count > 0)
        text_add_bytes(received, bytes, (size_t)count);
    else if (count == 0)
        close_descriptor(fd);
    return count > 0;
}

void coprocess_exchange(coprocess *child, const char **unsent, text *output, text *errors,
                        int milliseconds)
{
    if (child->ended)
        return;
    struct pollfd waits[CHANNELS] = {
        [INPUT] = {.fd = **unsent ? child->input : -1, .events = POLLOUT},
        [OUTPUT] = {.fd = child->output, .events = POLLIN},
        [ERRORS] = {.fd = child->errors, .events = POLLIN},
        [CONTROL] = {.fd = child->control, .events = POLLIN},
    };
    if (poll(waits, CHANNELS, milliseconds) <= 0)
        return;
    if (waits[INPUT].revents) {
        const ssize_t sent = write(child->input, *unsent, strnlen(*unsent, PIPE_BYTES));
        *unsent += MAX(sent, 0);
    }
    /* Standard error is read second, so that any errors written before this output are received
     * with it. */
    const bool had_output = receive(&child->output, output);
    const bool had_errors = receive(&child->errors, errors);
    child->ended = waits[CONTROL].revents && !had_output && !had_errors;
    if (child->ended && read(child->control, &child->exit, sizeof child->exit) <= 0)
        child->exit.status = SIGKILL; /* Nothing else can end the supervisor before it reports. */
}

size_t coprocess_unread_bytes(const coprocess *child)
{
    int count;
    return ioctl(child->unread, FIONREAD, &count) == 0 ? (size_t)count : 0;
}

void coprocess_close_input(coprocess *child)
{
    close_descriptor(&child->input);
}

void coprocess_end(coprocess *child, int milliseconds)
{
    coprocess_close_input(child);
    if (!child->ended)
        poll(&(struct pollfd){.fd = child->control, .events = POLLIN}, 1, milliseconds);
    close_descriptor(&child->control);
    while (child->supervisor > 0 && waitpid(child->supervisor, NULL, 0) < 0 && errno == EINTR)
        continue;
    close_descriptor(&child->unread);
    close_descriptor(&child->output);
    close_descriptor(&child->errors);
}
