/* Accumulates the vertices, edges, roles and marks of one scene after another. */
#include "render/picture/used_elements.h"

#include <string.h>

#include "util/alloc.h"

void used_elements_init(used_elements *used, const hcst_graph *graph)
{
    *used = (used_elements){.vertices = NEW(bool, graph->vertex_count),
                            .edges = NEW(bool, graph->edge_count),
                            .marks = NEW(hcst_mark, graph->vertex_count)};
    for (hcst_vertex v = 0; v < graph->vertex_count; v++)
        used->marks[v].u = used->marks[v].itr = HCST_NONE;
}

void used_elements_free(used_elements *used)
{
    free(used->vertices);
    free(used->edges);
    free(used->marks);
}

hcst_path shown_forbidden_path(const scene *s)
{
    return s->step == s->facts.decision && !s->step->wrong ? s->facts.forbidden : (hcst_path){0};
}

static void add_role(used_elements *used, edge_role role, const char *name)
{
    const char **const names = used->edge_names[role];
    if (!used->edge_roles[role]) {
        names[0] = name;
        names[1] = NULL;
    } else if (!names[1] && strcmp(name, names[0]) != 0) {
        names[1] = name;
    }
    used->edge_roles[role] = true;
}

void used_elements_add_scene(used_elements *used, const scene *s)
{
    const hcst_graph *const graph = s->instance->graph;
    used->focus_numbered |= s->focus != HCST_NONE && s->marks[s->focus].u > 0;
    for (hcst_vertex v = 0; v < graph->vertex_count; v++) {
        used->vertex_roles[s->vertex_roles[v]] = true;
        used->vertices[v] |= s->vertex_roles[v] != VERTEX_UNUSED;
        used->marks[v].u = MAX(used->marks[v].u, s->marks[v].u);
        used->marks[v].itr = MAX(used->marks[v].itr, s->marks[v].itr);
        used->numbered |= s->marks[v].u > 0;
    }
    const uint8_t *const roles = s->edge_roles;
    bool present[EDGE_ROLE_COUNT] = {[EDGE_FORBIDDEN] = shown_forbidden_path(s).count > 1},
         any_unused = false;
    for (hcst_edge_id e = 0, count = graph->edge_count; e < count; e++) {
        if (roles[e] == EDGE_UNUSED) {
            any_unused = true;
            continue;
        }
        present[roles[e]] = used->edges[e] = true;
        used->vertices[graph->edges[e].u] = used->vertices[graph->edges[e].v] = true;
    }
    present[EDGE_UNUSED] = any_unused;
    for (edge_role role = 0; role < EDGE_ROLE_COUNT; role++)
        if (present[role])
            add_role(used, role, scene_role_name(s, role));
}
