/* Parses options with getopt_long, and converts their values. */
#include "io/options/options.h"

#include <assert.h>
#include <getopt.h>
#include <inttypes.h>
#include <string.h>

#include "io/lines.h"
#include "io/typed_values.h"
#include "util/alloc.h"

#define FIRST_LONG_CODE 256 /* getopt codes from here up cannot clash with a letter */
#define FIRST_RELEASE_OPTIONS                                                                      \
    "algorithm ascii bare candidates csv dpi drop-unreachable effort engine format help hops "     \
    "jobs json layout output plot quiz reading replay root runs save script seed show step "       \
    "storyboard terminals theme time-limit vectors versus vertices worst"

/* Returns the code by which getopt_long reports the option at `index`. */
static int code_of(const given_options *given, int index)
{
    return given->specs[index]->letter ? given->specs[index]->letter : FIRST_LONG_CODE + index;
}

static int index_of(const given_options *given, int code)
{
    for (int i = 0; i < given->count; i++)
        if (code_of(given, i) == code)
            return i;
    return -1;
}

/* Lists the options in the two forms that getopt_long takes. */
static void list_for_getopt(const given_options *given, struct option *longs, char *letters)
{
    for (int i = 0; i < given->count; i++) {
        const option_spec *const spec = given->specs[i];
        longs[i] = (struct option){spec->name, spec->value ? required_argument : no_argument, NULL,
                                   code_of(given, i)};
        if (spec->letter)
            *letters++ = spec->letter;
        if (spec->letter && spec->value)
            *letters++ = ':';
    }
    longs[given->count] = (struct option){"help", no_argument, NULL, 'h'};
}

/* If a word such as --ba or --he abbreviates exactly one of FIRST_RELEASE_OPTIONS, returns that
 * option. Otherwise returns NULL. */
static const struct option *first_release_option(const struct option *longs, const char *word)
{
    if (strncmp(word, "--", 2) != 0)
        return NULL;
    const struct option *found = NULL;
    int count = 0;
    for (; longs->name; longs++) {
        if (strncmp(longs->name, word + 2, strcspn(word + 2, "=")) == 0 &&
            is_one_of(longs->name, FIRST_RELEASE_OPTIONS)) {
            found = longs;
            count++;
        }
    }
    return count == 1 ? found : NULL;
}

/* Works like getopt_long, which accepts an abbreviation only if it fits just one option. Here an
 * abbreviation that fits several means the option from the first release, so adding an option never
 * breaks a script. */
static int next_option(int argc, char **argv, const char *letters, const struct option *longs)
{
    const int code = getopt_long(argc, argv, letters, longs, NULL);
    const struct option *const meant =
        code == '?' && !optopt ? first_release_option(longs, argv[optind - 1]) : NULL;
    if (!meant)
        return code;
    char *const equals = strchr(argv[optind - 1], '=');
    optopt = meant->val;
    if (!meant->has_arg)
        return equals ? '?' : meant->val;
    if (!equals && optind == argc)
        return ':';
    optarg = equals ? equals + 1 : argv[optind++];
    return meant->val;
}

static hcst_status refuse(const given_options *given, const char *name, int code, const char *word,
                          hcst_error *error)
{
    const int known = index_of(given, optopt);
    if (known >= 0)
        return hcst_fail(error, HCST_BAD_INPUT,
                         code == ':' ? "--%s needs a value" : "--%s takes no value",
                         given->specs[known]->name);
    if (optopt)
        return hcst_fail(error, HCST_BAD_INPUT, "no option -%c; see hopviz %s --help", optopt,
                         name);
    char typed[40] = "";
    word += strspn(word, "-");
    strncat(typed, word, MIN(strcspn(word, "="), sizeof typed - 1));
    suggestion guess = {.typed = typed};
    suggestion_consider(&guess, "help");
    for (int i = 0; i < given->count; i++)
        suggestion_consider(&guess, given->specs[i]->name);
    if (guess.nearest)
        return hcst_fail(error, HCST_BAD_INPUT, "no option --%s; did you mean --%s?", typed,
                         guess.nearest);
    return hcst_fail(error, HCST_BAD_INPUT, "no option --%s; see hopviz %s --help", typed, name);
}

hcst_status options_parse(given_options *given, const option_spec *const groups[MOST_OPTION_GROUPS],
                          const char *name, int count, char **words, hcst_error *error)
{
    *given = (given_options){0};
    for (size_t g = 0; g < MOST_OPTION_GROUPS && groups[g]; g++) {
        for (const option_spec *spec = groups[g]; spec->name; spec++) {
            assert(given->count < MOST_OPTIONS);
            given->specs[given->count++] = spec;
        }
    }
    struct option longs[MOST_OPTIONS + 2] = {{0}};
    char letters[2 * MOST_OPTIONS + 3] = ":h";
    list_for_getopt(given, longs, letters + strlen(letters));
    optind = 0; /* getopt_long then forgets any earlier list of words */
    for (int code; (code = next_option(count, words, letters, longs)) != -1;) {
        given->wants_help = code == 'h';
        if (given->wants_help)
            break;
        const int index = index_of(given, code);
        if (index < 0)
            return refuse(given, name, code, words[optind - 1], error);
        option_values *const values = &given->values[index];
        RESERVE(values->items, values->capacity, values->count + 1);
        values->items[values->count++] = given->specs[index]->value ? optarg : "";
    }
    given->first_operand = optind;
    return HCST_OK;
}

void options_free(given_options *given)
{
    for (int i = 0; i < given->count; i++)
        free(given->values[i].items);
}

option_values option_all(const given_options *given, const char *name)
{
    for (int i = 0; i < given->count; i++)
        if (strcmp(given->specs[i]->name, name) == 0)
            return given->values[i];
    return (option_values){0};
}

const char *option_text(const given_options *given, const char *name)
{
    const option_values values = option_all(given, name);
    return values.count > 0 ? values.items[values.count - 1] : NULL;
}

bool option_flag(const given_options *given, const char *name)
{
    return option_text(given, name) != NULL;
}

hcst_status option_integer(const given_options *given, const char *name, int64_t least,
                           int64_t most, int64_t *number, hcst_error *error)
{
    const char *const value = option_text(given, name);
    if (!value || parse_integer(value, least, most, number))
        return HCST_OK;
    return hcst_fail(error, HCST_BAD_INPUT,
                     "--%s %s: give a whole number from %" PRId64 " to %" PRId64, name, value,
                     least, most);
}

hcst_status option_seconds(const given_options *given, const char *name, double *seconds,
                           hcst_error *error)
{
    const char *const value = option_text(given, name);
    if (!value)
        return HCST_OK;
    char *end;
    *seconds = strtod(value, &end);
    if (*end || !(*seconds > 0 && *seconds < 1e9))
        return hcst_fail(error, HCST_BAD_INPUT, "--%s %s: give a number of seconds above 0", name,
                         value);
    return HCST_OK;
}
