/* The three ways of judging a claim. Each writes the whole of the hearing's trace. */
#ifndef CHECK_CHECKS_H
#define CHECK_CHECKS_H

#include "check/context.h"

/* A finished tree. */
void judge_tree(hearing *h);

/* Any algorithm's trace, by the tree and hop rules. */
void judge_loosely(hearing *h);

/* A trace of one of the paper's five, by all its rules. */
bool has_strict_rules(const hcst_heuristic *heuristic);
void judge_strictly(hearing *h, const hcst_heuristic *heuristic, bool other_way);

/* Whether the paths alone can leave a fair choice unseen, which `other_way` then makes: MM may run
 * MaxHIG first, and NRBI may take a path as new when it ties with itself as the old one. */
bool has_other_way(const hcst_heuristic *heuristic);

#endif
