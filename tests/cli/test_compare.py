"""compare: its counts against solve's costs, its statistics and its files."""
import itertools
import math
import os
import shlex
import shutil
import statistics
import unittest
import xml.etree.ElementTree as ElementTree
from fractions import Fraction

from support.comparing import SMALL, CompareCase, dot, random_edges, rows_of
from support.harness import DATA, SANITIZED, Case, needs_data
from support.paper import GRAPHS, PROTOCOL, fit, paper_rows
from support.pictures import SVG
from support.terminal import ViewCase

ORDER = ["voss", "minhig", "maxhig", "nrbi", "mm"]


class Counts(CompareCase):
    def test_pairs_add_up_from_the_runs(self):
        pairs = rows_of(self.compare("a.dot", "b.dot", *SMALL, "--csv", "--runs", "runs.csv"))
        runs = rows_of((self.folder / "runs.csv").read_text())
        self.assertEqual((len(pairs), len(runs)), (8 * 10, 8 * 12))
        self.assertEqual([(row["first"], row["second"]) for row in pairs[:10]],
                         list(itertools.combinations(ORDER, 2)))
        for row in pairs:
            gaps = [Fraction(run[row["second"]]) - Fraction(run[row["first"]]) for run in runs
                    if all(run[key] == row[key] for key in ("graph", "candidates", "hops"))]
            self.assertEqual([Fraction(row[key]) for key in ("vectors", "fos", "sfos", "sof", "ssof")],
                             [len(gaps), sum(g > 0 for g in gaps), sum(g for g in gaps if g > 0),
                              sum(g < 0 for g in gaps), -sum(g for g in gaps if g < 0)])
        self.assertTrue(any("." in row["ssof"] for row in pairs))

    def test_defaults_and_the_draw(self):
        self.write("path.dot", dot(f"{v} -- {v + 1}" for v in range(1, 41)))
        runs = self.runs("path.dot", "-a", "voss")
        for hops in 3, 5, 7, 10:
            cell = [run for run in runs if run["hops"] == str(hops)]
            self.assertEqual((len(cell), cell[0]["candidates"]), (100 * hops, "41"))
            for key, vertices in ("terminals", hops), ("dropped", 40 - hops):
                self.assertAlmostEqual(statistics.mean(int(run[key]) for run in cell), vertices / 2,
                                       delta=4 * math.sqrt(vertices / 4 / len(cell)))
        dropped = sum(int(run["dropped"]) for run in runs)
        self.assertIn(f"dropped {dropped} of", self.hopviz("compare", "path.dot", "--csv").stderr)

    def test_no_limit_still_drops_an_island(self):
        self.write("parts.dot", "graph { 1 -- 2; 3 -- 4 }")
        runs = self.runs("parts.dot", "--hops", "none", "--vectors", 40)
        self.assertEqual({(run["hops"], run["dropped"]) for run in runs},
                         {("none", "0"), ("none", "1"), ("none", "2")})

    def test_means_and_intervals(self):
        arguments = ["a.dot", "b.dot", "--hops", 4, "--vectors", 11, "-a", "nrbi,voss"]
        runs = self.runs(*arguments)
        cells = [[(float(run["voss"]), float(run["nrbi"])) for run in part] for part in (runs[:11], runs[11:])]
        lines = [line.replace("±", "").split()[1:] for line in self.compare(*arguments).splitlines()
                 if line.startswith("  NRBI ")]
        for line, pool, t in zip(lines, [cells[:1], cells[1:], cells], [2.2281, 2.2281, 2.0860], strict=True):
            def margin(weight):
                spreads = (statistics.variance(b - weight * a for a, b in cell) for cell in pool)
                return t * math.sqrt(sum(spreads) / 11) / len(pool)
            voss, nrbi = map(statistics.mean, zip(*sum(pool, [])))
            expected = [nrbi, margin(0), 100 * (1 - nrbi / voss), 100 * margin(nrbi / voss) / voss]
            for shown, value in zip(line, expected, strict=True):
                self.assertAlmostEqual(float(shown), value, delta=0.011)

    def test_one_vector_has_no_interval_and_no_cost_has_no_gain(self):
        self.write("free.dot", "graph { 1 -- 2 [cost=0] }")
        report = self.compare("free.dot", "--hops", 1, "--vectors", 1, "--plot", "p.svg")
        self.assertNotRegex(report + (self.folder / "p.svg").read_text(), r"±|\bnan\b|\binf\b")

    def test_optimal_is_never_beaten(self):
        runs = self.runs("a.dot", "--hops", 4, "--candidates", 10, "--vectors", 6, "-a", "voss,optimal")
        self.assertEqual(len(runs), 6)
        self.assertTrue(all(int(run["optimal"]) <= int(run["voss"]) for run in runs))


