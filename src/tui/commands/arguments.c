/* Reads a command's arguments as vertices, edges, choices and so on, and reports bad ones. */
#include <string.h>
#include <strings.h>

#include "tui/commands/dispatch.h"

hcst_vertex call_vertex(session *s, const call *c, int index)
{
    hcst_vertex v = s->shown.selected;
    if (index < 0 || index >= c->count) {
        if (v == HCST_NONE)
            status_error(&s->status, "Select a vertex first, with Tab, / or a click.");
    } else {
        status_check(
            &s->status, NULL,
            parse_vertex(session_instance(s)->graph, c->words[index], &v, &s->status.error));
    }
    return v;
}

int call_choice(session *s, const char *word, const char *const *choices)
{
    for (int i = 0; choices[i]; i++)
        if (strcasecmp(word, choices[i]) == 0)
            return i;
    text list = {0};
    for (int i = 0; choices[i]; i++)
        text_addf(&list, "%s%s", i == 0 ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    status_error(&s->status, "\"%s\" is not a choice here; give %s.", word, text_string(&list));
    text_free(&list);
    return -1;
}

bool call_switch(session *s, const call *c, bool *flag)
{
    static const char *const choices[] = {"off", "on", NULL};
    const int choice = c->count > 0 ? call_choice(s, c->words[0], choices) : !*flag;
    if (choice >= 0)
        *flag = choice;
    return choice >= 0;
}

hcst_edge_id call_edge(session *s, const call *c, hcst_vertex *a, hcst_vertex *b)
{
    *a = call_vertex(s, c, 0);
    *b = *a == HCST_NONE ? HCST_NONE : call_vertex(s, c, 1);
    if (*b == HCST_NONE)
        return HCST_NONE;
    const hcst_edge_id e = hcst_graph_edge(session_instance(s)->graph, *a, *b);
    if (e == HCST_NONE)
        status_error(&s->status, "There is no edge between %s and %s.",
                     session_bracketed(s, *a).text, session_bracketed(s, *b).text);
    return e;
}

bool call_direction(session *s, const char *word, hcst_point *direction)
{
    static const hcst_point directions[] = {{-1, 0}, {0, -1}, {0, 1}, {1, 0}};
    const int choice =
        call_choice(s, word, (const char *const[]){"left", "down", "up", "right", NULL});
    if (choice >= 0)
        *direction = directions[choice];
    return choice >= 0;
}

bool call_file(session *s, const char *word)
{
    const bool is_file = *word && strcmp(word, "-") != 0;
    if (!is_file)
        status_error(&s->status, "Give the name of a file.");
    return is_file;
}
