/* Runs another program, with no shell, and talks to it through pipes. A supervisor process stands
 * between the two. It kills the program, and all that the program started, when either the program
 * or this process ends, even by SIGKILL. Different threads may use different coprocesses. */
#ifndef UTIL_COPROCESS_H
#define UTIL_COPROCESS_H

#include <sys/types.h>

#include "util/text.h"

typedef struct {
    int start_error; /* an errno value if the program could not be started, and otherwise 0 */
    int status;      /* as waitpid gives it */
} coprocess_exit;

/* Each descriptor is -1 once it is closed. */
typedef struct {
    pid_t supervisor;
    int input, output, errors; /* our ends of the program's standard streams */
    int unread;                /* the program's end of its input */
    int control;               /* a socket to the supervisor */
    bool ended;                /* The program has ended, and all its output has been read. */
    coprocess_exit exit;       /* This is set once `ended` is. */
} coprocess;

/* Starts the file at `path` with no arguments. If the program cannot be started, `ended` and
 * `exit.start_error` are set, though perhaps only after a call of coprocess_exchange. coprocess_end
 * must follow in every case. */
void coprocess_start(coprocess *child, const char *path);

/* Waits up to `milliseconds` for the program to be ready. Then it sends as much as it can of the
 * string `*unsent`, and advances that pointer. It appends what the program has written to `output`
 * and `errors`. */
void coprocess_exchange(coprocess *child, const char **unsent, text *output, text *errors,
                        int milliseconds);

/* Returns how many of the bytes that were sent the program has yet to read. */
size_t coprocess_unread_bytes(const coprocess *child);

/* Closes the program's standard input, so that it reads an end of file. */
void coprocess_close_input(coprocess *child);

/* Closes the program's input, and gives it `milliseconds` to end by itself. Then it kills the
 * program and its descendants, and waits until they have gone. */
void coprocess_end(coprocess *child, int milliseconds);

#endif
