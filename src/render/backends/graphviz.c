/* The DOT back end, which also renders the items for the SVG back end. Each shape becomes a node
 * and each stroke an edge, and Graphviz's "nop2" engine leaves them where they are. */
#include "render/backends/graphviz.h"

#include <string.h>

#include "layout/libgvc.h"
#include "render/backends/backend.h"
#include "render/backends/graphviz_output.h"
#include "util/alloc.h"

typedef enum {
    ID,
    POS,
    CLASS,
    COLOR,
    PENWIDTH,
    STYLE, /* edges have the attributes up to this one */
    SHAPE,
    WIDTH,
    HEIGHT,
    FILLCOLOR,
    LABEL,
    FONTNAME,
    FONTSIZE,
    FONTCOLOR,
    ATTRIBUTE_COUNT
} graphviz_attribute;

static const struct {
    const char *name, *otherwise;
} attributes[ATTRIBUTE_COUNT] = {
    [ID] = {"id", ""},
    [POS] = {"pos", ""},
    [CLASS] = {"class", ""},
    [COLOR] = {"color", "transparent"},
    [PENWIDTH] = {"penwidth", "1"},
    [STYLE] = {"style", ""},
    [SHAPE] = {"shape", "none"},
    [WIDTH] = {"width", "0.01"},
    [HEIGHT] = {"height", "0.01"},
    [FILLCOLOR] = {"fillcolor", ""},
    [LABEL] = {"label", ""},
    [FONTNAME] = {"fontname", "Helvetica"},
    [FONTSIZE] = {"fontsize", "1"},
    [FONTCOLOR] = {"fontcolor", ""},
};

typedef struct {
    libgvc gvc;
    const display_list *list;
    Agsym_t *of_nodes[ATTRIBUTE_COUNT], *of_edges[ATTRIBUTE_COUNT];
    const bool *wanted; /* which items to add, or NULL for all of them */
    Agnode_t **nodes;   /* the node of each shape, or NULL until it has one */
    text value;         /* the attribute value that is being put together */
} graph_builder;

static void set(graph_builder *b, void *object, graphviz_attribute a, const char *value)
{
    Agsym_t *const symbol = AGTYPE(object) == AGNODE ? b->of_nodes[a] : b->of_edges[a];
    if (strcmp(value, attributes[a].otherwise) != 0)
        agxset(object, symbol, (char *)value);
    text_clear(&b->value);
}

static const char *number(graph_builder *b, double value, int decimals)
{
    text_add_number(&b->value, value, decimals);
    return text_string(&b->value);
}

static const char *coordinates(graph_builder *b, vec p, int decimals)
{
    text_add(&b->value, b->value.length > 0 ? " " : "");
    number(b, p.x, decimals);
    text_add(&b->value, ",");
    return number(b, b->list->size.y - p.y, decimals);
}

static const char *hexadecimal(graph_builder *b, colour c)
{
    char digits[9] = "#";
    for (int i = 0; i < 8; i++)
        digits[1 + i] = "0123456789abcdef"[c >> (28 - 4 * i) & 0xF];
    text_add_bytes(&b->value, digits, (c & 0xFF) == 0xFF ? 7 : 9);
    return text_string(&b->value);
}

/* Escapes a string for use as drawn text if `in_text`, and otherwise as a node's name. Graphviz
 * decodes XML entities in both, and backslash escapes in drawn text. In a name, a backslash could
 * end DOT's quotes, and a leading percent sign marks an anonymous node. */
static const char *literal(graph_builder *b, const char *string, bool in_text)
{
    for (const char *at = string; *at; at++) {
        if (*at == '&')
            text_add(&b->value, "&amp;");
        else if (*at == '\\')
            text_add(&b->value, in_text ? "\\\\" : "&#92;");
        else if (*at == '%' && !in_text && at == string)
            text_add(&b->value, "&#37;");
        else
            text_add_bytes(&b->value, at, 1);
    }
    return text_string(&b->value);
}

