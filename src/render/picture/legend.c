#include "render/picture/legend.h"

#include "render/picture/paint.h"

#define MIDDLE (LEGEND_ROW_HEIGHT / 2)
#define ENTRY_GAP 13.0
#define SAMPLE_LENGTH 24.0

typedef struct {
    const char *words;
    form_kind form;
    vertex_role role;
    bool for_form; /* it explains the shape, and not the role */
} vertex_entry;

static const vertex_entry vertex_entries[] = {
    {"root", FORM_DIAMOND, VERTEX_IN_TREE, true}, {"terminal", FORM_BOX, VERTEX_IN_TREE, true},
    {"Steiner", FORM_OVAL, VERTEX_IN_TREE, true}, {"waiting", FORM_BOX, VERTEX_WAITING, false},
    {"open", FORM_BOX, VERTEX_OPEN, false},
};
static const char *const tag_entries[] = {"U: hops in Phase 1", "itr: order of entry"};
static const edge_role edge_entries[] = {EDGE_TREE,      EDGE_OFFERED,   EDGE_ADDED,
                                         EDGE_RIVAL,     EDGE_FORBIDDEN, EDGE_DROPPED,
                                         EDGE_DIFFERENT, EDGE_MISSING,   EDGE_UNUSED};

_Static_assert(COUNT_OF(vertex_entries) + COUNT_OF(tag_entries) + COUNT_OF(edge_entries) ==
                   LEGEND_ENTRIES,
               "every role has an entry");

static void add_words(drawing *d, double left, colour ink, const char *words)
{
    const double width =
        drawing_words(d, (vec){left, MIDDLE}, (font){ink, 10.5, false}, words, "decor legend");
    d->size = (vec){ceil(left + width), LEGEND_ROW_HEIGHT};
}

static bool shows_form(const figure *f, form_kind form)
{
    for (hcst_vertex v = 0; v < f->instance->graph->vertex_count; v++)
        if ((f->backdrop_count > 0 || f->cast.vertices[v]) && board_form(&f->board, v) == form)
            return true;
    return false;
}

static int draw_vertex(const figure *f, vertex_entry entry, drawing *d)
{
    const vertex_look look = paint_look(f, entry.role);
    const double side = entry.form == FORM_DIAMOND ? 13 : 10.5;
    drawing_stamp(d, (stamp){.at = {8, MIDDLE},
                             .size = {side, side},
                             .form = entry.form,
                             .outline = {look.outline.ink, 1.1, look.outline.dash},
                             .fill = look.fill,
                             .classes = drawing_keep(d, "decor legend")});
    add_words(d, 19, f->style.theme->muted, entry.words);
    const bool shown =
        entry.for_form ? shows_form(f, entry.form) : f->cast.vertex_roles[entry.role];
    return shown ? 0 : HCST_NONE;
}

static int draw_edge(const figure *f, edge_role role, drawing *d)
{
    drawing_line(d, (vec){1, MIDDLE}, (vec){1 + SAMPLE_LENGTH, MIDDLE}, f->style.theme->edges[role],
                 "decor legend");
    add_words(d, SAMPLE_LENGTH + 6, f->style.theme->muted, edge_role_name(role));
    return f->cast.edge_roles[role] && (role != EDGE_UNUSED || f->backdrop_count > 0) ? 1
                                                                                      : HCST_NONE;
}

int legend_entry(const figure *f, int index, drawing *d)
{
    size_t i = (size_t)index;
    drawing_clear(d);
    d->paper = f->style.theme->paper;
    if (i < COUNT_OF(vertex_entries))
        return draw_vertex(f, vertex_entries[i], d);
    i -= COUNT_OF(vertex_entries);
    if (i >= COUNT_OF(tag_entries))
        return draw_edge(f, edge_entries[i - COUNT_OF(tag_entries)], d);
    add_words(d, 1, f->style.theme->tag, tag_entries[i]);
    const bool called_out = !f->style.small && f->cast.has_focus;
    return f->cast.numbered && !f->board.untagged && (f->board.detail != DETAIL_DOTS || called_out)
               ? 0
               : HCST_NONE;
}

void legend_draw(const figure *f, vec corner, double width, drawing *d)
{
    drawing rows[LEGEND_ROWS] = {0}, entry = {0};
    double ends[LEGEND_ROWS] = {0}, scale = 1;
    for (int i = 0; i < LEGEND_ENTRIES; i++) {
        const int row = legend_entry(f, i, &entry);
        if (row == HCST_NONE)
            continue;
        drawing_place(&rows[row], &entry, (vec){ends[row], 0}, 1);
        scale = MIN(scale, width / (ends[row] + entry.size.x));
        ends[row] += entry.size.x + ENTRY_GAP;
    }
    for (int row = 0; row < LEGEND_ROWS; row++) {
        drawing_place(d, &rows[row], (vec){corner.x, corner.y + row * LEGEND_ROW_HEIGHT}, scale);
        drawing_free(&rows[row]);
    }
    drawing_free(&entry);
}
