/* The options of `hopviz render`, which are also those of the view's :export. */
#ifndef RENDER_EXPORT_OPTIONS_H
#define RENDER_EXPORT_OPTIONS_H

#include "algorithms/run_options.h"
#include "check/replay.h"
#include "io/options/overrides.h"
#include "render/export.h"

/* These say what to draw of a run, and where to save it. */
extern const option_spec export_options[];

#define RENDER_OPTION_GROUPS                                                                       \
    {                                                                                              \
        export_options, algorithm_options, replay_options, instance_options                        \
    }

/* Returns the export request that the options describe, with `path` left for the caller to set. If
 * blame has to be worked out, that is done with `options`. */
export_request export_request_read(const given_options *given, const run_options *options);

#endif
