/* Finds the outlooks with few exact searches, by passing what is known from step to step.
 *
 * Any valid tree is a completion of every step, so one step's best completion gives an upper bound
 * for the steps before and after it. Making an edge free saves at most its cost, so a step lowers
 * the outlook by no more than the cost of the edges that it gives up, and that gives a lower bound.
 * The two bounds are equal whenever a step adds only edges of the best completion.
 *
 * A first pass estimates each outlook by a short local search, so that there is a fair answer if
 * time runs out. A second pass runs the exact search only where the bounds still differ, which is
 * about once for each loss. */
#include "analysis/blame/outlook.h"

#include "algorithms/local_search/incumbent.h"
#include "core/graph.h"
#include "util/alloc.h"

/* The default number of moves per terminal in each local search. A search can be short, because it
 * starts from a tree that was good for the step before. */
#define MOVES_PER_TERMINAL 20

typedef struct {
    const hcst_instance *instance;
    const hcst_trace *trace;
    hcst_state state; /* at the step that is being searched */
    deadline timer;
    outlook_table table;
    hcst_error obstacle; /* the first thing other than time that prevented a proof */
} outlook_search;

/* Returns the cost of the edge from `v` to `mark.parent`, or 0 if there is no parent or the
 * completion has that edge. */
static hcst_cost cost_outside(const hcst_graph *graph, const hcst_vertex *completion, hcst_vertex v,
                              hcst_mark mark)
{
    if (mark.parent == HCST_NONE || completion[v] == mark.parent || completion[mark.parent] == v)
        return 0;
    return graph_cost_between(graph, mark.parent, v);
}

/* Returns how much a step raises the outlook that one completion gives. That outlook is the
 * completion's cost plus that of the paid edges outside it, so only the step's changes matter. */
static hcst_cost rise_with(const outlook_search *s, int32_t index, int32_t completion)
{
    const hcst_graph *const graph = s->instance->graph;
    const hcst_vertex *const parents = s->table.completions[completion].parents;
    const hcst_step *const step = &s->trace->steps[index];
    hcst_cost rise = 0;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_change change = step->changes[i];
        rise += cost_outside(graph, parents, change.vertex, change.after) -
                cost_outside(graph, parents, change.vertex, change.before);
    }
    return rise;
}

/* Adopts a completion if `cost`, the outlook that it gives, is lower than the present outlook.
 * Returns whether it adopted it. */
static bool try_completion(step_outlook *outlook, int32_t completion, hcst_cost cost)
{
    if (cost >= outlook->cost)
        return false;
    outlook->cost = cost;
    outlook->completion = completion;
    return true;
}

/* Takes ownership of a valid tree, and returns its index as a completion. */
static int32_t add_completion(outlook_search *s, hcst_vertex *parents)
{
    outlook_table *const table = &s->table;
    hcst_solution tree = {.parents = parents};
    for (hcst_vertex v = 0; v < s->instance->graph->vertex_count; v++)
        if (parents[v] != HCST_NONE)
            tree.cost += graph_cost_between(s->instance->graph, parents[v], v);
    const int32_t index = (int32_t)table->completion_count++;
    RESERVE(table->completions, table->completion_capacity, table->completion_count);
    table->completions[index] = tree;
    try_completion(&table->optimum, index, tree.cost);
    return index;
}

/* Returns an upper bound on the cost of the edges that a step gives up. It is exact unless the step
 * reverses an edge. */
static hcst_cost cost_given_up(const outlook_search *s, int32_t index)
{
    const hcst_step *const step = &s->trace->steps[index];
    hcst_cost cost = 0;
    for (int32_t i = 0; i < step->change_count && cost < HCST_MAX_COST; i++) {
        const hcst_change change = step->changes[i];
        if (change.before.parent != HCST_NONE && change.before.parent != change.after.parent)
            cost += graph_cost_between(s->instance->graph, change.before.parent, change.vertex);
    }
    return cost;
}

/* Gives a step the bounds that follow from the optimum and the step before. Returns whether its
 * completion has changed. */
static bool inherit_bounds(outlook_search *s, int32_t step)
{
    step_outlook *const here = &s->table.steps[step];
    const step_outlook optimum = s->table.optimum, before = outlook_before(&s->table, step);
    const hcst_cost spent = s->trace->steps[step].cost;
    here->lower_bound = MAX(here->lower_bound, MAX(spent, optimum.lower_bound));
    here->lower_bound = MAX(here->lower_bound, before.lower_bound - cost_given_up(s, step));
    const bool restarted = spent == 0 && try_completion(here, optimum.completion, optimum.cost);
    return try_completion(here, before.completion,
                          before.cost + rise_with(s, step, before.completion)) ||
           restarted;
}

/* Passes completions back and forth until no step can lower its outlook with the completion of the
 * step before or after it. After that, a step can lose only by adding an edge that the best
 * completion before it lacks. */
