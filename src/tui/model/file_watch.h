/* Notices when a file changes on disk. */
#ifndef TUI_MODEL_FILE_WATCH_H
#define TUI_MODEL_FILE_WATCH_H

#include <stdbool.h>
#include <sys/stat.h>

/* A struct of zeros watches nothing. */
typedef struct {
    char *path;
    /* This turns readable when the file may have changed. If it is negative, the caller must call
     * file_watch_changed from time to time. */
    int fd;
    struct stat seen;
} file_watch;

/* Starts to watch a file for changes from its present state. `path` may be NULL. */
void file_watch_start(file_watch *w, const char *path);
void file_watch_stop(file_watch *w);

/* Returns whether the file has been written since the last call. */
bool file_watch_changed(file_watch *w);

#endif
