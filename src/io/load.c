/* Loads an instance: it decodes the file, detects the format, and runs that format's reader. */
#include "io/load.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "io/decode.h"
#include "io/examples.h"
#include "io/formats.h"
#include "io/lines.h"
#include "util/alloc.h"

static bool read_any_format(reader *in, const char *content)
{
    const bool empty = !content[strspn(content, BLANKS "\n")];
    const file_format *const format = empty ? NULL : format_detect(content);
    if (format)
        return format->read(in, content) && reader_check_commas(in);
    text readable = {0};
    text_add_list(&readable, format_readable_title, ", ", " or ");
    const char *const other = format_detect_unsupported(content);
    reader_fail(in, "%s%s; give %s", empty ? "the file is empty" : "this looks like ",
                empty   ? ""
                : other ? other
                        : "no known format",
                text_string(&readable));
    text_free(&readable);
    return false;
}

/* Reads the decoded `content` into an instance, and frees the content. */
static hcst_status build(reader *in, text *content, const char *name, hcst_instance **instance)
{
    in->builder = must(hcst_builder_new());
    hcst_builder_name(in->builder, name);
    const bool read = read_any_format(in, text_string(content));
    text_free(content); /* Freeing it before the graph is made lowers the peak of memory. */
    if (read)
        return hcst_builder_finish(in->builder, instance, in->notices, &in->error);
    hcst_builder_free(in->builder);
    return in->error.status;
}

/* Appends a notice, with its NUL, to the text `held`. */
static void hold_notice(void *held, const char *message)
{
    text_add_bytes(held, message, strlen(message) + 1);
}

/* Loads the file at `path`, or the bytes in `content` if `path` is NULL. Notices are held back
 * until the load has succeeded, so that bad input gets only its one line of error. */
static hcst_status load(const char *path, text *content, const char *name, hcst_instance **instance,
                        const hcst_notices *notices, hcst_error *error)
{
    text held = {0};
    const hcst_notices holder = {hold_notice, &held};
    reader in = {.notices = &holder};
    *instance = NULL;
    hcst_status status = path ? decode_file(path, content, &holder, &in.error)
                              : decode_text(content, &holder, &in.error);
    if (status == HCST_OK)
        status = build(&in, content, name, instance);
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
    return load(NULL, &content, name, instance, notices, error);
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

hcst_status load_instance(const char *path, hcst_instance **instance, const hcst_notices *notices,
                          hcst_error *error)
{
    const example *const built_in = example_at(path);
    if (built_in)
        return load_bytes(built_in->dot, strlen(built_in->dot), path, instance, notices, error);
    char *const name = name_from_path(path);
    const hcst_status status = load(path, &(text){0}, name, instance, notices, error);
    free(name);
    return status;
}
