/* Finds a phase's slots by going back through its steps, and packs them into rows. A first child
 * shares its parent's row. Each later child goes just below the lowest row in use in its columns
 * (the contour), as in Reingold and Tilford's tidy trees. */
#include "layout/tree_rows.h"

#include "layout/layout.h"
#include "util/alloc.h"

enum { UNVISITED = -2, VISITING = -3 };

/* The state of a pass that gives each vertex a slot and a column, parents first. */
typedef struct {
    const tree_rows *rows;
    tree_rows *growing; /* the same rows if missing slots are to be made, and otherwise NULL */
    const row_run *run;
    const hcst_mark *marks;
    int32_t step;
    bool at_depths;
    row_places places;
    hcst_vertex *stack;
} placing;

int32_t tree_rows_find(const tree_rows *rows, hcst_vertex v, int32_t parent)
{
    int32_t i = rows->first_slots[v];
    while (i != HCST_NONE && rows->slots[i].parent != parent)
        i = rows->slots[i].next;
    return i;
}

static hcst_cost cost_under(const tree_rows *rows, hcst_vertex v, int32_t parent)
{
    const hcst_graph *const graph = rows->runs[0].trace->instance->graph;
    const hcst_edge_id e =
        parent == HCST_NONE ? HCST_NONE : hcst_graph_edge(graph, rows->slots[parent].vertex, v);
    return e == HCST_NONE ? 0 : graph->edges[e].cost;
}

static int32_t slot_under(const placing *p, hcst_vertex v, int32_t parent)
{
    const int32_t found = tree_rows_find(p->rows, v, parent);
    tree_rows *const rows = p->growing;
    if (found != HCST_NONE || !rows)
        return found;
    RESERVE(rows->slots, rows->slot_capacity, rows->slot_count + 1);
    rows->slots[rows->slot_count] = (row_slot){v,
                                               parent,
                                               rows->first_slots[v],
                                               .least = INT32_MAX,
                                               .least_open = INT32_MAX,
                                               .hung_at = INT32_MAX,
                                               .cost = cost_under(rows, v, parent)};
    return rows->first_slots[v] = (int32_t)rows->slot_count++;
}

static void widen_slot(const placing *p, hcst_vertex v, bool open)
{
    row_slot *const slot = &p->growing->slots[p->places.slots[v]];
    const hcst_hops column = p->places.columns[v];
    slot->runs |= 1U << (p->run - p->rows->runs);
    slot->least = MIN(slot->least, column);
    slot->most = MAX(slot->most, column);
    p->growing->deepest = MAX(p->growing->deepest, column);
    if (open) {
        slot->least_open = MIN(slot->least_open, column);
        slot->hung_at = p->step + 1;
        p->run->open_slots[v] = p->places.slots[v];
    } else {
        slot->hung_at = MIN(slot->hung_at, p->step);
    }
}

/* Places a vertex after its parent. A replayed trace may give any marks, so the label is clamped,
 * and a vertex whose parent has no place counts as open. */
static void place_one(const placing *p, hcst_vertex v)
{
    const hcst_instance *const instance = p->run->trace->instance;
    const hcst_vertex parent = p->marks[v].parent;
    const hcst_hops label = CLAMP(p->marks[v].label, 1, instance->graph->vertex_count);
    int32_t *const slots = p->places.slots;
    hcst_hops *const columns = p->places.columns;
    const bool open = v == instance->root || parent == HCST_NONE || slots[parent] < 0;
    if (open) {
        const int32_t kept = p->run->open_slots[v];
        slots[v] = kept != HCST_NONE ? kept : slot_under(p, v, HCST_NONE);
        columns[v] = v == instance->root ? 0 : label;
    } else {
        slots[v] = slot_under(p, v, slots[parent]);
        columns[v] = MAX(columns[parent] + 1, p->at_depths ? 0 : label);
    }
    if (p->growing)
        widen_slot(p, v, open);
    columns[v] = MIN(columns[v], p->rows->deepest);
}

/* Places a vertex's unvisited ancestors, and then the vertex. It uses no recursion, because a tree
 * can be as deep as the graph is large. */
static void place_with_ancestors(const placing *p, hcst_vertex v)
{
    int32_t count = 0;
    for (; v != HCST_NONE && p->places.slots[v] == UNVISITED; v = p->marks[v].parent) {
        const bool in_tree = p->marks[v].label != HCST_NONE || v == p->run->trace->instance->root;
        p->places.slots[v] = in_tree ? VISITING : HCST_NONE;
        if (in_tree)
            p->stack[count++] = v;
    }
    while (count > 0)
        place_one(p, p->stack[--count]);
}

static void place_all(const placing *p)
{
    const hcst_vertex n = p->run->trace->instance->graph->vertex_count;
    for (hcst_vertex v = 0; v < n; v++)
        p->places.slots[v] = UNVISITED;
    for (hcst_vertex v = 0; v < n; v++)
        place_with_ancestors(p, v);
}

