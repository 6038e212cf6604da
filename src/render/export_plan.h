/* An export request, checked and understood. */
#ifndef RENDER_EXPORT_PLAN_H
#define RENDER_EXPORT_PLAN_H

#include "render/export.h"
#include "render/picture/figure.h"

typedef enum {
    FORMAT_SVG,
    FORMAT_PDF,
    FORMAT_PNG,
    FORMAT_DOT,
    FORMAT_TIKZ,
    FORMAT_HTML
} format_kind;

typedef enum {
    PRODUCT_STEP,
    PRODUCT_FRAMES, /* a file for each step, in a folder */
    PRODUCT_WEB_PAGE,
    PRODUCT_STORYBOARD,
    PRODUCT_COMPARISON,
} product_kind;

typedef struct {
    product_kind product;
    format_kind format;
    step_range steps;
    int32_t opening; /* the step that a walk shows first */
    figure_style style;
    double dpi;
} export_plan;

/* Fails with HCST_BAD_INPUT if a value is unknown, or two do not go together. */
hcst_status export_plan_read(export_plan *p, const hcst_trace *const *traces, size_t trace_count,
                             const export_request *request, hcst_error *error);

/* "svg", "tex" and so on. */
const char *format_ending(format_kind format);

#endif
