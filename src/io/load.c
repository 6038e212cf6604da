#include "io/load.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "io/decode.h"
#include "io/examples.h"
#include "io/formats.h"
#include "io/lines.h"
#include "util/alloc.h"

#define READABLE "DOT, STP, OR-Library or an edge list"

/* One load. Its notices wait for its end, so that bad input gets one line. */
typedef struct {
    text content;
    text held; /* notices, each ended by a NUL */
    hcst_notices holder;
    reader in;
} loading;

static void hold(void *held, const char *message)
{
    text_add_bytes(held, message, strlen(message) + 1);
}

static void begin(loading *load)
{
    *load = (loading){.holder = {hold, &load->held}, .in.notices = &load->holder};
}

/* Formats that hold graphs too, and would make a baffling edge list. */
static const char *foreign_format(const char *content)
{
    static const struct {
        const char *start, *name;
    } known[] = {{"<?xml", "XML"}, {"<graphml", "GraphML"}, {"{\"", "JSON"},
                 {"{\n", "JSON"},  {"[[", "JSON"},          {"[\n", "JSON"},
                 {"[{", "JSON"},   {"graph [", "GML"},      {"*Vertices", "Pajek"}};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (strncasecmp(content, known[i].start, strlen(known[i].start)) == 0)
            return known[i].name;
    while (content[0] == 'c' && (content[1] == ' ' || content[1] == '\n'))
        content = strchr(content, '\n') + 1;
    if (strncmp(content, "p edge ", 7) == 0 || strncmp(content, "p sp ", 5) == 0)
        return "DIMACS's format for colouring or shortest paths";
    return NULL;
}

static bool read_any_format(reader *in, const char *content)
{
    if (!content[strspn(content, BLANKS "\n")])
        return reader_fail(in, "the file is empty; give " READABLE);
    if (dot_recognise(content))
        return dot_read(in, content);
    if (stp_recognise(content))
        return stp_read(in, content);
    if (orlib_recognise(content))
        return orlib_read(in, content);
    const char *const foreign = foreign_format(content);
    if (foreign)
        return reader_fail(in, "this looks like %s; give " READABLE, foreign);
    return edge_list_read(in, content);
}

static hcst_status build(loading *load, const char *name, hcst_instance **instance)
{
    reader *const in = &load->in;
    in->builder = must(hcst_builder_new());
    hcst_builder_name(in->builder, name);
    const bool read = read_any_format(in, text_string(&load->content)) && reader_check_commas(in);
    text_free(&load->content); /* before the graph is made, to lower the peak */
    if (read)
        return hcst_builder_finish(in->builder, instance, in->notices, &in->error);
    hcst_builder_free(in->builder);
    return in->error.status;
}

/* `status` is that of the decoding. */
static hcst_status finish(loading *load, hcst_status status, const char *name,
                          hcst_instance **instance, const hcst_notices *notices, hcst_error *error)
{
    *instance = NULL;
    if (status == HCST_OK)
        status = build(load, name, instance);
    if (status != HCST_OK && error)
        *error = load->in.error;
    const char *const held = load->held.bytes;
    for (size_t at = 0; status == HCST_OK && at < load->held.length; at += strlen(held + at) + 1)
        hcst_notify(notices, "%s", held + at);
    text_free(&load->held);
    return status;
}

hcst_status load_bytes(const void *bytes, size_t size, const char *name, hcst_instance **instance,
                       const hcst_notices *notices, hcst_error *error)
{
    loading load;
    begin(&load);
    text_add_bytes(&load.content, bytes, size);
    const hcst_status status = decode_text(&load.content, &load.holder, &load.in.error);
    return finish(&load, status, name, instance, notices, error);
}

/* "b01" for "data/b01.stp.gz". */
static char *name_from_path(const char *path)
{
    const char *const slash = strrchr(path, '/');
    text visible = {0};
    text_add_visible(&visible, slash ? slash + 1 : strcmp(path, "-") == 0 ? "stdin" : path);
    char *const name = text_take(&visible);
    for (bool more = true; more;) {
        char *const dot = strrchr(name, '.');
        if (!dot || dot == name)
            break;
        more = strcasecmp(dot, ".gz") == 0;
        *dot = '\0';
    }
    return name;
}

/* A folder of the same name, such as one of an example's frames, does not hide it. */
static const example *example_at(const char *path)
{
    struct stat found;
    for (size_t i = 0; i < example_count; i++)
        if (strcmp(path, examples[i].name) == 0)
            return stat(path, &found) != 0 || S_ISDIR(found.st_mode) ? &examples[i] : NULL;
    return NULL;
}

hcst_status load_instance(const char *path, hcst_instance **instance, const hcst_notices *notices,
                          hcst_error *error)
{
    const example *const built_in = example_at(path);
    if (built_in)
        return load_bytes(built_in->dot, strlen(built_in->dot), path, instance, notices, error);
    loading load;
    begin(&load);
    char *const name = name_from_path(path);
    hcst_status status = decode_file(path, &load.content, &load.holder, &load.in.error);
    status = finish(&load, status, name, instance, notices, error);
    free(name);
    return status;
}
