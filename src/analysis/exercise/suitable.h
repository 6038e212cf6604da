/* Judges whether an instance makes a good exercise. */
#ifndef ANALYSIS_EXERCISE_SUITABLE_H
#define ANALYSIS_EXERCISE_SUITABLE_H

#include <hcst/heuristic.h>

/* Tells whether the instance keeps the promises that exercise.h lists about a run. It is meant for
 * the instances of lattice.h: it enumerates paths, and it needs costs above 0. */
bool suitable_as_exercise(const hcst_instance *instance, const hcst_heuristic *heuristic);

#endif
