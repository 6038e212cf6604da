/* Holds the table of the options that change an instance, and reads their values. */
#include "io/options/overrides.h"

const option_spec instance_options[] = {
    {"hops", 'H', "N", "hop limit, or none (the file's, else the least)", "none"},
    {"root", 0, "V", "root (the file's, else the lowest terminal)", NULL},
    {"terminals", 0, "LIST", "such as 2,4,10-20 or all; 7:3 limits 7 to 3 hops", "all"},
    {"drop-unreachable", 0, NULL, "leave out the terminals beyond the limit", NULL},
    [FIRST_READING_OPTION] = {"input-format", 0, "F", "read FILE as {input format names}",
                              "{input format names}"},
    {"header", 0, NULL, "a table's first row names its columns", NULL},
    {"no-header", 0, NULL, "a table's first row is data", NULL},
    {"cost", 0, "NAME", "the column or attribute that holds the costs", NULL},
    {0},
};

hcst_status overrides_read(const given_options *given, instance_overrides *overrides,
                           hcst_error *error)
{
    const bool header = option_flag(given, "header"), no_header = option_flag(given, "no-header");
    if (header && no_header)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "--header and --no-header contradict each other; give one");
    *overrides = (instance_overrides){
        .hops = option_text(given, "hops"),
        .root = option_text(given, "root"),
        .terminals = option_text(given, "terminals"),
        .drop_unreachable = option_flag(given, "drop-unreachable"),
        .reading = {.format = option_text(given, "input-format"),
                    .cost = option_text(given, "cost"),
                    .header = header      ? HEADER_PRESENT
                              : no_header ? HEADER_ABSENT
                                          : HEADER_UNSTATED},
    };
    return HCST_OK;
}
