/* Judges whether an instance makes a good exercise. */
#ifndef ANALYSIS_EXERCISE_QUALITY_H
#define ANALYSIS_EXERCISE_QUALITY_H

#include <hcst/heuristic.h>

/* Tells whether the instance keeps the promises that exercise.h lists about a run. It is meant for
 * the instances of random_instance.h: it enumerates paths, and it needs costs above 0. */
bool quality_suits_exercise(const hcst_instance *instance, const hcst_heuristic *heuristic);

#endif
