/* Reads the answers to the quiz's questions, marks them, and explains the wrong ones. */
#include <hcst/explain.h>
#include <string.h>
#include <strings.h>

#include "core/graph.h"
#include "io/typed_values.h"
#include "render/narration/phrases.h"
#include "tui/state/quiz_question.h"
#include "util/alloc.h"

static answer_mark mark_for(bool right)
{
    return right ? ANSWER_RIGHT : ANSWER_WRONG;
}

static answer_mark ask_again(text *remark, const char *form)
{
    text_addf(remark, "%s ", form);
    return ANSWER_NOT_UNDERSTOOD;
}

static hcst_cost_text cost_text(const step_facts *f, hcst_cost cost)
{
    return hcst_graph_cost(f->instance->graph, cost);
}

/* Writes, for example, "2→4→6 starts from label 2 and has 2 edges, so its arrival is 4". */
static void explain_arrival(text *out, const step_facts *f, const hcst_path *path)
{
    const int32_t edges = path->count - 1;
    text_add_path(out, f->instance->graph, path);
    text_addf(out, " starts from label %d and has %d edge%s, so its arrival is %d",
              path->arrival - edges, edges, plural(edges), path->arrival);
}

static void explain_loser(text *out, const step_facts *f, const hcst_bid *bid)
{
    const name_text name = bracketed_name(f->instance, bid->vertex);
    if (f->step->rule.in_order) {
        text_addf(out, "It is not terminal %s's turn. ", name.text);
        return;
    }
    if (!bid->competing) {
        text_addf(out, "Terminal %s has U = %d, and it is the turn of U = %d. ", name.text,
                  f->state->marks[bid->vertex].u, f->step->rule.level);
        return;
    }
    text_addf(out, "Terminal %s's offer, ", name.text);
    text_add_path(out, f->instance->graph, &bid->offer);
    text_addf(out, ", costs %s", cost_text(f, bid->offer.cost).text);
    if (bid->forbidden.count > 0)
        text_addf(out, ", since its path for %s arrives too late",
                  cost_text(f, bid->forbidden.cost).text);
    text_add(out, ". ");
    /* In a later phase the winner's cost is the next question. */
    if (f->step->phase == 1)
        text_addf(out, "Terminal %s can join for only %s. ",
                  bracketed_name(f->instance, f->step->vertex).text,
                  cost_text(f, f->chosen.cost).text);
}

/* Returns the vertex named `answer`, or else the only waiting vertex whose name contains it, or
 * else HCST_NONE. */
static hcst_vertex vertex_meant(const step_facts *f, const char *answer)
{
    const hcst_graph *const graph = f->instance->graph;
    hcst_vertex meant = hcst_graph_find(graph, answer);
    if (meant != HCST_NONE)
        return meant;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        if (!hcst_is_waiting(f->state, v) || (!strstr(hcst_display_name(graph, v), answer) &&
                                              strcasecmp(hcst_display_name(graph, v), answer) != 0))
            continue;
        if (meant != HCST_NONE)
            return HCST_NONE;
        meant = v;
    }
    return meant;
}

static answer_mark mark_terminal(text *remark, const step_facts *f, const char *answer)
{
    const hcst_vertex v = vertex_meant(f, answer);
    if (v == HCST_NONE || !hcst_is_waiting(f->state, v)) {
        text_addf(remark, "\"%s\" is not a terminal that is still waiting. ", answer);
        return ANSWER_NOT_UNDERSTOOD;
    }
    hcst_bids bids;
    check_alloc(hcst_explain_vertex(f->state, v, &bids));
    const hcst_bid *const bid = &bids.items[0];
    const bool right = bid->competing && bid->offer.cost == f->chosen.cost;
    if (!right)
        explain_loser(remark, f, bid);
    else if (v != f->step->vertex)
        text_addf(remark, "Terminal %s ties with %s, but %s. ", bracketed_name(f->instance, v).text,
                  bracketed_name(f->instance, f->step->vertex).text,
                  phrase_tie_rule(facts_tie_with(f->step, &bid->offer)));
    hcst_bids_free(&bids);
    return mark_for(right);
}

