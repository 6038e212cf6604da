/* Works out the scenes and the offers of the step on show. */
#include "tui/state/shown_step.h"

#include "tui/model/versus.h"
#include "util/alloc.h"

#define MOST_BIDS 1000
#define MOST_BIDS_IF_LARGE 24
#define MOST_FIRST_BIDS 100
#define MOST_ARRIVALS 12

void shown_clear_track(track *t)
{
    hcst_state_free(&t->state);
    scene_free(&t->scene);
    t->run = NULL;
}

void shown_seek(shown_step *shown, int32_t step)
{
    shown->step = step;
    shown->stale = true;
}

void shown_clear_details(shown_step *shown)
{
    hcst_bids_free(&shown->bids);
    hcst_bids_free(&shown->arrivals);
    text_free(&shown->overlay.caption);
    shown->overlay = (step_overlay){0};
}

void shown_update_tracks(shown_step *shown, int32_t last_allowed)
{
    const hcst_trace *const trace = shown_trace(shown);
    shown->last_allowed = last_allowed;
    const int32_t step = CLAMP(shown->step, 0, last_allowed);
    shown->step = step == trace->step_count - 1 ? RESULT_STEP : step;
    hcst_state_seek(&shown->main.state, step);
    scene_show(&shown->main.scene, &shown->main.state);
    if (shown->other.run) {
        hcst_state_seek(&shown->other.state, versus_step(trace, step, shown->other.state.trace));
        scene_show(&shown->other.scene, &shown->other.state);
        scene_mark_differences(&shown->main.scene, &shown->other.state);
        scene_mark_differences(&shown->other.scene, &shown->main.state);
    }
}

/* Adds the offers and forbidden paths to the scene: the selected vertex's if it is waiting, and
 * otherwise those of every waiting vertex. */
static void add_why_not(shown_step *shown)
{
    const bool only_selected =
        shown->selected != HCST_NONE && hcst_is_waiting(&shown->main.state, shown->selected);
    for (int32_t i = 0; i < shown->bids.count; i++) {
        const hcst_bid *const bid = &shown->bids.items[i];
        if (only_selected && bid->vertex != shown->selected)
            continue;
        scene_add_path(&shown->main.scene, &bid->offer, EDGE_RIVAL);
        scene_add_path(&shown->main.scene, &bid->forbidden, EDGE_FORBIDDEN);
    }
}

int32_t shown_move_along(const shown_step *shown, const hcst_path *path)
{
    for (size_t i = 0; i < shown->moves.count; i++)
        if (hcst_path_equal(&shown->moves.items[i].path, path))
            return (int32_t)i;
    return HCST_NONE;
}

hcst_cost shown_final_cost(const shown_step *shown, size_t move)
{
    if (move >= shown->moves.costed)
        return HCST_NONE;
    /* The move that the run already makes keeps the later takes, so its final cost is the run's.
     * Any other move would drop them. */
    const legal_move *const listed = &shown->moves.items[move];
    return hcst_path_equal(&listed->path, &hcst_state_step(&shown->main.state)->path)
               ? shown->main.run->outcome.tree.cost
               : listed->final_cost;
}

void shown_explain(shown_step *shown)
{
    const hcst_state *const state = &shown->main.state;
    const bool large = shown->problem->graph->vertex_count > LARGE_GRAPH;
    const hcst_step *const step = hcst_state_step(state);
    /* The first frame must not wait for a long search from each of many terminals to the root. */
    const bool slow =
        large || (state->step == 0 && hcst_terminal_count(shown->problem) > MOST_FIRST_BIDS);
    if (shown->why_not || (!slow && !(step->rule.by_turns && step->vertex != HCST_NONE)))
        check_alloc(hcst_explain_step(state, large ? MOST_BIDS_IF_LARGE : MOST_BIDS, &shown->bids));
    if (shown->selected != HCST_NONE && shown->selected != shown->problem->root)
        check_alloc(hcst_explain_arrivals(state, shown->selected, large ? 1 : MOST_ARRIVALS,
                                          &shown->arrivals));
    if (shown->why_not)
        add_why_not(shown);
}
