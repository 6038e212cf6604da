/* Divides a trace into phases, turns its outlooks into losses, and finds for each loss what the
 * best completion did instead. */
#include "analysis/blame/blame.h"

#include <string.h>

#include "core/graph.h"
#include "util/alloc.h"

const hcst_solution *blame_completion_before(const blame_report *blame, int32_t step)
{
    return &blame->outlooks.completions[outlook_before(&blame->outlooks, step).completion];
}

/* Returns the phase whose tree is the answer. That is the last phase, unless the result step goes
 * back to an earlier run of the same phase, as MM's may. */
static size_t find_answer(const blame_report *blame)
{
    const hcst_step *const steps = blame->trace->steps;
    const hcst_step *const result = &steps[blame->trace->step_count - 1];
    for (size_t i = 0; result->kind == HCST_STEP_RESULT && i + 1 < blame->phase_count; i++) {
        const hcst_step *const last = &steps[blame->phases[i].last_step];
        if (last->phase == result->phase && last->cost == result->cost)
            return i;
    }
    return blame->phase_count - 1;
}

static void find_phases(blame_report *blame)
{
    const hcst_trace *const trace = blame->trace;
    blame->phases = NEW(blame_phase, trace->step_count);
    for (int32_t i = 0; i < trace->step_count; i++) {
        if (i == 0 || trace->steps[i].kind == HCST_STEP_START) {
            const bool from_nothing = i == 0 || trace->steps[i].cost == 0;
            blame->phases[blame->phase_count++] = (blame_phase){
                .first_step = i,
                .opening = outlook_before(&blame->outlooks, from_nothing ? 0 : i).cost,
                .from_nothing = from_nothing};
        }
        blame->phases[blame->phase_count - 1].last_step = i;
    }
    size_t answer = find_answer(blame);
    if (answer + 1 < blame->phase_count) /* The result step is not part of the last run. */
        blame->phases[blame->phase_count - 1].last_step--;
    do
        blame->phases[answer].counts = true;
    while (!blame->phases[answer--].from_nothing);
}

/* Tells whether a walk up a completion can stop at `v`. It can if `v` is the root, has no parent
 * yet in the forest, or is joined to its parent in the completion by an edge that is already paid
 * for. */
static bool is_paid_above(const hcst_state *before, const hcst_solution *completion, hcst_vertex v)
{
    const hcst_mark mark = before->marks[v];
    return completion->parents[v] == HCST_NONE ||
           (mark.label != HCST_NONE && mark.parent == HCST_NONE) ||
           hcst_marks_join(before->marks, completion->parents[v], v);
}

static bool ends_with(const hcst_path *path, const hcst_path *end)
{
    return end->count <= path->count &&
           memcmp(path->vertices + path->count - end->count, end->vertices,
                  (size_t)end->count * sizeof *end->vertices) == 0;
}

static hcst_path path_instead(const hcst_state *before, const hcst_solution *completion,
                              const hcst_step *step)
{
    const hcst_vertex *const parents = completion->parents;
    if (step->path.count == 0 || step->vertex == HCST_NONE || parents[step->vertex] == HCST_NONE)
        return (hcst_path){0};
    hcst_path path = {.count = 2};
    for (hcst_vertex v = parents[step->vertex]; !is_paid_above(before, completion, v);
         v = parents[v])
        path.count++;
    hcst_vertex *const vertices = NEW(hcst_vertex, path.count);
    path.vertices = vertices;
    vertices[path.count - 1] = step->vertex;
    for (int32_t i = path.count - 1; i > 0; i--) {
        vertices[i - 1] = parents[vertices[i]];
        path.cost +=
            graph_cost_between(before->trace->instance->graph, vertices[i - 1], vertices[i]);
    }
    for (hcst_vertex v = step->vertex; parents[v] != HCST_NONE; v = parents[v])
        path.arrival++;
    if (!ends_with(&step->path, &path))
        return path;
    free(vertices);
    return (hcst_path){0};
}

