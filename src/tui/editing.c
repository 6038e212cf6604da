#include "tui/editing.h"

#include <math.h>
#include <string.h>

#include "io/load.h"
#include "layout/network/positions.h"
#include "util/alloc.h"

#define QUICK_TO_LAY_OUT 150 /* vertices; the layout is then in time for the first frame */
#define LAYOUT_PATIENCE 0.08

void editing_fit(session *s)
{
    const hcst_instance *const instance = session_instance(s);
    camera_fit(&s->cameras[VIEW_NETWORK], instance->positions, instance->graph->vertex_count);
    camera_fit(&s->cameras[VIEW_LAYERS], (const hcst_point[]){{0, 0}, {1, 1}}, 2);
    s->cameras[VIEW_LAYERS].elastic = true;
    s->aim_due = !s->hand_zoomed;
}

void editing_await_layout(session *s, double seconds)
{
    hcst_instance *const placed = layout_job_collect(&s->placement, seconds);
    if (!placed)
        return;
    document_place(&s->document, placed);
    hcst_instance_free(placed);
    editing_fit(s);
}

/* Gives the instance rough positions at once, and starts on good ones. */
static void start_layout(session *s, hcst_instance *instance)
{
    layout_job_cancel(&s->placement);
    if (instance->graph->vertex_count > 0 && !positions_are_given(instance))
        layout_job_start(&s->placement, instance);
    hcst_point *const rough = positions_quick(instance);
    free(instance->positions);
    instance->positions = rough;
}

static void finish_layout(session *s)
{
    s->document.first_unplaced = s->document.current;
    editing_fit(s);
    if (session_instance(s)->graph->vertex_count <= QUICK_TO_LAY_OUT)
        editing_await_layout(s, LAYOUT_PATIENCE);
}

static void unfold(session *s)
{
    free(s->folded);
    s->folded = NEW(bool, session_instance(s)->graph->vertex_count);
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
    document_open(&s->document, instance, path);
    file_watch_start(&s->watch, s->document.path);
    session_rerun(s);
    finish_layout(s);
    unfold(s);
    s->overrides = (instance_overrides){0};
    s->changed_on_disk = s->report.due = s->hand_zoomed = false;
    s->selected = s->last_moved = HCST_NONE;
    s->drag.kind = DRAG_NOTHING;
    s->page = PAGE_GRAPH;
    session_seek(s, 0);
}

hcst_instance *editing_draft(const session *s)
{
    return must(hcst_instance_copy(session_instance(s)));
}

void editing_rerun(session *s, int decimals)
{
    if (!s->report.due)
        s->report =
            (cost_report){true, s->main.run ? s->main.run->outcome.tree.cost : HCST_NONE, decimals};
    session_rerun(s);
}

/* Pictures take the title from a run's own copy of the instance, so it counts too. */
static bool same_problem(const hcst_instance *a, const hcst_instance *b)
{
    return a->graph == b->graph && a->root == b->root && a->hops == b->hops &&
           strcmp(a->title ? a->title : "", b->title ? b->title : "") == 0 &&
           memcmp(a->limits, b->limits, (size_t)a->graph->vertex_count * sizeof *a->limits) == 0;
}

/* Follows the document from the version `old` to its present one. */
static void follow_document(session *s, const hcst_instance *old)
{
    const hcst_instance *const now = session_instance(s);
    s->last_moved = HCST_NONE;
    s->drag.kind = DRAG_NOTHING;
    if (!s->main.run) /* its scene is of the old version, which may be freed one day */
        scene_free(&s->main.scene);
    if (!s->other.run)
        scene_free(&s->other.scene);
    if (same_problem(old, now))
        return;
    if (old->graph != now->graph) {
        if (s->selected != HCST_NONE)
            s->selected = hcst_graph_vertex(now->graph, old->graph->names[s->selected]);
        unfold(s);
    }
    editing_rerun(s, old->graph->decimals);
}

void editing_commit(session *s, hcst_instance *instance)
{
    const hcst_instance *const old = session_instance(s);
    document_push(&s->document, instance);
    follow_document(s, old);
}

void editing_commit_unplaced(session *s, hcst_instance *instance)
{
    start_layout(s, instance);
    editing_commit(s, instance);
    finish_layout(s);
}

