/* Collects edges or arcs, merges repeated ones, and pairs each arc with its reverse by sorting. */
#include "io/pending_edges.h"

#include <math.h>

#include "util/alloc.h"
#include "util/text.h"

/* The difference between two costs is put down to rounding in two cases. Either it is at most
 * ROUNDING_UNITS in their last decimal place and at most ROUNDING_SHARE of the lower cost, or it is
 * at most FLOAT_SHARE of the lower cost. */
#define ROUNDING_UNITS 2.001L
#define ROUNDING_SHARE 0.1L
#define FLOAT_SHARE 1e-6L

/* The fields of the cost are stored one by one, so that an entry takes only 24 bytes. */
typedef struct pending_edge {
    hcst_vertex low, high;
    int64_t digits;
    int16_t exponent;
    bool rounded : 1, downward : 1; /* `downward` marks an arc from high to low. */
    uint8_t precedence;
    int32_t line;
} pending_edge;

void pending_edges_free(pending_edges *list)
{
    free(list->items);
}

bool pending_edges_add(pending_edges *list, reader *in, hcst_vertex from, hcst_vertex to,
                       hcst_decimal cost, uint8_t precedence)
{
    if (list->count == (list->directed ? 2 : 1) * (size_t)HCST_MAX_EDGES)
        return reader_fail(in, "more than the limit of %d edges", HCST_MAX_EDGES);
    /* Trailing zeros move into the exponent, so that 1e3 and 1000 compare as equal. */
    for (; cost.digits != 0 && cost.digits % 10 == 0; cost.exponent++)
        cost.digits /= 10;
    RESERVE(list->items, list->capacity, list->count + 1);
    list->items[list->count++] = (pending_edge){.low = MIN(from, to),
                                                .high = MAX(from, to),
                                                .digits = cost.digits,
                                                .exponent = cost.exponent,
                                                .rounded = cost.rounded,
                                                .downward = list->directed && from > to,
                                                .precedence = precedence,
                                                .line = (int32_t)in->line};
    return true;
}

static int compare_ends(const pending_edge *a, const pending_edge *b)
{
    return a->low != b->low ? COMPARE(a->low, b->low) : COMPARE(a->high, b->high);
}

static int compare_ends_and_direction(const pending_edge *a, const pending_edge *b)
{
    const int order = compare_ends(a, b);
    return order ? order : a->downward - b->downward;
}

static int compare_ends_and_cost(const pending_edge *a, const pending_edge *b)
{
    const int order = compare_ends(a, b);
    if (order)
        return order;
    return a->digits != b->digits ? COMPARE(a->digits, b->digits)
                                  : COMPARE(a->exponent, b->exponent);
}

/* Compares two pointers into the list. Edges with the same ends are ordered by address, which keeps
 * them in the order of the file. */
static int by_ends_then_place(const void *left, const void *right)
{
    const pending_edge *const a = *(const pending_edge *const *)left,
                              *const b = *(const pending_edge *const *)right;
    const int order = compare_ends_and_direction(a, b);
    return order ? order : COMPARE(a, b);
}

void pending_edges_merge(pending_edges *list)
{
    pending_edge **const sorted = NEW(pending_edge *, list->count);
    for (size_t i = 0; i < list->count; i++)
        sorted[i] = &list->items[i];
    qsort(sorted, list->count, sizeof(pending_edge *), by_ends_then_place);
    for (size_t i = 1; i < list->count; i++) {
        pending_edge *const earlier = sorted[i - 1], *const later = sorted[i];
        if (compare_ends_and_direction(earlier, later) != 0)
            continue;
        if (later->precedence == 0 || later->precedence < earlier->precedence)
            *later = *earlier;
        earlier->low = HCST_NONE;
    }
    free(sorted);
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].low != HCST_NONE)
            list->items[kept++] = list->items[i];
    list->count = kept;
}

static int by_ends_cost_and_line(const void *left, const void *right)
{
    const pending_edge *const a = left, *const b = right;
    const int order = compare_ends_and_cost(a, b);
    return order ? order : COMPARE(a->line, b->line);
}

static bool add_edge(reader *in, const pending_edge *edge)
{
    in->line = edge->line;
    return reader_edge(in, edge->low, edge->high,
                       (hcst_decimal){edge->digits, edge->exponent, edge->rounded});
}

