/* Shows the whole graph at the network's positions. */
#include "tui/panes/graph/graph.h"
#include "util/alloc.h"

#define NAMES_TO_MEASURE 200

/* Returns about half the widest name, so that the names at the rim are not pushed off their
 * places. */
static int margin_for_names(const screen *out, const hcst_instance *instance)
{
    int widest = 0;
    for (hcst_vertex v = 0; v < MIN(instance->graph->vertex_count, NAMES_TO_MEASURE); v++) {
        const int width = cell_theme_vertex_width(out, instance, v);
        widest = MAX(widest, width);
    }
    return widest / 2 + 2;
}

/* The bottom row is left for the legend. */
static rect drawing_area(const graph_input *in)
{
    return (rect){in->area.x, in->area.y, in->area.width, in->area.height - 1};
}

static viewport fit(const screen *out, const graph_input *in, const camera *cam)
{
    return camera_viewport(cam, drawing_area(in), margin_for_names(out, in->shown->instance));
}

static void draw(screen *out, const graph_input *in)
{
    const hcst_instance *const instance = in->shown->instance;
    dot *const dots = NEW(dot, instance->graph->vertex_count);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        dots[v] = viewport_dot(&in->viewport, instance->positions[v]);
    graph_draw(out, in, drawing_area(in), dots, false);
    free(dots);
}

const graph_pane network_pane = {"network", NULL, fit, draw, NULL};
