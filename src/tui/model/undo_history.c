/* Keeps the list of edits and takes that can be undone and redone. */
#include "tui/model/undo_history.h"

#include <string.h>

#include "util/alloc.h"

static void keep_first(undo_history *history, size_t count)
{
    while (history->count > count)
        take_list_free(&history->entries[--history->count].takes.list);
}

void undo_history_free(undo_history *history)
{
    keep_first(history, 0);
    free(history->entries);
    *history = (undo_history){0};
}

void undo_history_add(undo_history *history, undo_entry entry)
{
    keep_first(history, history->done);
    entry.takes.list = take_list_copy(entry.takes.list);
    RESERVE(history->entries, history->capacity, history->count + 1);
    history->entries[history->count++] = entry;
    history->done = history->count;
}

const undo_entry *undo_history_next(const undo_history *history, int direction)
{
    if (direction < 0)
        return history->done > 0 ? &history->entries[history->done - 1] : NULL;
    return history->done < history->count ? &history->entries[history->done] : NULL;
}

static bool same_takes(take_set a, take_set b)
{
    bool same = a.algorithm == b.algorithm && a.list.count == b.list.count;
    for (size_t i = 0; same && i < a.list.count; i++)
        same = strcmp(a.list.items[i], b.list.items[i]) == 0;
    return same;
}

bool undo_history_step(undo_history *history, int direction, take_set *takes)
{
    undo_entry *const entry = &history->entries[direction < 0 ? --history->done : history->done++];
    const take_set before = *takes;
    *takes = entry->takes;
    entry->takes = before;
    return !same_takes(before, *takes);
}