/* Returns the last decision of Phase 1 that gave `child` a parent. A replay may have no find steps,
 * and then the add step stands for the decision. */
static int32_t phase1_decision(const hcst_trace *trace, hcst_vertex child)
{
    int32_t found = HCST_NONE;
    for (int32_t i = 1; i < trace->step_count && trace->steps[i].phase == 1; i++) {
        const hcst_step *const step = &trace->steps[i];
        for (int32_t c = 0; step->kind == HCST_STEP_ADD && c < step->change_count; c++)
            if (step->changes[c].vertex == child &&
                step->changes[c].before.parent != step->changes[c].after.parent)
                found = step[-1].kind == HCST_STEP_FIND ? i - 1 : i;
    }
    return found;
}

/* Returns the step of Phase 1 to blame for a path that NRBI kept. Vertices can change parents in
 * Phase 1, so the path's edges may come from several steps. The step to blame is the one that chose
 * the deepest of the edges that the completion lacks. */
static int32_t find_chooser(const hcst_trace *trace, const hcst_solution *completion,
                            const hcst_path *kept)
{
    int32_t i = kept->count - 1;
    while (i > 1 && (completion->parents[kept->vertices[i]] == kept->vertices[i - 1] ||
                     completion->parents[kept->vertices[i - 1]] == kept->vertices[i]))
        i--;
    return phase1_decision(trace, kept->vertices[i]);
}

static void add_loss(blame_report *blame, hcst_state *state, size_t phase, int32_t index)
{
    const step_outlook before = outlook_before(&blame->outlooks, index),
                       after = blame->outlooks.steps[index];
    if (after.cost == before.cost)
        return;
    blame_loss *const loss = &blame->losses[blame->loss_count++];
    *loss = (blame_loss){.step = index,
                         .amount = after.cost - before.cost,
                         .proved = outlook_is_proved(before) && outlook_is_proved(after),
                         .phase = phase,
                         .chosen_at = HCST_NONE};
    const hcst_step *const step = &blame->trace->steps[index];
    const hcst_solution *const completion = blame_completion_before(blame, index);
    hcst_state_seek(state, index - 1);
    if (loss->amount > 0)
        loss->instead = path_instead(state, completion, step);
    if (loss->amount > 0 && step->choice == HCST_CHOSE_KEEP && step->path.count > 1)
        loss->chosen_at = find_chooser(blame->trace, completion, &step->path);
}

blame_report blame_new(const hcst_trace *trace, const run_options *options)
{
    blame_report blame = {.trace = trace,
                          .outlooks = outlook_table_new(trace, options),
                          .losses = NEW(blame_loss, trace->step_count)};
    blame.proved = outlook_is_proved(blame.outlooks.optimum);
    for (int32_t i = 0; i < trace->step_count; i++)
        blame.proved &= outlook_is_proved(blame.outlooks.steps[i]);
    find_phases(&blame);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    for (size_t p = 0; p < blame.phase_count; p++) {
        const blame_phase phase = blame.phases[p];
        /* Throwing a tree away to start again wins nothing back. */
        const bool restarts = phase.from_nothing && phase.first_step > 0;
        for (int32_t i = phase.first_step + restarts; i <= phase.last_step; i++)
            add_loss(&blame, &state, p, i);
    }
    hcst_state_free(&state);
    return blame;
}

void blame_free(blame_report *blame)
{
    for (size_t i = 0; i < blame->loss_count; i++)
        free((void *)blame->losses[i].instead.vertices);
    free(blame->losses);
    free(blame->phases);
    outlook_table_free(&blame->outlooks);
    *blame = (blame_report){0};
}

const blame_loss *blame_loss_at(const blame_report *blame, int32_t step)
{
    for (size_t i = 0; i < blame->loss_count; i++)
        if (blame->losses[i].step == step)
            return &blame->losses[i];
    return NULL;
}
