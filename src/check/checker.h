/* Following one of the paper's heuristics through the choices that another program made. */
#ifndef CHECK_CHECKER_H
#define CHECK_CHECKER_H

#include "check/context.h"
#include "check/reference_search.h"
#include "core/tree.h"

typedef struct checker checker;

/* One tree's making: Phase 1, or one Phase 2. */
typedef struct {
    const char *name;
    int phase;
    hcst_procedure procedures[2]; /* by reading */
    hcst_rule rules[2];
    int direction; /* 1 if the levels of U rise, -1 if they fall, and 0 if there are no levels */
    void (*open)(checker *ck); /* sets up the tree, the queue and the search */
    hcst_vertex (*next_vertex)(
        checker *ck);               /* one that may go next, or HCST_NONE if all are done */
    void (*take_path)(checker *ck); /* judges the step's sound path, and lays it if it can */
    bool (*is_done)(const checker *ck, hcst_vertex v);
} checker_stage;

extern const checker_stage voss_stage, minhig_stage, maxhig_stage, nrbi_stage;

/* A place in the order of turns. */
typedef struct {
    int32_t group, depth; /* lower goes first */
    hcst_vertex vertex;
} queue_entry;

struct checker {
    check_context *context;
    const hcst_instance *instance;
    const checker_stage *stage; /* the current one */
    bool variant;               /* see judges.h */
    tree tree;
    reference_search search;
    queue_entry *queue;
    int32_t queue_length;
    int32_t served, admitted; /* places in the queue */

    /* What Phase 1 leaves. A rank orders as itr does, but the terminals that one path brings in
     * share one, as the paths do not show which of them the program numbered first. */
    hcst_mark *phase1;
    int32_t *ranks;
    int32_t last_itr, last_rank;
    bool *forks; /* the Steiner vertices that two terminals of one rank might own */
};

/* Sorts the queue, which the stage has filled, and starts at its head. */
void checker_sort_queue(checker *ck);

/* Tells the search of the tree's latest change. */
void checker_update_search(checker *ck);

/* The hop at which a path from the tree arrives. */
hcst_hops checker_arrival(const checker *ck, const hcst_path *path);

/* Each objects and returns false unless the step's path passes. */
bool checker_test_hops(checker *ck);
bool checker_test_cheapest(checker *ck, hcst_cost ceiling); /* no offer is below the ceiling */

#endif
