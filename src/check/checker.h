/* Following one of the paper's heuristics through the choices that another program made. */
#ifndef CHECK_CHECKER_H
#define CHECK_CHECKER_H

#include "check/context.h"
#include "check/reference_search.h"
#include "core/tree.h"

typedef struct referee referee;

/* One tree's making: Phase 1, or one Phase 2. */
typedef struct {
    const char *name;
    int phase;
    hcst_procedure procedures[2]; /* by reading */
    hcst_rule rules[2];
    void (*open)(referee *f);       /* sets up the tree, the queue and the search */
    hcst_vertex (*due)(referee *f); /* one that may go next, or HCST_NONE if all are done */
    void (*take_path)(referee *f);  /* judges the step's sound path, and lays it if it can */
    bool (*is_done)(const referee *f, hcst_vertex v);
} stage;

extern const stage voss_stage, minhig_stage, maxhig_stage, nrbi_stage;

/* A place in the order of turns. */
typedef struct {
    int32_t group, depth; /* lower goes first */
    hcst_vertex vertex;
} ticket;

struct referee {
    hearing *hearing;
    const hcst_instance *instance;
    bool other_way; /* see judges.h */
    tree tree;
    reach reach;
    ticket *queue;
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
void referee_line_up(referee *f);

/* Tells the search of the tree's latest change. */
void referee_update_search(referee *f);

/* The hop at which a path from the tree arrives. */
hcst_hops referee_arrival(const referee *f, const hcst_path *path);

/* Each objects and returns false unless the step's path passes. */
bool referee_test_hops(referee *f);
bool referee_test_cheapest(referee *f, hcst_cost ceiling); /* no offer is below the ceiling */

#endif
