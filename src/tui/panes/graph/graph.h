/* The views of the graph, one file each, and the drawing that they share. */
#ifndef TUI_PANES_GRAPH_GRAPH_H
#define TUI_PANES_GRAPH_GRAPH_H

#include "tui/draw/picture.h"
#include "tui/state/graph_view.h"

/* All that a view needs to draw one track, which is one run at the step on show. */
typedef struct {
    const shown_step *shown;
    const track *track;
    const graph_view *graph;
    rect area;
} graph_input;

/* These two return the viewport that they drew through, so that clicks can be mapped back. If
 * `aimed` is not NULL, rings_draw first moves that camera to show the step. */
viewport network_draw(screen *out, const graph_input *in);
viewport rings_draw(screen *out, const graph_input *in, layout *rings, camera *aimed);

/* Draws the tree as hop layers. If `aim` is set, it first scrolls to what the step does. */
void layers_draw(screen *out, const graph_input *in, layers_scroll *scroll, bool aim);

/* Returns the columns of the screen that the layers need. */
int layers_width(const screen *out, const tree_rows *rows);

void outline_rows(listing *l, const graph_input *in);

/* Lists the edges that only this track's tree has. */
void differences_draw(screen *out, const graph_input *in);

/* Returns how many rows differences_draw needs for the runs' final trees, but at most `most`. */
int differences_height(screen *out, const shown_step *shown, int width, int most);

/* graph_picture starts a picture of the track's scene in the pane, above the row for the legend.
 * The caller sets its `dots`, and passes it to graph_draw. */
picture graph_picture(screen *out, const graph_input *in);
void graph_draw(picture *p, const graph_input *in);

/* Returns the waiting vertices' offers and forbidden paths that are to be drawn. */
hcst_bids graph_bids(const graph_input *in);

/* Returns the legend's words for a role. */
const char *graph_role_name(const graph_input *in, edge_role role);

/* Whether two runs are side by side, so that what they share is dimmed. */
static inline bool graph_compares(const graph_input *in)
{
    return in->shown->other.run != NULL;
}

#endif
