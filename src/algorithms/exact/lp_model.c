#include "algorithms/exact/lp_model.h"

#include <inttypes.h>
#include <string.h>

#include "util/alloc.h"
#include "util/output.h"
#include "util/text.h"

#define TERMS_PER_LINE 6
#define LONGEST_LEGEND 200 /* bytes; readers limit the length of a line */
#define MOST_EXPORTED 50000000

typedef struct {
    const network *net;
    const hcst_instance *instance;
    const watch *timer;
    FILE *stream;
    int32_t term_count; /* in this row */
} writer;

model_name model_variable(const network_arc *arc)
{
    model_name name;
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

bool model_parse_variable(const char *name, const hcst_graph *graph, hcst_vertex *parent,
                          hcst_vertex *child)
{
    return *name++ == 'x' && parse_vertex_number(&name, graph, parent) &&
           parse_vertex_number(&name, graph, child);
}

int64_t model_size(const network *net)
{
    int64_t size = 2 * (int64_t)net->arc_count;
    if (!net->layered)
        return size + 5 * (int64_t)net->arc_count * net->windows->terminal_count;
    for (int32_t a = 0; a < net->arc_count; a++)
        size += net->first_into[net->arcs[a].tail + 1] - net->first_into[net->arcs[a].tail];
    return size;
}

static bool goes_on(const writer *w)
{
    return !watch_must_stop(w->timer);
}

static void add_term(writer *w, const char *prefix, const char *variable)
{
    if (w->term_count > 0 && w->term_count % TERMS_PER_LINE == 0)
        fputs("\n   ", w->stream);
    w->term_count++;
    fputs(prefix, w->stream);
    fputs(variable, w->stream);
}

static void add_arc(writer *w, const char *prefix, int32_t a)
{
    add_term(w, prefix, model_variable(&w->net->arcs[a]).text);
}

static void add_flow(writer *w, const char *prefix, hcst_vertex terminal, int32_t a)
{
    model_name name;
    snprintf(name.text, sizeof name.text, "f_%d_%d_%d", terminal + 1, w->net->arcs[a].parent + 1,
             w->net->arcs[a].child + 1);
    add_term(w, prefix, name.text);
}

/* A row with no terms is not written. */
static void end_row(writer *w, const char *relation, int32_t value)
{
    if (w->term_count > 0)
        fprintf(w->stream, " %s %d\n", relation, value);
    w->term_count = 0;
}

static void end_list(writer *w)
{
    fputs("\n", w->stream);
    w->term_count = 0;
}

static void write_objective(writer *w, hcst_cost unit)
{
    fputs("Minimize\n cost:", w->stream);
    for (int32_t a = 0; a < w->net->arc_count && goes_on(w); a++) {
        const hcst_cost cost = w->net->arcs[a].cost;
        char prefix[sizeof(hcst_cost_text) + 4];
        snprintf(prefix, sizeof prefix, " + %s ",
                 unit ? hcst_cost_format(cost / unit, 0).text
                      : hcst_graph_cost(w->instance->graph, cost).text);
        add_arc(w, prefix, a);
    }
    end_list(w);
}

/* A terminal has one parent, and a Steiner vertex at most one. */
static void write_parent_row(writer *w, hcst_vertex v)
{
    const network *const net = w->net;
    for (int32_t a = net->first_into[network_first_node(net, v)];
         a < net->first_into[network_first_node(net, v + 1)]; a++)
        add_arc(w, " + ", a);
    end_row(w, hcst_is_terminal(w->instance, v) ? "=" : "<=", 1);
}

/* An arc needs one into its parent a hop earlier, and not from its own child. */
static void write_depth_row(writer *w, int32_t a)
{
    const network *const net = w->net;
    const network_arc arc = net->arcs[a];
    if (arc.parent == w->instance->root)
        return;
    add_arc(w, " + ", a);
    for (int32_t b = net->first_into[arc.tail]; b < net->first_into[arc.tail + 1]; b++)
        if (net->arcs[b].parent != arc.child)
            add_arc(w, " - ", b);
    end_row(w, "<=", 0);
}

/* One unit flows from the root to the terminal, on the tree's arcs and within its limit. */
static void write_flow_rows(writer *w, hcst_vertex terminal)
{
    const network *const net = w->net;
    for (hcst_vertex v = 0; v < net->node_count; v++) {
        if (v == w->instance->root)
            continue;
        for (int32_t a = net->first_into[v]; a < net->first_into[v + 1]; a++)
            add_flow(w, " + ", terminal, a);
        for (int32_t i = net->first_out[v]; i < net->first_out[v + 1]; i++)
            add_flow(w, " - ", terminal, net->outward[i]);
        end_row(w, "=", v == terminal);
    }
    for (int32_t a = 0; a < net->arc_count; a++) {
        add_flow(w, " + ", terminal, a);
        add_arc(w, " - ", a);
        end_row(w, "<=", 0);
    }
    const hcst_hops limit = net->windows->latest[terminal];
    for (int32_t a = 0; limit < net->node_count - 1 && a < net->arc_count; a++)
        add_flow(w, " + ", terminal, a);
    end_row(w, "<=", limit);
}

bool model_write(const network *net, hcst_cost unit, const watch *timer, FILE *stream)
{
    const windows *const places = net->windows;
    writer w = {.net = net, .instance = places->instance, .timer = timer, .stream = stream};
    write_objective(&w, unit);
    fputs("Subject To\n", stream);
    for (hcst_vertex v = 0; v < w.instance->graph->vertex_count && goes_on(&w); v++)
        write_parent_row(&w, v);
    for (int32_t a = 0; net->layered && a < net->arc_count && goes_on(&w); a++)
        write_depth_row(&w, a);
    for (int32_t i = 0; !net->layered && i < places->terminal_count && goes_on(&w); i++)
        write_flow_rows(&w, places->terminals[i]);
    fputs("Binaries\n", stream);
    for (int32_t a = 0; a < net->arc_count && goes_on(&w); a++)
        add_arc(&w, " ", a);
    fputs("\nEnd\n", stream);
    return goes_on(&w);
}

static void write_legend(const network *net, FILE *stream)
{
    const hcst_graph *const graph = net->windows->instance->graph;
    fputs("\\ A hop-constrained Steiner tree problem, written by hopviz.\n", stream);
    fputs(net->layered ? "\\ x_U_V_H is 1 if vertex V is at depth H with parent U.\n"
                       : "\\ x_U_V is 1 if vertex V has parent U. f_T_U_V is the flow to terminal "
                         "T on that arc.\n",
          stream);
    fputs("\\ A vertex's number is its name, unless it is listed here.\n", stream);
    text name = {0};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        text_clear(&name);
        text_addf(&name, "%d", v + 1);
        if (!windows_use(net->windows, v) || strcmp(text_string(&name), graph->names[v]) == 0)
            continue;
        text_add(&name, " is ");
        text_add_json(&name, graph->names[v]);
        fprintf(stream, "\\ %.*s%s\n", LONGEST_LEGEND, text_string(&name),
                name.length > LONGEST_LEGEND ? "..." : "");
    }
    text_free(&name);
}

