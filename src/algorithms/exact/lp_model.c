/* Writes the two integer programs: the hop-indexed model, which has a node for each vertex at each
 * depth, and the multicommodity flow model, which has one node for each vertex. docs/optimum.md
 * states both. As usual in linear programming, a "row" is one constraint. */
#include "algorithms/exact/lp_model.h"

#include <stdlib.h>
#include <string.h>

#include "util/output.h"
#include "util/text.h"

#define TERMS_PER_LINE 6
#define LONGEST_LEGEND 200 /* in bytes, since LP readers limit the length of a line */
#define MOST_EXPORTED 50000000

typedef struct {
    const layered_graph *digraph;
    const hcst_instance *instance;
    FILE *stream;
    int32_t term_count; /* terms written so far in the current row */
} lp_writer;

lp_name lp_model_variable(const layered_arc *arc)
{
    lp_name name;
    snprintf(name.text, sizeof name.text, arc->depth ? "x_%d_%d_%d" : "x_%d_%d", arc->parent + 1,
             arc->child + 1, arc->depth);
    return name;
}

static bool parse_vertex_number(const char **at, const hcst_graph *graph, hcst_vertex *v)
{
    if (**at != '_')
        return false;
    char *end;
    const long number = strtol(*at + 1, &end, 10);
    *at = end;
    *v = number >= 1 && number <= graph->vertex_count ? (hcst_vertex)number - 1 : HCST_NONE;
    return *v != HCST_NONE;
}

bool lp_model_parse_variable(const char *name, const hcst_graph *graph, hcst_vertex *parent,
                             hcst_vertex *child)
{
    return *name++ == 'x' && parse_vertex_number(&name, graph, parent) &&
           parse_vertex_number(&name, graph, child);
}

int64_t lp_model_size(const layered_graph *digraph)
{
    int64_t size = 2 * (int64_t)digraph->arc_count;
    if (!digraph->layered)
        return size + 5 * (int64_t)digraph->arc_count * digraph->ranges->terminal_count;
    for (int32_t a = 0; a < digraph->arc_count; a++)
        size += digraph->first_into[digraph->arcs[a].tail + 1] -
                digraph->first_into[digraph->arcs[a].tail];
    return size;
}

static void add_term(lp_writer *w, const char *prefix, const char *variable)
{
    if (w->term_count > 0 && w->term_count % TERMS_PER_LINE == 0)
        fputs("\n   ", w->stream);
    w->term_count++;
    fputs(prefix, w->stream);
    fputs(variable, w->stream);
}

static void add_arc(lp_writer *w, const char *prefix, int32_t a)
{
    add_term(w, prefix, lp_model_variable(&w->digraph->arcs[a]).text);
}

static void add_flow(lp_writer *w, const char *prefix, hcst_vertex terminal, int32_t a)
{
    lp_name name;
    snprintf(name.text, sizeof name.text, "f_%d_%d_%d", terminal + 1,
             w->digraph->arcs[a].parent + 1, w->digraph->arcs[a].child + 1);
    add_term(w, prefix, name.text);
}

/* A row with no terms is not written. */
static void end_row(lp_writer *w, const char *relation, int32_t value)
{
    if (w->term_count > 0)
        fprintf(w->stream, " %s %d\n", relation, value);
    w->term_count = 0;
}

static void write_objective(lp_writer *w, hcst_cost unit, const deadline *timer)
{
    fputs("Minimize\n cost:", w->stream);
    for (int32_t a = 0; a < w->digraph->arc_count && !deadline_reached(timer); a++) {
        const hcst_cost cost = w->digraph->arcs[a].cost;
        char prefix[sizeof(hcst_cost_text) + 4];
        snprintf(prefix, sizeof prefix, " + %s ",
                 unit ? hcst_cost_format(cost / unit, 0).text
                      : hcst_graph_cost(w->instance->graph, cost).text);
        add_arc(w, prefix, a);
    }
    fputs("\n", w->stream);
    w->term_count = 0;
}

/* A terminal has one parent, and a Steiner vertex at most one. */
static void write_parent_row(lp_writer *w, hcst_vertex v)
{
    const layered_graph *const digraph = w->digraph;
    for (int32_t a = digraph->first_into[layered_graph_first_node(digraph, v)];
         a < digraph->first_into[layered_graph_first_node(digraph, v + 1)]; a++)
        add_arc(w, " + ", a);
    end_row(w, hcst_is_terminal(w->instance, v) ? "=" : "<=", 1);
}

/* An arc can be used only if a second arc enters its parent one hop earlier. The second arc must
 * not come from the first arc's child. */
static void write_depth_row(lp_writer *w, int32_t a)
{
    const layered_graph *const digraph = w->digraph;
    const layered_arc arc = digraph->arcs[a];
    if (arc.parent == w->instance->root)
        return;
    add_arc(w, " + ", a);
    for (int32_t b = digraph->first_into[arc.tail]; b < digraph->first_into[arc.tail + 1]; b++)
        if (digraph->arcs[b].parent != arc.child)
            add_arc(w, " - ", b);
    end_row(w, "<=", 0);
}

