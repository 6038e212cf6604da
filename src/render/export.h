/* Exports pictures of a trace. `hopviz render` and the view's :export both call it. */
#ifndef RENDER_EXPORT_H
#define RENDER_EXPORT_H

#include "analysis/blame/blame.h"

/* Each string is as the user typed it, or NULL for the default; export_pictures checks them. */
typedef struct {
    const char *path; /* a file, whose ending gives the format; a folder for frames; or "-" */
    const char *input, *replay; /* the files that were read, which must not be overwritten */
    const char *steps;          /* "7", "last", "all", "3-9" or "phase1" */
    const char *format, *layout, *theme, *engine, *dpi;
    const char *selected; /* in rings, this vertex's unused edges are drawn too */
    bool bare, storyboard, blame;
    /* For `blame`: the trace's report, or NULL to have the export work it out. */
    const blame_report *known_blame;
    run_options blame_options;    /* for working out that report */
    const hcst_point *positions;  /* the network's positions, or NULL to lay it out anew */
    bool positions_are_computed;  /* the instance's positions are not from a file or a user */
    bool quiz;                    /* nothing after the last step drawn may shape the layout */
    const hcst_notices *progress; /* gets a line for each step of a long export, or NULL */
    const atomic_bool *stop;      /* ends a long export when it is set, or NULL */
} export_request;

/* Draws one trace, or several of one instance side by side. Prints nothing, and the error does not
 * name the file. Only one thread may export, since Graphviz is not thread-safe. */
hcst_status export_pictures(const hcst_trace *const *traces, size_t trace_count,
                            const export_request *request, const hcst_notices *notices,
                            hcst_error *error);

/* Whether the request names a format whose files hold a whole run unless --step says otherwise. */
bool export_holds_run(const export_request *request);

#endif
