/* Shows the tour's present stop. The stops themselves are in tour_stops.c. */
#include "tui/state/tour.h"

#include <stdio.h>
#include <string.h>

void tour_visit(tour_state *tour, int number)
{
    if (tour->stop == 0)
        tour->users_panes = *tour->panes;
    tour->stop = number;
    tour->panes->side_hidden = false;
    for (int id = 0; id < PANE_COUNT; id++)
        tour->panes->side[id].hidden =
            id != PANE_INSPECTOR && !(tour_stop_at(number)->shows & 1U << id);
    tour->shown->stale = true;
}

void tour_end(tour_state *tour)
{
    if (tour->stop == 0)
        return;
    tour->stop = 0;
    tour->panes->side_hidden = tour->users_panes.side_hidden;
    memcpy(tour->panes->side, tour->users_panes.side, sizeof tour->panes->side);
    tour->shown->stale = true;
}

static void show_coming_old_path(shown_step *shown)
{
    hcst_state turn = shown->main.state;
    turn.step++; /* The next step is a find step, so it has the same marks. */
    step_facts facts = step_facts_of(&turn);
    scene_add_path(&shown->main.scene, &facts.old, EDGE_OFFERED);
    shown->main.scene.focus = facts.step->vertex;
    shown->overlay.role_names[EDGE_OFFERED] = "old path";
    step_facts_free(&facts);
}

static void clear_marks(scene *picture)
{
    scene_hide_changes(picture);
    memset(picture->edge_roles, EDGE_UNUSED, (size_t)picture->instance->graph->edge_count);
}

static hcst_vertex vertex_named(const scene *picture, char name)
{
    return hcst_graph_vertex(picture->instance->graph, (const char[]){name, '\0'});
}

static void show_mark(shown_step *shown, const tour_mark *mark)
{
    scene *const picture = &shown->main.scene;
    shown->overlay.role_names[mark->role] = mark->name;
    for (const char *at = mark->paths; at && at[1]; at++) {
        if (at[0] == ' ' || at[1] == ' ')
            continue;
        hcst_vertex ends[] = {vertex_named(picture, at[0]), vertex_named(picture, at[1])};
        scene_add_path(picture, &(hcst_path){.vertices = ends, .count = 2}, mark->role);
    }
}

/* Tells whether this stop or an earlier one defines a word, which it does by quoting it. */
static bool has_defined(const tour_state *tour, const char *quoted)
{
    for (int number = 1; number <= tour->stop; number++)
        if (strstr(tour_stop_at(number)->words, quoted))
            return true;
    return false;
}

void tour_present(const tour_state *tour)
{
    const tour_stop *const stop = tour_stop_at(tour->stop);
    shown_step *const shown = tour->shown;
    step_overlay *const overlay = &shown->overlay;
    snprintf(overlay->heading, sizeof overlay->heading, "tour %d/%d", tour->stop, tour_stop_count);
    overlay->hints = "Enter|go on|Backspace|go back|*|glossary|Esc|stop|←→|step";
    overlay->hides_phases = !has_defined(tour, "\"Phase 1\"");
    overlay->labels_root = has_defined(tour, "\"label\"");
    if (shown->step != stop->step || strcmp(shown_trace(shown)->algorithm, stop->algorithm) != 0)
        return;
    text_add(&overlay->caption, stop->words);
    if (stop->shows & TOUR_MARKS_ALONE)
        clear_marks(&shown->main.scene);
    for (int i = 0; i < TOUR_MOST_MARKS && stop->marks[i].name; i++)
        show_mark(shown, &stop->marks[i]);
    if (stop->shows & TOUR_OLD_PATH)
        show_coming_old_path(shown);
}
