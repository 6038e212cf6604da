/* A take is a move that the user puts in place of a heuristic's own at one find step. It is kept as
 * the text that --take reads, so that it outlives an edit of the graph:
 *
 *     STEP:VERTEX      the vertex's offer
 *     STEP:V1,V2,...   a path from the tree outward
 *
 * In a name, a backslash makes the next character an ordinary one, so "a\,b" is the vertex a,b. */
#ifndef ALGORITHMS_TAKE_TAKE_H
#define ALGORITHMS_TAKE_TAKE_H

#include "util/text.h"

/* The takes of one run, in any order. A zeroed list is empty. */
typedef struct {
    const char **items;
    size_t count;
} take_list;

/* Returns a copy of the takes at the steps before `end`. Only a list that was zeroed or made here
 * owns its texts, and may be given to the two functions below. */
take_list take_list_before(take_list takes, int32_t end);
void take_list_add(take_list *takes, const char *take);
void take_list_free(take_list *takes);

static inline take_list take_list_copy(take_list takes)
{
    return take_list_before(takes, INT32_MAX);
}

/* Returns the number before the colon, or HCST_NONE if the text is not in the form of a take. */
int32_t take_step(const char *take);

/* Looks up the names after the colon. The caller frees `*vertices` whatever the status. */
hcst_status take_parse(const char *take, const hcst_graph *graph, hcst_vertex **vertices,
                       int32_t *count, hcst_error *error);

/* Returns the text of a take, which the caller frees. It is not quoted for a shell. */
char *take_format(const hcst_graph *graph, int32_t step, const hcst_vertex *vertices,
                  int32_t count);

#endif