class Vectors(CompareCase):
    def test_a_vector_depends_only_on_its_own_cell_and_number(self):
        whole = self.runs("b.dot", "a.dot", *SMALL)
        cell = [run for run in whole if (run["graph"], run["candidates"], run["hops"]) == ("a", "40", "5")]
        self.write("other.dot", dot(reversed(random_edges(1))))
        alone = ["other.dot", "--hops", 5, "--candidates", 40, "--vectors", 7]
        self.assertEqual([{**run, "graph": "a"} for run in self.runs(*alone)], cell[:7])
        self.assertNotEqual(self.runs(*alone, "--seed", 1), self.runs(*alone))

    @unittest.skipUnless(shutil.which("parallel"), "GNU parallel is absent")
    def test_cells_from_gnu_parallel_join_into_the_whole(self):
        joined = self.shell(
            "parallel -k hopviz compare {1} --candidates {2} --hops {3} --vectors 12 --jobs 1 --csv "
            "::: a.dot b.dot ::: 30 40 ::: 3 5 | awk '!seen[$0]++'")
        self.assertEqual(joined, self.compare("a.dot", "b.dot", *SMALL, "--csv"))

    def test_each_pair_has_a_command_for_its_widest_difference(self):
        arguments = ["a.dot", "b.dot", *SMALL, "--reading", "tables", "--seed", 5]
        runs = self.runs(*arguments)
        commands = [line for line in self.compare(*arguments).splitlines() if line.startswith("hopviz ")]
        for (first, second), command in zip(itertools.combinations(ORDER, 2), commands, strict=True):
            a, b = self.costs_behind(command)
            self.assertEqual(abs(a - b), max(abs(float(run[first]) - float(run[second])) for run in runs))

    def test_any_vector_opens_whatever_the_names(self):
        for number, name in enumerate([str, "it's $%s *".__mod__, "x,%s".__mod__]):
            path = f"-graph {number}.dot"
            self.write(path, dot(random_edges(4, name=name)))
            arguments = ["--hops", 4, "--seed", 3, "--", path]
            run = rows_of(self.compare("--runs", "-", "--vectors", 9, *arguments))[8]
            command = self.compare("--show", 9, *arguments)
            self.assertEqual(self.costs_behind(command), [int(run["voss"]), int(run["nrbi"])])
            self.assertEqual("--save -" in command, number == 2)

    def test_a_vector_with_no_terminals_opens(self):
        arguments = ["a.dot", "--hops", 1, "--candidates", 2]
        empty = next(run for run in self.runs(*arguments) if run["terminals"] == "0")
        self.assertEqual(self.costs_behind(self.compare(*arguments, "--show", empty["vector"])), [0, 0])


