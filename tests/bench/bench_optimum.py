"""How near improve comes to the optimum, and how quick improve and optimal are on small graphs.

The gaps are at the default effort and seed, on the 20 `even` rows of optima.csv and on 16 other
terminal sets, drawn as in the paper's experiment. For those, the reference is the lower bound that
optimal reaches from another seed in 10 s: the optimum, or else too low, which counts against
improve. Times are CPU time; on the paper's graphs they include reading the file.
"""
import random
import subprocess
from statistics import mean

from support.harness import BUILD, DATA
from support.optima import Row, gap, known_optima, timed_solve, with_terminals

DRAWN = [("c5", 6), ("c5", 9), ("d5", 7), ("d5", 10), ("c10", 4), ("c10", 6), ("d10", 5),
         ("d10", 7), ("c15", 3), ("c15", 4), ("d15", 3), ("d15", 4), ("c20", 2), ("c20", 3),
         ("d20", 2), ("d20", 3)]


def show(figure, measured, baseline, target):
    print(f"{figure:<44}{measured:>10}{baseline:>10}{target:>10}", flush=True)


def drawn_rows():
    draw = random.Random(2024)
    for graph, hops in DRAWN:
        terminals = [v for v in range(2, 201) if draw.random() < 0.5]
        arguments = [DATA / f"orlib/stein{graph}.txt", "--root", 1, "-H", hops,
                     *with_terminals(terminals)]
        answer, _ = timed_solve(*arguments, "-a", "optimal", "--seed", 1, "--time-limit", 10)
        yield Row(graph, arguments, answer["lower_bound"])


def measure(name, rows):
    runs = [timed_solve(*row.arguments, "-a", name) for row in rows]
    gaps = [gap(answer["cost"], row.optimum) for (answer, _), row in zip(runs, rows)]
    return f"{mean(gaps):.2f} %", f"{max(gaps):.2f} %", f"{max(s for _, s in runs):.2f} s"


def main():
    print("\nimprove and optimal")
    show("", "measured", "NRBI", "target")
    nrbi, improve, optimal = subprocess.check_output(
        [BUILD / "tests/bench/optimum_small", "nrbi", "improve", "optimal"], text=True).split()
    show("optimal, up to 10 vertices", f"{optimal} us", f"{nrbi} us", "100 us")
    show("improve, up to 10 vertices", f"{improve} us", f"{nrbi} us", "10 ms")
    if not DATA.is_dir():
        print("skipped the rest: ../shared/data is absent")
        return
    for title, rows in ("20 even rows", known_optima("even")), ("16 drawn sets", list(drawn_rows())):
        for figure, *values in zip(["mean gap", "worst gap", "worst time"], measure("improve", rows),
                                   measure("nrbi", rows), ["0.3 %", "1.5 %", "about 1 s"]):
            show(f"improve, {title}, {figure}", *values)


main()
