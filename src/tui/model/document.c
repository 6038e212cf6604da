/* Keeps the undo history, and tracks which version is on disk. */
#include "tui/model/document.h"

#include <string.h>

#include "util/alloc.h"

void document_free(document *d)
{
    while (d->patch_count > 0)
        patch_free(d->patches[--d->patch_count]);
    hcst_instance_free(d->instance);
    free(d->path);
    file_watch_stop(&d->watch);
    *d = (document){0};
}

void document_mark_saved(document *d, const char *path)
{
    char *const copy = path ? must(strdup(path)) : NULL; /* `path` may be the old `d->path`. */
    file_watch_start(&d->watch, copy);
    free(d->path);
    d->path = copy;
    d->saved = d->current;
    d->changed_on_disk = false;
    d->overrides = (instance_overrides){0};
}

void document_open(document *d, hcst_instance *instance, const char *path)
{
    document fresh = {.instance = instance, .last_moved = HCST_NONE};
    document_mark_saved(&fresh, path);
    document_free(d);
    *d = fresh;
}

static void forget_oldest(document *d)
{
    patch_free(d->patches[0]);
    for (int i = 1; i < d->patch_count; i++)
        d->patches[i - 1] = d->patches[i];
    d->patch_count--;
    d->saved = MAX(d->saved - 1, HCST_NONE);
    d->first_unplaced = MAX(d->first_unplaced - 1, 0);
}

hcst_instance *document_push(document *d, hcst_instance *instance)
{
    hcst_instance *const old = d->instance;
    while (d->patch_count > d->current)
        patch_free(d->patches[--d->patch_count]);
    if (d->saved > d->current)
        d->saved = HCST_NONE;
    if (d->patch_count == MOST_UNDOS)
        forget_oldest(d);
    d->patches[d->patch_count++] = patch_between(instance, old);
    d->current = d->patch_count;
    d->instance = instance;
    return old;
}

hcst_instance *document_step(document *d, int direction)
{
    const int index = direction < 0 ? d->current - 1 : d->current;
    if (index < 0 || index >= d->patch_count)
        return NULL;
    hcst_instance *const old = d->instance;
    d->instance = patch_apply(d->patches[index], old);
    patch_free(d->patches[index]);
    d->patches[index] = patch_between(d->instance, old);
    d->current += direction;
    return old;
}

bool document_copy_positions(hcst_instance *to, const hcst_instance *from)
{
    bool complete = true;
    for (hcst_vertex v = 0; v < to->graph->vertex_count; v++) {
        const hcst_vertex same =
            to->graph == from->graph ? v : hcst_graph_vertex(from->graph, to->graph->names[v]);
        if (same != HCST_NONE)
            to->positions[v] = from->positions[same];
        complete &= same != HCST_NONE;
    }
    return complete;
}
