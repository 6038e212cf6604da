/* Plots an experiment's mean costs against H. A second panel plots each algorithm's gain over the
 * first algorithm, because the costs themselves often lie too close to tell apart. */
#ifndef RENDER_EXPERIMENT_PLOT_H
#define RENDER_EXPERIMENT_PLOT_H

#include "analysis/experiment/experiment.h"
#include "util/text.h"

/* Appends an SVG file for an experiment that has at least one cell. Only one thread may call it,
 * since Graphviz is not thread-safe. */
hcst_status experiment_plot(const experiment *e, text *svg, hcst_error *error);

#endif
