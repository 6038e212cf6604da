/* Declares the table of subcommands. A subcommand is one file in commands/ and one row here. The
 * parser, --help, the man page and the completions are all made from its options. */
#ifndef CLI_SUBCOMMAND_H
#define CLI_SUBCOMMAND_H

#include "io/options/options.h"

enum { EXIT_DONE, EXIT_NO, EXIT_TROUBLE };

typedef struct arguments arguments;

typedef struct {
    const char *name;
    const char
        /* Such as "FILE A B", "[FILE]" or "FILE...". The parser works out from this text how many
         * operands to accept. */
        *operands;
    const char *summary;
    const char *example;
    const option_spec *groups[MOST_OPTION_GROUPS];
    int (*run)(const arguments *args); /* returns the exit status */
} subcommand;

/* Row X(name) stands for `name_subcommand`, which commands/name.c defines. The first row runs when
 * the command line names no subcommand. */
#define SUBCOMMANDS(X)                                                                             \
    X(view)                                                                                        \
    X(solve)                                                                                       \
    X(trace)                                                                                       \
    X(render)                                                                                      \
    X(exercise)                                                                                    \
    X(blame)                                                                                       \
    X(convert)                                                                                     \
    X(compare)                                                                                     \
    X(hunt)                                                                                        \
    X(shrink)                                                                                      \
    X(check)                                                                                       \
    X(grade)

#define DECLARE_SUBCOMMAND(name) extern const subcommand name##_subcommand;
SUBCOMMANDS(DECLARE_SUBCOMMAND)

/* The array ends with NULL. */
extern const subcommand *const subcommands[];

/* Returns the option at `index`, counting through all the groups, or NULL past the last. */
const option_spec *subcommand_option(const subcommand *command, int index);

/* Returns `pattern` with each placeholder, such as {formats}, replaced by its list of names. A list
 * reads "a, b or c" if `as_prose` is set, and otherwise "a b c". The result lasts until the next
 * call. */
const char *subcommand_expand(const char *pattern, bool as_prose);

#endif
