/* Runs COIN-OR's branch-and-cut solver, CBC, on an integer program. It writes the model and a
 * starting tree, follows the log for lower bounds, and checks the tree that comes back. */
#include "algorithms/exact/cbc.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <sys/wait.h>

#include "algorithms/exact/lp_model.h"
#include "core/graph.h"
#include "util/alloc.h"
#include "util/subprocess.h"

#define MOST_COEFFICIENTS 5000000

/* CBC works in doubles, with tolerances near 1e-7. Up to these sizes, a difference of one unit is
 * far larger than both its rounding errors and its tolerances. */
#define MOST_UNITS_IN_ARC 1000000
#define MOST_UNITS_IN_TREE 1000000000
#define FEW_UNITS 1000     /* A cost of fewer units than this has under four digits left. */
#define LOG_PRECISION 1e-5 /* The log prints six significant digits. */

/* These are for splitting a row of the progress table in CBC's log into fields. */
#define MOST_FIELDS 16
#define FIELD_BYTES "0123456789.+-%&ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

#define LISTEN_MILLISECONDS 10
#define BRIEF_GRACE 0.05 /* seconds for CBC to hand over its tree when told to stop */
#define LONG_GRACE 2.0   /* seconds instead, if time is up and CBC has logged a better tree */

#define OTHER_WAYS "use -a improve, or write the model for another solver with convert -o model.lp"

typedef struct {
    const layered_graph *digraph;
    const hcst_solution *start;
    const deadline *timer;
    cbc_answer *answer;
    hcst_cost unit;
    hcst_cost start_units; /* the cost of `start` as CBC is given it */
    /* These come from tmpfile, so they are never left on disk. */
    FILE *model, *mipstart, *solution;
    double logged_best; /* the cost in units of the best tree that CBC is known to have */
    bool has_table;     /* The log has shown the heading of the search's table. */
    bool stopped;
} cbc_run;

