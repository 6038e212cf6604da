"""-a improve, -a optimal and convert to .lp, with the real CBC and with stand-ins that misbehave."""
import json
import os
import pty
import random
import re
import shutil
import signal
import subprocess
import time
import unittest

from support.harness import DATA, HOPVIZ, Case, needs_data
from support.optima import UNLIMITED, known_optima

needs_cbc = unittest.skipUnless(shutil.which("cbc"), "cbc is absent")


def hard_graph(scale=1, noise=1):
    """Too many terminals for subsets, and a gap after dual ascent: a proof needs CBC."""
    draw = random.Random(1)
    lines = ['graph { root="0"; hops=2']
    lines += [f"0 -- {hub} [cost={scale * 30 + draw.randrange(noise)}]" for hub in range(1, 16)]
    for terminal in range(16, 46):
        lines.append(f"{terminal} [terminal=true]")
        for hub in range(1, 16):
            if draw.random() < 0.25 or hub == 1 + terminal % 15:
                cost = scale * (1 + int(3 * draw.random())) + draw.randrange(noise)
                lines.append(f"{hub} -- {terminal} [cost={cost}]")
    return "\n".join(lines) + "}"


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
    return state.strip()[:1] not in (b"", b"Z")


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.01)
    return condition()


class Output(Case):
    def test_a_proof_in_json_and_in_words(self):
        nrbi, improve, optimal = self.json_lines("solve", "nrbi-loses", "-a", "nrbi,improve,optimal")
        self.assertEqual([nrbi["cost"], improve["cost"], optimal["cost"]], [16, 15, 15])
        self.assertEqual((optimal["proved"], optimal["lower_bound"]), (True, 15))
        self.assertNotIn("proved", improve)
        self.assertRegex(self.hopviz("solve", "nrbi-loses", "-a", "optimal").stdout,
                         r"^Optimal: cost 15, ")

    def test_the_third_phase_follows_nrbi(self):
        nrbi = self.json_lines("trace", "nrbi-loses")[1:-1]
        for name, verdict in [("improve", "saves 1 on NRBI's"),
                              ("optimal", "This tree is optimal, as dynamic programming")]:
            header, *steps, start, move, result = self.json_lines("trace", "nrbi-loses", "-a", name)
            self.assertEqual((header["algorithm"], steps), (name, nrbi))
            self.assertEqual([(step["phase"], step["kind"]) for step in (start, move, result)],
                             [(3, "start"), (3, "move"), (3, "result")])
            self.assertEqual(move["text"], "This move drops r→2, which costs 3, and adds 1→2, which costs 2. "
                                           "That saves 1, and the tree costs 15.")
            self.assertIn(verdict, result["text"])

    def test_seed_and_effort_fix_a_run(self):
        path = self.write("hard.dot", hard_graph())
        first, again, *others = [
            self.hopviz("trace", path, "-a", "improve", "--effort", 100, "--seed", seed).stdout
            for seed in (0, 0, 1, 2)]
        self.assertEqual(first, again)
        self.assertNotEqual(others, [first, first])
        self.assertIn("tried 100 moves", first)

    def test_a_terminals_own_limit_holds(self):
        for terminals, cost in ("3:2,5", 10), ("3,5", 9):
            answers = self.json_lines("solve", "figure1", "-H", 9, "--terminals", terminals,
                                      "-a", "improve,optimal")
            self.assertEqual([answer["cost"] for answer in answers], [cost, cost])

    def test_the_root_alone(self):
        answers = self.json_lines("solve", "figure1", "--root", 3, "--terminals", 3,
                                  "-a", "improve,optimal")
        self.assertEqual([answer["edges"] for answer in answers], [[], []])
        self.assertTrue(answers[1]["proved"])

    def test_time_ends_the_local_search(self):
        done = self.hopviz("solve", "figure3", "-a", "improve", "--effort", 10**15,
                           "--time-limit", 0.05)
        self.assertIn("the local search ran out of time", done.stderr)
        self.assertIn("cost 30,", done.stdout)

    def test_bad_options(self):
        for option, value in ("--effort", 0), ("--seed", -1), ("--time-limit", "soon"):
            done = self.hopviz("solve", "figure3", option, value, status=2)
            self.assertIn(f"{option} {value}: give a", done.stderr)


