"""make optima: proves every known optimum, and prints the table in docs/optimum.md.

Each algorithm runs once on each instance, as `hopviz solve`. A time is the CPU time of that
process and of CBC, with the reading of the file. Fails unless every optimum is matched and proved.
The optima of TC and TE are not all known, so their gaps are to the best tree of any algorithm.
"""
import sys
from statistics import mean

from support.harness import DATA, HEURISTICS
from support.optima import DENSE, UNLIMITED, gap, known_optima, timed_solve

DENSE_LIMIT = ["--time-limit", 15]


def summary(gaps, seconds):
    return (f"{gaps.count(0)} | {mean(gaps):.2f} % | {max(gaps):.2f} % | "
            f"{mean(seconds):.3f} s | {max(seconds):.3f} s")


def columns(name, rows, faults):
    gaps, seconds = [], []
    for row in rows:
        answer, taken = timed_solve(*row.arguments, "-a", name)
        gaps.append(gap(answer["cost"], row.optimum))
        seconds.append(taken)
        if gaps[-1] < 0 or name == "optimal" and (gaps[-1] > 0 or not answer["proved"]):
            faults.append(f"{row.name}: {name} gave {answer['cost']} for {row.optimum}, "
                          f"proved: {answer.get('proved')}")
    return summary(gaps, seconds)


def dense_tables(faults):
    """Prints the rows for TC and TE, and then a table that says which of their optima are proved."""
    names = HEURISTICS + ["improve", "optimal"]
    runs = {name: [timed_solve(*row.arguments, "-a", name, *DENSE_LIMIT * (name == "optimal")) for row in DENSE]
            for name in names}
    best = [min(runs[name][i][0]["cost"] for name in names) for i in range(len(DENSE))]
    label = f"TC and TE ({len(DENSE)})"
    for name in names:
        gaps = [gap(answer["cost"], cost) for (answer, _), cost in zip(runs[name], best)]
        print(f"| {label} | `{name}` | {summary(gaps, [taken for _, taken in runs[name]])} |")
        label = ""
    print("\n| Instance | Best tree | Lower bound | NRBI | NRBI's gap |\n| --- | ---: | ---: | ---: | ---: |")
    for row, cost, (exact, _), (nrbi, _) in zip(DENSE, best, runs["optimal"], runs["nrbi"]):
        bound = "proved" if exact["proved"] else f"{exact['lower_bound']}, not proved"
        print(f"| {row.name} | {cost} | {bound} | {nrbi['cost']} | {gap(nrbi['cost'], cost):.0f} % |")
        if row.optimum and not exact["lower_bound"] <= row.optimum <= cost:
            faults.append(f"{row.name}: {row.optimum} is not from {exact['lower_bound']} to {cost}")


def main():
    if not DATA.is_dir():
        sys.exit("../shared/data is absent, and the known optima are there")
    faults = []
    print("| Instances | Algorithm | At the optimum | Mean gap | Worst gap | Mean time | Worst time |")
    print("| --- | --- | ---: | ---: | ---: | ---: | ---: |")
    for title, rows in [("C and D", known_optima("even")), ("B", known_optima("file")),
                        ("B, no limit", UNLIMITED)]:
        label = f"{title} ({len(rows)})"
        for name in HEURISTICS + ["improve", "optimal"]:
            print(f"| {label} | `{name}` | {columns(name, rows, faults)} |", flush=True)
            label = ""
    dense_tables(faults)
    if faults:
        sys.exit("\n".join(faults))
    print("\nEvery optimum of B, C and D was matched and proved.")


if __name__ == "__main__":
    main()
