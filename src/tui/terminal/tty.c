/* Moves bytes to and from the terminal. It waits with select, because macOS's poll does not work
 * on /dev/tty. */
#include "tui/terminal/tty.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#include "core/array.h"
#include "util/clock.h"

/* No output but a sixel image has more than this many bytes between one ESC and the next. */
#define LONGEST_SEQUENCE 4200
#define LONGEST_SLEEP_SECONDS 1e6

static void watch(int fd, fd_set *set, int *limit)
{
    if (fd < 0 || fd >= FD_SETSIZE)
        return;
    FD_SET(fd, set);
    *limit = MAX(*limit, fd + 1);
}

/* It reads one byte at a time, so that what is typed after the key that quits goes to the shell. */
bool tty_read(tty *t, unsigned char *byte)
{
    fd_set readable;
    int limit = 0;
    FD_ZERO(&readable);
    watch(t->input, &readable, &limit);
    if (t->hung_up || select(limit, &readable, NULL, NULL, &(struct timeval){0}) <= 0)
        return false;
    const ssize_t count = read(t->input, byte, 1);
    t->hung_up = count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN);
    return count == 1;
}

/* ncurses and the shell share the descriptor, so it is non-blocking only during the write. */
void tty_send(tty *t)
{
    if (t->queue.length == 0)
        return;
    const int flags = fcntl(t->output, F_GETFL);
    fcntl(t->output, F_SETFL, flags | O_NONBLOCK);
    const ssize_t count = write(t->output, t->queue.bytes + t->sent, t->queue.length - t->sent);
    t->hung_up |= count < 0 && errno != EINTR && errno != EAGAIN;
    fcntl(t->output, F_SETFL, flags);
    t->sent += (size_t)MAX(count, 0);
    if (t->sent == t->queue.length || t->hung_up) {
        text_clear(&t->queue);
        t->sent = 0;
    }
}

void tty_send_all(tty *t)
{
    for (tty_send(t); t->queue.length > 0; tty_send(t))
        tty_sleep(&(tty){.input = -1, .output = t->output, .queue = t->queue}, NULL, 0, INFINITY);
}

bool tty_cut_queue(tty *t)
{
    if (t->queue.length - t->sent <= LONGEST_SEQUENCE)
        return false;
    const char *const escape = memchr(t->queue.bytes + t->sent, '\033', LONGEST_SEQUENCE);
    t->queue.length = escape ? (size_t)(escape - t->queue.bytes) : t->sent + 1;
    return true;
}

bool tty_sleep(const tty *t, const int *others, size_t count, double deadline)
{
    fd_set readable, writable;
    int limit = 0;
    FD_ZERO(&readable);
    FD_ZERO(&writable);
    watch(t->input, &readable, &limit);
    watch(t->queue.length > 0 ? t->output : -1, &writable, &limit);
    for (size_t i = 0; i < count; i++)
        watch(others[i], &readable, &limit);
    const double seconds = fmin(fmax(deadline - clock_seconds(), 0), LONGEST_SLEEP_SECONDS);
    const int64_t microseconds = (int64_t)ceil(seconds * 1e6);
    struct timeval timeout = {(time_t)(microseconds / 1000000),
                              (suseconds_t)(microseconds % 1000000)};
    if (select(limit, &readable, &writable, NULL, &timeout) < 0)
        return true;
    for (size_t i = 0; i < count; i++)
        if (others[i] >= 0 && others[i] < FD_SETSIZE && FD_ISSET(others[i], &readable))
            return true;
    return false;
}
