/* Builds a worksheet from the trace of an exercise. The rules that it states leave out the rare
 * cases that no exercise has. */
#include "render/lesson/worksheet.h"

#include <assert.h>
#include <inttypes.h>

#include "render/narration/narrate.h"
#include "render/picture/figure.h"
#include "util/alloc.h"

#define MARGIN 12.0 /* points round a picture */

static const worksheet_column phase1_columns[] = {
    {"itr", 0.1}, {"Terminal", 0.16}, {"Path", 0.46}, {"Cost", 0.14}, {"U", 0.14}, {0}};
static const worksheet_column level_columns[] = {
    {"Order", 0.1}, {"Terminal", 0.16}, {"U", 0.1}, {"Path", 0.36},
    {"Cost", 0.14}, {"Arrival", 0.14},  {0}};
static const worksheet_column turn_columns[] = {
    {"Turn", 0.07},      {"Terminal", 0.11},     {"U", 0.06},
    {"Old path", 0.225}, {"Cost", 0.07},         {"New path", 0.225},
    {"Cost", 0.07},      {"Keep or swap", 0.17}, {0}};

static const char phase1_rules[] =
    "Start with the root alone, at hop 0; each edge adds one hop. While a terminal is outside the "
    "tree, add the cheapest path from any vertex of the tree to any such terminal. The path must "
    "arrive by hop H. The terminal's U is the hop at which the path arrives, and its itr is its "
    "place in the order.";
static const char level_rules[] =
    "Among those with one U, add the cheapest path from the new tree, until all are in. Each path "
    "must arrive by hop H. If an earlier path has passed through one, list it first, with “skip” "
    "as its path.";
static const char turn_rules[] =
    "The forest is these terminals, the root with label 0, and all that is added to them. On a "
    "terminal's turn, its old path is its path from Phase 1. Its new path is the cheapest from "
    "any other vertex of the forest. That vertex's label plus the path's edges must be at most "
    "the terminal's U. If the new path is cheaper, swap: add it, with labels that count up from "
    "its start. If it is just the old path again, keep: add that, with its Phase 1 hops as "
    "labels. A terminal's label stays U.";

static void begin_part(worksheet *w, const hcst_step *start)
{
    assert(w->part_count < WORKSHEET_MOST_PARTS);
    worksheet_part *const part = &w->parts[w->part_count++];
    part->title = start->procedure->title;
    part->columns = start->phase == 1      ? phase1_columns
                    : start->rule.by_turns ? turn_columns
                                           : level_columns;
    if (w->is_key)
        return;
    if (start->phase == 1)
        text_add(&part->rules, phase1_rules);
    else
        text_addf(&part->rules, "%s %s", start->procedure->opening,
                  start->rule.by_turns ? turn_rules : level_rules);
}

/* Fills two cells of a table with a path and its cost, and returns the cell after them. */
static text *add_path_and_cost(text *cell, const hcst_graph *graph, const hcst_path *path)
{
    text_add_path(cell++, graph, path);
    text_add(cell++, hcst_graph_cost(graph, path->cost).text);
    return cell;
}

/* Fills the cells that follow the row's number, for a find step or a skip. */
static void add_answers(text *cell, const hcst_state *state)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const hcst_step *const step = hcst_state_step(state);
    const hcst_mark mark = state->marks[step->vertex];
    const bool swaps = step->choice == HCST_CHOSE_SWAP;
    text_add(cell++, graph->names[step->vertex]);
    if (step->phase != 1)
        text_addf(cell++, "%d", mark.u);
    if (step->kind == HCST_STEP_SKIP) {
        text_add(cell++, "skip");
        text_add(cell++, "0");
        text_addf(cell, "%d", mark.label);
    } else if (step->rule.by_turns) {
        cell = add_path_and_cost(cell, graph, swaps ? &step->rival : &step->path);
        text_add(add_path_and_cost(cell, graph, &step->path), swaps ? "swap" : "keep");
    } else {
        text_addf(add_path_and_cost(cell, graph, &step->path), "%d", step->path.arrival);
    }
}

static void add_row(worksheet *w, const hcst_state *state)
{
    worksheet_part *const part = &w->parts[w->part_count - 1];
    const int row = part->row_count++;
    assert(row < WORKSHEET_MOST_ROWS);
    text_addf(&part->cells[row][0], "%d", row + 1);
    if (w->is_key) {
        add_answers(&part->cells[row][1], state);
        narrate_step(&part->reasons[row], state);
    }
}

/* Draws the figure without most of its margin. That margin is for the U and itr tags, which these
 * pictures do not have. */
static void draw_cropped(figure *f, const hcst_state *state, display_list *d)
{
    const vec crop = {GEOMETRY_MARGIN - MARGIN, GEOMETRY_MARGIN - MARGIN};
    display_list whole = {0};
    figure_draw(f, state, NULL, &whole);
    display_list_add_list(d, &whole, vec_scale(crop, -1), 1);
    d->size = vec_sub(whole.size, vec_scale(crop, 2));
    d->paper = whole.paper;
    display_list_free(&whole);
}

