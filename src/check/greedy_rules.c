/* The stages that grow one tree from the root: Phase 1, where all terminals compete at once, and
 * MinHIG's and MaxHIG's Phase 2, where they compete one level of U at a time. */
#include "check/checker.h"

static hcst_hops budget_of(const referee *f, hcst_vertex v)
{
    const hcst_hops u = f->phase1[v].u;
    return f->hearing->setting.rule.budget_is_u && u != HCST_NONE ? u : hcst_limit(f->instance, v);
}

static bool is_served(const referee *f, hcst_vertex v)
{
    return tree_serves(&f->tree, v);
}

/* `direction` is 1 for rising levels, -1 for falling ones, and 0 for none. */
static void open_growth(referee *f, int direction)
{
    hcst_hops least = HCST_NO_LIMIT, most = 0;
    f->queue_length = 0;
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++) {
        if (!hcst_is_terminal(f->instance, v))
            continue;
        f->queue[f->queue_length++] = (ticket){direction * f->phase1[v].u, 0, v};
        least = MIN(least, budget_of(f, v));
        most = MAX(most, budget_of(f, v));
    }
    referee_line_up(f);
    tree_reset(&f->tree, f->instance);
    reach_restart(&f->reach, least, most);
    reach_start_at(&f->reach, f->instance->root, 0);
}

static void open_phase1(referee *f)
{
    open_growth(f, 0);
}

static void open_rising(referee *f)
{
    open_growth(f, 1);
}

static void open_falling(referee *f)
{
    open_growth(f, -1);
}

/* Moves on to the first level that has a terminal outside, and lets that level compete. */
static hcst_vertex first_waiting(referee *f)
{
    while (f->served < f->queue_length && is_served(f, f->queue[f->served].vertex))
        f->served++;
    if (f->served == f->queue_length)
        return HCST_NONE;
    const ticket first = f->queue[f->served];
    for (; f->admitted < f->queue_length && f->queue[f->admitted].group <= first.group;
         f->admitted++) {
        const hcst_vertex v = f->queue[f->admitted].vertex;
        if (!is_served(f, v))
            reach_set_budget(&f->reach, v, budget_of(f, v));
    }
    f->hearing->setting.rule.level = abs(first.group);
    return first.vertex;
}

static bool test_start(referee *f)
{
    hearing *const h = f->hearing;
    const hcst_vertex start = h->step.path.vertices[0];
    return !h->step.rule.from_terminals || start == f->instance->root ||
           hcst_is_terminal(f->instance, start) ||
           hearing_object(h, FAULT_START,
                          "%s starts at the Steiner vertex %s, and by the tables' reading only the "
                          "root and the terminals count",
                          spell_path(h, &h->step.path), spell_vertex(h, start));
}

static bool test_waiting(referee *f)
{
    hearing *const h = f->hearing;
    const hcst_vertex v = h->step.vertex;
    if (hcst_is_terminal(f->instance, v) && !is_served(f, v))
        return true;
    return hearing_object(h, FAULT_TURN, "%s ends at %s, which is %s", spell_path(h, &h->step.path),
                          spell_vertex(h, v),
                          hcst_is_terminal(f->instance, v) ? "in the tree already" : "no terminal");
}

static bool test_level(referee *f)
{
    hearing *const h = f->hearing;
    const hcst_vertex v = h->step.vertex, due = first_waiting(f);
    return f->reach.budgets[v] != HCST_NONE ||
           hearing_object(h, FAULT_TURN,
                          "terminal %s has U = %d, but terminal %s, with U = %d, is still outside",
                          spell_vertex(h, v), f->phase1[v].u, spell_vertex(h, due),
                          f->phase1[due].u);
}

static bool is_newly_served(const referee *f, hcst_vertex v)
{
    return hcst_is_terminal(f->instance, v) && is_served(f, v) && f->phase1[v].itr == HCST_NONE;
}

static bool enter(referee *f, hcst_vertex v)
{
    if (!is_newly_served(f, v))
        return false;
    f->phase1[v].itr = ++f->last_itr;
    f->ranks[v] = f->last_rank;
    return true;
}

/* Numbers the path's terminal, any that it crossed at no cost, and then any that a re-hang lifted.
 */
static void number_terminals(referee *f, const hcst_path *path)
{
    int32_t entered = 0;
    f->last_rank++;
    for (int32_t i = path->count - 1; i > 0; i--)
        entered += enter(f, path->vertices[i]);
    f->last_rank += entered == 1;
    for (int32_t i = 0; i < f->tree.changed_count; i++)
        enter(f, f->tree.changed[i]);
}

static void take_path(referee *f)
{
    hearing *const h = f->hearing;
    hcst_path *const path = &h->step.path;
    if (!tree_has(&f->tree, path->vertices[0])) {
        hearing_object_to_start(h);
        return;
    }
    path->arrival = referee_arrival(f, path);
    h->step.budget = budget_of(f, h->step.vertex);
    if (hearing_is_clean(h) && test_start(f) && test_waiting(f) && referee_test_hops(f) &&
        test_level(f))
        referee_test_cheapest(f, path->cost);
    tree_graft(&f->tree, path);
    if (h->step.phase == 1)
        number_terminals(f, path);
    for (int32_t i = 0; i < f->tree.changed_count; i++)
        if (is_served(f, f->tree.changed[i]))
            reach_set_budget(&f->reach, f->tree.changed[i], HCST_NONE);
    referee_update_search(f);
}

#define PROCEDURE(title, opening, hops, turn)                                                      \
    {                                                                                              \
        title ", replayed", opening, RULE_LINES(hops, turn, "no offer is cheaper")                 \
    }
#define PHASE1                                                                                     \
    PROCEDURE("Phase 1", "Each path must be a cheapest offer to any terminal that is outside.",    \
              "H", "its terminal is outside")
#define LEVELS(name, end, hops)                                                                    \
    PROCEDURE(name ", Phase 2",                                                                    \
              name " starts again from the root. Each path must be a cheapest offer among the "    \
                   "terminals outside with the " end " U.",                                        \
              hops, "its U is the " end " left")

const stage voss_stage = {
    .name = "Phase 1",
    .phase = 1,
    .procedures = {PHASE1, PHASE1},
    .open = open_phase1,
    .due = first_waiting,
    .take_path = take_path,
    .is_done = is_served,
};

const stage minhig_stage = {
    .name = "MinHIG's Phase 2",
    .phase = 2,
    .procedures = {LEVELS("MinHIG", "lowest", "H"), LEVELS("MinHIG", "lowest", "U")},
    .rules = {[HCST_READING_TABLES] = {.budget_is_u = true, .from_terminals = true}},
    .open = open_rising,
    .due = first_waiting,
    .take_path = take_path,
    .is_done = is_served,
};

const stage maxhig_stage = {
    .name = "MaxHIG's Phase 2",
    .phase = 2,
    .procedures = {LEVELS("MaxHIG", "highest", "H"), LEVELS("MaxHIG", "highest", "U")},
    .rules = {[HCST_READING_TABLES] = {.budget_is_u = true}},
    .open = open_falling,
    .due = first_waiting,
    .take_path = take_path,
    .is_done = is_served,
};
