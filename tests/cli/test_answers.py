"""The known answers of the six examples, and the output of solve and trace."""
from support.harness import EXAMPLES, HEURISTICS, Case

# The costs under each heuristic, and Phase 1's terminals with their U, in itr order.
KNOWN = {
    "figure1": ([15, 10, 15, 10, 10], [("5", 3), ("3", 2)]),
    "figure2": ([19, 19, 10, 10, 10], [("6", 2), ("8", 3), ("9", 4)]),
    "figure3": ([31, 31, 31, 31, 30], [("2", 2), ("7", 5), ("5", 2)]),
    "rehang": ([18, 18, 18, 18, 18], [("1", 1), ("2", 1), ("3", 2)]),
    "open-steiner": ([17, 14, 17, 14, 14], [("4", 3), ("3", 2)]),
    "nrbi-loses": ([16, 16, 15, 15, 16], [("2", 1), ("1", 1), ("3", 2)]),
}


class Answers(Case):
    def costs(self, *arguments):
        answers = self.json_lines("solve", *arguments, "-a", "all")
        self.assertEqual([answer["algorithm"] for answer in answers], HEURISTICS)
        return [answer["cost"] for answer in answers]

    def test_costs(self):
        for name, (costs, _) in KNOWN.items():
            self.assertEqual(self.costs(EXAMPLES / f"{name}.dot"), costs, name)

    def test_both_readings_agree_on_the_figures(self):
        for name in "figure1", "figure2", "figure3":
            self.assertEqual(self.costs(name, "--reading", "tables"), KNOWN[name][0], name)

    def test_u_and_itr(self):
        for name, (_, expected) in KNOWN.items():
            labels, entered = {}, []
            for step in self.json_lines("trace", name, "-a", "voss")[1:]:
                labels.update(step.get("labels", {}))
                if step["kind"] == "add":
                    entered.append(step["vertex"])
                    self.assertEqual(step["itr"], len(entered))
            self.assertEqual([(v, labels[v]) for v in entered], expected, name)

    def test_solve_json(self):
        self.assertEqual(self.solve("figure3"), {
            "algorithm": "nrbi", "cost": 30, "root": "r", "hops": 5,
            "edges": [["r", "3", 5], ["3", "2", 7], ["3", "5", 12], ["2", "4", 2], ["4", "6", 2],
                      ["6", "7", 2]]})

    def test_trace_json(self):
        header, *steps = self.json_lines("trace", "figure3")
        self.assertEqual(header, {"format": "hopviz-trace", "version": 1, "algorithm": "nrbi",
                                  "root": "r", "hops": 5, "reading": "text"})
        self.assertEqual([step["step"] for step in steps], list(range(15)))
        self.assertEqual(steps[2], {
            "step": 2, "phase": 1, "kind": "add", "vertex": "2", "path": ["r", "1", "2"],
            "labels": {"1": 1, "2": 2}, "itr": 1, "cost": 8,
            "text": "Terminal [2] joins by r→1→2 for 8, with U = 2 and itr = 1. "
                    "The tree now costs 8."})
        self.assertEqual(steps[-1]["text"], "NRBI's tree costs 30, 1 less than Voss's 31.")

    def test_mm_shows_both_runs_and_then_the_choice(self):
        output = self.hopviz("trace", "figure2", "-a", "mm").stdout
        self.assertRegex(output, r"(?s)MinHIG, Phase 2.*MaxHIG, Phase 2.*"
                                 r"MinHIG's tree costs 19 and MaxHIG's 10, so MM keeps MaxHIG's")

    def test_a_terminals_own_limit_replaces_h(self):
        answer = self.solve("figure1", "--terminals", "3:2,5", "-H", "none")
        self.assertEqual((answer["cost"], answer["hops"]), (10, None))
        self.assertEqual(self.costs("figure1", "--terminals", "3:2,5", "-H", "9")[0], 15)
        self.assertEqual(self.costs("figure1", "--terminals", "3,5", "-H", "9")[0], 9)

    def test_terminals_beyond_the_limit(self):
        self.assertEqual(self.hopviz("solve", "figure2", "-H", "2", status=1).stderr,
                         "hopviz: figure2: terminals [8], [9] are more than 2 hops from the root <r>; "
                         "the least H that works is 4; --drop-unreachable leaves out such terminals\n")
        done = self.hopviz("solve", "figure2", "-H", "2", "--drop-unreachable")
        self.assertIn("dropped 2 terminals out of reach: [8], [9]", done.stderr)
        self.assertIn("cost 5,", done.stdout)

    def test_bad_options_name_their_cause(self):
        for options, cause in [
                (["-H", "-1"], "not a hop limit"), (["--root", "x"], 'no vertex "x"'),
                (["--terminals", "5-2"], "runs backward"), (["--terminals", "1-9"], 'vertex "8"'),
                (["--reading", "prose"], "text or tables"), (["-H"], "needs a value")]:
            self.assertIn(cause, self.hopviz("solve", "figure3", *options, status=2).stderr)
