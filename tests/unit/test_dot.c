/* The DOT reader against Graphviz's own, on random files; and the writers against the readers. */
#include <graphviz/cgraph.h>
#include <string.h>

#include "core/random.h"
#include "io/load.h"
#include "support/loading.h"
#include "support/sample.h"
#include "support/unit.h"
#include "util/alloc.h"
#include "util/text.h"

#define FILES 3000
#define PICK(choices) pick(out, choices, COUNT_OF(choices))

static const char *const names[] = {
    "a",           "\"a\"",          "B_2",       "-1.5",     "7", "é", "<x<i>y</i>>",
    "\"c \\\"d\"", "\"B_\" + \"2\"", "\"\\\n7\"", "\"graph\""};
static const char *const after_name[] = {"", "", "", "", ":p", ":\"p\":ne", ", a"};
static const char *const gaps[] = {" ", ";", "\n", "; // }\n", " /* \" */ ", "\n# ]\n"};
static const char *const settings[] = {"node [terminal=true]", "NODE [terminal=false, x=y]",
                                       "edge [cost=3]",        "Edge [color=red][cost=4]",
                                       "graph [hops=5]",       "hops = 6"};
static const char *const attributes[] = {"",
                                         "",
                                         " [cost=2]",
                                         " [a=b; cost=\"9\",]",
                                         " []",
                                         " [terminal=true]",
                                         " [terminal=false cost=8]"};

static random_source chance;
static int subgraph_count;

static void pick(text *out, const char *const *choices, size_t count)
{
    text_add(out, choices[random_below(&chance, (int32_t)count)]);
}

static void add_statements(text *out, int depth);

static void add_operand(text *out, int depth)
{
    if (depth == 3 || random_below(&chance, 5) > 0) {
        PICK(names);
        PICK(after_name);
        return;
    }
    if (random_below(&chance, 2))
        text_addf(out, "subgraph s%d ", subgraph_count++);
    add_statements(out, depth + 1);
}

static void add_statements(text *out, int depth)
{
    text_add(out, "{");
    for (int32_t left = random_below(&chance, depth ? 4 : 8); left > 0; left--) {
        if (random_below(&chance, 4) == 0) {
            PICK(settings);
        } else {
            add_operand(out, depth);
            for (int32_t count = random_below(&chance, 3); count > 0; count--) {
                text_add(out, " -- ");
                add_operand(out, depth);
            }
            PICK(attributes);
        }
        PICK(gaps);
    }
    text_add(out, "}");
}

static const char *attribute(void *object, char *key, const char *otherwise)
{
    const char *const value = agget(object, key);
    return value && *value ? value : otherwise;
}

static hcst_vertex add_vertex(hcst_builder *builder, Agnode_t *node)
{
    hcst_vertex id;
    assert_int_equal(hcst_builder_vertex(builder, agnameof(node), &id, NULL), HCST_OK);
    return id;
}

static hcst_instance *as_graphviz_reads(const char *file)
{
    Agraph_t *const graph = agmemread(file);
    assert_non_null(graph);
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_builder_hops(builder, (hcst_hops)strtol(attribute(graph, "hops", "-1"), NULL, 10));
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        const hcst_vertex id = add_vertex(builder, node);
        if (strcmp(attribute(node, "terminal", ""), "true") == 0)
            hcst_builder_terminal(builder, id, HCST_NO_LIMIT);
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            const hcst_decimal cost = {.digits = strtol(attribute(edge, "cost", "1"), NULL, 10)};
            hcst_builder_edge(builder, id, add_vertex(builder, aghead(edge)), cost, NULL);
        }
    }
    agclose(graph);
    hcst_instance *instance;
    assert_int_equal(hcst_builder_finish(builder, &instance, NULL, NULL), HCST_OK);
    return instance;
}

static bool same_problem(const hcst_instance *a, const hcst_instance *b)
{
    const size_t count = (size_t)a->graph->vertex_count;
    return a->graph->vertex_count == b->graph->vertex_count && a->hops == b->hops &&
           memcmp(a->limits, b->limits, count * sizeof *a->limits) == 0 && same_edges(a, b);
}

TEST(graphviz_reads_the_same_graph)
{
    text file = {0};
    for (int i = 0; i < FILES; i++) {
        text_clear(&file);
        text_add(&file, i % 3 ? "graph " : "strict Graph g ");
        add_statements(&file, 0);
        hcst_instance *ours, *const theirs = as_graphviz_reads(file.bytes);
        if (load_bytes(file.bytes, file.length, "", &ours, NULL, NULL) != HCST_OK ||
            !same_problem(ours, theirs))
            fail_msg("they differ on:\n%s", file.bytes);
        assert_null(failed_round_trip(ours));
        hcst_instance_free(ours);
        hcst_instance_free(theirs);
    }
    text_free(&file);
}

TEST(random_instances_round_trip)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        hcst_instance *const instance = sample_random(seed, 12);
        assert_null(failed_round_trip(instance));
        hcst_instance_free(instance);
    }
}

TEST(a_failed_load_does_not_harm_the_next)
{
    static const char *const files[] = {"graph { \"a", "graph { /*", "graph { { { a --",
                                        "graph { <"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        hcst_instance *instance;
        assert_int_equal(load_bytes(files[i], strlen(files[i]), "", &instance, NULL, NULL),
                         HCST_BAD_INPUT);
        assert_null(instance);
        assert_int_equal(load_instance("figure3", &instance, NULL, NULL), HCST_OK);
        assert_int_equal(instance->graph->edge_count, 8);
        hcst_instance_free(instance);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(graphviz_reads_the_same_graph),
        cmocka_unit_test(random_instances_round_trip),
        cmocka_unit_test(a_failed_load_does_not_harm_the_next),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
