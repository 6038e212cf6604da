/* Looks up a word that the user chose among the names in one of the program's tables. */
#ifndef UTIL_NAME_LOOKUP_H
#define UTIL_NAME_LOOKUP_H

#include <hcst/base.h>

/* Sets `index` so that name(index) is `word`, ignoring letter case, or to 0 if `word` is NULL.
 * `name` must return NULL after its last name. `what` is a noun such as "engine" for the error
 * message, which also lists the names. */
hcst_status name_lookup(const char *what, const char *(*name)(size_t index), const char *word,
                        size_t *index, hcst_error *error);

#endif
