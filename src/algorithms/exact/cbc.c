#include "algorithms/exact/cbc.h"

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

/* CBC works in doubles, with tolerances near 1e-7. Up to these sizes one unit is far above both. */
#define MOST_UNITS_IN_ARC 1000000
#define MOST_UNITS_IN_TREE 1000000000
#define LOG_PRECISION 1e-5 /* its log gives six digits */

#define LISTEN_MILLISECONDS 10
#define BRIEF_GRACE 0.05 /* seconds for CBC to hand over its tree when told to stop */
#define LONG_GRACE 2.0   /* the same, when time is up and its tree is known to be better */

#define OTHER_WAYS "use -a improve, or write the model for another solver with convert -o model.lp"

typedef struct {
    const network *net;
    const hcst_solution *start;
    const watch *timer;
    cbc_answer *answer;
    hcst_cost unit;
    FILE *model, *first, *solution; /* files with no names, so that none can be left behind */
    double its_best;                /* in units, by its log */
    bool stopped;
} session;

static hcst_cost common_divisor(hcst_cost a, hcst_cost b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

/* The costs' common divisor, if that makes them small enough. Otherwise a larger unit: costs are
 * then rounded down, so that a bound for CBC's model is still a bound for ours. */
static hcst_cost choose_unit(const network *net, hcst_cost tree_cost)
{
    hcst_cost divisor = 0, dearest = 0;
    for (int32_t a = 0; a < net->arc_count; a++) {
        divisor = common_divisor(net->arcs[a].cost, divisor);
        dearest = MAX(dearest, net->arcs[a].cost);
    }
    hcst_cost unit = MAX(divisor, (dearest + MOST_UNITS_IN_ARC - 1) / MOST_UNITS_IN_ARC);
    unit = MAX(unit, (tree_cost + MOST_UNITS_IN_TREE - 1) / MOST_UNITS_IN_TREE);
    return MAX(unit, 1);
}

static void write_start(const session *s)
{
    bool *const used = NEW(bool, s->net->arc_count);
    network_mark_tree(s->net, s->start, used);
    for (int32_t a = 0; a < s->net->arc_count; a++)
        fprintf(s->first, "%d %s %d\n", a, model_variable(&s->net->arcs[a]).text, used[a]);
    free(used);
}

static hcst_status write_files(session *s, hcst_error *error)
{
    if ((s->model = tmpfile()) && (s->first = tmpfile()) && (s->solution = tmpfile())) {
        s->stopped = !model_write(s->net, s->unit, s->timer, s->model);
        if (!s->stopped)
            write_start(s);
        if (!ferror(s->model) && !ferror(s->first) && fseek(s->model, 0, SEEK_SET) == 0 &&
            fseek(s->first, 0, SEEK_SET) == 0)
            return HCST_OK;
    }
    return hcst_fail(error, HCST_IO_ERROR, "cannot write the model for CBC: %s; make room in %s",
                     strerror(errno), P_tmpdir);
}

/* The number after `words` in a line that begins with `code`, or NAN. */
static double number_after(const char *line, const char *code, const char *words)
{
    const char *const at = strncmp(line, code, strlen(code)) == 0 ? strstr(line, words) : NULL;
    return at ? strtod(at + strlen(words), NULL) : NAN;
}

/* A bound that reaches CBC's best tree says only that its search is over. It is ignored, so that
 * no proof ever rests on the log. */
static void hear(void *context, const char *line)
{
    static const char *const bounds[][2] = {{"Continuous", "objective value is "},
                                            {"Cbc0013I", " to "},
                                            {"Cbc0010I", "best possible "},
                                            {"Lower bound", ":"}};
    session *const s = context;
    s->its_best = fmin(s->its_best, number_after(line, "Cbc", "Integer solution of "));
    for (size_t i = 0; i < COUNT_OF(bounds); i++) {
        const double logged = number_after(line, bounds[i][0], bounds[i][1]);
        const double units = ceil(logged * (1 - LOG_PRECISION));
        if (units > 0 && logged < s->its_best) {
            const hcst_cost bound = (hcst_cost)fmin(units, s->its_best - 1) * s->unit;
            s->answer->bound = MAX(s->answer->bound, bound);
        }
    }
}

static double start_in_units(const session *s)
{
    const hcst_cost units = s->start->cost / s->unit;
    return (double)units;
}

static void wait_for(session *s, subprocess *cbc)
{
    while (subprocess_listen(cbc, LISTEN_MILLISECONDS) && !(s->stopped = watch_must_stop(s->timer)))
        watch_report(s->timer, s->net->windows->instance->graph, "CBC", s->start->cost,
                     s->answer->bound);
    subprocess_interrupt(cbc);
    const double asked = clock_seconds();
    while (subprocess_listen(cbc, LISTEN_MILLISECONDS)) {
        const bool worth_it = s->its_best < start_in_units(s) && !watch_cancelled(s->timer);
        if (clock_seconds() - asked > (worth_it ? LONG_GRACE : BRIEF_GRACE))
            break;
    }
    subprocess_end(cbc);
}

static hcst_status run(session *s, hcst_error *error)
{
    char first[32], solution[32];
    snprintf(first, sizeof first, "/dev/fd/%d", fileno(s->first));
    snprintf(solution, sizeof solution, "/dev/fd/%d", fileno(s->solution));
    char *const argv[] = {"cbc", "-import", "stdin_lp",  "-mipstart", first, "-preprocess",
                          "off", "-solve",  "-solution", solution,    NULL};
    subprocess cbc = {.hear = hear, .context = s};
    const int failure = subprocess_start(&cbc, argv, fileno(s->model));
    if (failure == ENOENT)
        return hcst_fail(error, HCST_IO_ERROR,
                         "a proof needs the program cbc, which is not on the PATH; install "
                         "coinor-cbc, as make deps does");
    if (failure)
        return hcst_fail(error, HCST_IO_ERROR, "cannot run cbc: %s; reinstall coinor-cbc, or %s",
                         strerror(failure), OTHER_WAYS);
    wait_for(s, &cbc);
    if (s->stopped || cbc.status == 0)
        return HCST_OK;
    if (WIFSIGNALED(cbc.status))
        return hcst_fail(error, HCST_IO_ERROR, "CBC crashed with signal %d; %s",
                         WTERMSIG(cbc.status), OTHER_WAYS);
    return hcst_fail(error, HCST_IO_ERROR, "CBC failed with status %d; %s", WEXITSTATUS(cbc.status),
                     OTHER_WAYS);
}

/* Reads lines of "index name value cost", and keeps what they join to the root. */
static void read_tree(const session *s, hcst_solution *tree)
{
    const hcst_instance *const instance = s->net->windows->instance;
    const hcst_graph *const graph = instance->graph;
    check_alloc(hcst_solution_init(tree, graph));
    for (char line[256], name[64], value[64]; fgets(line, sizeof line, s->solution);) {
        hcst_vertex parent, child;
        if (sscanf(line, "%*s %63s %63s", name, value) == 2 && strtod(value, NULL) > 0.5 &&
            model_parse_variable(name, graph, &parent, &child))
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

/* The tree's cost as CBC was given it. */
static hcst_cost rounded_cost(const session *s, const hcst_solution *tree)
{
    const hcst_graph *const graph = s->net->windows->instance->graph;
    hcst_cost units = 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (tree->parents[v] != HCST_NONE)
            units += graph_cost_between(graph, tree->parents[v], v) / s->unit;
    return units;
}

static hcst_status refuse(const char *fault, hcst_error *error)
{
    return hcst_fail(error, HCST_IO_ERROR, "CBC's answer is of no use, as %s; %s", fault,
                     OTHER_WAYS);
}

static hcst_status read_answer(const session *s, hcst_error *error)
{
    cbc_answer *const answer = s->answer;
    char verdict[256] = "";
    rewind(s->solution);
    const bool written = fgets(verdict, sizeof verdict, s->solution) != NULL;
    read_tree(s, &answer->tree);
    hcst_error fault;
    if (hcst_solution_check(s->net->windows->instance, &answer->tree, &fault) != HCST_OK) {
        hcst_solution_free(&answer->tree);
        return s->stopped ? HCST_OK : refuse(written ? fault.message : "it is empty", error);
    }
    if (s->stopped)
        return HCST_OK;
    const double claimed = number_after(verdict, "Optimal", "objective value ");
    const hcst_cost units = rounded_cost(s, &answer->tree);
    if (isnan(claimed))
        return refuse("it stopped short of a proof", error);
    if (fabs(claimed - (double)units) > 0.25)
        return refuse("its tree does not cost what it says", error);
    if (units > rounded_cost(s, s->start))
        return refuse("its optimum costs more than a known tree", error);
    answer->bound = MAX(answer->bound, units * s->unit);
    answer->finished = true;
    return HCST_OK;
}

hcst_status cbc_solve(const network *net, const hcst_solution *start, hcst_cost known_bound,
                      const watch *timer, cbc_answer *answer, hcst_error *error)
{
    *answer = (cbc_answer){.bound = known_bound};
    if (model_size(net) > MOST_COEFFICIENTS)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the model is too large for CBC, with %" PRId64
                         " coefficients; lower -H, name fewer terminals, or use -a improve",
                         model_size(net));
    session s = {.net = net, .start = start, .timer = timer, .answer = answer};
    s.unit = choose_unit(net, start->cost);
    s.its_best = start_in_units(&s);
    hcst_status status = write_files(&s, error);
    if (status == HCST_OK && !s.stopped)
        status = run(&s, error);
    if (status == HCST_OK)
        status = read_answer(&s, error);
    if (status != HCST_OK || (answer->tree.parents && answer->tree.cost < answer->bound))
        answer->bound = known_bound; /* its log is no better than its answer */
    FILE *const files[] = {s.model, s.first, s.solution};
    for (size_t i = 0; i < COUNT_OF(files) && files[i]; i++)
        fclose(files[i]);
    return status;
}
