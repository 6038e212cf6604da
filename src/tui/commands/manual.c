/* The command table as Markdown, so that the manual cannot drift from it. */
#include "tui/commands/table.h"
#include "tui/view.h"

static void add_cell(text *out, const char *words)
{
    for (; *words; words++)
        text_addf(out, *words == '|' ? "\\%c" : "%c", *words);
}

static void add_row(text *out, const command *c)
{
    text_add(out, c->keys[0].key ? "| `" : "| ");
    command_add_keys(out, c, "` `");
    text_addf(out, "%s | `:%s%s", c->keys[0].key ? "`" : "", c->name, *c->arguments ? " " : "");
    add_cell(out, c->arguments);
    text_add(out, "`");
    if (c->alias)
        text_addf(out, ", `:%s`", c->alias);
    text_addf(out, " | %s |\n", c->help);
}

void view_add_key_table(text *out)
{
    for (const command *c = commands; c->name; c++) {
        if (c->section)
            text_addf(out, "### %s\n\n| Keys | Command | Action |\n| --- | --- | --- |\n",
                      c->section);
        add_row(out, c);
        if (!c[1].name || c[1].section)
            text_add(out, "\n");
    }
    text_addf(out, "%s\n", mouse_help);
}
