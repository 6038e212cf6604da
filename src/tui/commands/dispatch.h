/* Runs commands, and reads their arguments. */
#ifndef TUI_COMMANDS_DISPATCH_H
#define TUI_COMMANDS_DISPATCH_H

#include "tui/commands/table.h"
#include "tui/session.h"

/* One use of a command. */
typedef struct call {
    const command *row;
    bool forced;      /* The name was followed by !. */
    bool typed;       /* The user typed all of it on the prompt, so it may name a program. */
    const char *rest; /* Everything after the name, as it was typed. */
    const char *words[MOST_WORDS];
    int count;
} call;

/* Runs one line, as typed after the colon. */
void command_run(session *s, const char *line);
HCST_PRINTF(2) void command_runf(session *s, const char *format, ...);

/* Runs a line that the user has typed. Only such a line can start a program. */
void command_run_typed(session *s, const char *line);

/* Runs the command that a key is bound to. Returns false if there is none. */
bool command_press(session *s, const char *key);

/* Completes the command's name on the prompt, or lists those that it could be. */
void command_complete(session *s);

/* Asks a yes-or-no question, and on a yes runs the call again as if it had a !. A script cannot be
 * asked, so it gets an error. */
void command_confirm(session *s, const call *c, const char *question);

/* Returns whether a call may discard the things in `flags`: DISCARDS_EDITS, DISCARDS_QUIZ or both.
 * If something would be lost, it asks as command_confirm does. A script may always discard a quiz.
 */
bool command_may_discard(session *s, const call *c, unsigned flags);

/* The functions below read arguments. On failure, each puts an error on the status line and returns
 * false, HCST_NONE or -1. */

/* Returns the vertex that word `index` names, or the selected one if there is no such word. */
hcst_vertex call_vertex(session *s, const call *c, int index);

/* Returns the index of `word` in `choices`, which ends with NULL. */
int call_choice(session *s, const char *word, const char *const *choices);

/* Sets a flag from the argument "on" or "off", or toggles it if there is no argument. */
bool call_switch(session *s, const call *c, bool *flag);

/* Reads left, down, up or right as a vector of length 1. */
bool call_direction(session *s, const char *word, hcst_point *direction);

/* Returns the edge between the vertices that the first two words name. */
hcst_edge_id call_edge(session *s, const call *c, hcst_vertex *a, hcst_vertex *b);

/* Finds the algorithm that the first word names. If the user typed the call, the word may name a
 * new program. */
bool call_algorithm(session *s, const call *c, algorithm *a);

/* Checks a file name. It refuses "-", since the view is using standard input and output. */
bool call_file(session *s, const char *word);

#endif
