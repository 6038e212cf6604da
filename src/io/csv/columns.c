/* Matches columns to roles by their headings, or else by the vertex names that two columns
 * share. */
#include "io/csv/columns.h"

#include <string.h>

#include "core/array.h"

column_fits columns_fit(const csv_row *r, const char *cost_name)
{
    column_fits found = {.columns = {HCST_NONE, HCST_NONE, HCST_NONE},
                         .second_best = {HCST_NONE, HCST_NONE, HCST_NONE}};
    for (column_role role = FROM; role < ROLE_COUNT; role++) {
        int second_fit = NO_FIT;
        for (int column = 0; column < r->width; column++) {
            const char *const heading = row_cell(r, column);
            const int fit =
                role == COST ? heading_cost_fit(heading, cost_name) : heading_fit(heading, role);
            if (fit > second_fit) {
                const bool best = fit > found.fits[role];
                found.second_best[role] = best ? found.columns[role] : column;
                second_fit = best ? found.fits[role] : fit;
                found.columns[role] = best ? column : found.columns[role];
                found.fits[role] = MAX(found.fits[role], fit);
            }
        }
    }
    return found;
}

bool columns_check(reader *in, const csv_row *header, const column_fits *found)
{
    static const char *const roles[] = {"first vertex", "second vertex", "cost"};
    in->line = header->line;
    for (column_role role = FROM; role < ROLE_COUNT; role++) {
        const char *const chosen = row_cell(header, found->columns[role]);
        const char *const second = row_cell(header, found->second_best[role]);
        if (*second && heading_fit(second, role) == heading_fit(chosen, role))
            return reader_fail(in,
                               "the columns \"%.40s\" and \"%.40s\" could each be the %s; "
                               "rename one%s",
                               chosen, second, roles[role],
                               role == COST ? ", or name one with --cost" : "");
        if (*second && role == COST)
            reader_say_cost_choice(in, chosen, second);
    }
    return true;
}

/* Scores the evidence that two columns are the ends of the edges. Each name that is in both columns
 * adds to the score. So do headings that differ only in their last character, as "Town A" and "Town
 * B" do. */
static int likeness(const csv_sample *s, int index, int a, int b)
{
    const char *const x = row_cell(&s->rows[index], a), *const y = row_cell(&s->rows[index], b);
    int count = strlen(x) > 1 && strlen(x) == strlen(y) && strncmp(x, y, strlen(x) - 1) == 0;
    for (int i = index + 1; i < s->count; i++)
        for (int j = index + 1; j < s->count; j++)
            count += strcmp(row_cell(&s->rows[i], a), row_cell(&s->rows[j], b)) == 0;
    return count;
}

bool columns_find_ends(const csv_sample *s, int index, int *columns)
{
    const csv_row *const header = &s->rows[index];
    int found[3], count = 0;
    for (int column = 0; column < header->width && count < 3; column++)
        if (column != columns[COST] && !heading_is_index(row_cell(header, column)))
            found[count++] = column;
    if (count < 2)
        return false;
    const bool skip = count == 3 && likeness(s, index, found[0], found[1]) == 0 &&
                      likeness(s, index, found[1], found[2]) > 0;
    columns[FROM] = found[skip];
    columns[TO] = found[skip + 1];
    return true;
}
