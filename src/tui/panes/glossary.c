/* Lists the rows of the glossary, which defines the words that the view and the tour use. */
#include "tui/panes/glossary.h"
#include "core/array.h"

#define WORD_WIDTH 16

/* A row with no meaning is a heading. */
static const struct {
    const char *word, *meaning;
} entries[] = {
    {"The problem", NULL},
    {"terminal", "A vertex that the tree must reach, drawn as [5]."},
    {"root", "The vertex that the tree grows from, drawn as <r>."},
    {"Steiner vertex", "Any other vertex, drawn as (2). The tree may leave it out."},
    {"hop", "One edge on the way from the root."},
    {"H", "The hop limit. No terminal may be more hops from the root."},

    {"Growing a tree", NULL},
    {"parent", "The vertex that a vertex hangs from, on the way to the root."},
    {"label", "A tree vertex's hops from the root. In NRBI's Phase 2 it is the most hops that "
              "the vertex can end up with."},
    {"arrival", "The label at a path's start, plus the number of its edges."},
    {"budget", "The highest arrival allowed: H, or U in NRBI's Phase 2."},
    {"offer", "A vertex's cheapest path from the tree within its budget. On a tie the lower "
              "arrival wins, and then the lower name."},
    {"forbidden", "Cheaper than the offer, but with an arrival over the budget. A path that "
                  "would close a cycle does not count."},
    {"graft", "To add a path to the tree. Each new vertex gets the one before it as its parent, "
              "and a label one higher."},
    {"re-hang", "A graft gives a tree vertex a lower label and a new parent. The labels of "
                "the vertices that hang from it fall too, except in NRBI's Phase 2."},
    {"prune", "To drop each branch with no terminal, at the end of a phase."},

    {"The heuristics", NULL},
    {"Phase 1", "Voss's heuristic: graft the cheapest offer of any terminal outside the tree, "
                "until none is left. Then prune."},
    {"U", "A vertex's label in Phase 1. It is final when that ends."},
    {"itr", "When a terminal joined in Phase 1: 1 for the first, and so on."},
    {"Phase 2", "The building of a second tree, from what Phase 1 found out."},
    {"MinHIG", "Minimum-Hop Iterative Greedy. Its Phase 2 starts from the root alone, and grafts "
               "the terminals with the lowest U first."},
    {"MaxHIG", "Maximum Hop Iterative Greedy. It takes the highest U first."},
    {"MM", "MinHIG and MaxHIG together. It takes the cheaper tree."},
    {"NRBI", "Non Root Based Insertion. Its Phase 2 gives each terminal a turn, from the highest "
             "itr down, and then prunes."},

    {"NRBI's Phase 2", NULL},
    {"forest", "A tree in pieces. It starts as the root and the terminals, each with its U as "
               "its label, and no edges."},
    {"open", "In the forest with no parent yet. The root is never open."},
    {"own", "From itr 1 on, each terminal owns itself and the vertices on its way to the "
            "root in the Phase 1 tree. It stops short of the root, another terminal, or a "
            "vertex that is owned already."},
    {"turn", "An open vertex compares its old path with its new path. A terminal goes first, and "
             "then the open vertices that it owns, going toward the root."},
    {"cycle", "A loop, which no tree has. A path to a vertex closes one if it starts at a vertex "
              "that hangs below it. A path that uses such a vertex is never called forbidden."},
    {"old path", "A vertex's Phase 1 path, followed back to the first vertex that has another "
                 "owner or is the root. It stops early at a forest vertex whose label is at "
                 "most that vertex's own U."},
    {"new path", "The vertex's offer from any other vertex of the forest, open or not, with its "
                 "U as the budget."},
    {"swap", "To graft the new path, if it is strictly cheaper. The vertex still has U as its "
             "label."},
    {"keep", "To put back the old path with its Phase 1 labels, on a tie too. Its start "
             "needs a label no higher than its own U. If it has no label yet, or a higher "
             "one, it takes that U as its label and becomes open."},
    {"skip", "A terminal that has a parent already takes no turn. The open vertices that it owns "
             "still do."},

    {"Debugging a run", NULL},
    {"best completion", "The cheapest tree that a run can still reach, with the edges that it "
                        "has so far counted as paid for."},
    {"outlook", "What has been spent, plus the least that is still to spend."},
    {"loss", "How much a step raises the outlook."},
    {"take", "To put a move of your own in place of the heuristic's."},
};

void glossary_rows(listing *l)
{
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        if (!entries[i].meaning) {
            help_heading(l, entries[i].word);
            continue;
        }
        listing_row(l, false);
        l->pen.x += 1;
        pen_field(&l->pen, BOLD, entries[i].word, WORD_WIDTH);
        l->count += pen_wrap(&l->pen, PLAIN, entries[i].meaning) - 1;
    }
}
