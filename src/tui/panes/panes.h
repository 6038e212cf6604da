/* The parts of a frame, one file each. They read the session, and write to it only where they were
 * drawn and how far they are scrolled. */
#ifndef TUI_PANES_PANES_H
#define TUI_PANES_PANES_H

#include "tui/draw/picture.h"
#include "tui/session.h"

/* A list beside the graph. */
typedef struct {
    const char *name; /* as :pane takes it */
    /* Writes the heading. False if the pane has nothing to say at this step. */
    bool (*title)(text *out, const session *s);
    void (*rows)(listing *l, const session *s);
    /* Names the columns, on the heading's row. The pen is placed as for a row. May be NULL. */
    void (*columns)(screen_pen *p, const session *s);
} side_pane;

extern const side_pane code_pane, offers_pane, inspector_pane, terminals_pane;
extern const side_pane *const side_panes[PANE_COUNT];

/* The selected vertex in one line, for where the inspector has no room. */
void inspector_summary(text *out, const session *s);

/* Draws the whole frame. */
void frame_draw(screen *out, session *s);

/* `area` starts at the rule above the panes, and at the rule to their left. False if no pane
 * is on show. */
bool side_draw(screen *out, rect area, session *s);

void header_draw(screen *out, rect area, const session *s);
void timeline_draw(screen *out, rect area, const session *s);

/* The banner, the caption and the status line. It needs `footer_height` rows. */
int footer_height(screen *out, const session *s);
void footer_draw(screen *out, rect area, const session *s);

/* The three views of a track, each in the track's own area. */
void network_draw(screen *out, session *s, track *t);
void layers_draw(screen *out, session *s, track *t);
void outline_draw(screen *out, session *s, track *t);

/* Aims the network's camera at the step on show. */
void follow_step(session *s, rect area);

/* The columns that the layers need, to keep their names apart. */
int layers_width(const session *s);

/* For the first two: draws the track's scene with each vertex at a dot, and the legend below. */
void graph_draw(screen *out, const session *s, const track *t, rect area, dot *dots);

/* Pages that take the place of the graph. */
void help_rows(listing *l, const session *s);
void menu_rows(listing *l, const session *s);
void scores_draw(screen *out, rect area, const session *s);

/* The command that an entry of the menu runs. */
void menu_command(int index, text *out);
int menu_entry_count(void);

/* One row of offers, from the pane's left edge: a sign, the path, its cost and its arrival. It
 * leaves the pen where a short remark fits. */
void pen_offer(screen_pen *p, style look, const session *s, const char *sign,
               const hcst_path *path);

#endif
