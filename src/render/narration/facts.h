/* The facts about one step, and about one vertex at that step. The sentences, the panes and the
 * scene all read these and work nothing out for themselves, so they cannot disagree. */
#ifndef RENDER_NARRATION_FACTS_H
#define RENDER_NARRATION_FACTS_H

#include <hcst/trace.h>

typedef struct {
    hcst_vertex parent, child;
} hung_edge;

typedef struct {
    hung_edge *items;
    int32_t count;
    hcst_cost cost; /* of all of them */
} hung_edges;

typedef struct {
    const hcst_state *state;
    const hcst_instance *instance;
    const hcst_step *step;

    bool counts_labels; /* see facts_count_labels; a result always counts true depths */

    /* The decision, which a find step makes and the add step after it carries out. Any of its
     * paths may be empty. */
    const hcst_step *decision; /* the find step, or NULL */
    hcst_path chosen;
    hcst_path rival;     /* the best of the rest; if the user chose, the heuristic's own choice */
    hcst_path old;       /* on one of NRBI's turns, the vertex's old path, from Phase 1 */
    hcst_path forbidden; /* cheaper than `chosen`, and ruled out by its late arrival alone */
    hcst_tie tie;

    /* What the step changes. A start or a result step replaces the whole tree, and lists nothing.
     * An edge whose ends only trade places as parent and child is neither added nor dropped. */
    hcst_cost cost_before;
    hung_edges added, dropped;
    hcst_change *rehangs;
    int32_t rehang_count;
    hcst_vertex
        opened; /* the vertex that a kept path now hangs from with no parent, or HCST_NONE */
} step_facts;

/* Tells whether an arrival can differ from the depth that its path gives, and so must be called a
 * label and not a hop. In NRBI's forest a label only bounds the depth, and a path that may not
 * start at a Steiner vertex can still pass through one that lies higher in the tree. */
static inline bool facts_count_labels(hcst_rule rule)
{
    return rule.by_turns || rule.from_terminals;
}

/* Works out the facts, which hold while the state stays at its step. The time depends only on the
 * step's changes. */
step_facts step_facts_of(const hcst_state *state);
void step_facts_free(step_facts *facts);

/* Returns the rule by which the step's path beats an offer of the same cost for another vertex. */
hcst_tie facts_tie_with(const hcst_step *find, const hcst_path *offer);

typedef enum {
    STANDING_UNUSED,   /* a Steiner vertex outside the tree */
    STANDING_OUTSIDE,  /* a terminal outside the tree */
    STANDING_TOO_DEEP, /* a terminal in the tree, but beyond its own limit */
    STANDING_OPEN,     /* in the forest with no parent yet */
    STANDING_JOINED,   /* the root, or a vertex with a parent and no need of another */
} vertex_standing;

/* O(1). */
vertex_standing facts_standing(const hcst_state *state, hcst_vertex v);

/* Returns the edges between `v` and the root, or HCST_NONE if they are not joined. O(depth). */
hcst_hops facts_depth(const hcst_state *state, hcst_vertex v);

/* Returns the last step of the run that built the tree on show. That is the state's own step,
 * except at a result that keeps the tree of an earlier run, as MM's may. */
int32_t facts_last_building_step(const hcst_state *state);

/* Returns the step that added the edge above `v` to the tree on show, or HCST_NONE. */
int32_t facts_adding_step(const hcst_state *state, hcst_vertex v);

/* Returns the find step whose choice an add step carries out, or else NULL. */
const hcst_step *facts_decision_before(const hcst_trace *trace, int32_t add);

#endif