static bool export_network(const windows *w, bool layered, FILE *stream)
{
    network net;
    if (!network_init(&net, w, layered))
        return false;
    const bool fits = model_size(&net) <= MOST_EXPORTED;
    if (fits) {
        const run_options patient = {0};
        const watch timer = watch_start(&patient);
        write_legend(&net, stream);
        model_write(&net, 0, &timer, stream);
    }
    network_free(&net);
    return fits;
}

hcst_status model_save(const char *path, const hcst_instance *instance, hcst_error *error)
{
    if (hcst_terminal_count(instance) == 0)
        return hcst_fail(error, HCST_BAD_INPUT,
                         "the model would be empty, as there is no terminal but the root; name "
                         "some with --terminals");
    output out;
    const hcst_status status = output_open(&out, path, error);
    if (status != HCST_OK)
        return status;
    windows w;
    windows_init(&w, instance);
    const bool written = (!w.unlimited && export_network(&w, true, out.stream)) ||
                         export_network(&w, false, out.stream);
    windows_free(&w);
    if (written)
        return output_commit(&out, error);
    output_abandon(&out);
    return hcst_fail(error, HCST_BAD_INPUT,
                     "the model is too large, with over %d million coefficients or %d million "
                     "arcs; lower -H or name fewer terminals",
                     MOST_EXPORTED / 1000000, NETWORK_MOST_ARCS / 1000000);
}
