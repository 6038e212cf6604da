/* The types, limits and error reporting that all of libhcst shares.
 * The library never prints or exits, and keeps no global state. */
#ifndef HCST_BASE_H
#define HCST_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define HCST_VERSION "1.0.0"

typedef int32_t hcst_vertex;  /* an index; a lower index is a lower name */
typedef int32_t hcst_edge_id; /* an index into hcst_graph.edges */
typedef int32_t hcst_hops;    /* a label, a depth or a limit */
typedef int64_t hcst_cost;    /* in units of 10^-decimals; see hcst_graph */

#define HCST_NONE (-1) /* no vertex, edge, label or limit has been set */
#define HCST_NO_LIMIT INT32_MAX
#define HCST_NO_CEILING INT64_MAX

#define HCST_MAX_VERTICES 2000000
#define HCST_MAX_EDGES 12000000
#define HCST_MAX_NAME 1024            /* bytes */
#define HCST_MAX_COST (INT64_MAX / 4) /* of any tree, so that two or three can be added */

#ifdef __GNUC__
#define HCST_PRINTF(at) __attribute__((format(printf, at, (at) + 1)))
#else
#define HCST_PRINTF(at)
#endif

typedef enum {
    HCST_OK,
    HCST_INFEASIBLE, /* the input is sound, and the answer is no */
    HCST_BAD_INPUT,
    HCST_IO_ERROR,
    HCST_NO_MEMORY,
} hcst_status;

/* Why a call failed. The message reads "cause; what to do" and holds names unescaped. */
typedef struct {
    hcst_status status;
    long line; /* of the input, from 1; 0 if no one line is at fault */
    char message[1024];
} hcst_error;

/* Where a call says what it assumed or left out. NULL in place of one is silence. */
typedef struct {
    void (*say)(void *context, const char *message);
    void *context;
} hcst_notices;

/* Fills `error`, which may be NULL, with no line. Returns `status`. */
HCST_PRINTF(3)
hcst_status hcst_fail(hcst_error *error, hcst_status status, const char *format, ...);
hcst_status hcst_fail_memory(hcst_error *error);

HCST_PRINTF(2) void hcst_notify(const hcst_notices *notices, const char *format, ...);

#endif
