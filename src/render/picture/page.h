/* A page is a whole picture: a heading, a body, the legend and a caption. Its size depends only
 * on the body's size and on the instance, so the body stays in one place whatever the text. */
#ifndef RENDER_PICTURE_PAGE_H
#define RENDER_PICTURE_PAGE_H

#include "render/picture/figure.h"

typedef struct {
    text heading; /* "figure3 · NRBI · H = 5" */
    text status;  /* "Phase 2 · step 12/14 · cost 23" */
    text caption;
    bool alarming; /* the step breaks a rule */
} page_texts;

void page_texts_free(page_texts *texts);

/* Appends a heading, in which `subject` stands between the instance's name and its limit. */
void page_heading(text *out, const hcst_instance *instance, const char *subject);

/* Appends "Phase 2", "Result" or "Wrong". */
void page_stage(text *out, const hcst_step *step);

/* Returns the heading, the status and the caption of one step. */
page_texts page_texts_of(const hcst_state *state);

/* Adds one line of text, which is shortened if it is wider than `width`. */
void page_add_line(display_list *d, vec left, font f, double width, const char *string,
                   const char *classes);

/* Replaces `page` with the body and the texts around it. A bare page has the texts only as its
 * title and description. */
void page_compose(const figure *f, const display_list *body, const page_texts *texts,
                  display_list *page);

/* Replaces `page` with the whole picture of one step. */
void page_of_step(figure *f, const hcst_state *state, display_list *page);

#endif