static hcst_cost common_divisor(hcst_cost a, hcst_cost b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

/* The lowest and highest of the arcs' nonzero costs, and the greatest common divisor of all of
 * them. */
typedef struct {
    hcst_cost cheapest, dearest, divisor;
} cost_range;

static cost_range measure_costs(const layered_graph *digraph)
{
    cost_range range = {.cheapest = HCST_MAX_COST};
    for (const layered_arc *arc = digraph->arcs; arc < digraph->arcs + digraph->arc_count; arc++)
        if (arc->cost > 0)
            range = (cost_range){MIN(range.cheapest, arc->cost), MAX(range.dearest, arc->cost),
                                 common_divisor(arc->cost, range.divisor)};
    return range;
}

/* Chooses the unit in which CBC is given the costs. That is their greatest common divisor, if it
 * makes them small enough. Otherwise the unit is larger and the costs are rounded down, so that a
 * lower bound for CBC's model is still a lower bound for the true costs. */
static hcst_cost choose_unit(cost_range range, hcst_cost tree_cost)
{
    hcst_cost unit =
        MAX(range.divisor, (range.dearest + MOST_UNITS_IN_ARC - 1) / MOST_UNITS_IN_ARC);
    unit = MAX(unit, (tree_cost + MOST_UNITS_IN_TREE - 1) / MOST_UNITS_IN_TREE);
    return MAX(unit, 1);
}

void cbc_explain_rounding(const layered_graph *digraph, hcst_cost tree_cost, hcst_error *error)
{
    const hcst_graph *const graph = digraph->ranges->instance->graph;
    const cost_range range = measure_costs(digraph);
    const hcst_cost unit = choose_unit(range, tree_cost);
    hcst_cost power_of_ten = 1;
    while (power_of_ten < unit)
        power_of_ten *= 10;
    if (range.cheapest / unit < FEW_UNITS)
        hcst_fail(error, HCST_BAD_INPUT,
                  "the costs range from %s to %s, which is too wide for CBC to prove anything; "
                  "lower the highest costs, or remove those edges",
                  hcst_graph_cost(graph, range.cheapest).text,
                  hcst_graph_cost(graph, range.dearest).text);
    else
        hcst_fail(error, HCST_BAD_INPUT,
                  "the costs have more digits than CBC can prove anything with; round them to "
                  "multiples of %s",
                  hcst_graph_cost(graph, power_of_ten).text);
}

static void write_start(const cbc_run *r)
{
    bool *const used = NEW(bool, r->digraph->arc_count);
    layered_graph_mark_tree(r->digraph, r->start, used);
    for (int32_t a = 0; a < r->digraph->arc_count; a++)
        fprintf(r->mipstart, "%d %s %d\n", a, lp_model_variable(&r->digraph->arcs[a]).text,
                used[a]);
    free(used);
}

static hcst_status write_files(cbc_run *r, hcst_error *error)
{
    if ((r->model = tmpfile()) && (r->mipstart = tmpfile()) && (r->solution = tmpfile())) {
        r->stopped = !lp_model_write(r->digraph, r->unit, r->timer, r->model);
        if (!r->stopped)
            write_start(r);
        if (!ferror(r->model) && !ferror(r->mipstart) && fseek(r->model, 0, SEEK_SET) == 0 &&
            fseek(r->mipstart, 0, SEEK_SET) == 0)
            return HCST_OK;
    }
    return hcst_fail(error, HCST_IO_ERROR, "cannot write the model for CBC: %s; make room in %s",
                     strerror(errno), P_tmpdir);
}

/* Returns the number after `words` if the line begins with `code`, and otherwise NAN. */
static double number_after(const char *line, const char *code, const char *words)
{
    const char *const at = strncmp(line, code, strlen(code)) == 0 ? strstr(line, words) : NULL;
    return at ? strtod(at + strlen(words), NULL) : NAN;
}

/* Takes a lower bound from the log. A bound as high as CBC's best cost is ignored, so that a proof
 * always rests on the checked solution file and never on the log. NAN is ignored too. */
static void note_bound(cbc_run *r, double logged)
{
    const double units = ceil(logged * (1 - LOG_PRECISION));
    if (units > 0 && logged < r->logged_best) {
        const hcst_cost bound = (hcst_cost)fmin(units, r->logged_best - 1) * r->unit;
        r->answer->bound = MAX(r->answer->bound, bound);
    }
}

/* CBC's versions after 2.10 log the search as a table with the columns Nodes, OnTree, Depth,
 * BestSol, Method, BestBound, Gap% and Time(s). Method may be empty or hold several words, so the
 * bound is counted from the right. The bars and stars around the fields may be ASCII or UTF-8. */
static void read_table_row(cbc_run *r, const char *line)
{
    const char *fields[MOST_FIELDS];
    int count = 0;
    for (const char *at = line; count < MOST_FIELDS && *(at += strcspn(at, FIELD_BYTES));
         at += strspn(at, FIELD_BYTES))
        fields[count++] = at;
    if (count < 7 || !isdigit((unsigned char)*fields[0]))
        return;
    const char *const gap = fields[count - 2];
    if (gap[strspn(gap, FIELD_BYTES) - 1] != '%')
        return;
    r->logged_best = fmin(r->logged_best, strtod(fields[3], NULL));
    note_bound(r, strtod(fields[count - 3], NULL));
}

static void read_log_line(void *context, const char *line)
{
    static const char *const bounds[][2] = {{"Continuous", "objective value is "},
                                            {"Cbc0013I", " to "},
                                            {"Cbc0010I", "best possible "},
                                            {"Lower bound", ":"}};
    cbc_run *const r = context;
    r->logged_best = fmin(r->logged_best, number_after(line, "Cbc", "Integer solution of "));
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        note_bound(r, number_after(line, bounds[i][0], bounds[i][1]));
    r->has_table |= strstr(line, "BestBound") != NULL;
    if (r->has_table)
        read_table_row(r, line);
}

/* The log rounds its costs, so the starting tree itself can look a little cheaper there. */
static bool has_better_tree(const cbc_run *r)
{
    return r->logged_best * (1 + LOG_PRECISION) < (double)r->start_units;
}

static void wait_for(cbc_run *r, subprocess *cbc)
{
    while (subprocess_listen(cbc, LISTEN_MILLISECONDS) &&
           !(r->stopped = deadline_reached(r->timer)))
        deadline_report(r->timer, r->digraph->ranges->instance->graph, "CBC", r->start->cost,
                        r->answer->bound);
    subprocess_interrupt(cbc);
    const double asked = clock_seconds();
    while (subprocess_listen(cbc, LISTEN_MILLISECONDS)) {
        const bool worth_waiting = has_better_tree(r) && !run_is_cancelled(r->timer->options);
        if (clock_seconds() - asked > (worth_waiting ? LONG_GRACE : BRIEF_GRACE))
            break;
    }
    subprocess_end(cbc);
}

static hcst_status run(cbc_run *r, hcst_error *error)
{
    char mipstart[32], solution[32];
    snprintf(mipstart, sizeof mipstart, "/dev/fd/%d", fileno(r->mipstart));
    snprintf(solution, sizeof solution, "/dev/fd/%d", fileno(r->solution));
    char *const argv[] = {"cbc", "-import", "stdin_lp",  "-mipstart", mipstart, "-preprocess",
                          "off", "-solve",  "-solution", solution,    NULL};
    subprocess cbc = {.on_line = read_log_line, .context = r};
    const int failure = subprocess_start(&cbc, argv, fileno(r->model));
    if (failure == ENOENT)
        return hcst_fail(error, HCST_IO_ERROR,
                         "a proof needs the program cbc, which is not on the PATH; install "
                         "coinor-cbc, as make deps does");
    if (failure)
        return hcst_fail(error, HCST_IO_ERROR, "cannot run cbc: %s; reinstall coinor-cbc, or %s",
                         strerror(failure), OTHER_WAYS);
    wait_for(r, &cbc);
    if (r->stopped || cbc.status == 0)
        return HCST_OK;
    if (WIFSIGNALED(cbc.status))
        return hcst_fail(error, HCST_IO_ERROR, "CBC crashed with signal %d; %s",
                         WTERMSIG(cbc.status), OTHER_WAYS);
    return hcst_fail(error, HCST_IO_ERROR, "CBC failed with status %d; %s", WEXITSTATUS(cbc.status),
                     OTHER_WAYS);
}

/* Reads the solution's lines of "index name value cost", and keeps the arcs that are connected to
 * the root. */
static void read_tree(const cbc_run *r, hcst_solution *tree)
{
    const hcst_instance *const instance = r->digraph->ranges->instance;
    const hcst_graph *const graph = instance->graph;
    check_alloc(hcst_solution_init(tree, graph));
    for (char line[256], name[64], value[64]; fgets(line, sizeof line, r->solution);) {
        hcst_vertex parent, child;
        if (sscanf(line, "%*s %63s %63s", name, value) == 2 && strtod(value, NULL) > 0.5 &&
            lp_model_parse_variable(name, graph, &parent, &child))
            tree->parents[child] = parent;
    }
    hcst_hops *const depths = NEW(hcst_hops, graph->vertex_count);
    hcst_solution_depths(instance, tree, depths);
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        const hcst_edge_id edge =
            depths[v] > 0 ? hcst_graph_edge(graph, tree->parents[v], v) : HCST_NONE;
        tree->cost += edge == HCST_NONE ? 0 : graph->edges[edge].cost;
        if (depths[v] == HCST_NONE)
            tree->parents[v] = HCST_NONE;
    }
    free(depths);
}

