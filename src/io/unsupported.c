/* Tests for the telltale text of Pajek, GEXF, TGF, SNDlib and TNTP, and of other XML and JSON. */
#include "io/unsupported.h"

#include <string.h>

#include "core/names.h"
#include "io/lines.h"
#include "util/alloc.h"

#define PAJEK "Pajek; convert it with NetworkX: write_graphml(read_pajek(FILE), \"out.graphml\")"
#define SNDLIB "SNDlib; copy each link's two ends and its cost into rows of from,to,cost"
#define TNTP                                                                                       \
    "TNTP; delete the lines in <>, the ~ and each ;, and name the first two columns from and to"

static const struct {
    const char *opening, *advice;
} marks[] = {
    {"*Vertices", PAJEK},  {"*Network", PAJEK},        {"?SNDlib", SNDLIB},
    {"<NUMBER OF ", TNTP}, {"<END OF METADATA", TNTP},
};

static bool is_listed(const name_set *set, const char *word)
{
    return names_find(set, word) != HCST_NONE;
}

/* Returns whether `id` and `label` could be a line of TGF that declares a new vertex, and if so
 * adds them to the sets. */
static bool add_tgf_vertex(name_set *ids, name_set *labels, const char *id, const char *label)
{
    const bool has_label = *label && strcmp(id, label) != 0;
    if (is_listed(ids, id) || is_listed(labels, id) ||
        (has_label && (looks_numeric(label) || is_listed(ids, label))))
        return false;
    check_alloc(names_add(ids, id) != HCST_NONE);
    if (has_label && !is_listed(labels, label))
        check_alloc(names_add(labels, label) != HCST_NONE);
    return true;
}

/* TGF lists "id label" for each vertex, then a line "#", and then edges between those ids. An edge
 * list may have a line "#" too, as an empty comment. It is told apart by the lines above the #: a
 * supposed id repeats, or a supposed label is a number or an id. */
static bool is_tgf(const char *content)
{
    if (!strstr(content, "\n#\n"))
        return false;
    line_scanner lines = {.rest = content};
    name_set ids = {0}, labels = {0};
    bool fits = true, in_edges = false, has_edge = false;
    for (char *line; fits && (line = lines_next(&lines));) {
        in_edges |= ids.count > 0 && strcmp(line, "#") == 0;
        const char *const first = is_comment(line) ? "" : line_next_word(&line);
        const char *const second = line_next_word(&line);
        if (*first && in_edges)
            fits = has_edge = is_listed(&ids, first) && is_listed(&ids, second);
        else if (*first)
            fits = add_tgf_vertex(&ids, &labels, first, second);
    }
    names_free(&ids);
    names_free(&labels);
    lines_free(&lines);
    return fits && has_edge;
}

const char *unsupported_detect(const char *content)
{
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (lines_find_opening(content, marks[i].opening))
            return marks[i].advice;
    if (lines_find_opening(content, "NODES (") && strstr(content, "\nLINKS ("))
        return SNDLIB;
    const char *const start = lines_skip_comments(content);
    if (*start == '<' && strstr(start, "<gexf"))
        return "GEXF; export it from Gephi as GraphML, or convert it with NetworkX: "
               "write_graphml(read_gexf(FILE), \"out.graphml\")";
    if (*start == '<' && strstr(start, "sndlib"))
        return SNDLIB;
    if (strncmp(start, "<?xml", strlen("<?xml")) == 0 || strncmp(start, "<!", strlen("<!")) == 0)
        return "XML, but not GraphML; export it as GraphML";
    const char next = *(*start ? start + 1 + strspn(start + 1, BLANKS "\n") : start);
    if ((*start == '{' && next == '"') || (*start == '[' && next && strchr("[{", next)))
        return "JSON, but not a graph that hopviz knows; write it with NetworkX's node_link_data";
    return is_tgf(content)
               ? "TGF; open it in yEd and save it as GraphML, or keep only the lines below the #"
               : NULL;
}
