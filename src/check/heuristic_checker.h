/* The checker follows one of the paper's heuristics through the choices that another program made.
 * greedy_rules.c and nrbi_rules.c supply the rules of each stage. */
#ifndef CHECK_HEURISTIC_CHECKER_H
#define CHECK_HEURISTIC_CHECKER_H

#include "check/context.h"
#include "check/reference_search.h"
#include "core/tree.h"

typedef struct checker checker;

/* The rules of one stage, which builds one tree: Phase 1, or one run of Phase 2. */
typedef struct {
    const char *name;
    int phase;
    hcst_procedure procedures[2]; /* indexed by hcst_reading */
    hcst_rule rules[2];
    int direction; /* 1 to take terminals in order of rising U, -1 for falling U, 0 to ignore U */
    /* Sets up the tree, the queue and the search. */
    void (*open)(checker *ck);
    /* Returns a vertex that may be connected next, or HCST_NONE if all are done. */
    hcst_vertex (*next_vertex)(checker *ck);
    /* Checks the step's path, which is a simple path of the graph, and applies it if it can. */
    void (*take_path)(checker *ck);
    bool (*is_done)(const checker *ck, hcst_vertex v);
} checker_stage;

extern const checker_stage voss_stage, minhig_stage, maxhig_stage, nrbi_stage;

/* A vertex in the queue, which gives the order in which vertices must be connected. */
typedef struct {
    int32_t group, depth; /* the sort keys, lowest first */
    hcst_vertex vertex;
} queue_entry;

struct checker {
    check_context *context;
    const hcst_instance *instance;
    const checker_stage *stage; /* the current one */
    bool variant;               /* the `variant` argument of check_heuristic */
    tree tree;
    reference_search search;
    queue_entry *queue;
    int32_t queue_length;
    /* The entries before `served` are done, and those before `admitted` have been given to the
     * search. */
    int32_t served, admitted;

    /* These are the results of Phase 1. Ranks order the terminals as itr does, except that
     * terminals connected by the same path share a rank. They share it because the trace does not
     * show which of them the program numbered first. */
    hcst_mark *phase1;
    int32_t *ranks;
    int32_t last_itr, last_rank;
    bool *forks; /* the Steiner vertices that two terminals of one rank might own */
};

/* Sorts the queue, which the stage has filled, and starts at its head. */
void checker_sort_queue(checker *ck);

/* Tells the search about the vertices that the last step changed. */
void checker_update_search(checker *ck);

/* Returns the arrival of a path that starts in the tree: its start's label plus its edges. */
hcst_hops checker_arrival(const checker *ck, const hcst_path *path);

/* These test the step's path. If it fails, they report a fault and return false. The first tests
 * that the path arrives within its budget. The second tests that no offer costs less than
 * `ceiling`, and always passes a path that the user chose. */
bool checker_test_hops(checker *ck);
bool checker_test_cheapest(checker *ck, hcst_cost ceiling);

#endif
