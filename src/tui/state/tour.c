/* The guided tour: the problem, why Voss fails, and what each heuristic mends. */
#include "core/array.h"
#include "tui/state/script.h"

/* Each stop has the commands that prepare the screen, and the words to show there. */
static const struct {
    const char *stage, *words;
} stops[] = {
    {"quiz off\nexample! figure1\nview network\nversus off\nwhy off\nalgorithm voss",
     "The problem: join each [terminal] to the <root> as cheaply as you can, through (Steiner "
     "vertices) where they help. No terminal may lie more than H edges from the root; here H = 3."},
    {"goto 2",
     "Voss's heuristic is greedy: it always takes the terminal that is cheapest to reach. That is "
     "[5], by a path that uses all three hops. Its U is those 3 hops, and its itr of 1 says that "
     "it "
     "came first."},
    {"goto 3",
     "The edge from [5] to [3] costs only 2, but it would be a fourth hop. So [3] needs a path of "
     "its own, which costs 8. Voss fails by spending hops early that it needs later."},
    {"last",
     "So Voss pays 15. The other heuristics all start with this run, as Phase 1, and keep what it "
     "taught them: U, the hops at which each terminal ended up."},
    {"algorithm minhig\ngoto 9",
     "MinHIG builds again from the root, lowest U first. So [3] comes first, and leaves a hop to "
     "spare: [5] hangs from it at a cost of 2. The tree costs 10."},
    {"example! figure2\nalgorithm minhig\nlast",
     "Here MinHIG is no better than Voss. It gives [6] and [8] a path each, though the path that "
     "[9] "
     "needs later runs right past them. The tree costs 19."},
    {"algorithm maxhig\ngoto 9",
     "MaxHIG takes the highest U first, so it lays the long path to [9] before any other."},
    {"versus minhig\nlast", "Then [8] and [6] hang from it at a cost of 1 each, and the tree costs "
                            "10. Neither order always wins, so "
                            "MM runs both and keeps the cheaper tree."},
    {"versus off\nexample! figure3\nalgorithm mm\nlast",
     "Here Voss, MinHIG and MaxHIG all pay 31. Each joins [2] by way of (1), before the path to "
     "[5] has "
     "brought (3) in, and none looks back."},
    {"algorithm nrbi\ngoto 12",
     "NRBI looks back. It rejoins the terminals last first, each within its U. By the turn of [2], "
     "(3) is "
     "in the forest, and the edge from it is cheaper than the old path."},
    {"versus voss\nlast",
     "NRBI pays 30. It swaps only for a saving, so it never does worse than Voss. That was the "
     "tour: now try the keys 1 to 5, w for why not, Q for a quiz, and ? for all the rest."},
};

void script_start_tour(script_state *script)
{
    text source = {0};
    for (size_t i = 0; i < COUNT_OF(stops); i++)
        text_addf(&source, "%s\nsay %zu/%zu  %s\npause\n", stops[i].stage, i + 1, COUNT_OF(stops),
                  stops[i].words);
    text_add(&source, "say\nversus off\nfirst\n");
    script_start(script, "tour", text_string(&source));
    text_free(&source);
}
