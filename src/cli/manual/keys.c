/* Writes the table of keys and commands in docs/keys.md, from the view's table of commands. */
#include <stdio.h>

#include "cli/manual/manual.h"
#include "tui/commands/table.h"

static void write_row(const command *c)
{
    text keys = {0};
    command_add_keys(&keys, c, "` `");
    printf(keys.length > 0 ? "| `%s` | " : "| %s| ", text_string(&keys));
    text_free(&keys);
    printf("`:%s%s", c->name, *c->arguments ? " " : "");
    for (const char *at = c->arguments; *at; at++)
        printf(*at == '|' ? "\\%c" : "%c", *at);
    if (c->alias)
        printf("`, `:%s", c->alias);
    printf("` | %s |\n", c->help);
}

void manual_write_key_table(void)
{
    for (const command *c = commands; c->name; c++) {
        if (c->section)
            printf("### %s\n\n| Keys | Command | Action |\n| --- | --- | --- |\n", c->section);
        write_row(c);
        if (!c[1].name || c[1].section)
            putchar('\n');
    }
    puts(mouse_help);
}
