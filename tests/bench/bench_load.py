"""Loading time and memory against the size of the input.

Each file is a random graph with ten edges a vertex, or a complete graph for the matrices and
points, with costs of about 1,000 or less. It is loaded by
`hopviz solve --terminals 1`, which has nothing left to solve. The figures are CPU time and peak
memory, the best of three runs for the smaller files; the baseline is the same format at a tenth of
the size. Only DOT goes up to 10,000,000 edges, to keep the run short; with FULL=1 all formats do.
"""
import os
import random
import subprocess
import tempfile
from pathlib import Path

from support.harness import HOPVIZ

BLOCK = 1000  # edges made at once; a child's peak memory is never below this script's
FORMATS = {  # the start, an edge, the end
    "OR-Library": ("{n} {m}\n", "%d %d %d\n", "1\n1\n"),
    "STP": ("SECTION Graph\nNodes {n}\nEdges {m}\n", "E %d %d %d\n", "END\nEOF\n"),
    "DOT": ("graph {{\n", "%d -- %d [cost=%d];\n", "}\n"),
    "CSV": ("from,to,cost\n", "%d,%d,%d\n", ""),
    "counted": ("{n}\n{m}\n", "%d %d %d\n", ""),
    "DIMACS": ("p edge {n} {m}\n", "e %d %d %d\n", ""),
    "MTX": ("%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {m}\n", "%d %d %d\n", ""),
    "JSON": ('{{"format":"hopviz-instance","edges":[', "[%d,%d,%d],", "[1,2,3]]}\n"),
    "node-link": ('{{"links":[', '{"source":%d,"target":%d,"weight":%d},', '{"source":1,"target":2}]}\n'),
    "GML": ("graph [\n", "edge [ source %d target %d weight %d ]\n", "]\n"),
    "GraphML": ('<graphml><key id="weight"/><graph>\n',
                '<edge source="%d" target="%d"><data key="weight">%d</data></edge>\n', "</graph></graphml>\n"),
}
COMPLETE = {  # the start, and whether a row is a point or holds all of a vertex's costs
    "matrix": ("", False),
    "TC and TE": ("{others}\n", False),
    "TSPLIB": ("DIMENSION: {n}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n", True),
    "points": ("id x y\n", True),
}


def write_complete(path, form, edges):
    start, has_points = COMPLETE[form]
    count = round((2 * edges) ** 0.5)
    with open(path, "w") as file:
        file.write(start.format(n=count, others=count - 1))
        for u in range(1, count + 1):
            costs = (1000 if u == v else u * v % 997 + 1 for v in range(1, count + 1))
            print(*((u, u * u % 997, u ** 3 % 991) if has_points else costs), file=file)


def write(path, form, edges):
    start, edge, end = FORMATS[form]
    vertices, chance = edges // 10, random.Random(1)
    names = range(1, vertices + 1)
    with open(path, "w") as file:
        file.write(start.format(n=vertices, m=edges) + edge % (1, 2, 3))
        for done in range(1, edges, BLOCK):
            count = min(BLOCK, edges - done)
            columns = (chance.choices(values, k=count) for values in (names, names, range(1000)))
            file.writelines(edge % row for row in zip(*columns))
        file.write(end)


def load(path):
    """CPU seconds and peak megabytes."""
    child = subprocess.Popen([HOPVIZ, "solve", path, "--terminals", "1", "-a", "voss"],
                             stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode != 0:
        raise SystemExit(f"loading failed with status {child.returncode}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def main():
    print("Loading (target: about 10 times the row above; under 1,000 MB)")
    print(f"{'format':<11}{'edges':>11}{'CPU s':>8}{'MB':>6}{'time x':>8}{'memory x':>10}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "graph"
        for form in [*FORMATS, *COMPLETE]:
            baseline = None
            for edges in [10**5, 10**6] + [10**7] * (form == "DOT" or "FULL" in os.environ):
                (write if form in FORMATS else write_complete)(path, form, edges)
                seconds, megabytes = min(load(path) for _ in range(3 if edges < 10**7 else 1))
                ratios = (f"{seconds / baseline[0]:>8.1f}{megabytes / baseline[1]:>10.1f}"
                          if baseline else "")
                print(f"{form:<11}{edges:>11,}{seconds:>8.2f}{megabytes:>6.0f}{ratios}", flush=True)
                baseline = seconds, megabytes


if __name__ == "__main__":
    main()
