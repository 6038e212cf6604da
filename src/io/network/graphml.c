/* Reads GraphML with Expat, along with yEd's elements for positions and labels. A file that
 * declares entities is refused, so no other file is ever loaded and no text expands. */
#include <expat.h>
#include <string.h>

#include "core/names.h"
#include "io/formats.h"
#include "io/lines.h"
#include "io/network/graphml_write.h"
#include "io/network/network.h"
#include "util/alloc.h"

#define CHUNK ((size_t)64 * 1024 * 1024) /* bytes that Expat gets at once */
#define MAX_KEYS 1000

/* A <key> element, which declares an attribute. */
typedef struct {
    char *name, *fallback; /* `fallback` is the key's <default>, or NULL. */
    unsigned parts;        /* a bit for each network_part that it applies to */
} graphml_key;

typedef struct {
    network network;
    XML_Parser parser;
    long first_line; /* the line of the file on which the XML starts */
    name_set key_ids;
    graphml_key keys[MAX_KEYS];
    hcst_vertex key; /* of the open <key> or <data>, or HCST_NONE */
    long depth, node_depth;
    long text_depth; /* of the element whose text is being collected, or 0 */
    text content;
    bool has_graph, failed;
} graphml_reader;

/* Returns an element's name without its namespace's prefix. */
static const char *local_name(const char *name)
{
    const char *const colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

/* Returns the value of an XML attribute, or "". */
static const char *value_of(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(*attributes, name) == 0)
            return attributes[1];
    return "";
}

#if XML_MAJOR_VERSION == 2 && XML_MINOR_VERSION < 9 /* Expat 2.9 replaced this function. */
#define XML_GetCurrentLineNumber64 XML_GetCurrentLineNumber
#endif

static void note_line(graphml_reader *file)
{
    file->network.in->line = file->first_line - 1 + (long)XML_GetCurrentLineNumber64(file->parser);
}

static void stop_unless(graphml_reader *file, bool succeeded)
{
    file->failed |= !succeeded;
    if (!succeeded)
        XML_StopParser(file->parser, XML_FALSE);
}

/* Returns the collected text, after restoring the control characters that graphml_write.c
 * escapes. */
static char *collected(graphml_reader *file)
{
    text_add(&file->content, "");
    writer_unescape(file->content.bytes);
    return file->content.bytes;
}

static void set_field(graphml_reader *file, network_field field, const char *value)
{
    text_clear(&file->content);
    text_add(&file->content, value);
    network_set(&file->network, field, collected(file));
}

static bool declare_key(graphml_reader *file, const char **attributes)
{
    const char *const id = value_of(attributes, "id"), *const name =
                                                           value_of(attributes, "attr.name");
    const char *const part = value_of(attributes, "for");
    if (names_find(&file->key_ids, id) != HCST_NONE)
        return reader_fail(file->network.in, "two keys have the id \"%.80s\"; change one", id);
    if (file->key_ids.count == MAX_KEYS)
        return reader_fail(file->network.in, "there are more than the limit of %d keys", MAX_KEYS);
    file->key = names_add(&file->key_ids, id);
    check_alloc(file->key != HCST_NONE);
    file->keys[file->key] =
        (graphml_key){.name = must(strndup(*name ? name : id, HCST_MAX_NAME)),
                      .parts = (is_one_of(part, "node all") || !*part ? 1U << NETWORK_VERTEX : 0) |
                               (is_one_of(part, "edge all") || !*part ? 1U << NETWORK_EDGE : 0)};
    return true;
}

static bool open_part(graphml_reader *file, network_part part, const char **attributes)
{
    network *const n = &file->network;
    if (!network_close(n))
        return false;
    network_open(n, part);
    for (const graphml_key *key = file->keys; key < file->keys + file->key_ids.count; key++)
        if (key->fallback && key->parts & 1U << part)
            network_attribute(n, key->name, key->fallback);
    if (part == NETWORK_VERTEX) {
        file->node_depth++;
        set_field(file, FIELD_ID, value_of(attributes, "id"));
        set_field(file, FIELD_GROUP, *value_of(attributes, "yfiles.foldertype") ? "true" : "");
    } else {
        set_field(file, FIELD_SOURCE, value_of(attributes, "source"));
        set_field(file, FIELD_TARGET, value_of(attributes, "target"));
        set_field(file, FIELD_DIRECTED, value_of(attributes, "directed"));
    }
    return true;
}

