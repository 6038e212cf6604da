/* The order in which the user made edits and takes, so that one key undoes both. The document keeps
 * what each edit changed, and this history keeps the takes. */
#ifndef TUI_MODEL_UNDO_HISTORY_H
#define TUI_MODEL_UNDO_HISTORY_H

#include "algorithms/algorithm_table.h"

/* The user's takes, and the algorithm whose run they change. */
typedef struct {
    take_list list;
    algorithm algorithm;
} take_set;

typedef struct {
    bool is_edit;
    algorithm algorithm; /* For a take, this and `step` say where it was made. */
    int32_t step;
    /* The takes to restore when this entry is next undone or redone. An edit has them too, since it
     * can make some takes illegal. */
    take_set takes;
} undo_entry;

/* A struct of zeros is empty. The first `done` entries can be undone, and the rest redone. */
typedef struct {
    undo_entry *entries;
    size_t done, count, capacity;
} undo_history;

void undo_history_free(undo_history *history);

/* Adds an entry with a copy of its takes, and forgets what could have been redone. */
void undo_history_add(undo_history *history, undo_entry entry);

/* Returns the entry to undo if `direction` is -1, or to redo if it is 1, or NULL. */
const undo_entry *undo_history_next(const undo_history *history, int direction);

/* Moves past the entry that undo_history_next returns, which must exist, and exchanges that entry's
 * takes with `takes`. Returns whether the two sets differ. */
bool undo_history_step(undo_history *history, int direction, take_set *takes);

#endif