static placing start_placing(const tree_rows *rows, size_t run, const hcst_mark *marks)
{
    const hcst_vertex n = rows->runs[run].trace->instance->graph->vertex_count;
    return (placing){.rows = rows,
                     .run = &rows->runs[run],
                     .marks = marks,
                     .places = {NEW(int32_t, n), NEW(hcst_hops, n)},
                     .stack = NEW(hcst_vertex, n)};
}

row_places tree_rows_place(const tree_rows *rows, size_t run, const hcst_mark *marks,
                           bool at_depths)
{
    placing p = start_placing(rows, run, marks);
    p.at_depths = at_depths;
    place_all(&p);
    free(p.stack);
    return p.places;
}

void row_places_free(row_places *places)
{
    free(places->slots);
    free(places->columns);
}

/* Turns the places after a step into the places before it. Only the vertices that the step changed
 * are placed again, unless it is a re-hang, which moves their descendants too. */
static void place_before(const placing *p, const hcst_step *step)
{
    bool rehangs = false;
    for (int32_t i = 0; i < step->change_count; i++) {
        const hcst_change *const change = &step->changes[i];
        int32_t *const slot = &p->places.slots[change->vertex];
        rehangs |= hcst_change_rehangs(change) ||
                   (change->before.parent != HCST_NONE && change->after.parent == HCST_NONE &&
                    change->after.label != HCST_NONE);
        if (change->before.parent == HCST_NONE && p->run->open_slots[change->vertex] == HCST_NONE)
            p->run->open_slots[change->vertex] = MAX(*slot, HCST_NONE);
        *slot = UNVISITED;
    }
    if (rehangs)
        place_all(p);
    for (int32_t i = 0; i < step->change_count; i++)
        place_with_ancestors(p, step->changes[i].vertex);
}

static void add_run(tree_rows *rows, size_t index)
{
    const row_run *const run = &rows->runs[index];
    const hcst_step *const steps = run->trace->steps;
    hcst_state state;
    check_alloc(hcst_state_init(&state, run->trace));
    hcst_state_seek(&state, run->last);
    placing p = start_placing(rows, index, state.marks);
    p.growing = rows;
    p.step = run->last;
    p.at_depths = steps[run->last].kind == HCST_STEP_RESULT;
    if (p.at_depths)
        place_all(&p);
    p.at_depths = false;
    place_all(&p);
    /* The tree before a move step needs slots too, for drawing the edges that the move drops. */
    const int32_t first = MAX(run->first - (steps[run->first].kind == HCST_STEP_MOVE), 0);
    while (p.step > first) {
        hcst_state_seek(&state, --p.step);
        place_before(&p, &steps[p.step + 1]);
    }
    row_places_free(&p.places);
    free(p.stack);
    hcst_state_free(&state);
}

typedef struct {
    int32_t slot, parent;
    int32_t rank, seniority; /* Siblings are sorted by rank, and then by seniority. */
} sibling;

static int compare_siblings(const void *first, const void *second)
{
    const sibling *const a = first, *const b = second;
    return a->parent != b->parent         ? COMPARE(a->parent, b->parent)
           : a->rank != b->rank           ? COMPARE(a->rank, b->rank)
           : a->seniority != b->seniority ? COMPARE(a->seniority, b->seniority)
                                          : COMPARE(a->slot, b->slot);
}

/* Returns the slots sorted so that siblings are adjacent. Siblings go by seniority, which is the
 * earliest step of the whole run at which a vertex of their branch joined. This keeps each phase
 * close to the order of the phase before. If their parent changes columns, they go in the order in
 * which they are hung instead. Otherwise the parent's line down to one child could cross another
 * child that is still open. */
static sibling *order_siblings(const tree_rows *rows)
{
    const row_run *const run = &rows->runs[0];
    int32_t *const joined_at =
        new_filled((size_t)run->trace->instance->graph->vertex_count, INT32_MAX);
    for (int32_t step = run->last; step >= 0; step--)
        for (int32_t i = 0; i < run->trace->steps[step].change_count; i++)
            joined_at[run->trace->steps[step].changes[i].vertex] = step;
    sibling *const siblings = NEW(sibling, rows->slot_count);
    for (size_t i = 0; i < rows->slot_count; i++) {
        const row_slot *const slot = &rows->slots[i];
        const row_slot *const above = slot->parent == HCST_NONE ? NULL : &rows->slots[slot->parent];
        const int32_t rank = !above ? slot->least : above->least < above->most ? slot->hung_at : 0;
        siblings[i] = (sibling){(int32_t)i, slot->parent, rank, joined_at[slot->vertex]};
    }
    for (size_t i = rows->slot_count; i-- > 0;)
        if (siblings[i].parent != HCST_NONE)
            siblings[siblings[i].parent].seniority =
                MIN(siblings[siblings[i].parent].seniority, siblings[i].seniority);
    qsort(siblings, rows->slot_count, sizeof *siblings, compare_siblings);
    free(joined_at);
    return siblings;
}

typedef struct {
    int32_t first_child, next_sibling;
    bool packed;
} slot_links;

/* Returns the first child of `slot` if it can share that slot's row, and otherwise HCST_NONE. The
 * row already uses the columns up to `right`, so the child cannot share it if it stands in one of
 * them while it is open. */
