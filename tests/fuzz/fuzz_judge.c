/* Our own runs on random graphs, damaged along real edges, which text seldom is by chance. The
 * first bytes pick the graph and the run, and each later pair seeds one edit. */
#include "support/sample.h"
#include "support/scramble.h"
#include "support/sound.h"
#include "util/alloc.h"

#define MOST_EDITS 16

static uint64_t pair_at(const uint8_t *bytes)
{
    return (uint64_t)bytes[0] << 8 | bytes[1];
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 4 || size > 4 + 2 * MOST_EDITS)
        return 0;
    hcst_instance *const instance = sample_random(pair_at(data) << 8 | data[2], 14);
    const hcst_reading reading = data[3] & 1 ? HCST_READING_TABLES : HCST_READING_TEXT;
    const bool named = data[3] & 2;
    const hcst_heuristic *const heuristic =
        hcst_heuristic_at((data[3] >> 2) % HCST_PAPER_HEURISTICS);
    hcst_trace *ours;
    check_alloc(hcst_record(instance, heuristic, reading, &ours, NULL) == HCST_OK);
    external_trace c = claim_of_adds(ours, named ? heuristic->name : "mine", reading);
    for (size_t i = 4; i + 1 < size; i += 2)
        scramble(&c, instance->graph, &(random_source){pair_at(&data[i])});
    verdict v = replay_check(&c, instance, false);
    if (named && size < 6 && v.fault != FAULT_NONE)
        abort();
    insist_on_sound_replay(&v);
    verdict_free(&v);
    external_trace_free(&c);
    hcst_trace_free(ours);
    hcst_instance_free(instance);
    return 0;
}
