/* The line that the user types on. */
#ifndef TUI_STATE_PROMPT_H
#define TUI_STATE_PROMPT_H

#include "util/text.h"

#define PROMPT_HISTORY 50

typedef enum {
    PROMPT_CLOSED,
    PROMPT_COMMAND,
    PROMPT_FIND,
    PROMPT_ANSWER,
    PROMPT_CONFIRM, /* `line` is the command to run on a yes */
} prompt_kind;

/* All zeros is closed. */
typedef struct {
    prompt_kind kind;
    text line;
    size_t cursor;                 /* in bytes */
    char *history[PROMPT_HISTORY]; /* commands, the latest first */
    int recalled;                  /* how far back the line comes from; 0 if it is new */
} prompt;

void prompt_free(prompt *p);
void prompt_open(prompt *p, prompt_kind kind, const char *start);

/* Closes it, and returns the line for the caller to free. */
char *prompt_accept(prompt *p);

/* Types a character, or applies an editing key by its name. */
void prompt_type(prompt *p, const char *character);
void prompt_edit(prompt *p, const char *key);

/* Types one word of a command and a space. The word is put in quotes if it needs them. */
void prompt_type_word(prompt *p, const char *word);

#endif
