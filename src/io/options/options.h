/* Parses options such as `--step 3` against tables that describe them. The command line and the
 * view's :export share the parser and the tables. */
#ifndef IO_OPTIONS_OPTIONS_H
#define IO_OPTIONS_OPTIONS_H

#include <hcst/base.h>

#define MOST_OPTIONS 40
#define MOST_OPTION_GROUPS 6

/* Describes one option. A group of options is an array that ends with {0}.
 *
 * In `help` and `choices`, a placeholder such as {formats} stands for the names in one of the
 * program's tables. cli/subcommand.c lists the placeholders. */
typedef struct {
    const char *name;
    char letter;       /* the short form, or 0 if there is none */
    const char *value; /* such as "N", or NULL for a flag */
    const char *help;
    const char *choices; /* words to complete the value from, separated by spaces; or NULL */
} option_spec;

/* Every value that one option was given, in order. */
typedef struct {
    const char **items;
    size_t count, capacity;
} option_values;

typedef struct {
    const option_spec *specs[MOST_OPTIONS];
    option_values values[MOST_OPTIONS]; /* a flag that was given has the value "" */
    int count;
    bool wants_help;   /* parsing stopped at -h or --help */
    int first_operand; /* an index into the words */
} given_options;

/* Parses all but the first of `words`, and moves the operands to the end of that array. The values
 * in `given` point into `words`. If there are fewer than MOST_OPTION_GROUPS groups, a NULL ends
 * them. `name` is the subcommand whose --help an error message points to. Only the main thread may
 * call this. Free `given` whatever the status. */
hcst_status options_parse(given_options *given, const option_spec *const groups[MOST_OPTION_GROUPS],
                          const char *name, int count, char **words, hcst_error *error);
void options_free(given_options *given);

/* These look an option up by its long name. option_all returns all its values, option_text returns
 * its last value or NULL, and option_flag returns whether it was given. */
option_values option_all(const given_options *given, const char *name);
const char *option_text(const given_options *given, const char *name);
bool option_flag(const given_options *given, const char *name);

/* These convert an option's last value. If the option was not given, they leave `*number` or
 * `*seconds` unchanged. */
hcst_status option_integer(const given_options *given, const char *name, int64_t least,
                           int64_t most, int64_t *number, hcst_error *error);
hcst_status option_seconds(const given_options *given, const char *name, double *seconds,
                           hcst_error *error);

#endif
