/* libhcst: heuristics for the hop-constrained Steiner tree problem, with traces of their runs. */
#ifndef HCST_HCST_H
#define HCST_HCST_H

#include <hcst/builder.h>
#include <hcst/explain.h>
#include <hcst/heuristic.h>

#endif
