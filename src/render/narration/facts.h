/* Works out the facts about one step, and about one vertex at that step. The sentences, the panes
 * and the scene all read these facts and work nothing out for themselves, so they cannot
 * disagree. */
#ifndef RENDER_NARRATION_FACTS_H
#define RENDER_NARRATION_FACTS_H

#include <hcst/trace.h>

typedef struct {
    hcst_vertex parent, child;
} hung_edge;

typedef struct {
    hung_edge *items;
    int32_t count;
    hcst_cost cost; /* the total cost of the edges */
} hung_edges;

typedef struct {
    const hcst_state *state;
    const hcst_instance *instance;
    const hcst_step *step;

    bool counts_labels; /* see facts_count_labels; it is false at a result */

    /* The decision, which a find step makes and the add step after it carries out. Any of its
     * paths may be empty. */
    const hcst_step *decision; /* the find step, or NULL */
    hcst_path chosen;
    /* The best path that lost. If the user chose, it is the heuristic's own choice. */
    hcst_path rival;
    hcst_path old;       /* on one of NRBI's turns, the vertex's old path, from Phase 1 */
    hcst_path forbidden; /* cheaper than `chosen`, and ruled out only by the hop limit */
    hcst_tie tie;

    /* What the step changes. A start or a result step replaces the whole tree, and lists nothing.
     * An edge whose ends only trade places as parent and child is neither added nor dropped. */
    hcst_cost cost_before;
    hung_edges added, dropped;
    hcst_change *rehangs;
    int32_t rehang_count;
    hcst_vertex
        /* The vertex that this step has left open, at the start of a kept path, or HCST_NONE. */
        opened;
} step_facts;

/* Tells whether, under this rule, the arrival of a path can differ from the depth of its last
 * vertex. If so, sentences must say "label" and not "hop". It can differ in two cases. In NRBI's
 * forest, a label is only an upper bound on the depth. And a path that may not start at a Steiner
 * vertex can still pass through one that is nearer the root in the tree. */
static inline bool facts_count_labels(hcst_rule rule)
{
    return rule.by_turns || rule.from_terminals;
}

/* Works out the facts, which are valid while `state` stays at its step. The time taken depends only
 * on the number of changes in the step. */
step_facts step_facts_of(const hcst_state *state);
void step_facts_free(step_facts *facts);

/* Returns the tie-breaking rule by which the find step's path beats `offer`, which is a path of the
 * same cost to another vertex. */
hcst_tie facts_tie_with(const hcst_step *find, const hcst_path *offer);

typedef enum {
    STANDING_UNUSED,   /* a Steiner vertex outside the tree */
    STANDING_OUTSIDE,  /* a terminal outside the tree */
    STANDING_TOO_DEEP, /* a terminal in the tree, but beyond its own limit */
    STANDING_OPEN,     /* in the forest with no parent yet */
    STANDING_JOINED,   /* the root, or a vertex that has a parent and is within its limit */
} vertex_standing;

/* It takes O(1) time. */
vertex_standing facts_standing(const hcst_state *state, hcst_vertex v);

/* Returns the number of edges between `v` and the root, or HCST_NONE if they are not joined. It
 * takes O(depth) time. */
hcst_hops facts_depth(const hcst_state *state, hcst_vertex v);

/* Returns the last step that helped to build the state's tree. That is usually the state's own
 * step. But a result may go back to the tree of an earlier run, as MM's can, and then it is the
 * last step of that run. */
int32_t facts_last_building_step(const hcst_state *state);

/* Returns the step that added the edge from `v` to its parent in the state's tree, or HCST_NONE. */
int32_t facts_adding_step(const hcst_state *state, hcst_vertex v);

/* Returns the step of the present phase that joined `v` by a path of its own, or HCST_NONE. */
int32_t facts_own_path_step(const hcst_state *state, hcst_vertex v);

/* Returns whose tree Phase 1's is: "Voss", or "Phase 1" if the user has changed that phase. */
const char *facts_phase1_title(const hcst_trace *trace);

/* Returns the find step whose choice an add step carries out, or else NULL. */
const hcst_step *facts_decision_before(const hcst_trace *trace, int32_t add);

#endif
