"""check and --replay: each message, each form of input, and the options that a header supplies."""
import gzip
import json
import shlex

from support.harness import DATA, HEURISTICS, Case, needs_data

PHASE1 = [(1, "r 1 2"), (1, "2 4 6 7"), (1, "r 3 5")]  # of figure3
NRBI = [*PHASE1, (2, "r 3 5"), (2, "2 4 6 7"), (2, "3 2")]
TREE = [("r", "3", 5), ("3", "2", 7), ("3", "5", 12), ("2", "4", 2), ("4", "6", 2), ("6", "7", 2)]
RIGHT = "; cost 30, depth 5, 3 terminals, root <r>, H = 5\n"


def trace(algorithm, steps, **header):
    lines = [{"format": "hopviz-trace", "version": 1, "algorithm": algorithm, **header}]
    lines += [step if isinstance(step, dict) else
              {"kind": "add", "phase": step[0], "path": step[1].split()} for step in steps]
    return "".join(json.dumps(line) + "\n" for line in lines)


def edges(tree, form="{} {}\n"):
    return "".join(form.format(*edge) for edge in tree)


class Checking(Case):
    def check(self, content, *options, graph="figure3", status=0):
        self.write("t", content)
        return self.hopviz("check", graph, "t", *options, status=status)

    def assert_wrong(self, content, expected, *options, **graph):
        done = self.check(content, *options, status=1, **graph)
        self.assertEqual(done.stdout.splitlines()[0], expected)


