/* Lays a worksheet out on one A4 page, in black and white. */
#ifndef RENDER_LESSON_WORKSHEET_PAGE_H
#define RENDER_LESSON_WORKSHEET_PAGE_H

#include "render/lesson/worksheet.h"

/* Replaces the contents of `page` with the worksheet. */
void worksheet_page(const worksheet *w, display_list *page);

#endif
