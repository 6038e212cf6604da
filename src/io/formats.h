/* The table of file formats for instances. Detection, reading, writing, file endings, and the lists
 * in help, completion and the man page all come from it. docs/formats.md says how to add one. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include <stdio.h>

#include "io/reader.h"

/* The parts of an instance, besides its edges and their costs, that a format may be able to hold.
 */
enum {
    HOLDS_TERMINALS = 1 << 0,
    HOLDS_ROOT = 1 << 1,
    HOLDS_HOPS = 1 << 2,
    HOLDS_NO_LIMIT = 1 << 3, /* H = none, as distinct from an H that is not given */
    HOLDS_OWN_LIMITS = 1 << 4,
    HOLDS_POSITIONS = 1 << 5,
    HOLDS_ISOLATED_VERTICES = 1 << 6,
    HOLDS_TITLE = 1 << 7,
    HOLDS_NAMES = 1 << 8, /* vertex names other than 1 to n */
    HOLDS_DISPLAY_NAMES = 1 << 9,
    HOLDS_EVERYTHING = (1 << 10) - 1,
};

typedef struct {
    const char *name;        /* what the user types to choose it, such as "stp" */
    const char *title;       /* what messages call it, such as "STP" */
    const char *input_title; /* replaces the title in lists of what can be read; may be NULL */
    const char *endings;     /* the file endings that select it for writing, separated by spaces */

    /* `detect` and `read` both get the whole file, as decode_file returns it. `read` must refuse
     * any bad content with a clear error, whether or not `detect` has seen it first. */
    bool (*detect)(const char *content);
    bool (*read)(reader *in, const char *content);

    /* This is NULL for a format that is only read. The instance may lack a root or a hop limit. */
    void (*write)(FILE *stream, const hcst_instance *instance);
    unsigned holds; /* the HOLDS_ flags of the parts that `write` keeps */
} file_format;

/* Each entry X(name) stands for `name_format`, which that format's own file defines. A file is read
 * by the first format that detects it, so the less distinctive formats come last. The first format
 * is also the default for writing. */
#define FILE_FORMATS(X)                                                                            \
    X(dot)                                                                                         \
    X(instance_json)                                                                               \
    X(node_link)                                                                                   \
    X(graphml)                                                                                     \
    X(stp)                                                                                         \
    X(tsplib)                                                                                      \
    X(matrix_market)                                                                               \
    X(dimacs)                                                                                      \
    X(gml)                                                                                         \
    X(capmst)                                                                                      \
    X(counted_list)                                                                                \
    X(matrix_table)                                                                                \
    X(point_table)                                                                                 \
    X(orlib)                                                                                       \
    X(edge_list)

#define DECLARE_FORMAT(name) extern const file_format name##_format;
FILE_FORMATS(DECLARE_FORMAT)

/* Returns the format that `content` is in, or NULL if no format detects it. */
const file_format *format_detect(const char *content);

/* Returns the format that has this name, or NULL. */
const file_format *format_named(const char *name);

/* Returns the writable format that has this name or ending, or NULL. "" gives the default. */
const file_format *format_for_writing(const char *name);

/* These list the formats for text_add_list. Each returns NULL past the end of its list. */
const char *format_readable_title(size_t index);
const char *format_readable_name(size_t index);
const char *format_writable_name(size_t index);

#endif
