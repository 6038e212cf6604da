"""Small graphs for compare, and ways to run it on them."""
import csv
import io
import json
import os
import random
import subprocess

from support.harness import HOPVIZ, Case

SMALL = ["--hops", "3,5", "--candidates", "30,40", "--vectors", 12]


def random_edges(seed, count=60, name=str, cost=str):
    draw = random.Random(seed)
    pairs = {(draw.randrange(1, v), v) for v in range(2, count + 1)}
    while len(pairs) < 2 * count:
        pairs.add(tuple(sorted(draw.sample(range(1, count + 1), 2))))
    return [f'"{name(a)}" -- "{name(b)}" [cost={cost(draw.randint(1, 20))}]' for a, b in sorted(pairs)]


def dot(edges):
    return "graph {\n%s\n}" % "\n".join(edges)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


class CompareCase(Case):
    def setUp(self):
        super().setUp()
        self.write("a.dot", dot(random_edges(1)))
        self.write("b.dot", dot(random_edges(2, cost=lambda cost: cost / 4)))

    def compare(self, *arguments, **options):
        return self.hopviz("compare", *arguments, **options).stdout

    def runs(self, *arguments):
        return rows_of(self.compare(*arguments, "--runs", "-"))

    def shell(self, command):
        done = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=self.folder, text=True,
                              capture_output=True, stdin=subprocess.DEVNULL,
                              env={**os.environ, "PATH": f"{HOPVIZ.parent}:{os.environ['PATH']}",
                                   "PARALLEL_HOME": str(self.folder)})
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def costs_behind(self, command):
        """Solves what a printed command would open, with both of its algorithms."""
        *source, view = command.split(" | ")
        solve = view.replace("hopviz", "hopviz solve --json", 1).replace(" --versus ", ",")
        return [json.loads(line)["cost"] for line in self.shell(" | ".join([*source, solve])).splitlines()]
