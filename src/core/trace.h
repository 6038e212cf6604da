/* Writing a trace: set the marks that have changed, then append the step that changed them. */
#ifndef CORE_TRACE_H
#define CORE_TRACE_H

#include <hcst/trace.h>

#define UNMARKED ((hcst_mark){HCST_NONE, HCST_NONE, HCST_NONE, HCST_NONE})

/* A trace with no steps, or NULL if memory runs out. */
hcst_trace *trace_new(const hcst_instance *instance, const char *algorithm, const char *title);

/* Gives the trace other names, which it copies. */
void trace_rename(hcst_trace *trace, const char *algorithm, const char *title);

/* The marks as last set. */
const hcst_mark *trace_marks(const hcst_trace *trace);

/* Sets one vertex's mark for the next step. A parent must be a neighbour. */
void trace_mark(hcst_trace *trace, hcst_vertex v, hcst_mark mark);

/* Appends a copy of `step`, its paths and its note, and fills in its changes and cost. */
void trace_append(hcst_trace *trace, const hcst_step *step);

/* Takes back the last step, so that a longer run can go on from there. Its changes go to the next.
 */
void trace_reopen(hcst_trace *trace);

/* Whether memory ran out in any call above. The trace is then good only to be freed. */
bool trace_failed(const hcst_trace *trace);

#endif
