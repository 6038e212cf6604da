/* Whichever allocation fails, the library reports it or recovers, and leaks nothing.
 *
 * The Makefile links this program with --wrap for each function that allocates. The same work is
 * then repeated, with its first allocation failing, then its second, and so on. */
#include <hcst/hcst.h>
#include <stdlib.h>
#include <string.h>

#include "support/sample.h"
#include "support/unit.h"

#ifdef __linux__

static long countdown; /* the allocation that brings this to 0 fails */
static long live;      /* blocks allocated and not yet freed */

/* The linker dictates the symbols, which are not names that C code may use. */
void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_realloc(void *old, size_t size) __asm__("__real_realloc");
void real_free(void *block) __asm__("__real_free");
void *failing_malloc(size_t size) __asm__("__wrap_malloc");
void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *failing_realloc(void *old, size_t size) __asm__("__wrap_realloc");
char *failing_strdup(const char *text) __asm__("__wrap_strdup");
void counting_free(void *block) __asm__("__wrap_free");

void *failing_malloc(size_t size)
{
    void *const block = --countdown == 0 ? NULL : real_malloc(size);
    live += block != NULL;
    return block;
}

void *failing_calloc(size_t count, size_t size)
{
    void *const block = failing_malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void *failing_realloc(void *old, size_t size)
{
    if (!old)
        return failing_malloc(size);
    return --countdown == 0 ? NULL : real_realloc(old, size);
}

char *failing_strdup(const char *text)
{
    const size_t size = strlen(text) + 1;
    char *const copy = failing_malloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

void counting_free(void *block)
{
    live -= block != NULL;
    real_free(block);
}

/* A piece of work returns a digest of its results, or NO_MEMORY if the library reported that. */
typedef int64_t work(const hcst_instance *instance);
#define NO_MEMORY INT64_C(-1)

static bool succeeded(hcst_status status)
{
    assert_true(status == HCST_OK || status == HCST_NO_MEMORY);
    return status == HCST_OK;
}

static int64_t build(const hcst_instance *instance)
{
    hcst_builder *const builder = hcst_builder_new();
    if (!builder || !succeeded(hcst_builder_copy(builder, instance, HCST_NONE, HCST_NONE, NULL))) {
        hcst_builder_free(builder);
        return NO_MEMORY;
    }
    hcst_builder_position(builder, 0, (hcst_point){1, 2});
    hcst_builder_title(builder, "title");
    hcst_instance *built, *copy = NULL;
    int64_t digest = NO_MEMORY;
    if (succeeded(hcst_builder_finish(builder, &built, NULL, NULL)) &&
        (copy = hcst_instance_copy(built)) &&
        succeeded(hcst_instance_settle(copy, false, NULL, NULL)))
        digest = copy->graph->edge_count + (int64_t)(strlen(copy->name) + strlen(copy->title)) +
                 (int64_t)copy->positions[0].y;
    hcst_instance_free(built);
    hcst_instance_free(copy);
    return digest;
}

static int64_t solve(const hcst_instance *instance)
{
    hcst_solution solution;
    const bool ok = succeeded(hcst_solve(instance, hcst_heuristic_named("mm"), HCST_READING_TABLES,
                                         &solution, NULL)) &&
                    succeeded(hcst_solution_check(instance, &solution, NULL));
    hcst_solution_free(&solution);
    return ok ? solution.cost : NO_MEMORY;
}

/* Goes on using the solver after a failure, which must be safe. */
static int64_t reuse_a_solver(const hcst_instance *instance)
{
    hcst_solver *const solver = hcst_solver_new(instance->graph);
    bool ok = solver != NULL;
    int64_t digest = 0;
    for (int load = 0; solver && load < 2; load++) {
        ok &= succeeded(hcst_solver_load(solver, instance, HCST_READING_TEXT, NULL));
        for (size_t i = 0; i < hcst_heuristic_count(); i++) {
            const hcst_solution *const tree = hcst_solver_run(solver, hcst_heuristic_at(i));
            ok &= tree != NULL;
            digest += tree ? tree->cost : 0;
        }
    }
    hcst_solver_free(solver);
    return ok ? digest : NO_MEMORY;
}

static bool explain(const hcst_state *state, int64_t *digest)
{
    const hcst_vertex v = hcst_state_step(state)->vertex;
    hcst_bids bids[3] = {{0}};
    const bool ok = hcst_explain_step(state, 3, &bids[0]) &&
                    hcst_explain_vertex(state, v, &bids[1]) &&
                    hcst_explain_arrivals(state, v, 3, &bids[2]);
    for (hcst_bids *list = bids; list < bids + 3; list++) {
        for (int32_t i = 0; i < list->count; i++)
            *digest += list->items[i].offer.cost + list->items[i].forbidden.cost;
        hcst_bids_free(list);
    }
    return ok;
}

/* Explains the first find step of each phase. */
static int64_t record_and_explain(const hcst_instance *instance)
{
    hcst_trace *trace;
    hcst_state state = {0};
    bool ok = succeeded(hcst_record(instance, hcst_heuristic_named("nrbi"), HCST_READING_TEXT,
                                    &trace, NULL)) &&
              hcst_state_init(&state, trace);
    int64_t digest = 0;
    for (int32_t i = 1; ok && i < trace->step_count; i++) {
        const hcst_step *const step = &trace->steps[i];
        digest += step->cost + step->rival.cost + step->forbidden.cost;
        hcst_state_seek(&state, i);
        if (step->kind == HCST_STEP_FIND && step[-1].kind == HCST_STEP_START)
            ok = explain(&state, &digest);
    }
    hcst_state_free(&state);
    hcst_trace_free(trace);
    return ok ? digest : NO_MEMORY;
}

static void fail_each_allocation(work *run)
{
    long failures = 0;
    for (uint64_t seed = 0; seed < SEEDS(40); seed++) {
        hcst_instance *const instance = sample_random(seed, 30);
        const int64_t expected = run(instance);
        const long live_before = live;
        for (long nth = 1, unused = 0; unused <= 0; nth++) {
            countdown = nth;
            const int64_t digest = run(instance);
            unused = countdown;
            countdown = 0;
            assert_int_equal(live, live_before);
            if (digest != NO_MEMORY || unused > 0)
                assert_int_equal(digest, expected);
            failures += digest == NO_MEMORY;
        }
        hcst_instance_free(instance);
    }
    assert_true(failures > 100);
}

TEST(each_failed_allocation_is_reported_and_leaks_nothing)
{
    fail_each_allocation(build);
    fail_each_allocation(solve);
    fail_each_allocation(reuse_a_solver);
    fail_each_allocation(record_and_explain);
}

#else

TEST(each_failed_allocation_is_reported_and_leaks_nothing)
{
    skip(); /* the linker here has no --wrap */
}

#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_failed_allocation_is_reported_and_leaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
