/* The problem as an integer program, in CPLEX's LP format. A layered network gives the model with
 * a variable for each arc and depth; a flat one, that with a flow to each terminal. */
#ifndef ALGORITHMS_EXACT_LP_MODEL_H
#define ALGORITHMS_EXACT_LP_MODEL_H

#include <stdio.h>

#include "algorithms/deadline.h"
#include "algorithms/exact/layered_graph.h"

/* Returned by value, so that it can stand among printf's arguments. */
typedef struct {
    char text[40];
} lp_name;

/* "x_U_V_H", or "x_U_V" if flat. U and V count the vertices from 1. */
lp_name lp_model_variable(const layered_arc *arc);

/* Reads U and V back. False if it is the name of no such variable. */
bool lp_model_parse_variable(const char *name, const hcst_graph *graph, hcst_vertex *parent,
                             hcst_vertex *child);

/* About how many coefficients the model has. */
int64_t lp_model_size(const layered_graph *dg);

/* Costs are written in whole `unit`s, rounded down; or as users write them, if that is 0.
 * False if it had to stop. Errors are left in the stream. */
bool lp_model_write(const layered_graph *dg, hcst_cost unit, const deadline *timer, FILE *stream);

/* Writes a settled instance's whole model for any solver, as util/output.h does. HCST_BAD_INPUT if
 * it is empty or too large. */
hcst_status lp_model_save(const char *path, const hcst_instance *instance, hcst_error *error);

#define model_save lp_model_save

#endif
