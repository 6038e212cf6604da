/* The heuristics of Voss and of Yahyanejad and Sadeghi Bigham, and the functions that run them. */
#ifndef HCST_HEURISTIC_H
#define HCST_HEURISTIC_H

#include <hcst/solution.h>
#include <hcst/trace.h>

/* The paper's text and its tables describe MinHIG and MaxHIG differently. A reading says which of
 * the two descriptions to follow. */
typedef enum { HCST_READING_TEXT, HCST_READING_TABLES } hcst_reading;

static inline const char *hcst_reading_name(hcst_reading reading)
{
    return reading == HCST_READING_TABLES ? "tables" : "text";
}

/* Working memory for runs on one graph. One thread may use it at a time. */
typedef struct hcst_solver hcst_solver;

/* A heuristic. A caller may define a new one, whose `phase2` combines other heuristics by calling
 * hcst_solver_run. The new heuristic's answer is the tree from its last such call, or Phase 1's
 * tree if it makes no call. */
typedef struct {
    const char *name;                    /* "nrbi" */
    const char *title;                   /* "NRBI" */
    const char *summary;                 /* one line */
    void (*phase2)(hcst_solver *solver); /* NULL if Phase 1's tree is the answer */
} hcst_heuristic;

/* These list the built-in heuristics. The paper's five come first: Voss, MinHIG, MaxHIG, MM and
 * NRBI. An index past the end, or an unknown name, gives NULL. Letter case is ignored in names. */
#define HCST_PAPER_HEURISTICS 5
size_t hcst_heuristic_count(void);
const hcst_heuristic *hcst_heuristic_at(size_t index);
const hcst_heuristic *hcst_heuristic_named(const char *name);

/* Runs a heuristic, and fills in `solution` for the caller to free. Returns HCST_BAD_INPUT if the
 * instance has no root or no H (see hcst_instance_settle), and HCST_INFEASIBLE if a terminal cannot
 * be reached within its limit. It takes about one path search for each terminal. */
hcst_status hcst_solve(const hcst_instance *instance, const hcst_heuristic *heuristic,
                       hcst_reading reading, hcst_solution *solution, hcst_error *error);

/* Does the same as hcst_solve, but gives a trace of the run, which the caller frees. On failure
 * `*trace` is NULL. */
hcst_status hcst_record(const hcst_instance *instance, const hcst_heuristic *heuristic,
                        hcst_reading reading, hcst_trace **trace, hcst_error *error);

/* Makes a solver, which saves work over many runs on one graph. The graph must outlive it. Returns
 * NULL if memory runs out. O(n). */
hcst_solver *hcst_solver_new(const hcst_graph *graph);
void hcst_solver_free(hcst_solver *solver);

/* Loads an instance of the solver's graph and runs Phase 1. The instance must not change while
 * heuristics are run on it. It fails as hcst_solve does. */
hcst_status hcst_solver_load(hcst_solver *solver, const hcst_instance *instance,
                             hcst_reading reading, hcst_error *error);

/* Returns the heuristic's tree for the loaded instance. The tree belongs to the solver and is valid
 * until the next load. No `phase2` function is run twice for one load, so MM needs no search after
 * MinHIG and MaxHIG.
 *
 * Returns NULL if the last load did not succeed, or if memory runs out. A solver that has run out
 * of memory may fail in every later call. */
const hcst_solution *hcst_solver_run(hcst_solver *solver, const hcst_heuristic *heuristic);

#endif
