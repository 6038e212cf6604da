/* The tour's stops, and the graphs that it shows. A student should be able to work any of the
 * heuristics by hand from these words alone. A word of the glossary is in quotes where it is first
 * used, and is defined there. Each stop's words fit in four rows of 80 columns. */
#include "core/array.h"
#include "tui/state/tour.h"

static const tour_graph figure1 = {"figure1", NULL}, figure2 = {"figure2", NULL};

/* On this graph Phase 1 re-hangs a terminal, and then prunes the Steiner vertex that was its
 * parent. */
static const tour_graph detour = {
    "detour", "graph { root=r; hops=2;"
              "r [pos=\"0,0\"]; x [pos=\"100,120\"];"
              "a [pos=\"200,0\", terminal=true]; b [pos=\"340,70\", terminal=true];"
              "r -- x [cost=1]; x -- a [cost=3]; r -- a [cost=8]; a -- b [cost=9] }"};

/* On this graph NRBI's turns show a forbidden path, a tie, an open Steiner vertex and a swap, in
 * that order. */
static const tour_graph diamond = {
    "diamond", "graph { root=r; hops=3;"
               "r [pos=\"150,240\"]; x [pos=\"0,120\"]; y [pos=\"100,120\"]; z [pos=\"300,120\"];"
               "a [pos=\"200,120\", terminal=true]; b [pos=\"150,0\", terminal=true];"
               "c [pos=\"340,0\", terminal=true];"
               "r -- x [cost=1]; x -- y [cost=1]; y -- a [cost=3]; x -- b [cost=5];"
               "r -- z [cost=6]; z -- a [cost=2]; z -- b [cost=5]; z -- c [cost=3] }"};

#define DIAMOND_PHASE1_TREE "rxya xb rzc"

