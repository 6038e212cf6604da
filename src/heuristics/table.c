/* Looks up the heuristics by index and by name. */
#include "heuristics/table.h"

#include <strings.h>

#include "core/array.h"

#define LIST_HEURISTIC(name) &name##_heuristic,
static const hcst_heuristic *const table[] = {HEURISTICS(LIST_HEURISTIC)};

size_t hcst_heuristic_count(void)
{
    return COUNT_OF(table);
}

const hcst_heuristic *hcst_heuristic_at(size_t index)
{
    return index < COUNT_OF(table) ? table[index] : NULL;
}

const hcst_heuristic *hcst_heuristic_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (strcasecmp(table[i]->name, name) == 0)
            return table[i];
    return NULL;
}
