/* Shows the rings layout in braille. The camera sees it as a circle that fills the unit square. */
#include "render/picture/used_elements.h"
#include "tui/panes/graph/graph.h"
#include "util/alloc.h"

#define OPENING 0.25 /* radians at the top that are kept free for the numbers */
#define MARGIN 2     /* columns on each side for names */
#define MOST_GUIDE_DOTS 4000
#define LEAST_RING_DOTS 6  /* Rings that are closer than this have no guides. */
#define LEAST_NAMED_DOTS 7 /* Rings that are closer than this have symbols in place of names. */
#define ROOM_FOR_NAMES 80  /* cells for each vertex; with fewer, names hide the short edges */

/* How far the rim at H, the vertices outside the tree and the waiting terminals lie beyond the last
 * ring, in hops. */
#define TO_RIM 0.45
#define TO_OUTSIDE 0.85
#define TO_WAITING 1.3

static const vec centre = {0.5, 0.5};

static double last_ring(const hop_scale *scale)
{
    return MAX(scale->count - 1, 1);
}

static double ring_spacing(const hop_scale *scale)
{
    return 0.5 / (last_ring(scale) + TO_WAITING);
}

/* Converts one of the layout's points to the unit square. */
static vec in_square(const hop_scale *scale, vec point)
{
    const double hops = point.x == scale->count  ? last_ring(scale) + TO_OUTSIDE
                        : point.x > scale->count ? last_ring(scale) + TO_WAITING
                                                 : point.x;
    const double angle = (M_PI - OPENING) / 2 - point.y * (2 * M_PI - OPENING);
    return vec_add(centre, vec_polar(hops * ring_spacing(scale), angle));
}

static void draw_circle(canvas *c, const viewport *port, double radius, double dots_apart,
                        line_style line)
{
    const double length = 2 * M_PI * radius * MAX(port->scale.x, port->scale.y);
    const int count = (int)MIN(length / dots_apart, MOST_GUIDE_DOTS);
    for (int i = 0; i < count; i++) {
        const dot at = viewport_dot(port, vec_add(centre, vec_polar(radius, 2 * M_PI * i / count)));
        canvas_line(c, at, at, line);
    }
}

static screen_pen pen_centred(const picture *p, dot at, int width)
{
    const int column = (int)floor(CLAMP(at.x, -1e6, 1e6) / DOTS_ACROSS - (width - 1) / 2.0);
    return pen_at(p->screen, p->area, column, (int)floor(CLAMP(at.y, -1e6, 1e6) / DOTS_DOWN));
}

static dot forbidden_dot(const picture *p, const layout *l, int32_t i)
{
    return viewport_dot(p->port, in_square(&l->scale, l->forbidden_points[i]));
}

/* Draws what the tree may hide: the rings, the rim at H, and the line of the forbidden path. */
static void draw_background(picture *p, const layout *l)
{
    const double spacing = ring_spacing(&l->scale);
    const bool roomy = spacing * p->port->scale.y >= LEAST_RING_DOTS;
    canvas c;
    canvas_init(&c, p->screen, p->area);
    for (hcst_hops hop = 1; roomy && !p->screen->ascii && hop < l->scale.count; hop++)
        draw_circle(&c, p->port, hop * spacing, 12, edge_looks[EDGE_UNUSED].line);
    if (l->scale.limit != HCST_NONE)
        draw_circle(&c, p->port, (l->scale.limit + TO_RIM) * spacing, 3,
                    (line_style){RED, EDGE_UNUSED, 1, 1, false, '.'});
    for (int32_t i = 1; i < l->forbidden.count; i++)
        canvas_line(&c, forbidden_dot(p, l, i - 1), forbidden_dot(p, l, i),
                    (line_style){RED | BOLD, EDGE_FORBIDDEN, 3, 5, true, 'x'});
    canvas_finish(&c);
    p->has_role[EDGE_FORBIDDEN] = l->forbidden.count > 1;
    for (hcst_hops hop = 1; roomy && hop <= l->scale.count; hop++) {
        const bool rim = hop == l->scale.count;
        const double radius = (rim ? l->scale.limit + TO_RIM : hop) * spacing;
        screen_pen number = pen_centred(p, viewport_dot(p->port, (vec){0.5, 0.5 + radius}), 1);
        if (rim && l->scale.limit != HCST_NONE)
            pen_put(&number, RED, "H");
        else if (!rim && (hop != l->scale.limit || hop == p->scene->instance->hops))
            pen_printf(&number, FAINT, "%d", hop);
    }
}