/* Returns the tree's cost in CBC's units, with each edge rounded down. */
static hcst_cost rounded_cost(const cbc_run *r, const hcst_solution *tree)
{
    const hcst_graph *const graph = r->digraph->ranges->instance->graph;
    hcst_cost units = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (tree->parents[v] != HCST_NONE)
            units += graph_cost_between(graph, tree->parents[v], v) / r->unit;
    return units;
}

static hcst_status refuse(const char *fault, hcst_error *error)
{
    return hcst_fail(error, HCST_IO_ERROR, "CBC's answer is of no use, as %s; %s", fault,
                     OTHER_WAYS);
}

static hcst_status read_answer(const cbc_run *r, hcst_error *error)
{
    cbc_answer *const answer = r->answer;
    char status_line[256] = "";
    rewind(r->solution);
    const bool written = fgets(status_line, sizeof status_line, r->solution) != NULL;
    read_tree(r, &answer->tree);
    hcst_error fault;
    if (hcst_solution_check(r->digraph->ranges->instance, &answer->tree, &fault) != HCST_OK) {
        hcst_solution_free(&answer->tree);
        return r->stopped ? HCST_OK : refuse(written ? fault.message : "it is empty", error);
    }
    if (r->stopped)
        return HCST_OK;
    const double claimed = number_after(status_line, "Optimal", "objective value ");
    const hcst_cost units = rounded_cost(r, &answer->tree);
    if (isnan(claimed))
        return refuse("it stopped short of a proof", error);
    if (fabs(claimed - (double)units) > 0.25)
        return refuse("its tree does not cost what it says", error);
    if (units > r->start_units)
        return refuse("its optimum costs more than a known tree", error);
    answer->bound = MAX(answer->bound, units * r->unit);
    answer->finished = true;
    return HCST_OK;
}

hcst_status cbc_solve(const layered_graph *digraph, const hcst_solution *start,
                      hcst_cost known_bound, const deadline *timer, cbc_answer *answer,
                      hcst_error *error)
{
    *answer = (cbc_answer){.bound = known_bound};
    if (lp_model_size(digraph) > MOST_COEFFICIENTS)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the model is too large for CBC, with %" PRId64
                         " coefficients; lower -H, name fewer terminals, or use -a improve",
                         lp_model_size(digraph));
    cbc_run r = {.digraph = digraph, .start = start, .timer = timer, .answer = answer};
    r.unit = choose_unit(measure_costs(digraph), start->cost);
    r.start_units = rounded_cost(&r, start);
    r.logged_best = (double)r.start_units;
    hcst_status status = write_files(&r, error);
    if (status == HCST_OK && !r.stopped)
        status = run(&r, error);
    if (status == HCST_OK)
        status = read_answer(&r, error);
    if (status != HCST_OK || (answer->tree.parents && answer->tree.cost < answer->bound))
        answer->bound = known_bound; /* A wrong answer discredits the log too. */
    FILE *const files[] = {r.model, r.mipstart, r.solution};
    for (size_t i = 0; i < COUNT_OF(files) && files[i]; i++)
        fclose(files[i]);
    return status;
}
