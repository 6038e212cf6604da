/* Another program, run with no shell on a terminal of its own. So it writes a line at a time, our
 * terminal's Ctrl-C does not reach it, and it is hung up on however this process ends. */
#ifndef UTIL_SUBPROCESS_H
#define UTIL_SUBPROCESS_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

typedef struct {
    pid_t pid;    /* 0 once it has ended */
    int status;   /* then, as from waitpid */
    int terminal; /* our end of its output */
    char line[256];
    size_t length;
    void (*hear)(void *context, const char *line); /* long lines are cut short */
    void *context;
} subprocess;

/* Looks for argv[0] on the PATH, and gives it the file `input` to read. Set `hear` and `context`
 * first. Returns 0, after which subprocess_end must follow, or an errno value. */
int subprocess_start(subprocess *c, char *const argv[], int input);

/* Passes on its output for at most that long. False once it has ended. */
bool subprocess_listen(subprocess *c, int milliseconds);

/* Sends it a Ctrl-C. */
void subprocess_interrupt(const subprocess *c);

/* Kills it if it is still running, and waits for it. */
void subprocess_end(subprocess *c);

#endif
