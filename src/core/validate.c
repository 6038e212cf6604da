/* Fills in an instance's default root and hop limit, and reports or drops the terminals that no
 * tree can reach within their limits. */
#include "core/validate.h"

#include <stdio.h>
#include <string.h>

#include "core/array.h"
#include "core/bracketed_name.h"

/* Why a terminal cannot be reached. If terminals have different faults, the message reports the
 * fault that comes first in this list. */
typedef enum { NO_FAULT, DISCONNECTED, BEYOND_OWN_LIMIT, BEYOND_H } terminal_fault;

/* A list of terminals for a message. It counts them all, and names as many as fit. */
typedef struct {
    int32_t count, named;
    hcst_hops farthest;
    char names[600];
} terminal_names;

static terminal_fault fault_of(const hcst_instance *instance, const hcst_hops *distance,
                               hcst_vertex v)
{
    if (!hcst_is_terminal(instance, v))
        return NO_FAULT;
    if (distance[v] == HCST_NO_LIMIT)
        return DISCONNECTED;
    if (distance[v] > instance->limits[v])
        return BEYOND_OWN_LIMIT;
    return distance[v] > instance->hops ? BEYOND_H : NO_FAULT;
}

/* Returns the name in its brackets, cut short so that a message has room for several. */
static name_text short_name(const hcst_instance *instance, hcst_vertex v)
{
    enum { LONGEST = 80 };
    name_text name = bracketed_name(instance, v);
    if (strlen(name.text) > LONGEST + 2)
        snprintf(name.text + LONGEST + 1, 2, "%c", brackets_for(instance, v)[1]);
    return name;
}

static void add_name(terminal_names *list, const char *name, hcst_hops distance)
{
    const size_t used = strlen(list->names);
    if (used + 120 < sizeof list->names)
        snprintf(list->names + used, sizeof list->names - used, "%s%.82s",
                 list->named++ ? ", " : "", name);
    list->count++;
    list->farthest = MAX(list->farthest, distance);
}

static const char *finish_names(terminal_names *list)
{
    const size_t used = strlen(list->names);
    if (list->named < list->count)
        snprintf(list->names + used, sizeof list->names - used, " and %d more",
                 list->count - list->named);
    return list->names;
}

static hcst_status report_fault(const hcst_instance *instance, const hcst_hops *distance,
                                terminal_fault fault, hcst_error *error)
{
    const hcst_graph *const graph = instance->graph;
    terminal_names list = {0};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        if (fault_of(instance, distance, v) == fault)
            add_name(&list, short_name(instance, v).text, distance[v]);
    const bool one = list.count == 1;
    const char *const noun = one ? "terminal" : "terminals", *const verb = one ? "is" : "are";
    const char *const names = finish_names(&list);
    const name_text root = short_name(instance, instance->root);
    if (fault == DISCONNECTED)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "%s %s %s not connected to the root %s; no hop limit can work", noun,
                         names, verb, root.text);
    if (fault == BEYOND_OWN_LIMIT)
        return hcst_fail(error, HCST_INFEASIBLE,
                         "%s %s %s farther from the root %s than %s own limit; a limit of %d "
                         "works",
                         noun, names, verb, root.text, one ? "its" : "their", list.farthest);
    return hcst_fail(error, HCST_INFEASIBLE,
                     "%s %s %s more than %d hop%s from the root %s; the least H that works is %d",
                     noun, names, verb, instance->hops, instance->hops == 1 ? "" : "s", root.text,
                     list.farthest);
}

hcst_status validate_limits(const hcst_instance *instance, const hcst_hops *distance,
                            hcst_error *error)
{
    terminal_fault worst = NO_FAULT;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        const terminal_fault fault = fault_of(instance, distance, v);
        if (fault != NO_FAULT && (worst == NO_FAULT || fault < worst))
            worst = fault;
    }
    return worst == NO_FAULT ? HCST_OK : report_fault(instance, distance, worst, error);
}

/* If there is no root, makes the lowest terminal the root. */
static void choose_root(hcst_instance *instance, const hcst_notices *notices)
{
    for (hcst_vertex v = 0; instance->root == HCST_NONE && v < instance->graph->vertex_count; v++) {
        if (instance->limits[v] != HCST_NONE) {
            instance->root = v;
            hcst_notify(notices, "no root given; using %s, the lowest terminal",
                        short_name(instance, v).text);
        }
    }
}

static hcst_hops least_hops(const hcst_instance *instance, const hcst_hops *distance)
{
    hcst_hops least = 1;
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++)
        if (hcst_is_terminal(instance, v) && distance[v] != HCST_NO_LIMIT &&
            distance[v] <= instance->limits[v])
            least = MAX(least, distance[v]);
    return least;
}

static void drop_faulty_terminals(hcst_instance *instance, const hcst_hops *distance,
                                  const hcst_notices *notices)
{
    terminal_names list = {0};
    for (hcst_vertex v = 0; v < instance->graph->vertex_count; v++) {
        if (fault_of(instance, distance, v) != NO_FAULT) {
            add_name(&list, short_name(instance, v).text, distance[v]);
            instance->limits[v] = HCST_NONE;
        }
    }
    if (list.count > 0)
        hcst_notify(notices, "dropped %d terminal%s out of reach: %s", list.count,
                    list.count == 1 ? "" : "s", finish_names(&list));
}

hcst_status hcst_instance_settle(hcst_instance *instance, bool drop_unreachable,
                                 const hcst_notices *notices, hcst_error *error)
{
    choose_root(instance, notices);
    if (instance->root == HCST_NONE)
        return hcst_fail(error, HCST_BAD_INPUT, "there are no terminals");
    hcst_hops *const distance = ARRAY_NEW(hcst_hops, instance->graph->vertex_count);
    if (!distance || !hcst_graph_distances(instance->graph, instance->root, distance)) {
        free(distance);
        return hcst_fail_memory(error);
    }
    const bool hops_chosen = instance->hops == HCST_NONE;
    if (hops_chosen)
        instance->hops = least_hops(instance, distance);
    if (drop_unreachable)
        drop_faulty_terminals(instance, distance, notices);
    const hcst_status status = validate_limits(instance, distance, error);
    if (hops_chosen && status == HCST_OK)
        hcst_notify(notices, "no hop limit given; using H = %d, the least that is feasible",
                    instance->hops);
    free(distance);
    return status;
}
