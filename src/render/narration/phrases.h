/* Declares the phrases that the sentences share, so that one fact is always put in the same words.
 * Each function appends to `out`. Vertices' names are not escaped. */
#ifndef RENDER_NARRATION_PHRASES_H
#define RENDER_NARRATION_PHRASES_H

#include "core/bracketed_name.h"
#include "render/narration/facts.h"
#include "util/text.h"

/* "Terminal [2]" or "Vertex (3)". */
void phrase_vertex(text *out, const hcst_instance *instance, hcst_vertex v);

/* "r→1→2 for 8". */
void phrase_priced_path(text *out, const hcst_graph *graph, const hcst_path *path);

/* Names a budget of hops by where it comes from: "H = 5", "U = 2" or "its limit of 3". */
void phrase_budget(text *out, const hcst_instance *instance, hcst_rule rule, hcst_hops budget);

/* "at hop 2" if the vertex is joined to the root, and otherwise "with label 2". */
void phrase_place(text *out, const hcst_state *state, hcst_vertex v);

/* "arrives at hop 2", or "arrives with label 2" where the rule's labels can differ from depths. */
void phrase_arrival(text *out, hcst_rule rule, const hcst_path *path);

/* Appends `opening`, and then a sentence such as "4→2 would cost 2, but arrives at hop 4, beyond H
 * = 3." It appends nothing if the path is empty. */
void phrase_forbidden(text *out, const char *opening, const hcst_instance *instance, hcst_rule rule,
                      const hcst_path *path, hcst_hops budget);

/* Returns the rule that broke a tie, such as "the lower name wins". */
const char *phrase_tie_rule(hcst_tie tie);

#endif
