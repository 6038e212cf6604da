/* Formats errors and notices for the library's caller. */
#include <hcst/base.h>

#include <stdarg.h>
#include <stdio.h>

hcst_status hcst_fail(hcst_error *error, hcst_status status, const char *format, ...)
{
    if (!error)
        return status;
    hcst_error made = {.status = status}; /* an argument may be the old message */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.message, sizeof made.message, format, arguments);
    va_end(arguments);
    *error = made;
    return status;
}

hcst_status hcst_fail_memory(hcst_error *error)
{
    return hcst_fail(error, HCST_NO_MEMORY, "out of memory; try a smaller graph");
}

void hcst_notify(const hcst_notices *notices, const char *format, ...)
{
    if (!notices || !notices->say)
        return;
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    notices->say(notices->context, message);
}
