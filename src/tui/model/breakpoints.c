/* Keeps the list of breakpoints, and finds the steps that hit them. */
#include "tui/model/breakpoints.h"

#include <string.h>

#include "core/bracketed_name.h"
#include "util/alloc.h"

static void free_ends(const breakpoint *b)
{
    free(b->ends[0]);
    free(b->ends[1]);
}

void breakpoints_free(breakpoints *all)
{
    for (size_t i = 0; i < all->count; i++)
        free_ends(&all->items[i]);
    free(all->items);
    *all = (breakpoints){0};
}

static bool has_ends(const breakpoint *point, const char *a, const char *b)
{
    return (strcmp(point->ends[0], a) == 0 && strcmp(point->ends[1], b) == 0) ||
           (strcmp(point->ends[0], b) == 0 && strcmp(point->ends[1], a) == 0);
}

const breakpoint *breakpoints_toggle(breakpoints *all, break_kind kind, const char *a,
                                     const char *b)
{
    for (size_t i = 0; i < all->count; i++) {
        if (all->items[i].kind == kind && has_ends(&all->items[i], a, b)) {
            free_ends(&all->items[i]);
            all->items[i] = all->items[--all->count];
            return NULL;
        }
    }
    RESERVE(all->items, all->capacity, all->count + 1);
    all->items[all->count] = (breakpoint){kind, {must(strdup(a)), must(strdup(b))}};
    return &all->items[all->count++];
}

bool breakpoints_have(const breakpoints *all, break_kind kind)
{
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i].kind == kind)
            return true;
    return false;
}

static bool change_hits(const breakpoint *b, const char *const *names, const hcst_step *step,
                        const hcst_change *change)
{
    const char *const name = names[change->vertex];
    const hcst_vertex before = change->before.parent, after = change->after.parent;
    if (b->kind == BREAK_VERTEX)
        return strcmp(b->ends[0], name) == 0;
    if (b->kind == BREAK_REHANG)
        return step->kind == HCST_STEP_ADD && hcst_change_rehangs(change);
    return before != after && ((before != HCST_NONE && has_ends(b, name, names[before])) ||
                               (after != HCST_NONE && has_ends(b, name, names[after])));
}

bool breakpoint_hits(const breakpoints *all, const breakpoint *b, const hcst_trace *trace,
                     int32_t index)
{
    const hcst_step *const step = &trace->steps[index];
    const char *const *const names = trace->instance->graph->names;
    if (b->kind == BREAK_LOSS) {
        const blame_loss *const loss = all->blame ? blame_loss_at(all->blame, index) : NULL;
        return loss && loss->amount > 0;
    }
    if (b->kind == BREAK_TIE)
        return step->tie != HCST_TIE_NONE;
    if (b->kind == BREAK_SWAP)
        return step->kind == HCST_STEP_FIND && step->choice == HCST_CHOSE_SWAP;
    /* These two kinds of step replace the whole tree, so they would hit every breakpoint. */
    if (step->kind == HCST_STEP_START || step->kind == HCST_STEP_RESULT)
        return false;
    if (b->kind == BREAK_VERTEX && step->kind == HCST_STEP_SKIP)
        return strcmp(b->ends[0], names[step->vertex]) == 0;
    for (int32_t i = 0; i < step->change_count; i++)
        if (change_hits(b, names, step, &step->changes[i]))
            return true;
    return false;
}

const breakpoint *breakpoints_at(const breakpoints *all, const hcst_trace *trace, int32_t step)
{
    for (size_t i = 0; i < all->count; i++)
        if (breakpoint_hits(all, &all->items[i], trace, step))
            return &all->items[i];
    return NULL;
}

static name_text end_name(const breakpoint *b, int end, const hcst_instance *instance)
{
    return bracketed_name(instance, hcst_graph_vertex(instance->graph, b->ends[end]));
}

void breakpoint_describe(text *out, const breakpoint *b, const hcst_instance *instance)
{
    if (b->kind == BREAK_VERTEX)
        text_addf(out, "vertex %s", end_name(b, 0, instance).text);
    else if (b->kind == BREAK_EDGE)
        text_addf(out, "edge %s-%s", end_name(b, 0, instance).text, end_name(b, 1, instance).text);
    else
        text_add(out, b->kind == BREAK_REHANG ? "a re-hang"
                      : b->kind == BREAK_TIE  ? "a tie"
                      : b->kind == BREAK_SWAP ? "a swap"
                                              : "a loss");
}
