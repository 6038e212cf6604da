#include "check/checker.h"

#include "util/alloc.h"

static int compare_tickets(const void *left, const void *right)
{
    const ticket *const a = left, *const b = right;
    if (a->group != b->group)
        return COMPARE(a->group, b->group);
    return a->depth != b->depth ? COMPARE(a->depth, b->depth) : COMPARE(a->vertex, b->vertex);
}

void referee_line_up(referee *f)
{
    qsort(f->queue, (size_t)f->queue_length, sizeof *f->queue, compare_tickets);
    f->served = f->admitted = 0;
}

void referee_update_search(referee *f)
{
    for (int32_t i = 0; hearing_is_clean(f->hearing) && i < f->tree.changed_count; i++) {
        const hcst_vertex v = f->tree.changed[i];
        if (!f->hearing->setting.rule.from_terminals || hcst_is_terminal(f->instance, v))
            reach_start_at(&f->reach, v, f->tree.nodes[v].label);
    }
}

hcst_hops referee_arrival(const referee *f, const hcst_path *path)
{
    return f->tree.nodes[path->vertices[0]].label + path->count - 1;
}

bool referee_test_hops(referee *f)
{
    hearing *const h = f->hearing;
    const hcst_step *const step = &h->step;
    const hcst_vertex start = step->path.vertices[0];
    if (step->path.arrival <= step->budget)
        return true;
    return hearing_object(h, FAULT_HOPS, "%s has label %d, so %s arrives at hop %d, over %s%d",
                          spell_vertex(h, start), f->tree.nodes[start].label,
                          spell_path(h, &step->path), step->path.arrival,
                          step->rule.budget_is_u             ? "U = "
                          : step->budget < f->instance->hops ? "its limit of "
                                                             : "H = ",
                          step->budget);
}

bool referee_test_cheapest(referee *f, hcst_cost ceiling)
{
    hearing *const h = f->hearing;
    hcst_path offer;
    if (!reach_below(&f->reach, ceiling, &offer))
        return true;
    offer.arrival = referee_arrival(f, &offer);
    h->step.rival = offer;
    return hearing_object(h, FAULT_MISSED, "%s costs %s, but %s costs %s and arrives at hop %d",
                          spell_path(h, &h->step.path), spell_cost(h, h->step.path.cost).text,
                          spell_path(h, &offer), spell_cost(h, offer.cost).text, offer.arrival);
}
