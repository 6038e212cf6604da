/* Writes a trace. A mark (hcst_mark) is the state of one vertex. For each step, set the marks that
 * have changed and then append the step. */
#ifndef CORE_TRACE_H
#define CORE_TRACE_H

#include <hcst/solution.h>
#include <hcst/trace.h>

#define UNMARKED ((hcst_mark){HCST_NONE, HCST_NONE, HCST_NONE, HCST_NONE})

/* Returns a trace with no steps, or NULL if memory runs out. It copies the two names. */
hcst_trace *trace_new(const hcst_instance *instance, const char *algorithm, const char *title);

/* Gives the trace other names, which it copies. */
void trace_rename(hcst_trace *trace, const char *algorithm, const char *title);

/* Returns the marks as they were last set, one for each vertex. */
const hcst_mark *trace_marks(const hcst_trace *trace);

/* Makes `tree` the tree that the trace's latest marks describe. Returns false if memory runs
 * out. */
bool trace_tree(const hcst_trace *trace, hcst_solution *tree);

/* Sets one vertex's mark for the next step. A parent must be a neighbour. */
void trace_mark(hcst_trace *trace, hcst_vertex v, hcst_mark mark);

/* Appends a copy of `step`, its paths and its note, and fills in its changes and cost. */
void trace_append(hcst_trace *trace, const hcst_step *step);

/* Removes the last step, so that a longer run can go on from there. The changes that the step made
 * are kept, and become part of the next step. */
void trace_reopen(hcst_trace *trace);

/* Tells whether memory ran out in any call above. If so, the trace can only be freed. */
bool trace_failed(const hcst_trace *trace);

#endif
