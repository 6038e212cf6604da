/* Declares the table of commands. The key bindings, the : prompt, scripts, the help page and the
 * manual are all made from it. */
#ifndef TUI_COMMANDS_TABLE_H
#define TUI_COMMANDS_TABLE_H

#include "util/text.h"

struct call;
struct session;

#define MOST_WORDS 16
#define MOST_KEYS 8

enum {
    NEEDS_GRAPH = 1,
    NEEDS_RUN = 2,      /* It needs a finished run, and so a graph. */
    SPOILS_QUIZ = 4,    /* It would give answers away, so the quiz refuses it. */
    DISCARDS_EDITS = 8, /* It asks before it discards unsaved edits, unless it has a !. */
    FREE_TEXT = 16,     /* It takes the rest of the line as typed, not as words. */
    ON_GRAPH_PAGE = 32, /* It switches to the graph's page, so it needs a graph. */
    STARTS_SCRIPT = 64, /* No script may use it, since that would free the text being run. */
    /* If a command without this flag shares a prefix with it, the prefix means that other
     * command. */
    YIELDS_PREFIXES = 128,
    DISCARDS_QUIZ = 256, /* It asks before it discards a quiz in progress, unless it has a !. */
    LOOKS_AHEAD = 512,   /* It shows later steps, so it waits while a student has to decide them. */
};

/* A key, and the arguments that it runs the command with. */
typedef struct {
    const char *key, *arguments;
} binding;

typedef struct {
    const char *name;
    const char *arguments; /* As written in a synopsis. */
    const char *help;
    const char *section; /* If this is not NULL, the command starts a section with this heading. */
    const char *alias;
    int least, most; /* The fewest and the most arguments that it takes. */
    binding keys[MOST_KEYS];
    unsigned flags;
    int value; /* What differs between rows that share `run`: a direction, a step or a page. */
    /* A row sets one of these two: `act` if the command needs no arguments, and otherwise `run`. */
    void (*run)(struct session *s, const struct call *c);
    void (*act)(struct session *s);
} command;

/* The last row has a NULL name. */
extern const command commands[];
extern const char mouse_help[];

/* Returns the key that runs a command with these arguments, or NULL. */
const char *command_key_for(const char *name, const char *arguments);
void command_add_keys(text *out, const command *c, const char *separator);

#endif