static void share_completions(outlook_search *s)
{
    for (bool changed = true; changed;) {
        changed = false;
        for (int32_t step = s->trace->step_count - 1; step > 0; step--) {
            const step_outlook later = s->table.steps[step];
            try_completion(&s->table.steps[step - 1], later.completion,
                           later.cost - rise_with(s, step, later.completion));
        }
        for (int32_t step = 0; step < s->trace->step_count; step++)
            changed |= inherit_bounds(s, step);
    }
}

/* Returns the graph in which the present step's edges cost nothing. It borrows the names. */
static const hcst_graph *graph_with_free_edges(const outlook_search *s)
{
    const hcst_graph *const graph = s->instance->graph;
    hcst_edge *const edges = COPY(graph->edges, graph->edge_count);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (s->state.marks[v].parent != HCST_NONE)
            edges[hcst_graph_edge(graph, s->state.marks[v].parent, v)].cost = 0;
    const graph_parts parts = {.names = COPY(graph->names, graph->vertex_count),
                               .vertex_count = graph->vertex_count,
                               .edges = edges,
                               .edge_count = graph->edge_count,
                               .decimals = graph->decimals};
    const hcst_graph *const changed = graph_new(parts, NULL);
    check_alloc(changed != NULL);
    return changed;
}

/* Looks for a better completion of the present step. `method` is the algorithm improve or optimal,
 * and it stops early if it brings the outlook down to `goal`. Returns the lower bound that the
 * search ends with. */
static hcst_cost search_step(outlook_search *s, algorithm method, hcst_cost goal,
                             const run_options *options)
{
    step_outlook *const here = &s->table.steps[s->state.step];
    const hcst_cost spent = hcst_state_step(&s->state)->cost;
    hcst_instance rest = *s->instance;
    rest.graph = graph_with_free_edges(s);
    outcome found = {
        .tree = {COPY(s->table.completions[here->completion].parents, rest.graph->vertex_count),
                 here->cost - spent},
        .lower_bound = goal - spent};
    incumbent_resume(algorithm_at(method), &rest, deadline_start(options), &found);
    if (spent + found.tree.cost < here->cost)
        try_completion(here, add_completion(s, found.tree.parents), spent + found.tree.cost);
    else
        outcome_free(&found);
    graph_release(rest.graph);
    return spent + found.lower_bound;
}

/* Returns the options for one search, which gets one of `shares` equal parts of the time that is
 * left until `timer`. */
static run_options search_options(const outlook_search *s, const deadline *timer, int32_t shares)
{
    const run_options *const all = timer->options;
    const double left = MAX(all->time_limit - deadline_elapsed(timer), 1e-6);
    const uint64_t effort = MOVES_PER_TERMINAL * (uint64_t)hcst_terminal_count(s->instance);
    return (run_options){.seed = all->seed + (uint64_t)s->state.step,
                         .effort = all->effort ? all->effort : effort,
                         .time_limit = all->time_limit > 0 ? left / shares : 0,
                         .cancel = all->cancel};
}

static void report_progress(const outlook_search *s, const char *pass)
{
    hcst_notify(s->timer.options->progress, "blame, %.0f s: %s step %d of %d",
                deadline_elapsed(&s->timer), pass, s->state.step, s->trace->step_count - 1);
}

/* Estimates each outlook by local search. It leaves at least half of the time for the proofs. */
static void estimate_steps(outlook_search *s)
{
    run_options half = *s->timer.options;
    half.time_limit /= 2;
    const deadline timer = {&half, s->timer.started};
    for (int32_t step = 0; step < s->trace->step_count && !deadline_reached(&timer); step++) {
        inherit_bounds(s, step);
        const step_outlook *const here = &s->table.steps[step];
        /* If the estimates so far are right, this step's outlook cannot be below `goal`. */
        hcst_cost goal = here->lower_bound;
        if (step > 0)
            goal = MAX(goal, MAX(s->table.optimum.cost, here[-1].cost - cost_given_up(s, step)));
        if (here->cost <= goal)
            continue;
        hcst_state_seek(&s->state, step);
        report_progress(s, "estimating");
        const run_options options =
            search_options(s, &timer, 1 + (s->trace->step_count - step) / 4);
        search_step(s, ALGORITHM_improve, goal, &options);
    }
}

/* Counts the steps after this one that still seem to lose or win back something. Each will probably
 * need an exact search. */
static int32_t count_later_searches(const outlook_search *s)
{
    const step_outlook *const steps = s->table.steps;
    int32_t count = 0;
    for (int32_t i = s->state.step + 1; i < s->trace->step_count; i++)
        count += !outlook_is_proved(steps[i]) && steps[i].cost != steps[i - 1].cost;
    return count;
}

static void keep_reason(void *reason, const char *message)
{
    hcst_fail(reason, HCST_BAD_INPUT, "%s", message);
}

