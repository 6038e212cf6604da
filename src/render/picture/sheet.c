/* Draws storyboards and side-by-side results as grids of panels. */
#include "render/picture/sheet.h"

#include <string.h>

#include "render/narration/blame.h"
#include "render/narration/narrate.h"
#include "render/narration/phrases.h"
#include "render/picture/page.h"
#include "render/picture/text_metrics.h"
#include "util/alloc.h"

#define MOST_PANELS 160
#define MOST_PANEL_VERTICES 12000 /* over all the panels */
#define FEWEST_PANELS 12          /* this many are drawn whatever the graph's size */
#define HANDOUT_ASPECT 0.95       /* width over height */
#define SLIDE_ASPECT 2.0
#define LIST_FONT 0.62 /* the font size of the list of differing edges, in ems */
#define MOST_LIST_LINES 16

typedef struct {
    figure *figure;
    display_list sheet, body;
    int32_t columns, count;
    double em; /* the size of a panel's text */
    vec cell;
    text heading, detail; /* the two lines of text above the next panel */
} panel_grid;

static double panel_em(const figure *f)
{
    return MAX(12, MAX(f->geometry.size.x, f->geometry.size.y) / 25);
}

static double panel_width(const figure *f)
{
    return MAX(f->geometry.size.x, 20 * panel_em(f));
}

static panel_grid grid_new(figure *f, int32_t panels, double aspect, int list_lines)
{
    const vec body = f->geometry.size;
    panel_grid g = {.figure = f, .em = panel_em(f), .columns = 1};
    g.cell = (vec){panel_width(f) + g.em, body.y + (4.4 + 1.3 * LIST_FONT * list_lines) * g.em};
    double least = INFINITY;
    for (int32_t columns = panels > 1 ? 2 : 1; columns <= panels; columns++) {
        const int32_t rows = (panels + columns - 1) / columns;
        const vec size = {columns * g.cell.x, rows * g.cell.y};
        const double waste = fabs(log(size.x / size.y / aspect)) + 0.6 * rows * columns / panels;
        if (waste < least) {
            least = waste;
            g.columns = columns;
            g.sheet.size = size;
        }
    }
    return g;
}

/* Draws `line`, in a smaller font if it is long, and then empties it. */
static void add_panel_text(panel_grid *g, vec left, font f, text *line)
{
    const double width = g->cell.x - g->em;
    f.size *= CLAMP(width / (text_metrics_size(text_string(line), f).x + 1), 0.7, 1);
    page_add_line(&g->sheet, left, f, width, text_string(line), "decor panel");
    text_clear(line);
}

/* Adds a panel that shows `g->body` under `g->heading` and `g->detail`, and empties both texts. */
static void grid_add(panel_grid *g, bool alarming)
{
    const theme *const look = g->figure->style.theme;
    const int32_t row = g->count / g->columns, column = g->count % g->columns;
    const vec corner = {column * g->cell.x, row * g->cell.y};
    const double left = corner.x + g->em / 2;
    g->count++;
    if (row > 0)
        display_list_add_line(&g->sheet, (vec){left, corner.y},
                              (vec){left + g->cell.x - g->em, corner.y},
                              (pen){look->rule, g->em / 14, DASH_SOLID}, "decor rule");
    display_list_add_list(&g->sheet, &g->body,
                          vec_add(corner, (vec){(g->cell.x - g->body.size.x) / 2, 3.7 * g->em}), 1);
    add_panel_text(g, (vec){left, corner.y + 1.3 * g->em},
                   (font){alarming ? look->alarm : look->ink, 1.1 * g->em, true}, &g->heading);
    add_panel_text(g, (vec){left, corner.y + 2.7 * g->em}, (font){look->muted, g->em, false},
                   &g->detail);
}

static void grid_finish(panel_grid *g, page_texts *texts, display_list *page)
{
    page_compose(g->figure, &g->sheet, texts, page);
    page_texts_free(texts);
    display_list_free(&g->sheet);
    display_list_free(&g->body);
    text_free(&g->heading);
    text_free(&g->detail);
}

static bool deserves_panel(step_range steps, int32_t index)
{
    const hcst_step *const step = &steps.traces[0]->steps[index];
    return step->kind == HCST_STEP_ADD || step->kind == HCST_STEP_PRUNE ||
           step->kind == HCST_STEP_MOVE || step->wrong || index == steps.last;
}

