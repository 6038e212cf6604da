/* A run, recorded as steps that hold changes. Every display reads a trace and nothing else. */
#ifndef HCST_TRACE_H
#define HCST_TRACE_H

#include <hcst/instance.h>

typedef struct {
    const hcst_vertex *vertices; /* from the tree outward */
    int32_t count;               /* of vertices; 0 for no path */
    hcst_hops arrival;           /* the first vertex's label, plus the edges */
    hcst_cost cost;
} hcst_path;

/* All that is known of one vertex at one step. HCST_NONE stands for "not set". */
typedef struct {
    hcst_vertex parent; /* a labelled vertex with none is the root, or open */
    hcst_hops label;    /* set exactly while the vertex is in the tree */
    hcst_hops u;        /* its Phase 1 label */
    int32_t itr;        /* a terminal's place in Phase 1, from 1 */
} hcst_mark;

typedef struct {
    hcst_vertex vertex;
    hcst_mark before, after;
} hcst_change;

typedef enum {
    HCST_STEP_START,  /* of a phase, or of one of MM's runs */
    HCST_STEP_FIND,   /* offers compared; changes nothing */
    HCST_STEP_ADD,    /* a path grafted */
    HCST_STEP_SKIP,   /* a terminal needs no path of its own */
    HCST_STEP_PRUNE,  /* bare branches dropped */
    HCST_STEP_MOVE,   /* one whole tree exchanged for another */
    HCST_STEP_RESULT, /* the last step */
} hcst_step_kind;

/* The rule that chose between two paths of one cost. */
typedef enum {
    HCST_TIE_NONE,
    HCST_TIE_ARRIVAL, /* the lower arrival */
    HCST_TIE_VERTEX,  /* the lower vertex */
    HCST_TIE_PATH,    /* equal paths to one vertex: the one through the lower neighbour */
    HCST_TIE_KEPT,    /* the Phase 1 path, since the new one is not strictly cheaper */
} hcst_tie;

typedef enum {
    HCST_CHOSE_OFFER, /* the best offer among the waiting terminals */
    HCST_CHOSE_KEEP,  /* one vertex's Phase 1 path */
    HCST_CHOSE_SWAP,  /* a new path for one vertex, in place of its Phase 1 path */
} hcst_choice;

/* Which offers compete. All zeros is Phase 1's rule. */
typedef struct {
    hcst_hops level;     /* if not 0, only the terminals with this U */
    bool budget_is_u;    /* in place of the terminal's limit */
    bool from_terminals; /* a path starts at the root or a terminal only */
    bool by_turns;       /* one open vertex at a time, against its Phase 1 path */
    bool in_order;       /* one terminal at a time, in an order of the heuristic's own */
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
    int line; /* the live line of the procedure */
    hcst_rule rule;
    hcst_vertex vertex; /* whose turn it is, or HCST_NONE */
    hcst_hops budget;   /* of that vertex */
    hcst_choice choice;
    hcst_tie tie;
    hcst_path path;      /* the winner */
    hcst_path rival;     /* find: the runner-up, or the loser of keep against swap */
    hcst_path forbidden; /* find: a cheaper path to the vertex that arrives too late */
    const char *note;    /* if not NULL, the step's own account of itself */
    bool wrong;          /* in a replay, the step breaks a rule */
    hcst_cost cost;      /* of the tree after the step */
    const hcst_change *changes;
    int32_t change_count;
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

void hcst_trace_free(hcst_trace *trace);

/* The cost of the tree that a trace ends with. */
static inline hcst_cost hcst_trace_cost(const hcst_trace *trace)
{
    return trace->steps[trace->step_count - 1].cost;
}

/* Whether two paths run through the same vertices. */
bool hcst_path_equal(const hcst_path *a, const hcst_path *b);

/* "start", "find" and so on. */
const char *hcst_step_name(hcst_step_kind kind);

/* Whether the change takes a vertex from one parent to another. */
static inline bool hcst_change_rehangs(const hcst_change *change)
{
    return change->before.parent != HCST_NONE && change->after.parent != HCST_NONE &&
           change->before.parent != change->after.parent;
}

/* Whether the tree that `marks` describe has an edge between two vertices. */
static inline bool hcst_marks_join(const hcst_mark *marks, hcst_vertex a, hcst_vertex b)
{
    return marks[a].parent == b || marks[b].parent == a;
}

/* The state at step 0. False if memory runs out. O(n). */
bool hcst_state_init(hcst_state *state, const hcst_trace *trace);
void hcst_state_free(hcst_state *state);

/* Moves either way to `step`, clamped to the trace. O(the changes passed over). */
void hcst_state_seek(hcst_state *state, int32_t step);

static inline const hcst_step *hcst_state_step(const hcst_state *state)
{
    return &state->trace->steps[state->step];
}

#endif