/* One unit flows from the root to the terminal, on the tree's arcs and within its limit. */
static void write_flow_rows(lp_writer *w, hcst_vertex terminal)
{
    const layered_graph *const digraph = w->digraph;
    for (hcst_vertex v = 0; v < digraph->node_count; v++) {
        if (v == w->instance->root)
            continue;
        for (int32_t a = digraph->first_into[v]; a < digraph->first_into[v + 1]; a++)
            add_flow(w, " + ", terminal, a);
        for (int32_t i = digraph->first_out[v]; i < digraph->first_out[v + 1]; i++)
            add_flow(w, " - ", terminal, digraph->outward[i]);
        end_row(w, "=", v == terminal);
    }
    for (int32_t a = 0; a < digraph->arc_count; a++) {
        add_flow(w, " + ", terminal, a);
        add_arc(w, " - ", a);
        end_row(w, "<=", 0);
    }
    const hcst_hops limit = digraph->ranges->max_depth[terminal];
    for (int32_t a = 0; limit < digraph->node_count - 1 && a < digraph->arc_count; a++)
        add_flow(w, " + ", terminal, a);
    end_row(w, "<=", limit);
}

bool lp_model_write(const layered_graph *digraph, hcst_cost unit, const deadline *timer,
                    FILE *stream)
{
    const depth_ranges *const ranges = digraph->ranges;
    lp_writer w = {.digraph = digraph, .instance = ranges->instance, .stream = stream};
    write_objective(&w, unit, timer);
    fputs("Subject To\n", stream);
    for (hcst_vertex v = 0; v < w.instance->graph->vertex_count && !deadline_reached(timer); v++)
        write_parent_row(&w, v);
    for (int32_t a = 0; digraph->layered && a < digraph->arc_count && !deadline_reached(timer); a++)
        write_depth_row(&w, a);
    for (int32_t i = 0; !digraph->layered && i < ranges->terminal_count && !deadline_reached(timer);
         i++)
        write_flow_rows(&w, ranges->terminals[i]);
    fputs("Binaries\n", stream);
    for (int32_t a = 0; a < digraph->arc_count && !deadline_reached(timer); a++)
        add_arc(&w, " ", a);
    fputs("\nEnd\n", stream);
    return !deadline_reached(timer);
}

static void write_legend(const layered_graph *digraph, FILE *stream)
{
    const hcst_graph *const graph = digraph->ranges->instance->graph;
    fputs("\\ A hop-constrained Steiner tree problem, written by hopviz.\n", stream);
    fputs(digraph->layered
              ? "\\ x_U_V_H is 1 if vertex V is at depth H with parent U.\n"
              : "\\ x_U_V is 1 if vertex V has parent U. f_T_U_V is the flow to terminal "
                "T on that arc.\n",
          stream);
    fputs("\\ A vertex's number is its name, unless it is listed here.\n", stream);
    text name = {0};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        text_clear(&name);
        text_addf(&name, "%d", v + 1);
        if (!depth_ranges_has(digraph->ranges, v) ||
            strcmp(text_string(&name), graph->names[v]) == 0)
            continue;
        text_add(&name, " is ");
        text_add_json(&name, graph->names[v]);
        fprintf(stream, "\\ %.*s%s\n", LONGEST_LEGEND, text_string(&name),
                name.length > LONGEST_LEGEND ? "..." : "");
    }
    text_free(&name);
}

static bool export_model(const depth_ranges *ranges, bool layered, FILE *stream)
{
    layered_graph digraph;
    if (!layered_graph_init(&digraph, ranges, layered))
        return false;
    const bool fits = lp_model_size(&digraph) <= MOST_EXPORTED;
    if (fits) {
        const run_options no_limit = {0};
        const deadline timer = deadline_start(&no_limit);
        write_legend(&digraph, stream);
        lp_model_write(&digraph, 0, &timer, stream);
    }
    layered_graph_free(&digraph);
    return fits;
}

hcst_status lp_model_save(const char *path, const hcst_instance *instance, hcst_error *error)
{
    if (hcst_terminal_count(instance) == 0)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the model would be empty, as there is no terminal but the root; name "
                         "some with --terminals");
    output out;
    const hcst_status status = output_open(&out, path, error);
    if (status != HCST_OK)
        return status;
    depth_ranges ranges;
    depth_ranges_init(&ranges, instance);
    const bool written = (!ranges.unlimited && export_model(&ranges, true, out.stream)) ||
                         export_model(&ranges, false, out.stream);
    depth_ranges_free(&ranges);
    if (written)
        return output_commit(&out, error);
    output_abandon(&out);
    return hcst_fail(error, HCST_BAD_INPUT,
                     "the model is too large, with over %d million coefficients or %d million "
                     "arcs; lower -H or name fewer terminals",
                     MOST_EXPORTED / 1000000, MOST_LAYERED_ARCS / 1000000);
}
