"""How quick blame is on NRBI's runs, beside one exact search for each step.

Times are CPU time, with CBC's, and leave out starting the program and reading the file. The
baseline runs `optimal` from scratch on each step's instance, and must give the same outlooks.
"""
import subprocess

from support.harness import BUILD, DATA, EXAMPLES

FRAME = 1 / 60
LEAST_RATIO = 8


def measure(*arguments):
    output = subprocess.check_output([BUILD / "tests/bench/blame_steps", *map(str, arguments)], text=True)
    steps, searches, seconds, baseline = output.split()
    return int(steps), int(searches), float(seconds), float(baseline)


def show(figure, measured, baseline, target, holds):
    print(f"{figure:<44}{measured:>10}{baseline:>10}{target:>10}{'' if holds else '  MISSED'}", flush=True)


def main():
    print("\nblame")
    show("", "measured", "baseline", "target", True)
    seconds, baseline = max(measure(path)[2:] for path in EXAMPLES.glob("*.dot"))
    show("the slowest example", f"{1e3 * seconds:.2f} ms", f"{1e3 * baseline:.2f} ms", f"{1e3 * FRAME:.0f} ms",
         seconds <= FRAME)
    if not DATA.is_dir():
        print("skipped the rest: ../shared/data is absent")
        return
    steps, searches, seconds, baseline = measure(DATA / "orlib/steinb18.txt", 6)
    show("steinb18, H = 6", f"{seconds:.2f} s", f"{baseline:.2f} s", "", True)
    show("  times as fast", f"{baseline / seconds:.1f}", "", LEAST_RATIO, baseline >= LEAST_RATIO * seconds)
    show("  exact searches", searches, steps, "", True)


main()
