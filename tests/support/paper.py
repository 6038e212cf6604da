"""The paper's experiment, and how far results lie from its tables.

As a script it reads the CSV of `hopviz compare` and prints the tables of docs/experiment.md:
    python3 -m support.paper pairs.csv
"""
import csv
import math
import statistics
import sys

from support.harness import DATA

SPARSE, DENSE = ["c5", "d5", "c10", "d10"], ["c15", "d15", "c20", "d20"]
GRAPHS = [DATA / "orlib" / f"stein{name}.txt" for name in SPARSE + DENSE]
PROTOCOL = ["--hops", "3,5,7,10", "--candidates", "200,300"]
RIVALS = ["voss", "minhig", "maxhig"]


def read_rows(path):
    with open(path) as file:
        return list(csv.DictReader(file))


def paper_rows():
    return read_rows(DATA / "paper-tables.csv")


def margins(rows, first, second="nrbi"):
    """By cell: how much dearer the first is than the second, on the average vector."""
    sign = {(first, second): 1, (second, first): -1}
    return {(row["graph"], int(row["candidates"]), int(row["hops"])):
            sign[pair] * (float(row["ssof"]) - float(row["sfos"])) / int(row["vectors"])
            for row in rows if (pair := (row["first"], row["second"])) in sign}


def fit(rows, name):
    ours = margins(rows, name)
    return statistics.mean(abs(math.log((max(ours[cell], 0) + 1) / (max(theirs, 0) + 1)))
                           for cell, theirs in margins(paper_rows(), name).items())


def mean_over(by_cell, graphs, hops):
    return statistics.mean(value for (graph, _, limit), value in by_cell.items()
                           if graph.removeprefix("stein") in graphs and limit == hops)


def print_contradiction(paper):
    """Voss's margin over X must be its margin over NRBI, less that of X."""
    voss = margins(paper, "voss")
    for name in "minhig", "maxhig", "mm":
        stated, other = margins(paper, "voss", name), margins(paper, name)
        for group, cells in (("dense, H >= 5", True), ("other", False)):
            cells = [c for c in voss if (c[0].removeprefix("stein") in DENSE and c[2] >= 5) == cells]
            print(f"Voss vs {name}, {len(cells)} cells ({group}): "
                  f"{sum(abs(stated[c] - voss[c] + other[c]) > 1e-9 for c in cells)} do not add up; "
                  f"Voss wins {sum(stated[c] < 0 for c in cells)} as printed, "
                  f"{sum(voss[c] < other[c] for c in cells)} by the rows against NRBI")


def main(path):
    ours, paper = read_rows(path), paper_rows()
    print("Fit:", ", ".join(f"{name} {fit(ours, name):.2f}" for name in RIVALS))
    for group, graphs in ("sparse", SPARSE), ("dense", DENSE):
        for hops in 3, 5, 7, 10:
            figures = [mean_over(margins(rows, name), graphs, hops)
                       for name in [*RIVALS, "mm"] for rows in (paper, ours)]
            print(f"| {group} | {hops} |", " | ".join(f"{figure:.1f}" for figure in figures), "|")
    print_contradiction(paper)


if __name__ == "__main__":
    main(sys.argv[1])
