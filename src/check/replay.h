/* Checks another program's trace or tree, and turns it into a trace that can be stepped through. */
#ifndef CHECK_REPLAY_H
#define CHECK_REPLAY_H

#include "io/options/options.h"
#include "io/trace/external_trace.h"

/* This is the option --replay. */
extern const option_spec replay_options[];

/* The kinds of fault, in the order in which a step is tested for them. */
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

/* Returns the fault's name in JSON, such as "missed". */
const char *fault_name(fault f);

typedef struct {
    /* However wrong the input is, each parent in this trace is a neighbour with a lower label. An
     * edge that the graph lacks can appear only at the end of a path that was not applied. */
    hcst_trace *trace;
    /* The heuristic whose rules were applied; NULL if only the tree and hop rules were. */
    const hcst_heuristic *heuristic;
    bool has_variant;    /* those rules have a variant, which checks.h describes */
    fault fault;         /* the first fault */
    char *cause;         /* the fault in words, a colon, and the details; or NULL */
    int32_t step;        /* the step of `trace` that shows the fault */
    int64_t number;      /* the wrong step's number in the input, or HCST_NONE */
    long line;           /* its line in the input, or 0 */
    char *warning;       /* the first warning, or NULL */
    hcst_hops depth;     /* the depth of the final tree */
    int32_t taken_count; /* how many paths the user chose; these need not be the cheapest */
} verdict;

/* Returns the heuristic whose rules apply to a trace that names `algorithm`, which may be NULL.
 * Returns NULL if only the tree and hop rules apply. */
const hcst_heuristic *replay_rules_for(const char *algorithm);

/* Checks a trace, or the first tree in a list of trees. `instance` must have passed
 * hcst_instance_settle, and have the graph that the input was read against. Any choice among paths
 * of equal cost is right. With `ascii`, messages write arrows as "->". */
verdict replay_check(const external_trace *external, const hcst_instance *instance, bool ascii);
void verdict_free(verdict *v);

/* Loads a file and checks it against the instance's own root, limits and terminals. A wrong trace
 * still gives HCST_OK. Its first wrong step then has `wrong` set, a `note` that says why, and any
 * missed offer in `rival`. An error's message does not name the file. */
hcst_status replay_load(const char *path, const hcst_instance *instance, hcst_trace **trace,
                        const hcst_notices *notices, hcst_error *error);

#endif
