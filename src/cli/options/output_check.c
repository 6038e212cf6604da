/* Checks an output file early, by opening it as a save would and then abandoning it. */
#include "cli/options/output_check.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/report.h"
#include "util/output.h"

void output_check(const arguments *args, int inputs, const char *path)
{
    if (!path || strcmp(path, "-") == 0)
        return;
    for (int i = 0; i < inputs; i++) {
        const char *const input = args->operands[i];
        if (same_file(strcmp(input, "-") == 0 ? "/dev/stdin" : input, path))
            die("%s: this is %s input; give the output another name", path,
                inputs == 1 ? "the" : "an");
    }
    struct stat found;
    /* Opening and closing a named pipe would give its reader an end of file. */
    if (stat(path, &found) == 0 && S_ISFIFO(found.st_mode))
        return;
    output trial;
    hcst_error error;
    if (output_open(&trial, path, &error) != HCST_OK)
        exit(report_error(path, &error));
    output_abandon(&trial);
}
