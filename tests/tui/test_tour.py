"""The tour and the glossary, on a screen of 80 by 24."""
import re

from support.terminal import ViewCase

# For each stop: claims that its words make, and what the program itself shows or says of that step.
STOPS = [
    (["here [3] and [5]", "such as (2)"], ["[3]", "[5]", "(2)", "<r>"]),
    (["H = 3"], ["H=3"]),
    (["r→2→4→5, is 0 + 3 = 3"], ["cost 0", "<r>⁰", "⠶⠆ a path from label 0"]),
    (["[5]'s costs 7 and has arrival 3", "[3]'s costs 8"], ["cost arrival", "r→2→4→5 7 3", "r→1→3 8 2"]),
    (["3 for [5]", "[5] was first"], ["[5] 3 1 joined"]),
    (["5→3 costs only 2", "3 + 1 = 4", "r→1→3, for 8"], ["5→3 2 4 > 3", "r→1→3 8 2"]),
    (["Voss pays 15"], ["cost 15"]),
    (["its U is 2", "a→b is forbidden", "r→a→b, for 17"], ["[a] 2 1", "a→b 9 3 > 2", "r→a→b 17 2"]),
    (["leaves its parent (x) for <r>", "U falls from 2 to 1"],
     ["[a] 1 1", "[a] is re-hung from (x) to <r>, so its U falls to 1"]),
    (["(x) leads to no terminal", "saves 1"], ["(x), so it is pruned. That saves 1"]),
    (["Minimum-Hop Iterative Greedy", "[3], with U = 2"], ["[3] 2 2 joined", "[5] 3 1 waiting"]),
    (["for only 2", "costs 10"], ["[5] joins by 3→5 for 2", "cost 10"]),
    (["Maximum Hop Iterative Greedy", "path to [9] before any other"], ["[9] 4 3 joined", "[8] 3 2 waiting"]),
    (["MaxHIG pays 10 where MinHIG pays 19"], ["MaxHIG cost 10", "MinHIG cost 19", "3°", "⠂° other run"]),
    (["Non Root Based Insertion", "[c] by r→z→c"], ["[a] 3 1", "[b] 2 2", "[c] joins by r→z→c"]),
    (["[a] owns (y) and (x)"], ["(x)¹", "(y)²", "(z)¹", "⠶⠆ same owner"]),
    (["[c], then [b], then [a]"], ["[c] 2 3 open", "[b] 2 2 open", "[a] 3 1 open", "cost 0"]),
    (["old path is r→z→c, for 9"], ["▶ [c]", "⠶⠆ old path", "⠒⠒ Phase 1 tree"]),
    (["a→z→c costs only 5", "3 + 2 = 5"], ["✗2", "✗5", "a→z→c would cost 5", "label 5, beyond U = 2"]),
    (["[c] keeps r→z→c", "(z) is in the forest with label 1"], ["[c] keeps r→z→c for 9", "(z)¹"]),
    (["x→b, for 5", "z→b has arrival 1 + 1 = 2, and costs 5"], ["x→b 5 2", "z→b 5 2", "the old path stays"]),
    (["(x) enters it", "right after [a]'s"], ["Steiner vertices", "(x) is now open"]),
    (["x→y→a, for 4", "z→a has arrival 2, and costs 2"],
     ["x→y→a 4 3", "▶ z→a 2 2", "cost arrival", "⠶⠆ new path", "⠒⠒ old path"]),
    (["its label 3"], ["[a]³", "[a] swaps to z→a"]),
    (["old path is r→x, for 1", "keeps r→x"], ["▶ r→x 1 1"]),
    (["[b] hangs below (x)", "does not count as forbidden"], ["b→x would close a cycle", "(x) 1 · open"]),
    (["17, where Phase 1 paid 19"], ["cost 17 (Voss 19)"]),
    (["Enter gives you an exercise"], ["NRBI", "cost 17"]),
]


def squeezed(screen):
    return " ".join(screen.split())