static void forward_progress(void *search, const char *message)
{
    (void)message; /* Its costs are those of the graph with free edges. */
    report_progress(search, "proving");
}

/* Runs the exact search at the present step. Returns false if it used up its share of the time. */
static bool prove_step(outlook_search *s)
{
    step_outlook *const here = &s->table.steps[s->state.step];
    hcst_error reason = {0};
    /* Every loss is measured from the optimum, so the search for the optimum, at step 0, gets at
     * least half of the time. */
    const int32_t later = count_later_searches(s);
    run_options options =
        search_options(s, &s->timer, 1 + (s->state.step == 0 ? MIN(later, 1) : later));
    options.notices = &(hcst_notices){keep_reason, &reason};
    options.progress = &(hcst_notices){forward_progress, s};
    const deadline share = deadline_start(&options);
    here->lower_bound = search_step(s, ALGORITHM_optimal, here->lower_bound, &options);
    s->table.exact_searches++;
    const bool in_time = !deadline_reached(&share);
    if (in_time && s->obstacle.status == HCST_OK)
        s->obstacle = reason;
    if (hcst_state_step(&s->state)->cost == 0)
        s->table.optimum.lower_bound = MAX(s->table.optimum.lower_bound, here->lower_bound);
    return in_time;
}

/* Returns whether some search ran out of its share of the time, so that another pass may help. */
static bool prove_steps(outlook_search *s)
{
    bool cut_short = false;
    for (int32_t step = 0; step < s->trace->step_count && !deadline_reached(&s->timer); step++) {
        inherit_bounds(s, step);
        const step_outlook *const here = &s->table.steps[step];
        /* Where the search has just failed to prove this same figure, it would fail again. */
        const bool tried = step > 0 && !outlook_is_proved(here[-1]) &&
                           (here->cost == here[-1].cost || here->cost == s->table.optimum.cost);
        if (outlook_is_proved(*here) || tried)
            continue;
        hcst_state_seek(&s->state, step);
        cut_short |= !prove_step(s);
    }
    return cut_short;
}

/* Gives every step NRBI's tree as its first completion. The last step of each phase also tries the
 * tree that the trace has there, if that tree is valid. */
static void seed_completions(outlook_search *s)
{
    const hcst_trace *const trace = s->trace;
    const hcst_vertex count = s->instance->graph->vertex_count;
    hcst_solution tree;
    check_alloc(hcst_solve(s->instance, &nrbi_heuristic, HCST_READING_TEXT, &tree, NULL) ==
                HCST_OK);
    add_completion(s, tree.parents);
    for (int32_t step = 0; step < trace->step_count; step++) {
        s->table.steps[step] = (step_outlook){.cost = HCST_NO_CEILING, .completion = HCST_NONE};
        inherit_bounds(s, step);
        if (step + 1 < trace->step_count && trace->steps[step + 1].kind != HCST_STEP_START &&
            trace->steps[step + 1].kind != HCST_STEP_RESULT)
            continue;
        hcst_state_seek(&s->state, step);
        tree = (hcst_solution){NEW(hcst_vertex, count), trace->steps[step].cost};
        for (hcst_vertex v = 0; v < count; v++)
            tree.parents[v] = s->state.marks[v].parent;
        if (hcst_solution_check(s->instance, &tree, NULL) == HCST_OK)
            try_completion(&s->table.steps[step], add_completion(s, tree.parents), tree.cost);
        else
            hcst_solution_free(&tree);
    }
}

static void report_unproved(const outlook_search *s)
{
    const run_options *const options = s->timer.options;
    bool proved = true;
    for (int32_t step = 0; step < s->trace->step_count; step++)
        proved &= outlook_is_proved(s->table.steps[step]);
    if (!proved && s->obstacle.status != HCST_OK)
        hcst_notify(options->notices, "%s", s->obstacle.message);
    else if (!proved)
        hcst_notify(options->notices, "not proved: the search %s%s", deadline_reason(&s->timer),
                    run_is_cancelled(options) ? "" : "; give it longer with --time-limit");
}

outlook_table outlook_table_new(const hcst_trace *trace, const run_options *options)
{
    outlook_search s = {
        .instance = trace->instance,
        .trace = trace,
        .timer = deadline_start(options),
        .table = {.optimum.cost = HCST_NO_CEILING, .steps = NEW(step_outlook, trace->step_count)}};
    check_alloc(hcst_state_init(&s.state, trace));
    seed_completions(&s);
    share_completions(&s);
    estimate_steps(&s);
    share_completions(&s);
    for (bool again = true; again; share_completions(&s))
        again = prove_steps(&s);
    report_unproved(&s);
    hcst_state_free(&s.state);
    return s.table;
}

void outlook_table_free(outlook_table *table)
{
    for (size_t i = 0; i < table->completion_count; i++)
        hcst_solution_free(&table->completions[i]);
    free(table->completions);
    free(table->steps);
    *table = (outlook_table){0};
}