static const tour_stop stops[] = {
    /* The problem, and Voss's heuristic */
    {&figure1, "voss", 0, 0,
     .words =
         "The problem: join each \"terminal\", here [3] and [5], to the \"root\" <r> by a tree "
         "that costs as little as it can. Each edge shows its cost. A \"Steiner vertex\", such "
         "as (2), may be used where it helps, or left out."},
    {&figure1, "voss", 0, 0,
     .words =
         "There is a catch. A \"hop\" is one edge on the way from the root, and no terminal may "
         "be more than \"H\" hops away. Here H = 3. The best tree is hard to find, so we use "
         "heuristics: quick rules that give a good tree. The first, by Voss, grows a tree from "
         "the root, one path at a time."},
    {&figure1, "voss", 0, 0,
     .words = "Each vertex of the tree has a \"label\", which counts its hops. So far the tree is "
              "just the root, with label 0. A path may start at any vertex of the tree. Its "
              "\"arrival\" is that vertex's label plus the number of its edges. The arrival of "
              "the dashed path, r→2→4→5, is 0 + 3 = 3.",
     .marks = {{EDGE_OFFERED, "a path from label 0", "r245"}}},
    {&figure1, "voss", 1, TOUR_OFFERS,
     .words = "A \"budget\" is the highest arrival allowed, and here it is H. A terminal's "
              "\"offer\" is its cheapest path within the budget: [5]'s costs 7 and has arrival 3, "
              "and [3]'s costs 8. Voss takes the cheapest offer of all. On a tie the lower "
              "arrival wins, and then the name that sorts first."},
    {&figure1, "voss", 2, TOUR_TERMINALS,
     .words =
         "To \"graft\" a path is to add it to the tree. Each new vertex hangs from the one "
         "before it, its \"parent\", and gets a label one higher, shown beside it. Two numbers "
         "are noted for later. A vertex's \"U\" is its label, 3 for [5]. A terminal's \"itr\" "
         "counts when it joined: [5] was first, so it has 1."},
    {&figure1, "voss", 3, TOUR_OFFERS | TOUR_TERMINALS,
     .words = "After each graft, work the offers out again. The path 5→3 costs only 2, but its "
              "arrival is 3 + 1 = 4, one hop over the budget. Such a path is \"forbidden\". So [3] "
              "has to take r→1→3, for 8. Voss spent hops early that it needed later."},
    {&figure1, "voss", RESULT_STEP, TOUR_TERMINALS,
     .words =
         "Every terminal has joined, and Voss pays 15. The other heuristics all begin with this "
         "same run, and call it \"Phase 1\". Each then builds a second tree in \"Phase 2\", from "
         "what Phase 1 found out. But first, Phase 1 has two more rules."},

    /* The re-hang and the prune */
    {&detour, "voss", 3, TOUR_OFFERS | TOUR_TERMINALS,
     .words =
         "Here H = 2. [a] has joined by r→x→a, so its U is 2, and a→b is forbidden. But a path "
         "may run through a vertex that is in the tree already, and pays for all its edges. So "
         "the offer for [b] is r→a→b, for 17. It reaches [a] in only one hop."},
    {&detour, "voss", 4, TOUR_TERMINALS,
     .words = "If a graft gives a tree vertex a lower label, that is a \"re-hang\": [a] leaves "
              "its parent (x) for <r>, and its U falls from 2 to 1. Its itr stays. Vertices "
              "hanging from it get lower labels too. A tree vertex whose label would not fall "
              "stays as it is. So U is final only when Phase 1 ends."},
    {&detour, "voss", 5, TOUR_TERMINALS,
     .words =
         "Now (x) leads to no terminal. To \"prune\" is to drop every branch that holds no "
         "terminal. Each phase ends with a prune, though often there is nothing to drop. Here it "
         "saves 1."},

    /* MinHIG, MaxHIG and MM */
    {&figure1, "minhig", 7, TOUR_TERMINALS,
     .words =
         "Back to the first graph. \"MinHIG\" stands for Minimum-Hop Iterative Greedy. Its Phase "
         "2 starts again from the root alone, with fresh labels. It grafts offers within H as "
         "before, but takes the terminals with the lowest U first. So [3], with U = 2, now comes "
         "before [5]."},
    {&figure1, "minhig", 9, TOUR_TERMINALS,
     .words =
         "[3] has left a hop to spare, so [5] hangs from it for only 2. The tree costs 10, where "
         "Voss paid 15. Among terminals with the same U, the cheapest offer goes first. A "
         "terminal that an earlier path has run through needs no path."},
    {&figure2, "maxhig", 9, TOUR_TERMINALS,
     .words =
         "\"MaxHIG\" stands for Maximum Hop Iterative Greedy. It is the same, but takes the "
         "highest U first. On this graph it lays the long path to [9] before any other, and that "
         "path runs close by [6] and [8]."},
    {&figure2, "maxhig", RESULT_STEP, 0,
     .words = "[6] and [8] then join for 1 each, so MaxHIG pays 10 where MinHIG pays 19. Neither "
              "order always wins. \"MM\" stands for MinHIG and MaxHIG together: it runs both, and "
              "takes the cheaper tree.",
     .rival = "minhig"},

    /* NRBI, with one turn in three parts */
    {&diamond, "nrbi", 6, TOUR_TERMINALS,
     .words =
         "\"NRBI\" stands for Non Root Based Insertion. It asks whether a terminal that joined "
         "early is better off on a path that came later. Here is its Phase 1: [a] joined by "
         "r→x→y→a, [b] by x→b, and [c] by r→z→c. On paper, draw this tree, and note each itr and "
         "the U of every vertex, Steiner vertices too."},
    {&diamond, "nrbi", 6, TOUR_TERMINALS | TOUR_MARKS_ALONE,
     .words = "From itr 1 on, each terminal \"owns\" itself and the vertices on its way to the "
              "root. It stops short of the root, another terminal, or a vertex that is owned "
              "already. Thick dashes join each to what it owns: [a] owns (y) and (x), and [c] "
              "owns (z). [b] hangs from (x), so it owns only itself.",
     .marks = {{EDGE_OFFERED, "same owner", "xya zc"},
               {EDGE_RIVAL, "rest of the tree", DIAMOND_PHASE1_TREE}}},
    {&diamond, "nrbi", 7, TOUR_TERMINALS,
     .words = "Phase 2 starts with a \"forest\", a tree in pieces: the root and the terminals, "
              "labelled U, with no edges. A label is now the most hops that a vertex may end up "
              "with. A vertex that needs a parent is \"open\". The terminals each take a \"turn\" "
              "to get one, from the highest itr down: [c], then [b], then [a]."},
    {&diamond, "nrbi", 7, TOUR_TERMINALS | TOUR_OLD_PATH,
     .words = "[c]'s turn, part 1 of 3: find the \"old path\". Follow [c]'s Phase 1 path back to "
              "where it began, at the first vertex that [c] does not own. Stop early at a forest "
              "vertex whose label is at most that vertex's own U. (z) is not in the forest, so "
              "the old path is r→z→c, for 9.",
     .marks = {{EDGE_RIVAL, "Phase 1 tree", DIAMOND_PHASE1_TREE}}},
    {&diamond, "nrbi", 8, TOUR_TERMINALS,
     .words =
         "Part 2: find the \"new path\". It is [c]'s offer from any other vertex of the forest, "
         "open or not. The budget is now [c]'s U, which is 2, and not H. a→z→c costs only 5, but "
         "its arrival is 3 + 2 = 5, and that of b→z→c is 2 + 2 = 4. Both are forbidden, so the "
         "new path is r→z→c again.",
     .marks = {{EDGE_OFFERED, "old and new path", NULL}, {EDGE_FORBIDDEN, "forbidden", "bzc"}}},
    {&diamond, "nrbi", 9, TOUR_TERMINALS,
     .words =
         "Part 3: compare. If the new path is strictly cheaper, \"swap\": graft it. If not, "
         "\"keep\" the old path, with its Phase 1 parents and labels. 9 is not less than 9, so "
         "[c] keeps r→z→c. Now (z) is in the forest with label 1, and later paths may start "
         "there."},
    {&diamond, "nrbi", 10, TOUR_OFFERS | TOUR_TERMINALS,
     .words =
         "[b]'s turn. It does not own (x), so its old path is just x→b, for 5. Its budget is its "
         "U, 2. The new path z→b has arrival 1 + 1 = 2, and costs 5 too. On a tie, keep the old "
         "path."},
    {&diamond, "nrbi", 11, TOUR_TERMINALS,
     .words = "The old path starts at (x), which was not in the forest. So (x) enters it, with "
              "its U of 1 as its label. It has no parent, so it is open, and needs a turn too. "
              "Its owner is [a], so it takes its turn right after [a]'s."},
    {&diamond, "nrbi", 12, TOUR_OFFERS | TOUR_TERMINALS,
     .words = "[a]'s turn. Its Phase 1 path began at <r>, but (x) is now in the forest, and its "
              "label, 1, is at most its own U. So the old path stops early: x→y→a, for 4. The "
              "budget is 3. The new path z→a has arrival 2, and costs 2. That is strictly "
              "cheaper, so swap."},
    {&diamond, "nrbi", 13, TOUR_TERMINALS,
     .words = "A vertex that swaps keeps its label. So [a], 2 hops from the root, keeps its label "
              "3: the most hops that it was allowed. Others on a new path get labels and parents "
              "as in any graft, but vertices hanging from them keep their labels. (y) was only "
              "on the old path, so it stays out."},
    {&diamond, "nrbi", 14, TOUR_OFFERS | TOUR_TERMINALS,
     .words = "After a terminal's turn, go toward the root through the vertices that it owns, and "
              "give each open one a turn by the same rules. For (x) the old path is r→x, for 1, "
              "and the budget is its U, 1. No path within that is cheaper, so it keeps r→x."},
    {&diamond, "nrbi", 14, TOUR_TERMINALS | TOUR_MARKS_ALONE,
     .words = "Could (x) take a path from [b]? Never: [b] hangs below (x), so b→x would make each "
              "hang from the other, and close a \"cycle\". No budget would allow that. So a path "
              "to (x) that uses a vertex hanging below (x) does not count as forbidden, however "
              "cheap it is. The same holds on every turn.",
     .marks = {{EDGE_OFFERED, "b→x would close a cycle", "bx"}, {EDGE_TREE, "tree", "rzc za"}}},
    {&diamond, "nrbi", RESULT_STEP, TOUR_TERMINALS,
     .words =
         "No vertex is open now. Prune, and add up the edges: 17, where Phase 1 paid 19. NRBI "
         "never does worse than Voss. One case did not come up: if an earlier path has given a "
         "terminal a parent, \"skip\" its turn. The open vertices that it owns still get theirs."},
    {&diamond, "nrbi", RESULT_STEP, 0,
     .words = "NRBI in short: run Phase 1, and note U, itr and who owns what. Then, from the "
              "highest itr down, give a turn to each terminal and to the open vertices that it "
              "owns. Swap only for a strictly cheaper path within U, and prune at the end. Now "
              "try it: Enter gives you an exercise, and * has every word and rule."},
};

const int tour_stop_count = (int)COUNT_OF(stops);

const tour_stop *tour_stop_at(int number)
{
    return &stops[number - 1];
}
