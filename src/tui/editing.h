/* Opens, edits and reloads the session's instance. */
#ifndef TUI_EDITING_H
#define TUI_EDITING_H

#include "tui/session.h"

/* Fills in the default root and H of an instance that has just been read. An instance with no
 * terminals is left alone, so that H can follow the terminals as they are picked. A failure is not
 * reported here, since the caption will explain it. */
void editing_fill_defaults(hcst_instance *instance, bool drop_unreachable,
                           const hcst_notices *notices);

/* Takes over `instance`, and starts a new undo history. `path` is NULL if it came from no file. */
void editing_open(session *s, hcst_instance *instance, const char *path);

/* Returns a copy of the present version, for the caller to change and commit. */
hcst_instance *editing_draft(const session *s);

/* Takes over `instance` as the next version. The change in cost is reported once it is known. */
void editing_commit(session *s, hcst_instance *instance);

/* Commits an instance that has few or no positions, and lays it out. */
void editing_commit_unplaced(session *s, hcst_instance *instance);

/* Runs the algorithms again, and later reports the change in cost. */
void editing_rerun(session *s);

/* Notes the cost of the run on show, which is about to be replaced, to report the change later.
 * `of_take` says that a take is about to be undone or redone. */
void editing_note_cost(session *s, bool of_take);

/* Returns the edit or take to undo if `direction` is -1, or to redo if it is 1, or NULL. */
const undo_entry *editing_next_undo(const session *s, int direction);

/* Undoes or redoes the entry that editing_next_undo returns. Returns false if there is none. */
bool editing_undo_or_redo(session *s, int direction);

/* Moves a vertex. Consecutive moves of one vertex are undone together. */
void editing_move(session *s, hcst_vertex v, hcst_point to);

/* Reads the file again, as an edit. If it cannot, it says why. */
void editing_reload(session *s);

/* Waits up to `seconds` for a layout that is under way. */
void editing_await_layout(session *s, double seconds);

/* Applies a layout or a shrink that has finished, and checks whether the file has changed on
 * disk. */
void editing_update(session *s);

/* Says how the last edit changed the cost, once the new run has finished. */
void editing_report_cost(session *s);

#endif
