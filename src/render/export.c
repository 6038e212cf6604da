#include "render/export.h"

#include <string.h>

#include "io/alloc.h"
#include "io/output.h"
#include "io/values.h"
#include "render/formats/pinned.h"
#include "render/layout/spread.h"
#include "render/narrate.h"
#include "render/positions.h"
#include "render/scene.h"

#define INK 0x202020FF
#define MARGIN 40

static void draw(drawing *d, const hcst_state *state, vec *points)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const double scale = 70 / spread_spacing(points, graph->vertex_count);
    const extent all = extent_of(points, graph->vertex_count);
    scene s;
    scene_init(&s, state->trace->instance);
    scene_show(&s, state);
    d->paper = 0xFFFFFFFF;
    d->size = vec_add(vec_scale(extent_size(all), scale), (vec){2 * MARGIN, 2 * MARGIN});
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        points[v] = (vec){MARGIN + (points[v].x - all.low.x) * scale,
                          MARGIN + (all.high.y - points[v].y) * scale};
        const size_t name = drawing_keep(d, graph->names[v]);
        drawing_stamp(d, (stamp){points[v],
                                 {26, 26},
                                 hcst_is_terminal(s.instance, v) ? FORM_BOX : FORM_OVAL,
                                 {INK, 1, DASH_SOLID},
                                 d->paper,
                                 {INK, 13, false},
                                 false,
                                 name,
                                 name,
                                 0});
    }
    for (hcst_edge_id e = 0; e < graph->edge_count; e++) {
        const hcst_edge edge = graph->edges[e];
        const bool tree = scene_in_tree(&s, e);
        drawing_stroke(d, (stroke){curve_straight(points[edge.u], points[edge.v]),
                                   {tree ? 0x0072B2FF : 0x00000040, tree ? 3 : 1, DASH_SOLID},
                                   edge.u,
                                   edge.v,
                                   drawing_keep(d, tree ? "tree" : "unused")});
    }
    scene_free(&s);
}

hcst_status export_pictures(const hcst_trace *const *traces, size_t trace_count,
                            const export_request *request, const hcst_notices *notices,
                            hcst_error *error)
{
    (void)trace_count, (void)notices;
    int64_t step = traces[0]->step_count - 1;
    if (request->steps && strcmp(request->steps, "last") != 0 &&
        !parse_integer(request->steps, 0, step, &step))
        return hcst_fail(error, HCST_BAD_INPUT, "there is no step %s", request->steps);
    if (request->input && same_file(request->input, request->path))
        return hcst_fail(error, HCST_BAD_INPUT, "that is the input; give another name");
    vec *points;
    hcst_status status = positions_layout(traces[0]->instance, request->engine, &points, error);
    if (status != HCST_OK)
        return status;
    hcst_state state;
    must_hold(hcst_state_init(&state, traces[0]));
    hcst_state_seek(&state, (int32_t)step);
    drawing d = {0};
    text bytes = {0};
    draw(&d, &state, points);
    status = pinned_render(&d, "svg", 0, &bytes, error);
    if (status == HCST_OK)
        status = output_save(request->path, bytes.bytes, bytes.length, error);
    text_free(&bytes);
    drawing_free(&d);
    hcst_state_free(&state);
    free(points);
    return status;
}
