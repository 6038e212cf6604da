/* Prints notices, errors and lines of output, with control characters escaped. */
#include "cli/report.h"

#include <errno.h>
#include <langinfo.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/progress.h"
#include "cli/subcommand.h"

/* Writes `line` with its control characters escaped, and frees it. */
static void write_visibly(FILE *stream, text *line)
{
    text visible = {0};
    text_add_visible(&visible, text_string(line));
    fprintf(stream, "%s\n", text_string(&visible));
    text_free(&visible);
    text_free(line);
}

static void vnotice(const char *format, va_list values)
{
    text line = {0};
    text_add(&line, "hopviz: ");
    text_vaddf(&line, format, values);
    progress_clear();
    write_visibly(stderr, &line);
}

void notice(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vnotice(format, values);
    va_end(values);
}

_Noreturn void die(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vnotice(format, values);
    va_end(values);
    exit(EXIT_TROUBLE);
}

static void say_about(void *file, const char *message)
{
    if (file)
        notice("%s: %s", (const char *)file, message);
    else
        notice("%s", message);
}

hcst_notices notices_about(const char *file)
{
    return (hcst_notices){say_about, (void *)file};
}

int report_error(const char *file, const hcst_error *error)
{
    if (file && error->line > 0)
        notice("%s:%ld: %s", file, error->line, error->message);
    else
        say_about((void *)file, error->message);
    return error->status == HCST_INFEASIBLE ? EXIT_NO : EXIT_TROUBLE;
}

void print_line(text *line)
{
    write_visibly(stdout, line);
}

bool locale_is_ascii(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
}

int finish_output(int status)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    if (status == EXIT_TROUBLE) /* An error has been reported already. */
        return status;
    if (errno == EPIPE) /* The reader has all that it wants, as with `| head`. */
        return status;
    notice("cannot write the output: %s", strerror(errno));
    return EXIT_TROUBLE;
}
