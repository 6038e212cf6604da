/* A slide is a 16:9 page for one step: the picture, the step's sentence, the pseudocode with the
 * step's line marked, and the table of U and itr. */
#ifndef RENDER_LESSON_SLIDE_H
#define RENDER_LESSON_SLIDE_H

#include "render/picture/page.h"

#define SLIDE_SIZE ((vec){960, 540}) /* points */
/* For figure_style.room. If rings were larger, their names would be too small to read on a
 * slide. */
#define SLIDE_ROOM 1000.0

/* Replaces `page` with the slide for a step. `body` is the step's picture, from figure_draw. If the
 * figure's style is `bare`, the page is that picture alone. */
void slide_compose(const figure *f, const hcst_state *state, const display_list *body,
                   const page_texts *texts, display_list *page);

#endif
