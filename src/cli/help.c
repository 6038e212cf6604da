#include "cli/help.h"

#include <stdio.h>

#include "algorithms/algorithm.h"
#include "util/text.h"

void help_program(void)
{
    puts("usage: hopviz [FILE] [options]\n"
         "       hopviz SUBCOMMAND ... [options]\n"
         "Steps through heuristics for the hop-constrained Steiner tree problem. FILE is\n"
         "DOT, STP, OR-Library, an edge list, or an example that `hopviz` alone offers.\n\n"
         "Subcommands, each with its own --help:");
    for (const subcommand *const *command = subcommands; *command; command++)
        printf("  %-9s%-12s%s\n", (*command)->name, (*command)->operands, (*command)->summary);
    puts("\nAlgorithms, for -a:");
    for (algorithm a = 0; a < algorithm_count(); a++)
        printf("  %-9s%s\n", algorithm_name(a), algorithm_summary(a));
    puts("\nexample: hopviz figure3");
}

void help_subcommand(const arguments *args)
{
    const subcommand *const command = args->command;
    printf("usage: hopviz %s %s [options]\n%s\n\n", command->name, command->operands,
           command->summary);
    for (int i = 0; i < args->option_count; i++) {
        const option_spec *const spec = args->options[i];
        text form = {0};
        text_addf(&form, spec->letter ? "-%c, " : "%3c ", spec->letter ? spec->letter : ' ');
        text_addf(&form, "--%s %s", spec->name, spec->value ? spec->value : "");
        printf("  %-26s%s\n", text_string(&form), spec->help);
        text_free(&form);
    }
    printf("\nexample: %s\n", command->example);
}
