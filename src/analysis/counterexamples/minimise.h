/* Makes an instance smaller for as long as it keeps some property, such as being a
 * counterexample. */
#ifndef ANALYSIS_COUNTEREXAMPLES_MINIMISE_H
#define ANALYSIS_COUNTEREXAMPLES_MINIMISE_H

#include <hcst/instance.h>

/* The property to keep. Each function is given `context`. */
typedef struct {
    /* Tests an edited instance. An instance that passes always becomes the best so far. */
    bool (*holds)(void *context, const hcst_instance *instance);
    /* Tests whether the reduction should end with the best so far. */
    bool (*is_stopped)(void *context);
    /* Sets `used` for each edge that probably matters, or returns false. This may be NULL. */
    bool (*mark_used)(void *context, const hcst_instance *best, bool *used);
    /* This is called at the start and at the end of each round of lowering the edge costs. It may
     * be NULL. */
    void (*on_lowering)(void *context, const hcst_instance *best, bool starts);
    void *context;
    const hcst_notices *progress;
} minimise_goal;

/* `start` must have the property. Returns a new instance that has it too, but would lose it if any
 * one terminal, vertex or edge were removed. The seed sets the order in which parts are tried, and
 * so decides which of the many minimal results is reached. */
hcst_instance *minimise_instance(const minimise_goal *goal, const hcst_instance *start,
                                 uint64_t seed);

#endif
