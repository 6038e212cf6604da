/* Prints the shell command that opens one of the experiment's vectors (terminal sets) in the
 * view. */
#include <inttypes.h>
#include <string.h>

#include "cli/compare/tables.h"
#include "cli/report.h"
#include "cli/shell_command.h"
#include "util/alloc.h"

#define LONGEST_LIST 2000 /* in bytes; a longer list is too long to copy from a terminal */

/* Lists a vector's terminals, or the root if it has none. Returns false if the list is too long for
 * --terminals, or if commas make it ambiguous. */
static bool list_terminals(text *list, const experiment_cell *c, uint64_t seed, int32_t vector)
{
    hcst_instance *const instance = must(hcst_instance_copy(c->source->instance));
    const bool none = experiment_draw(c, seed, vector, instance).terminals == 0;
    bool plain = true;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (none ? v != instance->root : !hcst_is_terminal(instance, v))
            continue;
        plain &= !strchr(instance->graph->names[v], ',');
        text_addf(list, "%s%s", list->length > 0 ? "," : "", instance->graph->names[v]);
    }
    const hcst_vertex namesake = hcst_graph_vertex(instance->graph, text_string(list));
    plain &= namesake == HCST_NONE || !strchr(text_string(list), ',');
    hcst_instance_free(instance);
    return plain && list->length <= LONGEST_LIST;
}

void tables_print_command(const experiment *e, const arguments *args, const experiment_cell *c,
                          int32_t vector, algorithm first, algorithm second)
{
    text line = {0}, list = {0};
    const bool listed = list_terminals(&list, c, e->options.seed, vector);
    text_add(&line, listed ? "hopviz" : "hopviz compare");
    shell_add_path(&line, strcmp(c->source->path, "-") == 0 ? "FILE" : c->source->path);
    static const char *const reading_options[] = {"input-format", "cost", "header", "no-header"};
    for (size_t i = 0; i < COUNT_OF(reading_options); i++)
        shell_add_option(&line, args, reading_options[i]);
    text_add(&line, " --root");
    shell_add_word(&line, c->source->instance->graph->names[c->source->instance->root]);
    text_addf(&line, " -H %s", hops_format(c->hops).text);
    if (listed) {
        text_add(&line, " --terminals");
        shell_add_word(&line, text_string(&list));
    } else {
        text_addf(&line, " --candidates %d --seed %" PRIu64 " --show %d --save - | hopviz -",
                  c->candidates, e->options.seed, vector + 1);
    }
    text_add(&line, " -a");
    shell_add_word(&line, algorithm_name(first));
    if (second != first) {
        text_add(&line, " --versus");
        shell_add_word(&line, algorithm_name(second));
    }
    shell_add_option(&line, args, "kill-after");
    if (e->options.reading == HCST_READING_TABLES)
        text_add(&line, " --reading tables");
    if (algorithm_is(first, ALGORITHM_SEEDED) || algorithm_is(second, ALGORITHM_SEEDED)) {
        shell_add_option(&line, args, "seed");
        shell_add_option(&line, args, "effort");
        shell_add_option(&line, args, "time-limit");
    }
    print_line(&line);
    text_free(&list);
}