static void describe_panel(panel_grid *g, const hcst_state *state)
{
    const hcst_graph *const graph = state->trace->instance->graph;
    const hcst_step *const step = hcst_state_step(state);
    const hcst_cost saving = state->trace->steps[MAX(state->step - 1, 0)].cost - step->cost;
    text_addf(&g->heading, "Step %d · ", state->step);
    page_stage(&g->heading, state);
    text_addf(&g->heading, " · cost %s", hcst_graph_cost(graph, step->cost).text);
    const blame_report *const blame = g->figure->style.blame;
    const blame_loss *const loss = blame ? blame_loss_at(blame, state->step) : NULL;
    if (loss) {
        narrate_amount(&g->detail, graph, loss->amount, loss->proved);
        text_add(&g->detail, ": ");
    }
    if (step->kind == HCST_STEP_PRUNE) {
        text_addf(&g->detail, "prunes %d %s", step->change_count,
                  step->change_count == 1 ? "vertex" : "vertices");
    } else if (step->kind == HCST_STEP_ADD && step->path.count > 0) {
        text_add(&g->detail, step->choice == HCST_CHOSE_SWAP   ? "swaps to "
                             : step->choice == HCST_CHOSE_KEEP ? "keeps "
                                                               : "adds ");
        phrase_priced_path(&g->detail, graph, &step->path);
    } else if (step->kind == HCST_STEP_MOVE && saving > 0 && !step->wrong) {
        text_addf(&g->detail, "changes edges and saves %s", hcst_graph_cost(graph, saving).text);
    } else if (step->note && step->kind != HCST_STEP_RESULT) {
        /* A result's note is left out here, because the sheet's caption has it. */
        text_add(&g->detail, step->note);
    }
}

/* Draws a panel's body. The legend is to list only what the panels show, so the roles of the other
 * steps are forgotten. */
static int32_t add_panel(panel_grid *g, const hcst_state *state, const hcst_state *other)
{
    used_elements *const listed = &g->figure->used;
    if (g->count == 0) {
        memset(listed->edge_roles, 0, sizeof listed->edge_roles);
        memset(listed->vertex_roles, 0, sizeof listed->vertex_roles);
    }
    const int32_t only_here = figure_draw(g->figure, state, other, &g->body);
    used_elements_add_scene(listed, &g->figure->scene);
    return only_here;
}

void sheet_storyboard(figure *f, step_range steps, const hcst_notices *notices, display_list *page)
{
    int32_t wanted = 0, used_count = 1;
    for (int32_t step = steps.first; step <= steps.last; step++)
        wanted += deserves_panel(steps, step);
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++)
        used_count += f->used.vertices[v];
    const int32_t most = CLAMP(MOST_PANEL_VERTICES / used_count, FEWEST_PANELS, MOST_PANELS);
    const int64_t panels = MIN(wanted, most);

    panel_grid g = grid_new(f, (int32_t)panels, HANDOUT_ASPECT, 0);
    hcst_state state;
    check_alloc(hcst_state_init(&state, steps.traces[0]));
    for (int32_t step = steps.first, seen = 0; step <= steps.last; step++) {
        if (!deserves_panel(steps, step) || ++seen * panels / wanted == g.count)
            continue;
        hcst_state_seek(&state, step);
        add_panel(&g, &state, NULL);
        describe_panel(&g, &state);
        grid_add(&g, hcst_state_step(&state)->wrong);
    }
    page_texts texts = page_texts_of(f, &state);
    texts.step = HCST_NONE;
    text_clear(&texts.status);
    text_addf(&texts.status, "steps %d to %d", steps.first, steps.last);
    if (panels < wanted) {
        text_addf(&texts.caption, " Only %d of the %d changes are shown.", g.count, wanted);
        hcst_notify(notices, "only %d of the %d changes fit; give --step a range for the others",
                    g.count, wanted);
    }
    grid_finish(&g, &texts, page);
    hcst_state_free(&state);
}

static void describe_difference(text *out, const hcst_trace *ours, const hcst_trace *theirs,
                                int32_t only_here)
{
    const hcst_cost cost = hcst_trace_cost(ours), other = hcst_trace_cost(theirs);
    if (cost == other)
        text_addf(out, "the same %s as %s", only_here == 0 ? "tree" : "cost", theirs->title);
    else
        narrate_comparison(out, ours->instance->graph, cost, other, theirs->title);
    if (cost != other || only_here > 0)
        text_addf(out, "; %d edge%s only here", only_here, plural(only_here));
}

static page_texts describe_comparison(step_range results, bool alike)
{
    const hcst_instance *const instance = results.traces[0]->instance;
    page_texts texts = {0};
    page_heading(&texts.heading, instance, "results");
    text_addf(&texts.status, "%zu algorithms", results.trace_count);
    hcst_cost least = HCST_NO_CEILING;
    for (size_t i = 0; i < results.trace_count; i++)
        least = MIN(least, hcst_trace_cost(results.traces[i]));
    if (alike) {
        text_addf(&texts.caption, "%s give the same tree, which costs %s.",
                  results.trace_count == 2 ? "Both" : "All",
                  hcst_graph_cost(instance->graph, least).text);
        return texts;
    }
    size_t winners = 0;
    for (size_t i = 0; i < results.trace_count; i++)
        winners += hcst_trace_cost(results.traces[i]) == least;
    text_addf(&texts.caption, "The lowest cost is %s, from ",
              hcst_graph_cost(instance->graph, least).text);
    for (size_t i = 0, said = 0; i < results.trace_count; i++) {
        if (hcst_trace_cost(results.traces[i]) != least)
            continue;
        said++;
        text_addf(&texts.caption, "%s%s",
                  said == 1         ? ""
                  : said == winners ? " and "
                                    : ", ",
                  results.traces[i]->title);
    }
    text_addf(&texts.caption,
              ". Each tree is marked where it differs from %s's, and those edges are listed with "
              "their costs.",
              results.trace_count == 2 ? "the other algorithm" : results.traces[0]->title);
    return texts;
}