class Traces(Checking):
    def test_the_least_that_is_asked(self):
        self.assertEqual(self.check(trace("nrbi", NRBI)).stdout,
                         "t: right: every step follows NRBI" + RIGHT)

    def replayed(self, content):
        return self.hopviz("render", "figure3", "--replay", self.write("t", content), "-o", "-",
                           "--format", "html").stdout

    def test_a_loop_after_the_fault_is_counted_and_not_shown(self):
        for algorithm in "voss", "mine":
            page = self.replayed(trace(algorithm, [(1, "4 6 7")] + [(1, "7")] * 50))
            self.assertIn("it repeats a step 49 times", page)
            self.assertIn("the path is [7] alone", page)
            self.assertLess(page.count("Wrong again"), 5)

    def test_a_bare_tree_may_come_from_a_program_and_is_not_called_a_file(self):
        page = self.replayed("r 1\n1 2\n")
        self.assertIn("The tree has 2 edges.", page)
        self.assertNotIn("The file", page)

    def test_each_fault_of_phase_1(self):
        for path, cause in [
                ("2 7", "an edge not in the graph: there is no edge between [2] and [7]"),
                ("2 x 7", 'an edge not in the graph: there is no vertex "x"'),
                ("2 4 2 3 5", "a cycle: the path visits [2] twice"),
                ("4 6 7", "a start outside the tree: 4→6→7 starts at (4), which has not been joined"),
                ("7 6 4 2", "a start outside the tree: 7→6→4→2 starts at [7], which has not been "
                            "joined; a path runs from the tree outward"),
                ("2 4", "the wrong terminal's turn: 2→4 ends at (4), which is no terminal"),
                ("r 3 2", "the wrong terminal's turn: r→3→2 ends at [2], which is in the tree already"),
                ("r 3 5", "a cheaper offer missed: r→3→5 costs 17, but 2→4→6→7 costs 6 and arrives "
                          "at hop 5")]:
            self.assert_wrong(trace("voss", [PHASE1[0], (1, path)]), f"t:3: step 1 is wrong: {cause}")

    def test_too_many_hops(self):
        self.assert_wrong(trace("voss", [(1, "r 2 4 5"), (1, "5 3")]),
                          "t:3: step 1 is wrong: too many hops: [5] has label 3, so 5→3 arrives at "
                          "hop 4, beyond H = 3", graph="figure1")

    def test_each_fault_of_nrbi(self):
        for steps, cause in [
                ([(2, "2 4 6 7")], "the wrong terminal's turn: terminal [5] is open, and by falling "
                                   "itr it comes before terminal [7]"),
                ([(2, "3 5")], "a start outside the tree: 3→5 starts at (3), which is not in the "
                               "forest, and the old path is r→3→5"),
                ([(2, "2 3 5")], "too many hops: [2] has label 2, so 2→3→5 arrives with label 4, beyond U = 2"),
                ([*NRBI[3:5], (2, "r 1 2")], "a cheaper offer missed: r→1→2 costs 8, but 3→2 costs 7 "
                                             "and arrives with label 2"),
                ([NRBI[3], (1, "2 4 6 7")], "the wrong terminal's turn: this is a step of Phase 1, "
                                            "but the run has moved on to NRBI's Phase 2")]:
            number = 2 + len(steps)
            self.assert_wrong(trace("nrbi", PHASE1 + steps),
                              f"t:{number + 2}: step {number} is wrong: {cause}")

    def test_the_cheaper_of_the_old_path_and_the_offer_is_shown(self):
        self.write("g.dot", "graph { root=r; hops=5; 4 [terminal=true]; 5 [terminal=true];"
                            "r--1--3 [cost=2]; 1--2 [cost=3]; 2--4; 3--5; 3--4 [cost=4]; 5--2 [cost=4] }")
        self.assert_wrong(trace("nrbi", [(1, "r 1 3 5"), (1, "1 2 4"), (2, "r 1 3 4")]),
                          "t:4: step 2 is wrong: a cheaper offer missed: r→1→3→4 costs 8, but its "
                          "old path 1→2→4 costs 4", graph="g.dot")

    def test_the_wrong_level(self):
        self.assert_wrong(trace("minhig", [*PHASE1, (2, "r 1 2 4 6 7")]),
                          "t:5: step 3 is wrong: the wrong terminal's turn: terminal [7] has U = 5, but "
                          "terminal [2], with U = 2, is still outside")

    def test_a_terminal_left_out(self):
        cause = "a terminal left out: Phase 1 ends while terminal [5] is outside the tree"
        self.assert_wrong(trace("voss", PHASE1[:2]), f"t: the end is wrong: {cause}")
        self.assert_wrong(trace("nrbi", NRBI[:2] + NRBI[3:]), f"t:4: step 2 is wrong: {cause}")
        self.assert_wrong(trace("nrbi", PHASE1), "t: the end is wrong: a terminal left out: NRBI's "
                          "Phase 2 ends while terminal [5] is open, with no path to the root")

    def test_an_open_steiner_vertex_needs_its_turn(self):
        steps = [(1, "r 1 2 4"), (1, "1 3"), (2, "1 3"), (2, "3 4")]
        self.assert_wrong(trace("nrbi", steps), "t: the end is wrong: a terminal left out: NRBI's "
                          "Phase 2 ends while vertex (1) is open, with no path to the root",
                          graph="open-steiner")
        self.check(trace("nrbi", [*steps, (2, "r 1")]), graph="open-steiner")

    def test_the_result_must_have_the_right_cost(self):
        self.assert_wrong(trace("nrbi", [*NRBI, {"kind": "result", "step": 14, "cost": 29.5}]),
                          "t:8: step 14 is wrong: a wrong cost: the tree's edges cost 30, not 29.5")

    def test_a_wrong_label_is_only_remarked_on(self):
        first = {"kind": "add", "path": ["r", 1, 2], "labels": {"1": 1, "2": 3}}
        self.assertEqual(self.check(trace("voss", [first, *PHASE1[1:]])).stderr,
                         "hopviz: t: step 0 (line 2) gives [2] the label 3; by the rules it is 2\n")

    def test_nrbi_may_swap_on_a_tie(self):
        self.write("g.dot", "graph { root=r; hops=2; t [terminal=true]; r--a--t; r--b--t }")
        done = self.check(trace("nrbi", [(1, "r a t"), (2, "r b t")]), graph="g.dot")
        self.assertIn("only ties with the old one", done.stderr)

    def test_the_other_reading_is_suggested(self):
        ours = self.hopviz("trace", "nrbi-loses", "-a", "maxhig", "--reading", "tables", "--json")
        self.check(ours.stdout, graph="nrbi-loses")
        done = self.check(ours.stdout, "--reading", "text", graph="nrbi-loses", status=1)
        self.assertIn("every step is right with --reading tables", done.stderr)

    def test_a_taken_step_need_not_be_the_cheapest_but_must_be_legal(self):
        for name in "voss", "nrbi":
            taken = self.hopviz("trace", "figure1", "-a", name, "--take", "1:3", "--json").stdout
            self.assertIn(", except 1 that the user took; cost 10", self.check(taken, graph="figure1").stdout)
            self.assertEqual(json.loads(self.check(taken, "--json", graph="figure1").stdout)["taken"], 1)
            self.check(taken.replace('"taken":true', '"taken":false'), graph="figure1", status=1)
        too_deep = trace("voss", [{"kind": "add", "path": "r 2 4 5 3".split(), "taken": True}])
        self.assertIn("too many hops", self.check(too_deep, graph="figure1", status=1).stdout)

    def test_the_verdict_as_json(self):
        done = self.check(trace("voss", [PHASE1[0], PHASE1[2]]), "--json", status=1)
        self.assertEqual(json.loads(done.stdout), {
            "right": False, "rules": "voss", "root": "r", "hops": 5, "fault": "missed", "step": 1,
            "line": 3, "offer": ["2", "4", "6", "7"], "replay_step": 2,
            "text": "a cheaper offer missed: r→3→5 costs 17, but 2→4→6→7 costs 6 and arrives at hop 5"})

    def test_names_cannot_reach_the_terminal(self):
        self.assertIn(r'no vertex "\x1b[2J"', self.check(trace("voss", [(1, "r \x1b[2J")]),
                                                         status=1).stdout)


