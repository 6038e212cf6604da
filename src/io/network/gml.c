/* Reads M. Himsolt's Graph Modelling Language. A file is a list of keys and values, and a value is
 * a number, a string or another such list in brackets. */
#include <string.h>

#include "io/formats.h"
#include "io/lines.h"
#include "io/network/network.h"
#include "io/writer.h"

#define MAX_NESTING 100
#define MOST_OPENING_WORDS 64 /* Detection looks this far for "graph [". */

typedef enum { GML_END, GML_WORD, GML_STRING, GML_UNCLOSED, GML_OPEN, GML_CLOSE } gml_token;

/* What a list describes. yEd and Gephi keep a vertex's position in a nested list called
 * "graphics". */
typedef enum { IN_FILE, IN_GRAPH, IN_ELEMENT, IN_GRAPHICS, IN_LABEL, IN_OTHER } gml_list;

typedef struct {
    network network;
    const char *at;
    long line, token_line;
    text key, value;
    bool has_graph;
} gml_parser;

static void move_by(gml_parser *p, size_t count)
{
    for (; count > 0; count--, p->at++)
        p->line += p->at[0] == '\n' && p->at[1];
}

/* Reads the next token, and stores the text of a word or a string in `content`. */
static gml_token scan(gml_parser *p, text *content)
{
    move_by(p, (size_t)(lines_skip_comments(p->at) - p->at));
    p->token_line = p->line;
    text_clear(content);
    if (!*p->at)
        return GML_END;
    if (*p->at == '[' || *p->at == ']')
        return *p->at++ == '[' ? GML_OPEN : GML_CLOSE;
    const bool quoted = *p->at == '"';
    const char *const start = p->at + quoted;
    const size_t length = strcspn(start, quoted ? "\"" : BLANKS "\n[]\"");
    if (quoted && !start[length])
        return GML_UNCLOSED;
    text_add_bytes(content, start, length);
    writer_unescape_all(content->bytes);
    move_by(p, length + (quoted ? 2 : 0));
    return quoted ? GML_STRING : GML_WORD;
}

static bool unexpected(gml_parser *p, gml_token token, const char *what)
{
    reader *const in = p->network.in;
    in->line = p->token_line;
    if (token == GML_END)
        return reader_fail(in, "the file ends where %s should be; it is cut off", what);
    if (token == GML_UNCLOSED)
        return reader_fail(in, "the string that starts here never ends; close it");
    return reader_fail(in, "expected %s; GML is pairs of a key and a value", what);
}

static void take_value(gml_parser *p, gml_list list)
{
    network *const n = &p->network;
    const char *const key = text_string(&p->key), *const value = text_string(&p->value);
    if (list == IN_FILE && is_one_of(key, "creator"))
        n->from_yed = is_one_of(value, "yFiles");
    else if (list == IN_ELEMENT && is_one_of(key, "id"))
        network_set(n, FIELD_ID, value);
    else if (list == IN_ELEMENT && is_one_of(key, "source target"))
        network_set(n, is_one_of(key, "source") ? FIELD_SOURCE : FIELD_TARGET, value);
    else if (list == IN_GRAPH || list == IN_ELEMENT ||
             (list == IN_GRAPHICS && is_one_of(key, "x y")))
        network_attribute(n, key, value);
    else if (list == IN_LABEL && is_one_of(key, "text") && *value)
        network_attribute(n, "label", value);
}

static bool read_list(gml_parser *p, gml_list list, int depth);

/* Reads the list that is the value of the current key, inside the list `outer`. */
static bool read_inner_list(gml_parser *p, gml_list outer, int depth)
{
    network *const n = &p->network;
    const char *const key = text_string(&p->key);
    if (depth > MAX_NESTING)
        return reader_fail(n->in, "lists nest over the limit of %d deep; flatten them",
                           MAX_NESTING);
    if (outer == IN_GRAPH && is_one_of(key, "node edge")) {
        network_open(n, is_one_of(key, "node") ? NETWORK_VERTEX : NETWORK_EDGE);
        return read_list(p, IN_ELEMENT, depth) && network_close(n);
    }
    if (outer == IN_FILE && is_one_of(key, "graph")) {
        if (p->has_graph)
            return reader_fail(n->in, "a second graph starts here; keep one graph a file");
        p->has_graph = true;
        return read_list(p, IN_GRAPH, depth);
    }
    if (outer == IN_ELEMENT && is_one_of(key, "LabelGraphics"))
        return read_list(p, IN_LABEL, depth);
    const bool is_graphics =
        outer == IN_ELEMENT && n->open == NETWORK_VERTEX && is_one_of(key, "graphics");
    return read_list(p, is_graphics ? IN_GRAPHICS : IN_OTHER, depth);
}

static bool read_list(gml_parser *p, gml_list list, int depth)
{
    for (gml_token token; (token = scan(p, &p->key)) != (list == IN_FILE ? GML_END : GML_CLOSE);) {
        if (token != GML_WORD)
            return unexpected(p, token, list == IN_FILE ? "a key" : "a key or ]");
        p->network.in->line = p->token_line;
        token = scan(p, &p->value);
        if (token == GML_WORD || token == GML_STRING)
            take_value(p, list);
        else if (token != GML_OPEN)
            return unexpected(p, token, "a value");
        else if (!read_inner_list(p, list, depth + 1))
            return false;
    }
    return true;
}

static void parser_free(gml_parser *p)
{
    network_free(&p->network);
    text_free(&p->key);
    text_free(&p->value);
}

static bool gml_read(reader *in, const char *content)
{
    gml_parser p = {.network.in = in, .at = content, .line = 1};
    const bool read =
        read_list(&p, IN_FILE, 0) &&
        (p.has_graph
             ? network_finish(&p.network)
             : reader_fail(in, "there is no \"graph [\"; the file is cut off, or is not GML"));
    parser_free(&p);
    return read;
}

static bool gml_detect(const char *content)
{
    gml_parser p = {.at = content};
    bool after_graph = false, found = false;
    for (int i = 0; i < MOST_OPENING_WORDS; i++) {
        const gml_token token = scan(&p, &p.key);
        found = after_graph && token == GML_OPEN;
        if (token != GML_WORD && token != GML_STRING)
            break;
        after_graph = token == GML_WORD && is_one_of(text_string(&p.key), "graph");
    }
    parser_free(&p);
    return found;
}

const file_format gml_format = {
    .name = "gml",
    .title = "GML",
    .detect = gml_detect,
    .read = gml_read,
};
