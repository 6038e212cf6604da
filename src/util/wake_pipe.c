/* Wakes a loop that sleeps in poll by writing a byte to a pipe, which is known as the self-pipe
 * trick. */
#include "util/wake_pipe.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "util/alloc.h"

void wake_open(int ends[2])
{
    check_alloc(pipe(ends) == 0);
    for (int i = 0; i < 2; i++) {
        fcntl(ends[i], F_SETFL, O_NONBLOCK);
        fcntl(ends[i], F_SETFD, FD_CLOEXEC);
    }
}

void wake_close(const int ends[2])
{
    close(ends[0]);
    close(ends[1]);
}

void wake_up(int write_end)
{
    const int saved = errno;
    if (write(write_end, "", 1) < 0) /* The pipe is full, so the loop will wake anyway. */
        errno = saved;
}

void wake_drain(int read_end)
{
    char bytes[256];
    while (read(read_end, bytes, sizeof bytes) > 0)
        continue;
}
