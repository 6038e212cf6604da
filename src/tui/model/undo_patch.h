/* A patch holds only what must change to turn one version of an instance into another, so its size
 * depends on the edit and not on the graph. The undo history is made of patches. */
#ifndef TUI_MODEL_UNDO_PATCH_H
#define TUI_MODEL_UNDO_PATCH_H

#include <hcst/instance.h>

typedef struct patch patch;

/* Returns the patch that turns `from` into `to`, apart from the instance's name. It takes O(n + m)
 * time. */
patch *patch_between(const hcst_instance *from, const hcst_instance *to);

/* Frees a patch, which may be NULL. */
void patch_free(patch *p);

/* Returns the patched instance, for the caller to free. `from` must have the graph that the patch
 * was made from. The result shares that graph unless the patch changes it. */
hcst_instance *patch_apply(const patch *p, const hcst_instance *from);

/* Tells whether two instances have the same vertices, edges, costs, root and limits. */
bool patch_same_problem(const hcst_instance *a, const hcst_instance *b);

#endif
