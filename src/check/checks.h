/* The three ways to check another program's output. Each writes the whole of the context's
 * trace. */
#ifndef CHECK_CHECKS_H
#define CHECK_CHECKS_H

#include "check/context.h"

/* Checks a finished tree. */
void check_tree(check_context *ctx);

/* Checks any algorithm's trace against the tree and hop rules. */
void check_generic(check_context *ctx);

/* Checks a trace against all the rules of one of the paper's five heuristics. Returns false, having
 * done nothing, for any other heuristic or for NULL.
 *
 * Two legal choices do not show in the paths: MM may run MaxHIG first, and NRBI may take the old
 * path as a new one, since it ties with itself. `variant` assumes that the program did so. */
bool check_heuristic(check_context *ctx, const hcst_heuristic *heuristic, bool variant);

#endif
