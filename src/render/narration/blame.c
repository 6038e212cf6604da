/* Writes the sentences of blame: how far the run is from the optimum, and what each losing step
 * did. Each such step is compared with the best completion, which is the cheapest tree that the run
 * could still reach before the step. */
#include "render/narration/blame.h"

#include "render/narration/phrases.h"
#include "util/alloc.h"

#define MOST_LISTED 4

typedef struct {
    text *out;
    const hcst_instance *instance;
    const hcst_step *step;
    const blame_loss *loss;
    const hcst_solution *completion; /* the best completion just before the step */
    hcst_state before, after;
    step_facts facts;
} loss_narrator;

/* A list for a sentence. It keeps its first few items and counts the rest. */
typedef struct {
    text items[MOST_LISTED];
    int32_t count;
} short_list;

/* Returns the text to write the next item in, or NULL if the item is only counted. */
static text *next_item(short_list *list)
{
    return list->count++ < MOST_LISTED ? &list->items[list->count - 1] : NULL;
}

/* Writes "a, b and c" or "a, b, c, d and 3 more", and frees the list. */
static void say_list(text *out, short_list *list)
{
    for (int32_t i = 0; i < MIN(list->count, MOST_LISTED); i++) {
        text_add(out, i == 0 ? "" : i == list->count - 1 ? " and " : ", ");
        text_add(out, text_string(&list->items[i]));
        text_free(&list->items[i]);
    }
    if (list->count > MOST_LISTED)
        text_addf(out, " and %d more", list->count - MOST_LISTED);
}

/* Lists the edges, leaving out any that are in the tree `except`, which may be NULL. */
static short_list list_edges(const loss_narrator *n, hung_edges edges, const hcst_solution *except)
{
    short_list list = {0};
    for (int32_t i = 0; i < edges.count; i++) {
        const hcst_vertex ends[] = {edges.items[i].parent, edges.items[i].child};
        if (except && (except->parents[ends[0]] == ends[1] || except->parents[ends[1]] == ends[0]))
            continue;
        text *const item = next_item(&list);
        if (item) {
            item->ascii = n->out->ascii;
            text_add_path(item, n->instance->graph, &(hcst_path){.vertices = ends, .count = 2});
        }
    }
    return list;
}

/* Follows the completion's parents from `v`, and returns the first vertex that is `on_path`, or
 * HCST_NONE. */
static hcst_vertex meets_path(const loss_narrator *n, const bool *on_path, hcst_vertex v)
{
    while (v != HCST_NONE && !on_path[v])
        v = n->completion->parents[v];
    return v;
}

/* Lists the other waiting terminals that the completion reaches by way of its path to the step's
 * vertex. If `below`, it lists the terminals that hang below that vertex, and otherwise the
 * terminals that branch off the path earlier. */
static short_list terminals_served(const loss_narrator *n, bool below)
{
    const hcst_path *const path = &n->loss->instead;
    bool *const on_path = NEW(bool, n->instance->graph->vertex_count);
    for (int32_t i = 1; i < path->count; i++)
        on_path[path->vertices[i]] = true;
    short_list list = {0};
    for (hcst_vertex v = 0; v < n->instance->graph->vertex_count; v++) {
        if (!hcst_is_terminal(n->instance, v) || v == n->step->vertex ||
            n->before.marks[v].parent != HCST_NONE)
            continue;
        const hcst_vertex met = meets_path(n, on_path, v);
        text *const item =
            met != HCST_NONE && (met == n->step->vertex) == below ? next_item(&list) : NULL;
        if (item)
            text_add(item, bracketed_name(n->instance, v).text);
    }
    free(on_path);
    return list;
}

/* Writes `words` and then the list, or nothing if the list is empty. Returns whether it wrote
 * them. */
static bool say_if_any(const loss_narrator *n, const char *words, short_list list)
{
    if (list.count == 0)
        return false;
    text_add(n->out, words);
    say_list(n->out, &list);
    return true;
}

static void say_move(const loss_narrator *n)
{
    const hcst_step *const step = n->step;
    if (step->path.count == 0 || step->vertex == HCST_NONE) {
        text_add(n->out, step->kind == HCST_STEP_PRUNE ? "Pruning" : "The step");
        const bool drops = say_if_any(n, " drops ", list_edges(n, n->facts.dropped, NULL));
        say_if_any(n, drops ? "; it adds " : " adds ", list_edges(n, n->facts.added, NULL));
        text_add(n->out, ".");
        return;
    }
    text_addf(n->out, "%s%s %s ", step->taken ? "As you chose, " : "",
              bracketed_name(n->instance, step->vertex).text,
              step->choice == HCST_CHOSE_SWAP   ? "swaps to"
              : step->choice == HCST_CHOSE_KEEP ? "keeps"
                                                : "joins by");
    phrase_priced_path(n->out, n->instance->graph, &step->path);
    if (n->loss->chosen_at != HCST_NONE)
        text_addf(n->out, ", which Phase 1 chose at step %d", n->loss->chosen_at);
    say_if_any(n, ", and a re-hang gives up ", list_edges(n, n->facts.dropped, NULL));
    text_add(n->out, ".");
}

