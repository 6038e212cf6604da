/* Reads node-link JSON, as NetworkX, D3 and Gephi write it: an object with a list "nodes" and a
 * list "links" or "edges". */
#include <string.h>

#include "io/formats.h"
#include "io/json/scan.h"
#include "io/lines.h"
#include "io/network/network.h"

typedef struct {
    network network;
    text value;
} node_link_reader;

/* Returns a value as text, or NULL if it has none. A list of plain values, such as a position or a
 * vertex of a grid, is written as Python writes a tuple. */
static const char *as_text(const json_t *value, text *buffer)
{
    if (json_is_boolean(value))
        return json_is_true(value) ? "true" : "false";
    if (!json_is_array(value))
        return json_string_value(value);
    text_clear(buffer);
    for (size_t i = 0; i < json_array_size(value); i++) {
        const char *const item = json_string_value(json_array_get(value, i));
        if (!item)
            return NULL;
        text_addf(buffer, "%s%s", i ? ", " : "(", item);
    }
    text_add(buffer, ")");
    return buffer->length > 1 ? text_string(buffer) : NULL;
}

/* Passes on the members of an object, and those of its "attributes" or "data". */
static void read_attributes(node_link_reader *file, json_t *object)
{
    const char *key;
    json_t *value;
    json_object_foreach(object, key, value)
    {
        const char *const word = as_text(value, &file->value);
        if (word &&
            !(file->network.open == NETWORK_EDGE && is_one_of(key, "source target from to")))
            network_attribute(&file->network, key, word);
        else if (is_one_of(key, "attributes data"))
            read_attributes(file, value);
    }
}

static bool set_field(node_link_reader *file, network_field field, const json_t *value)
{
    const char *const word = as_text(value, &file->value);
    if (word)
        network_set(&file->network, field, word);
    return word != NULL;
}

/* A node with no id is known by its place in the list, as in D3's older files. */
static bool read_node(node_link_reader *file, json_t *node)
{
    network *const n = &file->network;
    network_open(n, NETWORK_VERTEX);
    if (!set_field(file, FIELD_ID, json_is_object(node) ? json_object_get(node, "id") : node) &&
        !set_field(file, FIELD_ID, json_object_get(node, "key")))
        network_set(n, FIELD_ID, hcst_cost_format(n->declared_count, 0).text);
    read_attributes(file, node);
    return network_close(n);
}

static bool read_link(node_link_reader *file, json_t *link)
{
    network_open(&file->network, NETWORK_EDGE);
    if (!set_field(file, FIELD_SOURCE, json_object_get(link, "source")))
        set_field(file, FIELD_SOURCE, json_object_get(link, "from"));
    if (!set_field(file, FIELD_TARGET, json_object_get(link, "target")))
        set_field(file, FIELD_TARGET, json_object_get(link, "to"));
    read_attributes(file, link);
    return network_close(&file->network);
}

static bool read_member(void *context, const char *key, json_t *value, bool is_item)
{
    node_link_reader *const file = context;
    if (is_one_of(key, "nodes links edges") && !is_item)
        return reader_fail(file->network.in, "\"%s\" must be a list", key);
    if (is_one_of(key, "nodes"))
        return read_node(file, value);
    if (is_one_of(key, "links edges"))
        return read_link(file, value);
    if (is_one_of(key, "adjacency elements"))
        return reader_fail(file->network.in,
                           "this JSON has \"%s\" in place of \"links\"; write it with "
                           "NetworkX's node_link_data",
                           key);
    if (is_one_of(key, "graph attributes"))
        read_attributes(file, value);
    else if (is_one_of(key, "directed"))
        set_field(file, FIELD_DIRECTED, value);
    return true;
}

static bool node_link_read(reader *in, const char *content)
{
    node_link_reader file = {.network.in = in};
    const bool read =
        json_scan_object(in, content, read_member, &file) &&
        (file.network.vertex_count > 0
             ? network_finish(&file.network)
             : reader_fail(in, "the outer object lists no \"nodes\" and no \"links\"; add them"));
    network_free(&file.network);
    text_free(&file.value);
    return read;
}

static bool node_link_detect(const char *content)
{
    return *lines_skip_comments(content) == '{' &&
           (strstr(content, "\"nodes\"") || strstr(content, "\"links\""));
}

const file_format node_link_format = {
    .name = "node-link",
    .title = "node-link JSON",
    .detect = node_link_detect,
    .read = node_link_read,
};
