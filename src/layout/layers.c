/* The layers layout: a layer for each hop, and a last one for the waiting terminals. A vertex has a
 * fixed place, called a slot, in each layer that it ever occupies, so it moves only when its hop
 * changes. */
#include "layout/layout.h"
#include "layout/tree_coordinates.h"
#include "util/alloc.h"

/* The most empty layers to draw between the deepest vertex and the hop limit. If there are more,
 * one layer stands for them all. */
#define MOST_EMPTY 3

typedef struct {
    layer_slot *slots; /* the root's is the first */
    size_t slot_count, slot_capacity;
    int32_t *first_slot;    /* of each vertex, or HCST_NONE */
    int32_t *waiting_place; /* of each vertex in the waiting layer, from 1; 0 if it never waits */
    int32_t waiting_count;
    double tree_breadth;
} layer_set;

/* Returns a vertex's slot at a hop. If there is none, it makes a slot whose parent is the root's
 * slot. */
static int32_t slot_at(layer_set *set, hcst_vertex v, hcst_hops hop)
{
    for (int32_t i = set->first_slot[v]; i != HCST_NONE; i = set->slots[i].next)
        if (set->slots[i].hop == hop)
            return i;
    RESERVE(set->slots, set->slot_capacity, set->slot_count + 1);
    set->slots[set->slot_count] =
        (layer_slot){v, hop, .parent = hop == 0 ? HCST_NONE : 0, .next = set->first_slot[v]};
    return set->first_slot[v] = (int32_t)set->slot_count++;
}

static void init_layers(layout *l)
{
    const hcst_vertex n = l->input.instance->graph->vertex_count;
    layer_set *const set = l->state = NEW(layer_set, 1);
    set->first_slot = NEW(int32_t, n);
    set->waiting_place = NEW(int32_t, n);
    for (hcst_vertex v = 0; v < n; v++)
        set->first_slot[v] = HCST_NONE;
    slot_at(set, l->input.instance->root, 0);
}

static void free_layers(layout *l)
{
    layer_set *const set = l->state;
    free(set->slots);
    free(set->first_slot);
    free(set->waiting_place);
    free(set);
}

/* Adds the slots that the current step needs. The parents of a later step replace those of an
 * earlier step, so the last tree is the one that is drawn without crossings. */
static void add_step(layout *l)
{
    layer_set *const set = l->state;
    const hcst_hops *const hops = l->forest.hops;
    for (hcst_vertex v = 0; v < l->input.instance->graph->vertex_count; v++) {
        if (hops[v] == HCST_NONE)
            continue;
        l->points[v] = (vec){0, 0};
        if (hops[v] == HOP_WAITING) {
            if (set->waiting_place[v] == 0)
                set->waiting_place[v] = ++set->waiting_count;
            continue;
        }
        const hcst_vertex parent = l->forest.parents[v];
        const int32_t own = slot_at(set, v, hops[v]);
        if (parent != HCST_NONE && hops[parent] != HCST_NONE && hops[parent] < hops[v]) {
            const int32_t above = slot_at(set, parent, hops[parent]); /* this may move the slots */
            set->slots[own].parent = above;
        }
    }
}

static hcst_status place_layers(layout *l, hcst_error *error)
{
    (void)error;
    layer_set *const set = l->state;
    hcst_hops deepest = l->input.least_depth;
    for (size_t i = 0; i < set->slot_count; i++)
        deepest = MAX(deepest, set->slots[i].hop);
    set->tree_breadth = tree_coordinates_assign(set->slots, set->slot_count) + 1;
    hop_scale_set_layers(&l->scale, deepest, l->input.instance->hops, MOST_EMPTY);
    l->scale.has_waiting = set->waiting_count > 0;
    l->scale.breadth = MAX(set->tree_breadth, set->waiting_count);
    return HCST_OK;
}

static void show_step(layout *l)
{
    layer_set *const set = l->state;
    for (hcst_vertex v = 0; v < l->input.instance->graph->vertex_count; v++) {
        const hcst_hops hop = l->forest.hops[v];
        if (hop == HCST_NONE) {
            l->points[v] = NO_POINT;
        } else if (hop == HOP_WAITING) {
            l->points[v] =
                (vec){l->scale.count, (set->waiting_place[v] - 0.5) / set->waiting_count};
        } else {
            const int32_t slot = slot_at(set, v, hop);
            l->points[v] = (vec){hop, (set->slots[slot].offset + 0.5) / set->tree_breadth};
        }
    }
}

const layout_method layers_layout = {"layers",
                                     .by_hops = true,
                                     .finish = place_layers,
                                     .init = init_layers,
                                     .add_step = add_step,
                                     .show_step = show_step,
                                     .free = free_layers};
