/* The program starts here. It answers --help and --version, or finds the subcommand and runs it. */
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cli/help.h"
#include "cli/report.h"
#include "io/examples.h"
#include "io/typed_values.h"

static const subcommand *find_subcommand(const char *name)
{
    for (const subcommand *const *command = subcommands; *command; command++)
        if (strcmp((*command)->name, name) == 0)
            return *command;
    return NULL;
}

/* Ends the program with a suggestion if `word` names no file and is close to the name of a
 * subcommand or an example. Such a word is more likely a typing mistake than a path. */
static void refuse_misspelling(const char *word)
{
    if (*word == '-' || strpbrk(word, "./") || access(word, F_OK) == 0)
        return;
    suggestion guess = {.typed = word};
    for (size_t i = 0; i < example_count; i++)
        suggestion_consider(&guess, examples[i].name);
    if (guess.nearest && strcmp(guess.nearest, word) == 0)
        return;
    for (const subcommand *const *command = subcommands; *command; command++)
        suggestion_consider(&guess, (*command)->name);
    if (guess.nearest)
        die("no subcommand or file \"%s\"; did you mean %s?", word, guess.nearest);
}

int main(int argc, char **argv)
{
    /* Only the character set follows the locale, so numbers read and print alike everywhere. */
    setlocale(LC_CTYPE, "");
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    const char *const first = argc > 1 ? argv[1] : "";
    if (strcmp(first, "--help") == 0 || strcmp(first, "-h") == 0 ||
        (argc == 2 && strcmp(first, "help") == 0)) {
        help_program();
        return finish_output(EXIT_DONE);
    }
    if (strcmp(first, "--version") == 0) {
        puts("hopviz " HCST_VERSION);
        return finish_output(EXIT_DONE);
    }
    const subcommand *const named = find_subcommand(first);
    if (!named)
        refuse_misspelling(first);
    const int skipped = named != NULL;
    arguments args;
    arguments_parse(&args, named ? named : subcommands[0], argc - skipped, argv + skipped);
    const int status = args.command->run(&args);
    arguments_free(&args);
    return finish_output(status);
}
