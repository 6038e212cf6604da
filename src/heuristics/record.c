/* Turns what a heuristic reports into steps of a trace. It also looks up what only the trace needs:
 * the runner-up, and the cheaper path that the budget forbids. */
#include "heuristics/record.h"

#include <stdarg.h>
#include <stdio.h>

#include "core/trace.h"

/* Copies the state of `v` to the trace. During Phase 1, its U is its present label. */
static void mark_vertex(const hcst_solver *solver, hcst_vertex v)
{
    const tree_node *const node = &solver->tree.nodes[v];
    const hcst_hops u = solver->step_template.phase == 1 ? node->label : solver->phase1[v].u;
    trace_mark(solver->trace, v, (hcst_mark){node->parent, node->label, u, solver->phase1[v].itr});
}

static void mark_all(const hcst_solver *solver)
{
    for (hcst_vertex v = 0; v < solver->instance->graph->vertex_count; v++)
        mark_vertex(solver, v);
}

static void mark_changed(const hcst_solver *solver)
{
    for (int32_t i = 0; i < solver->tree.changed_count; i++)
        mark_vertex(solver, solver->tree.changed[i]);
}

static hcst_step new_step(const hcst_solver *solver, hcst_step_kind kind, int line)
{
    hcst_step step = solver->step_template;
    step.kind = kind;
    step.line = line;
    return step;
}

void record_start(hcst_solver *solver, int phase, const hcst_procedure *procedure, hcst_rule rule)
{
    if (!solver->trace)
        return;
    solver->step_template = (hcst_step){.phase = phase,
                                        .procedure = procedure,
                                        .rule = rule,
                                        .vertex = HCST_NONE,
                                        .budget = HCST_NONE};
    /* The prune and result steps belong to the last line of the pseudocode. */
    while (procedure->lines[solver->step_template.line + 1])
        solver->step_template.line++;
    const hcst_step step = new_step(solver, HCST_STEP_START, 0);
    mark_all(solver);
    trace_append(solver->trace, &step);
}

void record_level(hcst_solver *solver, hcst_hops level)
{
    solver->step_template.rule.level = level;
}

static hcst_step find_step(const hcst_solver *solver, int line, const decision *d)
{
    hcst_step step = new_step(solver, HCST_STEP_FIND, line);
    step.vertex = d->offer.vertex;
    step.budget = d->offer.budget;
    step.choice = d->choice;
    step.path = *decision_path(d);
    return step;
}

/* Sets the step's rival to the best offer of the other candidates. */
static void note_runner_up(hcst_solver *solver, const offer *best, hcst_step *step)
{
    offer rival;
    if (!offers_runner_up(&solver->offers, best, &rival))
        return;
    step->rival = rival.path;
    if (rival.path.cost == best->path.cost)
        step->tie = rival.path.arrival > best->path.arrival ? HCST_TIE_ARRIVAL : HCST_TIE_VERTEX;
}

/* Sets the rival of an NRBI turn to the path that lost: the old path or the new one. */
static void note_loser(const decision *d, hcst_step *step)
{
    if (d->choice == HCST_CHOSE_SWAP) {
        step->rival = d->old;
        return;
    }
    step->rival = hcst_path_equal(&d->old, &d->offer.path) ? (hcst_path){0} : d->offer.path;
    const bool tied = step->rival.count > 0 && step->rival.cost == d->old.cost;
    step->tie = tied ? HCST_TIE_KEPT : HCST_TIE_NONE;
}

void record_decision(hcst_solver *solver, int line, const decision *d)
{
    if (!solver->trace)
        return;
    hcst_step step = find_step(solver, line, d);
    step.tie = d->offer.tied ? HCST_TIE_PATH : HCST_TIE_NONE;
    if (step.rule.by_turns)
        note_loser(d, &step);
    else if (!step.rule.in_order)
        note_runner_up(solver, &d->offer, &step);
    const vertex_query query = {.vertex = step.vertex,
                                .budget = step.budget,
                                .max_cost = step.path.cost - 1,
                                .from_terminals = step.rule.from_terminals};
    step.forbidden = vertex_search_forbidden(&solver->vertex_search, &solver->tree, query);
    trace_append(solver->trace, &step);
}

void record_taken(hcst_solver *solver, int line, const decision *d, const hcst_path *own)
{
    if (!solver->trace)
        return;
    hcst_step step = find_step(solver, line, d);
    step.taken = true;
    step.rival = *own;
    trace_append(solver->trace, &step);
}

void record_add(hcst_solver *solver, int line)
{
    if (!solver->trace || trace_failed(solver->trace))
        return;
    hcst_step step = solver->trace->steps[solver->trace->step_count - 1];
    step.kind = HCST_STEP_ADD;
    step.line = line;
    step.rival = step.forbidden = (hcst_path){0};
    step.tie = HCST_TIE_NONE;
    mark_changed(solver);
    trace_append(solver->trace, &step);
}

void record_skip(hcst_solver *solver, int line, hcst_vertex terminal)
{
    if (!solver->trace)
        return;
    hcst_step step = new_step(solver, HCST_STEP_SKIP, line);
    step.vertex = terminal;
    mark_vertex(solver, terminal);
    trace_append(solver->trace, &step);
}

void record_prune(hcst_solver *solver)
{
    if (solver->trace && solver->step_template.phase == 1)
        solver->trace->voss_cost = solver->tree.cost;
    if (!solver->trace || solver->tree.changed_count == 0)
        return;
    const hcst_step step = new_step(solver, HCST_STEP_PRUNE, solver->step_template.line);
    mark_changed(solver);
    trace_append(solver->trace, &step);
}

void record_reason(hcst_solver *solver, const hcst_procedure *procedure, int line,
                   const char *format, ...)
{
    if (!solver->trace)
        return;
    solver->step_template.procedure = procedure;
    solver->step_template.line = line;
    solver->step_template.note = solver->note;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(solver->note, sizeof solver->note, format, arguments);
    va_end(arguments);
}

void record_result(hcst_solver *solver)
{
    if (!solver->trace)
        return;
    const hcst_step step = new_step(solver, HCST_STEP_RESULT, solver->step_template.line);
    mark_all(solver);
    trace_append(solver->trace, &step);
}
