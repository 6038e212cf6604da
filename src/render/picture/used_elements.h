/* Collects the vertices, edges and roles that a range of steps uses, so that each step's picture
 * can keep room for them all. */
#ifndef RENDER_PICTURE_USED_ELEMENTS_H
#define RENDER_PICTURE_USED_ELEMENTS_H

#include "render/scene.h"

typedef struct {
    bool *vertices, *edges; /* those that have a role on some step, and the ends of such edges */
    hcst_mark *marks;       /* the highest U and itr of each vertex */
    bool edge_roles[EDGE_ROLE_COUNT], vertex_roles[VERTEX_ROLE_COUNT];
    /* The first two names that the steps give each role, or NULL. */
    const char *edge_names[EDGE_ROLE_COUNT][2];
    bool numbered;       /* some vertex has a U */
    bool focus_numbered; /* some step is the turn of a vertex that has a U */
} used_elements;

void used_elements_init(used_elements *used, const hcst_graph *graph);
void used_elements_free(used_elements *used);
void used_elements_add_scene(used_elements *used, const scene *s);

/* Returns the forbidden path that a scene shows. Only a find step has one; for any other step, or a
 * wrong one, the path is empty. */
hcst_path shown_forbidden_path(const scene *s);

#endif
