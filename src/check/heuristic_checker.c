/* Holds the queue and the two tests that every stage shares: that a path arrives within its budget,
 * and that no offer is cheaper. */
#include "check/heuristic_checker.h"

static int compare_entries(const void *left, const void *right)
{
    const queue_entry *const a = left, *const b = right;
    if (a->group != b->group)
        return COMPARE(a->group, b->group);
    return a->depth != b->depth ? COMPARE(a->depth, b->depth) : COMPARE(a->vertex, b->vertex);
}

void checker_sort_queue(checker *ck)
{
    qsort(ck->queue, (size_t)ck->queue_length, sizeof *ck->queue, compare_entries);
    ck->served = ck->admitted = 0;
}

void checker_update_search(checker *ck)
{
    for (int32_t i = 0; context_is_ok(ck->context) && i < ck->tree.changed_count; i++) {
        const hcst_vertex v = ck->tree.changed[i];
        if (!ck->context->defaults.rule.from_terminals || hcst_is_terminal(ck->instance, v))
            reference_search_start_at(&ck->search, v, ck->tree.nodes[v].label);
    }
}

hcst_hops checker_arrival(const checker *ck, const hcst_path *path)
{
    return ck->tree.nodes[path->vertices[0]].label + path->count - 1;
}

/* In NRBI's Phase 2 a label may be higher than the true depth, so messages say "label" and not
 * "hop". */
static const char *arrival_words(const hcst_step *step)
{
    return step->rule.by_turns ? "arrives with label" : "arrives at hop";
}

bool checker_test_hops(checker *ck)
{
    check_context *const ctx = ck->context;
    const hcst_step *const step = &ctx->step;
    const hcst_vertex start = step->path.vertices[0];
    if (step->path.arrival <= step->budget)
        return true;
    return context_fault(ctx, FAULT_HOPS, "%s has label %d, so %s %s %d, beyond %s%d",
                         format_vertex(ctx, start).text, ck->tree.nodes[start].label,
                         format_path(ctx, &step->path), arrival_words(step), step->path.arrival,
                         step->rule.budget_is_u              ? "U = "
                         : step->budget < ck->instance->hops ? "its limit of "
                                                             : "H = ",
                         step->budget);
}

bool checker_test_cheapest(checker *ck, hcst_cost ceiling)
{
    check_context *const ctx = ck->context;
    hcst_path offer;
    if (ctx->step.taken || !reference_search_cheapest(&ck->search, ceiling, &offer))
        return true;
    offer.arrival = checker_arrival(ck, &offer);
    ctx->step.rival = offer;
    return context_fault(ctx, FAULT_MISSED, "%s costs %s, but %s costs %s and %s %d",
                         format_path(ctx, &ctx->step.path),
                         format_cost(ctx, ctx->step.path.cost).text, format_path(ctx, &offer),
                         format_cost(ctx, offer.cost).text, arrival_words(&ctx->step),
                         offer.arrival);
}
