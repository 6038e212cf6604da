/* Finds a word among a table's names, or says which names there are. */
#include "util/name_lookup.h"

#include <strings.h>

#include "util/text.h"

hcst_status name_lookup(const char *what, const char *(*name)(size_t index), const char *word,
                        size_t *index, hcst_error *error)
{
    for (*index = 0; name(*index); ++*index)
        if (!word || strcasecmp(word, name(*index)) == 0)
            return HCST_OK;
    text names = {0};
    text_add_list(&names, name, ", ", " or ");
    hcst_fail(error, HCST_BAD_INPUT, "no %s is called '%s'; give %s", what, word, names.bytes);
    text_free(&names);
    return HCST_BAD_INPUT;
}
