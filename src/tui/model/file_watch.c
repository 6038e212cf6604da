/* Detects changes to a file, with inotify on Linux and by polling its status elsewhere. */
#include "tui/model/file_watch.h"

#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "util/alloc.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

#ifdef __linux__
#include <sys/inotify.h>

/* Watches the folder, since editors save by renaming a new file over the old. */
static int open_notifier(const char *path)
{
    char *const real = realpath(path, NULL);
    int fd = real ? inotify_init1(IN_NONBLOCK | IN_CLOEXEC) : -1;
    if (fd >= 0 && inotify_add_watch(fd, dirname(real), IN_CLOSE_WRITE | IN_MOVED_TO) < 0) {
        close(fd);
        fd = -1;
    }
    free(real);
    return fd;
}
#else
static int open_notifier(const char *path)
{
    (void)path;
    return -1;
}
#endif

void file_watch_start(file_watch *w, const char *path)
{
    file_watch_stop(w);
    if (path && stat(path, &w->seen) == 0 && S_ISREG(w->seen.st_mode)) {
        w->path = must(strdup(path));
        w->fd = open_notifier(path);
    }
}

void file_watch_stop(file_watch *w)
{
    if (w->path && w->fd >= 0)
        close(w->fd);
    free(w->path);
    *w = (file_watch){0};
}

bool file_watch_changed(file_watch *w)
{
    if (!w->path)
        return false;
    char events[4096];
    bool told = w->fd < 0;
    while (w->fd >= 0 && read(w->fd, events, sizeof events) > 0)
        told = true;
    struct stat now;
    if (!told || stat(w->path, &now) != 0)
        return false;
    const struct stat before = w->seen;
    w->seen = now;
    return now.st_ino != before.st_ino || now.st_size != before.st_size ||
           now.st_mtim.tv_sec != before.st_mtim.tv_sec ||
           now.st_mtim.tv_nsec != before.st_mtim.tv_nsec;
}
