/* Parses a subcommand's command line, checks its operands, and turns each error into an exit. */
#include "cli/options/arguments.h"

#include <stdlib.h>
#include <string.h>

#include "cli/help.h"
#include "cli/report.h"

void arguments_check(hcst_status status, const hcst_error *error)
{
    if (status != HCST_OK)
        die("%s", error->message);
}

void arguments_parse(arguments *args, const subcommand *command, int argc, char **argv)
{
    *args = (arguments){.command = command};
    hcst_error error;
    arguments_check(options_parse(&args->given, command->groups, command->name, argc, argv, &error),
                    &error);
    if (args->given.wants_help) {
        help_subcommand(args);
        exit(finish_output(EXIT_DONE));
    }
    if (option_all(&args->given, "terminals").count > 1)
        notice("--terminals is given more than once, and only the last counts; join the lists "
               "with commas");
    args->operands = argv + args->given.first_operand;
    args->operand_count = argc - args->given.first_operand;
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
    options_free(&args->given);
}

const char *argument_text(const arguments *args, const char *name)
{
    return option_text(&args->given, name);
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
    return option_flag(&args->given, name);
}

int64_t argument_integer(const arguments *args, const char *name, int64_t least, int64_t most,
                         int64_t otherwise)
{
    hcst_error error;
    arguments_check(option_integer(&args->given, name, least, most, &otherwise, &error), &error);
    return otherwise;
}
