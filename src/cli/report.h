/* Prints notices, errors and lines of output, and chooses the exit status. Control characters are
 * escaped, so users' text cannot affect the terminal. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "util/text.h"

/* Prints "hopviz: " and the message as one line on standard error. */
HCST_PRINTF(1) void notice(const char *format, ...);

/* Prints a notice and exits with status 2. */
HCST_PRINTF(1) _Noreturn void die(const char *format, ...);

/* Prints "hopviz: FILE:LINE: message", where `file` may be NULL. Returns the exit status, which is
 * 1 for HCST_INFEASIBLE and otherwise 2. */
int report_error(const char *file, const hcst_error *error);

/* Returns notices that print as "hopviz: FILE: message". `file` may be NULL. */
hcst_notices notices_about(const char *file);

/* Writes one line to stdout with its control characters escaped, and frees `line`, which is then
 * empty and can be used again. */
void print_line(text *line);

/* Returns whether output should be ASCII because the locale is not UTF-8. */
bool locale_is_ascii(void);

/* Flushes stdout. Returns `status`, or 2 with a message if the output was not written. */
int finish_output(int status);

#endif
