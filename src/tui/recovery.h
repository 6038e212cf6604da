/* Files that the view names by itself: pictures, and the rescue of unsaved edits. */
#ifndef TUI_RECOVERY_H
#define TUI_RECOVERY_H

#include "tui/session.h"

#define LAYOUT_PATIENCE_TO_SAVE 20.0 /* seconds; a rough layout should not end up in a file */

/* A name, cut down to what is safe in a file's. */
void file_name_add_stem(text *out, const char *name);

/* `stem`, a number if need be, and `ending`: a name that no file has. The caller frees it. */
char *file_name_unused(const char *stem, const char *ending);

/* Writes unsaved edits to a new file, and returns what to tell the user, for the caller to free;
 * NULL if there were none. */
char *recovery_save(const session *s);

/* Says so if an earlier run left such a file here, since its message may have had no terminal. */
void recovery_mention(session *s);

#endif
