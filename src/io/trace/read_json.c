/* Reads a trace in JSON Lines, or the trees that `hopviz solve --json` writes. An object may also
 * span several lines. docs/traces.md describes both forms. */
#include <inttypes.h>
#include <jansson.h>
#include <string.h>
#include <strings.h>

#include "io/json/scan.h"
#include "io/lines.h"
#include "io/trace/trace_reader.h"
#include "util/alloc.h"

#define HEADER_EXAMPLE "{\"format\":\"" TRACE_FORMAT "\",\"version\":1,\"algorithm\":\"voss\"}"
#define MOST_PHASES 1000

/* Returns the value for `key`, or NULL if it is absent or null. */
static json_t *member(const json_t *object, const char *key)
{
    json_t *const value = json_object_get(object, key);
    return json_is_null(value) ? NULL : value;
}

static bool refuse(trace_reader *r, const char *key, const char *form)
{
    return reader_fail(&r->in, "\"%s\" must be %s", key, form);
}

/* Sets `*word` to the string or number at `key`, or to NULL if there is none. */
static bool read_word(trace_reader *r, const json_t *object, const char *key, const char **word)
{
    *word = json_string_value(member(object, key));
    return *word || !member(object, key) || refuse(r, key, "a string or a number");
}

static bool read_whole(trace_reader *r, const json_t *object, const char *key, int64_t least,
                       int64_t most, int64_t *value)
{
    const char *const word = json_string_value(member(object, key));
    return !member(object, key) || (word && trace_reader_whole(word, least, most, value)) ||
           reader_fail(&r->in, "\"%s\" must be a whole number from %" PRId64 " to %" PRId64, key,
                       least, most);
}

static bool read_terminal(trace_reader *r, const char *name, const json_t *limit, hcst_hops *limits)
{
    const hcst_vertex v = trace_reader_find(r, name);
    if (v == HCST_NONE)
        return reader_fail(
            &r->in, "the terminal \"%.80s\" is not in the graph; is this the right graph?", name);
    limits[v] = HCST_NO_LIMIT;
    if (limit && !json_is_string(limit))
        return refuse(r, "limits", "an object such as {\"7\":3}");
    return !limit || trace_reader_hops(r, json_string_value(limit), &limits[v]);
}

static bool read_terminals(trace_reader *r, const json_t *object)
{
    const json_t *const names = member(object, "terminals"), *const own = member(object, "limits");
    if (!json_is_array(names)) /* Some programs give a count here, which is ignored. */
        return true;
    const size_t count = (size_t)r->graph->vertex_count;
    hcst_hops *const limits = NEW(hcst_hops, count);
    for (size_t v = 0; v < count; v++)
        limits[v] = HCST_NONE;
    bool read = true;
    for (size_t i = 0; read && i < json_array_size(names); i++) {
        const char *const name = json_string_value(json_array_get(names, i));
        read = name ? read_terminal(r, name, member(own, name), limits)
                    : refuse(r, "terminals", "a list of vertices");
    }
    if (read && r->external->limits &&
        memcmp(limits, r->external->limits, count * sizeof *limits) != 0)
        read =
            reader_fail(&r->in, "this tree has other terminals than the first; check them apart");
    free(r->external->limits);
    r->external->limits = limits;
    return read;
}

static bool read_problem(trace_reader *r, const json_t *object)
{
    const char *root, *hops;
    if (!read_word(r, object, "root", &root) || !read_word(r, object, "hops", &hops))
        return false;
    if (json_is_null(json_object_get(object, "hops")))
        hops = "none";
    return (!root || trace_reader_set_root(r, root)) && (!hops || trace_reader_set_hops(r, hops)) &&
           read_terminals(r, object);
}

