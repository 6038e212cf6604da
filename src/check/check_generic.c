/* Any algorithm's trace, held only to the tree and hop rules. The parents are the whole state, and
 * the labels are worked out from them afresh after each step. */
#include "check/checks.h"
#include "core/trace.h"
#include "util/alloc.h"

enum { UNSEEN = -2, CLIMBING = -3 }; /* labels that are still being worked out */

static const hcst_procedure procedure = {
    "Replay",
    "Only the tree and hop rules apply, so a step may choose any path.",
    RULE_LINES("H", "(any vertex may go next)", "(at any cost)"),
};

typedef struct {
    hearing *hearing;
    const hcst_instance *instance;
    hcst_vertex count;
    hcst_vertex *parents;
    hcst_hops *labels;
    hcst_vertex *tops;     /* the root, or the open vertex that each hangs from */
    hcst_hops *open_label; /* its depth in the last whole tree, or else the least it could be */
    const external_step **last_entry; /* the last add that leads to or through each, or NULL */
} watcher;

/* Labels all from `start` up to a known label. Returns a vertex on a cycle, or HCST_NONE. */
static hcst_vertex label_upward(watcher *w, hcst_vertex start)
{
    hcst_hops climbed = 0;
    hcst_vertex top = start;
    for (; w->labels[top] == UNSEEN; top = w->parents[top], climbed++)
        w->labels[top] = CLIMBING;
    if (w->labels[top] == CLIMBING)
        return top;
    if (climbed > 0 && w->labels[top] == HCST_NONE)
        w->labels[top] = w->open_label[top];
    for (hcst_vertex v = start; climbed > 0; v = w->parents[v], climbed--) {
        w->labels[v] = w->labels[top] + climbed;
        w->tops[v] = w->tops[top];
    }
    return HCST_NONE;
}

static hcst_vertex relabel(watcher *w)
{
    for (hcst_vertex v = 0; v < w->count; v++) {
        w->labels[v] = w->parents[v] == HCST_NONE ? HCST_NONE : UNSEEN;
        w->tops[v] = v;
    }
    w->labels[w->instance->root] = 0;
    hcst_vertex cycle = HCST_NONE;
    for (hcst_vertex v = 0; v < w->count && cycle == HCST_NONE; v++)
        if (w->labels[v] == UNSEEN)
            cycle = label_upward(w, v);
    return cycle;
}

static bool is_rooted(const watcher *w, hcst_vertex v)
{
    return w->tops[v] == w->instance->root;
}

static bool test_depth(watcher *w, hcst_vertex v)
{
    const hcst_hops limit = hcst_limit(w->instance, v);
    return !is_rooted(w, v) || w->labels[v] <= limit ||
           hearing_object(
               w->hearing, FAULT_HOPS, "%s %s is %d hops from the root, over its limit of %d",
               noun_for(w->hearing, v), spell_vertex(w->hearing, v), w->labels[v], limit);
}

/* Takes in the new parents, or goes back to the old ones if they hold a cycle. */
static bool settle(watcher *w)
{
    const hcst_vertex cycle = relabel(w);
    if (cycle == HCST_NONE)
        return true;
    for (hcst_vertex v = 0; v < w->count; v++)
        w->parents[v] = trace_marks(w->hearing->verdict.trace)[v].parent;
    relabel(w);
    return hearing_object(w->hearing, FAULT_CYCLE, "%s would hang below itself",
                          spell_vertex(w->hearing, cycle));
}

static void append(watcher *w)
{
    hearing *const h = w->hearing;
    const hcst_mark *const marks = trace_marks(h->verdict.trace);
    for (hcst_vertex v = 0; v < w->count; v++) {
        if (marks[v].parent != w->parents[v] || marks[v].label != w->labels[v])
            trace_mark(h->verdict.trace, v,
                       (hcst_mark){w->parents[v], w->labels[v], HCST_NONE, HCST_NONE});
        h->step.rule.by_turns |= w->labels[v] != HCST_NONE && !is_rooted(w, v);
    }
    hearing_append(h);
}

