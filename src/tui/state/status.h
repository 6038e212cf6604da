/* The status line, which holds what the last command had to say. */
#ifndef TUI_STATE_STATUS_H
#define TUI_STATE_STATUS_H

#include "util/text.h"

typedef struct {
    text message;
    bool failed;          /* The message is an error. */
    hcst_notices notices; /* Adds each of the library's notices to the message. */
    hcst_error error;     /* A library call writes here for status_check to report. */
} status_line;

void status_init(status_line *status);
void status_clear(status_line *status);

/* Adds a sentence to the message. */
HCST_PRINTF(2) void status_info(status_line *status, const char *format, ...);

/* Starts a new sentence of the message, and returns the text for the caller to add it to. */
text *status_sentence(status_line *status);

/* Replaces the message with an error. `file` may be NULL. */
HCST_PRINTF(2) void status_error(status_line *status, const char *format, ...);
void status_error_about(status_line *status, const char *file, const hcst_error *error);

/* Returns whether a library call gave HCST_OK, and if it did not, reports `status->error`. */
bool status_check(status_line *status, const char *file, hcst_status result);

#endif
