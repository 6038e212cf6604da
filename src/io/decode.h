/* Reads a text file, whatever its compression, encoding and line endings. */
#ifndef IO_DECODE_H
#define IO_DECODE_H

#include "util/text.h"

#define MAX_FILE_MB 700 /* once it is unpacked */
#define MAX_LINE_MB 64

/* Reads a file, or standard input for "-", into the empty `content`. The file may be gzipped; may
 * be UTF-8, UTF-16, UTF-32 or (with a notice) Windows-1252; and may end its lines with LF, CRLF or
 * CR. The result is UTF-8 with no NUL and no byte-order mark, and each line ends with \n. On
 * failure `content` stays empty. */
hcst_status decode_file(const char *path, text *content, const hcst_notices *notices,
                        hcst_error *error);

/* Decodes in place the bytes that are already in `content`. They must not be compressed. */
hcst_status decode_text(text *content, const hcst_notices *notices, hcst_error *error);

#endif
