/* Splits DOT text into tokens. */
#ifndef IO_DOT_SCAN_H
#define IO_DOT_SCAN_H

#include "util/text.h"

typedef enum {
    DOT_END,
    DOT_WORD,     /* a name, a number or a keyword */
    DOT_STRING,   /* "quoted", "quoted" + "again" or <HTML> */
    DOT_EDGE_OP,  /* -- or -> */
    DOT_SIGN,     /* any other character */
    DOT_UNCLOSED, /* a string or a comment that never ends */
} dot_kind;

/* A token points into the text of the file, and owns no memory. */
typedef struct {
    dot_kind kind;
    const char *start, *end;
    long line;
} dot_token;

/* Start with `at` on the first byte and `line` at 1. */
typedef struct {
    const char *at;
    long line;
} dot_scanner;

dot_token dot_scan(dot_scanner *scanner);

/* Returns whether the token is the keyword `word`, unquoted and in any letter case. `word` must be
 * in lower case. */
bool dot_token_is(dot_token token, const char *word);

/* Returns whether the token is a string, or a word other than a keyword. */
bool dot_token_is_name(dot_token token);

/* Returns the text of the token without quotes or escapes. The result is stored in `buffer`. */
char *dot_token_text(dot_token token, text *buffer);

/* Returns the text that Graphviz would draw for this label of the vertex `name`, as one line with
 * no markup. The result is stored in `buffer`. */
char *dot_token_label(dot_token token, const char *name, text *buffer);

#endif
