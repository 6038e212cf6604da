/* Notices when a file changes on disk. */
#ifndef TUI_MODEL_FILE_WATCH_H
#define TUI_MODEL_FILE_WATCH_H

#include <stdbool.h>
#include <sys/stat.h>

/* All zeros watches nothing. */
typedef struct {
    char *path;
    int fd; /* turns readable when the file may have changed; if negative, ask now and then */
    struct stat seen;
} file_watch;

/* Takes the file as it now is. `path` may be NULL. */
void file_watch_start(file_watch *w, const char *path);
void file_watch_stop(file_watch *w);

/* Whether the file has been written since it was last seen. */
bool file_watch_changed(file_watch *w);

#endif
