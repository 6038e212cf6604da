/* Finds names that look alike but differ, because Unicode can spell a letter such as é either as
 * one character or as a letter and an accent. */
#ifndef IO_LOOKALIKE_NAMES_H
#define IO_LOOKALIKE_NAMES_H

#include <hcst/graph.h>

/* Returns the vertex whose name is the other spelling of `name`, or HCST_NONE. */
hcst_vertex lookalike_find_other(const hcst_graph *graph, const char *name);

/* Gives a notice if both spellings of some name are vertices. They were surely meant to be one
 * vertex. */
void lookalike_say_twins(const hcst_graph *graph, const hcst_notices *notices);

#endif
