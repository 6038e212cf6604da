/* The user's breakpoints. They refer to vertices by name, so they still hold after an edit. */
#ifndef TUI_MODEL_BREAKPOINTS_H
#define TUI_MODEL_BREAKPOINTS_H

#include "analysis/blame/blame.h"
#include "util/text.h"

typedef enum {
    BREAK_VERTEX,
    BREAK_EDGE,
    BREAK_REHANG,
    BREAK_TIE,
    BREAK_SWAP,
    BREAK_LOSS
} break_kind;

typedef struct {
    break_kind kind;
    char *ends[2]; /* The names of the vertex or of the edge's ends. Unused ones are "". */
} breakpoint;

/* A struct of zeros is an empty list. */
typedef struct {
    breakpoint *items;
    size_t count, capacity;
    /* The blame of the run on show. No step is a loss while it is NULL. */
    const blame_report *blame;
} breakpoints;

void breakpoints_free(breakpoints *all);

/* Sets the breakpoint and returns it, or clears it and returns NULL if it was set. */
const breakpoint *breakpoints_toggle(breakpoints *all, break_kind kind, const char *a,
                                     const char *b);

bool breakpoints_have(const breakpoints *all, break_kind kind);

/* Returns whether a step hits `b`, which is one of `all`. */
bool breakpoint_hits(const breakpoints *all, const breakpoint *b, const hcst_trace *trace,
                     int32_t index);

/* Returns the first breakpoint that a step hits, or NULL. */
const breakpoint *breakpoints_at(const breakpoints *all, const hcst_trace *trace, int32_t step);

/* Writes a phrase such as "vertex (3)" or "a tie". The instance must have the breakpoint's
 * vertices. */
void breakpoint_describe(text *out, const breakpoint *b, const hcst_instance *instance);

#endif