static answer_mark mark_cost(text *remark, const step_facts *f, const char *answer)
{
    char *end;
    const double cost = strtod(answer, &end);
    if (end == answer || *end)
        return ask_again(remark, "Give a number: the costs of the path's edges, added up.");
    const bool right = cost == strtod(cost_text(f, f->chosen.cost).text, NULL);
    if (!right)
        text_addf(remark, "The offer costs %s. ", cost_text(f, f->chosen.cost).text);
    return mark_for(right);
}

static answer_mark mark_u(text *remark, const step_facts *f, const char *answer)
{
    int64_t u;
    if (!parse_integer(answer, 0, INT32_MAX, &u))
        return ask_again(remark, "U is a whole number: the hops from the root.");
    if (u != f->chosen.arrival) {
        text_addf(remark, "U is %d: ", f->chosen.arrival);
        explain_arrival(remark, f, &f->chosen);
        text_add(remark, ". ");
    }
    return mark_for(u == f->chosen.arrival);
}

static answer_mark mark_swap(text *remark, const step_facts *f, const char *answer)
{
    const size_t length = strlen(answer);
    const bool swap = strncasecmp(answer, "swap", length) == 0;
    if (length == 0 || (!swap && strncasecmp(answer, "keep", length) != 0))
        return ask_again(remark, "Answer k to keep the path, or s to swap it.");
    if (swap && f->tie == HCST_TIE_KEPT)
        text_add(remark, "Only a path that is strictly cheaper is swapped in. ");
    return mark_for(swap == (f->step->choice == HCST_CHOSE_SWAP));
}

/* Reads the longest vertex name that `*at` starts with, and moves past it. Letter case is ignored,
 * except to choose between names of the same length. Returns HCST_NONE if there is no such name. */
static hcst_vertex read_vertex(const hcst_graph *graph, const char **at)
{
    hcst_vertex found = HCST_NONE;
    size_t longest = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const char *const names[] = {graph->names[v], hcst_display_name(graph, v)};
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            const size_t length = strlen(names[i]);
            if (length > longest
                    ? strncasecmp(*at, names[i], length) == 0
                    : length > 0 && length == longest && strncmp(*at, names[i], length) == 0) {
                found = v;
                longest = length;
            }
        }
    }
    *at += longest;
    return found;
}

/* Reads the vertices of an answer such as "r a b", "r->a->b" or "rab" into `vertices`, which must
 * have an entry for each byte of the answer. Returns how many there are, or 0 if some word is not a
 * vertex. */
static int32_t read_vertices(const hcst_graph *graph, const char *at, hcst_vertex *vertices)
{
    int32_t count = 0;
    while (*at) {
        const hcst_vertex v = read_vertex(graph, &at);
        if (v != HCST_NONE)
            vertices[count++] = v;
        else if (strchr(" ,-<>[]()\"→", *at))
            at++;
        else
            return 0;
    }
    return count;
}

/* Makes a path of the vertices typed, which may run toward the step's vertex or away from it. Any
 * edges of the tree at its start are left out, since they have been paid for. */
static hcst_path path_meant(const step_facts *f, hcst_vertex *vertices, int32_t count)
{
    const bool backward = vertices[0] == f->step->vertex;
    for (int32_t i = 0, j = count - 1; backward && i < j; i++, j--) {
        const hcst_vertex v = vertices[i];
        vertices[i] = vertices[j];
        vertices[j] = v;
    }
    for (; count > 2 && f->state->marks[vertices[1]].parent == vertices[0] &&
           question_path_may_start(f, vertices[1]);
         count--)
        vertices++;
    return (hcst_path){vertices, count, .arrival = f->state->marks[vertices[0]].label + count - 1};
}

/* Adds up the path's cost. Returns false, with the reason in `remark`, if it is not a path from the
 * tree to the step's vertex. */
