/* Says in a few sentences what a step did, and why. The names in the text are not escaped. */
#ifndef RENDER_NARRATION_NARRATE_H
#define RENDER_NARRATION_NARRATE_H

#include <hcst/explain.h>

#include "render/narration/phrases.h"

void narrate_step(text *out, const hcst_state *state);

/* Does the same, but says nothing of the other terminals, so that a quiz is not given away. */
void narrate_without_rivals(text *out, const hcst_state *state);

/* Says why a vertex is in the tree at a step, or why it is not. `bid` names the vertex, and holds
 * its offer and its forbidden path at that step. */
void narrate_why(text *out, const hcst_state *state, const hcst_bid *bid);

/* Compares one cost with another, as in "1 less than Voss" or "the same as Voss". */
void narrate_comparison(text *out, const hcst_graph *graph, hcst_cost cost, hcst_cost other,
                        const char *other_name);

#endif
