/* Reads G. Reinelt's TSPLIB format: lines "KEYWORD : value", and then sections that hold points or
 * a cost matrix. Every pair of vertices is joined. */
#include <math.h>
#include <string.h>

#include "io/formats.h"
#include "io/lines.h"
#include "io/matrix.h"
#include "io/numbered_vertices.h"
#include "io/points.h"
#include "util/alloc.h"

#define MOST_OPENING_LINES 40 /* Detection looks at this many lines. */

typedef enum { NO_SECTION, POINTS, DISPLAY, WEIGHTS, SKIPPED } tsplib_section;

typedef struct {
    reader *in;
    tsplib_section section;
    numbered_vertices vertices;
    hcst_point *points; /* by builder id; NULL until DIMENSION is read */
    cost_matrix matrix;
    point_metric metric;
    matrix_shape shape;
    bool has_metric, is_explicit, has_shape, has_matrix, ended;
} tsplib_reader;

static const char *const metric_names[] = {
    [METRIC_EUCLIDEAN] = "",      [METRIC_GREAT_CIRCLE] = "", [METRIC_EUC_2D] = "EUC_2D",
    [METRIC_CEIL_2D] = "CEIL_2D", [METRIC_ATT] = "ATT",       [METRIC_GEO] = "GEO",
};

/* The matrix is symmetric, so one triangle read column by column gives the same costs as the other
 * triangle read row by row. */
static const char *const shape_names[MATRIX_SHAPE_COUNT] = {
    [MATRIX_WHOLE] = "FULL_MATRIX",
    [MATRIX_LOWER] = "LOWER_DIAG_ROW UPPER_DIAG_COL",
    [MATRIX_UPPER] = "UPPER_DIAG_ROW LOWER_DIAG_COL",
    [MATRIX_STRICT_LOWER] = "LOWER_ROW UPPER_COL",
    [MATRIX_STRICT_UPPER] = "UPPER_ROW LOWER_COL",
};

/* Splits "KEYWORD : value" in place. Returns the keyword, and sets `*value`. */
static const char *split_keyword(char *line, const char **value)
{
    line += strspn(line, BLANKS);
    char *const end = line + strcspn(line, BLANKS ":");
    *value = line_trim(end + strspn(end, BLANKS ":"), BLANKS);
    *end = '\0';
    return line;
}

static bool tsplib_detect(const char *content)
{
    line_scanner lines = {.rest = content};
    bool sized = false, typed = false;
    char *line;
    for (int i = 0; i < MOST_OPENING_LINES && (line = lines_next_content(&lines)); i++) {
        const char *value, *const keyword = split_keyword(line, &value);
        sized |= is_one_of(keyword, "DIMENSION");
        typed |= is_one_of(keyword, "EDGE_WEIGHT_TYPE NODE_COORD_SECTION EDGE_WEIGHT_SECTION") ||
                 (is_one_of(keyword, "TYPE") && is_one_of(value, "TSP ATSP CVRP HCP SOP TOUR"));
    }
    lines_free(&lines);
    return sized && typed;
}

/* Returns the index of the entry of `names` that lists `value`, or `count`. */
static size_t find_name(const char *value, const char *const *names, size_t count)
{
    size_t i = 0;
    while (i < count && !is_one_of(value, names[i]))
        i++;
    return i;
}

static bool read_dimension(tsplib_reader *file, const char *value)
{
    int64_t count;
    if (file->points)
        return reader_fail(file->in, "DIMENSION is given twice; remove one");
    if ((parse_digits(value, &count) && !points_check_count(file->in, count)) ||
        !numbered_start(&file->vertices, file->in, value))
        return false;
    file->points = points_new(count);
    return true;
}

static bool read_weight_type(tsplib_reader *file, const char *value)
{
    const size_t found = find_name(value, metric_names, COUNT_OF(metric_names));
    file->is_explicit = is_one_of(value, "EXPLICIT");
    file->has_metric = found < COUNT_OF(metric_names);
    file->metric = file->has_metric ? (point_metric)found : METRIC_EUC_2D;
    return file->is_explicit || file->has_metric ||
           reader_fail(file->in,
                       "the EDGE_WEIGHT_TYPE \"%.40s\" is not read; use EUC_2D, CEIL_2D, "
                       "ATT, GEO or EXPLICIT",
                       value);
}

static bool start_matrix(tsplib_reader *file)
{
    if (!file->is_explicit || !file->has_shape || file->has_matrix)
        return reader_fail(file->in, "a file has one EDGE_WEIGHT_SECTION, after EDGE_WEIGHT_TYPE: "
                                     "EXPLICIT and an EDGE_WEIGHT_FORMAT such as FULL_MATRIX");
    file->has_matrix = true;
    matrix_start(&file->matrix, file->shape, (hcst_vertex)file->vertices.count);
    return true;
}

