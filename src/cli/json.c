#include "cli/json.h"

void json_add_problem(text *line, const hcst_instance *instance)
{
    text_add(line, ",\"root\":");
    text_add_json(line, instance->graph->names[instance->root]);
    if (instance->hops == HCST_NO_LIMIT)
        text_add(line, ",\"hops\":null");
    else
        text_addf(line, ",\"hops\":%d", instance->hops);
}