/* Whether the camera still suits the drawing: after undoing a new layout, it does not. */
static bool is_framed(const session *s)
{
    const hcst_instance *const instance = session_instance(s);
    const camera *const cam = &s->cameras[VIEW_NETWORK];
    camera fitted;
    camera_fit(&fitted, instance->positions, instance->graph->vertex_count);
    return fabs(fitted.middle.x - cam->middle.x) + fabs(fitted.size.x - cam->size.x) <
               cam->size.x / 4 &&
           fabs(fitted.middle.y - cam->middle.y) + fabs(fitted.size.y - cam->size.y) <
               cam->size.y / 4;
}

bool editing_undo_or_redo(session *s, int steps)
{
    document *const d = &s->document;
    if (d->current + steps < 0 || d->current + steps >= d->count)
        return false;
    const hcst_instance *const old = session_instance(s);
    d->current += steps;
    follow_document(s, old);
    if (session_instance(s)->graph->vertex_count > 1 && !is_framed(s))
        editing_fit(s);
    return true;
}

void editing_move(session *s, hcst_vertex v, hcst_point to)
{
    layout_job_cancel(&s->placement);
    if (s->last_moved != v || !document_is_dirty(&s->document)) {
        const drag_state drag = s->drag;
        editing_commit(s, editing_draft(s));
        s->drag = drag;
    }
    session_instance(s)->positions[v] = to;
    s->last_moved = v;
}

/* An instance with no positions of its own keeps those on show, if they cover it. */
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

bool editing_reload(session *s)
{
    const hcst_notices notices = session_notices(s);
    hcst_instance *instance = NULL;
    hcst_error error;
    if (load_instance(s->document.path, &instance, &notices, &error) != HCST_OK ||
        overrides_apply(&s->overrides, instance, &error) != HCST_OK) {
        hcst_instance_free(instance);
        status_error_about(s, s->document.path, &error);
        return false;
    }
    editing_fill_defaults(instance, s->overrides.drop_unreachable, NULL);
    if (inherit_positions(instance, session_instance(s)))
        editing_commit(s, instance);
    else
        editing_commit_unplaced(s, instance);
    s->document.saved = s->document.current;
    s->changed_on_disk = false;
    status_info(s, "Reloaded %s.", s->document.path);
    return true;
}

static void take_shrunk(session *s)
{
    job *const done = s->shrink;
    hcst_instance *const smaller = done->smaller;
    done->smaller = NULL;
    status_clear(s);
    if (done->status != HCST_OK)
        status_error_about(s, NULL, &done->error);
    job_abandon(&s->shrink);
    if (!smaller)
        return;
    free(smaller->positions);
    smaller->positions = NULL;
    status_info(s, "Shrunk to %d vertices and %d edges; u undoes it.", smaller->graph->vertex_count,
                smaller->graph->edge_count);
    editing_commit_unplaced(s, smaller);
    session_seek(s, RESULT_STEP);
}

void editing_update(session *s)
{
    editing_await_layout(s, 0);
    if (s->shrink && s->shrink->finished)
        take_shrunk(s);
    if (!file_watch_changed(&s->watch))
        return;
    status_clear(s);
    s->changed_on_disk = true;
    if (document_is_dirty(&s->document))
        status_error(s, "%s has changed on disk. Your edits are kept; :reload reads it.",
                     s->document.path);
    else
        editing_reload(s);
}

void editing_report_cost(session *s)
{
    const cost_report old = s->report;
    if (!old.due || job_is_pending(session_wanted_run(s)))
        return;
    s->report.due = false;
    if (!s->main.run || s->quiz.on)
        return;
    const char *const title = session_trace(s)->title;
    const hcst_cost cost = s->main.run->outcome.tree.cost;
    const hcst_cost_text before = hcst_cost_format(old.cost, old.decimals);
    const hcst_cost_text after = session_cost(s, cost);
    if (old.cost == HCST_NONE)
        status_info(s, "%s's tree costs %s.", title, after.text);
    else if (strcmp(before.text, after.text) == 0)
        status_info(s, "%s's tree still costs %s.", title, after.text);
    else if (old.decimals != s->problem->graph->decimals)
        status_info(s, "%s's cost: %s → %s.", title, before.text, after.text);
    else
        status_info(s, "%s's cost: %s → %s (%s%s).", title, before.text, after.text,
                    cost > old.cost ? "+" : "", session_cost(s, cost - old.cost).text);
}
