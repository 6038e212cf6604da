/* The state that every kind of check shares: the input, the trace being written for the replay, and
 * the first fault found. */
#ifndef CHECK_CONTEXT_H
#define CHECK_CONTEXT_H

#include "check/replay.h"
#include "core/bracketed_name.h"
#include "util/text.h"

/* A replay shows the rules in place of pseudocode. Line i is the rule for fault i, so a wrong step
 * can point at the rule that it breaks. */
#define RULE_LINES(hops, turn, missed)                                                             \
    {                                                                                              \
        "take the next step, and check:", "  its edges are in the graph", "  it closes no cycle",  \
            "  it starts in the tree", "  it arrives within " hops, "  " turn, "  " missed,        \
            "no terminal is left out", "prune; add up the cost"                                    \
    }

typedef struct {
    const external_trace *external;
    const hcst_instance *instance;
    verdict verdict;
    const external_step *input; /* the step being checked, or NULL after the last */
    hcst_step defaults;         /* the phase, procedure and rule of the steps to come */
    hcst_step step;             /* the replay's step that is being built */
    text note, path_text[2];
    int last_path;
    bool *visited;        /* all false between calls */
    int32_t repeat_count; /* the input steps that context_skip_repeat has left out */
} check_context;

/* Tests whether no fault has been found yet. After the first fault, later steps are still applied
 * and shown, but their order and cost are not checked. */
static inline bool context_is_ok(const check_context *ctx)
{
    return ctx->verdict.fault == FAULT_NONE;
}

void context_set_title(check_context *ctx, const char *algorithm, const char *title);

/* The first starts a step, which the caller then fills in. The second appends it to the trace, once
 * its marks are set. */
void context_begin_step(check_context *ctx, hcst_step_kind kind);
void context_append_step(check_context *ctx);

/* Reports a fault in the current step. It always returns false, so that a test can return its
 * result. */
HCST_PRINTF(3) bool context_fault(check_context *ctx, fault f, const char *format, ...);

/* Records a warning about something that breaks no rule. Only the first warning is kept. */
HCST_PRINTF(2) void context_warn(check_context *ctx, const char *format, ...);

/* Uses the input step's own text as the note, unless the step already has a note. */
void context_copy_text(check_context *ctx);

/* The first tests that the graph has the edge, where HCST_NONE stands for an end that the graph
 * lacks. The second tests that `depth` is within the vertex's limit. If the test fails, each
 * reports a fault and returns false. */
bool context_check_edge(check_context *ctx, hcst_vertex u, hcst_vertex v);
bool context_check_depth(check_context *ctx, hcst_vertex v, hcst_hops depth);

/* Copies the input step's path to the current step, without setting its arrival. Reports a fault
 * and returns false unless it is a simple path of the graph. */
bool context_read_path(check_context *ctx);

/* Reports that the step's path starts outside the tree, and returns false. */
bool context_fault_at_start(check_context *ctx);

/* Returns true, and counts the step, if it comes after the first fault and only repeats the last
 * path. A program that has gone wrong often loops, and the repeats would bury the fault. */
bool context_skip_repeat(check_context *ctx, const external_step *input);

/* Appends a find or skip step. These change nothing, and so are not checked. */
void context_show_unchecked(check_context *ctx);

/* Appends the result step. It reports a fault unless the final tree holds each terminal within its
 * limit and has the stated cost. If all is right, `summary` is the step's note. */
void context_append_result(check_context *ctx, external_cost stated, const char *summary);

/* Makes the input's final result step current, if there is one, and returns the cost that it
 * states. */
external_cost context_read_result(check_context *ctx);

/* These format values for messages. format_path uses two buffers in turn, so one message can hold
 * two paths. */
const char *format_path(check_context *ctx, const hcst_path *path);
name_text format_vertex(const check_context *ctx, hcst_vertex v);
hcst_cost_text format_cost(const check_context *ctx, hcst_cost cost);
hcst_cost_text format_stated(external_cost cost);

/* Returns "terminal" or "vertex". */
const char *format_noun(const check_context *ctx, hcst_vertex v);

#endif