static bool open_section(tsplib_reader *file, const char *keyword)
{
    if (!file->points)
        return reader_fail(file->in, "DIMENSION must come before %.40s; add it", keyword);
    file->section = is_one_of(keyword, "NODE_COORD_SECTION")     ? POINTS
                    : is_one_of(keyword, "DISPLAY_DATA_SECTION") ? DISPLAY
                    : is_one_of(keyword, "EDGE_WEIGHT_SECTION")  ? WEIGHTS
                                                                 : SKIPPED;
    if (file->section == SKIPPED)
        hcst_notify(file->in->notices, "%.40s is ignored", keyword);
    if (file->is_explicit && !numbered_finish(&file->vertices))
        return false;
    return file->section != WEIGHTS || start_matrix(file);
}

static bool read_keyword(tsplib_reader *file, char *line)
{
    const char *value, *const keyword = split_keyword(line, &value);
    const char *const last_word = strrchr(keyword, '_');
    file->ended = is_one_of(keyword, "EOF");
    if (last_word && is_one_of(last_word, "_SECTION"))
        return open_section(file, keyword);
    if (file->section != NO_SECTION)
        return file->ended ||
               reader_fail(file->in, "\"%.40s\" is not a number, a section or EOF; mend it",
                           keyword);
    if (is_one_of(keyword, "DIMENSION"))
        return read_dimension(file, value);
    if (is_one_of(keyword, "EDGE_WEIGHT_TYPE"))
        return read_weight_type(file, value);
    if (is_one_of(keyword, "EDGE_WEIGHT_FORMAT")) {
        file->shape = (matrix_shape)find_name(value, shape_names, MATRIX_SHAPE_COUNT);
        file->has_shape = file->shape < MATRIX_SHAPE_COUNT;
    }
    if (*value && is_one_of(keyword, "NAME"))
        hcst_builder_name(file->in->builder, value);
    if (*value && is_one_of(keyword, "COMMENT"))
        hcst_builder_title(file->in->builder, value);
    return true;
}

/* Converts GEO's DDD.MM, which is degrees and minutes, to degrees. */
static double to_degrees(double angle)
{
    return trunc(angle) + (angle - trunc(angle)) * 5 / 3;
}

/* Reads a line "v x y". For GEO it is the latitude and then the longitude. */
static bool read_point(tsplib_reader *file, char *line)
{
    reader *const in = file->in;
    hcst_vertex id;
    hcst_point point;
    if (!numbered_vertex(&file->vertices, line_next_word(&line), "vertex", &id) ||
        !reader_coordinate(in, line_next_word(&line), &point.x) ||
        !reader_coordinate(in, line_next_word(&line), &point.y))
        return false;
    if (file->section == DISPLAY || file->is_explicit) {
        hcst_builder_position(in->builder, id, point);
        return true;
    }
    if (!isnan(file->points[id].x))
        return reader_fail(in, "vertex %s has coordinates already; remove one line",
                           hcst_builder_vertex_name(in->builder, id));
    file->points[id] =
        file->metric == METRIC_GEO ? (hcst_point){to_degrees(point.y), to_degrees(point.x)} : point;
    return true;
}

static bool read_line(tsplib_reader *file, char *line)
{
    if (file->section == NO_SECTION || !strchr(DIGITS "+-.", line[strspn(line, BLANKS)]))
        return read_keyword(file, line);
    if (file->section == WEIGHTS)
        return matrix_next_line(&file->matrix, line);
    return file->section == SKIPPED || read_point(file, line);
}

static bool finish(tsplib_reader *file)
{
    if (file->has_matrix)
        return matrix_finish(&file->matrix);
    if (file->section == NO_SECTION || file->is_explicit)
        return reader_fail(file->in, "the file ends before its %s; it is cut off",
                           file->is_explicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
    if (!file->has_metric)
        return reader_fail(file->in, "there is no EDGE_WEIGHT_TYPE; add one, such as EUC_2D");
    return numbered_finish(&file->vertices) &&
           points_join(file->in, file->points, (hcst_vertex)file->vertices.count, file->metric);
}

static bool tsplib_read(reader *in, const char *content)
{
    tsplib_reader file = {.in = in, .matrix = {.in = in, .zero_is_cost = true}};
    line_scanner lines = {.rest = content};
    bool read = true;
    for (char *line; read && !file.ended && (line = lines_next_content(&lines));) {
        in->line = lines.number;
        read = read_line(&file, line);
    }
    read = read && finish(&file);
    lines_free(&lines);
    matrix_free(&file.matrix);
    numbered_free(&file.vertices);
    free(file.points);
    return read;
}

const file_format tsplib_format = {
    .name = "tsplib",
    .title = "TSPLIB",
    .detect = tsplib_detect,
    .read = tsplib_read,
};
