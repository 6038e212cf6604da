/* The commands that edit the instance. */
#include <hcst/builder.h>
#include <math.h>
#include <string.h>

#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "util/alloc.h"

#define NUDGE_SHARE 0.04
#define FARTHEST_POSITION 1e12
#define CANDIDATES_ACROSS 7
#define CANDIDATES_DOWN 5

void do_hops(session *s, const call *c)
{
    const char *const word = c->words[0];
    const hcst_hops present = s->runs.problem ? s->runs.problem->hops : session_instance(s)->hops;
    int64_t change;
    hcst_hops hops;
    if ((*word == '+' || *word == '-') && parse_integer(word, -INT32_MAX, INT32_MAX, &change)) {
        if (present == HCST_NO_LIMIT) {
            status_error(&s->status, "There is no limit to change; set one with :hops N.");
            return;
        }
        hops = (hcst_hops)CLAMP(MAX(present, 0) + change, 0, HCST_NO_LIMIT);
    } else if (!status_check(&s->status, NULL, parse_hops(word, &hops, &s->status.error))) {
        return;
    }
    if (hops == session_instance(s)->hops)
        return;
    hcst_instance *const draft = editing_draft(s);
    draft->hops = hops;
    status_info(&s->status, hops == HCST_NO_LIMIT ? "No hop limit." : "H = %d.", hops);
    editing_commit(s, draft);
}

void do_root(session *s, const call *c)
{
    const hcst_vertex v = call_vertex(s, c, 0);
    if (v == HCST_NONE || v == session_instance(s)->root)
        return;
    hcst_instance *const draft = editing_draft(s);
    draft->root = v;
    status_info(&s->status, "%s is the root.", bracketed_name(draft, v).text);
    editing_commit(s, draft);
}

static void set_limit(session *s, hcst_vertex v, hcst_hops limit)
{
    if (v == session_instance(s)->root) {
        status_error(&s->status, "%s is the root; r makes another vertex the root.",
                     session_bracketed(s, v).text);
        return;
    }
    hcst_instance *const draft = editing_draft(s);
    draft->limits[v] = limit;
    status_info(&s->status,
                limit == HCST_NONE       ? "%s is a Steiner vertex."
                : limit == HCST_NO_LIMIT ? "%s is a terminal."
                                         : "%s is a terminal with a limit of %d.",
                bracketed_name(draft, v).text, limit);
    editing_commit(s, draft);
}

void do_terminal(session *s, const call *c)
{
    const hcst_vertex v = call_vertex(s, c, 0);
    if (v != HCST_NONE)
        set_limit(s, v, session_instance(s)->limits[v] == HCST_NONE ? HCST_NO_LIMIT : HCST_NONE);
}

void do_limit(session *s, const call *c)
{
    const hcst_vertex v = call_vertex(s, c, c->count - 2);
    hcst_hops limit;
    if (v != HCST_NONE &&
        status_check(&s->status, NULL,
                     parse_hops(c->words[c->count - 1], &limit, &s->status.error)))
        set_limit(s, v, limit);
}

void do_terminals(session *s, const call *c)
{
    hcst_instance *const draft = editing_draft(s);
    text list = {0};
    for (int i = 0; i < c->count; i++)
        text_addf(&list, i ? ",%s" : "%s", c->words[i]);
    if (status_check(&s->status, NULL,
                     parse_terminals(draft, text_string(&list), &s->status.error)))
        editing_commit(s, draft);
    else
        hcst_instance_free(draft);
    text_free(&list);
}

static double distance_to_nearest(const hcst_instance *instance, hcst_point at)
{
    double nearest = INFINITY;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const hcst_point other = instance->positions[v];
        if (!isnan(other.x))
            nearest = MIN(nearest, hypot(other.x - at.x, other.y - at.y));
    }
    return nearest;
}

/* Chooses a position for a new vertex from a grid of points over the visible part of the drawing.
 * It prefers a point that is far from other vertices, and after that a point near the vertex's
 * first neighbour. */
