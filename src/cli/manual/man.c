/* Writes the man page in roff, from the tables of subcommands, algorithms, file formats and the
 * view's commands. */
#include <stdio.h>

#include "algorithms/algorithm_table.h"
#include "cli/manual/manual.h"
#include "cli/subcommand.h"
#include "io/examples.h"
#include "tui/commands/table.h"

/* Writes text so that roff takes it literally, wherever on a line it stands. */
static void write_words(const char *words)
{
    fputs("\\&", stdout);
    while (*words) {
        const uint32_t code = utf8_next(&words);
        if (code >= 0x80)
            printf("\\[u%04X]", code);
        else if (code == '-' || code == '\\')
            fputs(code == '-' ? "\\-" : "\\e", stdout);
        else
            putchar((int)code);
    }
}

/* Writes `term` in bold with `rest` after it, and `meaning` indented below them. */
static void write_entry(const char *term, const char *rest, const char *meaning)
{
    fputs(".TP\n\\fB", stdout);
    write_words(term);
    fputs(*rest ? "\\fR " : "\\fR", stdout);
    write_words(rest);
    putchar('\n');
    write_words(meaning);
    putchar('\n');
}

static void write_subcommand(const subcommand *sub)
{
    printf(".SS hopviz %s %s\n", sub->name, sub->operands);
    write_words(sub->summary);
    fputs(" For example:\n.IP\n.EX\n", stdout);
    write_words(sub->example);
    fputs("\n.EE\n", stdout);
    text term = {0};
    const option_spec *spec;
    for (int i = 0; (spec = subcommand_option(sub, i)); i++) {
        text_clear(&term);
        if (spec->letter)
            text_addf(&term, "-%c, ", spec->letter);
        text_addf(&term, "--%s", spec->name);
        write_entry(text_string(&term), spec->value ? spec->value : "",
                    subcommand_expand(spec->help, true));
    }
    text_free(&term);
}

static void write_view_command(const command *c)
{
    text term = {0}, rest = {0};
    if (c->section)
        printf(".SS %s\n", c->section);
    text_addf(&term, ":%s", c->name);
    text_addf(&rest, "%s%s", c->arguments, c->keys[0].key ? "   keys: " : "");
    command_add_keys(&rest, c, " ");
    write_entry(text_string(&term), text_string(&rest), c->help);
    text_free(&term);
    text_free(&rest);
}

static void write_opening(void)
{
    puts(".TH HOPVIZ 1 \"\" \"hopviz " HCST_VERSION "\"\n.nh\n.ad l\n"
         ".SH NAME\nhopviz \\- step through hop\\-constrained Steiner tree heuristics\n"
         ".SH SYNOPSIS\n.B hopviz\n[FILE] [options]\n.br\n"
         ".B hopviz\nSUBCOMMAND OPERANDS [options]\n.br\n.B hopviz\n\\-\\-help | \\-\\-version\n"
         ".SH DESCRIPTION\n"
         "An instance is a graph with costs, a root, terminals and a hop limit H.\n"
         "Wanted is the cheapest tree that joins each terminal to the root in at most H edges.\n"
         "hopviz records a heuristic's run, shows it step by step and draws it.\n.PP");
    write_words(
        subcommand_expand("FILE is {input formats}, plain or gzipped; - is standard input.", true));
    puts("\nIt may also be one of the built\\-in examples:");
    for (size_t i = 0; i < example_count; i++) {
        write_words(examples[i].name);
        puts(i + 1 < example_count ? "," : ".");
    }
    puts(".SH ALGORITHMS");
    for (algorithm a = 0; a < algorithm_count(); a++)
        write_entry(algorithm_name(a), "", algorithm_summary(a));
}

void manual_write_man_page(void)
{
    write_opening();
    puts(".SH SUBCOMMANDS\nA default is in parentheses.");
    for (const subcommand *const *sub = subcommands; *sub; sub++)
        write_subcommand(*sub);
    puts(".SH KEYS AND COMMANDS IN THE VIEW");
    for (const command *c = commands; c->name; c++)
        write_view_command(c);
    puts(".PP");
    write_words(mouse_help);
    puts("\n.SH EXIT STATUS");
    write_entry("0", "", "Done.");
    write_entry("1", "", "The answer is no: infeasible, a check failed, or nothing was found.");
    write_entry("2", "", "Bad usage, bad input or an I/O error.");
    puts(".SH ENVIRONMENT");
    write_entry("NO_COLOR", "", "If it is not empty, the view uses no colours.");
    write_entry("COLORFGBG", "", "Says if the background is light (0;15) or dark (15;0).");
    write_entry("ESCDELAY", "", "Milliseconds that Esc waits for the rest of a key; 30 if unset.");
    write_entry("HOPVIZ_GRAPHICS, HOPVIZ_MOTION", "", "The defaults for --graphics and --motion.");
    write_entry("HOPVIZ_REPLY_WAIT", "",
                "Milliseconds after starting for which quitting waits for the terminal's first "
                "reply; 400 if unset, or 1500 over ssh.");
    write_entry("LC_ALL, LC_CTYPE, LANG", "", "Without UTF-8, the view is drawn in ASCII.");
    puts(".SH SEE ALSO\n.BR dot (1),\n.BR cbc (1),\nand the pages in share/doc/hopviz.");
}