static bool price_path(text *remark, const step_facts *f, hcst_path *path)
{
    if (!question_path_may_start(f, path->vertices[0]) ||
        path->vertices[path->count - 1] != f->step->vertex) {
        text_addf(remark, "The path must start %s, and end at %s. ",
                  f->step->rule.by_turns         ? "in the forest"
                  : f->step->rule.from_terminals ? "at the root or a terminal of the tree"
                                                 : "in the tree",
                  bracketed_name(f->instance, f->step->vertex).text);
        return false;
    }
    for (int32_t i = 1; i < path->count; i++) {
        const hcst_vertex from = path->vertices[i - 1], to = path->vertices[i];
        if (hcst_graph_edge(f->instance->graph, from, to) == HCST_NONE) {
            text_addf(remark, "There is no edge between %s and %s. ",
                      bracketed_name(f->instance, from).text, bracketed_name(f->instance, to).text);
            return false;
        }
        for (int32_t j = 0; j < i; j++) {
            if (path->vertices[j] == to) {
                text_addf(remark, "A path passes %s only once. ",
                          bracketed_name(f->instance, to).text);
                return false;
            }
        }
        path->cost += graph_cost_between(f->instance->graph, from, to);
    }
    return true;
}

static bool meets_own_branch(const step_facts *f, const hcst_path *path)
{
    for (int32_t i = 0; i < path->count - 1; i++)
        for (hcst_vertex v = path->vertices[i]; v != HCST_NONE; v = f->state->marks[v].parent)
            if (v == f->step->vertex)
                return true;
    return false;
}

/* Any forbidden path that ties with the cheapest is a right answer. */
static answer_mark mark_path(text *remark, const step_facts *f, const hcst_path *path)
{
    /* A cheaper path is over the budget, since it would otherwise have been chosen. */
    const bool is_cheaper = path->cost < f->chosen.cost;
    const bool is_forbidden = is_cheaper && !meets_own_branch(f, path);
    if (is_forbidden && path->cost == f->forbidden.cost) {
        if (!hcst_path_equal(path, &f->forbidden)) {
            phrase_priced_path(remark, f->instance->graph, path);
            text_add(remark, " ties with another. ");
        }
        return ANSWER_RIGHT;
    }
    text_add_path(remark, f->instance->graph, path);
    if (is_forbidden)
        text_addf(remark, " is forbidden, but at %s it is not the cheapest. ",
                  cost_text(f, path->cost).text);
    else if (is_cheaper)
        text_addf(remark, " uses a vertex that hangs below %s, so it would close a cycle. ",
                  bracketed_name(f->instance, f->step->vertex).text);
    else
        text_addf(remark, " costs %s, which is not less than %s. ", cost_text(f, path->cost).text,
                  cost_text(f, f->chosen.cost).text);
    return ANSWER_WRONG;
}

static answer_mark mark_forbidden(text *remark, const step_facts *f, const char *answer)
{
    hcst_vertex *const vertices = NEW(hcst_vertex, strlen(answer));
    const int32_t count = read_vertices(f->instance->graph, answer, vertices);
    answer_mark mark = ANSWER_NOT_UNDERSTOOD;
    if (count < 2) {
        ask_again(remark, "Type the names of the path's vertices, from its start to its end.");
    } else {
        hcst_path path = path_meant(f, vertices, count);
        if (price_path(remark, f, &path))
            mark = mark_path(remark, f, &path);
    }
    free(vertices);
    return mark;
}

static answer_mark mark_excess(text *remark, const step_facts *f, const char *answer)
{
    int64_t hops;
    if (!parse_integer(answer, 0, INT32_MAX, &hops))
        return ask_again(remark, "Give a whole number of hops.");
    const hcst_hops excess = f->forbidden.arrival - f->step->budget;
    if (hops != excess) {
        explain_arrival(remark, f, &f->forbidden);
        text_addf(remark, ", which is %d over. ", excess);
    }
    return mark_for(hops == excess);
}

answer_mark question_mark(text *remark, const step_facts *f, question_kind kind, const char *answer)
{
    static answer_mark (*const mark[])(text *, const step_facts *,
                                       const char *) = {[ASK_TERMINAL] = mark_terminal,
                                                        [ASK_COST] = mark_cost,
                                                        [ASK_U] = mark_u,
                                                        [ASK_SWAP] = mark_swap,
                                                        [ASK_FORBIDDEN] = mark_forbidden,
                                                        [ASK_EXCESS] = mark_excess};
    return mark[kind](remark, f, answer);
}
