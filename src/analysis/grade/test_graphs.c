/* Draws test graphs by rejection sampling. Some rules of the heuristics apply on few random graphs.
 * So each test graph is assigned one such situation from a list, and is drawn again until that
 * situation occurs in a run of the built-in heuristic. */
#include "analysis/grade/test_graphs.h"

#include <hcst/hcst.h>
#include <stdio.h>

#include "core/random.h"
#include "heuristics/table.h"
#include "util/alloc.h"

#define LEAST_VERTICES 4
#define MOST_VERTICES 10
#define MOST_DRAWS 100 /* After this many, the last one is used as it is. */

static bool breaks_tie(const hcst_step *step)
{
    return step->tie != HCST_TIE_NONE;
}

static bool forbids_path(const hcst_step *step)
{
    return step->forbidden.count > 0;
}

static bool adds_free_path(const hcst_step *step)
{
    return step->kind == HCST_STEP_ADD && step->path.cost == 0;
}

static bool rehangs(const hcst_step *step)
{
    for (int32_t i = 0; i < step->change_count; i++)
        if (step->kind == HCST_STEP_ADD && hcst_change_rehangs(&step->changes[i]))
            return true;
    return false;
}

/* Tests whether a step lowers the label of a vertex that keeps its parent. That happens when one of
 * its ancestors gets a new parent. */
static bool lifts_branch(const hcst_step *step)
{
    for (const hcst_change *c = step->changes; c < step->changes + step->change_count; c++)
        if (step->kind == HCST_STEP_ADD && c->before.parent == c->after.parent &&
            c->after.label < c->before.label)
            return true;
    return false;
}

static bool prunes(const hcst_step *step)
{
    return step->kind == HCST_STEP_PRUNE;
}

static bool swaps(const hcst_step *step)
{
    return step->choice == HCST_CHOSE_SWAP;
}

/* Tests whether a kept path hangs from a Steiner vertex that is not joined to the root yet. */
static bool opens_steiner(const hcst_step *step)
{
    for (const hcst_change *c = step->changes; c < step->changes + step->change_count; c++)
        if (step->kind == HCST_STEP_ADD && c->before.label == HCST_NONE &&
            c->after.parent == HCST_NONE)
            return true;
    return false;
}

/* A situation is a step of some heuristic, in some phase, that passes a test. */
typedef struct {
    const hcst_heuristic *heuristic;
    int phase;
    bool (*is_met)(const hcst_step *step);
} situation;

static const situation situations[] = {
    {&voss_heuristic, 1, breaks_tie},     {&voss_heuristic, 1, forbids_path},
    {&voss_heuristic, 1, adds_free_path}, {&voss_heuristic, 1, rehangs},
    {&voss_heuristic, 1, lifts_branch},   {&voss_heuristic, 1, prunes},
    {&mm_heuristic, 2, rehangs},          {&mm_heuristic, 2, prunes},
    {&nrbi_heuristic, 2, breaks_tie},     {&nrbi_heuristic, 2, swaps},
    {&nrbi_heuristic, 2, opens_steiner},  {&nrbi_heuristic, 2, prunes},
};

static bool meets(const hcst_instance *instance, const situation *wanted)
{
    hcst_trace *trace;
    check_alloc(hcst_record(instance, wanted->heuristic, HCST_READING_TEXT, &trace, NULL) ==
                HCST_OK);
    bool met = false;
    for (int32_t i = 0; !met && i < trace->step_count; i++)
        met = trace->steps[i].phase == wanted->phase && wanted->is_met(&trace->steps[i]);
    hcst_trace_free(trace);
    return met;
}

static void add_edge(hcst_builder *builder, hcst_vertex u, hcst_vertex v, int32_t cost)
{
    check_alloc(hcst_builder_edge(builder, u, v, (hcst_decimal){.digits = cost}, NULL) == HCST_OK);
}

/* Names the root r, and the others 1, 2, ... in a random order, so that names say nothing about
 * depth. Half the graphs use the names 5, 6, ..., of which some have two digits. */
static void add_vertices(hcst_builder *builder, random_source *random, hcst_vertex count)
{
    int32_t numbers[MOST_VERTICES] = {0};
    const int32_t offset = 4 * random_below(random, 2);
    for (hcst_vertex v = 1; v < count; v++) {
        const int32_t place = random_between(random, 1, v);
        numbers[v] = numbers[place];
        numbers[place] = v + offset;
    }
    for (hcst_vertex v = 0, id; v < count; v++) {
        char name[16] = "r";
        if (v > 0)
            snprintf(name, sizeof name, "%d", numbers[v]);
        check_alloc(hcst_builder_vertex(builder, name, &id, NULL) == HCST_OK);
    }
}

/* Draws a deep tree of cheap edges, and adds shortcuts that cost more the more hops they save. So
 * cheap paths are long, and the hop limit matters. */
static hcst_instance *draw_graph(random_source *random)
{
    static const int32_t cost_ranges[][2] = {{0, 2}, {1, 2}, {1, 4}, {1, 9}, {1, 20}};
    const int32_t *const costs = cost_ranges[random_below(random, COUNT_OF(cost_ranges))];
    const hcst_vertex count = random_between(random, LEAST_VERTICES, MOST_VERTICES);
    const int32_t terminals_in_4 = random_between(random, 1, 3);
    hcst_builder *const builder = must(hcst_builder_new());
    add_vertices(builder, random, count);
    hcst_builder_root(builder, 0);
    for (hcst_vertex v = 1; v < count; v++) {
        const hcst_vertex above = random_between(random, MAX(v - 2, 0), v - 1);
        add_edge(builder, above, v, random_between(random, costs[0], costs[1]));
        if (v == count - 1 || random_below(random, 4) < terminals_in_4)
            hcst_builder_terminal(builder, v, HCST_NO_LIMIT);
    }
    for (int32_t left = random_between(random, 1, count); left > 0; left--) {
        const hcst_vertex v = random_between(random, 2, count - 1), u = random_below(random, v);
        add_edge(builder, u, v, random_between(random, costs[0], costs[1] * (v - u + 1)));
    }
    hcst_builder_name(builder, "case");
    hcst_instance *instance;
    check_alloc(hcst_builder_finish(builder, &instance, NULL, NULL) == HCST_OK);
    return instance;
}

/* Draws an instance whose limits are the least that are feasible, or a little more. */
static hcst_instance *draw_instance(random_source *random, bool with_limits)
{
    hcst_instance *const instance = draw_graph(random);
    check_alloc(hcst_instance_settle(instance, false, NULL, NULL) == HCST_OK);
    instance->hops += random_below(random, 5) / 2;
    hcst_hops distance[MOST_VERTICES];
    check_alloc(hcst_graph_distances(instance->graph, instance->root, distance));
    for (hcst_vertex v = 0; with_limits && v < instance->graph->vertex_count; v++) {
        const hcst_hops own = distance[v] + random_below(random, 3);
        if (hcst_is_terminal(instance, v) && own < instance->hops)
            instance->limits[v] = own;
    }
    return instance;
}

hcst_instance *test_graph_draw(uint64_t seed, int64_t index, bool with_limits)
{
    random_source random = {random_next(&(random_source){seed}) ^ (uint64_t)index};
    const int64_t count = (int64_t)COUNT_OF(situations);
    for (int draws = 1;; draws++) {
        /* Terminals get limits of their own only on every second pass through the list of
         * situations. */
        hcst_instance *const instance = draw_instance(&random, with_limits && index / count % 2);
        if (draws == MOST_DRAWS || meets(instance, &situations[index % count]))
            return instance;
        hcst_instance_free(instance);
    }
}
