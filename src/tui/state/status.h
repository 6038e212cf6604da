/* The status line, which holds what the last command had to say. */
#ifndef TUI_STATE_STATUS_H
#define TUI_STATE_STATUS_H

#include "util/text.h"

typedef struct {
    text message;
    bool failed; /* The message is an error. */
} status_line;

void status_clear(status_line *status);

/* Adds a sentence to the message. */
HCST_PRINTF(2) void status_info(status_line *status, const char *format, ...);

/* Starts a new sentence of the message, and returns the text for the caller to add it to. */
text *status_sentence(status_line *status);

/* Replaces the message with an error. `file` may be NULL. */
HCST_PRINTF(2) void status_error(status_line *status, const char *format, ...);
void status_error_about(status_line *status, const char *file, const hcst_error *error);

/* Returns a receiver that adds each of the library's notices to the message. */
hcst_notices status_notices(status_line *status);

#endif
