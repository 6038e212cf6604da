/* Works out the moves of the find step on show in the background, and lets the user pick one. */
#include <string.h>

#include "render/narration/narrate.h"
#include "tui/decisions/decisions.h"
#include "util/alloc.h"

#define MOST_MOVES 1000
#define MOST_MOVES_IF_LARGE 24
/* Up to this many edges, the final costs are ready for a step's first frame. */
#define QUICK_EDGES 100
#define QUICK_SECONDS 0.5
/* On a larger graph, the final costs are not started until the user has stayed this long at a
 * step. */
#define SETTLE_SECONDS 0.15
#define PAGE_ROWS 10
#define ALL_OFFERS INT32_MAX

void chooser_open(session *s, int32_t step)
{
    s->chooser.step = step;
    s->shown.moves.cursor = HCST_NONE;
    s->shown.playing = false;
    shown_seek(&s->shown, step);
}

/* Returns the index of the first move that joins `v`, or HCST_NONE. */
static int32_t move_for(const shown_moves *moves, hcst_vertex v)
{
    for (size_t i = 0; i < moves->count; i++)
        if (moves->items[i].path.vertices[moves->items[i].path.count - 1] == v)
            return (int32_t)i;
    return HCST_NONE;
}

/* The cursor starts at the selected vertex's offer, or else at the move that the run makes. */
static int32_t first_cursor(const shown_step *shown)
{
    int32_t cursor = move_for(&shown->moves, shown->selected);
    if (cursor == HCST_NONE)
        cursor = shown_move_along(shown, &hcst_state_step(&shown->main.state)->path);
    return MAX(cursor, 0);
}

/* Copies the moves that the job has worked out so far into the step on show. Returns whether there
 * are any new moves or costs. */
static bool collect_moves(session *s)
{
    const job *const j = s->runs.moves;
    shown_moves *const moves = &s->shown.moves;
    const shown_moves before = *moves;
    /* A student who makes every decision gets no final costs, since they would give the best move
     * away. The tour hides them too, because it has not explained that column. */
    moves->expects_costs = j && !s->decide.on && (s->tour.stop == 0 || moves->choosing);
    moves->costed = moves->expects_costs ? atomic_load(&j->moves_costed) : 0;
    moves->count = j ? atomic_load(&j->moves_listed) : 0;
    moves->items = moves->count > 0 ? j->moves.items : NULL;
    if (moves->count == 0)
        moves->cursor = HCST_NONE;
    return moves->count != before.count || moves->costed != before.costed;
}

void chooser_update(session *s)
{
    if (s->runs.moves && s->runs.moves->subject != s->shown.main.run)
        job_abandon(&s->runs.moves);
    s->shown.moves.choosing &= s->shown.main.run != NULL;
    if (collect_moves(s) && s->shown.moves.choosing)
        s->shown.stale = true;
}

static bool step_has_moves(const session *s)
{
    return s->shown.main.run && runs_allow_takes(&s->runs) &&
           hcst_state_step(&s->shown.main.state)->kind == HCST_STEP_FIND;
}

static bool is_quick(const session *s)
{
    return s->runs.problem->graph->edge_count <= QUICK_EDGES;
}

/* Returns how many of the step's offers need a final cost. Each cost takes a whole run, so unless
 * the graph is small, only the offers down to the last visible row of the offers pane get one. */
static int32_t offers_to_cost(const session *s)
{
    const pane_state *const pane = &s->panes.side[PANE_OFFERS];
    if (!step_has_moves(s) || (s->decide.on && !s->shown.moves.choosing))
        return 0;
    if (s->shown.moves.choosing || is_quick(s))
        return ALL_OFFERS;
    if (pane->area.height == 0 || s->runs.problem->graph->vertex_count > LARGE_GRAPH)
        return 0;
    return s->shown.bids.items ? pane->scroll.first + pane->area.height - 1 : ALL_OFFERS;
}

bool chooser_has_work(const session *s)
{
    return offers_to_cost(s) > (s->runs.moves ? s->chooser.costed_offers : 0);
}