static bool test_parents(watcher *w)
{
    hearing *const h = w->hearing;
    if (h->heard->unknown_vertex)
        return hearing_object(h, FAULT_EDGE, "there is no vertex \"%s\"", h->heard->unknown_vertex);
    for (size_t i = 0; i < h->heard->edge_count; i++) {
        const external_edge edge = h->heard->edges[i];
        if (edge.from != HCST_NONE &&
            hcst_graph_edge(w->instance->graph, edge.from, edge.to) == HCST_NONE)
            return hearing_object(h, FAULT_EDGE, "there is no edge between %s and %s",
                                  spell_vertex(h, edge.from), spell_vertex(h, edge.to));
        if (edge.from != HCST_NONE && edge.to == w->instance->root)
            return hearing_object(h, FAULT_CYCLE, "the root %s is given a parent",
                                  spell_vertex(h, edge.to));
    }
    return true;
}

static bool is_whole(const watcher *w)
{
    for (hcst_vertex v = 0; v < w->count; v++)
        if (w->labels[v] == HCST_NONE ? hcst_is_terminal(w->instance, v) : !is_rooted(w, v))
            return false;
    return true;
}

static void remember_depths(watcher *w)
{
    for (hcst_vertex v = 0; v < w->count; v++)
        if (is_rooted(w, v))
            w->open_label[v] = w->labels[v];
}

static bool set_parents(watcher *w)
{
    const external_step *const heard = w->hearing->heard;
    if (!test_parents(w))
        return false;
    if (heard->kind == HCST_STEP_START)
        remember_depths(w);
    for (size_t i = 0; i < heard->edge_count; i++)
        w->parents[heard->edges[i].to] = heard->edges[i].from;
    return settle(w);
}

static bool is_entered_from(const watcher *w, hcst_vertex v, const external_step *first)
{
    return w->last_entry[v] && w->last_entry[v] >= first;
}

/* A whole tree is given up if the adds still to come join every terminal again. */
static bool starts_over(const watcher *w)
{
    for (hcst_vertex v = 0; v < w->count; v++)
        if (hcst_is_terminal(w->instance, v) &&
            (!is_entered_from(w, v, w->hearing->heard) || !is_rooted(w, v) ||
             w->labels[v] > hcst_limit(w->instance, v)))
            return false;
    return hcst_terminal_count(w->instance) > 0 && is_whole(w);
}

static void clear(watcher *w)
{
    for (hcst_vertex v = 0; v < w->count; v++)
        w->parents[v] = HCST_NONE;
    relabel(w);
}

static void start_phase(watcher *w)
{
    hearing *const h = w->hearing;
    const bool stated = h->heard && h->heard->kind == HCST_STEP_START;
    hearing_begin(h, HCST_STEP_START);
    if (stated && (h->heard->edge_count > 0 || h->heard->unknown_vertex)) {
        set_parents(w);
    } else if (h->heard && starts_over(w)) {
        remember_depths(w);
        clear(w);
    }
    if (stated)
        hearing_quote(h);
    append(w);
}

/* After Phase 1 a path may start outside the tree, as in NRBI, if a later one joins that start. */
static bool test_start(watcher *w)
{
    hearing *const h = w->hearing;
    const hcst_vertex start = h->step.path.vertices[0];
    return w->labels[start] != HCST_NONE ||
           (h->heard->phase > 1 && is_entered_from(w, start, h->heard + 1)) ||
           hearing_object_to_start(h);
}

/* The path's end takes it in any case; a vertex on the way, unless it is as near the root already.
 */
static bool lay_path(watcher *w)
{
    hcst_path *const path = &w->hearing->step.path;
    const hcst_vertex start = path->vertices[0];
    const hcst_hops label = w->labels[start] == HCST_NONE ? w->open_label[start] : w->labels[start];
    path->arrival = label + path->count - 1;
    if (w->hearing->heard->edge_count > 0 || w->hearing->heard->unknown_vertex)
        return set_parents(w);
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_vertex v = path->vertices[i];
        if (v != w->instance->root &&
            (i == path->count - 1 || w->labels[v] == HCST_NONE || w->labels[v] > label + i))
            w->parents[v] = path->vertices[i - 1];
    }
    return settle(w);
}

static void hear_add(watcher *w)
{
    hearing *const h = w->hearing;
    hearing_begin(h, HCST_STEP_ADD);
    if (hearing_take_path(h) && test_start(w) && lay_path(w) && hearing_is_clean(h))
        test_depth(w, h->step.vertex);
    hearing_quote(h);
    append(w);
}