/* The vertices of a graph inside a node join the outer graph. */
static bool open_graph(graphml_reader *file, const char **attributes)
{
    if (file->node_depth > 0)
        return network_close(&file->network);
    if (file->has_graph)
        return reader_fail(file->network.in, "a second graph starts here; keep one graph a file");
    file->has_graph = true;
    set_field(file, FIELD_DIRECTED,
              is_one_of(value_of(attributes, "edgedefault"), "directed") ? "true" : "");
    return true;
}

/* yEd gives the corner and the size of a vertex's box. Its centre is the position. */
static void read_geometry(graphml_reader *file, const char **attributes, network_field field,
                          const char *corner, const char *size)
{
    text_clear(&file->content);
    text_addf(&file->content, "%.15g",
              strtod(value_of(attributes, corner), NULL) +
                  strtod(value_of(attributes, size), NULL) / 2);
    network_set(&file->network, field, text_string(&file->content));
}

static void collect_text(graphml_reader *file)
{
    file->text_depth = file->depth;
    text_clear(&file->content);
}

static bool open_element(graphml_reader *file, const char *name, const char **attributes)
{
    network *const n = &file->network;
    if (strcmp(name, "node") == 0 || strcmp(name, "edge") == 0)
        return open_part(file, *name == 'n' ? NETWORK_VERTEX : NETWORK_EDGE, attributes);
    if (strcmp(name, "data") == 0) {
        const char *const id = value_of(attributes, "key");
        collect_text(file);
        file->key = names_find(&file->key_ids, id);
        return file->key != HCST_NONE ||
               reader_fail(n->in, "no <key> has the id \"%.80s\"; add one above the graph", id);
    }
    if (strcmp(name, "key") == 0)
        return declare_key(file, attributes);
    if (strcmp(name, "graph") == 0)
        return open_graph(file, attributes);
    if (strcmp(name, "hyperedge") == 0)
        return reader_fail(n->in, "a hyperedge cannot be read; replace it with edges");
    n->from_yed |= is_one_of(name, "Geometry");
    if (is_one_of(name, "default NodeLabel EdgeLabel")) {
        collect_text(file);
    } else if (is_one_of(name, "Geometry") && n->open == NETWORK_VERTEX) {
        file->text_depth = 0;
        read_geometry(file, attributes, FIELD_X, "x", "width");
        read_geometry(file, attributes, FIELD_Y, "y", "height");
    }
    return true;
}

static void take_text(graphml_reader *file, const char *name)
{
    network *const n = &file->network;
    char *value = collected(file);
    graphml_key *const key = file->key == HCST_NONE ? NULL : &file->keys[file->key];
    if (is_one_of(name, "NodeLabel EdgeLabel")) {
        for (char *at = value; (at = strchr(at, '\n'));)
            *at = ' ';
        if (*(value = line_trim(value, BLANKS)) && n->open != NETWORK_GRAPH)
            network_attribute(n, "label", value);
    } else if (key && is_one_of(name, "default")) {
        free(key->fallback);
        key->fallback = must(strndup(value, HCST_MAX_NAME));
    } else if (key && (n->open != NETWORK_GRAPH || file->node_depth == 0)) {
        network_attribute(n, key->name, value);
    }
}

static void on_start(void *context, const char *name, const char **attributes)
{
    graphml_reader *const file = context;
    file->depth++;
    note_line(file);
    if (!file->failed)
        stop_unless(file, open_element(file, local_name(name), attributes));
}

