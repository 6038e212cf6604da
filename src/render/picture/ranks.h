/* Layers on a board: rows or columns, their headings, and the line at the hop limit. */
#ifndef RENDER_PICTURE_RANKS_H
#define RENDER_PICTURE_RANKS_H

#include "render/picture/board.h"
#include "render/picture/layers.h"
#include "render/picture/theme.h"

typedef struct {
    bool columns;    /* hops run to the right, not down */
    hcst_hops count; /* of ranks */
    bool elided;     /* the last rank stands for all the empty ones up to the limit */
    double em;       /* the size of the headings */
    double rank_pitch, lane_pitch, first_lane;
} ranks;

/* Sizes the board, whichever way round is nearer to the shape of a slide. */
ranks ranks_fit(board *b, const layers *l);

vec ranks_point(const ranks *r, const slot *s);
void ranks_draw(const ranks *r, const board *b, const theme *look, drawing *d);

#endif
