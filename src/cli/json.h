/* The pieces that solve's JSON and a trace's have in common. Jansson writes the strings; costs are
 * written here, since a double would not hold them exactly. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include "cli/options/arguments.h"
#include "util/text.h"

/* ,"root":"r","hops":5 with null for no limit. */
void json_add_problem(text *line, const hcst_instance *instance);

/* ,"terminals":["2","7"],"limits":{"7":3} if the options may have changed the file's, so that the
 * output can be checked against the bare file. */
void json_add_terminals(text *line, const hcst_instance *instance, const arguments *args);

/* ,"key":["r","1","2"] */
void json_add_path(text *line, const char *key, const hcst_graph *graph, const hcst_path *path);

#endif
