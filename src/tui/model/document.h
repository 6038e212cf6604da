/* The instance that the user is editing, with the versions before and after it for undo. */
#ifndef TUI_MODEL_DOCUMENT_H
#define TUI_MODEL_DOCUMENT_H

#include "io/typed_values.h"
#include "tui/model/file_watch.h"
#include "tui/model/undo_patch.h"

#define MOST_UNDOS 200

/* A struct of zeros is empty. Each version has a name and positions, but may lack a root or H. The
 * versions are numbered from 0, and only the present one is kept whole. */
typedef struct {
    hcst_instance *instance; /* The present version. */
    /* Patch i lies between versions i and i + 1. It turns whichever of them is nearer to the
     * present version into the other. */
    patch *patches[MOST_UNDOS];
    int patch_count;
    int current; /* The present version's number, which is also how many edits can be undone. */
    int saved;   /* The version that is on disk, or HCST_NONE. */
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

/* Takes over `instance` as the next version, and forgets what could have been redone. Returns
 * the version before it, for the caller to free. */
hcst_instance *document_push(document *d, hcst_instance *instance);

/* Goes back one version if `direction` is -1, and forward one if it is 1. Returns the version that
 * it leaves, for the caller to free, or NULL if there is none to go to. */
hcst_instance *document_step(document *d, int direction);

/* Returns the present version, or NULL if the document is empty. */
static inline hcst_instance *document_instance(const document *d)
{
    return d->instance;
}

static inline bool document_is_dirty(const document *d)
{
    return d->instance && d->current != d->saved;
}

/* Copies positions between vertices of the same name. Returns whether every vertex of `to` got a
 * position. */
bool document_copy_positions(hcst_instance *to, const hcst_instance *from);

#endif
