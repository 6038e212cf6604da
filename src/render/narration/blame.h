/* Puts the findings of blame (see analysis/blame) into sentences. The vertices' names in the text
 * are not escaped. */
#ifndef RENDER_NARRATION_BLAME_H
#define RENDER_NARRATION_BLAME_H

#include "analysis/blame/blame.h"
#include "util/text.h"

/* Compares the run's tree with the optimum, as in "Voss costs 15, which is 5 above the optimum of
 * 10." */
void narrate_gap(text *out, const blame_report *blame);

/* Appends a loss or a gain in words that can follow "Step 2": "loses 5" or "wins back about 3". */
void narrate_amount(text *out, const hcst_graph *graph, hcst_cost amount, bool proved);

/* Appends a loss as a short label for a timeline: "+5", "–3" or "about +2". */
void narrate_signed_amount(text *out, const hcst_graph *graph, const blame_loss *loss);

/* Says what the step did and, if it lost, what the best completion did instead. O(n). */
void narrate_loss(text *out, const blame_report *blame, const blame_loss *loss);

#endif
