"""Benchmark instances whose optimum is known, as arguments for hopviz."""
import csv
import json
import resource
import subprocess
from collections import namedtuple

from support.harness import DATA, HOPVIZ

Row = namedtuple("Row", "name arguments optimum")

# Published with OR-Library's set B, for no hop limit.
UNLIMITED = [
    Row(f"steinb{number} H=none", [DATA / f"orlib/steinb{number}.txt", "-H", "none"], optimum)
    for number, optimum in enumerate(
        [82, 83, 138, 59, 61, 122, 111, 104, 220, 86, 88, 174, 165, 235, 318, 127, 131, 218], 1)]

# OR-Library's TC and TE. An optimum that no two solvers have proved is None.
DENSE_OPTIMA = {("TC40-1", 3): 609, ("TC40-1", 4): 548, ("TE40-1", 3): 708, ("TE40-1", 4): 627}
DENSE = [Row(f"{name} H={hops}", [DATA / f"capmst/{name}.TXT", "-H", hops], DENSE_OPTIMA.get((name, hops)))
         for name in ("TC40-1", "TE40-1", "TC80-1", "TE80-1") for hops in (3, 4, 5)]


def with_terminals(terminals):
    return ["--terminals", ",".join(map(str, terminals)), "--drop-unreachable"]


def known_optima(kind=None):
    """The rows of optima.csv, or those whose terminals are of one kind: "file" or "even"."""
    with open(DATA / "optima.csv", newline="") as file:
        return [Row(f"{(DATA / row['file']).stem} H={row['hops']}",
                    [DATA / row["file"], "--root", row["root"], "-H", row["hops"]] +
                    (with_terminals(range(2, 201, 2)) if row["terminals"] == "even" else []),
                    int(row["optimum"]))
                for row in csv.DictReader(file) if kind in (None, row["terminals"])]


def gap(cost, optimum):
    """In per cent of the optimum."""
    return 100 * (cost - optimum) / optimum


def timed_solve(*arguments):
    """The answer of `hopviz solve`, and the CPU seconds that it and its children took."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([HOPVIZ, "solve", *map(str, arguments), "--json"], capture_output=True,
                          check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return json.loads(done.stdout), sum(after[:2]) - sum(before[:2])
