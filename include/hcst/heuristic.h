/* The heuristics, and how to run them. */
#ifndef HCST_HEURISTIC_H
#define HCST_HEURISTIC_H

#include <hcst/solution.h>
#include <hcst/trace.h>

/* The paper's text and its tables describe MinHIG and MaxHIG differently. */
typedef enum { HCST_READING_TEXT, HCST_READING_TABLES } hcst_reading;

static inline const char *hcst_reading_name(hcst_reading reading)
{
    return reading == HCST_READING_TABLES ? "tables" : "text";
}

/* Working memory for runs on one graph. One thread may use it at a time. */
typedef struct hcst_solver hcst_solver;

typedef struct {
    const char *name;                    /* "nrbi" */
    const char *title;                   /* "NRBI" */
    const char *summary;                 /* one line */
    void (*phase2)(hcst_solver *solver); /* NULL if Phase 1's tree is the answer */
} hcst_heuristic;

/* The paper's five come first: Voss, MinHIG, MaxHIG, MM, NRBI. */
#define HCST_PAPER_HEURISTICS 5
size_t hcst_heuristic_count(void);
const hcst_heuristic *hcst_heuristic_at(size_t index);
const hcst_heuristic *hcst_heuristic_named(const char *name); /* or NULL */

/* Runs a heuristic on a settled instance. The caller frees the result.
 * HCST_INFEASIBLE if a terminal is beyond its limit. */
hcst_status hcst_solve(const hcst_instance *instance, const hcst_heuristic *heuristic,
                       hcst_reading reading, hcst_solution *solution, hcst_error *error);

/* The same run, recorded. */
hcst_status hcst_record(const hcst_instance *instance, const hcst_heuristic *heuristic,
                        hcst_reading reading, hcst_trace **trace, hcst_error *error);

/* For many runs on one graph. NULL if memory runs out. */
hcst_solver *hcst_solver_new(const hcst_graph *graph);
void hcst_solver_free(hcst_solver *solver);

/* Runs Phase 1 on a settled instance of the solver's graph, which must not change until the next
 * load. Fails as hcst_solve does. */
hcst_status hcst_solver_load(hcst_solver *solver, const hcst_instance *instance,
                             hcst_reading reading, hcst_error *error);

/* The loaded instance's tree, which is the solver's and lasts until the next load; NULL if memory
 * runs out. No phase is run twice, so MM is free after MinHIG and MaxHIG. */
const hcst_solution *hcst_solver_run(hcst_solver *solver, const hcst_heuristic *heuristic);

#endif
