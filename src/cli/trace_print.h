/* A whole trace on standard output. */
#ifndef CLI_TRACE_PRINT_H
#define CLI_TRACE_PRINT_H

#include <hcst/trace.h>

void trace_print_sentences(const hcst_trace *trace, bool ascii);

#endif
