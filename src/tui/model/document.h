/* The instance that the user is editing, with the versions before and after it for undo. */
#ifndef TUI_MODEL_DOCUMENT_H
#define TUI_MODEL_DOCUMENT_H

#include "io/values.h"
#include "tui/model/file_watch.h"

#define MOST_VERSIONS 200

/* All zeros holds nothing. A version need not be settled, but each has a name and positions. */
typedef struct {
    hcst_instance *versions[MOST_VERSIONS];
    int count, current;
    int saved;          /* the version that is on disk, or HCST_NONE */
    int first_unplaced; /* from here on, versions have a rough layout */
    char *path;         /* or NULL if it came from no file */
    file_watch watch;
    bool changed_on_disk;         /* Another program has written the file since it was read. */
    instance_overrides overrides; /* The command line's options, to apply again on a reload. */
    hcst_vertex last_moved;       /* Further moves of this vertex add no new version. */
} document;

void document_free(document *d);

/* Starts afresh. Takes over `instance`. */
void document_open(document *d, hcst_instance *instance, const char *path);

/* Records that the present version has been written to `path`, which becomes the file on show. */
void document_mark_saved(document *d, const char *path);

/* Takes over `instance` as the next version, and forgets what could have been redone. */
void document_push(document *d, hcst_instance *instance);

/* Gives the versions with a rough layout the positions of `placed`. */
void document_place(document *d, const hcst_instance *placed);

/* NULL if there is none. */
static inline hcst_instance *document_instance(const document *d)
{
    return d->count > 0 ? d->versions[d->current] : NULL;
}

static inline bool document_is_dirty(const document *d)
{
    return d->count > 0 && d->current != d->saved;
}

/* Copies positions between vertices of the same name. Returns whether each of `to` got one. */
bool document_copy_positions(hcst_instance *to, const hcst_instance *from);

#endif
