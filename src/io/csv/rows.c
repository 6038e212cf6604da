/* Splits text into rows of cells. libcsv splits at a delimiter, and this file splits at runs of
 * blanks. */
#include "io/csv/rows.h"

#include <string.h>

#include "util/alloc.h"

#define FENCE "```"     /* around a table that was copied from Markdown */
#define MAX_ROW 1000000 /* bytes */

static const char *const too_long = "the row is over the limit of 1 MB or 256 columns; shorten it";
static const char *const bad_quote =
    "a quote in this row is not closed, or has text after it; write \"\" for a quote in quotes";

const char *row_cell(const csv_row *r, int column)
{
    return column >= 0 && column < r->count ? r->cells.bytes + r->starts[column] : "";
}

void row_free(csv_row *r)
{
    text_free(&r->cells);
    free(r->starts);
}

static void add_cell(csv_row *r, const char *bytes, size_t length)
{
    RESERVE(r->starts, r->start_capacity, r->count + 1);
    r->starts[r->count++] = (uint32_t)r->cells.length;
    text_add_bytes(&r->cells, length > 0 ? bytes : "", length);
    text_add_bytes(&r->cells, "", 1);
    if (length > 0)
        r->width = r->count;
}

/* libcsv calls this for each cell. It has trimmed spaces and tabs already, but not the no-break
 * spaces that come with text pasted from the web. */
static void on_cell(void *cell, size_t length, void *context)
{
    row_scanner *const scanner = context;
    const char *bytes = cell;
    const size_t gap = strlen(NO_BREAK_SPACE);
    if (!csv_get_quote(&scanner->csv)) {
        while (length >= gap && memcmp(bytes + length - gap, NO_BREAK_SPACE, gap) == 0)
            length -= gap;
        for (; length >= gap && memcmp(bytes, NO_BREAK_SPACE, gap) == 0; length -= gap)
            bytes += gap;
    }
    add_cell(scanner->filling, bytes, length);
}

static void on_row_end(int terminator, void *context)
{
    (void)terminator;
    ((row_scanner *)context)->complete = true;
}

static void start_parser(row_scanner *scanner)
{
    csv_init(&scanner->csv, CSV_STRICT | CSV_REPALL_NL);
    csv_set_delim(&scanner->csv, (unsigned char)scanner->delimiter);
}

void rows_open(row_scanner *scanner, const char *content, char delimiter)
{
    *scanner = (row_scanner){.lines.rest = content, .delimiter = delimiter};
    start_parser(scanner);
}

void rows_close(row_scanner *scanner)
{
    csv_free(&scanner->csv);
    lines_free(&scanner->lines);
}

/* Returns whether some cell starts with a quote. If none does, quotes in the line are plain text,
 * as in 5" pipe. */
static bool has_quoted_cell(const char *line, char delimiter)
{
    for (const char *quote = line; (quote = strchr(quote, '"')); quote++) {
        const char *before = quote;
        while (before > line && before[-1] != delimiter && strchr(BLANKS, before[-1]))
            before--;
        if (before == line || before[-1] == delimiter)
            return true;
    }
    return false;
}

static bool feed(row_scanner *scanner, const char *bytes)
{
    const size_t length = strlen(bytes);
    const bool fed =
        csv_parse(&scanner->csv, bytes, length, on_cell, on_row_end, scanner) == length;
    check_alloc(csv_error(&scanner->csv) != CSV_ENOMEM);
    return fed;
}

/* Splits a row with libcsv, reading more lines while a quoted cell is open. If the row is faulty,
 * the next row starts on its second line. */
static void split_delimited(row_scanner *scanner, const char *line, csv_row *r)
{
    const char *const second_line = scanner->lines.rest;
    csv_set_quote(&scanner->csv, has_quoted_cell(line, scanner->delimiter) ? '"' : '\0');
    scanner->filling = r;
    scanner->complete = false;
    while (line && feed(scanner, line) && feed(scanner, "\n") && !scanner->complete) {
        const bool may_go_on = !r->commented && scanner->lines.rest - second_line < MAX_ROW;
        line = may_go_on ? lines_next(&scanner->lines) : NULL;
    }
    if (scanner->complete)
        return;
    r->fault = bad_quote;
    scanner->lines.rest = second_line;
    scanner->lines.number = r->line;
    csv_free(&scanner->csv);
    start_parser(scanner);
}

/* Adds the cell that starts with a quote at `at`. Returns the position after its closing quote, or
 * NULL if the cell is not properly closed. */
static char *add_quoted_word(char *at, csv_row *r)
{
    char *const end = line_unquote(at);
    add_cell(r, at, strlen(at));
    return end && strchr(BLANKS, *end) ? end : NULL;
}

/* Splits a row at runs of blanks, which libcsv cannot do. A # after the first two cells starts a
 * comment. */
static void split_on_blanks(char *at, csv_row *r)
{
    while (at && *(at += strspn(at, BLANKS)) && !(*at == '#' && r->count >= 2)) {
        if (*at == '"') {
            at = add_quoted_word(at, r);
        } else {
            const size_t length = strcspn(at, BLANKS);
            add_cell(r, at, length);
            at += length;
        }
    }
    if (!at)
        r->fault = bad_quote;
}

/* If the line ends with a Python dictionary, this cuts it off and returns it. Otherwise it returns
 * NULL. */
static const char *cut_dictionary(char *line, char delimiter)
{
    char *const brace = strchr(line, '{');
    if (!brace || brace == line || (brace[1] != '\'' && brace[1] != '}') || strchr(line, '"'))
        return NULL;
    const char *const close = strrchr(brace, '}');
    const bool set_off =
        delimiter == ANY_BLANKS ? strchr(BLANKS, brace[-1]) != NULL : brace[-1] == delimiter;
    if (!set_off || !close || close[1 + strspn(close + 1, BLANKS)])
        return NULL;
    brace[-1] = '\0';
    return brace;
}

static void split(row_scanner *scanner, char *line, csv_row *r)
{
    if (strlen(line) > MAX_ROW) {
        r->fault = too_long;
        return;
    }
    if (r->commented) {
        line += strspn(line, BLANKS);
        line += strspn(line, "#%/");
    }
    const char *const dictionary = cut_dictionary(line, scanner->delimiter);
    if (scanner->delimiter == ANY_BLANKS)
        split_on_blanks(line, r);
    else
        split_delimited(scanner, line, r);
    /* `dictionary` points into the line, which is still valid: a line with no quote makes the
     * scanner read no further line. */
    if (dictionary)
        add_cell(r, dictionary, strlen(dictionary));
}

bool rows_next(row_scanner *scanner, csv_row *next)
{
    for (char *line; (line = lines_next(&scanner->lines));) {
        if (strncmp(line, FENCE, strlen(FENCE)) == 0 && !strchr(line, scanner->delimiter))
            continue;
        text_clear(&next->cells);
        next->count = next->width = 0;
        next->line = scanner->lines.number;
        next->commented = is_comment(line);
        next->fault = NULL;
        split(scanner, line, next);
        if (next->width > MAX_COLUMNS && !scanner->any_width)
            next->fault = too_long;
        if (next->width > 0 || next->fault)
            return true;
    }
    return false;
}
