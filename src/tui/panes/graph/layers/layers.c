/* Scrolls the hop layers to what the step does, and draws the part that is in the window. A parent
 * that has scrolled off the top is kept in the top row, so every line leads to a name. */
#include "tui/panes/graph/layers/layers.h"

#include "util/alloc.h"

#define ROWS_BESIDE_TREE 8 /* The tree's rows are spaced out until this many rows are spare, */
#define MOST_ROW_PITCH 3   /* but to no more than this many rows apart. */
#define MOST_KEPT_ROWS 3   /* Scrolling keeps up to so many rows free for the side paths. */
#define MARGIN 2           /* Scrolling keeps this many cells round what the step does. */

static int name_width(const layer_drawing *d, hcst_vertex v)
{
    return cell_theme_vertex_width(d->grid.screen, d->in->shown->problem, v);
}

void layer_put_name(layer_drawing *d, line_grid *grid, grid_point at, hcst_vertex v, style look,
                    bool copy)
{
    screen_pen pen = line_grid_text(grid, at, name_width(d, v) + copy);
    pen_vertex(&pen, v == d->in->shown->selected ? look | REVERSE : look, d->in->shown->problem, v);
    if (copy)
        pen_glyph(&pen, look, '\'');
    d->has_copy |= copy;
}

void layer_put_cost(layer_drawing *d, line_grid *grid, grid_point end, hcst_edge_id e,
                    edge_role role)
{
    /* The line already shows the role, so a cost gets no mark. It gets a + or - sign, except in
     * ASCII, where the sign would be lost in the line. */
    const bool is_signed =
        !grid->screen->ascii && !d->columns.tight && (role == EDGE_ADDED || role == EDGE_DROPPED);
    const bool plain = role == EDGE_TREE && !graph_compares(d->in);
    const style look = plain ? PLAIN : line_grid_colour(role, true);
    text cost = {0};
    cell_theme_add_cost(&cost, d->in->shown->problem->graph, e, is_signed ? role : EDGE_TREE);
    const int width = (int)cost.length;
    screen_pen pen = line_grid_text(grid, (grid_point){end.x - 1 - width, end.y}, width);
    pen.target = (target){TARGET_EDGE, e};
    pen_put_within(&pen, e == d->in->graph->difference ? look | REVERSE : look, text_string(&cost),
                   width);
    text_free(&cost);
}

/* The part of the drawing that scrolling tries to show. If it does not fit, scrolling shows the
 * point `subject`. */
typedef struct {
    bool found;
    grid_point low, high, subject;
} action_box;

static void box_add_node(action_box *box, const layer_drawing *d, const layer_node *node)
{
    const grid_point at = layer_point(d, node);
    const grid_point end = {at.x + name_width(d, node->vertex), at.y};
    if (!box->found)
        *box = (action_box){true, at, end, end};
    box->low = (grid_point){MIN(box->low.x, at.x), MIN(box->low.y, at.y)};
    box->high = (grid_point){MAX(box->high.x, end.x), MAX(box->high.y, end.y)};
}

static void box_add(action_box *box, const layer_drawing *d, int32_t index)
{
    if (index != HCST_NONE)
        box_add_node(box, d, &d->plan.nodes[index]);
}

/* Adds the place that a vertex has in one of two runs. */
static void box_add_from_run(action_box *box, const layer_drawing *d, size_t run, hcst_vertex v)
{
    const tree_rows *const rows = &d->in->graph->rows;
    const scene *const s = run == 0 ? &d->in->shown->main.scene : &d->in->shown->other.scene;
    row_places places = tree_rows_place(rows, run, s->marks, s->step->kind == HCST_STEP_RESULT);
    if (places.slots[v] != HCST_NONE)
        box_add_node(box, d,
                     &(layer_node){v, places.columns[v], .row = rows->slots[places.slots[v]].row});
    row_places_free(&places);
}

/* Returns the child end of the differing edge that the user has picked, and sets `run` to the run
 * that has the edge. */
static hcst_vertex picked_child(const graph_input *in, size_t *run)
{
    const hcst_edge edge = in->shown->problem->graph->edges[in->graph->difference];
    *run = !scene_in_tree(&in->shown->main.scene, in->graph->difference);
    const hcst_mark *const marks = (*run ? &in->shown->other : &in->shown->main)->state.marks;
    return marks[edge.u].parent == edge.v ? edge.u : edge.v;
}

