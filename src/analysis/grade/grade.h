/* Tests a program on many small instances, and shrinks an instance on which it fails. */
#ifndef ANALYSIS_GRADE_GRADE_H
#define ANALYSIS_GRADE_GRADE_H

#include "analysis/grade/trial.h"

typedef struct {
    algorithm program;
    int64_t random_graphs; /* how many random graphs to try after the built-in examples */
    bool with_limits;      /* whether terminals may have limits of their own */
    /* The header of each trace that the program prints must name this heuristic. If it is NULL, the
     * first answer decides. */
    const hcst_heuristic *heuristic;
} grade_request;

typedef struct {
    /* The heuristic whose rules were applied; NULL if only the tree and hop rules were. */
    const hcst_heuristic *heuristic;
    hcst_reading reading;
    /* These count graphs. If fewer passed than were planned, the next graph failed. */
    int64_t passed, planned;
    trial failure; /* the smallest failure that was found, or all zeros */
    /* The failure does not happen in a new process, so the program remembers earlier instances or
     * is random. Its instance is then not shrunk. */
    bool unrepeatable;
} grade_report;

/* Grades the program, with the seed of `options`. Returns HCST_OK whether it is right or not. It
 * fails only if the program cannot be started, or if it is cancelled before a failure is found.
 * Free `report->failure` in every case. */
hcst_status grade_program(grade_request request, const run_options *options, grade_report *report,
                          hcst_error *error);

#endif
