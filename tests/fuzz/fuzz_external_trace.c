/* Any bytes as a trace or a tree: read, judged, and passed through every display. */
#include <string.h>

#include "io/decode.h"
#include "io/load.h"
#include "support/sound.h"
#include "util/alloc.h"

/* Ties, a free edge, a decimal cost, a limit of its own, a re-hang and a vertex that is cut off. */
static const char graph[] =
    "graph { root=r; hops=4; 3 [terminal=true]; 4 [terminal=true];"
    "6 [terminal=true, limit=2]; 7 [terminal=true]; 9;"
    "r -- 1 [cost=1]; 1 -- 2 [cost=2]; 1 -- 3 [cost=9]; 2 -- 4 [cost=5];"
    "3 -- 4 [cost=4]; r -- 5 [cost=7]; 5 -- 6 [cost=1]; 2 -- 6 [cost=0];"
    "5 -- 2 [cost=2.5]; 4 -- 7 [cost=3]; 6 -- 7 [cost=3]; r -- 2 [cost=9] }";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static hcst_instance *instance;
    hcst_error error;
    if (!instance && load_bytes(graph, strlen(graph), "fuzz", &instance, NULL, &error) != HCST_OK)
        abort();
    text content = {0};
    text_add_bytes(&content, (const char *)data, size);
    external_trace c = {0};
    if (decode_text(&content, NULL, &error) == HCST_OK &&
        external_trace_parse(text_string(&content), instance->graph, &c, NULL, &error) == HCST_OK) {
        /* The header may change the problem, as it does on the command line. */
        hcst_instance *const stated = must(hcst_instance_copy(instance));
        stated->root = c.root == HCST_NONE ? stated->root : c.root;
        stated->hops = c.hops == HCST_NONE ? stated->hops : c.hops;
        for (hcst_vertex v = 0; c.limits && v < stated->graph->vertex_count; v++)
            stated->limits[v] = c.limits[v];
        check_alloc(hcst_instance_settle(stated, true, NULL, &error) == HCST_OK);
        verdict v = replay_check(&c, stated, false);
        insist_on_sound_replay(&v);
        verdict_free(&v);
        hcst_instance_free(stated);
    }
    external_trace_free(&c);
    text_free(&content);
    return 0;
}
