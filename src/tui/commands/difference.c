/* The command that steps through the edges in which two runs differ. The left run's edges come
 * first. */
#include <string.h>

#include "tui/commands/difference.h"
#include "tui/model/versus.h"
#include "util/alloc.h"

/* The edges of the left run and of the right one, numbered together from 0. */
typedef struct {
    own_edges sides[2];
    int32_t count;
} difference_list;

static difference_list list_differences(const shown_step *shown)
{
    const own_edges left = versus_own_edges(&shown->main.scene);
    const own_edges right = versus_own_edges(&shown->other.scene);
    return (difference_list){{left, right}, left.count + right.count};
}

static void free_differences(difference_list *list)
{
    free(list->sides[0].items);
    free(list->sides[1].items);
}

static own_edge edge_at(const difference_list *list, int32_t index)
{
    const int32_t left = list->sides[0].count;
    return index < left ? list->sides[0].items[index] : list->sides[1].items[index - left];
}

static int32_t index_of(const difference_list *list, hcst_edge_id e)
{
    for (int32_t i = 0; i < list->count; i++)
        if (edge_at(list, i).edge == e)
            return i;
    return HCST_NONE;
}

static void show(session *s, const difference_list *list, int32_t index)
{
    const scene *const scenes[] = {&s->shown.main.scene, &s->shown.other.scene};
    const bool right = index >= list->sides[0].count;
    const own_edge edge = edge_at(list, index);
    graph_view_pick(&s->graph, session_instance(s), edge.edge);
    text *const sentence = status_sentence(&s->status);
    text_addf(sentence, "%d of %d: ", index + 1, list->count);
    versus_describe_edge(sentence, edge, scenes[right], scenes[!right]);
}

void difference_show(session *s, hcst_edge_id e)
{
    if (!s->shown.other.run)
        return;
    difference_list list = list_differences(&s->shown);
    if (index_of(&list, e) != HCST_NONE)
        show(s, &list, index_of(&list, e));
    free_differences(&list);
}

void do_difference(session *s, const call *c)
{
    if (!s->shown.other.run) {
        status_error(&s->status, "Put two algorithms side by side first, with V.");
        return;
    }
    difference_list list = list_differences(&s->shown);
    const int32_t present = index_of(&list, s->graph.difference);
    int64_t number;
    if (list.count == 0)
        status_info(&s->status, "No edge differs at this step.");
    else if (strcmp(c->words[0], "next") == 0)
        show(s, &list, (present + 1) % list.count);
    else if (strcmp(c->words[0], "previous") == 0)
        show(s, &list, (present > 0 ? present : list.count) - 1);
    else if (parse_integer(c->words[0], 1, list.count, &number))
        show(s, &list, (int32_t)number - 1);
    else
        status_error(&s->status, "Give next, previous, or a number from 1 to %d.", list.count);
    free_differences(&list);
}
