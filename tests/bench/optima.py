"""make optima: proves every known optimum, and prints the table in docs/optimum.md.

Each algorithm runs once on each instance, as `hopviz solve`. A time is the CPU time of that
process and of CBC, with the reading of the file. Fails unless every optimum is matched and proved.
"""
import sys
from statistics import mean

from support.harness import DATA, HEURISTICS
from support.optima import UNLIMITED, gap, known_optima, timed_solve


def columns(name, rows, faults):
    gaps, seconds = [], []
    for row in rows:
        answer, taken = timed_solve(*row.arguments, "-a", name)
        gaps.append(gap(answer["cost"], row.optimum))
        seconds.append(taken)
        if gaps[-1] < 0 or name == "optimal" and (gaps[-1] > 0 or not answer["proved"]):
            faults.append(f"{row.name}: {name} gave {answer['cost']} for {row.optimum}, "
                          f"proved: {answer.get('proved')}")
    return (f"{gaps.count(0)} | {mean(gaps):.2f} % | {max(gaps):.2f} % | "
            f"{mean(seconds):.3f} s | {max(seconds):.3f} s")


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
    if faults:
        sys.exit("\n".join(faults))
    print("\nEvery optimum was matched and proved.")


main()
