/* Runs a heuristic with a hook that applies each take at its step. Steps are numbered by the trace,
 * so such a run is always recorded. */
#include "algorithms/take/taken_run.h"

#include "algorithms/take/rules.h"
#include "core/trace.h"
#include "util/alloc.h"

typedef struct {
    int32_t step;
    hcst_vertex *vertices;
    int32_t count;
    bool applied;
    hcst_error refusal; /* its status is HCST_OK unless the take is known to be illegal */
} parsed_take;

typedef struct {
    parsed_take *takes;
    size_t take_count;
    hcst_vertex *buffer; /* holds the path of the take that was applied last */

    /* If `moves` is not NULL, the run also lists up to `most_moves` moves at `listed_step`. */
    legal_moves *moves;
    size_t most_moves;
    int32_t listed_step;
} take_runner;

static void list_move(const take_runner *r, const hcst_graph *graph, const decision *own,
                      hcst_path path, hcst_choice choice)
{
    legal_moves *const moves = r->moves;
    if (moves->count == r->most_moves)
        return;
    const int32_t named = choice == HCST_CHOSE_KEEP ? path.count : 1;
    path.vertices = COPY(path.vertices, path.count);
    RESERVE(moves->items, moves->capacity, moves->count + 1);
    moves->items[moves->count++] = (legal_move){
        .take = take_format(graph, r->listed_step, path.vertices + path.count - named, named),
        .path = path,
        .choice = choice,
        .own = hcst_path_equal(&path, decision_path(own)),
        .final_cost = HCST_NONE};
}

static void list_moves(const take_runner *r, const hcst_solver *solver, const decision *own)
{
    const hcst_graph *const graph = solver->instance->graph;
    list_move(r, graph, own, *decision_path(own), own->choice);
    if (own->choice == HCST_CHOSE_SWAP)
        list_move(r, graph, own, own->old, HCST_CHOSE_KEEP);
    if (own->choice == HCST_CHOSE_KEEP && !hcst_path_equal(&own->old, &own->offer.path))
        list_move(r, graph, own, own->offer.path, HCST_CHOSE_SWAP);
    if (take_vertex_is_fixed(solver))
        return;
    offers search;
    take_search_begin(&search, solver, HCST_NONE);
    offers_withdraw(&search, own->offer.vertex);
    for (offer next; r->moves->count < r->most_moves && offers_best(&search, &next);) {
        list_move(r, graph, own, next.path, HCST_CHOSE_OFFER);
        offers_withdraw(&search, next.vertex);
    }
    check_alloc(!offers_failed(&search));
    offers_free(&search);
}

static void review(void *context, const hcst_solver *solver, decision *d)
{
    const take_runner *const r = context;
    const int32_t step = solver->trace->step_count;
    if (r->moves && step == r->listed_step)
        list_moves(r, solver, d);
    bool decided = false;
    for (parsed_take *take = r->takes; take < r->takes + r->take_count; take++) {
        if (take->step != step || take->refusal.status != HCST_OK)
            continue;
        if (decided)
            hcst_fail(&take->refusal, HCST_BAD_INPUT, "step %d has a take already", step);
        else
            decided = take->applied = take_apply(solver, take->vertices, take->count, r->buffer, d,
                                                 &take->refusal) == HCST_OK;
    }
}

/* Refuses a take whose step never came up for a decision. */
static void refuse_step(parsed_take *take, const hcst_trace *trace)
{
    if (take->step >= trace->step_count) {
        hcst_fail(&take->refusal, HCST_BAD_INPUT, "%s's run ends at step %d", trace->title,
                  trace->step_count - 1);
        return;
    }
    hcst_fail(&take->refusal, HCST_BAD_INPUT,
              "only a find step can be taken, and step %d is of the kind \"%s\"", take->step,
              hcst_step_name(trace->steps[take->step].kind));
    int32_t nearest = HCST_NONE;
    for (int32_t i = 0; i < trace->step_count; i++)
        if (trace->steps[i].kind == HCST_STEP_FIND &&
            (nearest == HCST_NONE || abs(i - take->step) < abs(nearest - take->step)))
            nearest = i;
    if (nearest != HCST_NONE)
        hcst_fail(&take->refusal, HCST_BAD_INPUT, "%s; the nearest find is step %d",
                  take->refusal.message, nearest);
}

