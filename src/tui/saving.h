/* Files that the view names by itself: pictures, and the rescue of unsaved edits. */
#ifndef TUI_SAVING_H
#define TUI_SAVING_H

#include "tui/session.h"

#define LAYOUT_PATIENCE_TO_SAVE 20.0 /* seconds; a rough layout should not end up in a file */

/* A name, cut down to what is safe in a file's. */
void saving_add_stem(text *out, const char *name);

/* `stem`, a number if need be, and `ending`: a name that no file has. The caller frees it. */
char *saving_unused_name(const char *stem, const char *ending);

/* Writes unsaved edits to a new file, and returns what to tell the user, for the caller to free;
 * NULL if there were none. */
char *saving_rescue(const session *s);

/* Says so if an earlier run left such a file here, since its message may have had no terminal. */
void saving_mention_recovery(session *s);

#endif
