/* Finds and describes the step at which two runs on one instance diverge, and the edges in which
 * their trees differ. */
#ifndef TUI_MODEL_VERSUS_H
#define TUI_MODEL_VERSUS_H

#include "render/scene.h"
#include "tui/model/job.h"
#include "util/text.h"

/* Returns the step of `other` to show beside step `step` of `trace`. */
int32_t versus_step(const hcst_trace *trace, int32_t step, const hcst_trace *other);

/* Returns the first step at which the two runs decide differently. It is HCST_NONE if there is
 * none, or if either run has no Phase 2 to compare. */
int32_t versus_first_difference(const hcst_trace *trace, const hcst_trace *other);

/* The first edge that a run adds which stays in its result, and which the other run's result
 * lacks. */
typedef struct {
    int32_t step; /* or HCST_NONE */
    hcst_vertex parent, child;
} divergent_edge;

divergent_edge versus_first_divergent_edge(const hcst_trace *trace, const hcst_trace *other);

/* Describes the first divergent edge in a sentence, if there is such an edge. */
void versus_describe_divergence(text *out, const job *ours, const job *theirs);

/* Says how the two results compare. It also says where they part. */
void versus_describe(text *out, const job *ours, const job *theirs);

/* An edge that one tree has and the other lacks. */
typedef struct {
    hcst_vertex parent, child;
    hcst_edge_id edge;
} own_edge;

typedef struct {
    own_edge *items; /* in the order of their children, for the caller to free */
    int32_t count;
    hcst_cost cost;
} own_edges;

/* The first lists the edges that a scene marks as only in its tree. The second lists those that
 * are only in the result of `trace`. */
own_edges versus_own_edges(const scene *s);
own_edges versus_own_result_edges(const hcst_trace *trace, const hcst_trace *other);

/* Says in a sentence or two which run has the edge, and how the other reaches its child. */
void versus_describe_edge(text *out, own_edge edge, const scene *owner, const scene *other);

#endif