static action_box box_of_step(const layer_drawing *d)
{
    static const edge_role roles[] = {EDGE_OFFERED, EDGE_ADDED, EDGE_DROPPED};
    const hcst_vertex focus = d->in->track->scene.focus;
    action_box box = {0};
    for (size_t r = 0; r < COUNT_OF(roles); r++) {
        for (size_t i = d->plan.link_count; i-- > 0;) {
            if (d->plan.links[i].role == roles[r]) {
                box_add(&box, d, d->plan.links[i].to);
                box_add(&box, d, d->plan.links[i].from);
            }
        }
    }
    if (focus != HCST_NONE && !box.found)
        box_add(&box, d, d->plan.node_of[focus]);
    if (!box.found)
        box_add(&box, d, d->plan.node_of[d->in->shown->problem->root]);
    return box;
}

/* What the user has just picked comes before what the step does. */
static action_box box_to_show(const layer_drawing *d, const layers_scroll *scroll, bool aim)
{
    const hcst_vertex selected = d->in->shown->selected;
    const hcst_edge_id difference = d->in->graph->difference;
    action_box box = {0};
    if (selected != scroll->selected && selected != HCST_NONE)
        box_add(&box, d, d->plan.node_of[selected]);
    if (difference != scroll->difference && difference != HCST_NONE) {
        size_t run;
        const hcst_vertex child = picked_child(d->in, &run);
        box_add_from_run(&box, d, run, child);
        box_add_from_run(&box, d, !run, child);
    }
    return !box.found && aim ? box_of_step(d) : box;
}

/* Returns where a window of `size` cells must start to show the cells from `low` to `high`, or just
 * `subject` if they do not fit. It returns `start` if they are in sight already. */
static int start_to_show(int start, int size, int low, int high, int subject)
{
    const int margin = size > 4 * MARGIN ? MARGIN : 1;
    if (high - low + 2 * margin >= size)
        low = high = subject;
    const bool shown = low >= start + (start > 0 ? margin : 0) && high < start + size;
    return shown ? start : (low + high + 1 - size) / 2;
}

static void update_scroll(const layer_drawing *d, rect window, layers_scroll *scroll, bool aim)
{
    const action_box box = box_to_show(d, scroll, aim);
    if (box.found) {
        scroll->x = start_to_show(scroll->x, window.width, box.low.x, box.high.x, box.subject.x);
        scroll->y = start_to_show(scroll->y, window.height, box.low.y, box.high.y, box.subject.y);
    }
    const int height = d->in->graph->rows.row_count * d->row_pitch;
    const int excess = d->columns.turns[d->columns.count - 1] + 1 - window.width;
    scroll->x = CLAMP(scroll->x, 0, excess > 0 ? excess + BEYOND_WALL : 0);
    scroll->y = CLAMP(scroll->y, 0, height - window.height);
    scroll->overflows = height > window.height;
    scroll->selected = d->in->shown->selected;
    scroll->difference = d->in->graph->difference;
}

/* Returns, for each column, the node that is kept in the top row, or HCST_NONE. A node is kept
 * there if it has scrolled off the top but has a child below that row. Its ancestors are kept too
 * where their columns are free. */
static int32_t *find_kept(const layer_drawing *d, int top)
{
    const layer_node *const nodes = d->plan.nodes;
    int32_t *const kept = NEW(int32_t, d->columns.count);
    for (hcst_hops column = 0; column < d->columns.count; column++)
        kept[column] = HCST_NONE;
    for (size_t i = 0; i < d->plan.link_count; i++) {
        const layer_link link = d->plan.links[i];
        if (layer_point(d, &nodes[link.from]).y <= top && layer_point(d, &nodes[link.to]).y > top)
            kept[nodes[link.from].column] = link.from;
    }
    for (hcst_hops column = d->columns.count - 1; column > 0; column--) {
        const int32_t parent = kept[column] == HCST_NONE ? HCST_NONE : nodes[kept[column]].parent;
        if (parent != HCST_NONE && kept[nodes[parent].column] == HCST_NONE)
            kept[nodes[parent].column] = parent;
    }
    return kept;
}