static void hear_move(watcher *w)
{
    hearing *const h = w->hearing;
    hearing_begin(h, HCST_STEP_MOVE);
    const bool moved = set_parents(w);
    for (hcst_vertex v = 0; moved && hearing_is_clean(h) && v < w->count; v++)
        if (hcst_is_terminal(w->instance, v) && !test_depth(w, v))
            h->step.vertex = v;
    hearing_quote(h);
    append(w);
}

/* Drops every branch that holds no terminal. */
static void prune(watcher *w)
{
    bool *const needed = NEW(bool, w->count);
    for (hcst_vertex terminal = 0; terminal < w->count; terminal++)
        if (hcst_is_terminal(w->instance, terminal))
            for (hcst_vertex v = terminal; v != HCST_NONE && !needed[v]; v = w->parents[v])
                needed[v] = true;
    bool dropped = false;
    for (hcst_vertex v = 0; v < w->count; v++) {
        dropped |= !needed[v] && w->parents[v] != HCST_NONE;
        if (!needed[v])
            w->parents[v] = HCST_NONE;
    }
    free(needed);
    relabel(w);
    hearing_begin(w->hearing, HCST_STEP_PRUNE);
    if (dropped)
        append(w);
}

static void hear(watcher *w, const external_step *heard)
{
    hearing *const h = w->hearing;
    const bool first = h->verdict.trace->step_count == 0;
    const bool new_phase = heard->phase != h->setting.phase;
    const bool has_path = heard->kind == HCST_STEP_ADD || heard->kind == HCST_STEP_FIND;
    h->heard = heard;
    h->setting.phase = heard->phase;
    if (first || new_phase || heard->kind == HCST_STEP_START || (has_path && starts_over(w)))
        start_phase(w);
    if (heard->kind == HCST_STEP_ADD)
        hear_add(w);
    else if (heard->kind == HCST_STEP_FIND || heard->kind == HCST_STEP_SKIP)
        hearing_show_aside(h);
    else if (heard->kind == HCST_STEP_PRUNE && heard->edge_count == 0 && !heard->unknown_vertex)
        prune(w);
    else if (heard->kind == HCST_STEP_MOVE ||
             (heard->kind != HCST_STEP_START && (heard->edge_count > 0 || heard->unknown_vertex)))
        hear_move(w);
}

static watcher watcher_new(hearing *h)
{
    const hcst_vertex count = h->instance->graph->vertex_count;
    watcher w = {.hearing = h,
                 .instance = h->instance,
                 .count = count,
                 .parents = NEW(hcst_vertex, count),
                 .labels = NEW(hcst_hops, count),
                 .tops = NEW(hcst_vertex, count),
                 .open_label = NEW(hcst_hops, count),
                 .last_entry = NEW(const external_step *, count)};
    check_alloc(hcst_graph_distances(h->instance->graph, h->instance->root, w.open_label));
    for (hcst_vertex v = 0; v < count; v++)
        w.open_label[v] = MIN(w.open_label[v], count);
    for (size_t i = 0; i < h->external->step_count; i++) {
        const external_step *const step = &h->external->steps[i];
        for (int32_t at = 1; step->kind == HCST_STEP_ADD && at < step->path_length; at++)
            if (step->path[at] != HCST_NONE)
                w.last_entry[step->path[at]] = step;
    }
    clear(&w);
    return w;
}

void judge_loosely(hearing *h)
{
    watcher w = watcher_new(h);
    h->setting.procedure = &procedure;
    if (h->external->algorithm)
        hearing_name(h, "replay", h->external->algorithm);
    if (h->external->step_count == 0)
        start_phase(&w);
    for (size_t i = 0; i < h->external->step_count; i++)
        hear(&w, &h->external->steps[i]);
    const external_cost stated = hearing_hear_result(h);
    const hcst_trace *const trace = h->verdict.trace;
    /* Bare branches stay only if the stated cost counts them. */
    if (!stated.given || !is_whole(&w) ||
        !external_cost_is(stated, h->instance->graph, hcst_trace_cost(trace)))
        prune(&w);
    hearing_conclude(h, stated, "Every step keeps to the tree and hop rules, and this is the end.");
    free(w.parents);
    free(w.labels);
    free(w.tops);
    free(w.open_label);
    free(w.last_entry);
}