static hcst_point free_place(const camera *cam, const hcst_instance *instance, hcst_vertex v)
{
    const hcst_graph *const graph = instance->graph;
    const bool joined = graph->first_arc[v] < graph->first_arc[v + 1];
    const hcst_point anchor = instance->positions[joined ? graph->arcs[graph->first_arc[v]].to : v];
    const double enough = 0.4 * cam->size.x / cam->zoom;
    hcst_point best = cam->centre;
    double best_score = -INFINITY;
    for (int i = 0; i < CANDIDATES_ACROSS * CANDIDATES_DOWN; i++) {
        const int column = i / CANDIDATES_DOWN, row = (i + CANDIDATES_DOWN / 2) % CANDIDATES_DOWN;
        const hcst_point at = {cam->centre.x + (column / (CANDIDATES_ACROSS - 1.0) - 0.5) * 0.9 *
                                                   cam->size.x / cam->zoom,
                               cam->centre.y + (row / (CANDIDATES_DOWN - 1.0) - 0.5) * 0.9 *
                                                   cam->size.y / cam->zoom};
        const double room = distance_to_nearest(instance, at);
        const double away = isnan(anchor.x) ? 0 : hypot(anchor.x - at.x, anchor.y - at.y);
        const double score = MIN(room, enough) - 0.1 * away -
                             0.05 * hypot(at.x - cam->centre.x, at.y - cam->centre.y);
        if (score > best_score) {
            best = at;
            best_score = score;
        }
    }
    return best;
}

static void place_new_vertices(session *s, hcst_instance *instance)
{
    const hcst_vertex count = instance->graph->vertex_count;
    if (!instance->positions) {
        instance->positions = NEW(hcst_point, count);
        for (hcst_vertex v = 0; v < count; v++)
            instance->positions[v] = (hcst_point){NAN, NAN};
    }
    for (hcst_vertex v = 0; v < count; v++) {
        if (isnan(instance->positions[v].x)) {
            layout_job_cancel(&s->layout); /* The layout under way does not have this vertex. */
            instance->positions[v] = free_place(&s->graph.cameras[VIEW_NETWORK], instance, v);
        }
    }
}

/* A change to the graph: what to leave out of the copy, and what to add to it. */
typedef struct {
    hcst_vertex omit_vertex;
    hcst_edge_id omit_edge;
    const char *names[2]; /* The vertex to add, or both ends of the edge to add. */
    hcst_decimal cost;
} graph_edit;

static hcst_status apply_edit(hcst_builder *builder, const hcst_instance *old,
                              const graph_edit *plan, hcst_error *error)
{
    hcst_vertex ends[2] = {0};
    hcst_status status = hcst_builder_copy(builder, old, plan->omit_vertex, plan->omit_edge, error);
    for (int i = 0; i < 2 && plan->names[i] && status == HCST_OK; i++)
        status = hcst_builder_vertex(builder, plan->names[i], &ends[i], error);
    if (status == HCST_OK && plan->names[1])
        status = hcst_builder_edge(builder, ends[0], ends[1], plan->cost, error);
    if (status == HCST_OK && plan->names[0] && old->graph->vertex_count == 0)
        hcst_builder_root(builder, ends[0]);
    return status;
}

/* Says which vertices the edit adds, and what its edge costs. */
static void say_added(session *s, const graph_edit *plan, const hcst_instance *made)
{
    hcst_vertex ends[2] = {0};
    for (int i = 0; i < 2 && plan->names[i]; i++) {
        ends[i] = hcst_graph_vertex(made->graph, plan->names[i]);
        if (hcst_graph_vertex(session_instance(s)->graph, plan->names[i]) == HCST_NONE)
            status_info(&s->status, "Added vertex %s.", bracketed_name(made, ends[i]).text);
    }
    if (!plan->names[1])
        return;
    const hcst_edge edge = made->graph->edges[hcst_graph_edge(made->graph, ends[0], ends[1])];
    status_info(&s->status, "%s-%s costs %s.", bracketed_name(made, ends[0]).text,
                bracketed_name(made, ends[1]).text, hcst_graph_cost(made->graph, edge.cost).text);
}

static void rebuild(session *s, const graph_edit *plan)
{
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_instance *made = NULL;
    hcst_error error;
    if (apply_edit(builder, session_instance(s), plan, &error) == HCST_OK)
        hcst_builder_finish(builder, &made, &s->status.notices, &error);
    else
        hcst_builder_free(builder);
    if (!made) {
        status_error_about(&s->status, NULL, &error);
        return;
    }
    say_added(s, plan, made);
    place_new_vertices(s, made);
    editing_commit(s, made);
}

