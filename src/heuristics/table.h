/* The table of heuristics. Each entry X(name) refers to `name_heuristic`, which name.c defines. */
#ifndef HEURISTICS_TABLE_H
#define HEURISTICS_TABLE_H

#include <hcst/heuristic.h>

#define HEURISTICS(X)                                                                              \
    X(voss)                                                                                        \
    X(minhig)                                                                                      \
    X(maxhig)                                                                                      \
    X(mm)                                                                                          \
    X(nrbi)

#define DECLARE_HEURISTIC(name) extern const hcst_heuristic name##_heuristic;
HEURISTICS(DECLARE_HEURISTIC)

#endif
