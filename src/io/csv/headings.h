/* Recognises the usual headings of a table's columns, and the same words as names of attributes. */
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

/* Returns how well `heading` names the cost. If the user has named that column as `wanted`, no
 * other heading fits. */
int heading_cost_fit(const char *heading, const char *wanted);

/* Returns whether `heading` is one of the words in `list`. It ignores letter case, punctuation and
 * a unit in brackets. */
bool heading_is(const char *heading, const char *list);

/* These are lists for heading_is. */
#define X_HEADINGS "x xcoord xcoordinate xpos posx easting"
#define Y_HEADINGS "y ycoord ycoordinate ypos posy northing"
#define LATITUDE_HEADINGS "lat latitude"
#define LONGITUDE_HEADINGS "lon long lng longitude"

/* Returns whether `heading` names a column of row numbers. */
bool heading_is_index(const char *heading);

#endif
