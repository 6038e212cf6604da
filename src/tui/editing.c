/* Applies edits to the document, and keeps the layout, the selection and the runs in step. */
#include "tui/editing.h"

#include <math.h>
#include <string.h>

#include "io/load.h"
#include "layout/network/positions.h"
#include "tui/decisions/decisions.h"
#include "util/alloc.h"

/* Up to this many vertices, the layout is ready in time for the first frame. */
#define QUICK_TO_LAY_OUT 150
#define LAYOUT_PATIENCE 0.08 /* The first frame waits this many seconds for such a layout. */

void editing_await_layout(session *s, double seconds)
{
    hcst_instance *const placed = layout_job_collect(&s->layout, seconds);
    if (!placed)
        return;
    /* The other versions in the undo history get these positions too, since their patches do not
     * change them. */
    document_copy_positions(session_instance(s), placed);
    hcst_instance_free(placed);
    graph_view_refit(&s->graph, session_instance(s));
}

/* Gives the instance rough positions at once, and starts working out good ones. */
static void start_layout(session *s, hcst_instance *instance)
{
    layout_job_cancel(&s->layout);
    s->graph.positions_are_computed =
        instance->graph->vertex_count > 0 && !positions_are_given(instance);
    if (s->graph.positions_are_computed)
        layout_job_start(&s->layout, instance);
    hcst_point *const rough = positions_quick(instance);
    free(instance->positions);
    instance->positions = rough;
}

/* Call this after start_layout, once that instance has become the present version. */
static void finish_layout(session *s)
{
    s->document.first_unplaced = s->document.current;
    graph_view_fit(&s->graph, session_instance(s));
    if (session_instance(s)->graph->vertex_count <= QUICK_TO_LAY_OUT)
        editing_await_layout(s, LAYOUT_PATIENCE);
}

/* Unfolds the whole outline, and sizes its flags for the present graph. */
static void unfold(session *s)
{
    free(s->graph.folded);
    s->graph.folded = NEW(bool, session_instance(s)->graph->vertex_count);
}

void editing_fill_defaults(hcst_instance *instance, bool drop_unreachable,
                           const hcst_notices *notices)
{
    if (hcst_terminal_count(instance) > 0)
        hcst_instance_settle(instance, drop_unreachable, notices, NULL);
}

void editing_open(session *s, hcst_instance *instance, const char *path)
{
    start_layout(s, instance);
    tour_end(&s->tour);
    document_open(&s->document, instance, path);
    session_forget(s, &s->runs.replay);
    job_abandon(&s->runs.set_aside);
    undo_history_free(&s->history);
    take_list_free(&s->runs.takes.list);
    s->blame = (blame_mode){0};
    s->decide.on = false;
    s->chooser.step = HCST_NONE;
    session_rerun(s);
    finish_layout(s);
    unfold(s);
    s->report.due = s->graph.hand_zoomed = false;
    s->shown.selected = HCST_NONE;
    s->drag.kind = DRAG_NOTHING;
    s->panes.page = PAGE_GRAPH;
    shown_seek(&s->shown, 0);
}

hcst_instance *editing_draft(const session *s)
{
    return must(hcst_instance_copy(session_instance(s)));
}

/* Returns how many takes the run on show has, or 0 if they change none of its decisions. */
static size_t count_takes(const session *s, const job *run)
{
    return job_first_taken_step(run) == HCST_NONE ? 0 : s->runs.takes.list.count;
}

void editing_note_cost(session *s, bool of_take)
{
    if (s->report.due) {
        if (s->report.of_take != of_take) /* The change now has two causes. */
            s->report.cost = HCST_NONE;
        return;
    }
    s->report = (cost_report){true, s->runs.algorithm, HCST_NONE, .of_take = of_take};
    const job *const run = runs_wanted(&s->runs);
    /* Neither a replay nor a run that was stopped early is the algorithm's own result. */
    if (s->runs.replay || !job_succeeded(run) || !job_is_whole(run) || job_is_wrong(run))
        return;
    s->report.cost = run->outcome.tree.cost;
    s->report.decimals = run->instance->graph->decimals;
    s->report.take_count = count_takes(s, run);
}

void editing_rerun(session *s)
{
    editing_note_cost(s, false);
    session_rerun(s);
}

