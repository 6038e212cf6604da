/* Reads NIST's Matrix Market format, as SciPy and MATLAB write it: a banner, the sizes, and then
 * either "row column value" for each entry or all the values column by column. */
#include <string.h>

#include "core/array.h"
#include "io/formats.h"
#include "io/lines.h"
#include "io/matrix.h"
#include "io/numbered_vertices.h"

typedef struct {
    reader *in;
    line_scanner lines;
    bool dense, pattern, symmetric;
    numbered_vertices vertices;
    cost_matrix matrix;
    int64_t declared, found; /* entries */
    long sizes_line;
} market_reader;

static const char *find_banner(const char *content)
{
    const char *const banner = lines_find_opening(content, "%%MatrixMarket");
    return banner ? banner : lines_find_opening(content, "%MatrixMarket");
}

static bool matrix_market_detect(const char *content)
{
    return find_banner(content) != NULL;
}

static bool read_banner(market_reader *file, const char *banner)
{
    char *line = NULL;
    while (banner && file->lines.rest <= banner)
        line = lines_next(&file->lines);
    file->in->line = file->lines.number;
    if (!line)
        return reader_fail(file->in, "no line starts with %%%%MatrixMarket; add that banner");
    line_next_word(&line);
    const char *const object = line_next_word(&line), *const layout = line_next_word(&line);
    const char *const field = line_next_word(&line), *const symmetry = line_next_word(&line);
    file->dense = is_one_of(layout, "array");
    file->pattern = is_one_of(field, "pattern");
    file->symmetric = is_one_of(symmetry, "symmetric");
    return (is_one_of(object, "matrix") && is_one_of(layout, "coordinate array") &&
            is_one_of(field, "real double integer unsigned-integer pattern") &&
            is_one_of(symmetry, "symmetric general")) ||
           reader_fail(file->in, "the banner must say matrix; coordinate or array; real, integer "
                                 "or pattern; and symmetric or general");
}

static bool read_sizes(market_reader *file)
{
    reader *const in = file->in;
    char *line = lines_next_content(&file->lines);
    in->line = file->sizes_line = file->lines.number;
    if (!line)
        return reader_fail(in, "the file ends before the sizes; it is cut off");
    const char *const rows = line_next_word(&line), *const columns = line_next_word(&line);
    if (!numbered_start(&file->vertices, in, rows) || !numbered_finish(&file->vertices))
        return false;
    if (strcmp(rows, columns) != 0)
        return reader_fail(in, "the matrix has %.40s rows but \"%.40s\" columns; give a square one",
                           rows, columns);
    if (!file->dense)
        return numbered_read_count(in, line_next_word(&line), "entries",
                                   (int64_t)2 * HCST_MAX_EDGES, &file->declared);
    /* The file lists the lower triangle column by column, which gives the same values as the upper
     * triangle row by row. */
    matrix_start(&file->matrix, file->symmetric ? MATRIX_UPPER : MATRIX_WHOLE,
                 (hcst_vertex)file->vertices.count);
    return true;
}

static bool take_index(market_reader *file, char **line, const char *role, hcst_vertex *id)
{
    const char *const word = line_next_word(line);
    if (*word && !word[strspn(word, "0")])
        return reader_fail(file->in, "there is no %s 0; Matrix Market counts from 1", role);
    return numbered_vertex(&file->vertices, word, role, id);
}

static bool read_entry(market_reader *file, char *line)
{
    hcst_vertex row = HCST_NONE, column = HCST_NONE;
    file->found++;
    if (!take_index(file, &line, "row", &row) || !take_index(file, &line, "column", &column))
        return false;
    const char *const cost = file->pattern ? "1" : line_next_word(&line);
    if (!*cost || *line_next_word(&line))
        return reader_fail(file->in,
                           "the banner calls for \"row column%s\"; mend the line, or the banner",
                           file->pattern ? "" : " value");
    return file->symmetric ? matrix_cell(&file->matrix, MAX(row, column), MIN(row, column), cost)
                           : matrix_cell(&file->matrix, row, column, cost);
}

static bool matrix_market_read(reader *in, const char *content)
{
    market_reader file = {.in = in, .lines.rest = content, .matrix.in = in};
    bool read = read_banner(&file, find_banner(content)) && read_sizes(&file);
    file.matrix.zero_is_cost = !file.dense;
    for (char *line; read && (line = lines_next_content(&file.lines));) {
        in->line = file.lines.number;
        read = file.dense ? matrix_next_line(&file.matrix, line) : read_entry(&file, line);
    }
    read = read &&
           numbered_check_count(in, file.sizes_line, file.declared, file.found, "entries") &&
           matrix_finish(&file.matrix);
    matrix_free(&file.matrix);
    numbered_free(&file.vertices);
    lines_free(&file.lines);
    return read;
}

const file_format matrix_market_format = {
    .name = "mtx",
    .title = "Matrix Market",
    .detect = matrix_market_detect,
    .read = matrix_market_read,
};