static bool read_header(trace_reader *r, const json_t *header)
{
    const char *format, *algorithm, *reading;
    int64_t version = TRACE_VERSION;
    if (!read_word(r, header, "format", &format) || !read_word(r, header, "reading", &reading) ||
        !read_word(r, header, "algorithm", &algorithm) ||
        !read_whole(r, header, "version", 1, INT32_MAX, &version))
        return false;
    if ((!format && !algorithm) || member(header, "path") || member(header, "kind"))
        return reader_fail(&r->in, "the trace has no header; begin with a line such as %s",
                           HEADER_EXAMPLE);
    if (format && strcasecmp(format, TRACE_FORMAT) != 0)
        return refuse(r, "format", "\"" TRACE_FORMAT "\"");
    if (version != TRACE_VERSION)
        return reader_fail(&r->in, "this hopviz reads traces of version %d, not %" PRId64,
                           TRACE_VERSION, version);
    if (reading && !is_one_of(reading, "text tables"))
        return refuse(r, "reading", "\"text\" or \"tables\"");
    if (reading && is_one_of(reading, "tables"))
        r->external->reading = HCST_READING_TABLES;
    r->external->algorithm =
        algorithm && *algorithm ? must(strndup(algorithm, HCST_MAX_NAME)) : NULL;
    return read_problem(r, header);
}

static bool read_path(trace_reader *r, const json_t *path, external_step *step)
{
    const size_t length = json_array_size(path);
    step->path = NEW(hcst_vertex, length);
    for (size_t i = 0; i < length && json_is_string(json_array_get(path, i)); i++)
        step->path[step->path_length++] =
            trace_reader_vertex(r, step, json_string_value(json_array_get(path, i)));
    return step->kind != HCST_STEP_ADD || (length > 0 && (size_t)step->path_length == length) ||
           reader_fail(&r->in, "an add step needs a \"path\" such as [\"r\",\"1\",\"2\"]");
}

static bool read_parents(trace_reader *r, json_t *parents, external_step *step)
{
    static const char form[] = "an object such as {\"2\":\"r\",\"4\":null}";
    if (parents && !json_is_object(parents))
        return refuse(r, "parents", form);
    const char *child;
    const json_t *parent;
    json_object_foreach(parents, child, parent)
    {
        if (!json_is_string(parent) && !json_is_null(parent))
            return refuse(r, "parents", form);
        trace_reader_add_edge(r, step, json_string_value(parent), child, NULL);
    }
    return true;
}

/* Reads the hop labels. They are only compared with ours, so any that make no sense are skipped. */
static void read_labels(const trace_reader *r, json_t *labels, external_step *step)
{
    step->labels = NEW(external_label, json_object_size(labels));
    const char *name;
    const json_t *value;
    json_object_foreach(labels, name, value)
    {
        const hcst_vertex v = trace_reader_find(r, name);
        int64_t label;
        if (v != HCST_NONE && json_is_string(value) &&
            trace_reader_whole(json_string_value(value), 0, INT32_MAX, &label))
            step->labels[step->label_count++] = (external_label){v, (hcst_hops)label};
    }
}

static bool read_kind(trace_reader *r, const json_t *object, hcst_step_kind *kind)
{
    const char *word;
    if (!read_word(r, object, "kind", &word))
        return false;
    if (!word && member(object, "format"))
        return reader_fail(&r->in, "a second trace begins here; give each a file of its own");
    if (!word && !member(object, "path"))
        return reader_fail(&r->in, "a step needs a \"kind\", such as \"add\"");
    for (*kind = HCST_STEP_START; *kind <= HCST_STEP_RESULT; ++*kind)
        if (strcasecmp(word ? word : "add", hcst_step_name(*kind)) == 0)
            return true;
    return reader_fail(
        &r->in,
        "no step is of the kind \"%.40s\"; use start, find, add, skip, prune, move or result",
        word);
}

static bool read_step(trace_reader *r, const json_t *object)
{
    hcst_step_kind kind = HCST_STEP_ADD;
    if (!read_kind(r, object, &kind))
        return false;
    external_step *const step = trace_reader_add_step(r, kind);
    int64_t phase = step->phase;
    const char *vertex, *sentence, *cost;
    if (!read_whole(r, object, "step", 0, INT64_MAX, &step->number) ||
        !read_whole(r, object, "phase", 1, MOST_PHASES, &phase) ||
        !read_word(r, object, "vertex", &vertex) || !read_word(r, object, "text", &sentence) ||
        !read_word(r, object, "cost", &cost) || !trace_reader_cost(r, cost, &step->cost))
        return false;
    step->phase = (int)phase;
    step->vertex = vertex ? trace_reader_find(r, vertex) : HCST_NONE;
    step->text = sentence ? must(strdup(sentence)) : NULL;
    step->taken = json_is_true(member(object, "taken"));
    read_labels(r, member(object, "labels"), step);
    if (kind == HCST_STEP_ADD || kind == HCST_STEP_FIND)
        if (!read_path(r, member(object, "path"), step))
            return false;
    return read_parents(r, member(object, "parents"), step);
}

