/* Prints the pages of --help from the tables of subcommands, algorithms and file formats. */
#include "cli/help.h"

#include <stdio.h>
#include <string.h>

#include "algorithms/algorithm_table.h"
#include "util/text.h"

#define PAGE_WIDTH 80
#define HELP_COLUMN 28

/* Prints help text from column `indent`, where the cursor must be. It fills in the placeholders,
 * and breaks the lines at spaces so that a list can grow with its table. */
static void print_wrapped(const char *pattern, int indent)
{
    const char *rest = subcommand_expand(pattern, true);
    while ((int)strlen(rest) > PAGE_WIDTH - indent) {
        int length = PAGE_WIDTH - indent;
        while (length > 0 && rest[length] != ' ')
            length--;
        length = length > 0 ? length : (int)strcspn(rest, " ");
        printf("%.*s\n%*s", length, rest, indent, "");
        rest += length + (rest[length] == ' ');
    }
    puts(rest);
}

void help_program(void)
{
    puts("usage: hopviz [FILE] [options]\n"
         "       hopviz SUBCOMMAND ... [options]");
    print_wrapped("Steps through heuristics for the hop-constrained Steiner tree problem. FILE is "
                  "{input formats}, or an example that `hopviz` alone offers.",
                  0);
    puts("\nSubcommands, each with its own --help:");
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
    printf("usage: hopviz %s %s%s[options]\n%s\n\n", command->name, command->operands,
           *command->operands ? " " : "", command->summary);
    for (int i = 0; i < args->given.count; i++) {
        const option_spec *const spec = args->given.specs[i];
        text form = {0};
        text_addf(&form, spec->letter ? "-%c, " : "%3c ", spec->letter ? spec->letter : ' ');
        text_addf(&form, "--%s %s", spec->name, spec->value ? spec->value : "");
        printf("  %-*s", HELP_COLUMN - 2, text_string(&form));
        print_wrapped(spec->help, HELP_COLUMN);
        text_free(&form);
    }
    printf("\nexample: %s\n", command->example);
}
