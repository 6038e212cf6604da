/* Collects all that takes part in some steps, so that the picture of each step can keep room for
 * it. */
#ifndef RENDER_PICTURE_USED_ELEMENTS_H
#define RENDER_PICTURE_USED_ELEMENTS_H

#include "render/scene.h"

typedef struct {
    bool *vertices, *edges; /* those that have a role on some step, and the ends of such edges */
    hcst_mark *marks;       /* the highest U and itr of each vertex */
    bool edge_roles[EDGE_ROLE_COUNT], vertex_roles[VERTEX_ROLE_COUNT];
    const char *edge_names[EDGE_ROLE_COUNT][2]; /* the first two wordings of each role, or NULL */
    bool numbered;                              /* some vertex has a U */
    bool has_focus;                             /* some step is the turn of a vertex */
} used_elements;

void used_elements_init(used_elements *used, const hcst_graph *graph);
void used_elements_free(used_elements *used);
void used_elements_add_scene(used_elements *used, const scene *s);

/* Returns the forbidden path that a scene shows. A step that only carries out a decision has none.
 */
hcst_path shown_forbidden_path(const scene *s);

#endif
