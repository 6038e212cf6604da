/* Lists the legend's entries, and draws each as a sample with its meaning. */
#include "render/picture/legend.h"

#include "render/picture/paint.h"

#define MIDDLE (LEGEND_ROW_HEIGHT / 2)
#define ENTRY_GAP 13.0
#define SAMPLE_LENGTH 24.0

typedef struct {
    const char *string;
    shape_type kind;
    vertex_role role;
    bool for_kind; /* it explains the shape, and not the role */
} vertex_entry;

static const vertex_entry vertex_entries[] = {
    {"root", SHAPE_DIAMOND, VERTEX_IN_TREE, true}, {"terminal", SHAPE_BOX, VERTEX_IN_TREE, true},
    {"Steiner", SHAPE_OVAL, VERTEX_IN_TREE, true}, {"waiting", SHAPE_BOX, VERTEX_WAITING, false},
    {"open", SHAPE_BOX, VERTEX_OPEN, false},
};
static const char *const tag_entries[] = {"U: hops in Phase 1", "itr: order of entry"};
static const edge_role edge_entries[] = {EDGE_TREE,      EDGE_OFFERED,   EDGE_ADDED,
                                         EDGE_RIVAL,     EDGE_FORBIDDEN, EDGE_DROPPED,
                                         EDGE_DIFFERENT, EDGE_MISSING,   EDGE_UNUSED};

_Static_assert(COUNT_OF(vertex_entries) + COUNT_OF(tag_entries) + COUNT_OF(edge_entries) ==
                   LEGEND_ENTRIES,
               "every role has an entry");

static void add_text(display_list *d, double left, colour ink, const char *string)
{
    const double width = display_list_add_text(d, (vec){left, MIDDLE}, (font){ink, 10.5, false},
                                               string, "decor legend");
    d->size = (vec){ceil(left + width), LEGEND_ROW_HEIGHT};
}

static bool shows_kind(const figure *f, shape_type kind)
{
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++)
        if ((f->background_count > 0 || f->used.vertices[v]) &&
            geometry_shape(&f->geometry, v) == kind)
            return true;
    return false;
}

static int draw_vertex(const figure *f, vertex_entry entry, display_list *d)
{
    const vertex_style look = paint_vertex_style(f, entry.role);
    const double side = entry.kind == SHAPE_DIAMOND ? 13 : 10.5;
    display_list_add_shape(d, (shape){.at = {8, MIDDLE},
                                      .size = {side, side},
                                      .kind = entry.kind,
                                      .outline = {look.outline.ink, 1.1, look.outline.dash},
                                      .fill = look.fill,
                                      .classes = display_list_store(d, "decor legend")});
    add_text(d, 19, f->style.theme->muted, entry.string);
    const bool shown =
        entry.for_kind ? shows_kind(f, entry.kind) : f->used.vertex_roles[entry.role];
    return shown ? 0 : HCST_NONE;
}

static int draw_edge(const figure *f, edge_role role, display_list *d)
{
    const bool shared = role == EDGE_TREE && f->dims_shared;
    display_list_add_line(d, (vec){1, MIDDLE}, (vec){1 + SAMPLE_LENGTH, MIDDLE},
                          paint_edge_pen(f, role), "decor legend");
    const char *const *const names = f->used.edge_names[role];
    text meaning = {0};
    /* One legend serves many steps, and NRBI's old path wins on some and loses on others. */
    if (names[1] && (role == EDGE_OFFERED || role == EDGE_RIVAL))
        text_add(&meaning, role == EDGE_OFFERED ? "the path that wins" : "the path that loses");
    else if (names[1])
        text_addf(&meaning, "%s or %s", names[0], names[1]);
    else
        text_add(&meaning, shared ? "in both" : names[0] ? names[0] : edge_role_name(role));
    add_text(d, SAMPLE_LENGTH + 6, f->style.theme->muted, meaning.bytes);
    text_free(&meaning);
    return f->used.edge_roles[role] &&
                   (role != EDGE_UNUSED || f->background_count > 0 || f->selected != HCST_NONE)
               ? 1
               : HCST_NONE;
}

static bool shows_tags(const figure *f)
{
    const geometry *const g = &f->geometry;
    if (f->style.slide) /* Its table has them. */
        return f->used.numbered;
    if (g->untagged || (g->small && geometry_is_crowded(g)))
        return false;
    const bool focus_alone = geometry_is_crowded(g) || (g->few_tags && !g->names_beside);
    return focus_alone ? f->used.focus_numbered : f->used.numbered;
}

int legend_entry(const figure *f, int index, display_list *d)
{
    size_t i = (size_t)index;
    display_list_clear(d);
    d->paper = f->style.theme->paper;
    if (i < COUNT_OF(vertex_entries))
        return draw_vertex(f, vertex_entries[i], d);
    i -= COUNT_OF(vertex_entries);
    if (i >= COUNT_OF(tag_entries))
        return draw_edge(f, edge_entries[i - COUNT_OF(tag_entries)], d);
    add_text(d, 1, f->style.theme->tag, tag_entries[i]);
    return shows_tags(f) ? 0 : HCST_NONE;
}

void legend_draw(const figure *f, vec corner, double width, display_list *d)
{
    display_list rows[LEGEND_ROWS] = {0}, entry = {0};
    double ends[LEGEND_ROWS] = {0}, scale = 1;
    for (int i = 0; i < LEGEND_ENTRIES; i++) {
        const int row = legend_entry(f, i, &entry);
        if (row == HCST_NONE)
            continue;
        display_list_add_list(&rows[row], &entry, (vec){ends[row], 0}, 1);
        scale = MIN(scale, width / (ends[row] + entry.size.x));
        ends[row] += entry.size.x + ENTRY_GAP;
    }
    for (int row = 0; row < LEGEND_ROWS; row++) {
        display_list_add_list(d, &rows[row], (vec){corner.x, corner.y + row * LEGEND_ROW_HEIGHT},
                              scale);
        display_list_free(&rows[row]);
    }
    display_list_free(&entry);
}
