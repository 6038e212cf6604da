#include "support/sample.h"

#include <hcst/builder.h>
#include <stdio.h>

#include "core/random.h"
#include "io/load.h"
#include "util/alloc.h"

void insist(hcst_status status, const hcst_error *error)
{
    if (status != HCST_OK) {
        fprintf(stderr, "sample: %s\n", error->message);
        abort();
    }
}

static hcst_instance *random_graph(random_source *random, hcst_vertex count)
{
    static const int32_t spreads[] = {2, 3, 10, 100};
    const int32_t spread = spreads[random_below(random, 4)];
    const int32_t cheapest = random_below(random, 3) > 0;
    const int32_t window = random_below(random, 2) ? count : 3; /* a small one makes deep trees */
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_error error;
    for (hcst_vertex v = 0, id; v < count; v++) {
        char name[16];
        snprintf(name, sizeof name, "%d", v + 1);
        insist(hcst_builder_vertex(builder, name, &id, &error), &error);
    }
    const int32_t edges = count - 1 + random_below(random, 2 * count);
    for (int32_t e = 0; e < edges; e++) {
        const bool spanning = e < count - 1;
        const hcst_vertex a = spanning ? e + 1 : random_below(random, count);
        const hcst_vertex b =
            spanning ? e - random_below(random, MIN(a, window)) : random_below(random, count);
        const int64_t weight = spanning || window == count ? 1 : 4;
        const hcst_decimal cost = {.digits = weight * (cheapest + random_below(random, spread))};
        insist(hcst_builder_edge(builder, a, b, cost, &error), &error);
    }
    hcst_builder_name(builder, "sample");
    hcst_instance *instance;
    insist(hcst_builder_finish(builder, &instance, NULL, &error), &error);
    return instance;
}

hcst_instance *sample_random(uint64_t seed, hcst_vertex most_vertices)
{
    random_source random = {seed};
    const hcst_vertex count = 2 + random_below(&random, most_vertices - 1);
    hcst_instance *const instance = random_graph(&random, count);
    instance->root = random_below(&random, count);
    hcst_hops *const distance = NEW(hcst_hops, count);
    check_alloc(hcst_graph_distances(instance->graph, instance->root, distance));
    const int32_t density = 1 + random_below(&random, 4);
    const bool own_limits = random_below(&random, 3) == 0;
    for (hcst_vertex v = 0; v < count; v++)
        if (random_below(&random, 5) < density)
            instance->limits[v] = own_limits && random_below(&random, 2)
                                      ? distance[v] + random_below(&random, 2)
                                      : HCST_NO_LIMIT;
    free(distance);
    hcst_error error;
    insist(hcst_instance_settle(instance, false, NULL, &error), &error);
    static const hcst_hops slacks[] = {0, 0, 0, 1, 1, 2, 5, HCST_NO_LIMIT};
    const hcst_hops slack = slacks[random_below(&random, 8)];
    instance->hops = slack == HCST_NO_LIMIT ? slack : instance->hops + slack;
    return instance;
}

hcst_instance *sample_example(const char *name)
{
    hcst_instance *instance;
    hcst_error error;
    insist(load_instance(name, &instance, NULL, &error), &error);
    insist(hcst_instance_settle(instance, false, NULL, &error), &error);
    return instance;
}
