/* The pieces that solve's JSON and a trace's have in common. Jansson writes the strings; costs are
 * written here, since a double would not hold them exactly. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include "io/text.h"

/* ,"root":"r","hops":5 with null for no limit. */
void json_add_problem(text *line, const hcst_instance *instance);

#endif
