/* Prints compare's report: the paper's counts and the mean costs for each cell, the means pooled by
 * H, and the vectors with the widest differences. */
#include "cli/compare/tables.h"

#include <inttypes.h>
#include <math.h>

#include "analysis/experiment/statistics.h"
#include "cli/report.h"
#include "core/array.h"

static const char *title_at(const experiment *e, size_t place)
{
    return algorithm_title(e->algorithms[place]);
}

static void add_cell_name(text *line, const experiment_cell *c)
{
    text_addf(line, "%s, K = %d, H = %s", c->source->name, c->candidates,
              hops_format(c->hops).text);
}

static void add_estimate(text *line, estimate found, int decimals)
{
    if (isnan(found.value))
        text_addf(line, " %14s", "-");
    else
        text_addf(line, " %14.*f", decimals, found.value);
    if (!isnan(found.margin))
        text_addf(line, " %s %-7.*f", locale_is_ascii() ? "+-" : "±", decimals, found.margin);
    else
        text_addf(line, "%10s", "");
}

static void print_trimmed(text *line)
{
    while (line->length > 0 && line->bytes[line->length - 1] == ' ')
        line->bytes[--line->length] = '\0';
    print_line(line);
}

/* Returns 2, or more if a small mean needs them to show three significant digits. */
static int decimals_for(double mean)
{
    return mean > 0 ? (int)CLAMP(2 - floor(log10(mean)), 2, 20) : 2;
}

static void print_means(const experiment *e, pool p, text *line)
{
    text_addf(line, "  %-18s %14s", "", "mean cost");
    if (e->algorithm_count > 1)
        text_addf(line, "%12s%% better than %s", "", title_at(e, 0));
    print_line(line);
    for (size_t place = 0; place < e->algorithm_count; place++) {
        const algorithm_means s = statistics_means(e, p, place);
        text_addf(line, "  %-18s", title_at(e, place));
        add_estimate(line, s.cost, decimals_for(s.cost.value));
        if (place > 0)
            add_estimate(line, s.gain, 2);
        print_trimmed(line);
    }
}

static void print_pairs(const experiment *e, const experiment_cell *c, text *line)
{
    const hcst_graph *const graph = c->source->instance->graph;
    if (e->algorithm_count > 1)
        printf("  %-18s %7s %11s %7s %11s\n", "", "FOS", "SFOS", "SOF", "SSOF");
    for (size_t first = 0; first < e->algorithm_count; first++) {
        for (size_t second = first + 1; second < e->algorithm_count; second++) {
            const pair_counts t = statistics_pair(e, c, first, second);
            text_addf(line, "  %s vs %s", title_at(e, first), title_at(e, second));
            text_addf(line, "%*s %7d %11s %7d %11s", (int)(20 - MIN(line->length, 20)), "", t.fos,
                      hcst_graph_cost(graph, t.sfos).text, t.sof,
                      hcst_graph_cost(graph, t.ssof).text);
            print_line(line);
        }
    }
}

/* Prints the tables for one pool, which is one cell or all the cells with one H. `line` already
 * holds the start of the heading. */
static void print_pool(const experiment *e, pool p, text *line)
{
    putchar('\n');
    const pool_size size = statistics_size(e, p);
    text_addf(line, ": %" PRId64 " vector%s", size.vectors, plural(size.vectors));
    print_line(line);
    printf("  %.1f terminals a vector, after %.1f were dropped as out of reach\n",
           (double)size.terminals / (double)size.vectors,
           (double)size.dropped / (double)size.vectors);
    if (p.only)
        print_pairs(e, p.only, line);
    print_means(e, p, line);
}

static void print_widest(const experiment *e, const arguments *args, size_t first, size_t second,
                         text *line)
{
    const widest_gap widest = statistics_widest(e, first, second);
    text_addf(line, "# %s vs %s: ", title_at(e, first), title_at(e, second));
    if (!widest.cell) {
        text_add(line, "the same cost on every vector");
        print_line(line);
        return;
    }
    const hcst_graph *const graph = widest.cell->source->instance->graph;
    const hcst_cost *const costs = experiment_costs(e, widest.cell, widest.vector);
    text_addf(line, "%s against %s on vector %d of ", hcst_graph_cost(graph, costs[first]).text,
              hcst_graph_cost(graph, costs[second]).text, widest.vector + 1);
    add_cell_name(line, widest.cell);
    print_line(line);
    tables_print_command(e, args, widest.cell, widest.vector, e->algorithms[first],
                         e->algorithms[second]);
}

void tables_print(const experiment *e, const arguments *args)
{
    text line = {0};
    printf("Seed %" PRIu64 ", %s reading. Means come with 95 %% confidence intervals.\n",
           e->options.seed, hcst_reading_name(e->options.reading));
    if (e->algorithm_count > 1)
        puts("FOS counts the vectors where the first of a pair is cheaper, and SFOS sums its\n"
             "savings. SOF and SSOF do the same for the second.");
    for (const experiment_cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        add_cell_name(&line, c);
        print_pool(e, (pool){.only = c}, &line);
    }
    for (pool p = {0}; (p.hops = statistics_next_hops(e, p.hops)) != HCST_NONE;) {
        const size_t cells = statistics_size(e, p).cells;
        if (cells < 2)
            continue;
        text_addf(&line, "All %zu cells with H = %s", cells, hops_format(p.hops).text);
        print_pool(e, p, &line);
    }
    if (e->algorithm_count > 1)
        puts("\nThe widest differences, and the commands that open them");
    for (size_t first = 0; first < e->algorithm_count; first++)
        for (size_t second = first + 1; second < e->algorithm_count; second++)
            print_widest(e, args, first, second, &line);
}