def caption(screen):
    """The rows between the timeline and the hints."""
    return re.split(r"^ (?:Steps|Phase 1) [●◉].*\n", screen, flags=re.M)[1].splitlines()[:-1]


def first_use(word, text):
    forms = {"re-hang": "re-h[au]ng", "keep": "ke(ep|pt)", "forbidden": "forbid", "arrival": "arriv",
             "prune": "prun", "U": r"U\b", "H": r"H\b"}
    return re.search(r"\b" + forms.get(word, re.escape(word)), text, 0 if word[0].isupper() else re.I)


class Tour(ViewCase):
    def walk(self, view):
        """Starts the tour from the menu, and yields the screen at each stop."""
        for number in range(1, len(STOPS) + 1):
            view.keys("Enter")
            yield view.shows(f"tour {number}/{len(STOPS)}", "Enter go on")

    def glossary(self, view):
        """The words of the heuristics, which come before those of the debugger."""
        view.resize(80, 100)
        view.type("*")
        page = view.shows("Glossary", "Debugging a run").split("Debugging a run")[0]
        rows = [row for row in page.splitlines()[2:] if row[17:].strip()]
        return [row[:17].strip() for row in rows if row[:17].strip()]

    def test_each_claim_matches_the_run(self):
        view = self.view()
        spoken = []
        for screen, (claims, evidence) in zip(self.walk(view), STOPS):
            rows = caption(screen)
            self.assertLessEqual(len(rows), 4, screen)
            for claim in claims:
                self.assertIn(claim, squeezed(" ".join(rows)))
            picture = squeezed(screen[:screen.index(rows[0])])
            spoken.append((re.search(r"step (\d+)", screen)[1], [e for e in evidence if e not in picture]))
        for number, (step, phrases) in enumerate(spoken, 1):
            if phrases:  # The step's own caption comes back when the tour stops.
                view.command(f"tour {number}", "cancel")
                view.shows(f"step {step}/", "Space play", *phrases)

    def test_each_word_is_defined_where_it_is_first_used(self):
        view = self.view()
        screens = list(self.walk(view))
        said = squeezed(" ".join(row for screen in screens for row in caption(screen)))
        words = self.glossary(view)
        self.assertLessEqual({"offer", "graft", "prune", "forest", "open", "label", "budget"}, set(words))
        for word in words:
            with self.subTest(word):
                self.assertEqual(said[first_use(word, said).start() - 1], '"')
        for quoted in re.findall(r'"(.+?)"', said):
            self.assertIn(quoted.removesuffix("s"), words)
        for word in words[words.index("H") + 1:words.index("MinHIG")] + words[words.index("forest"):]:
            with self.subTest(f"{word} in a pane"):
                self.assertRegex(next(screen for screen in screens if first_use(word, screen)), f'"{word}s?"')

    def test_it_ends_with_a_fresh_exercise(self):
        view = self.view("--seed", 7)
        view.command(f"tour {len(STOPS)}")
        view.keys("Enter")
        view.shows("seed-7   NRBI", "score 0/0", "step 0/", "Terminals", "Phase 1")

    def test_it_goes_back_and_gives_the_panes_back(self):
        view = self.view("figure3")
        view.command("pane code", "tour 9")
        view.keys("BSpace")
        view.shows("tour 8/", "a→b is forbidden")
        view.type("n")
        view.shows("tour 8/", "Terminal [b] joins by")
        view.command("example figure2")
        self.assertNotIn("tree = the root", view.shows("figure2", "Offers", "Terminals"))
        view.type(")")
        view.keys("BSpace")
        view.shows("The tour is not running")

    def test_an_edit_takes_the_words_away_and_is_not_lost(self):
        view = self.view()
        view.command("tour 7", "edge 3 5 1", "hops 4")
        self.assertNotIn("Voss pays 15", view.shows("H=4"))
        view.keys("Enter")
        view.shows("unsaved edits")
        view.type("y")
        view.shows("tour 8/")
