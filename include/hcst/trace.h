/* A trace records a run as steps, each with the changes that it made to the tree. A state replays
 * those changes to give the tree at any step.
 *
 * Each vertex in the tree has a label, which is an upper bound on its depth. A path's arrival is
 * the hop at which it reaches its last vertex, and that vertex's budget is the highest arrival that
 * it may have. The vertex's offer is its cheapest path from the tree within that budget. An open
 * vertex is one in NRBI's forest that still needs a parent. A vertex's U is its label in Phase
 * 1. */
#ifndef HCST_TRACE_H
#define HCST_TRACE_H

#include <hcst/instance.h>

typedef struct {
    const hcst_vertex *vertices; /* from the tree outward */
    int32_t count;               /* the number of vertices; 0 for no path */
    hcst_hops arrival;           /* the first vertex's label plus the number of edges */
    hcst_cost cost;
} hcst_path;

/* The state of one vertex at one step. HCST_NONE stands for "not set". */
typedef struct {
    hcst_vertex parent; /* in the tree, only the root and open vertices have none */
    hcst_hops label;    /* a bound on its depth; set exactly while it is in the tree */
    hcst_hops u;        /* its Phase 1 label */
    int32_t itr;        /* the order in which Phase 1 joined this terminal, from 1 */
} hcst_mark;

typedef struct {
    hcst_vertex vertex;
    hcst_mark before, after;
} hcst_change;

typedef enum {
    HCST_STEP_START,  /* a phase starts, or one of MM's two runs does */
    HCST_STEP_FIND,   /* offers are compared, and nothing changes */
    HCST_STEP_ADD,    /* a path is added to the tree */
    HCST_STEP_SKIP,   /* a terminal needs no path of its own */
    HCST_STEP_PRUNE,  /* branches that hold no terminal are dropped */
    HCST_STEP_MOVE,   /* one whole tree is exchanged for another */
    HCST_STEP_RESULT, /* the last step */
} hcst_step_kind;

/* The rule that chose between two paths of equal cost. */
typedef enum {
    HCST_TIE_NONE,
    HCST_TIE_ARRIVAL, /* the lower arrival */
    HCST_TIE_VERTEX,  /* the lower vertex */
    HCST_TIE_PATH,    /* same end vertex: the path through the lower neighbour */
    HCST_TIE_KEPT,    /* the Phase 1 path, since the new one is not strictly cheaper */
} hcst_tie;

typedef enum {
    HCST_CHOSE_OFFER, /* the best offer among the waiting terminals */
    HCST_CHOSE_KEEP,  /* one vertex's Phase 1 path */
    HCST_CHOSE_SWAP,  /* a new path for one vertex, in place of its Phase 1 path */
} hcst_choice;

/* Says which offers compete at a step. Phase 1's rule is all zeros. */
typedef struct {
    hcst_hops level;     /* if not 0, only the terminals with this U */
    bool budget_is_u;    /* the budget is the vertex's U, and not its limit */
    bool from_terminals; /* a path starts at the root or a terminal only */
    bool by_turns;       /* open vertices take turns; each may keep its Phase 1 path */
    bool in_order;       /* terminals take turns, in an order that the heuristic sets */
} hcst_rule;

/* The pseudocode of one phase. Lines are ASCII and at most 32 columns wide. */
typedef struct {
    const char *title;
    const char *opening;   /* a sentence or two for its start step */
    const char *lines[10]; /* ends with NULL */
} hcst_procedure;

typedef struct {
    hcst_step_kind kind;
    int phase;
    const hcst_procedure *procedure;
    int line; /* the index of the procedure's line that this step carries out */
    hcst_rule rule;
    hcst_vertex vertex; /* the vertex that the step is about, or HCST_NONE */
    hcst_hops budget;   /* the highest arrival that `vertex` may have */
    hcst_choice choice;
    hcst_tie tie;
    hcst_path path; /* the winner */
    /* On a find step, the second-best offer. On one of NRBI's turns, whichever of the Phase 1 path
     * and the new path lost. */
    hcst_path rival;
    hcst_path forbidden; /* On a find step, a cheaper path to `vertex` that exceeds the budget. */
    const char *note;    /* if not NULL, a sentence that describes the step */
    bool wrong;          /* in a replay, the step breaks a rule */
    hcst_cost cost;      /* the tree's cost after the step */
    const hcst_change *changes;
    int32_t change_count;
    /* This is set on a find step and on its add step if the user chose `path`. The find step's
     * `rival` is then the path that the heuristic would have chosen. */
    bool taken;
} hcst_step;

typedef struct {
    const hcst_instance *instance; /* borrowed; it must outlive the trace, unchanged */
    const char *algorithm, *title; /* "nrbi", "NRBI" */
    hcst_cost voss_cost;           /* or HCST_NONE if Phase 1 was not run */
    hcst_step *steps;
    int32_t step_count;
} hcst_trace;

/* The tree after one step of a trace. */
typedef struct {
    const hcst_trace *trace;
    int32_t step;
    hcst_mark *marks; /* one for each vertex */
} hcst_state;

/* Frees a trace, which may be NULL. */
void hcst_trace_free(hcst_trace *trace);

/* Returns the cost of the tree that a trace ends with. */
static inline hcst_cost hcst_trace_cost(const hcst_trace *trace)
{
    return trace->steps[trace->step_count - 1].cost;
}

/* Tells whether two paths have the same vertices in the same order. */
bool hcst_path_equal(const hcst_path *a, const hcst_path *b);

/* Returns "start", "find", "add", "skip", "prune", "move" or "result". */
const char *hcst_step_name(hcst_step_kind kind);

/* Tells whether the change moves a vertex from one parent to another. */
static inline bool hcst_change_rehangs(const hcst_change *change)
{
    return change->before.parent != HCST_NONE && change->after.parent != HCST_NONE &&
           change->before.parent != change->after.parent;
}

/* Tells whether the tree that `marks` describe has an edge between two vertices. */
static inline bool hcst_marks_join(const hcst_mark *marks, hcst_vertex a, hcst_vertex b)
{
    return marks[a].parent == b || marks[b].parent == a;
}

/* Makes the state at step 0. The trace must outlive it. Returns false if memory runs out. O(n). */
bool hcst_state_init(hcst_state *state, const hcst_trace *trace);
void hcst_state_free(hcst_state *state);

/* Moves forward or back to `step`, which is clamped to the trace. The time is proportional to the
 * steps and changes in between. */
void hcst_state_seek(hcst_state *state, int32_t step);

static inline const hcst_step *hcst_state_step(const hcst_state *state)
{
    return &state->trace->steps[state->step];
}

#endif
