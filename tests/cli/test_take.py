"""--take on the command line: its forms, its refusals, and traces that have taken steps."""
from support.harness import Case


class Take(Case):
    def test_voss_reaches_the_optimum_on_figure1(self):
        for take in "1:3", "1:r,1,3", "1:r,1,3,5":
            self.assertEqual(self.solve("figure1", "-a", "voss", "--take", take)["cost"], 10)

    def test_just_the_taken_steps_are_marked(self):
        _, *steps = self.json_lines("trace", "figure1", "-a", "voss", "--take", "1:3", "--take", "3:5")
        self.assertEqual([step["step"] for step in steps if step.get("taken")], [1, 2])
        self.assertNotIn("has the best offer", steps[1]["text"])

    def test_render_draws_the_taken_run(self):
        self.assertIn("costs 10", self.hopviz("render", "figure1", "-a", "voss", "--take", "1:3", "-o", "-").stdout)

    def test_each_of_mms_runs_has_its_own_steps(self):
        _, *steps = self.json_lines("trace", "figure1", "-a", "mm", "--take", "11:3")
        self.assertIn("MinHIG's tree costs 10 and MaxHIG's 10", steps[-1]["text"])
        self.assertEqual(self.solve("figure1", "-a", "mm", "--take", "6:5")["cost"], 15)

    def test_a_changed_run_is_never_called_the_heuristics_own(self):
        self.assertIn("Your NRBI costs 31", self.hopviz("blame", "figure3", "--take", "12:r,1,2").stdout)
        self.assertIn("Your NRBI's tree costs 10, the same as Phase 1's 10.",
                      self.hopviz("trace", "figure1", "--take", "1:3").stdout)
        self.assertNotIn("Your", self.hopviz("trace", "figure1", "--take", "1:5").stdout)

    def test_a_terminal_that_was_taken_early_had_a_path_of_its_own(self):
        _, *steps = self.json_lines("trace", "figure2", "-a", "mm", "--take", "15:6")
        self.assertEqual(steps[21]["text"], "Terminal [6] is skipped: it joined by its own path at step 16.")

    def test_on_a_turn_the_old_path_can_be_kept(self):
        _, *steps = self.json_lines("trace", "figure3", "--take", "12:r,1,2")
        self.assertEqual((steps[13]["choice"], steps[13]["taken"], steps[-1]["cost"]), ("keep", True, 31))

    def test_an_illegal_take_gets_its_rule(self):
        for options, take, rule in [
                ([], "3", "STEP:VERTEX or STEP:V1,V2"),
                ([], "1:", "STEP:VERTEX or STEP:V1,V2"),
                ([], "1:r,,3", 'no vertex ""'),
                ([], "2:3", "the nearest find is step 1"),
                ([], "99:3", "run ends at step 10"),
                ([], "1:4", "(4) is not a terminal"),
                ([], "3:5", "[5] is in the tree already"),
                ([], "1:r,3", "none between <r> and [3]"),
                ([], "1:r,1,r,1,3", "visits <r> twice"),
                ([], "1:1,3", "must start in the tree"),
                ([], "3:5,3", "must arrive within H = 3"),
                ([], "6:5", "it is the turn of [3]"),
                ([], "6:5,3", "must arrive within U = 2"),
                (["-a", "minhig", "--reading", "tables"], "8:1,3,5", "at the root or a terminal")]:
            said = self.hopviz("solve", "figure1", *options, "--take", take, status=2).stderr
            self.assertIn(f"cannot take {take}: ", said)
            self.assertIn(rule, said)

    def test_names_with_commas_colons_and_backslashes(self):
        self.write("g.dot", r'graph { r--"a,b" [cost=1]; r--"x:1" [cost=2]; r--"0,0" [cost=3]; '
                            r'"0,0"--"c\d" [cost=4]; r--a [cost=5]; a--b [cost=1] }')
        for take, path in [("1:x:1", ["r", "x:1"]), ("1:0,0", ["r", "0,0"]), (r"1:a\,b", ["r", "a,b"]),
                           (r"1:r,0\,0,c\\d", ["r", "0,0", r"c\d"]), ("1:r,a,b", ["r", "a", "b"])]:
            steps = self.json_lines("trace", "g.dot", "--root", "r", "-H", 2, "--terminals", "all", "--take", take)
            self.assertEqual(steps[2]["path"], path)

    def test_a_replay_takes_no_take(self):
        self.assertIn("--take", self.hopviz("blame", "figure1", "--replay", "x", "--take", "1:3", status=2).stderr)

    def test_check_passes_a_taken_step_and_says_so(self):
        trace = self.hopviz("trace", "figure1", "-a", "voss", "--take", "1:3", "--json").stdout
        (verdict,) = self.json_lines("check", "figure1", "-", stdin=trace)
        self.assertEqual((verdict["right"], verdict["taken"]), (True, 1))
        unmarked = trace.replace(',"taken":true', "")
        self.assertEqual(self.json_lines("check", "figure1", "-", stdin=unmarked, status=1)[0]["fault"], "missed")

    def test_check_holds_a_taken_step_to_the_limit(self):
        trace = '{"algorithm":"voss"}\n{"path":["r","2","4","5","3"],"taken":true}\n'
        self.assertEqual(self.json_lines("check", "figure1", "-", stdin=trace, status=1)[0]["fault"], "hops")
