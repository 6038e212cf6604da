/* NRBI's Phase 2. A Steiner vertex takes the rank of the terminal that owns it, so turns go by
 * falling rank, and within a rank from the bottom up. */
#include "check/checker.h"
#include "core/graph.h"

static bool is_steiner(const referee *f, hcst_vertex v)
{
    return v != f->instance->root && !hcst_is_terminal(f->instance, v);
}

static void rank_owned_vertices(referee *f)
{
    f->queue_length = 0;
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++)
        if (f->ranks[v] > 0)
            f->queue[f->queue_length++] = (ticket){f->ranks[v], 0, v};
    referee_line_up(f);
    for (int32_t i = 0; i < f->queue_length; i++) {
        hcst_vertex v = f->phase1[f->queue[i].vertex].parent;
        for (; is_steiner(f, v) && f->ranks[v] == 0; v = f->phase1[v].parent)
            f->ranks[v] = f->queue[i].group;
        f->forks[v] |= f->ranks[v] == f->queue[i].group;
    }
}

static void open_forest(referee *f)
{
    rank_owned_vertices(f);
    tree_reset(&f->tree, f->instance);
    hcst_hops deepest = 0;
    f->queue_length = 0;
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++) {
        if (f->phase1[v].parent == HCST_NONE)
            continue;
        f->queue[f->queue_length++] = (ticket){-f->ranks[v], -f->phase1[v].u, v};
        deepest = MAX(deepest, f->phase1[v].u);
        if (hcst_is_terminal(f->instance, v))
            tree_hang(&f->tree, v, HCST_NONE, f->phase1[v].u);
    }
    referee_line_up(f);
    reach_restart(&f->reach, 0, deepest);
    reach_start_at(&f->reach, f->instance->root, 0);
    referee_update_search(f);
}

static bool is_joined(const referee *f, hcst_vertex v)
{
    return tree_has(&f->tree, v) && !tree_is_open(&f->tree, v);
}

/* A turn opens only vertices that come later in the queue. */
static hcst_vertex first_open(referee *f)
{
    while (f->served < f->queue_length && !tree_is_open(&f->tree, f->queue[f->served].vertex))
        f->served++;
    return f->served < f->queue_length ? f->queue[f->served].vertex : HCST_NONE;
}

/* Whether `v` is `below`, or lies above it on the path that their rank owns. */
static bool is_on_chain(const referee *f, hcst_vertex below, hcst_vertex v)
{
    while (below != v && is_steiner(f, f->phase1[below].parent) &&
           f->ranks[f->phase1[below].parent] == f->ranks[v])
        below = f->phase1[below].parent;
    return below == v;
}

/* An open vertex whose turn must come before that of `v`, which is open; or HCST_NONE. */
static hcst_vertex goes_before(referee *f, hcst_vertex v)
{
    const hcst_vertex first = first_open(f);
    if (f->ranks[first] != f->ranks[v])
        return first;
    for (const ticket *t = &f->queue[f->served]; t->vertex != v; t++)
        if (tree_is_open(&f->tree, t->vertex) && is_on_chain(f, t->vertex, v))
            return t->vertex;
    return HCST_NONE;
}

static bool test_turn(referee *f)
{
    hearing *const h = f->hearing;
    const hcst_vertex v = h->step.vertex;
    if (!tree_is_open(&f->tree, v))
        return hearing_object(h, FAULT_TURN, "%s ends at %s, which %s",
                              spell_path(h, &h->step.path), spell_vertex(h, v),
                              tree_has(&f->tree, v) ? "is joined already" : "is not in the forest");
    const hcst_vertex due = goes_before(f, v);
    if (due == HCST_NONE)
        return true;
    return hearing_object(h, FAULT_TURN, "%s %s is open, and by falling itr it comes before %s %s",
                          noun_for(h, due), spell_vertex(h, due), noun_for(h, v),
                          spell_vertex(h, v));
}

/* Whether an old path that climbs from `v` to `above` goes no higher. */
static bool must_stop(const referee *f, hcst_vertex v, hcst_vertex above)
{
    return !is_steiner(f, above) || f->ranks[above] != f->ranks[v] ||
           tree_has_within(&f->tree, above, f->phase1[above].u);
}

static bool is_old_path(const referee *f, const hcst_path *path)
{
    const hcst_vertex v = path->vertices[path->count - 1], top = path->vertices[0];
    for (int32_t i = 1; i < path->count; i++)
        if (f->phase1[path->vertices[i]].parent != path->vertices[i - 1] ||
            (i > 1 && must_stop(f, v, path->vertices[i - 1])))
            return false;
    return path->count > 1 && tree_is_open(&f->tree, v) && (must_stop(f, v, top) || f->forks[top]);
}

/* Through any fork, since a new path that beats this one may be right. It borrows the search's
 * buffer. */