/* Says why the completion's path is better than the step's path, if there is a simple reason. */
static void say_advantage(const loss_narrator *n)
{
    const hcst_step *const step = n->step;
    const hcst_path *const path = &n->loss->instead;
    const hcst_vertex start = path->vertices[0];
    const hcst_hops edges = path->count - 1, start_depth = path->arrival - edges;
    const hcst_hops start_label = n->before.marks[start].label;
    if (step->rule.budget_is_u && step->budget != HCST_NONE && path->arrival > step->budget) {
        text_addf(n->out, ", at hop %d, which U = %d rules out", path->arrival, step->budget);
    } else if (start_depth < start_label && start_label + edges > step->budget) {
        text_addf(n->out, ", after re-hanging %s from %s %d to hop %d",
                  bracketed_name(n->instance, start).text, step->rule.by_turns ? "label" : "hop",
                  start_label, start_depth);
    } else if (!say_if_any(n, ", a path that also serves ", terminals_served(n, false)) &&
               path->arrival < n->after.marks[step->vertex].label) {
        text_addf(n->out, ", at hop %d", path->arrival);
        say_if_any(n, ", with room below it for ", terminals_served(n, true));
    }
}

static void say_instead(const loss_narrator *n)
{
    text_add(n->out, n->loss->proved ? " The best completion" : " The best completion found");
    if (n->loss->instead.count > 0) {
        text_add(n->out, " instead took ");
        phrase_priced_path(n->out, n->instance->graph, &n->loss->instead);
        say_advantage(n);
    } else {
        say_if_any(n, " did without ", list_edges(n, n->facts.added, n->completion));
    }
    text_add(n->out, ".");
}

void narrate_loss(text *out, const blame_report *blame, const blame_loss *loss)
{
    loss_narrator n = {.out = out,
                       .instance = blame->trace->instance,
                       .step = &blame->trace->steps[loss->step],
                       .loss = loss,
                       .completion = blame_completion_before(blame, loss->step)};
    check_alloc(hcst_state_init(&n.before, blame->trace) &&
                hcst_state_init(&n.after, blame->trace));
    hcst_state_seek(&n.before, loss->step - 1);
    hcst_state_seek(&n.after, loss->step);
    n.facts = step_facts_of(&n.after);
    say_move(&n);
    if (loss->amount > 0)
        say_instead(&n);
    step_facts_free(&n.facts);
    hcst_state_free(&n.before);
    hcst_state_free(&n.after);
}

void narrate_amount(text *out, const hcst_graph *graph, hcst_cost amount, bool proved)
{
    if (amount == 0)
        text_add(out, proved ? "loses nothing" : "seems to lose nothing");
    else
        text_addf(out, "%s %s%s", amount > 0 ? "loses" : "wins back", proved ? "" : "about ",
                  hcst_graph_cost(graph, llabs(amount)).text);
}

void narrate_signed_amount(text *out, const hcst_graph *graph, const blame_loss *loss)
{
    text_addf(out, "%s%s%s", loss->proved ? "" : "about ",
              loss->amount > 0 ? "+"
              : out->ascii     ? "-"
                               : "–",
              hcst_graph_cost(graph, llabs(loss->amount)).text);
}

void narrate_gap(text *out, const blame_report *blame)
{
    const hcst_trace *const trace = blame->trace;
    const hcst_graph *const graph = trace->instance->graph;
    const step_outlook optimum = blame->outlooks.optimum;
    const hcst_cost cost = blame->outlooks.steps[trace->step_count - 1].cost;
    text_addf(out, "%s costs %s", trace->title,
              hcst_graph_cost(graph, hcst_trace_cost(trace)).text);
    if (cost != hcst_trace_cost(trace))
        text_addf(out, ", but its tree is not valid. Completed, it costs %s",
                  hcst_graph_cost(graph, cost).text);
    text_add(out, ", which is ");
    if (cost != optimum.cost)
        text_addf(out, "%s above ", hcst_graph_cost(graph, cost - optimum.cost).text);
    text_add(out, outlook_is_proved(optimum) ? "the optimum" : "the best found");
    if (cost != optimum.cost)
        text_addf(out, ", %s", hcst_graph_cost(graph, optimum.cost).text);
    text_add(out, ".");
    if (!outlook_is_proved(optimum) && optimum.lower_bound > 0)
        text_addf(out, " No tree costs less than %s.",
                  hcst_graph_cost(graph, optimum.lower_bound).text);
}
