/* Several pictures on one page. */
#ifndef RENDER_PICTURE_SHEET_H
#define RENDER_PICTURE_SHEET_H

#include "render/picture/figure.h"

/* The steps that change the tree, and the last one, as a grid. */
void sheet_storyboard(figure *f, step_range steps, const hcst_notices *notices, display_list *page);

/* Each trace's result. Two are marked against each other, and more against the first. */
void sheet_comparison(figure *f, step_range results, display_list *page);

#endif