class OwnHeuristics(Checking):
    ANY_ORDER = [(1, "r 3 5"), (1, "3 2 4 6 7")]

    def test_any_order_and_any_cost_will_do(self):
        self.assertEqual(self.check(trace("mine", self.ANY_ORDER)).stdout,
                         't: right by the tree and hop rules, which alone apply to "mine"' + RIGHT)

    def test_a_move_may_change_parents(self):
        move = {"kind": "move", "phase": 2, "parents": {"2": "3"}}
        self.assertIn(RIGHT, self.check(trace("mine", [*PHASE1, move])).stdout)

    def test_the_tree_and_hop_rules_hold(self):
        def move(**parents):
            return [*self.ANY_ORDER, {"kind": "move", "parents": {k[1:]: v for k, v in parents.items()}}]
        for steps, fault, number in [
                ([(1, "r 2")], "edge", 0), ([(1, "3 5"), (1, "r 3")], "start", 0),
                ([(1, "r 1 2 3 5")], "left-out", None), (move(v2="4"), "cycle", 2),
                (move(v7="r"), "edge", 2), (move(vr="1"), "cycle", 2), (move(v3=None), "left-out", None)]:
            verdict = json.loads(self.check(trace("mine", steps), "--json", status=1).stdout)
            self.assertEqual((verdict["fault"], verdict.get("step")), (fault, number), steps)
        self.assert_wrong(trace("mine", [(1, "r 2 4 5 3")]), "t:2: step 0 is wrong: too many hops: "
                          "terminal [3] is 4 hops from the root, over its limit of 3", graph="figure1")


class Headers(Checking):
    def test_a_trace_or_tree_carries_its_own_problem(self):
        for options in (["-H", 5, "--root", 3], ["--terminals", "4,5:2", "-H", "none"],
                        ["-H", 2, "--drop-unreachable"], ["--terminals", "r"]):
            for command in "trace", "solve":
                done = self.check(self.hopviz(command, "figure3", "--json", *options).stdout)
                self.assertIn("not the graph's", done.stderr)

    def test_options_override_the_header(self):
        lazy = trace("voss", PHASE1[:1], terminals=[2])
        self.check(lazy)
        self.check(lazy, "--terminals", "2,5,7", status=1)

    @needs_data
    def test_the_papers_graphs(self):
        graph = DATA / "orlib" / "steinc10.txt"
        for name in HEURISTICS:
            ours = self.hopviz("trace", graph, "-a", name, "-H", 7, "--drop-unreachable", "--json")
            self.assertIn("right: every step", self.check(ours.stdout, graph=graph).stdout)