/* Returns an array with a flag for each vertex. The flag is set if the vertex has one of the first
 * `count` bids. */
static bool *first_bidders(const shown_step *shown, int32_t count)
{
    bool *const flags = NEW(bool, shown->problem->graph->vertex_count);
    for (int32_t i = 0; i < MIN(count, shown->bids.count); i++)
        flags[shown->bids.items[i].vertex] = true;
    return flags;
}

void chooser_start_work(session *s)
{
    if (!chooser_has_work(s))
        return;
    run_set *const runs = &s->runs;
    const bool asked = s->shown.moves.choosing, quick = is_quick(s);
    const bool large = runs->problem->graph->vertex_count > LARGE_GRAPH;
    const int32_t count = s->chooser.costed_offers = offers_to_cost(s);
    job_order order = {.kind = JOB_MOVES,
                       .algorithm = runs->algorithm,
                       .options = runs->options,
                       .step = s->shown.main.state.step,
                       .most_moves = large ? MOST_MOVES_IF_LARGE : MOST_MOVES,
                       .costed_vertices =
                           count == ALL_OFFERS ? NULL : first_bidders(&s->shown, count),
                       .delay = quick || asked ? 0 : SETTLE_SECONDS};
    if (runs_show_takes(runs))
        order.options.takes = runs->takes.list;
    job_abandon(&runs->moves);
    runs->moves = jobs_start_reading(&runs->jobs, runs_wanted(runs), order,
                                     quick   ? QUICK_SECONDS
                                     : asked ? UNNOTICED_SECONDS
                                             : 0);
    s->shown.moves.cursor = HCST_NONE;
    collect_moves(s);
}

void chooser_follow_step(session *s)
{
    shown_moves *const moves = &s->shown.moves;
    const int32_t step = s->shown.main.state.step;
    const bool has_moves = step_has_moves(s);
    if (!has_moves || s->chooser.step != step)
        s->chooser.step = HCST_NONE;
    moves->choosing =
        s->chooser.step == step || (has_moves && s->decide.on && step == s->shown.last_allowed);
    if (s->runs.moves && (!has_moves || s->runs.moves->order.step != step))
        job_abandon(&s->runs.moves);
    if (moves->choosing)
        chooser_start_work(s);
    collect_moves(s);
    if (moves->count > 0 && moves->cursor == HCST_NONE)
        moves->cursor = first_cursor(&s->shown);
}

static void describe_move(text *out, const session *s, const legal_move *move)
{
    const shown_step *const shown = &s->shown;
    const hcst_vertex v = move->path.vertices[move->path.count - 1];
    text_addf(out, "Enter %s %s %s ", move->choice == HCST_CHOSE_KEEP ? "keeps" : "joins",
              session_bracketed(s, v).text,
              move->choice == HCST_CHOSE_KEEP ? "on its old path," : "by");
    phrase_priced_path(out, shown->problem->graph, &move->path);
    text_add(out, ".");
    const hcst_cost cost = shown_final_cost(shown, (size_t)shown->moves.cursor);
    if (cost == HCST_NONE)
        return;
    text_addf(out, " %s then ends at %s, ", algorithm_title(s->runs.algorithm),
              shown_cost(shown, cost).text);
    narrate_comparison(out, shown->problem->graph, cost, shown->main.run->outcome.tree.cost, "now");
    text_add(out, ".");
}

/* Brings a path into sight. Otherwise the network's camera would aim at the path that the run
 * chose. */
static void aim_at(session *s, const hcst_path *path)
{
    const rect area = s->graph.main.area;
    const hcst_step move = {.vertex = path->vertices[path->count - 1], .path = *path};
    s->graph.aim_due = true;
    if (s->graph.follow && session_view(s) == VIEW_NETWORK && area.height > 0)
        graph_view_follow(&s->graph, session_instance(s), &move, (int64_t)area.width * area.height);
}

/* Takes the run's own move off the picture. A find step changes no marks, so the step before it has
 * the same tree and no offer. */
