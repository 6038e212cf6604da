/* Reading a text file however it was saved. */
#ifndef IO_DECODE_H
#define IO_DECODE_H

#include "util/text.h"

#define MAX_FILE_MB 700 /* after gzip is undone */
#define MAX_LINE_MB 64

/* Reads a file, or standard input for "-", into the empty `content`: UTF-8 with no NUL and no
 * byte-order mark, each line ended by \n. Undoes gzip, UTF-16, UTF-32, Windows-1252 (with a
 * notice), CRLF and CR. On failure `content` stays empty. io/lines.h walks the result. */
hcst_status decode_file(const char *path, text *content, const hcst_notices *notices,
                        hcst_error *error);

/* The same, in place, for bytes that are in memory and not compressed. */
hcst_status decode_text(text *content, const hcst_notices *notices, hcst_error *error);

#endif