static bool refuse_arc(reader *in, const pending_edge *arc)
{
    in->line = arc->line;
    return reader_fail(in,
                       "the arc from %.80s to %.80s has no reverse of equal cost, and only "
                       "undirected graphs can be solved; add one, or write edges",
                       hcst_builder_vertex_name(in->builder, arc->downward ? arc->high : arc->low),
                       hcst_builder_vertex_name(in->builder, arc->downward ? arc->low : arc->high));
}

/* Adds an edge for each arc that has a reverse of equal cost. If some arcs have no reverse, the
 * error names the first of them in the file. */
static bool pair_arcs(pending_edges *list, reader *in)
{
    qsort(list->items, list->count, sizeof *list->items, by_ends_cost_and_line);
    const pending_edge *unpaired = NULL, *const end = list->items + list->count;
    for (const pending_edge *first = list->items, *next = first; first < end; first = next) {
        size_t directions[2] = {0};
        for (; next < end && compare_ends_and_cost(first, next) == 0; next++)
            directions[next->downward]++;
        if (first->low != first->high && !(directions[0] && directions[1]) &&
            (!unpaired || first->line < unpaired->line))
            unpaired = first;
        for (size_t copies = MAX(directions[0], directions[1]); copies > 0 && !unpaired; copies--)
            if (!add_edge(in, first))
                return false;
    }
    return !unpaired || refuse_arc(in, unpaired);
}

bool pending_edges_finish(pending_edges *list, reader *in)
{
    if (list->directed && list->count > 0)
        return pair_arcs(list, in);
    for (size_t i = 0; i < list->count; i++)
        if (!add_edge(in, &list->items[i]))
            return false;
    return true;
}

static long double value_of(const pending_edge *edge)
{
    return (long double)edge->digits * powl(10, edge->exponent);
}

static bool differ_by_rounding(const pending_edge *lower, const pending_edge *higher)
{
    const long double low = value_of(lower), gap = value_of(higher) - low;
    const long double unit = powl(10, MIN(MIN(lower->exponent, higher->exponent), 0));
    return gap <= FLOAT_SHARE * low ||
           (gap <= ROUNDING_UNITS * unit && gap <= ROUNDING_SHARE * low);
}

/* Appends "from a to b costs 5, but back 6". */
static void describe_pair(text *t, const reader *in, const pending_edge *arc,
                          const pending_edge *back)
{
    text_addf(t, "from %.80s to %.80s costs %.15g, but back ",
              hcst_builder_vertex_name(in->builder, arc->downward ? arc->high : arc->low),
              hcst_builder_vertex_name(in->builder, arc->downward ? arc->low : arc->high),
              (double)value_of(arc));
    if (back)
        text_addf(t, "%.15g", (double)value_of(back));
    else
        text_add(t, "there is no edge");
}

bool pending_edges_finish_matrix(pending_edges *list, reader *in)
{
    if (list->count == 0)
        return true;
    qsort(list->items, list->count, sizeof *list->items, by_ends_cost_and_line);
    const pending_edge *const end = list->items + list->count;
    text first_pair = {0};
    int64_t uneven = 0;
    bool read = true;
    for (const pending_edge *first = list->items, *next; read && first < end; first = next) {
        const pending_edge *lower = first, *higher = first;
        bool has_both = false;
        for (next = first + 1; next < end && compare_ends(first, next) == 0; next++) {
            has_both |= next->downward != first->downward;
            if (compare_ends_and_cost(first, next) != 0)
                *(value_of(next) < value_of(lower) ? &lower : &higher) = next;
        }
        if (has_both && (lower == higher || differ_by_rounding(lower, higher))) {
            if (lower != higher && uneven++ == 0)
                describe_pair(&first_pair, in, lower, higher);
            read = add_edge(in, lower);
            continue;
        }
        text_clear(&first_pair);
        describe_pair(&first_pair, in, lower, has_both ? higher : NULL);
        in->line = MAX(lower->line, higher->line);
        read = reader_fail(in,
                           "%s; only undirected graphs can be solved, so make the matrix "
                           "symmetric or give one triangle",
                           text_string(&first_pair));
    }
    if (read && uneven > 0)
        hcst_notify(
            in->notices,
            "the two directions of %lld pair%s differ as rounding would (%s); took the lower",
            (long long)uneven, plural(uneven), text_string(&first_pair));
    text_free(&first_pair);
    return read;
}

void pending_edges_set_costs(pending_edges *list,
                             int64_t (*cost)(const void *context, hcst_vertex a, hcst_vertex b),
                             const void *context)
{
    for (size_t i = 0; i < list->count; i++) {
        list->items[i].digits = cost(context, list->items[i].low, list->items[i].high);
        list->items[i].exponent = 0;
    }
}