@needs_cbc
class RealCbc(Case):
    def optimum_of_export(self, *arguments):
        self.hopviz("convert", *arguments, "-o", "model.lp")
        (self.folder / "answer").unlink(missing_ok=True)  # Newer versions of CBC append to it.
        subprocess.run(["cbc", "model.lp", "-solve", "-solution", "answer"], cwd=self.folder,
                       stdin=subprocess.DEVNULL, capture_output=True, check=True)
        answer = (self.folder / "answer").read_text()
        return float(re.match(r"Optimal - objective value (\S+)", answer)[1])

    def test_the_exported_model_has_the_optimum(self):
        self.assertEqual(self.optimum_of_export("nrbi-loses"), 15)
        self.assertEqual(self.optimum_of_export("figure1", "-H", "none"), 9)
        self.assertEqual(self.optimum_of_export("figure1", "-H", 9, "--terminals", "3:2,5"), 10)

    def test_any_names_and_decimal_costs_export(self):
        long = "é" * 500
        path = self.write("odd.dot", f'graph {{ root="End\nx"; hops=2; "{long}" [terminal=true]; '
                                     f'"End\nx" -- ":" [cost=0.1]; ":" -- "{long}" [cost=0.25] }}')
        self.assertEqual(self.optimum_of_export(path), 0.35)
        self.assertIn('\\ 2 is "End\\nx"\n', (self.folder / "model.lp").read_text())

    def test_cbc_proves_and_betters_a_poor_start(self):
        path = self.write("hard.dot", hard_graph())
        *_, result = steps = self.json_lines("trace", path, "-a", "optimal", "--effort", 1)
        self.assertIn("optimal, as CBC's", result["text"])
        self.assertEqual(result["cost"], self.optimum_of_export(path))
        self.assertEqual(steps[-2]["kind"], "move")

    def test_large_costs_are_proved_only_if_they_share_a_unit(self):
        plain = self.solve(self.write("a.dot", hard_graph()), "-a", "optimal")
        scaled = self.solve(self.write("b.dot", hard_graph(10**14)), "-a", "optimal")
        self.assertEqual((scaled["proved"], scaled["cost"]), (True, plain["cost"] * 10**14))
        done = self.hopviz("solve", self.write("c.dot", hard_graph(10**14, 1000)), "-a", "optimal",
                           "--json")
        answer = json.loads(done.stdout)
        self.assertFalse(answer["proved"])
        self.assertTrue(0.9999 * answer["cost"] < answer["lower_bound"] < answer["cost"])
        self.assertIn("more digits than CBC can prove", done.stderr)

    def test_the_advised_rounding_leads_to_a_proof(self):
        graph = hard_graph(10**7, 10**6)
        advice = self.hopviz("solve", self.write("a.dot", graph), "-a", "optimal", "--effort", 100).stderr
        step = int(re.search(r"round them to multiples of (\d+)", advice)[1])
        rounded = re.sub(r"(?<=cost=)\d+", lambda cost: str(round(int(cost[0]) / step) * step), graph)
        self.assertTrue(self.solve(self.write("b.dot", rounded), "-a", "optimal", "--effort", 100)["proved"])

    def test_one_huge_cost_is_blamed_on_the_range(self):
        graph = hard_graph()[:-1] + "99 [terminal=true]; 0 -- 99 [cost=1000000000] }"
        done = self.hopviz("solve", self.write("a.dot", graph), "-a", "optimal", "--effort", 100)
        self.assertIn("not proved: the costs range from 1 to 1000000000, which is too wide", done.stderr)

    @needs_data
    def test_some_known_optima(self):
        for row in known_optima()[2:56:9] + UNLIMITED[4:13:8]:
            answer = self.solve(*row.arguments, "-a", "optimal", "--effort", 2000)
            self.assertEqual((answer["cost"], answer["proved"]), (row.optimum, True), row.name)


