/* Parses the values that people type, in the same way on the command line and in the view. */
#ifndef IO_TYPED_VALUES_H
#define IO_TYPED_VALUES_H

#include <hcst/instance.h>

#include "io/read_options.h"

/* Parses a whole number from `least` to `most`, with nothing after it. */
bool parse_integer(const char *string, int64_t least, int64_t most, int64_t *value);

/* Parses a hop limit, which is a whole number or "none". */
hcst_status parse_hops(const char *string, hcst_hops *hops, hcst_error *error);

/* Returns whether every vertex can be chosen by typing its display name. That is so if no display
 * name repeats or is another vertex's name. O(n log n). */
bool display_names_identify(const hcst_graph *graph);

/* Finds a vertex by its name, or else by its display name. */
hcst_status parse_vertex(const hcst_graph *graph, const char *name, hcst_vertex *v,
                         hcst_error *error);

/* Replaces the terminals with a list such as "2,4,10-20,7:3" or "all". A vertex's exact name
 * always means that vertex. A name that holds a comma goes in double quotes, with "" for a quote.
 * On failure the instance is as it was. */
hcst_status parse_terminals(hcst_instance *instance, const char *list, hcst_error *error);

/* The options that override what an instance's file says. Each string may be NULL. */
typedef struct {
    const char *hops, *root, *terminals;
    bool drop_unreachable; /* overrides_apply leaves this to its caller. */
    read_options reading;  /* load_with_overrides uses these. */
} instance_overrides;

hcst_status overrides_apply(const instance_overrides *overrides, hcst_instance *instance,
                            hcst_error *error);

/* Call this after overrides_apply. It gives a notice if the options chose a vertex whose name is
 * also the display name of another vertex, since the user may have meant the other vertex. */
void overrides_say_clash(const instance_overrides *overrides, const hcst_instance *instance,
                         const hcst_notices *notices);

/* Finds the known word that is nearest to a mistyped word. Start with just `typed` set. */
typedef struct {
    const char *typed;
    const char *nearest; /* NULL while nothing is near enough */
    size_t distance;
} suggestion;

/* Makes `known` the suggestion if it is near enough, and nearer than the words considered before
 * it. */
void suggestion_consider(suggestion *s, const char *known);

#endif
