/* Lists each terminal with its U and itr, which Phase 1 fills in, and its state at this step. */
#include "core/bracketed_name.h"
#include "tui/panes/side/side.h"
#include "util/alloc.h"

#define STEINER_ORDER INT64_MAX

typedef struct {
    hcst_vertex vertex;
    int64_t order;
} terminal_row;

static int compare_entries(const void *left, const void *right)
{
    const terminal_row *const a = left, *const b = right;
    return a->order != b->order ? COMPARE(a->order, b->order) : COMPARE(a->vertex, b->vertex);
}

/* Returns the terminals in the order of their turns. The terminals that have no itr follow, and
 * then the open Steiner vertices. */
static terminal_row *list_entries(const hcst_state *state, size_t *count)
{
    const hcst_instance *const instance = state->trace->instance;
    const int direction = hcst_state_step(state)->rule.by_turns ? -1 : 1;
    terminal_row *const entries = NEW(terminal_row, instance->graph->vertex_count);
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const int64_t itr = state->marks[v].itr;
        if (hcst_is_terminal(instance, v))
            entries[(*count)++] = (terminal_row){v, itr == HCST_NONE ? INT32_MAX : direction * itr};
        else if (hcst_is_waiting(state, v))
            entries[(*count)++] = (terminal_row){v, STEINER_ORDER};
    }
    qsort(entries, *count, sizeof *entries, compare_entries);
    return entries;
}

/* Returns the words for how `v` got its present parent. */
static const char *how_joined(const hcst_state *state, hcst_vertex v)
{
    static const char *const ways[] = {"joined", "kept path", "swapped"};
    const int32_t added = facts_adding_step(state, v);
    const hcst_step *const step = added == HCST_NONE ? NULL : &state->trace->steps[added];
    return step && step->kind == HCST_STEP_ADD && step->vertex == v ? ways[step->choice]
                                                                    : "in tree";
}

static const char *standing(const shown_step *shown, hcst_vertex v)
{
    static const char *const words[] = {[STANDING_UNUSED] = "",
                                        [STANDING_OUTSIDE] = "waiting",
                                        [STANDING_TOO_DEEP] = "too deep",
                                        [STANDING_OPEN] = "open"};
    const vertex_standing place = facts_standing(&shown->main.state, v);
    return place == STANDING_JOINED ? how_joined(&shown->main.state, v) : words[place];
}

static void put_number(screen_pen *p, style look, int32_t number, int width)
{
    text digits = {0};
    text_addf(&digits, number == HCST_NONE ? "·" : "%d", number);
    pen_field(p, number == HCST_NONE ? FAINT : look, text_string(&digits), -width);
    text_free(&digits);
}

enum { NAME_WIDTH = 9, NARROW_NAME_WIDTH = 7, NUMBER_WIDTH = 4 };

static int name_width(const screen_pen *row)
{
    return row->clip.width < NARROW_PANE ? NARROW_NAME_WIDTH : NAME_WIDTH;
}

static void put_limit(screen_pen *p, const hcst_instance *problem, hcst_vertex v)
{
    if (problem->limits[v] != HCST_NONE && problem->limits[v] < problem->hops)
        pen_printf(p, FAINT, " ≤%d", problem->limits[v]);
}

static void draw_entry(screen_pen *p, const shown_step *shown, hcst_vertex v)
{
    const hcst_mark mark = shown->main.state.marks[v];
    const bool live = v == shown->main.scene.focus;
    const style look = live ? BOLD : PLAIN;
    p->target = (target){TARGET_VERTEX, v};
    side_marker(p, live);
    const int numbers = p->x + name_width(p);
    pen_name(p, v == shown->selected ? REVERSE : look, bracketed_name(shown->problem, v).text,
             name_width(p) + 1);
    /* A narrow row has no room for the limit at its end. */
    const bool narrow = p->clip.width < NARROW_PANE;
    if (narrow)
        put_limit(p, shown->problem, v);
    p->x = numbers;
    put_number(p, look, mark.u, NUMBER_WIDTH);
    put_number(p, look, mark.itr, NUMBER_WIDTH + 1);
    p->x++;
    pen_put(p, vertex_looks[shown->main.scene.vertex_roles[v]] & COLOUR_MASK, standing(shown, v));
    if (!narrow)
        put_limit(p, shown->problem, v);
}

static bool title(text *out, const shown_step *shown)
{
    (void)shown;
    text_add(out, "Terminals");
    return true;
}

static void rows(listing *l, const shown_step *shown)
{
    const hcst_vertex live =
        shown->main.scene.focus != HCST_NONE ? shown->main.scene.focus : shown->selected;
    size_t count = 0;
    terminal_row *const entries = list_entries(&shown->main.state, &count);
    for (size_t i = 0; i < count; i++) {
        const bool is_first_steiner =
            entries[i].order == STEINER_ORDER && (i == 0 || entries[i - 1].order != STEINER_ORDER);
        if (is_first_steiner && listing_row(l, false))
            pen_put(&l->pen, PLAIN, "  Steiner vertices");
        if (listing_row(l, entries[i].vertex == live))
            draw_entry(&l->pen, shown, entries[i].vertex);
    }
    free(entries);
}

static void columns(screen_pen *p, const shown_step *shown)
{
    (void)shown;
    p->x += side_marker_width(p->clip.width) + name_width(p);
    pen_put(p, FAINT, "   U  itr state ");
}

const side_pane terminals_pane = {"terminals", title, rows, columns};
