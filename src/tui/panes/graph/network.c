/* Shows the whole graph at the network's positions. */
#include "tui/panes/graph/graph.h"
#include "util/alloc.h"

#define NAMES_TO_MEASURE 200

/* Returns about half the width of the widest name, so that the outermost names are not pushed off
 * their places. */
static int margin_for_names(const screen *out, const hcst_instance *instance)
{
    int widest = 0;
    for (hcst_vertex v = 0; v < MIN(instance->graph->vertex_count, NAMES_TO_MEASURE); v++) {
        const int width = cell_theme_vertex_width(out, instance, v);
        widest = MAX(widest, width);
    }
    return widest / 2 + 2;
}

viewport network_draw(screen *out, const graph_input *in)
{
    const hcst_instance *const instance = in->shown->instance;
    picture p = graph_picture(out, in);
    const viewport port =
        camera_viewport(&in->graph->cameras[VIEW_NETWORK], p.area, margin_for_names(out, instance));
    p.tree_only = in->track->run && graph_view_layout(in->graph) == &tree_layout;
    p.dots = NEW(dot, instance->graph->vertex_count);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        p.dots[v] = viewport_dot(&port, instance->positions[v]);
    graph_draw(&p, in);
    free(p.dots);
    return port;
}