static int32_t child_on_row(const tree_rows *rows, const slot_links *links, int32_t slot,
                            hcst_hops right)
{
    const int32_t child = links[slot].first_child;
    return child != HCST_NONE && rows->slots[child].least_open > right ? child : HCST_NONE;
}

/* Gives the slot `start`, its first child, that child's first child and so on the highest row that
 * is free in their columns. `contours[run][column]` is the first free row of a column. */
static void pack_row(tree_rows *rows, slot_links *links, int32_t start, int32_t *const *contours)
{
    const row_slot *const first = &rows->slots[start];
    const row_slot *const above = first->parent == HCST_NONE ? NULL : &rows->slots[first->parent];
    hcst_hops left = above ? above->least + 1 : 0, right = 0, rights[MOST_ROW_RUNS] = {0};
    hcst_hops reach = 0; /* A line down to a child also needs the column after its parent. */
    int32_t length = 0, row = above ? above->row : 0;
    for (int32_t i = start; i != HCST_NONE; i = child_on_row(rows, links, i, right), length++) {
        const row_slot *const slot = &rows->slots[i];
        left = MIN(left, slot->least);
        right = MAX(right, slot->most);
        reach = MAX(reach, slot->most + (links[i].first_child != HCST_NONE));
        for (size_t run = 0; run < rows->run_count; run++)
            rights[run] = slot->runs >> run & 1 ? right : rights[run];
    }
    for (size_t run = 0; run < rows->run_count; run++)
        for (hcst_hops column = left; first->runs >> run & 1 && column <= reach; column++)
            row = MAX(row, contours[run][column]);
    for (size_t run = 0; run < rows->run_count; run++)
        for (hcst_hops column = left; first->runs >> run & 1 && column <= rights[run]; column++)
            contours[run][column] = row + 1;
    for (int32_t i = start; length-- > 0; i = links[i].first_child) {
        rows->slots[i].row = row;
        links[i].packed = true;
    }
    rows->row_count = MAX(rows->row_count, row + 1);
}

static void pack(tree_rows *rows)
{
    sibling *const siblings = order_siblings(rows);
    slot_links *const links = NEW(slot_links, rows->slot_count);
    for (size_t i = 0; i < rows->slot_count; i++)
        links[i].first_child = HCST_NONE;
    int32_t slot = HCST_NONE;
    for (size_t i = rows->slot_count; i-- > 0;) {
        const int32_t parent = siblings[i].parent;
        int32_t *const head = parent == HCST_NONE ? &slot : &links[parent].first_child;
        links[siblings[i].slot].next_sibling = *head;
        *head = siblings[i].slot;
    }
    int32_t *const contours[MOST_ROW_RUNS] = {NEW(int32_t, rows->deepest + 2),
                                              NEW(int32_t, rows->deepest + 2)};
    while (slot != HCST_NONE) { /* This visits the slots in preorder. */
        if (!links[slot].packed)
            pack_row(rows, links, slot, contours);
        int32_t next = links[slot].first_child;
        for (; next == HCST_NONE && slot != HCST_NONE; slot = rows->slots[slot].parent)
            next = links[slot].next_sibling;
        slot = next;
    }
    free(contours[0]);
    free(contours[1]);
    free(links);
    free(siblings);
}

static bool starts_afresh(const hcst_trace *trace, int32_t step)
{
    return layout_starts_phase(trace, step) || trace->steps[step].kind == HCST_STEP_MOVE;
}

static row_run phase_around(const hcst_state *state, int32_t last_known)
{
    row_run run = {state->trace, state->step, state->step, NULL};
    while (!starts_afresh(run.trace, run.first))
        run.first--;
    while (run.last < MIN(last_known, run.trace->step_count - 1) &&
           !starts_afresh(run.trace, run.last + 1))
        run.last++;
    return run;
}

void tree_rows_update(tree_rows *rows, const hcst_state *const *states, size_t count,
                      int32_t last_known)
{
    tree_rows fresh = {.run_count = count};
    fresh.runs[0] = phase_around(states[0], last_known);
    for (size_t i = 1; i < count; i++)
        fresh.runs[i] = phase_around(states[i], INT32_MAX);
    bool done = rows->run_count == count;
    for (size_t i = 0; i < count; i++) {
        const row_run run = fresh.runs[i];
        done = done && run.trace == rows->runs[i].trace && run.first == rows->runs[i].first &&
               run.last == rows->runs[i].last;
    }
    if (done)
        return;
    const hcst_vertex n = states[0]->trace->instance->graph->vertex_count;
    fresh.first_slots = new_filled((size_t)n, HCST_NONE);
    for (size_t i = 0; i < count; i++) {
        fresh.runs[i].open_slots = new_filled((size_t)n, HCST_NONE);
        add_run(&fresh, i);
    }
    pack(&fresh);
    tree_rows_free(rows);
    *rows = fresh;
}

void tree_rows_free(tree_rows *rows)
{
    for (size_t i = 0; i < rows->run_count; i++)
        free(rows->runs[i].open_slots);
    free(rows->slots);
    free(rows->first_slots);
    *rows = (tree_rows){0};
}
