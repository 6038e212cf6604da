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
    PROMPT_CONFIRM, /* `line` holds the command to run if the answer is yes. */
} prompt_kind;

/* A struct of zeros is a closed prompt. */
typedef struct {
    prompt_kind kind;
    text line;
    size_t cursor; /* An offset in bytes. */
    /* Something other than the user, such as a script or a click on a vertex, has put more than a
     * command's name on the line. Such a line cannot start a program. */
    bool supplied;
    struct {
        char *line;
        bool supplied;
    } history[PROMPT_HISTORY]; /* Earlier commands, the latest first. */
    /* How far back in the history the line is from, or 0 if it is new. */
    int recalled;
} prompt;

void prompt_free(prompt *p);
void prompt_open(prompt *p, prompt_kind kind, const char *start);

/* Closes the prompt, and returns the line for the caller to free. */
char *prompt_accept(prompt *p);

/* prompt_type types a character, and prompt_edit applies an editing key, given by its name. */
void prompt_type(prompt *p, const char *character);
void prompt_edit(prompt *p, const char *key);

/* Types one word of a command and a space, on the user's behalf. */
void prompt_type_word(prompt *p, const char *word);

/* Adds one word of a command to `line`, in quotes if it needs them. */
void prompt_quote_word(text *line, const char *word);

#endif
