/* Finds and describes the step at which two runs on one instance diverge. The scene marks the
 * edges that differ. */
#ifndef TUI_MODEL_VERSUS_H
#define TUI_MODEL_VERSUS_H

#include "tui/model/job.h"
#include "util/text.h"

/* Returns the step of `other` to show beside step `step` of `trace`. */
int32_t versus_step(const hcst_trace *trace, int32_t step, const hcst_trace *other);

/* Returns the first step that the two decide differently. It is HCST_NONE if there is none, or
 * if either run has no Phase 2 to compare. */
int32_t versus_first_difference(const hcst_trace *trace, const hcst_trace *other);

/* The first edge that a run adds which is in its own result and not in the other's. */
typedef struct {
    int32_t step; /* or HCST_NONE */
    hcst_vertex parent, child;
} divergent_edge;

divergent_edge versus_first_divergent_edge(const hcst_trace *trace, const hcst_trace *other);

/* Describes that edge in a sentence, if there is one. */
void versus_describe_divergence(text *out, const job *ours, const job *theirs);

/* Says how the two results compare. Against an optimum, it also says where ours went wrong. */
void versus_describe(text *out, const job *ours, const job *theirs);

#endif