class Refusals(Case):
    def test_an_empty_or_huge_model_is_not_written(self):
        edges = "".join(f"{v} -- {v + 1};" for v in range(1, 3000))
        path = self.write("long.dot", f"graph {{ root=1; {edges} }}")
        for terminals, cause in ("1", "would be empty"), ("all", "too large"):
            done = self.hopviz("convert", path, "-H", "none", "--terminals", terminals,
                               "-o", "model.lp", status=2)
            self.assertIn(cause, done.stderr)
            self.assertEqual(os.listdir(self.folder), ["long.dot"])

    @needs_data
    def test_a_model_too_large_for_cbc(self):
        done = self.hopviz("solve", DATA / "steinlib/es500fst15.stp", "-H", "none", "-a", "optimal",
                           "--effort", 1, "--json")
        self.assertIn("not proved: the model is too large for CBC", done.stderr)
        answer = json.loads(done.stdout)
        self.assertTrue(answer["lower_bound"] <= 160758467 <= answer["cost"])


class FalseCbc(Case):
    """Whatever the program called cbc does, a valid tree comes back, with no false claim."""

    def setUp(self):
        super().setUp()
        self.solving = [HOPVIZ, "solve", self.write("hard.dot", hard_graph()), "-a", "optimal",
                        "--effort", "100"]
        self.env = {"PATH": f"{self.folder}:{os.environ['PATH']}"}

    def pretend(self, script):
        """The script finds our tree's file in $start, and that for its answer in $answer."""
        self.write("cbc", '#!/bin/sh\nfor answer; do :; done; start=$4\n' + script).chmod(0o755)

    def assert_unproved(self, output, errors, cause):
        self.assertRegex(output, r"^Best found: cost \d+, .*; not proved: lower bound \d+, gap ")
        self.assertRegex(errors, f"not proved: .*{cause}")

    def check(self, cause, *options):
        done = self.hopviz(*self.solving[1:], *options, env=self.env)
        self.assert_unproved(done.stdout, done.stderr, cause)

    def start_a_deaf_one(self, log="Continuous objective value is 1e30\n", **streams):
        self.write("log", log)
        (self.folder / "pid").unlink(missing_ok=True)
        self.pretend("trap '' INT; cat log; echo $$ > pid.new; mv pid.new pid; exec sleep 100")
        hopviz = subprocess.Popen(self.solving, cwd=self.folder, stdout=subprocess.PIPE, text=True,
                                  env={**os.environ, **self.env, "TERM": "xterm"}, **streams,
                                  preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(hopviz.communicate)
        self.addCleanup(hopviz.kill)
        self.assertTrue(eventually((self.folder / "pid").exists))
        return hopviz, int((self.folder / "pid").read_text())

    def test_missing(self):
        self.env = {"PATH": str(self.folder)}
        self.check("install coinor-cbc")
        trace = self.hopviz("trace", *self.solving[2:], env=self.env).stdout
        self.assertRegex(trace, r"(?s)^Best found on .*No tree costs less than \d+")
        self.assertNotRegex(trace, "(?i)optim")

    def test_shrink_does_not_take_an_unproved_tree_for_the_optimum(self):
        done = self.hopviz("shrink", "hard.dot", "improve", "optimal", "-o", "s.dot", status=1,
                           env={"PATH": str(self.folder)})
        self.assertIn("no cheaper tree was found; that is no proof", done.stderr)

    def test_failures_and_lies(self):
        claim = '(echo "{} - objective value {}"; {}) > $answer'.format
        ours = self.solve(*self.solving[2:-4], "-a", "improve", "--effort", 100)["cost"]
        for script, cause in [
                ("kill -KILL $$", "crashed with signal 9"), ("exit 3", "failed with status 3"),
                ("true", "it is empty"),
                (claim("Optimal", 1, "echo 0 x_1_2_1 1 0"), "terminal \\[16\\] is left out"),
                (claim("Optimal", 1, "cat $start; echo 0 x_1_17_1 1 0"), "no edge between"),
                (claim("Optimal", 1, "cat $start"), "does not cost what it says"),
                (claim("Stopped on difficulties", ours, "cat $start"), "stopped short")]:
            self.pretend(script)
            self.check(cause)

    def test_an_appended_answer_is_read(self):
        ours = self.solve(*self.solving[2:-4], "-a", "improve", "--effort", 100)["cost"]
        self.pretend(f'echo "Optimal - objective value {ours}" >> $answer; cat $start >> $answer')
        self.assertIn(f"Optimal: cost {ours},", self.hopviz(*self.solving[1:], env=self.env).stdout)

    def test_bounds_are_read_from_the_table_of_a_newer_version(self):
        ours = self.solve(*self.solving[2:-4], "-a", "improve", "--effort", 100)["cost"]
        heading = ["Nodes", "OnTree", "Depth", "BestSol", "Method", "BestBound", "Gap%", "Time(s)"]
        for bar, star, method in (" ", " *", "FP rounding"), (" │ ", " ★", "B&B"), (" | ", "  ", ""):
            rows = [("  ", heading),
                    ("  ", [1, 900, 80, 12, 3.5, ours - 1, 0.01]),  # a pass of cuts, which has no gap
                    (star, [40, 7, 5, ours, method, ours - 2.5, "1.00%", 0.25]),
                    ("  ", [90, 0, 5, ours, "", ours, "0.00%", 0.5])]  # The log is no proof.
            log = "".join(mark + bar.join(f"{field:>9}" for field in row) + "\n" for mark, row in rows)
            hopviz, _ = self.start_a_deaf_one(log, stderr=subprocess.PIPE)
            hopviz.send_signal(signal.SIGINT)
            self.assertIn(f"not proved: lower bound {ours - 2},", hopviz.communicate(timeout=60)[0])

    def test_a_cost_that_the_log_rounds_down_is_not_waited_for(self):
        self.write("hard.dot", hard_graph(30000, 1000))
        ours = self.solve(*self.solving[2:-4], "-a", "improve", "--effort", 100)["cost"]
        logged = f"{ours - ours % 10:g}"
        self.assertTrue(ours - 10 < float(logged) < ours)
        self.pretend(f"trap 'sleep 1.5; touch waited; exit' INT; echo Cbc0012I Integer solution of {logged}\n"
                     "touch started; sleep 100")
        self.check("ran out of time", "--time-limit", 0.5)
        if not (self.folder / "started").exists():
            self.skipTest("time ran out before cbc started")
        self.assertFalse((self.folder / "waited").exists())

    def test_time_runs_out(self):
        self.pretend("exec sleep 100")
        self.check("ran out of time", "--time-limit", 0.3)

    def test_ctrl_c_ends_it_and_keeps_the_tree(self):
        hopviz, child = self.start_a_deaf_one(stderr=subprocess.PIPE)
        hopviz.send_signal(signal.SIGINT)
        self.assert_unproved(*hopviz.communicate(timeout=60), "was interrupted")
        self.assertEqual(hopviz.returncode, 0)
        self.assertFalse(is_running(child))

    def test_progress_on_a_terminal_and_no_child_left_after_a_kill(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        hopviz, child = self.start_a_deaf_one(stderr=theirs)
        os.close(theirs)
        shown = b""
        while not re.search(rb"CBC, \d+ s: best \d+, lower bound \d+, gap", shown):
            shown += os.read(ours, 1000)
        self.assertNotIn(b"\n", shown)
        hopviz.kill()
        self.assertTrue(eventually(lambda: not is_running(child)))