static void show_tree_alone(shown_step *shown)
{
    hcst_state *const state = &shown->main.state;
    scene *const picture = &shown->main.scene;
    hcst_state_seek(state, state->step - 1);
    scene_show(picture, state);
    scene_hide_changes(picture);
    hcst_state_seek(state, state->step + 1);
    if (shown->other.run)
        scene_mark_differences(picture, &shown->other.state);
    picture->focus = HCST_NONE;
}

void chooser_present(session *s)
{
    shown_step *const shown = &s->shown;
    scene *const picture = &shown->main.scene;
    const hcst_step *const find = hcst_state_step(&shown->main.state);
    if (shown->moves.count == 0 || shown->moves.cursor != shown_move_along(shown, &find->path))
        show_tree_alone(shown);
    shown->overlay.hides_offers = true;
    shown->overlay.role_names[EDGE_OFFERED] = "your choice";
    shown->overlay.hints =
        s->decide.on ? "↑↓|choose|Enter|take|:take A B C|your own path|u|undo|M|stop deciding"
                     : "↑↓|choose|Enter|take|:take A B C|your own path|Esc|close";
    text *const caption = &shown->overlay.caption;
    if (s->decide.on && find->rule.by_turns)
        text_addf(caption, "Your decision: which path does %s get? ",
                  session_bracketed(s, find->vertex).text);
    else if (s->decide.on)
        text_add(caption, "Your decision: which terminal joins next? ");
    if (shown->moves.count == 0) {
        text_add(caption, "The offers are being worked out.");
        return;
    }
    const legal_move *const move = &shown->moves.items[shown->moves.cursor];
    describe_move(caption, s, move);
    picture->focus = move->path.vertices[move->path.count - 1];
    picture->facts.chosen = move->path;
    aim_at(s, &move->path);
    scene_add_path(picture, &move->path, EDGE_OFFERED);
}

/* Takes move number `index` of the list, if there is such a move. */
static void take_move(session *s, int32_t index)
{
    if (index >= 0 && (size_t)index < s->shown.moves.count)
        takes_try(s, s->shown.moves.items[index].take);
    session_update(s);
}

static int rows_for_key(const char *key)
{
    static const struct {
        const char *key;
        int rows;
    } keys[] = {{"↑", -1},          {"↓", 1}, {"Shift-Tab", -1}, {"Tab", 1}, {"PgUp", -PAGE_ROWS},
                {"PgDn", PAGE_ROWS}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (strcmp(keys[i].key, key) == 0)
            return keys[i].rows;
    return 0;
}

bool chooser_press(session *s, const char *key)
{
    shown_moves *const moves = &s->shown.moves;
    if (!moves->choosing || s->panes.page != PAGE_GRAPH)
        return false;
    if (strcmp(key, "Esc") == 0 && s->chooser.step != HCST_NONE)
        s->chooser.step = HCST_NONE;
    else if (strcmp(key, "Enter") == 0 && !s->script.paused)
        take_move(s, moves->cursor);
    else if (*key >= '1' && *key <= '9' && !key[1])
        take_move(s, *key - '1');
    else if (rows_for_key(key) != 0 && moves->count > 0)
        moves->cursor = CLAMP(moves->cursor + rows_for_key(key), 0, (int32_t)moves->count - 1);
    else
        return false;
    s->shown.stale = true;
    session_update(s);
    return true;
}

bool chooser_click(session *s, target hit)
{
    const shown_moves *const moves = &s->shown.moves;
    if (s->prompt.kind != PROMPT_CLOSED)
        return false;
    /* On one of NRBI's turns every move joins the same vertex, so a click on it chooses none. */
    const bool names_move = moves->choosing && hit.kind == TARGET_VERTEX &&
                            !hcst_state_step(&s->shown.main.state)->rule.by_turns;
    const int32_t index = hit.kind == TARGET_MOVE ? hit.index
                          : names_move            ? move_for(moves, hit.index)
                                                  : HCST_NONE;
    if (index != HCST_NONE)
        take_move(s, index);
    return index != HCST_NONE;
}