class Trees(Checking):
    def test_each_form(self):
        backward = [(b, a, cost) for a, b, cost in reversed(TREE)]
        for content in (
                edges(TREE), edges(backward, "{}\t{}\t{}\n"), "VALUE 30\n" + edges(TREE),
                "# mine\nfrom,to,cost\n" + edges(TREE, '"{}",{},{}\n'), edges(TREE, "{};{};{},0\n"),
                edges(TREE, "{} -- {}\n"), "cost,to,note,from\n" + edges(TREE, "{2},{1}.0,x,{0}\n"),
                edges(TREE, "{} {} {{}}\n"), self.hopviz("solve", "figure3").stdout,
                json.dumps(self.solve("figure3"), indent=2)):
            self.assertTrue(self.check(content).stdout.endswith("a valid tree" + RIGHT), content)

    def test_the_plain_form_of_an_unproved_tree(self):
        for hops in 2, "none":
            tree = self.hopviz("solve", "nrbi-loses", "-a", "optimal", "-H", hops, "--time-limit", "1e-9")
            self.assertIn("; not proved", tree.stdout)
            self.assertIn("Best found has a valid tree", self.check(tree.stdout, graph="nrbi-loses").stdout)

    def test_a_comma_in_the_name_of_the_root(self):
        self.write("g.dot", 'graph { root="Rome, NY"; t [terminal=true]; "Rome, NY"--t }')
        for hops in 1, "none":
            tree = self.hopviz("solve", "g.dot", "-H", hops).stdout
            self.assertIn("root <Rome, NY>, ", self.check(tree, graph="g.dot").stdout)

    def test_each_of_several(self):
        trees = self.hopviz("solve", "figure3", "-a", "voss,nrbi", "--json").stdout
        lines = self.check(trees.replace('"cost":31', '"cost":32'), status=1).stdout.splitlines()
        self.assertEqual(lines, ["t:1: the tree is wrong: a wrong cost: the tree's edges cost 31, not 32",
                                 "t: right: nrbi has a valid tree" + RIGHT[:-1]])

    def test_each_fault(self):
        for content, line, cause in [
                (edges([*TREE, ("r", "7")]), 7, "an edge not in the graph: there is no edge between <r> and [7]"),
                (edges([*TREE, ("r", "1"), ("1", "2")]), 8, "a cycle: the edge between (1) and [2] closes one"),
                (edges([*TREE, ("3", "r")]), 7, "a cycle: the edge between (3) and <r> is listed twice"),
                (edges(TREE[:-1]), None, "a terminal left out: terminal [7] is not joined to the root <r>"),
                ("r 3 6\n", 1, "a wrong cost: the edge between <r> and (3) costs 5, not 6"),
                ("VALUE 29\n" + edges(TREE), 1, "a wrong cost: the tree's edges cost 30, not 29")]:
            self.assert_wrong(content, f"t{f':{line}' if line else ''}: the tree is wrong: {cause}")
        self.assert_wrong("r 2\n2 4\n4 5\n5 3\n", "t: the tree is wrong: too many hops: terminal [3] is "
                          "4 hops from the root, over its limit of 3", graph="figure1")
        self.assert_wrong("r 3\n3 5\n4 6\n", "t:3: the tree is wrong: a start outside the tree: the "
                          "edge between (4) and (6) is not joined to the root", "--terminals", 5)

    def test_a_pace_solution_has_no_hop_limit(self):
        self.write("g.dot", "graph { root=1; 3 [terminal=true]; 1--2--3; 1--3 [cost=5] }")
        self.assertIn("cost 2, depth 2", self.check("VALUE 2\n1 2\n2 3\n", graph="g.dot").stdout)
        self.check("VALUE 2\n1 2\n2 3\n", "-H", 1, graph="g.dot", status=1)

    def test_names_and_costs_keep_their_digits(self):
        self.write("g.dot", 'graph { root=r; 1.10 [terminal=true]; r--"a b" [cost=0.1];'
                            '"a b"--1.10 [cost=9007199254740993.2] }')
        tree = '{"cost":9007199254740993.%d,"edges":[["r","a b"],["a b",1.10]]}'
        self.check(tree % 3, graph="g.dot")
        self.check(tree % 4, graph="g.dot", status=1)
        self.check(self.hopviz("solve", "g.dot").stdout, graph="g.dot")


