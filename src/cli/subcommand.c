#include "cli/subcommand.h"

#include "core/array.h"

#define LIST_SUBCOMMAND(name) &name##_subcommand,
const subcommand *const subcommands[] = {SUBCOMMANDS(LIST_SUBCOMMAND) NULL};

const option_spec *subcommand_option(const subcommand *command, int index)
{
    for (size_t g = 0; g < COUNT_OF(command->groups) && command->groups[g]; g++)
        for (const option_spec *spec = command->groups[g]; spec->name; spec++)
            if (index-- == 0)
                return spec;
    return NULL;
}
