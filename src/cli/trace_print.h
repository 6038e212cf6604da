/* Prints a whole trace as sentences on standard output. io/trace/write_json.h writes it as JSON. */
#ifndef CLI_TRACE_PRINT_H
#define CLI_TRACE_PRINT_H

#include <hcst/trace.h>

void trace_print_sentences(const hcst_trace *trace, bool ascii);

#endif
