/* Splits DOT text into tokens, and removes the quotes and escapes from its strings. */
#include "io/dot/scan.h"

#include <string.h>
#include <strings.h>

#include "core/array.h"
#include "io/writer.h"

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_word_part(char c)
{
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
           c == '.' || (unsigned char)c >= 0x80;
}

/* Skips blanks and comments, but stops at a comment that never ends. */
static const char *skip_space(const char *at)
{
    for (;;) {
        const char *close;
        if (*at == ' ' || (*at >= '\t' && *at <= '\r'))
            at++;
        else if (*at == '#' || (at[0] == '/' && at[1] == '/'))
            at += strcspn(at, "\n");
        else if (at[0] == '/' && at[1] == '*' && (close = strstr(at + 2, "*/")))
            at = close + 2;
        else
            return at;
    }
}

/* Returns the end of a word. Graphviz would split 1e3 and 2b into two tokens, but nobody means
 * that, so here they stay whole. */
static const char *word_end(const char *at)
{
    at += *at == '-';
    const bool numeric = is_digit(*at) || *at == '.';
    for (; is_word_part(*at); at++)
        if (numeric && (*at == 'e' || *at == 'E') && (at[1] == '-' || at[1] == '+') &&
            is_digit(at[2]))
            at++;
    return at;
}

/* Returns the position just past the string that opens at `at`, or NULL if it never closes. */
static const char *string_end(const char *at)
{
    if (*at == '"') {
        for (at++; *at && *at != '"'; at++)
            at += at[0] == '\\' && at[1];
        return *at ? at + 1 : NULL;
    }
    for (size_t depth = 0; *at; at++) {
        depth += *at == '<';
        if (*at == '>' && --depth == 0)
            return at + 1;
    }
    return NULL;
}

/* A string ends at `at`. If a + joins another string to it, this returns the start of the second
 * string, and otherwise NULL. */
static const char *joined_string(const char *at)
{
    at = skip_space(at);
    if (*at != '+')
        return NULL;
    at = skip_space(at + 1);
    return *at == '"' || *at == '<' ? at : NULL;
}

static dot_kind classify(const char *at, const char **end)
{
    *end = at;
    if (!*at)
        return DOT_END;
    if (at[0] == '/' && at[1] == '*')
        return DOT_UNCLOSED;
    if (*at == '"' || *at == '<') {
        for (const char *part = at; part; part = joined_string(*end)) {
            const char *const close = string_end(part);
            if (!close)
                return DOT_UNCLOSED;
            *end = close;
        }
        return DOT_STRING;
    }
    if (is_word_part(at[*at == '-'])) {
        *end = word_end(at);
        return DOT_WORD;
    }
    const bool is_edge_op = at[0] == '-' && (at[1] == '-' || at[1] == '>');
    *end = at + 1 + is_edge_op;
    return is_edge_op ? DOT_EDGE_OP : DOT_SIGN;
}

static void move_to(dot_scanner *scanner, const char *place)
{
    long line = scanner->line;
    for (const char *at = scanner->at; at < place; at++)
        line += at[0] == '\n' && at[1]; /* The final line break does not start a new line. */
    *scanner = (dot_scanner){place, line};
}

dot_token dot_scan(dot_scanner *scanner)
{
    move_to(scanner, skip_space(scanner->at));
    dot_token token = {.start = scanner->at, .line = scanner->line};
    token.kind = classify(token.start, &token.end);
    move_to(scanner, token.end);
    return token;
}

bool dot_token_is(dot_token token, const char *word)
{
    return token.kind == DOT_WORD && (*token.start | ('a' - 'A')) == *word &&
           (size_t)(token.end - token.start) == strlen(word) &&
           strncasecmp(token.start, word, strlen(word)) == 0;
}

bool dot_token_is_name(dot_token token)
{
    static const char *const keywords[] = {"graph", "digraph", "subgraph",
                                           "node",  "edge",    "strict"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (dot_token_is(token, keywords[i]))
            return false;
    return token.kind == DOT_WORD || token.kind == DOT_STRING;
}

/* Adds the inside of a quoted string without its escapes. Two backslashes become one, as they do in
 * Graphviz's pictures. In the label of a vertex, \N stands for its `name`, and a line break becomes
 * a space. For any other string, `name` is NULL. */
static void add_unquoted(text *buffer, const char *at, const char *end, const char *name)
{
    for (; at < end; at++) {
        if (name && *at == '\\' && strchr("Nnlr", at[1])) {
            at++;
            if (buffer->length <= HCST_MAX_NAME)
                text_add(buffer, *at == 'N' ? name : at + 1 < end ? " " : "");
            continue;
        }
        const bool escaped = *at == '\\' && (at[1] == '"' || at[1] == '\\' || at[1] == '\n');
        at += escaped;
        if (!escaped || *at != '\n')
            text_add_bytes(buffer, at, 1);
    }
}

/* Adds the inside of an HTML label without its tags. A line break, a cell's end and a run of blanks
 * each become one space. */
static void add_without_tags(text *buffer, const char *at, const char *end)
{
    text plain = {0};
    for (bool gap = false; at < end; at++) {
        if (*at == '<') {
            gap |= strncasecmp(at, "<br", 3) == 0 || strncasecmp(at, "</td", 4) == 0;
            at += strcspn(at, ">");
        } else if (strchr(" \t\n", *at)) {
            gap = true;
        } else {
            text_add(&plain, gap && plain.length > 0 ? " " : "");
            text_add_bytes(&plain, at, 1);
            gap = false;
        }
    }
    char *const string = text_take(&plain);
    writer_unescape_all(string);
    text_add(buffer, string);
    free(string);
}

char *dot_token_label(dot_token token, const char *name, text *buffer)
{
    text_clear(buffer);
    if (token.kind != DOT_STRING) {
        text_add_bytes(buffer, token.start, (size_t)(token.end - token.start));
        return buffer->bytes;
    }
    text_add(buffer, "");
    for (const char *part = token.start, *end; part; part = joined_string(end)) {
        end = string_end(part);
        if (*part == '"')
            add_unquoted(buffer, part + 1, end - 1, name);
        else if (name)
            add_without_tags(buffer, part + 1, end - 1);
        else
            text_add_bytes(buffer, part + 1, (size_t)(end - part - 2));
    }
    writer_unescape(buffer->bytes);
    return buffer->bytes;
}

char *dot_token_text(dot_token token, text *buffer)
{
    return dot_token_label(token, NULL, buffer);
}