static void on_end(void *context, const char *name)
{
    graphml_reader *const file = context;
    if (file->failed)
        return;
    name = local_name(name);
    if (file->depth-- == file->text_depth) {
        take_text(file, name);
        file->text_depth = 0;
    }
    file->node_depth -= strcmp(name, "node") == 0;
    if (strcmp(name, "node") == 0 || strcmp(name, "edge") == 0)
        stop_unless(file, network_close(&file->network));
}

static void on_text(void *context, const char *bytes, int count)
{
    graphml_reader *const file = context;
    if (file->depth == file->text_depth)
        text_add_bytes(&file->content, bytes, (size_t)count);
}

static void on_doctype(void *context, const char *name, const char *system_id,
                       const char *public_id, int has_declarations)
{
    graphml_reader *const file = context;
    (void)name, (void)system_id, (void)public_id;
    note_line(file);
    stop_unless(file, !has_declarations ||
                          reader_fail(file->network.in,
                                      "the DOCTYPE has declarations, such as entities, which "
                                      "are never read; write their text in place"));
}

static void on_skipped_entity(void *context, const char *name, int is_parameter)
{
    graphml_reader *const file = context;
    (void)is_parameter;
    note_line(file);
    stop_unless(file,
                reader_fail(file->network.in,
                            "the entity &%.40s; is never loaded; write its text in place", name));
}

static bool parse(graphml_reader *file, const char *xml)
{
    enum XML_Status status = XML_STATUS_OK;
    for (size_t left = strlen(xml), size; status == XML_STATUS_OK && left > 0;
         left -= size, xml += size) {
        size = MIN(left, CHUNK);
        /* The last line break is left out, so that a file that is cut off ends on its last line. */
        status = XML_Parse(file->parser, xml, (int)size - (size == left), size == left);
    }
    if (status == XML_STATUS_OK || file->failed)
        return !file->failed;
    const enum XML_Error cause = XML_GetErrorCode(file->parser);
    check_alloc(cause != XML_ERROR_NO_MEMORY);
    note_line(file);
    if (cause == XML_ERROR_NO_ELEMENTS || cause == XML_ERROR_UNCLOSED_TOKEN)
        return reader_fail(file->network.in, "the file ends before </graphml>; it is cut off");
    return reader_fail(file->network.in, "this is not valid XML: %s", XML_ErrorString(cause));
}

static bool graphml_read(reader *in, const char *content)
{
    const char *const xml = lines_skip_comments(content);
    graphml_reader *const file = NEW(graphml_reader, 1);
    file->network.in = in;
    file->key = HCST_NONE;
    file->first_line = lines_number_at(content, xml);
    /* The text is UTF-8 by now, whatever encoding it declares. */
    file->parser = must(XML_ParserCreate("UTF-8"));
    XML_SetUserData(file->parser, file);
    XML_SetElementHandler(file->parser, on_start, on_end);
    XML_SetCharacterDataHandler(file->parser, on_text);
    XML_SetStartDoctypeDeclHandler(file->parser, on_doctype);
    XML_SetSkippedEntityHandler(file->parser, on_skipped_entity);
    const bool read =
        parse(file, xml) && (file->has_graph ? network_finish(&file->network)
                                             : reader_fail(in, "there is no <graph>; add one"));
    for (hcst_vertex i = 0; i < file->key_ids.count; i++) {
        free(file->keys[i].name);
        free(file->keys[i].fallback);
    }
    XML_ParserFree(file->parser);
    network_free(&file->network);
    names_free(&file->key_ids);
    text_free(&file->content);
    free(file);
    return read;
}

static bool graphml_detect(const char *content)
{
    return *lines_skip_comments(content) == '<' &&
           (strstr(content, "<graphml") || strstr(content, ":graphml "));
}

const file_format graphml_format = {
    .name = "graphml",
    .title = "GraphML",
    .endings = "graphml",
    .detect = graphml_detect,
    .read = graphml_read,
    .write = graphml_write,
    .holds = HOLDS_EVERYTHING,
};
