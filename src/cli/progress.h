/* Lets Ctrl-C stop a long run with its best result so far, and shows a line of progress
 * meanwhile. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <hcst/base.h>
#include <stdatomic.h>

/* Makes Ctrl-C set the returned flag, which then stays set. Another Ctrl-C, a second or more after
 * the first, ends the program. */
const atomic_bool *interrupt_catch(void);

/* Lets Ctrl-C end the program again. Returns whether it has been pressed. */
bool interrupt_release(void);

/* Wipes the progress line. Call it before printing to standard output. notice() calls it by
 * itself. */
void progress_clear(void);

/* Each message that is sent to `progress_line` replaces the progress line on standard error, at
 * most ten times a second. Nothing is drawn unless standard error is a terminal. Only one thread
 * may use the line at a time. */
extern const hcst_notices progress_line;

#endif
