/* The state of blame, of choosing decisions, and of the pane for a program's standard error. */
#ifndef TUI_STATE_MODES_H
#define TUI_STATE_MODES_H

#include "algorithms/algorithm_table.h"
#include "tui/draw/listing.h"

typedef enum { JUMP_NONE, JUMP_NEXT, JUMP_PREVIOUS, JUMP_NEXT_OF_GAP } loss_jump;

typedef struct {
    bool on;
    bool summary_due; /* The user has yet to be told how far the run is from the optimum. */
    loss_jump jump;   /* This jump is made as soon as the losses are known. */
    bool whole;       /* Even on a large graph, all of a best completion is drawn. */
} blame_mode;

/* The list of moves from which the user picks one to take. */
typedef struct {
    int32_t step; /* The list is open while this step is on show. HCST_NONE closes it. */
    scroll_state scroll;
    int32_t costed_offers; /* How many offers, from the first, the job gives a final cost. */
} move_chooser;

/* The mode in which a student makes every decision of a heuristic. */
typedef struct {
    bool on;
    algorithm algorithm;
    int32_t decided_to;  /* The last find step that the student has decided, or 0. */
    bool awaits_optimum; /* The caption must be rewritten once the optimum is known. */
} decide_mode;

typedef enum { STDERR_SMALL, STDERR_LARGE, STDERR_OFF } stderr_size;

typedef struct {
    stderr_size size;
    scroll_state scroll;
    rect area; /* Where it was last drawn. It is empty if it was left out. */
} stderr_view;

#endif