class Reading(Checking):
    def test_however_it_was_saved(self):
        content = trace("nrbi", NRBI)
        for saved in (content.encode("utf-8-sig"), content.encode("utf-16"), content.rstrip(),
                      content.replace("\n", "\r\n\r\n"), gzip.compress(content.encode()),
                      "# mine\n" + content, content.replace(': 1,', ': 1.0,').replace('"2"', "2.0"),
                      json.dumps([json.loads(line) for line in content.splitlines()], indent=1)):
            self.assertIn(RIGHT, self.check(saved).stdout)
        self.assertIn(RIGHT, self.hopviz("check", "figure3", "-", stdin=content).stdout)

    def test_what_cannot_be_read_names_its_line_and_cause(self):
        good = trace("voss", PHASE1)
        for content, cause in [
                (good[:-9], "t:4: this is not valid JSON"),
                (good.replace("]}", "]", 1), "t:2: this is not valid JSON"),
                (good.split("\n", 1)[1], "t:1: the trace has no header"),
                ("Solving...\n" + good, "t:1: this is not valid JSON"),
                (good + good, "t:5: a second trace begins here"),
                (good.replace('"version": 1', '"version": 2'), "t:1: this hopviz reads traces of version 1"),
                (good.replace('"add"', '"graft"'), 't:2: no step is of the kind "graft"'),
                (good.replace('"path"', '"route"'), 't:2: an add step needs a "path"'),
                (good.replace('"phase": 1', '"phase": 0'), 't:2: "phase" must be a whole number'),
                (trace("voss", [], root="x"), 't:1: the root "x" is not in the graph'),
                ("[[1,2]]", "t:1: this is not a JSON object"), ("graph { a -- b }", "t: this is a graph"),
                ("r 3\n3\n", "t:2: this is neither JSON nor an edge"), ("r 3 5\n3 5 x\n", "t:2: the cost"),
                (self.hopviz("trace", "figure3").stdout, "t: this is a trace in sentences"),
                ("hello world\n", "t: this holds no trace"), ("", "t: ")]:
            done = self.check(content, status=2)
            self.assertTrue(done.stderr.startswith("hopviz: " + cause), done.stderr)
            self.assertEqual((done.stdout, done.stderr.count("\n")), ("", 1))


class Replays(Checking):
    def test_check_says_how_to_see_the_fault_and_render_draws_it(self):
        self.write("my trace", trace("nrbi", [*NRBI[:5], (2, "r 1 2")]))
        advice = self.hopviz("check", "figure3", "my trace", "-H", 5, status=1).stdout.splitlines()[1]
        self.assertEqual(advice, "See step 7 of: hopviz figure3 --hops 5 --replay 'my trace'")
        done = self.hopviz("render", *shlex.split(advice)[5:], "--step", 7, "-o", "-")
        self.assertIn("step 7 of the replay is wrong: a cheaper offer missed", done.stderr)
        self.assertIn("Wrong, with a cheaper offer missed", done.stdout)

    def test_every_step_of_a_broken_trace_can_be_drawn(self):
        self.write("t", trace("nrbi", [(1, "r 7"), (1, "x"), (1, "r 1 2"), (2, "3 5"), (2, "r 3 2")]))
        for layout in "network", "layers", "tree":
            self.hopviz("render", "figure3", "--replay", "t", "--step", "all", "--layout", layout,
                        "-o", layout)
            self.assertEqual(len(list((self.folder / layout).glob("*.svg"))), 8)
