/* The main function of the programs that time the search. */
#ifndef SUPPORT_STOPWATCH_H
#define SUPPORT_STOPWATCH_H

/* Arguments: FILE HOPS ALGORITHM REPEATS [view]. HOPS may be "least". Prints one line of JSON: the
 * tree's cost, H, the least CPU time of a whole hcst_solve, the loading time and the peak memory.
 * With "view" it times hcst_record instead, and also the slowest hcst_explain_step of a sample. */
int stopwatch_main(int argc, char **argv);

#endif
