/* Reads JSON with Jansson, while keeping the digits of each number and the line of each value. */
#ifndef IO_JSON_SCAN_H
#define IO_JSON_SCAN_H

#include <jansson.h>

#include "io/reader.h"
#include "util/text.h"

/* Appends `content` with each number put in quotes and with comment lines emptied. Jansson would
 * turn a number into a double, whereas a string keeps its digits. So costs stay exact, and the
 * vertex 1.10 does not become 1.1. Python's NaN and Infinity are quoted too. */
void json_quote_numbers(const char *content, text *quoted);

/* A callback that is given each member of the object, with its numbers turned into strings. If the
 * member is a list, the callback is given its items one by one instead, with `is_item` set. The
 * reader's `line` is the line on which the value starts. */
typedef bool json_visitor(void *context, const char *key, json_t *value, bool is_item);

/* Reads the one object in `content`. Only one item of a list is in memory at a time. */
bool json_scan_object(reader *in, const char *content, json_visitor *visit, void *context);

#endif
