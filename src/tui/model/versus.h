/* Where two runs on one instance differ. */
#ifndef TUI_MODEL_VERSUS_H
#define TUI_MODEL_VERSUS_H

#include "render/scene.h"
#include "tui/model/job.h"
#include "util/text.h"

/* The step of `other` to show beside step `step` of `trace`. */
int32_t versus_step(const hcst_trace *trace, int32_t step, const hcst_trace *other);

/* Marks the tree edges that the other run neither has now nor ends with. */
void versus_mark(scene *s, const hcst_state *other);

/* The first decision that the two make differently, or HCST_NONE if there is none, or if one of
 * them has no Phase 2 to hold against the other's. */
int32_t versus_first_difference(const hcst_trace *trace, const hcst_trace *other);

/* The first insertion that builds the final tree with an edge that the other's lacks. */
typedef struct {
    int32_t step; /* or HCST_NONE */
    hcst_vertex parent, child;
} divergent_edge;

divergent_edge versus_first_divergent_edge(const hcst_trace *trace, const hcst_trace *other);

/* That insertion in a sentence; nothing if there is none. */
void versus_describe_divergence(text *out, const job *ours, const job *theirs);

/* How the two results compare; against an optimum, also where ours went wrong. */
void versus_describe(text *out, const job *ours, const job *theirs);

#endif
