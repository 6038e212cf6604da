/* Places the steps of a run along a row of the screen. The timeline and the outlook above it share
 * these columns. */
#ifndef TUI_PANES_TIMELINE_H
#define TUI_PANES_TIMELINE_H

#include "tui/state/shown_step.h"

#define MOST_STRETCHES 6

/* A stretch is the steps from one start step up to the next, which is usually a phase. */
typedef struct {
    int32_t first, count;
    text name;
    int x; /* The column of its first cell. */
    int cells;
} stretch;

typedef struct {
    stretch stretches[MOST_STRETCHES];
    int count;
    int pitch;   /* The width of one cell, in columns. */
    bool dotted; /* Each step has a cell of its own. */
} timeline_plan;

/* Plans a row of `width` columns. While blame is on, a short run is spread out. */
timeline_plan timeline_plan_new(const shown_step *shown, int width);
void timeline_plan_free(timeline_plan *plan);

/* Returns the first step that a cell stands for. The cell's steps end just before the next cell's
 * first step. */
static inline int32_t stretch_step(const stretch *part, int cell)
{
    return part->first + (int32_t)((int64_t)cell * part->count / part->cells);
}

#endif
