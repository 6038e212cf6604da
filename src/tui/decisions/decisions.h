/* Judges and changes the decisions of the run on show: blame, takes, the list of moves, and the
 * mode in which a student makes every decision.
 *
 * session_update calls each `update` function every time. It calls a `present` function only after
 * it has rebuilt the scenes, which that function then adds to. */
#ifndef TUI_DECISIONS_DECISIONS_H
#define TUI_DECISIONS_DECISIONS_H

#include "tui/session.h"

/* blame.c */

/* Starts, drops or collects the analysis of the run on show. */
void blame_update(session *s);

/* At a loss, marks the best completion and writes the caption. */
void blame_present(session *s);

/* Turns blame on, and goes to a loss as soon as the losses are known. */
void blame_jump(session *s, loss_jump jump);

/* take.c */

/* Replaces the takes of the algorithm on show with a copy of `takes`. One undo reverses this. */
void takes_replace(session *s, take_list takes, int32_t step);

/* Tries a take, given in the form that --take reads. It replaces any takes at its step or later. */
void takes_try(session *s, const char *take);

/* Accepts or refuses the take that is being tried. It also starts the run with the takes if that is
 * needed, and drops any takes that an edit has made illegal. */
void takes_update(session *s);

/* Undoes the next entry of the history if `direction` is -1, or redoes it if that is 1, and
 * restores the takes that the entry holds. */
void takes_undo_or_redo(session *s, int direction);

/* Returns whether the run on show can be changed by a take, and otherwise says why not. */
bool takes_are_allowed(session *s);

/* chooser.c */

/* Goes to a find step, and opens the list of its moves. */
void chooser_open(session *s, int32_t step);

/* Collects the moves and the final costs that have been worked out. */
void chooser_update(session *s);

/* chooser_has_work returns whether some offers on show need final costs that no job is working out.
 * If so, chooser_start_work starts such a job. */
bool chooser_has_work(const session *s);
void chooser_start_work(session *s);

/* Drops the moves if they belong to a step other than the step on show, and opens or closes their
 * list. */
void chooser_follow_step(session *s);

/* Shows the move at the cursor in place of the move that the run makes. */
void chooser_present(session *s);

/* These return whether the key or the click was for the list of moves, and has been handled. */
bool chooser_press(session *s, const char *key);
bool chooser_click(session *s, target hit);

/* decide.c */

/* Returns the last step that may be shown: the student's next decision, or else the result. */
int32_t decide_last_step(const session *s);

/* Returns whether the student has a decision left to make. */
bool decide_is_under_way(const session *s);

/* Ends the mode if the algorithm has changed, and closes whatever would show undecided steps. */
void decide_update(session *s);

/* At the result, compares the student's tree with the heuristic's and the optimum. */
void decide_present(session *s);

#endif
