/* The one table of commands. It feeds the keys, the : line, scripts, the help page and the manual.
 */
#ifndef TUI_COMMANDS_TABLE_H
#define TUI_COMMANDS_TABLE_H

#include "util/text.h"

struct call;
struct session;

#define MOST_WORDS 16
#define MOST_KEYS 8

enum {
    NEEDS_GRAPH = 1,
    NEEDS_RUN = 2 | NEEDS_GRAPH,
    SPOILS_QUIZ = 4,
    DISCARDS_EDITS = 8, /* asks first, unless forced */
    FREE_TEXT = 16,     /* takes `rest`, not words */
    ON_GRAPH_PAGE = 32, /* its effect is seen there */
};

typedef struct {
    const char *key, *arguments;
} binding;

typedef struct {
    const char *name;
    const char *arguments; /* As written in a synopsis. */
    const char *help;
    const char *section; /* The heading that this command is the first under, or NULL. */
    const char *alias;
    int least, most; /* The numbers of arguments that it takes. */
    binding keys[MOST_KEYS];
    unsigned flags;
    /* A row has one of these: `act` if the command has no use for its call, and otherwise `run`. */
    void (*run)(struct session *s, const struct call *c);
    void (*act)(struct session *s);
} command;

/* Ends with a NULL name. */
extern const command commands[];
extern const char mouse_help[];

/* Returns the key that runs a command with these arguments, or NULL. */
const char *command_key_for(const char *name, const char *arguments);
void command_add_keys(text *out, const command *c, const char *separator);

#endif
