/* Lists the selected vertex's place in the tree, its history, and its cheapest paths. */
#include "core/bracketed_name.h"
#include "tui/panes/side/side.h"

static bool title(text *out, const shown_step *shown)
{
    if (shown->selected == HCST_NONE)
        return false;
    const char *const kind = shown->selected == shown->problem->root             ? "Root"
                             : hcst_is_terminal(shown->problem, shown->selected) ? "Terminal"
                                                                                 : "Steiner vertex";
    text_addf(out, "%s %s", kind, bracketed_name(shown->problem, shown->selected).text);
    return true;
}

static void add_number(text *line, const char *name, int32_t number)
{
    text_addf(line, number == HCST_NONE ? "%s ·  " : "%s %d  ", name, number);
}

static void add_standing(text *line, const shown_step *shown, hcst_vertex v)
{
    const hcst_mark mark = shown->main.state.marks[v];
    add_number(line, "U", mark.u);
    if (hcst_is_terminal(shown->problem, v))
        add_number(line, "itr", mark.itr);
    const hcst_hops depth = facts_depth(&shown->main.state, v);
    add_number(line, "depth", depth);
    if (mark.label != depth)
        add_number(line, "label", mark.label);
    text_addf(line, "parent %s",
              mark.parent == HCST_NONE ? "·" : bracketed_name(shown->problem, mark.parent).text);
}

/* Writes the steps so far at which `v` entered the tree, was re-hung, or left it. */
static void add_history(text *line, const hcst_state *state, hcst_vertex v)
{
    const char *last = NULL;
    /* The start of a phase that removed `v`, if it has not been joined since. */
    int32_t cleared = HCST_NONE;
    const int32_t last_step = facts_last_building_step(state);
    for (int32_t i = 0; i <= last_step; i++) {
        const hcst_step *const step = &state->trace->steps[i];
        for (int32_t c = 0; c < step->change_count; c++) {
            const hcst_change *const change = &step->changes[c];
            if (change->vertex != v || change->before.parent == change->after.parent)
                continue;
            cleared = step->kind == HCST_STEP_START ? i : HCST_NONE;
            if (cleared != HCST_NONE)
                continue;
            const char *const verb = change->after.parent == HCST_NONE ? "left"
                                     : hcst_change_rehangs(change)     ? "moved"
                                                                       : "entered";
            if (verb == last)
                text_addf(line, ", %d", i);
            else
                text_addf(line, last ? "; %s at %d" : "%s at step %d", verb, i);
            last = verb;
        }
    }
    if (cleared != HCST_NONE)
        text_addf(line, "; left at %d", cleared);
    if (!last && v != state->trace->instance->root)
        text_add(line, "has not entered the tree");
}

void inspector_summary(text *out, const shown_step *shown)
{
    title(out, shown);
    text_add(out, ": ");
    add_standing(out, shown, shown->selected);
    text_add(out, "  ");
    add_history(out, &shown->main.state, shown->selected);
}

static void rows(listing *l, const shown_step *shown)
{
    text line = {0};
    add_standing(&line, shown, shown->selected);
    listing_paragraph(l, PLAIN, text_string(&line));
    text_clear(&line);
    add_history(&line, &shown->main.state, shown->selected);
    if (line.length > 0)
        listing_paragraph(l, PLAIN, text_string(&line));
    text_free(&line);
    if (shown->arrivals.count > 0)
        listing_paragraph(l, FAINT,
                          facts_count_labels(shown->main.scene.step->rule)
                              ? "cheapest path, cost, label:"
                              : "cheapest path, cost, last hop:");
    for (int32_t i = shown->arrivals.count - 1; i >= 0; i--) {
        const hcst_bid *const bid = &shown->arrivals.items[i];
        if (bid->offer.arrival > bid->budget)
            offers_forbidden_row(l, shown, &bid->offer, bid->budget);
        else
            offers_row(l, shown, "", PLAIN, &bid->offer, "");
    }
}

const side_pane inspector_pane = {"inspector", title, rows, NULL};