static bool read_tree(trace_reader *r, const json_t *object)
{
    static const char form[] = "a list such as [[\"r\",\"3\",5],[\"3\",\"2\",7]]";
    external_step *const tree = trace_reader_add_step(r, HCST_STEP_MOVE);
    const json_t *const edges = member(object, "edges");
    const char *algorithm, *cost;
    if (!read_word(r, object, "algorithm", &algorithm) || !read_word(r, object, "cost", &cost) ||
        !trace_reader_cost(r, cost, &tree->cost) || !read_problem(r, object))
        return false;
    tree->text = algorithm && *algorithm ? must(strndup(algorithm, HCST_MAX_NAME)) : NULL;
    if (!json_is_array(edges))
        return refuse(r, "edges", form);
    for (size_t i = 0; i < json_array_size(edges); i++) {
        const json_t *const edge = json_array_get(edges, i);
        const char *fields[3];
        for (size_t f = 0; f < COUNT_OF(fields); f++)
            fields[f] = json_string_value(json_array_get(edge, f));
        if (!fields[0] || !fields[1] || json_array_size(edge) > (fields[2] ? 3 : 2))
            return refuse(r, "edges", form);
        if (!trace_reader_add_edge(r, tree, fields[0], fields[1], fields[2]))
            return false;
    }
    return true;
}

static bool read_value(trace_reader *r, const json_t *value, bool first)
{
    if (!json_is_object(value))
        return reader_fail(&r->in, "this is not a JSON object; write one for each step or tree");
    if (first && json_is_array(member(value, "edges")) && !member(value, "format"))
        r->external->form = EXTERNAL_TREES;
    if (r->external->form == EXTERNAL_TREES)
        return read_tree(r, value);
    return first ? read_header(r, value) : read_step(r, value);
}

/* Returns `at + count`, and counts the lines that this moves past. */
static const char *pass_over(trace_reader *r, const char *at, size_t count)
{
    for (size_t i = 0; i < count; i++)
        r->in.line += at[i] == '\n';
    return at + count;
}

/* Reports a syntax error. Jansson notices an unfinished object only on a later line, so the error
 * names the line where the object starts. If its opening brace ends that line, the object was meant
 * to span lines, and Jansson's line is used. */
static bool refuse_syntax(trace_reader *r, const char *value, const json_error_t *problem)
{
    if (value[1 + strspn(value + 1, BLANKS)] == '\n')
        r->in.line += MAX(problem->line - 1, 0);
    return reader_fail(&r->in, "this is not valid JSON (%s); write one whole object to a line",
                       problem->text);
}

bool trace_reader_json(trace_reader *r, const char *content)
{
    text quoted = {0};
    json_quote_numbers(content, &quoted);
    const char *at = text_string(&quoted), *const end = at + quoted.length;
    /* A list of objects is read one at a time too, so that each keeps its line. */
    const char *const between = at[strspn(at, BLANKS "\n")] == '[' ? BLANKS "\n[,]" : BLANKS "\n";
    r->in.line = 1;
    bool read = true;
    for (bool first = true; read && *(at = pass_over(r, at, strspn(at, between))); first = false) {
        json_error_t problem;
        json_t *const value =
            json_loadb(at, (size_t)(end - at), JSON_DISABLE_EOF_CHECK | JSON_DECODE_ANY, &problem);
        read = value ? read_value(r, value, first) : refuse_syntax(r, at, &problem);
        if (read)
            at = pass_over(r, at, (size_t)problem.position);
        json_decref(value);
    }
    text_free(&quoted);
    return read;
}
