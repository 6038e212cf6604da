/* A subcommand is one file and one row here. Its options feed the parser, --help, the manual and
 * the completions. */
#ifndef CLI_SUBCOMMAND_H
#define CLI_SUBCOMMAND_H

#include <stdbool.h>
#include <stddef.h>

enum { EXIT_DONE, EXIT_NO, EXIT_TROUBLE };

/* Describes one option. A group of options is an array that ends with {0}.
 *
 * In `help` and `choices`, a placeholder such as {formats} stands for the names in one of the
 * program's tables. subcommand.c lists the placeholders. */
typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* such as "N", or NULL for a flag */
    const char *help;
    const char *choices; /* words to complete the value from, separated by spaces; or NULL */
} option_spec;

typedef struct arguments arguments;

typedef struct {
    const char *name;
    const char *operands; /* such as "FILE A B" */
    int least, most;      /* operands */
    const char *summary;
    const char *example;
    const option_spec *groups[6];
    int (*run)(const arguments *args); /* returns the exit status */
} subcommand;

/* Row X(name) refers to `name_subcommand`, which cmd_name.c defines. The first needs no name. */
#define SUBCOMMANDS(X)                                                                             \
    X(view)                                                                                        \
    X(solve)                                                                                       \
    X(trace)                                                                                       \
    X(render)                                                                                      \
    X(convert)                                                                                     \
    X(compare)                                                                                     \
    X(hunt)                                                                                        \
    X(shrink)                                                                                      \
    X(check)

#define DECLARE_SUBCOMMAND(name) extern const subcommand name##_subcommand;
SUBCOMMANDS(DECLARE_SUBCOMMAND)

/* Ends with NULL. */
extern const subcommand *const subcommands[];

/* Its options in a row, across the groups; NULL past the last. */
const option_spec *subcommand_option(const subcommand *command, int index);

/* Returns `pattern` with its placeholders filled in: as "a, b or c" if `as_prose` is set, and
 * otherwise as "a b c". The result lasts until the next call. */
const char *subcommand_expand(const char *pattern, bool as_prose);

#endif
