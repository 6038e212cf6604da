/* Handles :graphics and :motion. These commands only record what the user wants, and the event loop
 * passes it on to the terminal. */
#include "tui/pixels/commands.h"

static void switch_graphics(graph_view *graph, status_line *status)
{
    const bool was_switched = graph->switched_to_text;
    graph->switched_to_text = graph->in_pixels;
    if (graph->in_pixels || was_switched)
        return;
    if (graph->graphics == GRAPHICS_TEXT)
        status_info(status, "The graph is now drawn in pixels, if this terminal offers them.");
    else
        status_info(status,
                    "This terminal offers no pixels. :graphics kitty or sixel tries anyway.");
    graph->graphics = GRAPHICS_AUTO;
}

void do_graphics(session *s, const call *c)
{
    static const char *const modes[] = {[GRAPHICS_TEXT] = "text",
                                        [GRAPHICS_KITTY] = "kitty",
                                        [GRAPHICS_SIXEL] = "sixel",
                                        [GRAPHICS_AUTO] = "auto",
                                        NULL};
    if (c->count == 0) {
        switch_graphics(&s->graph, &s->status);
        return;
    }
    const int choice = call_choice(s, c->words[0], modes);
    if (choice < 0)
        return;
    s->graph.graphics = (graphics_mode)choice;
    s->graph.switched_to_text = false;
}

void do_motion(session *s, const call *c)
{
    bool moves = !s->graph.motionless;
    if (!call_switch(s, c, &moves))
        return;
    s->graph.motionless = !moves;
    if (c->count == 0)
        status_info(&s->status, "Motion is %s.", moves ? "on" : "off");
}
