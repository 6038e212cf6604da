/* Chooses the questions about a decision, and puts them into words. quiz_marking.c marks them. */
#include "tui/state/quiz_question.h"

#include <hcst/explain.h>

#include "render/narration/phrases.h"
#include "util/alloc.h"

bool question_path_may_start(const step_facts *f, hcst_vertex v)
{
    return v != f->step->vertex && f->state->marks[v].label != HCST_NONE &&
           (!f->step->rule.from_terminals || v == f->instance->root ||
            hcst_is_terminal(f->instance, v));
}

/* Tells whether some path that avoids the edge `avoided` reaches the step's vertex within its
 * budget. This is a breadth-first search back from that vertex. */
static bool is_reached_without(const step_facts *f, hcst_edge_id avoided)
{
    const hcst_graph *const graph = f->instance->graph;
    hcst_vertex *const queue = NEW(hcst_vertex, graph->vertex_count);
    /* The edges from each vertex to the step's vertex, or 0 until the vertex is found. */
    hcst_hops *const edges = NEW(hcst_hops, graph->vertex_count);
    bool reached = false;
    queue[0] = f->step->vertex;
    for (int32_t head = 0, tail = 1; head < tail && !reached; head++) {
        const hcst_vertex v = queue[head];
        reached =
            question_path_may_start(f, v) && f->state->marks[v].label + edges[v] <= f->step->budget;
        for (int32_t i = graph->first_arc[v]; i < graph->first_arc[v + 1]; i++) {
            const hcst_vertex next = graph->arcs[i].to;
            if (edges[next] == 0 && next != queue[0] && graph->arcs[i].edge != avoided) {
                edges[next] = edges[v] + 1;
                queue[tail++] = next;
            }
        }
    }
    free(queue);
    free(edges);
    return reached;
}

/* Tells whether the student has another path to weigh against the chosen path: either a path within
 * the budget, or a cheaper path that is forbidden. */
static bool has_other_path(const step_facts *f)
{
    bool found = f->forbidden.count > 0;
    for (int32_t i = 1; i < f->chosen.count && !found; i++)
        found = is_reached_without(f, hcst_graph_edge(f->instance->graph, f->chosen.vertices[i - 1],
                                                      f->chosen.vertices[i]));
    return found;
}

static bool has_other_terminal(const step_facts *f)
{
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++)
        if (v != f->step->vertex && hcst_is_waiting(f->state, v))
            return true;
    return false;
}

/* Tells whether the terminal's U could have more than one value. It cannot if the terminal's fewest
 * hops from the root already equal its limit. */
static bool has_other_u(const step_facts *f)
{
    hcst_hops *const distances = NEW(hcst_hops, f->instance->graph->vertex_count);
    check_alloc(hcst_graph_distances(f->instance->graph, f->instance->root, distances));
    const bool has_slack = distances[f->step->vertex] < f->step->budget;
    free(distances);
    return has_slack;
}

/* Tells whether the decision raises the question at all. */
static bool applies(const step_facts *f, question_kind kind)
{
    const bool by_turns = f->step->rule.by_turns;
    switch (kind) {
    case ASK_TERMINAL:
        return !by_turns;
    case ASK_COST: /* In Phase 1 it stands in for the question before it. */
        return !by_turns && (f->step->phase > 1 || !has_other_terminal(f));
    case ASK_U:
        return f->step->phase == 1;
    case ASK_SWAP:
        return by_turns;
    default:
        return f->forbidden.count > 0;
    }
}

static bool has_other_answer(const step_facts *f, question_kind kind)
{
    switch (kind) {
    case ASK_TERMINAL:
        return has_other_terminal(f);
    case ASK_COST:
        return has_other_path(f);
    case ASK_U:
        return has_other_u(f);
    case ASK_SWAP:
        return f->step->choice == HCST_CHOSE_SWAP || has_other_path(f);
    default:
        return true;
    }
}

static bool is_asked(const step_facts *f, question_kind kind, question_set set)
{
    if (set == QUESTIONS_FOR_SCRIPT)
        return (kind == ASK_TERMINAL || kind == ASK_U || kind == ASK_SWAP) && applies(f, kind);
    return applies(f, kind) && has_other_answer(f, kind);
}

void question_say_skipped(text *out, const step_facts *f)
{
    static const char *const subjects[] = {
        [ASK_TERMINAL] = "terminal", [ASK_COST] = "path", [ASK_U] = "U", [ASK_SWAP] = "path"};
    const char *skipped[COUNT_OF(subjects)];
    int count = 0;
    for (question_kind kind = ASK_TERMINAL; kind <= ASK_SWAP; kind++)
        if (applies(f, kind) && !has_other_answer(f, kind))
            skipped[count++] = subjects[kind];
    for (int i = 0; i < count; i++)
        text_addf(out, "%s%s", i == 0 ? "Only one " : i == count - 1 ? " and " : ", ", skipped[i]);
    if (count > 0)
        text_add(out, count == 1 ? " is possible, so it is not asked. "
                                 : " are possible, so they are not asked. ");
}

question_kind question_after(const step_facts *f, question_kind last, question_set set)
{
    for (int kind = (int)last + 1; kind < QUESTION_KIND_COUNT && !f->step->taken; kind++)
        if (is_asked(f, (question_kind)kind, set))
            return (question_kind)kind;
    return ASK_NOTHING;
}

static void put_swap(text *out, const step_facts *f)
{
    phrase_vertex(out, f->instance, f->step->vertex);
    text_add(out, "'s old path is ");
    phrase_priced_path(out, f->instance->graph, &f->old);
    text_addf(out, ", and its U is %d. Does it keep that path (k), or swap it (s)?",
              f->step->budget);
}

static bool has_child(const step_facts *f)
{
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++)
        if (f->state->marks[v].parent == f->step->vertex)
            return true;
    return false;
}

static void put_forbidden(text *out, const step_facts *f)
{
    phrase_vertex(out, f->instance, f->step->vertex);
    text_add(out, f->step->choice == HCST_CHOSE_KEEP ? " keeps " : " takes ");
    phrase_priced_path(out, f->instance->graph, &f->chosen);
    text_add(out, ". What is the cheapest path to it that ");
    phrase_budget(out, f->instance, f->step->rule, f->step->budget);
    text_add(out, " forbids?");
    if (has_child(f))
        text_addf(out, " It may not use a vertex that hangs below %s, as that would close a cycle.",
                  bracketed_name(f->instance, f->step->vertex).text);
    text_add(out, " Type its vertices, with spaces between.");
}

static void put_excess(text *out, const step_facts *f)
{
    text_add(out, "The limit forbids ");
    phrase_priced_path(out, f->instance->graph, &f->forbidden);
    text_add(out, ". By how many hops is its arrival over ");
    phrase_budget(out, f->instance, f->step->rule, f->step->budget);
    text_add(out, "?");
}

void question_put(text *out, const step_facts *f, question_kind kind)
{
    if (kind == ASK_TERMINAL)
        text_add(out, "Which terminal joins next? Type its name, or click it.");
    else if (kind == ASK_COST || kind == ASK_U)
        text_addf(out, "Terminal %s joins next: what %s?",
                  bracketed_name(f->instance, f->step->vertex).text,
                  kind == ASK_U ? "is its U" : "does its offer cost");
    else if (kind == ASK_SWAP)
        put_swap(out, f);
    else if (kind == ASK_FORBIDDEN)
        put_forbidden(out, f);
    else
        put_excess(out, f);
}
