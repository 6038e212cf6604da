/* Recovers unsaved edits, and makes up names for the files that the view saves without being given
 * a name. */
#ifndef TUI_RECOVERY_H
#define TUI_RECOVERY_H

#include "tui/session.h"

/* A save waits up to this many seconds for the layout, so that the file does not get the rough
 * positions. */
#define LAYOUT_PATIENCE_TO_SAVE 20.0

/* Adds `name`, shortened and with unsafe characters replaced, as part of a file name. */
void file_name_add_stem(text *out, const char *name);

/* Writes unsaved edits to a new file, and returns a message that the caller shows and frees.
 * Returns NULL if there are no unsaved edits. */
char *recovery_save(const session *s);

/* Tells the user if an earlier run of hopviz left a recovery file in this folder. That run may have
 * lost its terminal before it could say so. */
void recovery_mention(session *s);

#endif
