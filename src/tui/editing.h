/* Opening, changing and reloading the session's instance. */
#ifndef TUI_EDITING_H
#define TUI_EDITING_H

#include "tui/session.h"

/* Fixes the defaults of an instance that has just been read. One with no terminals keeps H open,
 * to follow them as they are picked; if one cannot be settled, the view will show why. */
void editing_fill_defaults(hcst_instance *instance, bool drop_unreachable,
                           const hcst_notices *notices);

/* Takes over `instance`, with a new history. `path` is NULL if it came from no file. */
void editing_open(session *s, hcst_instance *instance, const char *path);

/* A copy of the present version, to change and commit. */
hcst_instance *editing_draft(const session *s);

/* Takes over `instance` as the next version. The change in cost is said once it is known. */
void editing_commit(session *s, hcst_instance *instance);

/* Commits an instance that has few or no positions, and lays it out. */
void editing_commit_unplaced(session *s, hcst_instance *instance);

/* Runs again, as after an edit. `decimals` are those of the graph that the last run was on. */
void editing_rerun(session *s, int decimals);

/* Undoes, or redoes if `steps` is positive. False if there is nothing to. */
bool editing_undo_or_redo(session *s, int steps);

/* Moves in a row of one vertex are undone as one. */
void editing_move(session *s, hcst_vertex v, hcst_point to);

/* Reads the file again, as an edit. False, with a complaint, if it cannot. */
bool editing_reload(session *s);

/* Waits up to `seconds` for a layout that is under way. */
void editing_await_layout(session *s, double seconds);

/* Takes in a finished layout or shrink, or a change on disk. */
void editing_update(session *s);
void editing_report_cost(session *s);

#endif
