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
    const external_step *heard; /* the step being judged, or NULL past the last */
    hcst_step setting;          /* the phase, procedure and rule of the steps to come */
    hcst_step step;             /* the one being made */
    text note, spelt[2];
    int spellings;
    bool *visited; /* all false between calls */
} hearing;

hearing hearing_open(const external_trace *c, const hcst_instance *instance, bool ascii);
verdict hearing_close(hearing *h);

/* Whether nothing has been wrong so far. After that, steps are only shown. */
static inline bool hearing_is_clean(const hearing *h)
{
    return h->verdict.fault == FAULT_NONE;
}

void hearing_name(hearing *h, const char *algorithm, const char *title);

/* Starts a step, for the judge to fill in, object to, and append once its marks are set. */
void hearing_begin(hearing *h, hcst_step_kind kind);
void hearing_append(hearing *h);

/* Objects to the step being made. Returns false, so that a test can end with it. */
HCST_PRINTF(3) bool hearing_object(hearing *h, fault f, const char *format, ...);

/* Notes an oddity that breaks no rule. */
HCST_PRINTF(2) void hearing_remark(hearing *h, const char *format, ...);

/* Gives the step the claim's own text, if it has one and no objection has been made. */
void hearing_quote(hearing *h);

/* Makes the heard path the step's, with no arrival. False, with an objection, unless it is a simple
 * path of the graph. */
bool hearing_take_path(hearing *h);

/* Objects that the step's path starts outside the tree. */
bool hearing_object_to_start(hearing *h);

/* Shows a find or a skip, which changes nothing and so is not judged. */
void hearing_show_aside(hearing *h);

/* Appends the result, objecting unless the marks hold each terminal within its limit at the cost
 * stated. `account` opens the note if all is right. */
void hearing_conclude(hearing *h, external_cost stated, const char *account);

/* Moves on to the trace's closing result, if it has one, and returns the cost that it states. */
external_cost hearing_hear_result(hearing *h);

/* For printf's arguments. A path's text outlasts one more call. */
const char *spell_path(hearing *h, const hcst_path *path);
const char *spell_vertex(const hearing *h, hcst_vertex v);
hcst_cost_text spell_cost(const hearing *h, hcst_cost cost);
hcst_cost_text spell_claimed(external_cost cost);

/* "terminal" or "vertex". */
const char *noun_for(const hearing *h, hcst_vertex v);

#endif
