/* Writes an instance as the one line of JSON that an outside program reads. */
#ifndef IO_JSON_INSTANCE_H
#define IO_JSON_INSTANCE_H

#include <hcst/instance.h>

#include "util/text.h"

/* Appends {"format":"hopviz-instance",...} and a newline, all in ASCII. */
void instance_json_add(text *line, const hcst_instance *instance);

#endif
