/* What a long run needs at a terminal: a Ctrl-C that asks it to stop, and a line of progress. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <hcst/base.h>
#include <stdatomic.h>

/* From now on Ctrl-C sets the flag returned, which stays set. Pressed again a second or more
 * later, it ends the program. */
const atomic_bool *interrupt_catch(void);

/* Lets Ctrl-C end the program again. Returns whether it has been pressed. */
bool interrupt_release(void);

/* Replaces the progress line on stderr. Does nothing unless that is a terminal, and draws at most
 * ten times a second. Only one thread may use the line at a time. */
HCST_PRINTF(1) void progress_show(const char *format, ...);

/* Wipes the line. Call it before printing anything else. */
void progress_clear(void);

/* Notices that go to progress_show. */
extern const hcst_notices progress_line;

/* As notices_about, but each wipes the progress line first. */
hcst_notices progress_notices_about(const char *file);

#endif
