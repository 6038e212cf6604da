/* Loads an instance: it decodes the file, detects the format, and runs that format's reader. */
#include "io/load.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "io/csv/dialect.h"
#include "io/csv/edge_list.h"
#include "io/decode.h"
#include "io/examples.h"
#include "io/formats.h"
#include "io/lines.h"
#include "io/lookalike_names.h"
#include "io/unsupported.h"
#include "util/alloc.h"

/* Returns the format that `content` is in, or NULL. A file in an unsupported format may look like a
 * plain table. So before a table is accepted, the file is tested for the signs of those formats,
 * and `*unsupported` is set if it has any. */
static const file_format *detect(const reader *in, const char *content, const char **unsupported)
{
    /* An edge list that hopviz wrote must load again, even if a vertex's name looks like the sign
     * of some other format. */
    if (strncmp(content, EDGE_LIST_HEADER, strlen(EDGE_LIST_HEADER)) == 0)
        return &edge_list_format;
    const file_format *const format = format_detect(content);
    const bool is_bare = !format || format == &edge_list_format || format == &orlib_format ||
                         format == &counted_list_format || format == &point_table_format;
    *unsupported = is_bare ? unsupported_detect(content) : NULL;
    if (*unsupported)
        return NULL;
    /* These options show that the file is a table, even if its headings are unknown. */
    const bool is_table = in->options.header != HEADER_UNSTATED ||
                          (in->options.cost && csv_dialect_has_edges(content, in->options.cost));
    return !format && is_table ? &edge_list_format : format;
}

/* Returns the format that --input-format names or that the content shows, or NULL with an error. */
static const file_format *choose_format(reader *in, const char *content)
{
    const char *const named = in->options.format, *unsupported = NULL;
    if (!content[strspn(content, BLANKS "\n")]) {
        reader_fail(in, "the file is empty; give one that holds a graph");
        return NULL;
    }
    const file_format *const format =
        named ? format_named(named) : detect(in, content, &unsupported);
    if (format)
        return format;
    text names = {0};
    text_add_list(&names, format_readable_name, ", ", " or ");
    if (named)
        reader_fail(in, "--input-format: there is no format \"%.40s\"; use %s", named,
                    text_string(&names));
    else if (unsupported)
        reader_fail(in, "cannot read %s", unsupported);
    else
        reader_fail(in,
                    "this is in no known format; if it should be, name it with --input-format %s",
                    text_string(&names));
    text_free(&names);
    return NULL;
}

static bool read_any_format(reader *in, const char *content)
{
    const file_format *const format = choose_format(in, content);
    if (!format || !format->read(in, content) || !reader_check_commas(in))
        return false;
    if (in->options.header != HEADER_UNSTATED && !in->header_option_used)
        hcst_notify(in->notices, "--header and --no-header mean nothing for %s", format->title);
    in->line = 0;
    return !in->options.cost || in->cost_option_used ||
           reader_fail(in, "--cost: the edges have no column or attribute \"%.40s\"",
                       in->options.cost);
}

/* Reads the decoded `content` into an instance, and frees the content. */
static hcst_status build(reader *in, text *content, hcst_instance **instance)
{
    in->builder = must(hcst_builder_new());
    hcst_builder_name(in->builder, in->file_name);
    const bool read = read_any_format(in, text_string(content));
    text_free(content); /* Freeing it before the graph is made lowers the peak of memory. */
    if (!read) {
        hcst_builder_free(in->builder);
        return in->error.status;
    }
    const hcst_status status = hcst_builder_finish(in->builder, instance, in->notices, &in->error);
    if (status == HCST_OK)
        lookalike_say_twins((*instance)->graph, in->notices);
    return status;
}

/* Appends a notice, with its NUL, to the text `held`. */
static void hold_notice(void *held, const char *message)
{
    text_add_bytes(held, message, strlen(message) + 1);
}

/* Loads the file at `path`, or the bytes in `content` if `path` is NULL. Notices are held back
 * until the load has succeeded, so that bad input gets only its one line of error. */
static hcst_status load(const char *path, text *content, const char *name, read_options options,
                        hcst_instance **instance, const hcst_notices *notices, hcst_error *error)
{
    text held = {0};
    const hcst_notices holder = {hold_notice, &held};
    reader in = {.options = options, .file_name = name, .notices = &holder};
    *instance = NULL;
    hcst_status status = path ? decode_file(path, content, &holder, &in.error)
                              : decode_text(content, &holder, &in.error);
    if (status == HCST_OK)
        status = build(&in, content, instance);
    if (status != HCST_OK && error)
        *error = in.error;
    for (size_t at = 0; status == HCST_OK && at < held.length; at += strlen(held.bytes + at) + 1)
        hcst_notify(notices, "%s", held.bytes + at);
    text_free(&held);
    return status;
}

hcst_status load_bytes(const void *bytes, size_t size, const char *name, hcst_instance **instance,
                       const hcst_notices *notices, hcst_error *error)
{
    text content = {0};
    text_add_bytes(&content, bytes, size);
    return load(NULL, &content, name, (read_options){0}, instance, notices, error);
}

/* Returns the file's name without its folder and endings, such as "b01" for "data/b01.stp.gz". The
 * caller frees it. */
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

/* Returns the built-in example that `path` names, or NULL. A file of that name hides the example. A
 * folder does not, since it may just hold the example's exported pictures. */
static const example *example_at(const char *path)
{
    struct stat found;
    for (size_t i = 0; i < example_count; i++)
        if (strcmp(path, examples[i].name) == 0)
            return stat(path, &found) != 0 || S_ISDIR(found.st_mode) ? &examples[i] : NULL;
    return NULL;
}

static hcst_status load_path(const char *path, read_options options, hcst_instance **instance,
                             const hcst_notices *notices, hcst_error *error)
{
    const example *const built_in = example_at(path);
    text content = {0};
    if (built_in)
        text_add(&content, built_in->dot);
    char *const name = name_from_path(path);
    const hcst_status status =
        load(built_in ? NULL : path, &content, name, options, instance, notices, error);
    free(name);
    return status;
}

hcst_status load_instance(const char *path, hcst_instance **instance, const hcst_notices *notices,
                          hcst_error *error)
{
    return load_path(path, (read_options){0}, instance, notices, error);
}

hcst_status load_with_overrides(const char *path, const instance_overrides *overrides,
                                hcst_instance **instance, const hcst_notices *notices,
                                hcst_error *error)
{
    hcst_status status = load_path(path, overrides->reading, instance, notices, error);
    if (status == HCST_OK)
        status = overrides_apply(overrides, *instance, error);
    if (status == HCST_OK) {
        overrides_say_clash(overrides, *instance, notices);
    } else {
        hcst_instance_free(*instance);
        *instance = NULL;
    }
    return status;
}
