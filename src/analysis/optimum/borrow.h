/* Recombination: taking from another tree the parts that are cheaper, a few edges at a time. */
#ifndef ANALYSIS_OPTIMUM_BORROW_H
#define ANALYSIS_OPTIMUM_BORROW_H

#include "analysis/optimum/incumbent.h"

/* Afterwards the incumbent costs no more than `donor`, a valid tree. Small moves come first. */
void borrow_from(incumbent *best, const hcst_solution *donor);

#endif