static hcst_path longest_old_path(referee *f, hcst_vertex v)
{
    hcst_vertex *top = f->reach.path + f->instance->graph->vertex_count;
    hcst_path path = {.count = 1, .arrival = f->phase1[v].u};
    *top = v;
    do {
        top[-1] = f->phase1[*top].parent;
        path.cost += graph_cost_between(f->instance->graph, top[-1], *top);
        path.count++;
    } while (!must_stop(f, v, *--top));
    path.vertices = top;
    return path;
}

static bool test_offers(referee *f, hcst_cost ceiling)
{
    reach_set_budget(&f->reach, f->hearing->step.vertex, f->hearing->step.budget);
    const bool cheapest = referee_test_cheapest(f, ceiling);
    reach_set_budget(&f->reach, f->hearing->step.vertex, HCST_NONE);
    return cheapest;
}

/* Of the old path and the best offer, an objection names the cheaper. */
static void test_new_path(referee *f)
{
    hearing *const h = f->hearing;
    const hcst_path *const path = &h->step.path, old = longest_old_path(f, h->step.vertex);
    if (!test_offers(f, MIN(path->cost, old.cost)))
        return;
    if (old.cost == path->cost)
        hearing_remark(h, "swaps to a path that only ties with the old one; the paper keeps that");
    if (old.cost >= path->cost)
        return;
    h->step.rival = old;
    hearing_object(h, FAULT_MISSED, "%s costs %s, but its Phase 1 path %s costs %s",
                   spell_path(h, path), spell_cost(h, path->cost).text, spell_path(h, &old),
                   spell_cost(h, old.cost).text);
}

static void keep(referee *f)
{
    hcst_step *const step = &f->hearing->step;
    step->choice = HCST_CHOSE_KEEP;
    step->path.arrival = step->budget;
    if (hearing_is_clean(f->hearing) && test_turn(f))
        test_offers(f, step->path.cost);
    const hcst_vertex *const vertices = step->path.vertices;
    if (!tree_has_within(&f->tree, vertices[0], f->phase1[vertices[0]].u))
        tree_hang(&f->tree, vertices[0], HCST_NONE, f->phase1[vertices[0]].u);
    for (int32_t i = 1; i < step->path.count; i++)
        tree_hang(&f->tree, vertices[i], vertices[i - 1], f->phase1[vertices[i]].u);
}

static void swap(referee *f)
{
    hcst_step *const step = &f->hearing->step;
    step->path.arrival = referee_arrival(f, &step->path);
    if (hearing_is_clean(f->hearing) && test_turn(f) && referee_test_hops(f)) {
        step->choice = HCST_CHOSE_SWAP;
        test_new_path(f);
    }
    const bool joins = tree_is_open(&f->tree, step->vertex) && step->path.arrival <= step->budget;
    tree_lay(&f->tree, &step->path);
    if (joins)
        tree_hang(&f->tree, step->vertex, step->path.vertices[step->path.count - 2], step->budget);
}

static void object_to_start(referee *f)
{
    hearing *const h = f->hearing;
    if (!hearing_is_clean(h)) {
        hearing_object_to_start(h);
    } else if (test_turn(f)) {
        h->step.rival = longest_old_path(f, h->step.vertex);
        hearing_object(h, FAULT_START,
                       "%s starts at %s, which is not in the forest, and the Phase 1 path is %s",
                       spell_path(h, &h->step.path), spell_vertex(h, h->step.path.vertices[0]),
                       spell_path(h, &h->step.rival));
    }
}

static void take_path(referee *f)
{
    hcst_step *const step = &f->hearing->step;
    const hcst_path *const path = &step->path;
    if (f->phase1[step->vertex].u != HCST_NONE)
        step->budget = f->phase1[step->vertex].u;
    const bool starts_in_forest = tree_has(&f->tree, path->vertices[0]);
    const bool could_be_new = starts_in_forest && referee_arrival(f, path) <= step->budget;
    if (is_old_path(f, path) && !(f->other_way && could_be_new))
        keep(f);
    else if (starts_in_forest)
        swap(f);
    else
        object_to_start(f);
    referee_update_search(f);
}

#define PROCEDURE                                                                                  \
    {                                                                                              \
        "NRBI, Phase 2, replayed",                                                                 \
            "NRBI starts again from the terminals alone. From the highest itr down, each open "    \
            "vertex must take the cheaper of its Phase 1 path and its best offer within U.",       \
            RULE_LINES("U", "its itr is the highest open", "nothing old or new is cheaper")        \
    }
#define RULE                                                                                       \
    {                                                                                              \
        .budget_is_u = true, .by_turns = true                                                      \
    }

const stage nrbi_stage = {
    .name = "NRBI's Phase 2",
    .phase = 2,
    .procedures = {PROCEDURE, PROCEDURE},
    .rules = {RULE, RULE},
    .open = open_forest,
    .due = first_open,
    .take_path = take_path,
    .is_done = is_joined,
};
