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
 * A program may make two legal choices that its paths do not reveal. MM may run MaxHIG before
 * MinHIG. NRBI may treat a Phase 1 path as a newly found path, since the two cost the same. If
 * `variant` is set, the check assumes that the program made that choice. */
bool check_heuristic(check_context *ctx, const hcst_heuristic *heuristic, bool variant);

#endif
