"""Graphs on which other Steiner tools have failed, and the public benchmark files."""
import json

from support.harness import DATA, SANITIZED, Case, needs_data

# Without a hop limit, as OR-Library, SteinLib and PACE publish them.
SET_B = [82, 83, 138, 59, 61, 122, 111, 104, 220, 86, 88, 174, 165, 235, 318, 127, 131, 218]
OPTIMA = {**{f"steinb{number}": cost for number, cost in enumerate(SET_B, 1)},
          "b01": 82, "berlin52": 1044, "p455": 1138, "es500fst15": 160758467,
          "track1-instance001": 503, "track1-instance009": 926, "track2-instance001": 1086,
          "track3-instance147": 6849423}


class OddGraphs(Case):
    def trees(self, body):
        """Each heuristic's cost and edges, and the notices."""
        self.write("in", f"graph {{ root=r; hops=5; {body} }}")
        done = self.hopviz("solve", "in", "-a", "all", "--json")
        answers = [json.loads(line) for line in done.stdout.splitlines()]
        return [(answer["cost"], answer["edges"]) for answer in answers], done.stderr

    def test_isolated_vertices_and_a_component_with_no_terminal(self):
        self.assertEqual(self.trees("t [terminal=true]; r -- t; lone; a -- b"),
                         ([(1, [["r", "t", 1]])] * 5, ""))

    def test_the_root_is_the_only_terminal(self):
        for body in "r [terminal=true]", "r -- a":
            self.assertEqual(self.trees(body), ([(0, [])] * 5, ""))
            self.assertEqual(self.json_lines("trace", "in")[-1]["cost"], 0)
            self.hopviz("render", "in", "-o", "one.svg")
            self.assertIn(">r<", (self.folder / "one.svg").read_text())

    def test_parallel_edges_loops_and_a_terminal_listed_twice(self):
        self.write("in", "2 4\n1 2 5\n2 1 3\n1 2 4\n2 2 1\n3\n1 2 2\n")
        done = self.hopviz("solve", "in")
        self.assertIn("cost 3, 1 edge,", done.stdout)
        for notice in "2 parallel edges", "1 self-loop", "terminal 2 is listed twice":
            self.assertIn(notice, done.stderr)

    def test_cycles_of_zero_cost(self):
        trees, _ = self.trees("edge [cost=0]; node [terminal=true]; r -- a -- b -- c -- r; a -- c")
        for cost, edges in trees:
            self.assertEqual((cost, sorted(child for _, child, _ in edges)), (0, ["a", "b", "c"]))

    def test_a_terminal_in_another_component(self):
        self.write("in", "r,a\nfar,b\n")
        done = self.hopviz("solve", "in", "--root", "r", "--terminals", "a,far", status=1)
        self.assertIn("terminal [far] is not connected to the root <r>", done.stderr)

    def test_a_tenth_and_two_tenths_tie_with_three(self):
        """The tie goes to the fewer hops, either way round; in binary neither is a tie."""
        for a, b, direct in (0.1, 0.2, 0.3), (0.1, 0.7, 0.8):
            trees, _ = self.trees(f"t [terminal=true]; r -- s [cost={a}]; s -- t [cost={b}];"
                                  f"r -- t [cost={direct}]")
            self.assertEqual(trees, [(direct, [["r", "t", direct]])] * 5)

    def test_control_characters_never_reach_the_terminal(self):
        name = "\x1b[2J\x07\x9b\u202e"
        self.write("in", f'graph "{name}" {{ label="{name}"; "{name}" [terminal=true]; '
                         f'r -- "{name}" -- "{name}" }}')
        for command in [["solve"], ["trace"], ["solve", "--json"], ["trace", "--json"],
                        *(["convert", "-o", "-", "--format", f] for f in ("dot", "stp", "csv"))]:
            done = self.hopviz(*command, "in", "--root", "r")
            self.assertIn("[2J", done.stdout)
            self.assertNotRegex(done.stdout + done.stderr, "[\x1b\x07\x9b\u202e]")


class BenchmarkFiles(Case):
    @needs_data
    def test_each_solves_and_never_below_its_optimum(self):
        paths = [path for folder in ("orlib", "steinlib", "pace", "dimacs")
                 for path in sorted((DATA / folder).iterdir())]
        self.assertLessEqual(set(OPTIMA), {path.stem for path in paths})
        for path in paths:
            large = path.stat().st_size > (50_000 if SANITIZED else 500_000)
            answers = self.json_lines("solve", path, "-H", "none", "-a", "voss" if large else "all")
            for answer in answers:
                self.assertGreaterEqual(answer["cost"], OPTIMA.get(path.stem, 1), path)
                self.assertEqual(answer["cost"], sum(cost for *_, cost in answer["edges"]), path)

    @needs_data
    def test_two_formats_of_one_instance_give_one_tree(self):
        self.assertEqual(self.solve(DATA / "orlib/steinb1.txt"), self.solve(DATA / "steinlib/b01.stp"))

    @needs_data
    def test_dimacs_root_and_hop_limit(self):
        answer = self.solve(DATA / "dimacs/B01-5-3.stp", "--drop-unreachable")
        self.assertEqual((answer["root"], answer["hops"]), ("1", 3))
