/* Collects edges or arcs, merges repeated ones, and pairs each arc with its reverse by sorting. */
#include "io/pending_edges.h"

#include "util/alloc.h"

/* The fields of the cost are stored one by one, so that an entry takes only 24 bytes. */
typedef struct link {
    hcst_vertex low, high;
    int64_t digits;
    int16_t exponent;
    bool rounded : 1, downward : 1; /* `downward` marks an arc from high to low. */
    uint8_t firmness;
    int32_t line;
} link;

void links_free(links *list)
{
    free(list->items);
}

bool links_add(links *list, reader *in, hcst_vertex from, hcst_vertex to, hcst_decimal cost,
               uint8_t firmness)
{
    if (list->count == (list->directed ? 2 : 1) * (size_t)HCST_MAX_EDGES)
        return reader_fail(in, "more than the limit of %d edges", HCST_MAX_EDGES);
    /* Trailing zeros move into the exponent, so that 1e3 and 1000 compare as equal. */
    for (; cost.digits != 0 && cost.digits % 10 == 0; cost.exponent++)
        cost.digits /= 10;
    RESERVE(list->items, list->capacity, list->count + 1);
    list->items[list->count++] = (link){.low = MIN(from, to),
                                        .high = MAX(from, to),
                                        .digits = cost.digits,
                                        .exponent = cost.exponent,
                                        .rounded = cost.rounded,
                                        .downward = list->directed && from > to,
                                        .firmness = firmness,
                                        .line = (int32_t)in->line};
    return true;
}

static int compare_ends(const link *a, const link *b)
{
    return a->low != b->low ? COMPARE(a->low, b->low) : COMPARE(a->high, b->high);
}

static int compare_ends_and_way(const link *a, const link *b)
{
    const int order = compare_ends(a, b);
    return order ? order : a->downward - b->downward;
}

static int compare_ends_and_cost(const link *a, const link *b)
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
    const link *const a = *(const link *const *)left, *const b = *(const link *const *)right;
    const int order = compare_ends_and_way(a, b);
    return order ? order : COMPARE(a, b);
}

void links_merge(links *list)
{
    link **const sorted = NEW(link *, list->count);
    for (size_t i = 0; i < list->count; i++)
        sorted[i] = &list->items[i];
    qsort(sorted, list->count, sizeof(link *), by_ends_then_place);
    for (size_t i = 1; i < list->count; i++) {
        link *const earlier = sorted[i - 1], *const later = sorted[i];
        if (compare_ends_and_way(earlier, later) != 0)
            continue;
        if (later->firmness == 0 || later->firmness < earlier->firmness)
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
    const link *const a = left, *const b = right;
    const int order = compare_ends_and_cost(a, b);
    return order ? order : COMPARE(a->line, b->line);
}

static bool add_edge(reader *in, const link *edge)
{
    in->line = edge->line;
    return reader_edge(in, edge->low, edge->high,
                       (hcst_decimal){edge->digits, edge->exponent, edge->rounded});
}

static bool refuse_arc(reader *in, const link *arc)
{
    in->line = arc->line;
    return reader_fail(in,
                       "the arc from %.80s to %.80s has no reverse of equal cost, and only "
                       "undirected graphs can be solved; add one, or write edges",
                       hcst_builder_vertex_name(in->builder, arc->downward ? arc->high : arc->low),
                       hcst_builder_vertex_name(in->builder, arc->downward ? arc->low : arc->high));
}

/* Adds an edge for each arc that has a reverse of equal cost. If some have none, the error names
 * the one that comes first in the file. */
static bool pair_arcs(links *list, reader *in)
{
    qsort(list->items, list->count, sizeof *list->items, by_ends_cost_and_line);
    const link *lone = NULL, *const end = list->items + list->count;
    for (const link *first = list->items, *next = first; first < end; first = next) {
        size_t ways[2] = {0};
        for (; next < end && compare_ends_and_cost(first, next) == 0; next++)
            ways[next->downward]++;
        if (first->low != first->high && !(ways[0] && ways[1]) &&
            (!lone || first->line < lone->line))
            lone = first;
        for (size_t copies = MAX(ways[0], ways[1]); copies > 0 && !lone; copies--)
            if (!add_edge(in, first))
                return false;
    }
    return !lone || refuse_arc(in, lone);
}

bool links_finish(links *list, reader *in)
{
    if (list->directed && list->count > 0)
        return pair_arcs(list, in);
    for (size_t i = 0; i < list->count; i++)
        if (!add_edge(in, &list->items[i]))
            return false;
    return true;
}
