/* Parses a subcommand's command line with getopt_long, and converts the values of its options. */
#include "cli/options/arguments.h"

#include <assert.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/help.h"
#include "cli/report.h"
#include "io/lines.h"
#include "io/values.h"
#include "util/alloc.h"

#define FIRST_LONG_CODE 256 /* getopt codes from here up cannot clash with a letter */
#define FIRST_RELEASE_OPTIONS                                                                      \
    "algorithm ascii bare candidates csv dpi drop-unreachable effort engine format help hops "     \
    "jobs json layout output plot quiz reading replay root runs save script seed show step "       \
    "storyboard terminals theme time-limit vectors versus vertices worst"

/* Returns the code by which getopt_long reports the option at `index`. */
static int code_of(const arguments *args, int index)
{
    return args->options[index]->letter ? args->options[index]->letter : FIRST_LONG_CODE + index;
}

static int index_of(const arguments *args, int code)
{
    for (int i = 0; i < args->option_count; i++)
        if (code_of(args, i) == code)
            return i;
    return -1;
}

/* Lists the subcommand's options in `args`, and in the two forms that getopt_long takes. */
static void list_options(arguments *args, struct option *longs, char *letters)
{
    const option_spec *spec;
    for (int i = 0; (spec = subcommand_option(args->command, i)); i++) {
        assert(i < MOST_OPTIONS);
        args->options[args->option_count++] = spec;
        longs[i] = (struct option){spec->name, spec->value ? required_argument : no_argument, NULL,
                                   code_of(args, i)};
        if (spec->letter)
            *letters++ = spec->letter;
        if (spec->letter && spec->value)
            *letters++ = ':';
    }
    longs[args->option_count] = (struct option){"help", no_argument, NULL, 'h'};
}

/* Returns the one option of version 1 that a word such as --ba or --he is short for, or NULL. */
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

/* Works as getopt_long, which takes an option that is cut short only if no other starts alike. So
 * that a newer option does not take such a short form away, the older one wins. */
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

static _Noreturn void refuse_option(const arguments *args, int code, const char *word)
{
    const int known = index_of(args, optopt);
    if (known >= 0)
        die(code == ':' ? "--%s needs a value" : "--%s takes no value", args->options[known]->name);
    if (optopt)
        die("no option -%c; see hopviz %s --help", optopt, args->command->name);
    char typed[40] = "";
    word += strspn(word, "-");
    strncat(typed, word, MIN(strcspn(word, "="), sizeof typed - 1));
    suggestion guess = {.typed = typed};
    suggestion_consider(&guess, "help");
    for (int i = 0; i < args->option_count; i++)
        suggestion_consider(&guess, args->options[i]->name);
    if (guess.nearest)
        die("no option --%s; did you mean --%s?", typed, guess.nearest);
    die("no option --%s; see hopviz %s --help", typed, args->command->name);
}

void arguments_parse(arguments *args, const subcommand *command, int argc, char **argv)
{
    *args = (arguments){.command = command};
    struct option longs[MOST_OPTIONS + 2] = {{0}};
    char letters[2 * MOST_OPTIONS + 3] = ":h";
    list_options(args, longs, letters + strlen(letters));
    for (int code; (code = next_option(argc, argv, letters, longs)) != -1;) {
        if (code == 'h') {
            help_subcommand(args);
            exit(finish_output(EXIT_DONE));
        }
        const int index = index_of(args, code);
        if (index < 0)
            refuse_option(args, code, argv[optind - 1]);
        argument_list *const values = &args->values[index];
        if (values->count == 1 && strcmp(args->options[index]->name, "terminals") == 0)
            notice("--terminals is given more than once, and only the last counts; join the lists "
                   "with commas");
        RESERVE(values->items, values->capacity, values->count + 1);
        values->items[values->count++] = args->options[index]->value ? optarg : "";
    }
    args->operands = argv + optind;
    args->operand_count = argc - optind;
    int words = *command->operands != '\0';
    for (const char *at = command->operands; *at; at++)
        words += *at == ' ';
    if (args->operand_count < words - (strchr(command->operands, '[') != NULL))
        die("%s needs %s; for example: %s", command->name, command->operands, command->example);
    if (args->operand_count > words && !strstr(command->operands, "..."))
        die("\"%s\" is one argument too many; %s takes %s", args->operands[words], command->name,
            words > 0 ? command->operands : "only options");
}

void arguments_free(arguments *args)
{
    for (int i = 0; i < args->option_count; i++)
        free(args->values[i].items);
}

argument_list argument_all(const arguments *args, const char *name)
{
    for (int i = 0; i < args->option_count; i++)
        if (strcmp(args->options[i]->name, name) == 0)
            return args->values[i];
    return (argument_list){0};
}

const char *argument_text(const arguments *args, const char *name)
{
    const argument_list values = argument_all(args, name);
    return values.count > 0 ? values.items[values.count - 1] : NULL;
}

const char *argument_required(const arguments *args, const char *name)
{
    const char *const value = argument_text(args, name);
    if (!value)
        die("%s needs --%s; for example: %s", args->command->name, name, args->command->example);
    return value;
}

bool argument_flag(const arguments *args, const char *name)
{
    return argument_text(args, name) != NULL;
}

int64_t argument_integer(const arguments *args, const char *name, int64_t least, int64_t most,
                         int64_t otherwise)
{
    const char *const value = argument_text(args, name);
    if (value && !parse_integer(value, least, most, &otherwise))
        die("--%s %s: give a whole number from %" PRId64 " to %" PRId64, name, value, least, most);
    return otherwise;
}

double argument_seconds(const arguments *args, const char *name)
{
    const char *const value = argument_text(args, name);
    if (!value)
        return 0;
    char *end;
    const double seconds = strtod(value, &end);
    if (*end || !(seconds > 0 && seconds < 1e9))
        die("--%s %s: give a number of seconds above 0", name, value);
    return seconds;
}