static void set_pen(graph_builder *b, void *object, pen p, bool filled)
{
    static const char *const styles[][2] = {
        [DASH_SOLID] = {"", "filled"},
        [DASH_DASHED] = {"dashed", "dashed,filled"},
        [DASH_DOTTED] = {"dotted", "dotted,filled"},
    };
    set(b, object, STYLE, styles[p.dash][filled]);
    if (p.ink) {
        set(b, object, COLOR, hexadecimal(b, p.ink));
        set(b, object, PENWIDTH, number(b, p.width, 2));
    }
}

static void set_id(graph_builder *b, void *object, size_t item)
{
    text_add(&b->value, GRAPHVIZ_ID);
    number(b, (double)item, 0);
    set(b, object, ID, b->wanted ? text_string(&b->value) : "");
}

/* Makes a node that has its vertex's name. If the name is empty or already in use, an ampersand and
 * `index` are appended. The result is unique, because escaping leaves no bare ampersand in a
 * name. */
static Agnode_t *new_node(graph_builder *b, const char *name, size_t index)
{
    Agraph_t *const graph = b->gvc.graph;
    literal(b, name, false);
    if (!*name || agnode(graph, b->value.bytes, false)) {
        text_add(&b->value, "&");
        number(b, (double)index, 0);
    }
    Agnode_t *const node = agnode(graph, b->value.bytes, true);
    text_clear(&b->value);
    return node;
}

static Agnode_t *node_of(graph_builder *b, size_t index)
{
    static const char *const names[] = {[SHAPE_NONE] = "none",
                                        [SHAPE_BOX] = "box",
                                        [SHAPE_OVAL] = "ellipse",
                                        [SHAPE_DIAMOND] = "diamond"};
    if (b->nodes[index])
        return b->nodes[index];
    const shape *const s = &b->list->shapes[index];
    Agnode_t *const node = new_node(b, display_list_string(b->list, s->name), index);
    b->nodes[index] = node;
    set_id(b, node, index);
    set(b, node, POS, coordinates(b, s->at, 1));
    set(b, node, CLASS, display_list_string(b->list, s->classes));
    set(b, node, SHAPE, names[s->kind]);
    set(b, node, WIDTH, number(b, s->size.x / POINTS_PER_INCH, 3));
    set(b, node, HEIGHT, number(b, s->size.y / POINTS_PER_INCH, 3));
    set_pen(b, node, s->outline, s->fill != 0);
    if (s->fill)
        set(b, node, FILLCOLOR, hexadecimal(b, s->fill));
    if (!s->string)
        return node;
    literal(b, display_list_string(b->list, s->string), true);
    text_add(&b->value, s->align == ALIGN_LEFT ? "\\l" : s->align == ALIGN_RIGHT ? "\\r" : "");
    set(b, node, LABEL, text_string(&b->value));
    set(b, node, FONTNAME, s->font.bold ? "Helvetica-Bold" : "Helvetica");
    set(b, node, FONTSIZE, number(b, s->font.size, 1));
    set(b, node, FONTCOLOR, hexadecimal(b, s->font.ink));
    return node;
}

/* Adds a stroke as an edge. A stroke that joins no shapes becomes a loop at the invisible node
 * `anchor`, but it is still drawn along its own curve. */
static void add_stroke(graph_builder *b, size_t index, Agnode_t *anchor)
{
    const stroke *const s = &b->list->strokes[index];
    Agnode_t *const tail = s->tail == HCST_NONE ? anchor : node_of(b, (size_t)s->tail);
    Agnode_t *const head = s->head == HCST_NONE ? anchor : node_of(b, (size_t)s->head);
    Agedge_t *const edge = agedge(b->gvc.graph, tail, head, NULL, true);
    set_id(b, edge, b->list->shape_count + index);
    vec points[CURVE_MOST_POINTS];
    const int count = curve_spline(s->path, points);
    /* Edges that fan out from one vertex in rings run very close together, so they get two
     * decimals. */
    for (int i = 0; i < count; i++)
        coordinates(b, points[i], s->path.kind == CURVE_QUADRATIC ? 1 : 2);
    set(b, edge, POS, text_string(&b->value));
    set(b, edge, CLASS, display_list_string(b->list, s->classes));
    set_pen(b, edge, s->pen, false);
}

