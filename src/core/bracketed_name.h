/* Puts a vertex's name in brackets for use in a sentence, so that no reader takes it for a cost or
 * a count. The brackets are those that the view draws: <root>, [terminal] and (Steiner vertex). The
 * names in a path need no brackets, since its arrows set them apart. */
#ifndef CORE_BRACKETED_NAME_H
#define CORE_BRACKETED_NAME_H

#include <hcst/instance.h>
#include <stdio.h>

typedef struct {
    char text[HCST_MAX_NAME + sizeof "[]"];
} name_text;

/* Returns the opening and the closing bracket for a vertex. */
static inline const char *brackets_for(const hcst_instance *instance, hcst_vertex v)
{
    return v == instance->root ? "<>" : hcst_is_terminal(instance, v) ? "[]" : "()";
}

/* Returns the name in its brackets. The name is not escaped. Use `.text` within the same
 * expression. */
static inline name_text bracketed_name(const hcst_instance *instance, hcst_vertex v)
{
    const char *const brackets = brackets_for(instance, v);
    name_text name;
    snprintf(name.text, sizeof name.text, "%c%s%c", brackets[0],
             hcst_display_name(instance->graph, v), brackets[1]);
    return name;
}

#endif