/* Returns whether the runs on `a` still serve for `b`. The title counts, because an exported
 * picture takes it from the run's own copy of the instance. */
static bool same_runs(const hcst_instance *a, const hcst_instance *b)
{
    return a->graph == b->graph && a->root == b->root && a->hops == b->hops &&
           strcmp(a->title ? a->title : "", b->title ? b->title : "") == 0 &&
           memcmp(a->limits, b->limits, (size_t)a->graph->vertex_count * sizeof *a->limits) == 0;
}

/* Updates the session after the document has gone from version `old` to its present one, and frees
 * `old`. */
static void follow_document(session *s, hcst_instance *old)
{
    const hcst_instance *const now = s->shown.instance = session_instance(s);
    s->document.last_moved = HCST_NONE;
    s->drag.kind = DRAG_NOTHING;
    /* The scene of a track with no run points to the old version, which is about to be freed. */
    if (!s->shown.main.run)
        scene_free(&s->shown.main.scene);
    if (!s->shown.other.run)
        scene_free(&s->shown.other.scene);
    if (old->graph != now->graph) {
        if (s->shown.selected != HCST_NONE)
            s->shown.selected = hcst_graph_vertex(now->graph, old->graph->names[s->shown.selected]);
        unfold(s);
    }
    if (!same_runs(old, now))
        editing_rerun(s);
    hcst_instance_free(old);
}

void editing_commit(session *s, hcst_instance *instance)
{
    undo_history_add(&s->history, (undo_entry){.is_edit = true, .takes = s->runs.takes});
    follow_document(s, document_push(&s->document, instance));
}

void editing_commit_unplaced(session *s, hcst_instance *instance)
{
    start_layout(s, instance);
    editing_commit(s, instance);
    finish_layout(s);
}

/* Returns whether the camera still roughly fits the drawing. It may not after a layout is
 * undone. */
static bool is_framed(const session *s)
{
    const hcst_instance *const instance = session_instance(s);
    const camera *const cam = &s->graph.cameras[VIEW_NETWORK];
    camera fitted;
    camera_fit(&fitted, instance->positions, instance->graph->vertex_count);
    return fabs(fitted.middle.x - cam->middle.x) + fabs(fitted.size.x - cam->size.x) <
               cam->size.x / 4 &&
           fabs(fitted.middle.y - cam->middle.y) + fabs(fitted.size.y - cam->size.y) <
               cam->size.y / 4;
}

const undo_entry *editing_next_undo(const session *s, int direction)
{
    const undo_entry *const next = undo_history_next(&s->history, direction);
    /* The document forgets its oldest edits. */
    return next && next->is_edit && direction < 0 && s->document.current == 0 ? NULL : next;
}

static void step_document(session *s, int direction)
{
    hcst_instance *const old = document_step(&s->document, direction);
    if (s->document.current < s->document.first_unplaced)
        layout_job_cancel(&s->layout); /* It is for a version that has been undone. */
    follow_document(s, old);
    if (session_instance(s)->graph->vertex_count > 1 && !is_framed(s))
        graph_view_fit(&s->graph, session_instance(s));
}

bool editing_undo_or_redo(session *s, int direction)
{
    const undo_entry *const next = editing_next_undo(s, direction);
    if (!next)
        return false;
    if (next->is_edit)
        step_document(s, direction);
    takes_undo_or_redo(s, direction);
    return true;
}

void editing_move(session *s, hcst_vertex v, hcst_point to)
{
    s->graph.positions_are_computed = false;
    layout_job_cancel(&s->layout);
    hcst_point *const position = &session_instance(s)->positions[v];
    if (position->x == to.x && position->y == to.y)
        return;
    if (s->document.last_moved == v && document_is_dirty(&s->document)) {
        *position = to; /* The first move's patch already has the place to go back to. */
        return;
    }
    const drag_state drag = s->drag;
    hcst_instance *const draft = editing_draft(s);
    draft->positions[v] = to;
    editing_commit(s, draft);
    s->drag = drag;
    s->document.last_moved = v;
}

/* Copies the positions of `old` to an instance that has none. Returns false, and changes nothing,
 * if the instance has its own positions or has a vertex that `old` lacks. */
