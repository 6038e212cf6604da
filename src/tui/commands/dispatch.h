/* Runs commands, and reads their arguments. */
#ifndef TUI_COMMANDS_DISPATCH_H
#define TUI_COMMANDS_DISPATCH_H

#include "tui/commands/table.h"
#include "tui/session.h"

/* One use of a command. */
typedef struct call {
    const char *name;
    bool forced;      /* The name was followed by !. */
    const char *rest; /* Everything after the name, as it was typed. */
    const char *words[MOST_WORDS];
    int count;
} call;

/* Runs one line, as typed after the colon. */
void command_run(session *s, const char *line);
HCST_PRINTF(2) void command_runf(session *s, const char *format, ...);

/* Runs what a key is bound to. False if it is bound to nothing. */
bool command_press(session *s, const char *key);

/* Completes the command's name on the prompt, or lists those that it could be. */
void command_complete(session *s);

/* Asks a yes-or-no question, and on a yes runs the call again, forced. A script gets a complaint.
 */
void command_confirm(session *s, const call *c, const char *question);

/* Each of the rest complains when it fails. */

/* The vertex that a word names, or the selected one if the call has no such word. */
hcst_vertex call_vertex(session *s, const call *c, int index);

/* Which of a NULL-ended list of words one is. */
int call_choice(session *s, const char *word, const char *const *choices);

/* Sets a flag by the word on or off, or toggles it if there is none. */
bool call_switch(session *s, const call *c, bool *flag);

bool call_algorithm(session *s, const char *word, algorithm *a);

bool call_direction(session *s, const char *word, hcst_point *direction);

/* The edge that the first two words name. */
hcst_edge_id call_edge(session *s, const call *c, hcst_vertex *a, hcst_vertex *b);

/* Refuses "-", which would be the very terminal that the view is on. */
bool call_file(session *s, const char *word);

#endif
