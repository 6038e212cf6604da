/* Plots an experiment: the mean cost against H, and beside it the gain over the baseline,
 * because the costs themselves often lie too close to tell apart. */
#ifndef RENDER_EXPERIMENT_PLOT_H
#define RENDER_EXPERIMENT_PLOT_H

#include "analysis/experiment/experiment.h"
#include "util/text.h"

/* Appends an SVG file for an experiment that has at least one cell. Only one thread may draw. */
hcst_status experiment_plot(const experiment *e, text *svg, hcst_error *error);

#endif
