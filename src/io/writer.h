/* Provides what the writers of all formats share, and the function that undoes their escapes. */
#ifndef IO_WRITER_H
#define IO_WRITER_H

#include <hcst/instance.h>
#include <stdio.h>

/* Writes `string` with each control character as a reference such as &#27;, which Graphviz
 * understands too. That makes a file safe to print, and keeps line breaks out of names. Each
 * character that is in `special` gets `escape` before it. */
void writer_escape(FILE *stream, const char *string, const char *special, char escape);

/* Undoes writer_escape in place. It turns only the references that writer_escape makes back into
 * characters. */
void writer_unescape(char *string);

/* Turns all numeric references, and the five entities of XML such as &amp;, into characters in
 * place. */
void writer_unescape_all(char *string);

/* These write each coordinate with just enough digits to read back as the same double. */
void writer_coordinate(FILE *stream, double value);
void writer_point(FILE *stream, hcst_point point, char separator);

bool has_display_name(const hcst_graph *graph, hcst_vertex v);
bool has_position(const hcst_instance *instance, hcst_vertex v);

/* Returns whether `v` is a terminal with a limit of its own. */
bool has_own_limit(const hcst_instance *instance, hcst_vertex v);

#endif
