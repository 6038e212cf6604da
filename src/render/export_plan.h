/* An export plan is an export request whose values have been checked and parsed. */
#ifndef RENDER_EXPORT_PLAN_H
#define RENDER_EXPORT_PLAN_H

#include "render/backends/backend.h"
#include "render/export.h"

typedef enum {
    PRODUCT_STEP,
    PRODUCT_FRAMES, /* a file for each step, in a folder */
    PRODUCT_RUN,    /* many steps in one file: a web page, slides or an animation */
    PRODUCT_STORYBOARD,
    PRODUCT_COMPARISON,
} product_kind;

typedef struct {
    product_kind product;
    const backend *backend;
    step_range steps;
    int32_t opening; /* the step that a web page shows first */
    figure_style style;
    hcst_vertex selected; /* or HCST_NONE */
    double dpi;
} export_plan;

/* Fails with HCST_BAD_INPUT if an option has an unknown value, or if two options conflict. */
hcst_status export_plan_read(export_plan *p, const hcst_trace *const *traces, size_t trace_count,
                             const export_request *request, hcst_error *error);

#endif
