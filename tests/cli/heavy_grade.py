"""grade catches every planted fault with a small case, and passes right programs whatever their tie rules."""
from support.coursework import FAULTS, TIE_RULES, coursework, script
from support.harness import HEURISTICS, ROOT
from support.programs import VOSS, ProgramCase

RANDOM_TIES = """
import json, sys
sys.path.insert(0, {tests!r})
from support.student import Problem, Student
for seed, line in enumerate(sys.stdin):
    instance, problem = json.loads(line), Problem.__new__(Problem)
    problem.names = sorted({{v for edge in instance["edges"] for v in edge[:2]}})
    problem.near = {{v: {{}} for v in problem.names}}
    for edge in instance["edges"]:
        problem.join(*edge)
    problem.limits = {{t: instance["limits"].get(t, instance["hops"]) for t in instance["terminals"]}}
    student = Student(problem, {name!r}, {reading!r}, seed)
    print(student.trace() + json.dumps({{"kind": "result", "cost": student.cost}}), flush=True)
"""


class Grading(ProgramCase):
    def test_every_planted_fault(self):
        for fault in FAULTS:
            with self.subTest(fault):
                self.assert_caught(fault)

    def test_labels_that_stay_high_after_a_rehang(self):
        """This takes a longer case: a vertex to lift, a path that lifts it, and a terminal that it then serves."""
        program = self.program(coursework("voss", "self.label = {v: self.depth(v) for v in self.label}", ""))
        verdict = self.grade(program, status=1)
        self.assertEqual(verdict["fault"], "missed")
        self.assertLessEqual(verdict["vertices"], 7)

    def test_the_example_is_right(self):
        self.assertEqual(self.grade(VOSS, "--limits")["passed"], 2006)

    def test_other_tie_rules_are_right(self):
        for name, rule in [*((name, "the highest name wins") for name in ("voss", "minhig", "maxhig", "nrbi")),
                           ("nrbi", "NRBI swaps on a tie")]:
            with self.subTest(rule, name=name):
                self.grade(self.program(coursework(name, *TIE_RULES[rule])), "--limits", "--graphs", 1000)

    def test_ties_broken_at_random_are_right(self):
        for name, reading in [*((name, "text") for name in HEURISTICS), ("mm", "tables")]:
            with self.subTest(name, reading=reading):
                source = RANDOM_TIES.format(tests=str(ROOT / "tests"), name=name, reading=reading)
                verdict = self.grade(self.program(script(source)), "--limits", "--graphs", 600)
                self.assertEqual((verdict["rules"], verdict["reading"]), (name, reading))

    def test_a_hang_is_shrunk(self):
        hang = "self.by_itr = []; len(self.near) == 4 and __import__('time').sleep(999)"
        verdict = self.grade(self.program(coursework("voss", "self.by_itr = []", hang)), "--kill-after", 2, status=1)
        self.assertEqual((verdict["fault"], verdict["vertices"]), ("timeout", 4))

    def test_a_hunt_with_a_program(self):
        self.hopviz("hunt", VOSS, "nrbi", "-o", "case.dot")
        dearer, cheaper = self.json_lines("solve", "case.dot", "-a", "voss,nrbi")
        self.assertGreater(dearer["cost"], cheaper["cost"])
