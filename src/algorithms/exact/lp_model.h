/* Writes the problem as an integer program in CPLEX's LP format. If the graph is layered by depth,
 * there is a variable for each arc at each depth. Otherwise there is one variable for each arc, and
 * a flow to each terminal. */
#ifndef ALGORITHMS_EXACT_LP_MODEL_H
#define ALGORITHMS_EXACT_LP_MODEL_H

#include <stdio.h>

#include "algorithms/deadline.h"
#include "algorithms/exact/layered_graph.h"

/* A variable's name. It is returned by value, so that a call can be an argument of printf. */
typedef struct {
    char text[40];
} lp_name;

/* Returns "x_U_V_H", or "x_U_V" if the graph is not layered. U and V number the vertices from 1. */
lp_name lp_model_variable(const layered_arc *arc);

/* Reads U and V back from a name. Returns false if it does not name an arc's variable. */
bool lp_model_parse_variable(const char *name, const hcst_graph *graph, hcst_vertex *parent,
                             hcst_vertex *child);

/* Estimates how many nonzero coefficients the model has. */
int64_t lp_model_size(const layered_graph *digraph);

/* Writes costs as whole multiples of `unit`, rounded down, or as the user gave them if `unit` is 0.
 * Returns false if the deadline came first. The caller tests the stream for errors. */
bool lp_model_write(const layered_graph *digraph, hcst_cost unit, const deadline *timer,
                    FILE *stream);

/* Saves an instance's whole model for any solver, through util/output.h. Returns HCST_BAD_INPUT if
 * the model is empty or too large. */
hcst_status lp_model_save(const char *path, const hcst_instance *instance, hcst_error *error);

#endif
