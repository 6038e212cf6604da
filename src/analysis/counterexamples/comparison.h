/* Two algorithms on one instance. A case is an instance on which the first costs more. */
#ifndef ANALYSIS_COUNTEREXAMPLES_COMPARISON_H
#define ANALYSIS_COUNTEREXAMPLES_COMPARISON_H

#include "algorithms/algorithm.h"

typedef struct {
    algorithm dearer, cheaper;
    run_options options; /* silent, and with no trace */
    const hcst_notices *progress;
    int64_t work; /* grows with the time spent, but alike on every machine */
} duel;

typedef struct {
    hcst_cost dearer, cheaper;
    bool unproved; /* the cheaper one sought the optimum, and has only its best tree to show */
} score;

/* An instance of its own, and how the two fare on it. All zeros is none. */
typedef struct {
    hcst_instance *instance;
    score score;
    bool firm; /* as duel_is_firm found */
} specimen;

/* HCST_INFEASIBLE if no instance can be a case. */
hcst_status duel_check_sides(algorithm dearer, algorithm cheaper, hcst_error *error);

duel duel_between(algorithm dearer, algorithm cheaper, const run_options *options);
bool duel_cancelled(const duel *d);

/* Runs both. If `used` is not NULL, sets it for each edge of either tree. */
hcst_status duel_run(duel *d, const hcst_instance *instance, score *result, bool *used,
                     hcst_error *error);

/* Whether this is a case. False for NULL, and for a run that fails or is cancelled. */
bool duel_is_case(duel *d, const hcst_instance *instance, score *result);

/* Whether the heuristics' costs hold however ties are broken, as far as a few dozen tiny random
 * changes to the edges' costs can show. */
bool duel_is_firm(duel *d, const hcst_instance *instance, score known);

/* What a sentence calls the cheaper one's tree: "the optimum" only if that is proved. */
const char *duel_rival(const duel *d, bool unproved);

/* Titles the instance with both costs. */
void duel_entitle(const duel *d, const specimen *s);

/* Infinite if only the cheaper one is free. */
double score_ratio(score s);

/* Negative if `a` is the plainer: fewer vertices, firm, fewer edges and terminals, lower costs. */
int specimen_compare(const specimen *a, const specimen *b);

/* Keeps `found` in `best` if it is `better`, and frees the other. */
void specimen_keep(specimen *best, specimen found, bool better);

#endif
