/* A page is a whole picture: a heading, a body (the figure), the legend and a caption. Its size
 * depends only on the body's size and on the instance, so the body stays in one place whatever the
 * text. */
#ifndef RENDER_PICTURE_PAGE_H
#define RENDER_PICTURE_PAGE_H

#include "render/picture/figure.h"

typedef struct {
    text heading; /* "figure3 · NRBI · H = 5" */
    text status;  /* "Phase 2 · step 12/14 · cost 23" */
    text caption;
    int32_t step;  /* the step to mark on the outlook chart, or HCST_NONE */
    bool alarming; /* the step breaks a rule */
} page_texts;

void page_texts_free(page_texts *texts);

/* Appends a heading: the instance's name, then `subject`, then the hop limit. */
void page_heading(text *out, const hcst_instance *instance, const char *subject);

/* Appends "Phase 2", "MinHIG, Phase 2" in a run of MM, "Result" or "Wrong". */
void page_stage(text *out, const hcst_state *state);

/* Returns the heading, the status and the caption of one step. If the figure has blame, they tell
 * of the outlook and of any loss. */
page_texts page_texts_of(const figure *f, const hcst_state *state);

/* Adds one line of text, which is shortened if it is wider than `width`. */
void page_add_line(display_list *d, vec left, font f, double width, const char *string,
                   const char *classes);

/* Adds one line of text, centred vertically on `at`. Depending on `align`, the text starts at `at`,
 * is centred on it, or ends there. */
void page_add_aligned(display_list *d, vec at, alignment align, font f, const char *string);

/* Adds text in lines from the top of a box, and returns the y at which it ends. Text that is too
 * long for the box gets a smaller font, and is shortened if that is not enough. */
double page_add_paragraph(display_list *d, extent box, font f, const char *string);

/* Copies a picture into the middle of a box, as large as will fit, but at no more than `most` times
 * its size. */
void page_add_fitted(display_list *d, const display_list *picture, extent box, double most);

/* Replaces `page` with the body and the texts around it. If the figure's style is `bare`, the texts
 * are not drawn, and become only the page's title and description. */
void page_compose(const figure *f, const display_list *body, const page_texts *texts,
                  display_list *page);

/* Replaces `page` with the whole picture of one step. */
void page_of_step(figure *f, const hcst_state *state, display_list *page);

#endif
