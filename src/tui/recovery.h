/* The recovery of unsaved edits, and names for the files that the view names by itself. */
#ifndef TUI_RECOVERY_H
#define TUI_RECOVERY_H

#include "tui/session.h"

/* A save waits this many seconds for the layout, so that no file gets the rough one. */
#define LAYOUT_PATIENCE_TO_SAVE 20.0

/* Adds `name`, shortened and with unsafe characters replaced, as part of a file name. */
void file_name_add_stem(text *out, const char *name);

/* Returns a name that no file has, made of `stem`, a number if one is needed, and `ending`. The
 * caller frees it. */
char *file_name_unused(const char *stem, const char *ending);

/* Writes unsaved edits to a new file, and returns a message that the caller shows and frees.
 * Returns NULL if there are no unsaved edits. */
char *recovery_save(const session *s);

/* Tells the user if an earlier run left a recovery file in this folder. That run may have had no
 * terminal left to say so on. */
void recovery_mention(session *s);

#endif
