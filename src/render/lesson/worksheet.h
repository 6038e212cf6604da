/* A worksheet is the content of an exercise's page, with no positions. The PDF and the LaTeX are
 * both made from it. It is either a sheet, on which the answers are blank, or a key, in which they
 * are filled in. */
#ifndef RENDER_LESSON_WORKSHEET_H
#define RENDER_LESSON_WORKSHEET_H

#include "analysis/exercise/exercise.h"
#include "render/display_list.h"

#define WORKSHEET_MOST_PARTS 3
#define WORKSHEET_MOST_COLUMNS 8
#define WORKSHEET_MOST_ROWS 8

typedef struct {
    const char *heading;
    double share; /* of the table's width */
} worksheet_column;

/* The part of a worksheet for one phase, or for one of MM's two runs of Phase 2. */
typedef struct {
    const char *title;
    text rules;                      /* on a sheet only */
    const worksheet_column *columns; /* they end with a NULL heading */
    text cells[WORKSHEET_MOST_ROWS][WORKSHEET_MOST_COLUMNS];
    text reasons[WORKSHEET_MOST_ROWS]; /* in a key only */
    int row_count;
    text total;        /* "Cost of the tree:", followed in a key by the cost */
    display_list tree; /* in a key only */
} worksheet_part;

typedef struct {
    bool is_key;
    text title;         /* "Exercise 3: NRBI" */
    text origin;        /* the size and the seed, from which it can be made again */
    text problem;       /* the root, the terminals and H */
    text task;          /* on a sheet only */
    text result;        /* the last question, or its answer; empty if there is only one part */
    display_list graph; /* on a sheet only */
    worksheet_part parts[WORKSHEET_MOST_PARTS];
    int part_count;
} worksheet;

/* Makes the sheet or the key for one exercise of a set. Free it whatever the status. */
hcst_status worksheet_make(worksheet *w, const exercise_set *set, int32_t index, bool is_key,
                           hcst_error *error);
void worksheet_free(worksheet *w);

#endif
