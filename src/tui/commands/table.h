/* The one table of commands. It feeds the keys, the : line, scripts, the help page and the manual.
 */
#ifndef TUI_COMMANDS_TABLE_H
#define TUI_COMMANDS_TABLE_H

#include "tui/session.h"

#define MOST_WORDS 16
#define MOST_KEYS 8

/* One use of a command. */
typedef struct {
    const char *name;
    bool forced;      /* its name ended in ! */
    const char *rest; /* all after the name, as typed */
    const char *words[MOST_WORDS];
    int count;
} call;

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
    const char *section; /* the heading that starts with this command, or NULL */
    const char *name, *alias;
    const char *arguments; /* as in a synopsis */
    int least, most;
    binding keys[MOST_KEYS];
    unsigned flags;
    void (*run)(session *s, const call *c);
    const char *help;
} command;

/* Ends with a NULL name. */
extern const command commands[];
extern const char mouse_help[];

/* Runs one line, as typed after the colon. */
void command_run(session *s, const char *line);
HCST_PRINTF(2) void command_runf(session *s, const char *format, ...);

/* Runs what a key is bound to. False if it is bound to nothing. */
bool command_press(session *s, const char *key);

/* The key for a command with these arguments, or NULL. */
const char *command_key_for(const char *name, const char *arguments);
void command_add_keys(text *out, const command *c, const char *separator);

/* Completes the command's name on the prompt, or lists those that it could be. */
void command_complete(session *s);

/* Asks a yes-or-no question, and on a yes runs the call again, forced. A script gets a complaint.
 */
void command_confirm(session *s, const call *c, const char *question);

/* A name as a command takes it: in quotes if it has to be. */
void text_add_word(text *out, const char *word);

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
