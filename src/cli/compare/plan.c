/* Reads compare's options and graphs. It makes one cell of the experiment for each graph, each K
 * from --candidates and each H from --hops. */
#include "cli/compare/plan.h"

#include <string.h>
#include <strings.h>

#include "cli/options/instance_options.h"
#include "cli/report.h"
#include "io/load.h"
#include "io/typed_values.h"
#include "util/alloc.h"

#define MOST_VALUES 1000
#define VECTORS_PER_HOP 100
#define VECTORS_WITH_NO_LIMIT 1000

/* An option that takes a list such as "3,5-7". `otherwise` is its default, and the word `endless`
 * stands for INT32_MAX. */
typedef struct {
    const char *name, *otherwise, *endless;
    int32_t least;
} list_option;

static const list_option hops_option = {"hops", "3,5,7,10", "none", 1};
static const list_option candidates_option = {"candidates", "all", "all", 2};

/* Distinct values, in the order given. */
typedef struct {
    int32_t items[MOST_VALUES];
    int count;
} value_list;

/* Adds a value unless it is there already. Returns false if the list is full. */
static bool add_value(value_list *list, int32_t value)
{
    for (int i = 0; i < list->count; i++)
        if (list->items[i] == value)
            return true;
    if (list->count == MOST_VALUES)
        return false;
    list->items[list->count++] = value;
    return true;
}

static bool add_item(value_list *list, const list_option *option, char *item)
{
    if (strcasecmp(item, option->endless) == 0)
        return add_value(list, INT32_MAX);
    const char *const start = strsep(&item, "-");
    int64_t first, last;
    bool valid = parse_integer(start, option->least, HCST_MAX_VERTICES, &first) &&
                 parse_integer(item ? item : start, first, HCST_MAX_VERTICES, &last);
    for (; valid && first <= last; first++)
        valid = add_value(list, (int32_t)first);
    return valid;
}

static void read_list(value_list *list, const arguments *args, const list_option *option)
{
    const char *const given = argument_text(args, option->name);
    char *const items = must(strdup(given ? given : option->otherwise));
    bool valid = true;
    list->count = 0;
    for (char *rest = items; valid && rest;)
        valid = add_item(list, option, strsep(&rest, ","));
    free(items);
    if (!valid)
        die("--%s %s: list up to %d whole numbers from %d to %d, as in 3,5,7-10, or %s",
            option->name, given, MOST_VALUES, option->least, HCST_MAX_VERTICES, option->endless);
}

/* Adds the algorithms in the paper's order, with NRBI before MM, and drops repeats. A fixed
 * order lets the results of separate runs be joined. */
static void add_algorithms(experiment *e, const algorithm_list *given)
{
    const algorithm mm = ALGORITHM_mm, nrbi = ALGORITHM_nrbi;
    bool named[MOST_ALGORITHMS] = {0};
    for (size_t i = 0; i < given->count; i++)
        named[given->items[i]] = true;
    for (algorithm place = 0; place < algorithm_count(); place++) {
        const algorithm a = place == mm ? nrbi : place == nrbi ? mm : place;
        if (named[a])
            e->algorithms[e->algorithm_count++] = a;
    }
}

static hcst_status load_graph(experiment_graph *s, const char *path, const arguments *args,
                              hcst_error *error)
{
    const hcst_notices notices = notices_about(path);
    hcst_instance *instance;
    const instance_overrides overrides = {.root = argument_text(args, "root"),
                                          .reading = input_overrides(args).reading};
    hcst_status status = load_with_overrides(path, &overrides, &instance, &notices, error);
    if (status != HCST_OK)
        return status;
    if (instance->graph->vertex_count < 2)
        status = hcst_fail(error, HCST_BAD_INPUT,
                           "there is no vertex to draw; give a graph of two or more");
    if (status == HCST_OK)
        experiment_graph_init(s, instance, path);
    else
        hcst_instance_free(instance);
    return status;
}

static void load_graphs(experiment *e, const arguments *args)
{
    e->graphs = NEW(experiment_graph, args->operand_count);
    e->graph_count = (size_t)args->operand_count;
    for (int i = 0; i < args->operand_count; i++) {
        const char *const path = args->operands[i];
        experiment_graph *const s = &e->graphs[i];
        hcst_error error;
        for (int earlier = 0; earlier < i; earlier++)
            if (strcmp(args->operands[earlier], path) == 0)
                die("%s: this file is named twice, and would count twice; name it once", path);
        if (load_graph(s, path, args, &error) != HCST_OK)
            exit(report_error(path, &error));
        for (int earlier = 0; earlier < i; earlier++) {
            experiment_graph *const other = &e->graphs[earlier];
            if (strcmp(other->instance->name, s->instance->name) == 0) {
                other->name = other->path;
                s->name = s->path;
            }
        }
    }
}

static void fit_candidates(value_list *fitted, const value_list *asked, const experiment_graph *s)
{
    const hcst_vertex count = s->instance->graph->vertex_count;
    fitted->count = 0;
    for (int i = 0; i < asked->count; i++) {
        if (asked->items[i] > count && asked->items[i] != INT32_MAX)
            notice("%s: there are only %d vertices; using K = %d in place of %d", s->path, count,
                   count, asked->items[i]);
        add_value(fitted, MIN(asked->items[i], count));
    }
}

experiment compare_plan(const arguments *args)
{
    value_list hops, asked, candidates;
    read_list(&hops, args, &hops_option);
    read_list(&asked, args, &candidates_option);
    const int32_t given = (int32_t)argument_integer(args, "vectors", 1, MOST_VECTORS, 0);
    const algorithm_list named = algorithm_option_list(args, "all");
    experiment e = {.options = run_options_read(args)};
    add_algorithms(&e, &named);
    load_graphs(&e, args);
    int64_t total = 0;
    for (const experiment_graph *s = e.graphs; s < e.graphs + e.graph_count; s++) {
        fit_candidates(&candidates, &asked, s);
        for (int i = 0; i < candidates.count * hops.count; i++) {
            const hcst_hops limit = hops.items[i % hops.count];
            const int32_t usual =
                limit == HCST_NO_LIMIT ? VECTORS_WITH_NO_LIMIT : VECTORS_PER_HOP * limit;
            const int32_t vectors = given ? given : usual;
            total += vectors;
            if (total > MOST_VECTORS)
                die("that makes more than %d vectors; lower --vectors, or run the cells apart",
                    MOST_VECTORS);
            experiment_add_cell(&e, s, candidates.items[i / hops.count], limit, vectors);
        }
    }
    return e;
}
