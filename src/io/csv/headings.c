/* Scores how well a column's heading names the first vertex, the second vertex or the cost. */
#include "io/csv/headings.h"

#include <string.h>
#include <strings.h>

#include "core/array.h"
#include "io/lines.h"

#define LONGEST 64

static const struct {
    const char *plain, *loose;
    const char *decorated; /* These count only beside a word such as "node", as in node1. */
} known_headings[ROLE_COUNT] = {
    [FROM] = {"from source src origin", "u i v1 n1 start tail", "1 a first"},
    [TO] = {"to target dst dest destination tgt", "v j v2 n2 end head", "2 b second"},
    [COST] = {"cost costs weight weights length distance dist price", "w c wt len value km miles",
              ""},
};

static const char *const decorations[] = {"node", "vertex", "point", "city", "name", "id", "site"};

/* Copies the letters and digits of a heading in lower case, up to the first bracket. Any other
 * character becomes a space if `spaced` is set, and is dropped otherwise. */
static void simplify(const char *heading, bool spaced, char simple[LONGEST])
{
    size_t length = 0;
    for (; *heading && *heading != '(' && *heading != '[' && length + 1 < LONGEST; heading++) {
        const char c = (char)(*heading >= 'A' && *heading <= 'Z' ? *heading + 'a' - 'A' : *heading);
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (unsigned char)c >= 0x80)
            simple[length++] = c;
        else if (spaced)
            simple[length++] = ' ';
    }
    simple[length] = '\0';
}

static bool remove_decorations(char *simple)
{
    bool removed = false;
    for (size_t i = 0; i < COUNT_OF(decorations); i++) {
        char *const found = strstr(simple, decorations[i]);
        if (found) {
            const char *const after = found + strlen(decorations[i]);
            memmove(found, after, strlen(after) + 1);
            removed = true;
        }
    }
    return removed;
}

static bool has_cost_word(const char *heading)
{
    char simple[LONGEST];
    simplify(heading, true, simple);
    char *rest = simple;
    for (const char *word; *(word = line_next_word(&rest));)
        if (is_one_of(word, known_headings[COST].plain))
            return true;
    return false;
}

int heading_cost_fit(const char *heading, const char *wanted)
{
    if (wanted)
        return strcasecmp(heading, wanted) == 0 ? PLAIN_FIT : NO_FIT;
    return heading_fit(heading, COST);
}

int heading_fit(const char *heading, column_role role)
{
    char simple[LONGEST];
    simplify(heading, false, simple);
    if (is_one_of(simple,
                  known_headings[role].plain)) /* A word earlier in the list scores higher. */
        return PLAIN_FIT + (int)strlen(strstr(known_headings[role].plain, simple));
    if (is_one_of(simple, known_headings[role].loose))
        return LOOSE_FIT;
    if (role == COST)
        return has_cost_word(heading) || is_one_of(simple, "edgecost edgeweight") ? DECORATED_FIT
                                                                                  : NO_FIT;
    if (!remove_decorations(simple))
        return NO_FIT;
    if (is_one_of(simple, known_headings[role].plain) ||
        is_one_of(simple, known_headings[role].loose))
        return DECORATED_FIT;
    return is_one_of(simple, known_headings[role].decorated) ? LOOSE_FIT : NO_FIT;
}

bool heading_is(const char *heading, const char *list)
{
    char simple[LONGEST];
    simplify(heading, false, simple);
    return is_one_of(simple, list);
}

bool heading_is_index(const char *heading)
{
    char simple[LONGEST];
    simplify(heading, false, simple);
    return !*simple || is_one_of(simple, "id index no nr row edge edgeid link linkid key unnamed0");
}
