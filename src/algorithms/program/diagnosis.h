/* Says why an outside program did not start or why it crashed, and what to do about it. */
#ifndef ALGORITHMS_PROGRAM_DIAGNOSIS_H
#define ALGORITHMS_PROGRAM_DIAGNOSIS_H

#include <hcst/base.h>

/* `cause` is the errno value from starting the file at `path`. Returns the error's status. */
hcst_status diagnose_start(const char *path, int cause, hcst_error *error);

/* Tests whether a wait status means that `env`, on the program's #! line, found no interpreter. */
bool diagnose_is_missing_interpreter(const char *path, int status);

/* `status` is as waitpid gives it, and `errors` is what the program wrote to standard error. */
void diagnose_crash(const char *path, int status, const char *errors, hcst_error *error);

#endif
