/* The instance that the user is editing, with the versions before and after it for undo. */
#ifndef TUI_MODEL_DOCUMENT_H
#define TUI_MODEL_DOCUMENT_H

#include "io/values.h"
#include "tui/model/file_watch.h"

#define MOST_VERSIONS 200

/* A struct of zeros is empty. Each version has a name and positions, but may lack a root or H. */
typedef struct {
    hcst_instance *versions[MOST_VERSIONS];
    int count, current;
    int saved;          /* The version that is on disk, or HCST_NONE. */
    int first_unplaced; /* The first version that the layout under way applies to. */
    char *path;         /* This is NULL if the instance came from no file. */
    file_watch watch;
    bool changed_on_disk;         /* Another program has written the file since it was read. */
    instance_overrides overrides; /* The command line's options, to apply again on a reload. */
    hcst_vertex last_moved;       /* Further moves of this vertex add no new version. */
} document;

void document_free(document *d);

/* Drops the history, and takes over `instance` as the only version. */
void document_open(document *d, hcst_instance *instance, const char *path);

/* Records that the present version has been written to `path`, which becomes the file on show. */
void document_mark_saved(document *d, const char *path);

/* Takes over `instance` as the next version, and forgets what could have been redone. */
void document_push(document *d, hcst_instance *instance);

/* Returns the present version, or NULL if the document is empty. */
static inline hcst_instance *document_instance(const document *d)
{
    return d->count > 0 ? d->versions[d->current] : NULL;
}

static inline bool document_is_dirty(const document *d)
{
    return d->count > 0 && d->current != d->saved;
}

/* Copies positions between vertices of the same name. Returns whether all in `to` got one. */
bool document_copy_positions(hcst_instance *to, const hcst_instance *from);

#endif
