/* Judging another program's trace or tree, and turning it into a trace to step through. */
#ifndef CHECK_REPLAY_H
#define CHECK_REPLAY_H

#include "io/trace/external_trace.h"

/* What can be wrong, in the order in which a step is tested. */
typedef enum {
    FAULT_NONE,
    FAULT_EDGE,
    FAULT_CYCLE,
    FAULT_START,
    FAULT_HOPS,
    FAULT_TURN,
    FAULT_MISSED,
    FAULT_LEFT_OUT,
    FAULT_COST,
} fault;

/* One word for programs, such as "missed". */
const char *fault_name(fault f);

typedef struct {
    /* Whatever the claim holds, each parent is a neighbour with a lower label. Only the path of a
     * step that could not be applied may end in an edge that the graph lacks. */
    hcst_trace *trace;
    const hcst_heuristic *heuristic; /* whose rules applied, or NULL for the tree rules */
    bool has_variant;                /* those rules have a variant, which checks.h describes */
    fault fault;                     /* the first */
    char *cause;                     /* its name in words, a colon, and the facts; or NULL */
    int32_t step;                    /* of `trace`, where it shows */
    int64_t number;                  /* of the claim's step, or HCST_NONE if no one step is wrong */
    long line;                       /* of the claim, or 0 */
    char *warning;                   /* on the first oddity that breaks no rule, or NULL */
    hcst_hops depth;                 /* of the last tree */
} verdict;

/* Judges a claim, or the first of its trees, on a settled instance of the graph that it was read
 * against. Any choice among paths of equal cost is right. `ascii` keeps arrows to "->". */
verdict replay_check(const external_trace *external, const hcst_instance *instance, bool ascii);
void verdict_free(verdict *v);

/* Loads and judges in one, under the instance's own root, limits and terminals. The first wrong
 * step has `wrong`, a `note` that says why, and any offer that it missed in `rival`; that is still
 * HCST_OK. The error does not name the file. */
hcst_status replay_load(const char *path, const hcst_instance *instance, hcst_trace **trace,
                        const hcst_notices *notices, hcst_error *error);

#endif
