"""hopviz exercise: its promises over many seeds, its files, and what it refuses."""
import itertools
import math
import re

from support.documents import pdf_page_sizes
from support.harness import HEURISTICS, Case
from support.homework import Exercise, table_lines


def side(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def latex_pages(path):
    return path.read_text().split("\n\\exercise")[1:]


def latex_rows(page):
    rows = re.findall(r"^(?:\\tall )?(\d+ &.*) \\\\\\hline$", page.replace(r"$\rightarrow$", ""), re.M)
    return [" ".join(row.replace("&", "").split()) for row in rows]


class Promises(Case):
    def exercises(self, *arguments):
        folder = "-".join(map(str, ["set", *arguments]))
        self.hopviz("exercise", *arguments, "-o", folder, "--key", "key.tex")
        return [Exercise(path.read_text()) for path in sorted((self.folder / folder).iterdir())]

    def check_drawing(self, exercise, vertices):
        self.assertEqual(len(exercise.places), vertices)
        self.assertRegex("".join(exercise.places), f"^[a-z]{{{vertices}}}$")
        self.assertLessEqual(set(exercise.costs.values()), set(range(1, 10)))
        lines = [[exercise.places[v] for v in edge] for edge in exercise.costs]
        for (a, b), (c, d) in itertools.combinations(lines, 2):
            self.assertFalse(side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0)
        for (a, b), place in itertools.product(lines, exercise.places.values()):
            if place not in (a, b):  # No edge passes near a vertex.
                self.assertGreater(math.dist(a, place) + math.dist(place, b), 1.5 * math.dist(a, b))

    def check_run(self, exercise, heuristic, key):
        """Working it fails on a tie. Returns the number of rows to fill in."""
        parts = exercise.work(heuristic)
        costs = [cost for _, cost in parts]
        self.assertEqual(latex_rows(key), table_lines(parts))
        self.assertEqual(re.findall(r"Cost of the tree: (\d+)", key), list(map(str, costs)))
        self.assertTrue(exercise.forbids)
        if heuristic != "voss":
            self.assertLess(min(costs[1:]), costs[0])
        if heuristic == "nrbi":
            self.assertIn("swap", [row[-1] for row in parts[1][0]])
        if heuristic == "mm":
            self.assertNotEqual(costs[1], costs[2])
        if len(exercise.places) <= 8:  # The search is too slow beyond that.
            self.assertLess(exercise.optimum(exercise.hops + 1), exercise.optimum(exercise.hops))
        return len(table_lines(parts))

    def check(self, heuristic, vertices, seeds, count):
        rows = set()
        for seed in seeds:
            found = self.exercises("-a", heuristic, "--vertices", vertices, "--seed", seed, "--count", count)
            self.assertEqual(len({tuple(sorted(exercise.costs.values())) for exercise in found}), count)
            for number, (exercise, key) in enumerate(zip(found, latex_pages(self.folder / "key.tex"), strict=True), 1):
                with self.subTest(heuristic=heuristic, vertices=vertices, seed=seed, number=number):
                    self.check_drawing(exercise, vertices)
                    rows.add(self.check_run(exercise, heuristic, key))
        self.assertEqual(len(rows), 1)
        self.assertLessEqual(rows.pop(), 9)

    def test_the_usual_size_over_many_seeds(self):
        for heuristic in HEURISTICS:
            self.check(heuristic, 8, range(20), 3)

    def test_other_sizes(self):
        for heuristic, vertices in itertools.product(HEURISTICS, (4, 5, 6, 7, 10, 15, 24)):
            self.check(heuristic, vertices, [vertices], 3)

    def test_a_whole_class(self):
        self.check("nrbi", 8, [2**63 - 1], 60)

    def test_a_seed_gives_its_own_graphs_whatever_the_count(self):
        few, more = self.exercises("--count", 2), self.exercises("--count", 4)
        self.assertEqual([exercise.costs for exercise in few], [exercise.costs for exercise in more[:2]])
        firsts = [self.exercises("--seed", seed)[0] for seed in range(10)]
        self.assertEqual(len({frozenset(exercise.costs.items()) for exercise in firsts}), 10)

    def test_the_graphs_open_and_take_about_as_many_steps(self):
        for heuristic in HEURISTICS:
            self.hopviz("exercise", "-a", heuristic, "--count", 6, "-o", heuristic)
            lengths = []
            for path in (self.folder / heuristic).iterdir():
                steps = self.json_lines("trace", path, "-a", heuristic)
                costs = [cost for _, cost in Exercise(path.read_text()).work(heuristic)]
                self.assertEqual(steps[-1]["cost"], min(costs))
                self.assertLess(self.solve(path, "-a", heuristic, "-H", "none")["cost"], min(costs))
                lengths.append(len(steps))
            self.assertLessEqual(max(lengths) - min(lengths), 1)


class Files(Case):
    def test_a_page_for_each_and_the_same_bytes_again(self):
        self.hopviz("exercise", "--count", 3, "-o", "sheet.pdf", "--key", "key.pdf")
        self.hopviz("exercise", "--count", 3, "-o", "again.pdf")
        sheet, key, again = ((self.folder / f"{name}.pdf").read_bytes() for name in ("sheet", "key", "again"))
        self.assertEqual((pdf_page_sizes(sheet), pdf_page_sizes(key)), ([(595, 842)] * 3,) * 2)
        self.assertEqual(sheet, again)

    def test_sheets_differ_only_in_their_problems(self):
        for heuristic in HEURISTICS:
            self.hopviz("exercise", "-a", heuristic, "--count", 12, "-o", "sheet.tex")
            pages = latex_pages(self.folder / "sheet.tex")
            self.assertEqual(len({page.split(r"\end{tikzpicture}")[1].split(r"\end{document}")[0]
                                  for page in pages}), 1)
            self.assertRegex(" ".join(latex_rows(pages[0])), r"^(\d )+\d$")
            for page in pages:  # Every edge is drawn alike, and no vertex has a U.
                self.assertEqual(len(set(re.findall(r"^\\path\[(.*)\] \S+ -- \S+; % (.*)", page, re.M))), 1)
                self.assertNotIn("U=", page)

    def test_what_cannot_be_met_has_status_1_and_writes_nothing(self):
        for words, arguments in [("no graph of 3 vertices", "--vertices 3"), ("no graph of 1 vertex", "--vertices 1"),
                                 ("at most 24", "--vertices 25"), ("by hand", "-a optimal")]:
            done = self.hopviz("exercise", *arguments.split(), "-o", "sheet.pdf", "--key", "key.pdf", status=1)
            self.assertIn(words, done.stderr)
            self.assertEqual(list(self.folder.iterdir()), [])

    def test_bad_usage_has_status_2_and_writes_nothing(self):
        for words, arguments in [("needs --output", ""), ("names no format", "-o a.docx"),
                                 ("names no format", "-o a.pdf --key key"), ("from 1 to 999", "--count 0 -o a.pdf"),
                                 ("that is the sheet", "-o a.pdf --key a.pdf"), ("single name", "-a all -o a.pdf"),
                                 ("make its folder", "-o a.pdf --key no/key.pdf"), ("make its parent", "-o no/set"),
                                 ("only options", "figure3 -o a.pdf")]:
            self.assertIn(words, self.hopviz("exercise", *arguments.split(), status=2).stderr)
            self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_key_never_takes_the_place_of_the_sheet(self):
        self.hopviz("exercise", "-o", "a.tex", "--key", "./a.tex", status=2)
        self.assertNotIn("Key to", (self.folder / "a.tex").read_text())

    def test_graphs_left_from_a_larger_set_are_mentioned(self):
        self.assertEqual(self.hopviz("exercise", "--count", 3, "-o", "set").stderr, "")
        self.assertIn("after number 2 are left", self.hopviz("exercise", "--count", 2, "-o", "set").stderr)