static void set_of_graph(graph_builder *b, const char *name, const char *value)
{
    libgvc_declare(&b->gvc, AGRAPH, name, value);
    text_clear(&b->value);
}

/* Without a viewport, Graphviz would shrink the page to what is on it. */
static void set_viewport(graph_builder *b)
{
    const vec size = b->list->size;
    const double size_zoom_centre[] = {size.x, size.y, 1, size.x / 2, size.y / 2};
    for (size_t i = 0; i < COUNT_OF(size_zoom_centre); i++) {
        text_add(&b->value, i > 0 ? "," : "");
        number(b, size_zoom_centre[i], 2);
    }
    set_of_graph(b, "viewport", text_string(&b->value));
}

static void declare(graph_builder *b)
{
    const display_list *const d = b->list;
    set_of_graph(b, "layout", "nop2"); /* so that plain `dot` keeps the positions too */
    set_of_graph(b, "notranslate", "true");
    set_of_graph(b, "outputorder", "edgesfirst");
    set_of_graph(b, "pad", "0");
    set_of_graph(b, "margin", "0");
    set_of_graph(b, "bgcolor", hexadecimal(b, d->paper));
    set_viewport(b);
    libgvc_declare(&b->gvc, AGNODE, "fixedsize", "shape");
    libgvc_declare(&b->gvc, AGNODE, "margin", "0");
    for (graphviz_attribute a = 0; a < ATTRIBUTE_COUNT; a++) {
        const char *const name = attributes[a].name, *const otherwise = attributes[a].otherwise;
        b->of_nodes[a] = libgvc_declare(&b->gvc, AGNODE, name, otherwise);
        b->of_edges[a] = a < SHAPE ? libgvc_declare(&b->gvc, AGEDGE, name, otherwise) : NULL;
    }
}

static void add_items(graph_builder *b)
{
    const display_list *const d = b->list;
    Agnode_t *const anchor = new_node(b, "", d->shape_count);
    set(b, anchor, POS, "1,1");
    set(b, anchor, STYLE, "invis");
    for (size_t i = 0; i < d->shape_count; i++)
        if (!b->wanted || b->wanted[i])
            node_of(b, i);
    for (size_t i = 0; i < d->stroke_count; i++)
        if (!b->wanted || b->wanted[d->shape_count + i])
            add_stroke(b, i, anchor);
}

static hcst_status render(graph_builder *b, const char *format, text *out, hcst_error *error)
{
    b->nodes = NEW(Agnode_t *, b->list->shape_count);
    libgvc_open(&b->gvc);
    declare(b);
    add_items(b);
    hcst_status status = libgvc_layout(&b->gvc, "nop2", error);
    if (status == HCST_OK)
        status = libgvc_render(&b->gvc, format, out, error);
    libgvc_close(&b->gvc);
    text_free(&b->value);
    free(b->nodes);
    return status;
}

hcst_status graphviz_render_items(const display_list *d, const bool *wanted, text *out,
                                  hcst_error *error)
{
    return render(&(graph_builder){.list = d, .wanted = wanted}, "svg:svg", out, error);
}

static hcst_status write_dot(const display_list *d, backend_context *context, text *out,
                             hcst_error *error)
{
    (void)context;
    return render(&(graph_builder){.list = d}, "dot", out, error);
}

const backend dot_backend = {"dot", {"dot", "gv"}, .upright_only = true, .write = write_dot};
