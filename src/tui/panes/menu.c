/* The opening screen: the tour, the built-in examples, and the ways to bring a graph of one's own.
 */
#include <string.h>

#include "core/array.h"
#include "io/examples.h"
#include "tui/panes/panes.h"

#define NAME_WIDTH 14

typedef struct {
    const char *name, *command, *argument;
    const char *words;
    size_t length; /* of the words */
} menu_entry;

static menu_entry plain_entry(const char *name, const char *command, const char *words)
{
    return (menu_entry){name, command, "", words, strlen(words)};
}

static menu_entry example_entry(const example *e)
{
    static const char opening[] = "label=\"";
    const char *const label = strstr(e->dot, opening);
    const char *const words = label ? label + strlen(opening) : "";
    return (menu_entry){e->name, "example ", e->name, words, strcspn(words, "\"")};
}

int menu_entry_count(void)
{
    return (int)example_count + 3;
}

static menu_entry entry_at(int index)
{
    if (index == 0)
        return plain_entry("Tour", "tour",
                           "New here? The problem and the heuristics, in two minutes.");
    if (index <= (int)example_count)
        return example_entry(&examples[index - 1]);
    if (index == menu_entry_count() - 2)
        return plain_entry("Open a file", "prompt open", "DOT, STP, OR-Library or an edge list.");
    return plain_entry("New graph", "new", "Start from nothing.");
}

void menu_command(int index, text *out)
{
    text_addf(out, "%s%s", entry_at(index).command, entry_at(index).argument);
}

void menu_rows(listing *l, int choice)
{
    for (int i = 0; i < menu_entry_count(); i++) {
        const menu_entry e = entry_at(i);
        const bool chosen = i == choice;
        l->count += i <= 1 || i == menu_entry_count() - 2;
        listing_row(l, chosen);
        l->pen.target = (target){TARGET_MENU, i};
        pen_field(&l->pen, ORANGE | BOLD, chosen ? " ▶" : "", 3);
        pen_field(&l->pen, chosen ? BOLD | REVERSE : BOLD, e.name, NAME_WIDTH);
        text words = {0};
        text_add_bytes(&words, e.words, e.length);
        const int rows = pen_wrap(&l->pen, chosen ? PLAIN : FAINT, text_string(&words));
        l->count += MAX(rows - 1, 0);
        text_free(&words);
    }
}
