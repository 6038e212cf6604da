/* Recognises the usual headings of an edge list's columns. */
#ifndef IO_CSV_HEADINGS_H
#define IO_CSV_HEADINGS_H

#include <stdbool.h>

typedef enum { FROM, TO, COST, ROLE_COUNT } column_role;

/* How well a heading names a role. A higher fit beats a lower one. */
enum {
    NO_FIT,
    LOOSE_FIT,      /* "u" or "start", which could as well be a vertex */
    DECORATED_FIT,  /* "From node" or "cost_eur" */
    PLAIN_FIT = 10, /* "from"; the more usual the word, the higher above this */
};

/* Returns how well `heading` names `role`. It ignores letter case, punctuation and a unit in
 * brackets. */
int heading_fit(const char *heading, column_role role);

/* Returns whether `heading` names a column of row numbers. */
bool heading_is_index(const char *heading);

#endif
