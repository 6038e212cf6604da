/* Holds the table of an export's own options, and copies their values into a request. */
#include "render/export_options.h"

const option_spec export_options[] = {
    {"output", 'o', "OUT", "a file, a folder for several steps, or -", NULL},
    {"step", 0, "STEPS", "N, N-M, last, all, phase1 or phase2 (last)", "last all phase1 phase2"},
    {"format", 0, "NAME", "{backends} (by OUT's ending)", "{backends}"},
    {"layout", 0, "NAME", "{layouts} (auto)", "{layouts}"},
    {"theme", 0, "NAME", "{themes} (light)", "{themes}"},
    {"engine", 0, "NAME", "{engines} (by size)", "{engines}"},
    {"incident", 0, "VERTEX", "show its unused edges in rings", NULL},
    {"dpi", 0, "N", "dots to the inch in a PNG (144) or a GIF (96)", NULL},
    {"bare", 0, NULL, "leave out the caption and the legend", NULL},
    {"storyboard", 0, NULL, "the insertions as a grid of small pictures", NULL},
    {"blame", 0, NULL, "the outlook, the losses and the best completions", NULL},
    {0},
};

export_request export_request_read(const given_options *given, const run_options *options)
{
    return (export_request){.replay = option_text(given, "replay"),
                            .steps = option_text(given, "step"),
                            .format = option_text(given, "format"),
                            .layout = option_text(given, "layout"),
                            .theme = option_text(given, "theme"),
                            .engine = option_text(given, "engine"),
                            .dpi = option_text(given, "dpi"),
                            .selected = option_text(given, "incident"),
                            .bare = option_flag(given, "bare"),
                            .storyboard = option_flag(given, "storyboard"),
                            .blame = option_flag(given, "blame"),
                            .blame_options = *options};
}
