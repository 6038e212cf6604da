/* Runs another program, with no shell, on a pseudo-terminal of its own. As a result it flushes its
 * output after each line, Ctrl-C at our terminal does not reach it, and it gets SIGHUP when this
 * process ends for any reason. */
#ifndef UTIL_SUBPROCESS_H
#define UTIL_SUBPROCESS_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

typedef struct {
    pid_t pid;    /* 0 once it has ended */
    int status;   /* as waitpid gives it, once the program has ended */
    int terminal; /* our end of its output */
    char line[256];
    size_t length;
    void (*on_line)(void *context, const char *line); /* gets each line, cut to fit `line` */
    void *context;
} subprocess;

/* Looks for argv[0] on the PATH, and gives it the file `input` to read. Set `on_line` and `context`
 * first. Returns an errno value on failure. Otherwise it returns 0, and subprocess_end must be
 * called later. */
int subprocess_start(subprocess *child, char *const argv[], int input);

/* Waits up to `milliseconds` for output, and passes each whole line to the callback. Returns false
 * once the program has ended. */
bool subprocess_listen(subprocess *child, int milliseconds);

/* Sends SIGINT to the program and its children, as Ctrl-C would. */
void subprocess_interrupt(const subprocess *child);

/* Kills the program if it is still running, and waits for it. */
void subprocess_end(subprocess *child);

#endif
