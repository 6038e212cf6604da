/* Lists the opening menu: the tour, the built-in examples, and the other ways to get a graph. */
#include <string.h>

#include "core/array.h"
#include "io/examples.h"
#include "tui/panes/panes.h"

#define NAME_WIDTH 14

static menu_entry example_entry(const example *e)
{
    static const char opening[] = "label=\"";
    const char *const title = strstr(e->dot, opening);
    return (menu_entry){e->name, "example", e->name, title ? title + strlen(opening) : ""};
}

static const menu_entry tour_entry = {"Tour", "tour", "",
                                      "New here? The problem and the heuristics, in ten minutes."};

/* These follow the examples. */
static const menu_entry last_entries[] = {
    {"Open a file", "prompt", "open", "DOT, STP, CSV, GraphML and more."},
    {"New graph", "new", "", "Start from nothing."},
    {"Exercise", "exercise", "", "A quiz on a graph that you have not seen."},
};

int menu_entry_count(void)
{
    return (int)(1 + example_count + COUNT_OF(last_entries));
}

menu_entry menu_entry_at(int index)
{
    if (index == 0)
        return tour_entry;
    const size_t i = (size_t)index - 1;
    return i < example_count ? example_entry(&examples[i]) : last_entries[i - example_count];
}

void menu_rows(listing *l, int choice)
{
    for (int i = 0; i < menu_entry_count(); i++) {
        const menu_entry e = menu_entry_at(i);
        const bool chosen = i == choice;
        l->count += i <= 1 || i == (int)example_count + 1;
        listing_row(l, chosen);
        l->pen.target = (target){TARGET_MENU, i};
        pen_field(&l->pen, ORANGE | BOLD, chosen ? " ▶" : "", 3);
        pen_field(&l->pen, chosen ? BOLD | REVERSE : BOLD, e.name, NAME_WIDTH);
        text words = {0};
        text_add_bytes(&words, e.words, strcspn(e.words, "\""));
        const int rows = pen_wrap(&l->pen, chosen ? PLAIN : FAINT, text_string(&words));
        l->count += MAX(rows - 1, 0);
        text_free(&words);
    }
}
