/* The tokens of the DOT language. */
#ifndef IO_DOT_SCAN_H
#define IO_DOT_SCAN_H

#include "util/text.h"

typedef enum {
    DOT_END,
    DOT_WORD,     /* a name, a number or a keyword */
    DOT_STRING,   /* "quoted", "quoted" + "again" or <HTML> */
    DOT_LINK,     /* -- or -> */
    DOT_SIGN,     /* any other character */
    DOT_UNCLOSED, /* a string or a comment that never ends */
} dot_kind;

/* A stretch of the file. */
typedef struct {
    dot_kind kind;
    const char *start, *end;
    long line;
} dot_token;

/* Start at line 1. */
typedef struct {
    const char *at;
    long line;
} dot_scanner;

dot_token dot_scan(dot_scanner *scanner);

/* Whether it is that lower-case keyword, unquoted and in any letter case. */
bool dot_token_is(dot_token token, const char *word);

/* Whether it is a string, or a word other than a keyword. */
bool dot_token_is_name(dot_token token);

/* What a word or a string stands for. The result is in `buffer`. */
char *dot_token_text(dot_token token, text *buffer);

#endif
