"""check against a second implementation, which breaks ties at random and plants faults."""
import json
import os
import random
from collections import Counter

from support.harness import HEURISTICS, SANITIZED, Case
from support.student import Problem, Student

ROUNDS = int(os.environ.get("ROUNDS", 18 if SANITIZED else 90))
RUNS = [*((name, "text") for name in HEURISTICS), ("minhig", "tables"), ("maxhig", "tables"),
        ("mm", "tables"), ("nrbi", "tables")]


class Students(Case):
    def students(self, first_seed, count):
        for seed in range(first_seed, first_seed + count):
            problem = Problem(seed)
            self.write("graph.dot", problem.dot())
            yield Student(problem, *RUNS[seed % len(RUNS)], seed)

    def verdict(self, trace, status):
        with self.subTest(graph=(self.folder / "graph.dot").read_text(), trace=trace):
            return json.loads(
                self.hopviz("check", "graph.dot", "-", "--json", stdin=trace, status=status).stdout)
        self.fail("wrong status")

    def test_any_choice_among_ties_is_right(self):
        for student in self.students(0, ROUNDS):
            verdict = self.verdict(student.trace(), 0)
            self.assertEqual((verdict["rules"], verdict["cost"]), (student.algorithm, student.cost))

    def test_each_planted_fault_is_found_at_its_step(self):
        seen = Counter()
        for student in self.students(10**6, ROUNDS):
            draw, steps = random.Random(sum(seen.values())), list(student.steps)
            # MM's runs may come in either order, and a fault hides which was meant.
            if student.algorithm == "mm":
                steps = [step for step in steps if step.phase == 1]
            places = [(i, fault) for i, step in enumerate(steps)
                      for fault, paths in step.faults.items() if paths]
            draw.shuffle(places)
            i, fault = min(places, key=lambda place: seen[steps[place[0]].phase, place[1]])
            seen[steps[i].phase, fault] += 1
            planted = draw.choice(steps[i].faults[fault])
            steps[i] = steps[i]._replace(path=planted)
            verdict = self.verdict(student.trace(steps), 1)
            context = student.problem.dot() + student.trace(steps)
            self.assertEqual((verdict["fault"], verdict["step"], verdict["line"]),
                             (fault, i, i + 2), context)
            if fault == "missed":
                self.assertEqual(student.problem.cost(verdict["offer"]),
                                 student.problem.cost(student.steps[i].path), context)
        self.assertEqual(len(seen), 9)  # in Phase 1 all terminals have the turn

    def test_a_trace_that_stops_early_leaves_a_terminal_out(self):
        for student in self.students(2 * 10**6, ROUNDS // 4):
            verdict = self.verdict(student.trace(student.steps[:-1]), 1)
            self.assertEqual(verdict["fault"], "left-out")

    def test_our_own_traces_are_right_under_any_name(self):
        for student in self.students(3 * 10**6, ROUNDS // 4):
            for name in student.algorithm, ["improve", "optimal"][len(student.steps) % 2]:
                trace = self.hopviz("trace", "graph.dot", "-a", name, "--json",
                                    "--reading", student.reading).stdout
                cost = json.loads(trace.splitlines()[-1])["cost"]
                for copy in {trace, trace.replace(f'"{student.algorithm}"', '"mine"', 1)}:
                    done = self.hopviz("check", "graph.dot", "-", "--json", stdin=copy)
                    self.assertEqual((json.loads(done.stdout)["cost"], done.stderr), (cost, ""))
