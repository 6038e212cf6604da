/* A sheet is a page that holds several pictures, each in a panel. */
#ifndef RENDER_PICTURE_SHEET_H
#define RENDER_PICTURE_SHEET_H

#include "render/picture/figure.h"

/* Replaces `page` with a grid of the steps that change the tree, and the last step. */
void sheet_storyboard(figure *f, step_range steps, const hcst_notices *notices, display_list *page);

/* Replaces `page` with each trace's result. If there are two results, each is compared with the
 * other. If there are more, each is compared with the first. */
void sheet_comparison(figure *f, step_range results, display_list *page);

#endif
