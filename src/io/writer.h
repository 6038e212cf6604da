/* What the writers of all formats share, and how their readers undo it. */
#ifndef IO_WRITER_H
#define IO_WRITER_H

#include <hcst/instance.h>
#include <stdio.h>

/* Writes text with each control character as a reference such as &#27;, which Graphviz knows too.
 * So a file is safe to print, and has no line break inside a name. Each character of `special`
 * gets `escape` before it. */
void write_escaped(FILE *stream, const char *string, const char *special, char escape);

/* Undoes those references, and no others, in place. */
void undo_references(char *string);

/* With as few digits as read back the same. */
void write_point(FILE *stream, hcst_point point, char separator);

bool has_position(const hcst_instance *instance, hcst_vertex v);

/* Whether `v` is a terminal with a limit of its own. */
bool has_own_limit(const hcst_instance *instance, hcst_vertex v);

#endif
