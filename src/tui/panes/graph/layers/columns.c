/* Makes each hop's column as wide as the names and costs that it has at any step of the phase. */
#include "tui/panes/graph/layers/layers.h"
#include "util/alloc.h"

#define MOST_EMPTY 3      /* H gets no column if it is more than this many hops beyond the tree, */
#define ALWAYS_TO_WALL 10 /* unless H is at most this. */
#define NARROWEST_NAME 3
#define LINE_CELLS 3 /* cells of an edge besides its cost: its turn, a sign, and one after */
#define MOST_PADDING 5

typedef struct {
    int name;
    hcst_cost cost; /* the highest cost of an edge into the column */
} column_needs;

/* Returns a flag for each vertex, which is set if one run gives it several slots. It can then be
 * drawn twice, with a prime. */
static bool *find_repeated(const tree_rows *rows)
{
    const hcst_vertex count = rows->runs[0].trace->instance->graph->vertex_count;
    bool *const repeated = NEW(bool, count);
    unsigned *const runs = NEW(unsigned, count);
    for (const row_slot *slot = rows->slots; slot < rows->slots + rows->slot_count; slot++) {
        repeated[slot->vertex] |= (runs[slot->vertex] & slot->runs) != 0;
        runs[slot->vertex] |= slot->runs;
    }
    free(runs);
    return repeated;
}

static column_needs *find_needs(const screen *out, const tree_rows *rows, hcst_hops count)
{
    const hcst_instance *const instance = rows->runs[0].trace->instance;
    column_needs *const needs = NEW(column_needs, count + 1);
    bool *const repeated = find_repeated(rows);
    for (const row_slot *slot = rows->slots; slot < rows->slots + rows->slot_count; slot++) {
        const int name =
            cell_theme_vertex_width(out, instance, slot->vertex) + repeated[slot->vertex];
        for (hcst_hops column = slot->least; column <= slot->most; column++)
            needs[column] =
                (column_needs){MAX(needs[column].name, name), MAX(needs[column].cost, slot->cost)};
    }
    free(repeated);
    for (hcst_hops column = 1; column <= count; column++)
        if (needs[column].name == 0)
            needs[column] = needs[column - 1];
    return needs;
}

/* Measures the columns with no padding. */
static layer_columns measure(const screen *out, const tree_rows *rows)
{
    const hcst_instance *const instance = rows->runs[0].trace->instance;
    const bool near = instance->hops <= MAX(rows->deepest + MOST_EMPTY, ALWAYS_TO_WALL);
    const hcst_hops count = 1 + MAX(rows->deepest, near ? instance->hops : 1);
    const layer_columns c = {.count = count,
                             .has_wall = count - 1 == instance->hops,
                             .names = NEW(int, count + 1),
                             .turns = NEW(int, count)};
    column_needs *const needs = find_needs(out, rows, count);
    c.names[0] = 1;
    for (hcst_hops i = 0; i < count; i++) {
        const hcst_cost_text cost = hcst_graph_cost(instance->graph, needs[i + 1].cost);
        c.turns[i] = c.names[i] + MAX(needs[i].name, NARROWEST_NAME) + (i == count - 1);
        c.names[i + 1] = c.turns[i] + LINE_CELLS + screen_measure(out, cost.text);
    }
    free(needs);
    return c;
}

layer_columns layer_columns_make(const screen *out, const tree_rows *rows, int room)
{
    layer_columns c = measure(out, rows);
    const hcst_hops last = c.count - 1;
    const int spare = room - c.turns[last] - 1;
    c.tight = spare < 0 && spare + last >= 0;
    const int padding = c.tight ? -1 : CLAMP((spare - BEYOND_WALL) / MAX(last, 1), 0, MOST_PADDING);
    for (hcst_hops i = 0; i <= last; i++) {
        c.names[i] += i * padding;
        c.turns[i] += i * padding + (padding > 0 && i < last);
    }
    c.names[c.count] += last * padding;
    return c;
}

void layer_columns_free(layer_columns *columns)
{
    free(columns->names);
    free(columns->turns);
}

int layers_width(const screen *out, const tree_rows *rows)
{
    layer_columns c = measure(out, rows);
    const int width = c.turns[c.count - 1] + 1;
    layer_columns_free(&c);
    return width;
}
