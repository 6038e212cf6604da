/* Looks up a word that the user chose among the names in one of the program's tables. */
#ifndef LAYOUT_CHOICE_H
#define LAYOUT_CHOICE_H

#include <hcst/base.h>

/* Sets `index` so that name(index) is `word`, in any case, or to 0 if `word` is NULL. `name` must
 * return NULL after its last name. The error calls the thing `what`, and lists the names. */
hcst_status choice_find(const char *what, const char *(*name)(size_t index), const char *word,
                        size_t *index, hcst_error *error);

#endif
