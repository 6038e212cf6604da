/* Adds an outside program to the table of algorithms. What the program prints is checked, so a run
 * gives either a valid tree or a trace in which the wrong step is marked. */
#ifndef ALGORITHMS_PROGRAM_PROGRAM_H
#define ALGORITHMS_PROGRAM_PROGRAM_H

#include "algorithms/program/protocol.h"

/* Works like algorithm_find, except that a new name with a / in it is added to the table as the
 * program at that path. This is the only way for a program to enter the table. So call it only with
 * a name that the user gave on the command line or typed, and never with a name from a graph, a
 * trace or a script. Only the main thread may call it. It does not start the program. */
hcst_status algorithm_find_or_add_program(const char *name, algorithm *a, hcst_error *error);

/* The functions below take an algorithm that has ALGORITHM_PROGRAM, and any thread may call
 * them. */

/* Gives the program's reply to an instance, unchecked, for the caller to free. A process that has
 * answered is kept for the next instance, unless the program's file has changed by then. Threads
 * that ask at the same time get a process each. */
void program_ask(algorithm a, const hcst_instance *instance, const run_options *options,
                 program_reply *reply);

/* Ends the processes that are kept, so that the next run starts the program afresh. */
void program_restart(algorithm a);

/* Tests whether the program's file has changed since the run that gave `result`, whatever that
 * run's status was. It takes one call of stat. */
bool program_has_changed(algorithm a, const outcome *result);

#endif
