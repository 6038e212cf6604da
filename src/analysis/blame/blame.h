/* Finds the steps that made a run miss the optimum. A step's outlook is the lowest total cost that
 * can still be reached after it, and its best completion is a tree that reaches that cost (see
 * outlook.h). A step's loss is how much it raises the outlook, and is negative if the step lowers
 * it. The losses of a phase add up to the outlook at its end minus the outlook at its start. */
#ifndef ANALYSIS_BLAME_BLAME_H
#define ANALYSIS_BLAME_BLAME_H

#include "analysis/blame/outlook.h"

/* A phase, or one of MM's two runs of Phase 2. */
typedef struct {
    int32_t first_step, last_step;
    /* The outlook before the phase. That is the optimum, unless the phase continues from an earlier
     * tree. */
    hcst_cost opening;
    bool from_nothing;
    /* The answer comes from this phase, so its losses add to the excess over the optimum. */
    bool counts;
} blame_phase;

typedef struct {
    int32_t step;
    hcst_cost amount; /* never 0 */
    bool proved;      /* Otherwise the amount is an estimate. */
    size_t phase;     /* an index into the phases */
    /* For a path that NRBI kept, this is the step of Phase 1 that chose it, or else HCST_NONE. */
    int32_t chosen_at;
    /* How the best completion just before the step reaches the step's vertex. The path starts where
     * that completion leaves the edges already paid for, and its arrival is the vertex's depth in
     * the completion. It is empty unless the step has a positive loss and chose a different
     * path. */
    hcst_path instead;
} blame_loss;

typedef struct {
    const hcst_trace *trace; /* borrowed */
    outlook_table outlooks;
    blame_phase *phases;
    blame_loss *losses; /* in the order of their steps */
    size_t phase_count, loss_count;
    bool proved; /* no figure is an estimate */
} blame_report;

/* Analyses any trace: a heuristic's, with or without moves that the user chose, or another
 * program's. It uses the options as outlook_table_new does. It only reads the trace, and any thread
 * may call it. */
blame_report blame_new(const hcst_trace *trace, const run_options *options);
void blame_free(blame_report *blame);

/* Returns the loss at a step, or NULL if the step neither loses nor wins back anything. */
const blame_loss *blame_loss_at(const blame_report *blame, int32_t step);

/* Returns the best completion just before a step. It need not use every edge paid for by then. */
const hcst_solution *blame_completion_before(const blame_report *blame, int32_t step);

#endif