/* Finds where a node is drawn. Returns false if it has scrolled off the top. */
static bool find_place(const layer_drawing *d, const int32_t *kept, int32_t node, grid_point *at)
{
    const int top = d->grid.corner.y;
    *at = layer_point(d, &d->plan.nodes[node]);
    if (top == 0 || at->y > top)
        return true;
    at->y = top;
    return kept[d->plan.nodes[node].column] == node;
}

static bool is_in_window(const layer_drawing *d, grid_point at)
{
    return at.y < d->grid.corner.y + d->grid.area.height;
}

static void draw_links(layer_drawing *d, const int32_t *kept)
{
    for (size_t i = 0; i < d->plan.link_count; i++) {
        const layer_link link = d->plan.links[i];
        const layer_node *const parent = &d->plan.nodes[link.from];
        grid_point from, to;
        d->has_role[link.role] = true;
        if (!find_place(d, kept, link.from, &from) || !find_place(d, kept, link.to, &to) ||
            !is_in_window(d, from))
            continue;
        line_grid_edge(&d->grid, from, d->columns.turns[parent->column],
                       (grid_point){to.x - 1, to.y}, link.role, parent->vertex);
        if (is_in_window(d, to))
            layer_put_cost(d, &d->grid, to, link.edge, link.role);
    }
}

static style node_look(const layer_drawing *d, const layer_node *node)
{
    size_t run;
    if (d->in->graph->difference != HCST_NONE && node->vertex == picked_child(d->in, &run))
        return PURPLE | BOLD | REVERSE;
    return node->role == EDGE_TREE
               ? cell_theme_vertex(&d->in->track->scene, node->vertex, graph_compares(d->in))
               : edge_looks[node->role].line.style;
}

/* The tree's own nodes come first in the plan, and are drawn last so that nothing hides them. */
static void draw_nodes(layer_drawing *d, const int32_t *kept)
{
    for (int32_t i = (int32_t)d->plan.node_count - 1; i >= 0; i--) {
        const layer_node *const node = &d->plan.nodes[i];
        const int32_t own = d->plan.node_of[node->vertex];
        grid_point at;
        if (!find_place(d, kept, i, &at) || !is_in_window(d, at))
            continue;
        layer_put_name(d, &d->grid, at, node->vertex, node_look(d, node), own != i);
        d->has_open |= d->in->track->scene.vertex_roles[node->vertex] == VERTEX_OPEN;
    }
}

/* Draws the hops above their columns, and the limit as a wall. */
static void draw_axis(const layer_drawing *d, rect area)
{
    const layer_columns *const c = &d->columns;
    const int left = d->grid.corner.x;
    screen_pen p = pen_at(d->grid.screen, area, 1, 0);
    pen_put(&p, FAINT, d->in->track->scene.facts.counts_labels ? "label " : "hop ");
    for (hcst_hops hop = 0; hop < c->count; hop++) {
        const int x = area.x + c->names[hop] + 1 - left;
        if (x <= p.x && (hop > 0 || left > 0))
            continue;
        p.x = MAX(p.x, x);
        pen_printf(&p, FAINT, "%d", hop);
    }
    for (int row = 0; c->has_wall && row < area.height; row++) {
        p = pen_at(d->grid.screen, area, c->turns[c->count - 1] - left, row);
        pen_put(&p, RED, row == 0 ? "H" : "┃");
    }
}

static void draw_legend(const layer_drawing *d, screen_pen *row)
{
    for (int role = EDGE_ROLE_COUNT - 1; role > EDGE_UNUSED; role--) {
        const char *const meaning = graph_role_name(d->in, (edge_role)role);
        const style look = line_grid_colour((edge_role)role, graph_compares(d->in));
        if (!d->has_role[role] || pen_room(row) < 3 + screen_measure(row->screen, meaning))
            continue;
        pen_glyph(row, look, cell_theme_level(row->screen, (edge_role)role));
        pen_glyph(row, look, cell_theme_level(row->screen, (edge_role)role));
        row->x++;
        cell_theme_legend(row, PLAIN, "", meaning);
    }
    if (d->has_copy)
        cell_theme_legend(row, PLAIN, "'", "drawn twice");
    if (d->has_open)
        cell_theme_legend(row, vertex_looks[VERTEX_OPEN], "[]", "open");
    cell_theme_legend(row, PLAIN, "<>", "root");
    cell_theme_legend(row, PLAIN, "[]", "terminal");
}

