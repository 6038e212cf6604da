/* A slide is a 16:9 page for one step: the picture, the sentence, the pseudocode with its live
 * line, and the table of U and itr. */
#ifndef RENDER_LESSON_SLIDE_H
#define RENDER_LESSON_SLIDE_H

#include "render/picture/page.h"

#define SLIDE_SIZE ((vec){960, 540}) /* points */
#define SLIDE_ROOM 1000.0 /* for figure_style.room; larger rings would shrink their names away */

/* Replaces `page` with the slide of a step, around a body that the figure has drawn. If the figure
 * is bare, the page is that body alone. */
void slide_compose(const figure *f, const hcst_state *state, const display_list *body,
                   const page_texts *texts, display_list *page);

#endif
