/* The three ways of judging a claim. Each writes the whole of the hearing's trace. */
#ifndef CHECK_CHECKS_H
#define CHECK_CHECKS_H

#include "check/context.h"

/* A finished tree. */
void check_tree(check_context *ctx);

/* Any algorithm's trace, by the tree and hop rules. */
void check_generic(check_context *ctx);

/* A trace of one of the paper's five, by all its rules. */
bool check_knows_rules(const hcst_heuristic *heuristic);
void check_heuristic(check_context *ctx, const hcst_heuristic *heuristic, bool variant);

/* Whether the paths alone can leave a fair choice unseen, which `variant` then makes: MM may run
 * MaxHIG first, and NRBI may take a path as new when it ties with itself as the old one. */
bool check_has_variant(const hcst_heuristic *heuristic);

#endif
