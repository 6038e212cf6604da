/* Works out the facts about a step from the trace. */
#include "render/narration/facts.h"

#include <hcst/explain.h>

#include "algorithms/take/taken_run.h"
#include "core/graph.h"
#include "util/alloc.h"

const hcst_step *facts_decision_before(const hcst_trace *trace, int32_t add)
{
    const hcst_step *const step = &trace->steps[add];
    const bool follows = add > 0 && step->kind == HCST_STEP_ADD && step[-1].kind == HCST_STEP_FIND;
    return follows && hcst_path_equal(&step[-1].path, &step->path) ? step - 1 : NULL;
}

static void find_decision(step_facts *f)
{
    const hcst_step *const step = f->step;
    f->decision = step->kind == HCST_STEP_FIND
                      ? step
                      : facts_decision_before(f->state->trace, f->state->step);
    const hcst_step *const source = f->decision && !step->wrong ? f->decision : step;
    f->chosen = step->path;
    f->rival = source->rival;
    f->forbidden = source->forbidden;
    f->tie = source->tie;
    if (step->choice == HCST_CHOSE_KEEP)
        f->old = f->chosen;
    else if (step->choice == HCST_CHOSE_SWAP && !step->taken)
        f->old = f->rival;
}

static void list_edge(const step_facts *f, hung_edges *list, hcst_vertex parent, hcst_vertex child)
{
    list->items[list->count++] = (hung_edge){parent, child};
    list->cost += graph_cost_between(f->instance->graph, parent, child);
}

static bool lists_edge(const hung_edges *list, hcst_vertex parent, hcst_vertex child)
{
    for (int32_t i = 0; i < list->count; i++)
        if (list->items[i].parent == parent && list->items[i].child == child)
            return true;
    return false;
}

static void find_changes(step_facts *f)
{
    const hcst_change *const first = f->step->changes, *const end = first + f->step->change_count;
    hung_edges reversed = {.items = NEW(hung_edge, end - first)};
    f->added.items = NEW(hung_edge, end - first);
    f->dropped.items = NEW(hung_edge, end - first);
    f->rehangs = NEW(hcst_change, end - first);
    for (const hcst_change *c = first; c < end; c++) {
        const hcst_vertex old = c->before.parent;
        if (old != HCST_NONE && old != c->after.parent)
            list_edge(f, f->state->marks[old].parent == c->vertex ? &reversed : &f->dropped, old,
                      c->vertex);
        if (hcst_change_rehangs(c))
            f->rehangs[f->rehang_count++] = *c;
        if (facts_standing(f->state, c->vertex) == STANDING_OPEN &&
            (old != HCST_NONE || c->before.label == HCST_NONE))
            f->opened = c->vertex;
    }
    for (const hcst_change *c = first; c < end; c++)
        if (c->after.parent != HCST_NONE && c->after.parent != c->before.parent &&
            !lists_edge(&reversed, c->vertex, c->after.parent))
            list_edge(f, &f->added, c->after.parent, c->vertex);
    free(reversed.items);
}

step_facts step_facts_of(const hcst_state *state)
{
    const hcst_step *const step = hcst_state_step(state);
    step_facts facts = {.state = state,
                        .instance = state->trace->instance,
                        .step = step,
                        .counts_labels =
                            step->kind != HCST_STEP_RESULT && facts_count_labels(step->rule),
                        .cost_before = state->step > 0 ? step[-1].cost : 0,
                        .opened = HCST_NONE};
    find_decision(&facts);
    if (step->change_count > 0 && step->kind != HCST_STEP_START && step->kind != HCST_STEP_RESULT)
        find_changes(&facts);
    return facts;
}

void step_facts_free(step_facts *facts)
{
    free(facts->added.items);
    free(facts->dropped.items);
    free(facts->rehangs);
    *facts = (step_facts){0};
}

hcst_tie facts_tie_with(const hcst_step *find, const hcst_path *offer)
{
    return offer->arrival > find->path.arrival ? HCST_TIE_ARRIVAL : HCST_TIE_VERTEX;
}

vertex_standing facts_standing(const hcst_state *state, hcst_vertex v)
{
    const hcst_mark mark = state->marks[v];
    const bool waiting = hcst_is_waiting(state, v);
    if (mark.label == HCST_NONE)
        return waiting ? STANDING_OUTSIDE : STANDING_UNUSED;
    if (!waiting)
        return STANDING_JOINED;
    return mark.parent == HCST_NONE ? STANDING_OPEN : STANDING_TOO_DEEP;
}

hcst_hops facts_depth(const hcst_state *state, hcst_vertex v)
{
    const hcst_instance *const instance = state->trace->instance;
    /* The count is bounded because a replayed trace may have a cycle. */
    for (hcst_hops depth = 0; v != HCST_NONE && depth < instance->graph->vertex_count; depth++) {
        if (v == instance->root)
            return depth;
        v = state->marks[v].parent;
    }
    return HCST_NONE;
}

/* If the last phase has several runs, as in MM, the result keeps the tree of the first run that
 * ends at the result's cost. */
int32_t facts_last_building_step(const hcst_state *state)
{
    const hcst_step *const steps = state->trace->steps, *const shown = hcst_state_step(state);
    for (int32_t i = 1; shown->kind == HCST_STEP_RESULT && i < state->step; i++)
        if (steps[i].kind == HCST_STEP_START && steps[i - 1].phase == shown->phase &&
            steps[i - 1].cost == shown->cost)
            return i - 1;
    return state->step;
}

/* Returns the step's change to the parent of `v`, or NULL. */
static const hcst_change *parent_change(const hcst_step *step, hcst_vertex v)
{
    for (int32_t i = 0; i < step->change_count; i++)
        if (step->changes[i].vertex == v &&
            step->changes[i].before.parent != step->changes[i].after.parent)
            return &step->changes[i];
    return NULL;
}

int32_t facts_own_path_step(const hcst_state *state, hcst_vertex v)
{
    const hcst_step *const steps = state->trace->steps;
    for (int32_t i = state->step; i > 0 && steps[i].kind != HCST_STEP_START; i--)
        if (steps[i].kind == HCST_STEP_ADD && steps[i].vertex == v)
            return i;
    return HCST_NONE;
}

const char *facts_phase1_title(const hcst_trace *trace)
{
    const int32_t taken = first_taken_step(trace);
    return taken != HCST_NONE && trace->steps[taken].phase == 1 ? "Phase 1" : "Voss";
}

int32_t facts_adding_step(const hcst_state *state, hcst_vertex v)
{
    hung_edge edge = {state->marks[v].parent, v};
    for (int32_t i = facts_last_building_step(state); i > 0 && edge.parent != HCST_NONE; i--) {
        const hcst_step *const step = &state->trace->steps[i];
        if (step->kind == HCST_STEP_START && step->cost == 0)
            break; /* This run started with no edges. */
        if (step->kind == HCST_STEP_START || step->kind == HCST_STEP_RESULT)
            continue;
        const hcst_change *const change = parent_change(step, edge.child);
        if (!change)
            continue;
        if (change->after.parent != edge.parent)
            break;
        const hcst_change *const above = parent_change(step, edge.parent);
        if (!above || above->before.parent != edge.child)
            return i;
        edge = (hung_edge){edge.child, edge.parent}; /* The step only turned the edge round. */
    }
    return HCST_NONE;
}
