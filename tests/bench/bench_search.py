"""The speed of the search, beside the paper's method and against the size of the graph.

One run is the CPU time of a whole hcst_solve on a loaded graph, with nothing kept from the run
before; the least of several counts. The baseline is search_table.c, the same heuristics on a
Bellman-Ford table. Where no two paths tie the two must give the same cost, and that is checked first.

The whole experiment is the wall time of `hopviz compare --reading tables` on the paper's 64 cells,
loading included, so it needs an idle machine.

The random graphs have five edges a vertex, costs from 1 to 100 and one terminal in ten; the grids
have one in fifty. Their memory is the peak of the whole process. The PACE graph has 62,174 vertices
and 1,015 terminals, and its baseline is the same run with no limit. "view" records NRBI's trace, and
"explain" is the slowest of 20 steps at listing 12 offers.
"""
import json
import math
import random
import subprocess
import tempfile
import time
from pathlib import Path

from support.harness import BUILD, DATA, HEURISTICS, HOPVIZ
from support.paper import GRAPHS, PROTOCOL


def measure(program, path, hops, algorithm="nrbi", repeats=1, *view):
    command = [BUILD / "tests" / "bench" / f"search_{program}", path, hops, algorithm, repeats, *view]
    return json.loads(subprocess.check_output(list(map(str, command))))


def row(figure, measured, baseline="", ratio="", target=""):
    print(f"{figure:<38}{measured:>10}{baseline:>10}{ratio:>8}  {target}".rstrip(), flush=True)


def write(path, count, pairs, terminals, dearest=100):
    draw = random.Random(1)
    with open(path, "w") as file:
        print(count, len(pairs), file=file)
        file.writelines(f"{a} {b} {draw.randint(1, dearest)}\n" for a, b in pairs)
        print(terminals, 1, *draw.sample(range(2, count + 1), terminals - 1), file=file)
    return path


def random_graph(path, edges, **costs):
    draw, count = random.Random(2), edges // 5
    pairs = [(v, draw.randrange(1, v)) for v in range(2, count + 1)]
    pairs += [(draw.randint(1, count), draw.randint(1, count)) for _ in range(edges - len(pairs))]
    return write(path, count, pairs, count // 10, **costs)


def grid(path, edges):
    side = math.isqrt(edges // 2) + 1
    count = side * side
    pairs = [(v, v + 1) for v in range(1, count) if v % side]
    return write(path, count, pairs + [(v, v + side) for v in range(1, count - side + 1)], count // 50)


def check_the_baseline(path):
    random_graph(path, 5000, dearest=10 ** 9)
    for hops in "least", 8, 20:
        for name in HEURISTICS:
            costs = [measure(program, path, hops, name)["cost"] for program in ("engine", "table")]
            if costs[0] != costs[1]:
                raise SystemExit(f"{name} at H = {hops} costs {costs[0]}, but {costs[1]} on the table")


def against_the_table():
    path = DATA / "orlib" / "steind20.txt"
    ours, table = measure("engine", path, 10, repeats=200), measure("table", path, 10, repeats=10)
    row("steind20, NRBI, H = 10", f"{1000 * ours['seconds']:.2f} ms", f"{1000 * table['seconds']:.0f} ms",
        f"{table['seconds'] / ours['seconds']:.0f} x", "at least 100 x")
    row("  its cost, with ties", ours["cost"], table["cost"])


def whole_experiment():
    seconds, outputs = [], set()
    for jobs in "1", "2":
        began = time.monotonic()
        outputs.add(subprocess.check_output(
            [HOPVIZ, "compare", *GRAPHS, *PROTOCOL, "--reading", "tables", "--csv", "--jobs", jobs],
            stderr=subprocess.DEVNULL))
        seconds.append(time.monotonic() - began)
    if len(outputs) > 1:
        raise SystemExit("one thread and two disagree")
    row("40,000 vectors, two threads and one", f"{seconds[1]:.1f} s", f"{seconds[0]:.1f} s",
        f"{seconds[0] / seconds[1]:.2f} x", "about 10 s; at least 1.8 x")


def scaling(folder):
    for name, make, limits in ("random", random_graph, ["none", 12]), ("grid", grid, ["none"]):
        paths = [make(folder / f"{name}{edges}", edges) for edges in (10 ** 5, 10 ** 6)]
        for hops in limits:
            small, large = (measure("engine", path, hops, repeats=2) for path in paths)
            row(f"{name}, H = {hops}: 10^6 and 10^5 edges", f"{large['seconds']:.2f} s",
                f"{small['seconds']:.3f} s", f"{large['seconds'] / small['seconds']:.1f} x",
                "about 1 s; at most 15 x")
            row("  its memory", f"{large['megabytes']:.0f} MB", f"{small['megabytes']:.0f} MB",
                f"{large['megabytes'] / small['megabytes']:.1f} x", "at most 10 x")


def binding_limit():
    path = DATA / "pace" / "track3-instance147.gr"
    for name in "voss", "minhig", "maxhig", "nrbi":
        free = measure("engine", path, "none", name)["seconds"]
        for hops in "least", 400:
            run = measure("engine", path, hops, name)
            row(f"PACE 147, {name}, H = {run['hops']}", f"{run['seconds']:.2f} s", f"{free:.2f} s")
    free, run = (measure("engine", path, hops, "nrbi", 1, "view") for hops in ("none", "least"))
    for name, key in ("view", "seconds"), ("explain", "explain"):
        row(f"PACE 147, {name}, H = {run['hops']}", f"{run[key]:.2f} s", f"{free[key]:.2f} s")


def main():
    print("The search")
    row("figure", "measured", "baseline", "ratio", "target")
    with tempfile.TemporaryDirectory() as folder:
        check_the_baseline(Path(folder) / "untied")
        scaling(Path(folder))
    if not DATA.is_dir():
        print("The other figures need ../shared/data.")
        return
    against_the_table()
    whole_experiment()
    binding_limit()


if __name__ == "__main__":
    main()