/* Whether some cells from the pen on are in the pane, and hold no name or cost. */
static bool is_free(const screen_pen *pen, int width)
{
    for (int x = pen->x; x < pen->x + width; x++)
        if (!rect_holds(pen->clip, x, pen->y) ||
            screen_cell_at(pen->screen, x, pen->y)->target.kind != TARGET_NONE)
            return false;
    return true;
}

/* Names the forbidden path's vertices where there is room, and says in the corner how far over its
 * limit it is. */
static void name_forbidden(const picture *p, const layout *l)
{
    const hcst_path *const path = &l->forbidden;
    const hcst_instance *const instance = p->scene->instance;
    for (int32_t i = path->count - 1; i > 0; i--) {
        const int width = cell_theme_vertex_width(p->screen, instance, path->vertices[i]);
        screen_pen name = pen_centred(p, forbidden_dot(p, l, i), width);
        if (is_free(&name, width))
            pen_vertex(&name, RED, instance, path->vertices[i]);
    }
    text tag = {0};
    text_add_path(&tag, instance->graph, path);
    text_add(&tag, " is ");
    tags_add_excess(&tag, p->scene, path->arrival - p->scene->step->budget, false);
    screen_pen corner = pen_at(p->screen, p->area, 1, 0);
    pen_put(&corner, RED | BOLD, text_string(&tag));
    text_free(&tag);
}

/* Pans to the differing edge that is picked out, or else to the vertex in focus. */
static void aim(camera *cam, const graph_input *in, const layout *l)
{
    hcst_vertex subject = in->track->scene.focus;
    if (in->graph->difference != HCST_NONE) {
        const hcst_edge edge = in->shown->problem->graph->edges[in->graph->difference];
        subject = vec_is_point(l->points[edge.v]) ? edge.v : edge.u;
    }
    if (cam->zoom > 1 && subject != HCST_NONE && vec_is_point(l->points[subject]) &&
        !camera_shows(cam, in_square(&l->scale, l->points[subject])))
        cam->centre = in_square(&l->scale, l->points[subject]);
}

viewport rings_draw(screen *out, const graph_input *in, layout *rings, camera *aimed)
{
    const scene *const s = &in->track->scene;
    const hcst_vertex n = s->instance->graph->vertex_count;
    picture p = graph_picture(out, in);
    const unsigned drawn = edge_roles_above(p.bids.count > 0 ? EDGE_UNUSED : EDGE_FORBIDDEN);
    scene_find_phase_hops(s, s->loss ? drawn : drawn & ~(1U << EDGE_MISSING), in->shown->selected,
                          &rings->forest);
    rings->step = graph_compares(in) ? INT32_MAX : in->track->state.step;
    rings->forbidden = shown_forbidden_path(s);
    rings->method->show_step(rings);

    if (aimed)
        aim(aimed, in, rings);
    const viewport port = camera_viewport(&in->graph->cameras[VIEW_RINGS], p.area, MARGIN);
    curve *const branches = NEW(curve, n);
    p.dots = NEW(dot, n);
    for (hcst_vertex v = 0; v < n; v++) {
        const hcst_vertex parent = rings->hangs_from[v];
        const vec at =
            vec_is_point(rings->points[v]) ? in_square(&rings->scale, rings->points[v]) : NO_POINT;
        p.dots[v] = viewport_dot(&port, at);
        if (parent != HCST_NONE)
            branches[v] = curve_outward(centre, in_square(&rings->scale, rings->points[parent]), at,
                                        ring_spacing(&rings->scale));
    }
    const bool names_fit = ring_spacing(&rings->scale) * port.scale.y >= LEAST_NAMED_DOTS;
    p.room_for_names = names_fit ? ROOM_FOR_NAMES : p.area.width * p.area.height;
    p.tree_only = true;
    p.port = &port;
    p.hangs_from = rings->hangs_from;
    p.branches = branches;
    draw_background(&p, rings);
    graph_draw(&p, in);
    if (rings->forbidden.count > 1)
        name_forbidden(&p, rings);
    free(p.dots);
    free(branches);
    return port;
}