class Files(CompareCase):
    def test_the_plot_has_a_point_for_each_algorithm_and_h(self):
        self.write("<&>.dot", dot(random_edges(1)))
        svg = self.compare("<&>.dot", "--hops", "3,5,none", "--vectors", 5, "--plot", "-")
        root = ElementTree.fromstring(svg)
        words = {text.text for text in root.iter(SVG + "text")}
        self.assertLessEqual({"Mean cost against H on <&>", "Voss", "NRBI", "3", "5", "none"}, words)
        points = [group for group in root.iter(SVG + "g") if "point" in group.get("class", "")]
        self.assertEqual(len(points), 5 * (2 * 3 + 1))

    def test_graphs_of_one_name_go_by_their_paths(self):
        (self.folder / "x,y").mkdir()
        self.write("x,y/a.dot", dot(random_edges(9)))
        runs = self.runs("a.dot", "x,y/a.dot", "--hops", 3, "--vectors", 1)
        self.assertEqual([run["graph"] for run in runs], ["a.dot", "x,y/a.dot"])

    def test_more_candidates_than_vertices(self):
        done = self.hopviz("compare", "a.dot", "--candidates", "200,300", "--hops", 3, "--csv")
        self.assertIn("using K = 60 in place of 300", done.stderr)
        self.assertEqual(len(rows_of(done.stdout)), 10)

    def test_savings_that_overflow_are_refused(self):
        unit = 10 ** 16
        self.write("huge.dot", dot(random_edges(1, 8, cost=lambda cost: cost * unit + 1)))
        self.assertIn("too large to add up", self.hopviz(
            "compare", "huge.dot", "--hops", "2,3", "--vectors", 3000, status=2).stderr)

    def test_bad_usage_is_refused_before_the_run(self):
        before = sorted(os.listdir(self.folder))
        for arguments, message in [
            ("--hops 3,,5", "--hops 3,,5: list"), ("--hops 5-3", "--hops"), ("--hops 0", "from 1"),
            ("--hops 1-2000", "up to 1000"), ("--candidates 1", "from 2"), ("--jobs 0", "--jobs"),
            ("--vectors 9000000", "lower --vectors"), ("--root z", "--root: the graph has no"),
            ("a.dot", "named twice"), ("gone.dot", "gone.dot: "), ("-a voss --csv", "two algorithms"),
            ("--runs a.dot", "a.dot: this is the input"), ("--runs no/r.csv", "folder"), ("--plot p.png", ".svg"),
            ("--csv --runs -", "only one"), ("--runs x --plot x", "each its own"),
            ("--save v.dot", "--show N"), ("--show 1 --save v.dot", "one H"), ("--show 1 --csv", "--show"),
        ]:
            done = self.hopviz("compare", "a.dot", *arguments.split(), status=2)
            self.assertIn(message, done.stderr)
            self.assertEqual((done.stdout, done.stderr.count("\n")), ("", 1))
        self.assertEqual(sorted(os.listdir(self.folder)), before)


class AtATerminal(ViewCase):
    def test_progress_shows_the_time_left_and_is_wiped(self):
        self.write("big.dot", dot(random_edges(3, 2000)))
        terminal = self.view("compare", "big.dot", "--hops", 9, "--vectors", 100000, "--jobs", 1)
        terminal.shows("%, about", "left")
        terminal.keys("C-c")
        self.assertNotIn("left", terminal.shows("interrupted, with 0 of 1 cell complete", "status 1."))

    def test_a_printed_command_opens_the_view(self):
        self.write("a.dot", dot(random_edges(1)))
        command = self.hopviz("compare", "a.dot", "--hops", 4, "--show", 3).stdout
        self.view(*shlex.split(command)[1:], size=(120, 30)).shows("Voss", "NRBI")


@needs_data
class Fidelity(Case):
    @unittest.skipIf(SANITIZED, "too slow with sanitizers")
    def test_the_tables_reading_fits_the_paper(self):
        output = self.hopviz("compare", *GRAPHS, *PROTOCOL, "--vectors", 100, "--reading", "tables",
                             "--csv").stdout
        with open(DATA / "paper-tables.csv") as file:
            self.assertEqual(output.splitlines()[0], file.readline().strip())
        rows = rows_of(output)
        self.assertEqual([(row["first"], row["second"]) for row in rows],
                         [(row["first"], row["second"]) for row in paper_rows()])
        for name, most in ("voss", 0.15), ("minhig", 0.27), ("maxhig", 0.27):
            self.assertLessEqual(fit(rows, name), most, name)
        self.assertEqual({row["fos"] for row in rows if (row["first"], row["second"]) == ("voss", "nrbi")},
                         {"0"})
