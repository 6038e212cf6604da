/* A slow, plain search that shares nothing with the library's, to hold it against. */
#ifndef SUPPORT_SLOW_H
#define SUPPORT_SLOW_H

#include <hcst/trace.h>

typedef struct {
    hcst_cost cost; /* HCST_NO_CEILING if there is no offer */
    hcst_hops arrival;
} slow_offer;

/* The offer for `v` from the other labelled vertices, by Bellman-Ford over every hop count. */
slow_offer slow_offer_for(const hcst_instance *instance, const hcst_mark *marks, hcst_vertex v,
                          hcst_hops budget, bool from_terminals);

#endif
