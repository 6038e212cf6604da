/* A script: a file of commands, one a line, for a prepared lecture. */
#ifndef TUI_STATE_SCRIPT_H
#define TUI_STATE_SCRIPT_H

#include "util/text.h"

typedef struct {
    char *name, *source; /* Both are NULL when no script is running. */
    const char *next;    /* The rest of the source. */
    long line;
    bool gives_answers; /* One of its lines is an :answer to the quiz. */
    bool paused;        /* It is waiting for Enter. */
    bool busy;          /* One of its lines is being run. */
    double resume_at;   /* The time until which it waits, or 0. */
} script_state;

/* Reads a script from a file and starts it, in place of any script that is running. */
hcst_status script_load(script_state *script, const char *path, const hcst_notices *notices,
                        hcst_error *error);

void script_stop(script_state *script);

/* Returns the next line, for the caller to free. At the end, stops the script and returns NULL. */
char *script_next_line(script_state *script);

#endif
