/* The table of layouts, the set-up that they share, and the network layout, which shows the whole
 * graph at the positions that network/positions.c gives it. */
#include "layout/layout.h"

#include <string.h>

#include "layout/network/positions.h"
#include "util/alloc.h"

const layout_method *const layout_methods[] = {&auto_layout,   &network_layout, &rings_layout,
                                               &layers_layout, &tree_layout,    NULL};

const char *layout_name(size_t index)
{
    return layout_methods[index] ? layout_methods[index]->name : NULL;
}

bool layout_starts_phase(const hcst_trace *trace, int32_t index)
{
    const hcst_step *const step = &trace->steps[index];
    return index == 0 || step->kind == HCST_STEP_START || step->phase != step[-1].phase ||
           (step->kind == HCST_STEP_RESULT && step->change_count > 0);
}

int32_t layout_last_known(const layout_input *in, const hcst_trace *trace)
{
    return MIN(in->quiz ? in->steps.last : INT32_MAX, trace->step_count - 1);
}

void hop_scale_set_layers(hop_scale *scale, hcst_hops deepest, hcst_hops limit,
                          hcst_hops most_empty)
{
    scale->limit = limit == HCST_NO_LIMIT         ? HCST_NONE
                   : limit - deepest > most_empty ? deepest + 1
                                                  : limit;
    scale->count = MAX(deepest, scale->limit) + 1;
}

void layout_init(layout *l, const layout_method *method, layout_input input)
{
    const hcst_vertex n = input.instance->graph->vertex_count;
    *l = (layout){.method = method,
                  .input = input,
                  .forest = {NEW(hcst_hops, n), NEW(hcst_vertex, n)},
                  .points = NEW(vec, n)};
    for (hcst_vertex v = 0; v < n; v++)
        l->points[v] = NO_POINT;
    if (method->init)
        method->init(l);
}

void layout_free(layout *l)
{
    if (l->state)
        l->method->free(l);
    free(l->forest.hops);
    free(l->forest.parents);
    free(l->points);
}

static hcst_status place_network(layout *l, hcst_error *error)
{
    const layout_input *const in = &l->input;
    if (in->positions && !in->engine) {
        memcpy(l->points, in->positions, (size_t)in->instance->graph->vertex_count * sizeof(vec));
        return HCST_OK;
    }
    free(l->points);
    return positions_layout(in->instance, in->engine, &l->points, error);
}

const layout_method network_layout = {"network", .whole_graph = true, .finish = place_network};
