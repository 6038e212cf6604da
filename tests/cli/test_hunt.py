"""hunt and shrink on the command line."""
import os
import re
import shlex
import signal
import subprocess
import time
import unittest
from pathlib import Path

from support.harness import DATA, HOPVIZ, SANITIZED, Case, needs_data


def cpu_seconds(pid):
    """So that a wait holds on a busy machine."""
    ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11]
    return int(ticks) / os.sysconf("SC_CLK_TCK")


class Finding(Case):
    def assert_case(self, done, dearer, cheaper, most_vertices, *options):
        """Returns the two costs, having checked them against the file and its title."""
        summary, command = done.stdout.splitlines()
        out = shlex.split(command)[1]
        self.assertEqual(shlex.split(command), ["hopviz", out, "-a", dearer, "--versus", cheaper, *options])
        costs = [tree["cost"] for tree in
                 self.json_lines("solve", out, "-a", f"{dearer},{cheaper}", *options)]
        self.assertGreater(*costs)
        content = (self.folder / out).read_text()
        self.assertRegex(content, rf'label=".* costs {costs[0]} and .* costs {costs[1]}[.,]')
        vertices = {v for edge in re.findall(r"(\w+) -- (\w+)", content) for v in edge}
        self.assertLessEqual(len(vertices), most_vertices)
        self.assertTrue(summary.startswith(f"{len(vertices)} vertices"), summary)
        return costs


class Hunt(Finding):
    def test_each_pair_is_fooled_by_six_vertices(self):
        pairs = "nrbi mm", "minhig maxhig", "maxhig minhig", "nrbi optimal"
        for pair in pairs[2:] if SANITIZED else pairs:
            done = self.hopviz("hunt", *pair.split(), "-o", "case.dot")
            self.assert_case(done, *pair.split(), 6)
            self.assertEqual(done.stderr, "")

    def test_nrbi_never_loses_to_voss(self):
        done = self.hopviz("hunt", "nrbi", "voss", "--time-limit", 0.3, "-o", "case.dot", status=1)
        self.assertIn("NRBI cost no more than Voss on any of", done.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_hopeless_pair_is_not_searched(self):
        for pair, cause in ("optimal nrbi", "name optimal second"), ("mm MM", "name two algorithms"):
            for command in ["hunt"], ["shrink", "figure3"]:
                self.assertIn(cause, self.hopviz(*command, *pair.split(), "-o", "case.dot", status=1).stderr)

    def test_stp_keeps_the_case(self):
        self.hopviz("hunt", "nrbi", "mm", "-o", "case.stp")
        self.assertGreater(*(tree["cost"] for tree in self.json_lines("solve", "case.stp", "-a", "nrbi,mm")))

    def test_a_seed_gives_the_same_bytes(self):
        first, second = (self.hopviz("hunt", "voss", "nrbi", "--seed", 7, "-o", "-").stdout for _ in "12")
        self.assertEqual(first, second)
        self.assertTrue(first.startswith("graph") and first.endswith("}\n"))

    @unittest.skipIf(SANITIZED, "slow under sanitizers, where the Ctrl-C test climbs")
    def test_worst_pushes_the_ratio_up(self):
        done = self.hopviz("hunt", "voss", "optimal", "--worst", "--vertices", 4, "-o", "case.dot")
        dearer, cheaper = self.assert_case(done, "voss", "optimal", 4)
        self.assertGreater(dearer / cheaper, 1.9)

    def test_the_command_is_quoted_and_keeps_the_reading(self):
        first = "it's a $case.dot"
        for out in first, "-x.dot", "solve":
            command = ["shrink", first] if SANITIZED and out != first else ["hunt"]
            done = self.hopviz(*command, "minhig", "nrbi", "--reading", "tables", f"--output={out}")
            self.assert_case(done, "minhig", "nrbi", 6, "--reading", "tables")
            self.assertRegex(done.stdout, r"\nhopviz ('it'\\''s|\./)")

    @unittest.skipUnless(Path("/proc/self/stat").exists(), "/proc is absent")
    def test_ctrl_c_keeps_the_best_so_far(self):
        hunt = subprocess.Popen(
            [HOPVIZ, "hunt", "voss", "nrbi", "--worst", "--time-limit", "200", "-o", "case.dot"],
            cwd=self.folder, text=True, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        while hunt.poll() is None and cpu_seconds(hunt.pid) < (1 if SANITIZED else 0.3):
            time.sleep(0.05)
        hunt.send_signal(signal.SIGINT)
        hunt.stdout, hunt.stderr = hunt.communicate(timeout=60)
        self.assertEqual(hunt.returncode, 0, hunt.stderr)
        self.assertIn("interrupted", hunt.stderr)
        self.assert_case(hunt, "voss", "nrbi", 8)

    def test_bad_usage(self):
        for arguments, cause in [
                ("nrbi mm", "needs --output"), ("nrbi max -o x", "did you mean maxhig?"),
                ("nrbi mm -o x --vertices 2", "from 3 to 100"), ("nrbi mm -o x.csv", "end the name with .dot"),
                ("nrbi voss -o none/x.dot", "none/x.dot: cannot write")]:
            self.assertIn(cause, self.hopviz("hunt", *arguments.split(), status=2).stderr)


class Shrink(Finding):
    def test_an_example(self):
        self.assert_case(self.hopviz("shrink", "figure2", "voss", "nrbi", "-o", "s.dot"), "voss", "nrbi", 5)

    def test_two_paths_that_just_fit_shorten_together(self):
        self.write("g.dot", "graph { root=1; hops=5; 208 [terminal=true]; 956 [terminal=true];"
                            "1--374--919--138--208--888--956; 1--432--398--274--888 }")
        self.assert_case(self.hopviz("shrink", "g.dot", "nrbi", "mm", "-o", "s.dot"), "nrbi", "mm", 4)

    @needs_data
    def test_steinc10(self):
        done = self.hopviz("shrink", DATA / "orlib" / "steinc10.txt", "voss", "nrbi", "-H", 5,
                           "--drop-unreachable", "-o", "s.dot")
        self.assert_case(done, "voss", "nrbi", 8)

    def test_a_must_be_dearer(self):
        self.assertEqual(self.hopviz("shrink", "figure3", "nrbi", "voss", "-o", "s.dot", status=1).stderr,
                         "hopviz: figure3: NRBI costs 30, no more than Voss's 31; name the dearer one first\n")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_input_is_not_overwritten(self):
        self.hopviz("convert", "figure3", "-o", "g.dot")
        self.assertIn("this is the input",
                      self.hopviz("shrink", "g.dot", "voss", "nrbi", "-o", "./g.dot", status=2).stderr)
