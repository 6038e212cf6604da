/* Claims made from our own traces, to be judged as they are or after damage. */
#ifndef SUPPORT_SCRAMBLE_H
#define SUPPORT_SCRAMBLE_H

#include "core/random.h"
#include "io/trace/external_trace.h"

/* The least that check asks for: the algorithm, the reading, and each add's phase and path. */
external_trace claim_of_adds(const hcst_trace *trace, const char *algorithm, hcst_reading reading);

/* Makes one random edit of the kind that a faulty program might: mostly along real edges. */
void scramble(external_trace *c, const hcst_graph *graph, random_source *random);

#endif
