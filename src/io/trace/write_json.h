/* Writes a trace as JSON Lines, and the members that the JSON of solve and check shares with it.
 * docs/traces.md describes the format. Jansson quotes the strings, but the objects are put together
 * here, because Jansson would pass each cost through a double and lose digits. */
#ifndef IO_TRACE_WRITE_JSON_H
#define IO_TRACE_WRITE_JSON_H

#include <stdio.h>

#include "io/trace/external_trace.h"
#include "util/text.h"

/* Writes the header and then one line for each step. The header lists the terminals only if
 * `with_terminals` is set. `narrate` appends the sentence that describes a state's current step. */
void json_write_trace(FILE *stream, const hcst_trace *trace, hcst_reading reading,
                      bool with_terminals,
                      void (*narrate)(text *sentence, const hcst_state *state));

/* The functions below append members to an unclosed object that already has a member, so each
 * starts with a comma. */

/* Appends ,"root":"r","hops":5 and writes null for no hop limit. */
void json_add_problem(text *line, const hcst_instance *instance);

/* Appends ,"terminals":["2","7"] and then ,"limits":{"7":3} if any terminal has a limit of its
 * own. */
void json_add_terminals(text *line, const hcst_instance *instance);

/* Appends ,"key":["r","1","2"]. */
void json_add_path(text *line, const char *key, const hcst_graph *graph, const hcst_path *path);

#endif
