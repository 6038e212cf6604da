/* The guided tour. Each of its stops shows one step of a run, with words of its own in place of the
 * step's caption. */
#ifndef TUI_STATE_TOUR_H
#define TUI_STATE_TOUR_H

#include "tui/state/pane_set.h"
#include "tui/state/shown_step.h"

typedef struct {
    const char *name;
    const char *dot; /* If this is NULL, the name is that of a built-in example. */
} tour_graph;

/* What a stop shows besides the step. A side pane stays hidden until its words are defined. */
enum {
    TOUR_OFFERS = 1 << PANE_OFFERS,
    TOUR_TERMINALS = 1 << PANE_TERMINALS,
    TOUR_OLD_PATH = 1 << PANE_COUNT,    /* Draws the old path of the turn that comes next. */
    TOUR_MARKS_ALONE = 2 << PANE_COUNT, /* The stop's marks replace the step's own edge roles. */
};

/* Paths that a stop's words speak of, and that its step would not draw. */
typedef struct {
    edge_role role;
    const char *name; /* It stands for the role in the legend. */
    const char
        /* The paths, separated by spaces, with one character for each vertex. It may be NULL. */
        *paths;
} tour_mark;

#define TOUR_MOST_MARKS 2

typedef struct {
    const tour_graph *graph;
    const char *algorithm;
    int32_t step;
    unsigned shows;
    const char *words;
    const char *rival; /* The algorithm to show side by side, or NULL. */
    tour_mark marks[TOUR_MOST_MARKS];
} tour_stop;

extern const int tour_stop_count;

/* The stops are numbered from 1. */
const tour_stop *tour_stop_at(int number);

typedef struct {
    shown_step *shown; /* The tour works with these two parts of the session. */
    pane_set *panes;
    int stop;             /* It is 0 when the tour is not running. */
    pane_set users_panes; /* How the panes were before the tour. */
} tour_state;

/* Makes a stop the present one, and shows its side panes. The caller opens its graph and run. */
void tour_visit(tour_state *tour, int number);

/* Ends the tour if it is running, and gives the user's side panes back. */
void tour_end(tour_state *tour);

/* Fills in the overlay. If the user has left the stop's step, the step keeps its own caption. */
void tour_present(const tour_state *tour);

#endif
