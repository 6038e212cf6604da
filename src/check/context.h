/* What every way of judging shares: the trace being written, and the first objection to it. */
#ifndef CHECK_CONTEXT_H
#define CHECK_CONTEXT_H

#include "check/replay.h"
#include "util/text.h"

/* In place of pseudocode a replay lists the rules, one for each fault, and points at the one that
 * is broken. */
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
    const external_step *input; /* the step being judged, or NULL past the last */
    hcst_step defaults;         /* the phase, procedure and rule of the steps to come */
    hcst_step step;             /* the one being made */
    text note, path_text[2];
    int last_path;
    bool *visited; /* all false between calls */
} check_context;

check_context context_new(const external_trace *external, const hcst_instance *instance,
                          bool ascii);
verdict context_finish(check_context *ctx);

/* Whether nothing has been wrong so far. After that, steps are only shown. */
static inline bool context_is_ok(const check_context *ctx)
{
    return ctx->verdict.fault == FAULT_NONE;
}

void context_set_title(check_context *ctx, const char *algorithm, const char *title);

/* Starts a step, for the judge to fill in, object to, and append once its marks are set. */
void context_begin_step(check_context *ctx, hcst_step_kind kind);
void context_append_step(check_context *ctx);

/* Objects to the step being made. Returns false, so that a test can end with it. */
HCST_PRINTF(3) bool context_fault(check_context *ctx, fault f, const char *format, ...);

/* Notes an oddity that breaks no rule. */
HCST_PRINTF(2) void context_warn(check_context *ctx, const char *format, ...);

/* Gives the step the claim's own text, if it has one and no objection has been made. */
void context_copy_text(check_context *ctx);

/* Each of these returns false, with a fault, unless the graph has the edge (either end may be
 * HCST_NONE), or unless the depth is within the vertex's limit. */
bool context_check_edge(check_context *ctx, hcst_vertex u, hcst_vertex v);
bool context_check_depth(check_context *ctx, hcst_vertex v, hcst_hops depth);

/* Makes the heard path the step's, with no arrival. False, with an objection, unless it is a simple
 * path of the graph. */
bool context_read_path(check_context *ctx);

/* Objects that the step's path starts outside the tree. */
bool context_fault_at_start(check_context *ctx);

/* Shows a find or a skip, which changes nothing and so is not judged. */
void context_show_unchecked(check_context *ctx);

/* Appends the result, objecting unless the marks hold each terminal within its limit at the cost
 * stated. `account` opens the note if all is right. */
void context_append_result(check_context *ctx, external_cost stated, const char *summary);

/* Moves on to the trace's closing result, if it has one, and returns the cost that it states. */
external_cost context_read_result(check_context *ctx);

/* For printf's arguments. A path's text outlasts one more call. */
const char *format_path(check_context *ctx, const hcst_path *path);
const char *format_vertex(const check_context *ctx, hcst_vertex v);
hcst_cost_text format_cost(const check_context *ctx, hcst_cost cost);
hcst_cost_text format_stated(external_cost cost);

/* "terminal" or "vertex". */
const char *format_noun(const check_context *ctx, hcst_vertex v);

#endif
