/* Writes the completion scripts for bash and zsh. An option's value is completed from its choices,
 * or as a file name if the option takes a file. */
#include <stdio.h>
#include <string.h>

#include "algorithms/algorithm_table.h"
#include "cli/manual/manual.h"
#include "cli/subcommand.h"
#include "io/examples.h"
#include "io/lines.h"

static bool takes_a_file(const option_spec *spec)
{
    return is_one_of(spec->value, "FILE OUT TRACE");
}

/* Writes the words other than file names that a subcommand's operands may be. */
static void write_operand_words(const subcommand *sub)
{
    for (size_t i = 0; strstr(sub->operands, "FILE") && i < example_count; i++)
        printf("%s ", examples[i].name);
    for (algorithm a = 0; strstr(sub->operands, "A B") && a < algorithm_count(); a++)
        printf("%s ", algorithm_name(a));
}

static void write_bash_case(const subcommand *sub)
{
    const option_spec *spec;
    printf("    %s)\n        options='--help", sub->name);
    for (int i = 0; (spec = subcommand_option(sub, i)); i++)
        printf(" --%s", spec->name);
    printf("'\n        words='");
    write_operand_words(sub);
    puts("'\n        case $previous in");
    for (int i = 0; (spec = subcommand_option(sub, i)); i++) {
        if (!spec->value)
            continue;
        printf("        --%s", spec->name);
        if (spec->letter)
            printf(" | -%c", spec->letter);
        printf(") words='%s' files=%s ;;\n",
               subcommand_expand(spec->choices ? spec->choices : "", false),
               takes_a_file(spec) ? "yes" : "no");
    }
    puts("        esac\n        ;;");
}

void manual_write_bash_completion(void)
{
    printf("# shellcheck shell=bash\n_hopviz() {\n"
           "    local word=$2 previous=$3 subcommand=view options words files=yes subcommands='");
    for (const subcommand *const *sub = subcommands; *sub; sub++)
        printf(" %s", (*sub)->name);
    puts(" '\n    [[ $subcommands == *\" ${COMP_WORDS[1]} \"* ]] && subcommand=${COMP_WORDS[1]}\n"
         "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
         "    case $subcommand in");
    for (const subcommand *const *sub = subcommands; *sub; sub++)
        write_bash_case(*sub);
    puts("    esac\n"
         "    ((COMP_CWORD == 1)) && words+=$subcommands options+=' --version'\n"
         "    [[ $word == -* ]] && words=$options files=no\n"
         "    mapfile -t COMPREPLY < <(\n"
         "        compgen -W \"$words\" -- \"$word\"\n"
         "        [[ $files == yes ]] && compgen -f -- \"$word\"\n"
         "    )\n}\ncomplete -o filenames -F _hopviz hopviz");
}

/* Writes `words` for use inside single quotes, and escapes the characters that have a meaning for
 * zsh's _arguments. */
static void write_zsh_words(const char *words)
{
    for (; *words; words++)
        printf(*words == '\'' ? "'\\%c'" : strchr("[]:\\", *words) ? "\\%c" : "%c", *words);
}

static void write_zsh_option(const option_spec *spec)
{
    const char *const joiner = spec->value ? "=" : "";
    if (spec->letter)
        printf("            {-%c,--%s%s}'[", spec->letter, spec->name, joiner);
    else
        printf("            '--%s%s[", spec->name, joiner);
    write_zsh_words(subcommand_expand(spec->help, true));
    if (!spec->value)
        puts("]' \\");
    else if (spec->choices)
        printf("]:%s:(%s)' \\\n", spec->value, subcommand_expand(spec->choices, false));
    else
        printf("]:%s:%s' \\\n", spec->value, takes_a_file(spec) ? "_files" : " ");
}

void manual_write_zsh_completion(void)
{
    puts("#compdef hopviz\nlocal subcommand=view\nlocal -a subcommands=(");
    for (const subcommand *const *sub = subcommands; *sub; sub++) {
        printf("    '%s:", (*sub)->name);
        write_zsh_words((*sub)->summary);
        puts("'");
    }
    puts(")\nif ((CURRENT == 2)); then\n    _describe subcommand subcommands\n"
         "elif ((${subcommands[(I)${(b)words[2]}:*]})); then\n"
         "    subcommand=$words[2]\n    shift words\n    ((CURRENT--))\nfi\ncase $subcommand in");
    for (const subcommand *const *sub = subcommands; *sub; sub++) {
        printf("    %s)\n        _arguments '--help[say more]' \\\n", (*sub)->name);
        const option_spec *spec;
        for (int i = 0; (spec = subcommand_option(*sub, i)); i++)
            write_zsh_option(spec);
        printf("            '*:operand:{_files; compadd ");
        write_operand_words(*sub);
        puts("}'\n        ;;");
    }
    puts("esac");
}
