/* Works out the cause of a failed start from the program's file, and puts a crash into words. */
#include "algorithms/program/diagnosis.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/array.h"
#include "util/text.h"

#define NOT_FOUND_STATUS 127 /* what env exits with if it does not find its command */
#define MOST_QUOTED 200

/* The first line of a script, without its line feed. It is empty unless it starts with #!. */
typedef struct {
    char text[128];
} interpreter_line;

static interpreter_line read_interpreter_line(const char *path)
{
    interpreter_line line = {""};
    FILE *const file = fopen(path, "r");
    if (!file)
        return line;
    if (!fgets(line.text, sizeof line.text, file) || strncmp(line.text, "#!", 2) != 0)
        line.text[0] = '\0';
    fclose(file);
    line.text[strcspn(line.text, "\n")] = '\0';
    return line;
}

static hcst_status diagnose_interpreter(const char *path, hcst_error *error)
{
    const interpreter_line line = read_interpreter_line(path);
    if (strchr(line.text, '\r'))
        return hcst_fail(error, HCST_IO_ERROR,
                         "%s has Windows line ends, which spoil its #! line; save it with Unix "
                         "line ends (LF)",
                         path);
    if (*line.text)
        return hcst_fail(error, HCST_IO_ERROR,
                         "%s begins with `%s`, and that interpreter is not installed; install it, "
                         "or correct the line",
                         path, line.text);
    return hcst_fail(error, HCST_IO_ERROR, "%s was built for another system; build it again here",
                     path);
}

hcst_status diagnose_start(const char *path, int cause, hcst_error *error)
{
    struct stat file;
    if (stat(path, &file) != 0)
        return hcst_fail(error, HCST_IO_ERROR,
                         "cannot run %s: %s; give the path of a program, with no arguments", path,
                         strerror(errno));
    if (!S_ISREG(file.st_mode))
        return hcst_fail(error, HCST_IO_ERROR,
                         "cannot run %s: it is not a file; give the path of a program", path);
    if (access(path, X_OK) != 0)
        return hcst_fail(error, HCST_IO_ERROR, "%s is not executable; run: chmod +x %s", path,
                         path);
    if (cause == ENOENT)
        return diagnose_interpreter(path, error);
    if (cause == ENOEXEC)
        return hcst_fail(error, HCST_IO_ERROR,
                         "%s is not a program for this system; compile it, or begin it with a line "
                         "such as #!/usr/bin/env python3",
                         path);
    return hcst_fail(error, HCST_IO_ERROR, "cannot run %s: %s", path, strerror(cause));
}

bool diagnose_is_missing_interpreter(const char *path, int status)
{
    if (!WIFEXITED(status) || WEXITSTATUS(status) != NOT_FOUND_STATUS)
        return false;
    const interpreter_line line = read_interpreter_line(path);
    /* A shell exits with the same status when a command of its script is missing. */
    const size_t length = strlen(line.text);
    return strstr(line.text, "/env ") && strcmp(line.text + length - 2, "sh") != 0;
}

void diagnose_crash(const char *path, int status, const char *errors, hcst_error *error)
{
    text cause = {0};
    if (WIFSIGNALED(status))
        text_addf(&cause, "was ended by signal %d (%s)", WTERMSIG(status),
                  strsignal(WTERMSIG(status)));
    else
        text_addf(&cause, "exited with status %d", WEXITSTATUS(status));
    text_add(&cause, " before its answer was complete");
    const char *end = errors + strlen(errors);
    while (end > errors && strchr(" \t\r\n", end[-1]))
        end--;
    const char *last_line = end;
    while (last_line > errors && last_line[-1] != '\n')
        last_line--;
    if (last_line < end)
        text_addf(&cause, ", saying `%.*s`", (int)MIN(end - last_line, MOST_QUOTED), last_line);
    hcst_fail(error, HCST_IO_ERROR,
              "%s %s; to debug it, give it the line that `hopviz convert FILE -o - --format json` "
              "prints",
              path, text_string(&cause));
    text_free(&cause);
}
