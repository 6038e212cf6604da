/* Which page and which side panes are on show, and how far each is scrolled. */
#ifndef TUI_STATE_PANE_SET_H
#define TUI_STATE_PANE_SET_H

#include "tui/draw/listing.h"

typedef enum { PAGE_GRAPH, PAGE_MENU, PAGE_HELP, PAGE_GLOSSARY, PAGE_SCORES } page;
typedef enum { PANE_CODE, PANE_OFFERS, PANE_INSPECTOR, PANE_TERMINALS, PANE_COUNT } pane_id;

typedef struct {
    bool hidden;
    scroll_state scroll;
    rect area; /* Where it was last drawn. It is empty if the pane was left out. */
} pane_state;

typedef struct {
    page page;
    scroll_state page_scroll;
    int menu_choice;
    pane_state side[PANE_COUNT];
    pane_id active; /* The side pane that the arrow keys scroll. */
    bool side_hidden;
} pane_set;

#endif
