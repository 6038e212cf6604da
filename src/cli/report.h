/* What the program says on the side, and how it ends. All of it is safe on a terminal. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "util/text.h"

/* "hopviz: " and one line, on stderr. */
HCST_PRINTF(1) void notice(const char *format, ...);

/* The same, and then exits with status 2. */
HCST_PRINTF(1) _Noreturn void die(const char *format, ...);

/* Prints "hopviz: FILE:LINE: message". Returns 1 for HCST_INFEASIBLE, else 2. `file` may be NULL.
 */
int report_error(const char *file, const hcst_error *error);

/* Notices that print as "hopviz: FILE: message". `file` may be NULL. */
hcst_notices notices_about(const char *file);

/* Writes one line to stdout with its control characters escaped, and empties `line`. */
void print_line(text *line);

/* Whether to keep to ASCII, as the locale has no UTF-8. */
bool locale_is_ascii(void);

/* Flushes stdout. Returns `status`, or 2 with a message if the output was not written. */
int finish_output(int status);

#endif
