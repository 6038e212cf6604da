"""hopviz blame: the known answers, its sentences, estimates and replays."""
import json

from support.harness import DATA, Case, needs_data

B18 = [DATA / "orlib/steinb18.txt", "--root", 5, "-H", 6]


def losses(report, phase):
    return [(loss["step"], loss["loss"]) for loss in report["losses"] if loss["phase"] == phase]


class Blame(Case):
    def blame(self, *arguments, **options):
        (report,) = self.json_lines("blame", *arguments, **options)
        return report

    def test_the_known_answers(self):
        for name, algorithm, optimum, first, second in [
                ("figure1", "voss", 10, [(2, 5)], []),
                ("figure2", "voss", 10, [(2, 4), (4, 5)], []),
                ("rehang", "voss", 18, [(4, 3), (6, -3)], []),
                ("nrbi-loses", "nrbi", 15, [(2, 1), (4, 2), (6, -2)], [(13, 1)])]:
            report = self.blame(name, "-a", algorithm)
            self.assertEqual((report["algorithm"], report["optimum"], report["proved"]), (algorithm, optimum, True))
            self.assertEqual((losses(report, 1), losses(report, 2)), (first, second))

    def test_a_phase_whose_losses_cancel_loses_nothing_in_all(self):
        self.assertIn("Phase 1 (Voss) loses nothing in all.", self.hopviz("blame", "rehang", "-a", "voss").stdout)

    @needs_data
    def test_steinb18(self):
        report = self.blame(*B18)
        self.assertEqual((report["cost"], report["optimum"], report["proved"]), (248, 237, True))
        self.assertEqual(losses(report, 2), [(117, 1), (121, 1), (133, 3), (141, 3), (145, 3)])

    def test_the_sentences(self):
        self.assertEqual([loss["text"] for loss in self.blame("nrbi-loses")["losses"]], [
            "[2] joins by r→2 for 3. The best completion instead took r→1→2 for 10, a path that also serves "
            "[1] and [3].",
            "[1] joins by 2→1 for 2. The best completion instead took r→1 for 8, at hop 1, with room below it "
            "for [3].",
            "[3] joins by r→1→3 for 13, and a re-hang gives up 2→1.",
            "[2] keeps r→2 for 3, which Phase 1 chose at step 1. The best completion instead took 1→2 for 2, "
            "at hop 2, which U = 1 rules out."])

    def test_a_suggested_take_ends_at_the_cost_that_it_promises(self):
        lines = self.hopviz("blame", "figure2", "-a", "voss").stdout.splitlines()
        self.assertLessEqual(max(map(len, lines)), 80)
        tries = [line.split() for line in lines if "Try" in line]
        self.assertEqual(len(tries), 2)
        for _, option, take, *_, cost in tries:
            self.assertEqual(f"{self.solve('figure2', '-a', 'voss', option, take)['cost']}.", cost)

    def test_only_the_run_that_mm_keeps_counts(self):
        for name in "figure1", "figure2", "nrbi-loses":  # On each, one run is optimal and the other is not.
            report = self.blame(name, "-a", "mm")
            self.assertTrue(losses(report, 2))
            self.assertEqual([loss for loss in report["losses"] if loss["counts"]], [])

    def test_a_run_with_takes(self):
        self.assertEqual(self.blame("figure1", "-a", "voss", "--take", "1:3")["losses"], [])
        report = self.blame("figure1", "-a", "voss", "--take", "1:3", "--take", "3:r,2,4,5")
        self.assertEqual(losses(report, 1), [(4, 5)])
        self.assertIn("As you chose", report["losses"][0]["text"])

    def test_a_replay_has_the_losses_of_its_run(self):
        self.write("run.jsonl", self.hopviz("trace", "nrbi-loses", "--json").stdout)
        self.assertEqual(self.blame("nrbi-loses", "--replay", "run.jsonl")["losses"],
                         self.blame("nrbi-loses")["losses"])

    def test_a_finished_tree_loses_its_gap_in_one_step(self):
        self.write("tree.json", json.dumps(self.solve("figure1", "-a", "voss")))
        (loss,) = self.blame("figure1", "--replay", "tree.json")["losses"]
        self.assertEqual(loss["loss"], 5)

    def test_a_replay_that_leaves_a_terminal_out_is_not_called_optimal(self):
        self.write("short.jsonl", '{"algorithm":"voss"}\n{"path":["r","2","4","5"]}\n')
        said = " ".join(self.hopviz("blame", "figure1", "--replay", "short.jsonl").stdout.split())
        self.assertIn("costs 7, but its tree is not valid. Completed, it costs 15, which is 5 above", said)

    def test_a_wrong_replay_is_told_in_ascii_where_the_locale_has_no_utf8(self):
        self.write("wrong.jsonl", '{"algorithm":"voss"}\n{"path":["r","1","3"]}\n')
        done = self.hopviz("blame", "figure1", "--replay", "wrong.jsonl", env={"LC_ALL": "C"})
        self.assertIn("r->2->4->5", done.stderr)
        self.assertTrue((done.stdout + done.stderr).isascii())

    def test_decimal_costs(self):
        self.write("g.dot", "graph { r--a [cost=0.5]; a--b [cost=0.25]; a--c [cost=0.25];"
                            "r--b [cost=0.7]; r--c [cost=0.7] }")
        report = self.blame("g.dot", "-a", "voss", "--root", "r", "-H", 2, "--terminals", "b,c")
        self.assertEqual((report["optimum"], losses(report, 1)), (1, [(2, 0.4)]))

    def test_without_time_the_figures_are_marked_as_estimates(self):
        arguments = ["figure2", "-a", "voss", "--time-limit", "1e-9"]
        report = self.blame(*arguments)
        self.assertFalse(report["proved"])
        self.assertEqual(sum(loss["loss"] for loss in report["losses"]), report["cost"] - report["optimum"])
        done = self.hopviz("blame", *arguments)
        self.assertIn("not proved: the search ran out of time", done.stderr)
        self.assertIn("above the best found", done.stdout)
        self.assertNotRegex(done.stdout, r"loses \d|the optimum")

    @needs_data
    def test_without_cbc_the_cause_is_given_once(self):
        done = self.hopviz("blame", *B18, "--json", env={"PATH": str(self.folder)})
        self.assertFalse(json.loads(done.stdout)["proved"])
        self.assertEqual(done.stderr.count("needs the program cbc"), 1)
