/* Lists the rows of the help page, which come from the command table. */
#include "tui/commands/table.h"
#include "tui/panes/glossary.h"
#include "tui/panes/panes.h"

#define KEYS_WIDTH 14
#define USAGE_WIDTH 23
#define LEAST_WIDTH_FOR_ONE_ROW 78

static void command_rows(listing *l, const command *c)
{
    text keys = {0}, usage = {0};
    command_add_keys(&keys, c, " ");
    text_addf(&usage, ":%s %s", c->name, c->arguments);
    listing_row(l, false);
    l->pen.x += 1;
    pen_field(&l->pen, BOLD, text_string(&keys), KEYS_WIDTH);
    pen_field(&l->pen, BLUE, text_string(&usage), USAGE_WIDTH);
    if (l->window.width >= LEAST_WIDTH_FOR_ONE_ROW)
        l->count += pen_wrap(&l->pen, PLAIN, c->help) - 1;
    else
        listing_paragraph(l, PLAIN, c->help);
    text_free(&keys);
    text_free(&usage);
}

void help_heading(listing *l, const char *heading)
{
    l->count += l->count > 0;
    listing_row(l, false);
    pen_printf(&l->pen, ORANGE | BOLD, " %s", heading);
}

void help_rows(listing *l)
{
    for (const command *c = commands; c->name; c++) {
        if (c->section)
            help_heading(l, c->section);
        command_rows(l, c);
    }
    l->count++;
    listing_paragraph(l, PLAIN, mouse_help);
}