void do_edge(session *s, const call *c)
{
    const hcst_graph *const graph = session_instance(s)->graph;
    const hcst_vertex a = hcst_graph_find(graph, c->words[0]);
    const hcst_vertex b = hcst_graph_find(graph, c->words[1]);
    graph_edit plan = {HCST_NONE,
                       a != HCST_NONE && b != HCST_NONE ? hcst_graph_edge(graph, a, b) : HCST_NONE,
                       {a == HCST_NONE ? c->words[0] : graph->names[a],
                        b == HCST_NONE ? c->words[1] : graph->names[b]},
                       {0}};
    if (!status_check(&s->status, NULL,
                      hcst_decimal_parse(c->words[2], &plan.cost, &s->status.error)))
        return;
    if (strcmp(plan.names[0], plan.names[1]) == 0)
        status_error(&s->status, "An edge joins two different vertices.");
    else
        rebuild(s, &plan);
}

void do_vertex(session *s, const call *c)
{
    const hcst_vertex same = hcst_graph_vertex(session_instance(s)->graph, c->words[0]);
    if (same != HCST_NONE) {
        status_error(&s->status, "There is a vertex %s already.", session_bracketed(s, same).text);
        return;
    }
    rebuild(s, &(graph_edit){HCST_NONE, HCST_NONE, {c->words[0]}, {0}});
    session_select(s, hcst_graph_vertex(session_instance(s)->graph, c->words[0]));
}

void do_delete(session *s, const call *c)
{
    graph_edit plan = {HCST_NONE, HCST_NONE, {NULL}, {0}};
    hcst_vertex a, b;
    if (c->count == 2) {
        plan.omit_edge = call_edge(s, c, &a, &b);
        if (plan.omit_edge == HCST_NONE)
            return;
        status_info(&s->status, "Removed edge %s-%s.", session_bracketed(s, a).text,
                    session_bracketed(s, b).text);
    } else {
        plan.omit_vertex = call_vertex(s, c, 0);
        if (plan.omit_vertex == HCST_NONE)
            return;
        status_info(&s->status, "Removed %s.", session_bracketed(s, plan.omit_vertex).text);
    }
    rebuild(s, &plan);
}

static bool parse_coordinate(const char *word, double *value)
{
    char *end;
    *value = strtod(word, &end);
    return end != word && !*end && fabs(*value) <= FARTHEST_POSITION;
}

void do_move(session *s, const call *c)
{
    const hcst_vertex v = call_vertex(s, c, c->count > 1 ? 0 : HCST_NONE);
    const camera *const cam = &s->graph.cameras[VIEW_NETWORK];
    hcst_point to;
    if (v == HCST_NONE)
        return;
    graph_view_show(&s->graph, VIEW_NETWORK);
    if (c->count < 3 && call_direction(s, c->words[c->count - 1], &to)) {
        const hcst_point from = session_instance(s)->positions[v];
        editing_move(s, v,
                     (hcst_point){from.x + to.x * NUDGE_SHARE * cam->size.x / cam->zoom,
                                  from.y + to.y * NUDGE_SHARE * 2 * cam->size.y / cam->zoom});
    } else if (c->count == 3) {
        if (parse_coordinate(c->words[1], &to.x) && parse_coordinate(c->words[2], &to.y))
            editing_move(s, v, to);
        else
            status_error(&s->status, "X and Y are numbers, as in a DOT file's pos.");
    }
}

void do_layout(session *s)
{
    graph_view_show(&s->graph, VIEW_NETWORK);
    hcst_instance *const draft = editing_draft(s);
    free(draft->positions);
    draft->positions = NULL;
    editing_commit_unplaced(s, draft);
}

void do_title(session *s, const call *c)
{
    hcst_instance *const draft = editing_draft(s);
    free(draft->title);
    draft->title = c->count > 0 ? must(strdup(c->rest)) : NULL;
    status_info(&s->status, "The title is set.");
    editing_commit(s, draft);
}

void do_undo(session *s)
{
    const undo_entry *const next = editing_next_undo(s, -1);
    status_info(&s->status, !next           ? "Nothing to undo."
                            : next->is_edit ? "Undone."
                                            : "The take is undone.");
    editing_undo_or_redo(s, -1);
}

void do_redo(session *s)
{
    status_info(&s->status, editing_next_undo(s, 1) ? "Redone." : "Nothing to redo.");
    editing_undo_or_redo(s, 1);
}
