/* The types, limits and error reporting that all of libhcst shares.
 *
 * The library never prints or exits, and keeps no global state. Any `error` or `notices` argument
 * may be NULL. In the stated costs, n is the number of vertices and m the number of edges. */
#ifndef HCST_BASE_H
#define HCST_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define HCST_VERSION "1.0.0"

typedef int32_t hcst_vertex;  /* an index; vertices are numbered in the order of their names */
typedef int32_t hcst_edge_id; /* an index into hcst_graph.edges */
typedef int32_t hcst_hops;    /* a number of edges, such as a depth or a hop limit */
typedef int64_t hcst_cost;    /* in units of 10^-decimals; see hcst_graph */

#define HCST_NONE (-1) /* no vertex, edge, label or limit has been set */
#define HCST_NO_LIMIT INT32_MAX
#define HCST_NO_CEILING INT64_MAX

#define HCST_MAX_VERTICES 2000000
#define HCST_MAX_EDGES 12000000
#define HCST_MAX_NAME 1024            /* bytes */
#define HCST_MAX_COST (INT64_MAX / 4) /* no tree costs more, so a few costs can be added */

#ifdef __GNUC__
#define HCST_PRINTF(at) __attribute__((format(printf, at, (at) + 1)))
#else
#define HCST_PRINTF(at)
#endif

typedef enum {
    HCST_OK,
    HCST_INFEASIBLE, /* the input is well formed, but has no solution or is not one */
    HCST_BAD_INPUT,
    HCST_IO_ERROR,
    HCST_NO_MEMORY,
} hcst_status;

/* Says why a call failed. The message gives the cause and, after a semicolon, any remedy. Names in
 * it are not escaped. */
typedef struct {
    hcst_status status;
    long line; /* the input's line, from 1; 0 if no single line is at fault */
    char message[1024];
} hcst_error;

/* A callback through which a call reports what it assumed or left out. */
typedef struct {
    void (*say)(void *context, const char *message);
    void *context;
} hcst_notices;

/* Fills in `error` with the status, the formatted message and line 0, and returns `status`. The
 * error's old message may be one of the arguments to format. */
HCST_PRINTF(3)
hcst_status hcst_fail(hcst_error *error, hcst_status status, const char *format, ...);

/* Fills in `error` for a lack of memory, and returns HCST_NO_MEMORY. */
hcst_status hcst_fail_memory(hcst_error *error);

/* Formats a message and passes it to the callback, if there is one. */
HCST_PRINTF(2) void hcst_notify(const hcst_notices *notices, const char *format, ...);

#endif
