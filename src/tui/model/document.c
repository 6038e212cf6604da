/* Keeps the undo history, and tracks which version is on disk. */
#include "tui/model/document.h"

#include <string.h>

#include "util/alloc.h"

void document_free(document *d)
{
    while (d->count > 0)
        hcst_instance_free(d->versions[--d->count]);
    free(d->path);
    file_watch_stop(&d->watch);
    *d = (document){0};
}

void document_mark_saved(document *d, const char *path)
{
    char *const copy = path ? must(strdup(path)) : NULL; /* `path` may be the old `d->path`. */
    free(d->path);
    d->path = copy;
    d->saved = d->current;
    d->changed_on_disk = false;
    d->overrides = (instance_overrides){0};
    file_watch_start(&d->watch, d->path);
}

void document_open(document *d, hcst_instance *instance, const char *path)
{
    document fresh = {.versions = {instance}, .count = 1, .last_moved = HCST_NONE};
    document_mark_saved(&fresh, path);
    document_free(d);
    *d = fresh;
}

static void forget_oldest(document *d)
{
    hcst_instance_free(d->versions[0]);
    for (int i = 1; i < d->count; i++)
        d->versions[i - 1] = d->versions[i];
    d->count--;
    d->saved = MAX(d->saved - 1, HCST_NONE);
    d->first_unplaced = MAX(d->first_unplaced - 1, 0);
}

void document_push(document *d, hcst_instance *instance)
{
    while (d->count > d->current + 1)
        hcst_instance_free(d->versions[--d->count]);
    if (d->saved >= d->count)
        d->saved = HCST_NONE;
    if (d->count == MOST_VERSIONS)
        forget_oldest(d);
    d->current = d->count++;
    d->versions[d->current] = instance;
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
