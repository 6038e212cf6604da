"""grade's verdicts, its case and its options. heavy_grade.py tries every planted fault."""
import json
import os
import re
import shlex
import shutil
import subprocess

from support.coursework import TIE_RULES, coursework
from support.harness import BUILD, ROOT
from support.programs import VOSS, ProgramCase

FEW = "--graphs", 100


class Grade(ProgramCase):
    def edited(self, right, wrong, name="voss"):
        return self.program(coursework(name, right, wrong))

    def test_right_programs_pass_and_write_nothing(self):
        self.assertEqual(self.hopviz("grade", VOSS, "--limits", *FEW).stdout,
                         f"{VOSS} is right on all 106 graphs: every step follows Voss.\n")
        self.assertEqual(os.listdir(self.folder), [])
        self.program(coursework("nrbi", *TIE_RULES["the highest name wins"]))
        self.assertEqual(self.grade("mine.py", *FEW), {"right": True, "program": "./mine.py", "rules": "nrbi",
                                                       "reading": "text", "graphs": 106, "passed": 106})

    def test_a_fault_in_each_heuristic(self):
        for fault in "no prune", "the last level is missed", "the levels rise", "< for <= on U":
            with self.subTest(fault):
                verdict = self.assert_caught(fault)
                saved = self.hopviz("convert", "case.dot", "-o", "-", "--format", "json").stdout
                self.assertEqual(json.loads(saved)["edges"], verdict["instance"]["edges"])

    def test_the_printed_command_opens_the_wrong_step_and_no_file_is_lost(self):
        self.write("case.dot", "mine")
        program = self.program(coursework("nrbi", "reversed(self.by_itr)", "self.by_itr"), "it's, mine.py")
        command = shlex.split(self.hopviz("grade", program, status=1).stdout.split(": hopviz ")[1])
        self.assertEqual(command[:4], ["case-2.dot", "-a", program, "--step"])
        self.assertRegex(self.hopviz(*command, status=1).stdout, rf"\n +{command[4]} +add +Wrong, with")
        self.assertEqual((self.folder / "case.dot").read_text(), "mine")
        bare = self.program(coursework("voss"), "mine")
        self.assertIn("this is the program", self.hopviz("grade", bare, "-o", "mine", status=2).stderr)

    def test_limits_are_tried_only_on_request(self):
        program = self.edited('instance["limits"].get(t, self.hops)', "self.hops")
        self.grade(program, *FEW)
        verdict = self.grade(program, "--limits", status=1)
        self.assertEqual(verdict["fault"], "hops")
        self.assertTrue(verdict["instance"]["limits"])

    def test_a_crash_is_shrunk_and_its_traceback_shown(self):
        program = self.edited("self.by_itr = []", "self.by_itr = []; len(self.near) >= 3 and 1 / 0")
        done = self.hopviz("grade", program, status=1)
        self.assertIn("has 3 vertices", done.stdout)
        self.assertIn("Traceback", done.stderr)

    def test_state_left_from_an_earlier_graph_is_named(self):
        program = self.edited("self.near = {self.root: {}}", "self.near = globals().setdefault('near', {})")
        self.assertIn("state that is left over", self.hopviz("grade", program, status=1).stdout)

    def test_a_program_cannot_choose_easier_rules(self):
        own = self.edited("algorithm=NAME", "algorithm='mine'")
        self.assertEqual(self.grade(own, *FEW)["rules"], "tree")
        self.assertIn("must follow Voss", self.grade(own, "--rules", "voss", status=1)["text"])
        fickle = self.edited("algorithm=NAME", "algorithm=NAME if self.hops > 2 else 'mine'")
        self.assertIn("must follow Voss", self.grade(fickle, status=1)["text"])
        source = coursework("voss", "self.offer(self.label, due)", "self.offer([self.root], due)")
        taker = self.program(source.replace("phase=phase,", "phase=phase, taken=True,"))
        self.assertEqual(self.grade(taker, status=1)["fault"], "missed")

    def test_a_result_with_no_cost_gets_a_notice(self):
        program = self.edited('kind="result", cost=', 'kind="result", total=')
        self.assertIn("no result stated its cost", self.hopviz("grade", program, *FEW).stderr)

    def test_a_program_that_cannot_start_gets_no_verdict(self):
        done = self.hopviz("grade", self.program("print()\n"), "--json", status=2)
        self.assertEqual((done.stdout, os.listdir(self.folder)), ("", ["mine.py"]))

    def test_the_worked_example(self):
        shutil.copytree(VOSS.parent, self.folder / "examples")
        page = (ROOT / "docs/debugging.md").read_text(encoding="utf-8").split("\n## ")[1]
        commands = re.findall(r"^\$ (.*)\n((?:[^$`].*\n)*)", page, re.M)
        self.assertGreaterEqual(len(commands), 3)
        for command, output in commands:
            done = subprocess.run(command, shell=True, cwd=self.folder, capture_output=True, encoding="utf-8",
                                  env={**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}", "LC_ALL": "C.UTF-8"})
            self.assertEqual(done.stdout, output, done.stderr)