static int compare_dearest_first(const void *first, const void *second)
{
    const hcst_edge *const a = first, *const b = second;
    return a->cost != b->cost ? COMPARE(b->cost, a->cost)
           : a->u != b->u     ? COMPARE(a->u, b->u)
                              : COMPARE(a->v, b->v);
}

/* Returns the edges that only the scene's tree has, the dearest first, for the caller to free. */
static hcst_edge *find_differences(const figure *f, int32_t count)
{
    const hcst_graph *const graph = f->instance->graph;
    hcst_edge *const edges = NEW(hcst_edge, count);
    for (hcst_edge_id e = 0, found = 0; found < count; e++)
        if (f->scene.edge_roles[e] == EDGE_DIFFERENT)
            edges[found++] = graph->edges[e];
    qsort(edges, (size_t)count, sizeof *edges, compare_dearest_first);
    return edges;
}

/* Lists the edges that only this tree has, with their costs, in lines that start at the top left
 * corner of `list`. Returns the number of lines. */
static int list_differences(figure *f, const hcst_state *state, const hcst_state *other,
                            display_list *list)
{
    const int32_t count = other ? figure_show(f, state, other) : 0;
    hcst_edge *const edges = find_differences(f, count);
    const font small = {f->style.theme->edges[EDGE_DIFFERENT].cost, LIST_FONT * panel_em(f), false};
    text entry = {0};
    vec at = {0, 0};
    int lines = count > 0;
    for (int32_t i = 0; i < count; i++) {
        text_clear(&entry);
        geometry_name(&f->geometry, edges[i].u, &entry);
        text_add(&entry, "–");
        geometry_name(&f->geometry, edges[i].v, &entry);
        text_addf(&entry, " for %s", hcst_graph_cost(f->instance->graph, edges[i].cost).text);
        if (at.x > 0 && at.x + text_metrics_size(entry.bytes, small).x > panel_width(f))
            at = (vec){0, 1.3 * small.size * lines++};
        if (lines == MOST_LIST_LINES && i < count - 1) {
            text_clear(&entry);
            text_addf(&entry, "and %d more, none of them dearer", count - i);
            i = count;
        }
        page_add_line(list, at, small, panel_width(f), entry.bytes, "decor difference");
        at.x += text_metrics_size(entry.bytes, small).x + 1.2 * small.size;
    }
    text_free(&entry);
    free(edges);
    return lines;
}

/* Returns the state to compare result `index` with, or NULL. Two results are compared with each
 * other. If there are more, each is compared with the first. */
static const hcst_state *compared_with(const hcst_state *states, size_t count, size_t index)
{
    return index > 0 ? &states[0] : count == 2 ? &states[1] : NULL;
}

/* Adds a list below the panel that was added last. */
static void grid_add_list(panel_grid *g, const display_list *list)
{
    const int32_t row = (g->count - 1) / g->columns, column = (g->count - 1) % g->columns;
    const vec corner = {column * g->cell.x + g->em / 2,
                        row * g->cell.y + g->body.size.y + 4.3 * g->em};
    display_list_add_list(&g->sheet, list, corner, 1);
}

void sheet_comparison(figure *f, step_range results, display_list *page)
{
    hcst_state *const states = NEW(hcst_state, results.trace_count);
    display_list *const lists = NEW(display_list, results.trace_count);
    for (size_t i = 0; i < results.trace_count; i++) {
        check_alloc(hcst_state_init(&states[i], results.traces[i]));
        hcst_state_seek(&states[i], INT32_MAX);
    }
    int most_lines = 0;
    for (size_t i = 0; i < results.trace_count; i++) {
        const int lines = list_differences(
            f, &states[i], compared_with(states, results.trace_count, i), &lists[i]);
        most_lines = MAX(most_lines, lines);
    }
    panel_grid g = grid_new(f, (int32_t)results.trace_count, SLIDE_ASPECT, most_lines);
    bool alike = true;
    for (size_t i = 0; i < results.trace_count; i++) {
        const hcst_trace *const trace = results.traces[i];
        const hcst_state *const other = compared_with(states, results.trace_count, i);
        const int32_t only_here = add_panel(&g, &states[i], other);
        alike &= only_here == 0 && hcst_trace_cost(trace) == hcst_trace_cost(results.traces[0]);
        text_addf(&g.heading, "%s · cost %s", trace->title,
                  hcst_graph_cost(f->instance->graph, hcst_trace_cost(trace)).text);
        if (other)
            describe_difference(&g.detail, trace, other->trace, only_here);
        grid_add(&g, hcst_state_step(&states[i])->wrong);
        grid_add_list(&g, &lists[i]);
        display_list_free(&lists[i]);
    }
    page_texts texts = describe_comparison(results, alike);
    grid_finish(&g, &texts, page);
    for (size_t i = 0; i < results.trace_count; i++)
        hcst_state_free(&states[i]);
    free(lists);
    free(states);
}
