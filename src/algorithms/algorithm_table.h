/* The table of algorithms: everything that `-a` can name. Each algorithm has a row (an
 * algorithm_row) that says what it can do, so no other code needs to compare names. */
#ifndef ALGORITHMS_ALGORITHM_TABLE_H
#define ALGORITHMS_ALGORITHM_TABLE_H

#include <hcst/heuristic.h>
#include <stdatomic.h>

#include "algorithms/take/take.h"
#include "heuristics/table.h"

/* X(name) stands for the row `name_algorithm`, which name.c defines. The library's heuristics get
 * their rows from algorithm_table.c, so a new heuristic is listed only in heuristics/table.h. */
#define ALGORITHMS(X) HEURISTICS(X) X(improve) X(optimal)

/* The algorithms' names as one string, for help and completion. A space follows each name. */
#define ALGORITHM_WORD(name) #name " "
#define ALGORITHM_NAMES ALGORITHMS(ALGORITHM_WORD)

/* An algorithm is an index into the table. The built-in ones have constants: ALGORITHM_nrbi. The
 * outside programs that the user names come after them. */
typedef size_t algorithm;
#define ALGORITHM_INDEX(name) ALGORITHM_##name,
enum { ALGORITHMS(ALGORITHM_INDEX) BUILT_IN_ALGORITHMS };

/* Neither the table nor any list of algorithms is longer than this. */
#define MOST_ALGORITHMS 32

typedef enum {
    ALGORITHM_EXACT = 1 << 0,     /* It seeks the optimum, and gives a lower bound. */
    ALGORITHM_SLOW = 1 << 1,      /* It may take seconds or more, even on a small graph. */
    ALGORITHM_STOPPABLE = 1 << 2, /* `cancel` or `time_limit` ends it with its best tree so far. */
    ALGORITHM_SEEDED = 1 << 3,    /* Its tree depends on `seed` and `effort`. */
    ALGORITHM_GREEDY = 1 << 4,    /* Its cost can depend on how it breaks ties between paths. */
    ALGORITHM_STEPWISE = 1 << 5,  /* Its trace can be compared with another trace step by step. */
    ALGORITHM_QUIZZABLE = 1 << 6, /* A student can work out each of its steps. */
    ALGORITHM_PROGRAM = 1 << 7,   /* It is an outside program. `cancel` ends it with an error. */
} algorithm_flag;

#define DEFAULT_KILL_AFTER 10 /* seconds */

/* How to run an algorithm. A struct of zeros gives the defaults. */
typedef struct {
    hcst_reading reading;
    uint64_t seed;
    uint64_t effort;   /* how many moves the local search makes; 0 for the default */
    double time_limit; /* seconds; 0 for none */
    /* The seconds that an outside program has to answer, or 0 for DEFAULT_KILL_AFTER. */
    double kill_after;
    bool traced; /* whether to record a trace as well */
    bool ascii;  /* whether the notes on a program's steps write arrows as "->" */
    /* Once this is true, a stoppable algorithm soon returns its best tree so far. */
    const atomic_bool *cancel;
    const hcst_notices *notices, *progress; /* each progress line replaces the last */
    /* The moves that the user puts in place of the heuristic's own. The list is borrowed. */
    take_list takes;
    /* This is NULL, or an array with an entry for each of `takes`. If it is given, an illegal take
     * does not fail the run: the take is skipped, and its entry is set to true. */
    bool *dropped_takes;
} run_options;

static inline bool run_is_cancelled(const run_options *options)
{
    return options->cancel && atomic_load(options->cancel);
}

static inline double run_kill_after(const run_options *options)
{
    return options->kill_after > 0 ? options->kill_after : DEFAULT_KILL_AFTER;
}

typedef struct {
    hcst_solution tree;
    hcst_trace *trace;     /* NULL unless the options set `traced` */
    hcst_cost lower_bound; /* or HCST_NONE if the algorithm gives none */
    bool proved;           /* the tree is optimal */

    /* Only an outside program sets the fields below. If a step of its answer is wrong, a traced run
     * still succeeds, with `wrong` set, a notice, and a tree that may not be valid. Any other run
     * then fails with HCST_INFEASIBLE. */
    bool wrong;
    /* What the program wrote to standard error, unescaped, or NULL. It is set on failure too. */
    char *standard_error;
    uint64_t program_version; /* which version ran; see program_has_changed */
} outcome;

typedef struct algorithm_row algorithm_row;
struct algorithm_row {
    const char *name, *title, *summary;
    const hcst_heuristic *heuristic; /* if not NULL, it supplies the title and the summary */
    unsigned flags;                  /* a set of algorithm_flag */

    /* This does the work of algorithm_run. It is given its own row, so that one function can serve
     * many rows, which then differ in `heuristic` or `data`. */
    hcst_status (*run)(const algorithm_row *row, const hcst_instance *instance,
                       const run_options *options, outcome *result, hcst_error *error);
    const void *data; /* whatever else `run` needs */
};

#define DECLARE_ALGORITHM(name) extern const algorithm_row name##_algorithm;
ALGORITHMS(DECLARE_ALGORITHM)

size_t algorithm_count(void);
const algorithm_row *algorithm_at(algorithm a);
const char *algorithm_name(algorithm a);
const char *algorithm_title(algorithm a);
const char *algorithm_summary(algorithm a);

static inline bool algorithm_is(algorithm a, algorithm_flag flag)
{
    return (algorithm_at(a)->flags & flag) != 0;
}

/* Appends a row to the table, which must not be full. The row is not copied, so it must stay valid.
 * Only the main thread may call it. */
algorithm algorithm_add(const algorithm_row *row);

/* Looks up a built-in name, ignoring letter case, or the exact name of a program that is in the
 * table. It never adds a program, so it is safe to call with an untrusted name. The error for an
 * unknown name suggests the nearest known one. */
hcst_status algorithm_find(const char *name, algorithm *a, hcst_error *error);

/* Runs an algorithm on an instance that has passed hcst_instance_settle. Any thread may call this.
 * Free the outcome whatever the status. */
hcst_status algorithm_run(algorithm a, const hcst_instance *instance, const run_options *options,
                          outcome *result, hcst_error *error);
void outcome_free(outcome *result);

/* Returns what to call the tree: "Optimal" or "Best found" if it has a lower bound, and otherwise
 * the algorithm's title. */
const char *outcome_title(algorithm a, const outcome *result);

/* Returns the percentage of the tree's cost that lies above its lower bound. It is rounded up to
 * two places, so that only a proved tree has a gap of 0. */
double outcome_gap(const outcome *result);

#endif