static void end_part(worksheet *w, figure *f, const hcst_state *state)
{
    worksheet_part *const part = &w->parts[w->part_count - 1];
    text_add(&part->total, "Cost of the tree:");
    if (!w->is_key)
        return;
    text_addf(&part->total, " %s",
              hcst_graph_cost(f->instance->graph, hcst_state_step(state)->cost).text);
    draw_cropped(f, state, &part->tree);
}

static void add_parts(worksheet *w, figure *f, hcst_state *state)
{
    const hcst_trace *const trace = state->trace;
    for (int32_t i = 0; i + 1 < trace->step_count; i++) {
        const hcst_step *const step = &trace->steps[i];
        hcst_state_seek(state, i);
        if (step->kind == HCST_STEP_START)
            begin_part(w, step);
        if (step->kind == HCST_STEP_FIND || step->kind == HCST_STEP_SKIP)
            add_row(w, state);
        if (step[1].kind == HCST_STEP_START || step[1].kind == HCST_STEP_RESULT)
            end_part(w, f, state);
    }
    hcst_state_seek(state, trace->step_count - 1);
    if (w->part_count > 1 && w->is_key)
        narrate_step(&w->result, state);
    else if (w->part_count > 2)
        text_addf(&w->result, "%s keeps the cheaper of its two trees. Which is that?",
                  trace->title);
}

static void describe(worksheet *w, const exercise_set *set, int32_t index)
{
    const hcst_instance *const instance = set->instances[index];
    const exercise_request request = set->request;
    text_addf(&w->title, "%s %d: %s", w->is_key ? "Key to exercise" : "Exercise", index + 1,
              request.heuristic->title);
    text_addf(&w->origin, "%d vertices · seed %" PRIu64, request.vertices, request.seed);
    text_addf(&w->problem, "Root %s · terminals", instance->graph->names[instance->root]);
    for (hcst_vertex v = 0, listed = 0; v < instance->graph->vertex_count; v++)
        if (hcst_is_terminal(instance, v))
            text_addf(&w->problem, "%s %s", listed++ ? "," : "", instance->graph->names[v]);
    text_addf(&w->problem, " · hop limit H = %d", instance->hops);
    if (!w->is_key)
        text_addf(
            &w->task,
            "Join each terminal (a square) to the root (the diamond) by at most H edges, as "
            "%s does. A path may run through Steiner vertices (circles), and costs the sum "
            "of its edges. Fill in a row for each terminal. You will never have to break a tie.",
            request.heuristic->title);
}

/* Returns the print theme, changed so that what a step has just added looks like the rest of the
 * tree. On a sheet every edge matters, so none is faint. */
static theme plain_theme(bool is_key)
{
    theme look = print_theme;
    look.edges[EDGE_TREE].line.width = 3.2;
    look.edges[EDGE_ADDED] = look.edges[EDGE_TREE];
    look.vertices[VERTEX_ADDED] = look.vertices[VERTEX_IN_TREE];
    if (!is_key) {
        look.edges[EDGE_UNUSED] = (edge_style){{look.ink, 0.8, DASH_SOLID}, look.ink};
        look.vertices[VERTEX_UNUSED] =
            (vertex_style){{look.ink, 0.8, DASH_SOLID}, look.paper, look.ink};
        look.vertices[VERTEX_WAITING].outline.width = 1.8;
        look.vertices[VERTEX_IN_TREE] = look.vertices[VERTEX_WAITING];
    }
    return look;
}

hcst_status worksheet_make(worksheet *w, const exercise_set *set, int32_t index, bool is_key,
                           hcst_error *error)
{
    *w = (worksheet){.is_key = is_key};
    describe(w, set, index);
    hcst_trace *trace;
    check_alloc(hcst_record(set->instances[index], set->request.heuristic, HCST_READING_TEXT,
                            &trace, NULL) == HCST_OK);
    hcst_state state;
    check_alloc(hcst_state_init(&state, trace));
    const theme look = plain_theme(is_key);
    const step_range run = {(const hcst_trace *[]){trace}, 1, 0, trace->step_count - 1};
    figure f;
    const hcst_status status = figure_open(
        &f, run, (figure_style){.layout = &network_layout, .theme = &look, .compared = true},
        error);
    if (status == HCST_OK && !is_key)
        draw_cropped(&f, &state, &w->graph);
    if (status == HCST_OK)
        add_parts(w, &f, &state);
    figure_free(&f);
    hcst_state_free(&state);
    hcst_trace_free(trace);
    return status;
}

static void free_part(worksheet_part *part)
{
    for (int row = 0; row < part->row_count; row++) {
        for (int column = 0; column < WORKSHEET_MOST_COLUMNS; column++)
            text_free(&part->cells[row][column]);
        text_free(&part->reasons[row]);
    }
    text_free(&part->rules);
    text_free(&part->total);
    display_list_free(&part->tree);
}

void worksheet_free(worksheet *w)
{
    for (int i = 0; i < w->part_count; i++)
        free_part(&w->parts[i]);
    text *const texts[] = {&w->title, &w->origin, &w->problem, &w->task, &w->result};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_free(texts[i]);
    display_list_free(&w->graph);
}