/* Says, at the end of the legend's row, which keys lead to the rest of the tree. */
static void draw_scroll_marks(const layer_drawing *d, screen_pen *row, int bottom)
{
    const grid_point corner = d->grid.corner;
    bool right = false, below = false;
    for (size_t i = 0; i < d->plan.node_count; i++) {
        const layer_node *const node = &d->plan.nodes[i];
        right |= d->columns.turns[node->column] > corner.x + d->grid.area.width + 1;
        below |= layer_point(d, node).y >= bottom;
    }
    text marks = {0};
    text_addf(&marks, "%s%s%s%s", corner.x > 0 ? " h←" : "", below ? " j↓" : "",
              corner.y > 0 ? " k↑" : "", right ? " l→" : "");
    if (marks.length > 0) {
        const int width = screen_measure(row->screen, text_string(&marks)) + (int)sizeof "more";
        screen_pen p = pen_at(row->screen, row->clip, row->clip.width - width, 0);
        pen_put(&p, FAINT, "more");
        pen_put(&p, BOLD, text_string(&marks));
        row->clip.width -= width + 1;
    }
    text_free(&marks);
}

static void clear(screen *out, rect area)
{
    for (int row = 0; row < area.height; row++) {
        screen_pen p = pen_at(out, area, 0, row);
        pen_fill(&p, PLAIN, " ");
    }
}

/* Lists the side paths that found no row, covering the bottom of the window, and draws a rule
 * between the tree and any lists below it. Returns how many of the window's rows this hides. */
static int draw_below_tree(layer_drawing *d, rect window, bool has_bands)
{
    const int rows = (int)MIN(d->plan.path_count, (size_t)window.height / 3);
    if ((rows == 0 && !has_bands) || window.height < 2)
        return 0;
    const rect list = {window.x, window.y + window.height - rows, window.width, rows};
    clear(d->grid.screen, list);
    side_paths_list(d, list);
    screen_pen rule = pen_at(d->grid.screen, window, 0, window.height - rows - 1);
    pen_fill(&rule, FAINT, "·");
    return rows + 1;
}

void layers_draw(screen *out, const graph_input *in, layers_scroll *scroll, bool aim)
{
    const tree_rows *const rows = &in->graph->rows;
    const rect area = in->area;
    layer_drawing d = {
        .in = in,
        .plan = layer_plan_make(in),
        .columns = layer_columns_make(out, rows, area.width),
        .row_pitch = CLAMP((area.height - ROWS_BESIDE_TREE) / rows->row_count, 1, MOST_ROW_PITCH),
        .on_side_path = NEW(bool, in->shown->problem->graph->vertex_count),
        .grid.screen = out};
    /* The top row is for the hops, and the bottom row for the legend. */
    rect window = {area.x, area.y + 1, area.width, MAX(area.height - 2, 0)};
    const int bands = window.height > 3 ? bands_draw(out, window, in, &d.plan) : 0;
    window.height -= bands;
    const int kept_rows = (int)MIN(d.plan.path_count, MOST_KEPT_ROWS);
    const int clear_rows = MAX(window.height - kept_rows - (bands + kept_rows > 0), 1);
    if (in->track == &in->shown->main)
        update_scroll(&d, (rect){.width = window.width, .height = clear_rows}, scroll, aim);

    line_grid_init(&d.grid, out, window, (grid_point){scroll->x, scroll->y});
    int32_t *const kept = find_kept(&d, scroll->y);
    draw_axis(&d, (rect){area.x, area.y, area.width, window.height + 1});
    draw_links(&d, kept);
    draw_nodes(&d, kept);
    side_paths_attach(&d, scroll->y + clear_rows);
    line_grid_finish(&d.grid, graph_compares(in));
    const int hidden = draw_below_tree(&d, window, bands > 0);

    screen_pen legend = pen_at(out, (rect){area.x, area.y + area.height - 1, area.width, 1}, 1, 0);
    draw_scroll_marks(&d, &legend, scroll->y + window.height - hidden);
    draw_legend(&d, &legend);
    free(kept);
    free(d.on_side_path);
    layer_columns_free(&d.columns);
    layer_plan_free(&d.plan);
}
