/* The lists beside the graph. They are drawn only while there is a run to show. */
#ifndef TUI_PANES_SIDE_SIDE_H
#define TUI_PANES_SIDE_SIDE_H

#include "tui/draw/cell_theme.h"
#include "tui/draw/listing.h"
#include "tui/state/shown_step.h"

#define NARROW_PANE 34 /* A pane with fewer columns than this packs its rows more tightly. */

typedef struct {
    const char *name; /* The name that :pane takes. */
    /* Writes the heading. Returns false if the pane has nothing to say at this step. */
    bool (*title)(text *out, const shown_step *shown);
    void (*rows)(listing *l, const shown_step *shown);
    /* Names the columns on the heading's row, with the pen placed as for a row. It may be NULL. */
    void (*columns)(screen_pen *p, const shown_step *shown);
} side_pane;

extern const side_pane code_pane, offers_pane, inspector_pane, terminals_pane;

static inline int side_marker_width(int row_width)
{
    return row_width < NARROW_PANE ? 2 : 3;
}

/* Starts a row with the ▶ marker if it is the `live` row, and otherwise with a gap of the same
 * width. */
static inline void side_marker(screen_pen *row, bool live)
{
    row->x += side_marker_width(row->clip.width) - 2;
    pen_field(row, ORANGE | BOLD, live ? "▶" : "", 2);
}

/* Describes the selected vertex in one line. */
void inspector_summary(text *out, const shown_step *shown);

/* Writes a path in exactly `width` columns: all of it if it fits, and otherwise its two ends. */
void offers_path(screen_pen *p, style look, const hcst_graph *graph, const hcst_path *path,
                 int width);

/* Writes the final cost of one of the step's moves, at the right of `width` columns. It is green if
 * it is below the run's own cost, and red if it is above. A click on it takes the move. */
void offers_final_cost(screen_pen *p, const shown_step *shown, size_t move, int width);

/* Lists a path, unless it is empty: a sign, the path, its cost, its arrival hop and a remark. */
void offers_row(listing *l, const shown_step *shown, const char *sign, style look,
                const hcst_path *path, const char *remark);
void offers_forbidden_row(listing *l, const shown_step *shown, const hcst_path *path,
                          hcst_hops budget);

#endif
