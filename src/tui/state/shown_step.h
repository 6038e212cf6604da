/* The step on show, with all that has been worked out about it. The panes draw from this. */
#ifndef TUI_STATE_SHOWN_STEP_H
#define TUI_STATE_SHOWN_STEP_H

#include <hcst/explain.h>

#include "render/scene.h"
#include "tui/state/runs.h"
#include "util/text.h"

#define RESULT_STEP INT32_MAX /* Stands for the last step of any trace. */

/* One run, at the step on show. */
typedef struct {
    const job *run; /* If this is NULL, the scene is the bare graph. */
    hcst_state state;
    scene scene;
} track;

/* How a mode such as the quiz changes the way that a step is shown. A struct of zeros changes
 * nothing. */
typedef struct {
    bool hides_offers;
    text caption;                            /* Replaces the step's sentence. */
    char heading[32];                        /* Replaces the phase in the header. */
    const char *hints;                       /* Replaces the key hints. */
    const char *role_names[EDGE_ROLE_COUNT]; /* Each replaces a name in the legend. */
    bool hides_phases;                       /* The timeline does not name the phases. */
    bool labels_root;                        /* The root's label of 0 is drawn, like any other. */
} step_overlay;

/* The moves that the user could take at a find step. The list is empty until it is worked out. */
typedef struct {
    const legal_move *items;
    size_t count;
    size_t costed;      /* How many moves, from the first, have a final cost that may be shown. */
    bool expects_costs; /* The final costs are there, or on their way. */
    bool choosing;      /* The list is open, and the picture shows the move at `cursor`. */
    int32_t cursor;     /* This is HCST_NONE while the list is empty. */
} shown_moves;

typedef struct {
    const hcst_instance *instance; /* The document's present version, which has the positions. */
    const hcst_instance *problem;  /* The instance that was solved, or NULL. */
    int32_t step;                  /* The step that was asked for, which may be RESULT_STEP. */
    int32_t last_allowed;          /* Later steps may not be shown or described. */
    track main, other;             /* `other` is the right half when two runs are side by side. */
    hcst_vertex selected;
    bool why_not;       /* The waiting offers and forbidden paths are drawn too. */
    hcst_bids bids;     /* The offers of the waiting vertices. */
    hcst_bids arrivals; /* The selected vertex's cheapest path for each arrival hop. */
    shown_moves moves;
    const blame_report *blame; /* This is NULL unless blame is on and has finished. */
    step_overlay overlay;
    bool stale; /* The scenes, bids and overlay have to be worked out again. */
    bool playing;
    int speed;        /* An index into the table of playing speeds. */
    double next_tick; /* The time at which playing moves on. */
} shown_step;

/* Asks for a step. The next session_update goes there, or as near as is allowed. */
void shown_seek(shown_step *shown, int32_t step);

/* Frees the bids and the overlay. */
void shown_clear_details(shown_step *shown);

/* Brings both tracks to the step that was asked for, but not beyond `last_allowed`. */
void shown_update_tracks(shown_step *shown, int32_t last_allowed);

/* Works out the bids and arrivals, and adds them to the scene if `why_not` is set. */
void shown_explain(shown_step *shown);

/* Returns the index of the step's move that has this path, or HCST_NONE. */
int32_t shown_move_along(const shown_step *shown, const hcst_path *path);

/* Returns the cost that the run ends with after one of the moves, or HCST_NONE if it is unknown. */
hcst_cost shown_final_cost(const shown_step *shown, size_t move);

/* Frees what a track holds, and leaves it with no run. */
void shown_clear_track(track *t);

/* Returns NULL while there is no run to show. */
static inline const hcst_trace *shown_trace(const shown_step *shown)
{
    return shown->main.run ? shown->main.state.trace : NULL;
}

static inline hcst_cost_text shown_cost(const shown_step *shown, hcst_cost cost)
{
    return hcst_graph_cost(shown->instance->graph, cost);
}

#endif
