/* Reads the TC and TE sets of Beasley's OR-Library. A file holds a count n, and then a cost matrix
 * of n + 1 rows with 1000 on its diagonal. Line breaks carry no meaning. The last vertex is the
 * root, and all the others are terminals. */
#include <string.h>

#include "io/formats.h"
#include "io/lines.h"
#include "io/matrix.h"
#include "io/numbered_vertices.h"
#include "io/points.h"

#define DIAGONAL "1000"

/* Recognises the format by the 1000 on the diagonal of the first three rows. */
static bool capmst_detect(const char *content)
{
    word_scanner words = {.lines.rest = content};
    int64_t count, cells = 0;
    bool fits = parse_digits(words_next(&words), &count) && count > 1 && count < MAX_POINTS;
    const int64_t size = fits ? count + 1 : 0;
    for (const char *word; fits && cells <= 2 * (size + 1) && *(word = words_next(&words)); cells++)
        fits = cells % (size + 1) != 0 || strcmp(word, DIAGONAL) == 0;
    lines_free(&words.lines);
    return fits && cells > 2 * (size + 1);
}

static bool add_vertices(reader *in, hcst_vertex root)
{
    for (hcst_vertex id = 0; id <= root; id++) {
        if (!numbered_add(in, id + 1, &id))
            return false;
        if (id < root)
            hcst_builder_terminal(in->builder, id, HCST_NO_LIMIT);
    }
    hcst_builder_root(in->builder, root);
    return true;
}

static bool capmst_read(reader *in, const char *content)
{
    word_scanner words = {.lines.rest = content};
    cost_matrix matrix = {.in = in, .zero_is_cost = true};
    int64_t count;
    const char *word = words_next(&words);
    in->line = words.lines.number;
    bool read = numbered_read_count(in, word, "terminals", MAX_POINTS - 1, &count) &&
                add_vertices(in, (hcst_vertex)count);
    if (read)
        matrix_start(&matrix, MATRIX_WHOLE, (hcst_vertex)count + 1);
    while (read && *(word = words_next(&words))) {
        in->line = words.lines.number;
        read = matrix_next(&matrix, word);
    }
    read = read && matrix_finish(&matrix);
    matrix_free(&matrix);
    lines_free(&words.lines);
    return read;
}

const file_format capmst_format = {
    .name = "capmst",
    .title = "OR-Library's TC and TE",
    .detect = capmst_detect,
    .read = capmst_read,
};
