/* Points stderr at /dev/null, and back again. */
#include "util/mute_stderr.h"

#include <fcntl.h>
#include <unistd.h>

int mute_stderr_begin(void)
{
    const int old = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    const int nowhere = old >= 0 ? open("/dev/null", O_WRONLY | O_CLOEXEC) : -1;
    if (nowhere >= 0) {
        dup2(nowhere, STDERR_FILENO);
        close(nowhere);
    }
    return old;
}

void mute_stderr_end(int old_stderr)
{
    if (old_stderr >= 0) {
        dup2(old_stderr, STDERR_FILENO);
        close(old_stderr);
    }
}
