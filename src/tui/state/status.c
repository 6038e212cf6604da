/* Builds the message on the status line. */
#include "tui/state/status.h"

#include <ctype.h>
#include <string.h>

void status_clear(status_line *status)
{
    text_clear(&status->message);
    status->failed = false;
}

text *status_sentence(status_line *status)
{
    text_add(&status->message, status->message.length > 0 ? " " : "");
    return &status->message;
}

void status_info(status_line *status, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_vaddf(status_sentence(status), format, values);
    va_end(values);
}

void status_error(status_line *status, const char *format, ...)
{
    text message = {0}; /* One of the arguments may be the old message. */
    va_list values;
    va_start(values, format);
    text_vaddf(&message, format, values);
    va_end(values);
    text_free(&status->message);
    status->message = message;
    status->failed = true;
}

/* Adds one of the library's messages, with a capital letter and a full stop. */
static void say_clause(void *context, const char *clause)
{
    if (*clause)
        status_info(context, "%c%s%s", toupper((unsigned char)*clause), clause + 1,
                    strchr(".?", clause[strlen(clause) - 1]) ? "" : ".");
}

void status_init(status_line *status)
{
    *status = (status_line){.notices = {say_clause, status}};
}

void status_error_about(status_line *status, const char *file, const hcst_error *error)
{
    if (file && error->line > 0) {
        status_error(status, "%s:%ld: %s", file, error->line, error->message);
    } else if (file) {
        status_error(status, "%s: %s", file, error->message);
    } else {
        status_clear(status);
        say_clause(status, error->message);
        status->failed = true;
    }
}

bool status_check(status_line *status, const char *file, hcst_status result)
{
    if (result != HCST_OK)
        status_error_about(status, file, &status->error);
    return result == HCST_OK;
}