/* Records the run, skipping the illegal takes. Afterwards `r->takes`, which the caller frees, says
 * why each skipped take was refused. */
static hcst_status record(take_runner *r, const hcst_heuristic *heuristic,
                          const hcst_instance *instance, hcst_reading reading, take_list takes,
                          hcst_trace **trace, hcst_error *error)
{
    r->takes = NEW(parsed_take, takes.count);
    r->take_count = takes.count;
    r->buffer = NEW(hcst_vertex, instance->graph->vertex_count);
    for (size_t i = 0; i < takes.count; i++) {
        parsed_take *const take = &r->takes[i];
        take->step = take_step(takes.items[i]);
        take_parse(takes.items[i], instance->graph, &take->vertices, &take->count, &take->refusal);
    }
    const hcst_status status =
        solver_record(instance, heuristic, reading, (decision_hook){review, r}, trace, error);
    for (parsed_take *take = r->takes; take < r->takes + takes.count; take++) {
        if (status == HCST_OK && !take->applied && take->refusal.status == HCST_OK)
            refuse_step(take, *trace);
        free(take->vertices);
    }
    free(r->buffer);
    return status;
}

static void report_dropped(const take_runner *r, const run_options *options)
{
    for (size_t i = 0; i < r->take_count; i++) {
        options->dropped_takes[i] = !r->takes[i].applied;
        if (options->dropped_takes[i])
            hcst_notify(options->notices, "dropped the take %.80s: %s", options->takes.items[i],
                        r->takes[i].refusal.message);
    }
}

/* Fails if any take was illegal. The error names the take with the lowest step, since it may have
 * made the later ones illegal. */
static hcst_status fail_if_illegal(const take_runner *r, take_list takes, hcst_error *error)
{
    const parsed_take *first = NULL;
    for (const parsed_take *take = r->takes; take < r->takes + takes.count; take++)
        if (!take->applied && (!first || take->step < first->step))
            first = take;
    return !first ? HCST_OK
                  : hcst_fail(error, HCST_BAD_INPUT, "cannot take %.80s: %s",
                              takes.items[first - r->takes], first->refusal.message);
}

hcst_status taken_run(const hcst_heuristic *heuristic, const hcst_instance *instance,
                      const run_options *options, outcome *result, hcst_error *error)
{
    take_runner r = {0};
    hcst_trace *trace;
    hcst_status status =
        record(&r, heuristic, instance, options->reading, options->takes, &trace, error);
    if (status == HCST_OK && options->dropped_takes)
        report_dropped(&r, options);
    else if (status == HCST_OK)
        status = fail_if_illegal(&r, options->takes, error);
    if (status == HCST_OK)
        check_alloc(trace_tree(trace, &result->tree));
    if (status == HCST_OK && options->traced)
        result->trace = trace;
    else
        hcst_trace_free(trace);
    free(r.takes);
    return status;
}

hcst_cost taken_run_cost(const hcst_heuristic *heuristic, const hcst_instance *instance,
                         const run_options *options, const char *take)
{
    take_list takes = take_list_before(options->takes, take_step(take));
    take_list_add(&takes, take);
    take_runner r = {0};
    hcst_trace *trace;
    record(&r, heuristic, instance, options->reading, takes, &trace, NULL);
    const hcst_cost cost =
        trace && r.takes[takes.count - 1].applied ? hcst_trace_cost(trace) : HCST_NONE;
    hcst_trace_free(trace);
    free(r.takes);
    take_list_free(&takes);
    return cost;
}

int32_t first_taken_step(const hcst_trace *trace)
{
    for (int32_t i = 0; i < trace->step_count; i++)
        if (trace->steps[i].taken)
            return i;
    return HCST_NONE;
}

legal_moves legal_moves_list(const hcst_heuristic *heuristic, const hcst_instance *instance,
                             const run_options *options, int32_t step, size_t most)
{
    legal_moves moves = {0};
    take_runner r = {.moves = &moves, .most_moves = most, .listed_step = step};
    hcst_trace *trace;
    record(&r, heuristic, instance, options->reading, options->takes, &trace, NULL);
    hcst_trace_free(trace);
    free(r.takes);
    return moves;
}

void legal_moves_free(legal_moves *moves)
{
    for (size_t i = 0; i < moves->count; i++) {
        free(moves->items[i].take);
        free((void *)moves->items[i].path.vertices);
    }
    free(moves->items);
    *moves = (legal_moves){0};
}