static bool inherit_positions(hcst_instance *instance, const hcst_instance *old)
{
    if (instance->positions)
        return false;
    instance->positions = NEW(hcst_point, instance->graph->vertex_count);
    if (document_copy_positions(instance, old))
        return true;
    free(instance->positions);
    instance->positions = NULL;
    return false;
}

void editing_reload(session *s)
{
    if (!s->document.path) {
        status_error(&s->status, "This graph did not come from a file.");
        return;
    }
    hcst_instance *instance = NULL;
    hcst_error error;
    if (load_with_overrides(s->document.path, &s->document.overrides, &instance, &s->status.notices,
                            &error) != HCST_OK) {
        status_error_about(&s->status, s->document.path, &error);
        return;
    }
    editing_fill_defaults(instance, s->document.overrides.drop_unreachable, NULL);
    if (inherit_positions(instance, session_instance(s)))
        editing_commit(s, instance);
    else
        editing_commit_unplaced(s, instance);
    s->document.saved = s->document.current;
    s->document.changed_on_disk = false;
    status_info(&s->status, "Reloaded %s.", s->document.path);
}

static void take_shrunk(session *s)
{
    job *const done = s->runs.shrink;
    hcst_instance *const smaller = done->smaller;
    done->smaller = NULL;
    status_clear(&s->status);
    if (done->status != HCST_OK)
        status_error_about(&s->status, NULL, &done->error);
    job_abandon(&s->runs.shrink);
    if (!smaller)
        return;
    free(smaller->positions);
    smaller->positions = NULL;
    status_info(&s->status, "Shrunk to %d vertices and %d edges; u undoes it.",
                smaller->graph->vertex_count, smaller->graph->edge_count);
    editing_commit_unplaced(s, smaller);
    shown_seek(&s->shown, RESULT_STEP);
}

void editing_update(session *s)
{
    editing_await_layout(s, 0);
    if (s->runs.shrink && s->runs.shrink->finished)
        take_shrunk(s);
    if (!file_watch_changed(&s->document.watch))
        return;
    status_clear(&s->status);
    s->document.changed_on_disk = true;
    if (document_is_dirty(&s->document))
        status_error(&s->status, "%s has changed on disk. Your edits are kept; :reload reads it.",
                     s->document.path);
    else if (quiz_is_in_progress(&s->quiz))
        status_error(&s->status, "%s has changed on disk. Your quiz goes on; :reload reads it.",
                     s->document.path);
    else
        editing_reload(s);
}

void editing_report_cost(session *s)
{
    const cost_report old = s->report;
    if (!old.due || job_is_pending(runs_wanted(&s->runs)))
        return;
    s->report.due = false;
    if (!s->shown.main.run || s->runs.replay || session_hides_later_steps(s) ||
        job_is_wrong(s->shown.main.run))
        return;
    const char *const title = shown_trace(&s->shown)->title;
    const hcst_cost cost = s->shown.main.run->outcome.tree.cost;
    const hcst_cost_text before = hcst_cost_format(old.cost, old.decimals);
    const hcst_cost_text after = hcst_graph_cost(s->runs.problem->graph, cost);
    /* An edit that ends a take, or brings one back, leaves two runs that cannot be compared. */
    const bool comparable = old.cost != HCST_NONE && old.algorithm == s->runs.algorithm &&
                            (old.of_take || old.take_count == count_takes(s, s->shown.main.run));
    if (!comparable)
        status_info(&s->status, "%s's tree costs %s.", title, after.text);
    else if (old.of_take && cost == old.cost)
        status_info(&s->status, "The run still ends at %s.", after.text);
    else if (old.of_take)
        status_info(&s->status, "The run now ends at %s, not %s.", after.text, before.text);
    else if (strcmp(before.text, after.text) == 0)
        status_info(&s->status, "%s's tree still costs %s.", title, after.text);
    else if (old.decimals != s->runs.problem->graph->decimals)
        status_info(&s->status, "%s's cost: %s → %s.", title, before.text, after.text);
    else
        status_info(&s->status, "%s's cost: %s → %s (%s%s).", title, before.text, after.text,
                    cost > old.cost ? "+" : "",
                    hcst_graph_cost(s->runs.problem->graph, cost - old.cost).text);
}
