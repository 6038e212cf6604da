/* The steps that the user wants to stop at. They go by name, and so outlast edits. */
#ifndef TUI_MODEL_BREAKPOINTS_H
#define TUI_MODEL_BREAKPOINTS_H

#include "util/text.h"

typedef enum { BREAK_VERTEX, BREAK_EDGE, BREAK_REHANG, BREAK_TIE, BREAK_SWAP } break_kind;

typedef struct {
    break_kind kind;
    char *ends[2]; /* a vertex's name, or an edge's two; else NULL */
} breakpoint;

/* All zeros is none. */
typedef struct {
    breakpoint *items;
    size_t count, capacity;
} breakpoints;

void breakpoints_free(breakpoints *all);

/* Sets the breakpoint and returns it, or clears it and returns NULL if it was set. */
const breakpoint *breakpoints_toggle(breakpoints *all, break_kind kind, const char *a,
                                     const char *b);

bool breakpoint_hits(const breakpoint *b, const hcst_trace *trace, int32_t index);

/* The first that a step hits, or NULL. */
const breakpoint *breakpoints_at(const breakpoints *all, const hcst_trace *trace, int32_t step);

/* "vertex 3", "a tie". */
void breakpoint_describe(text *out, const breakpoint *b);

#endif
