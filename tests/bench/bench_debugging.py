"""How quickly hunt and shrink reach a small case, and what check and grade cost.

Times are CPU time of the whole command. A hunt's row is the worst of ten seeds, and its baseline is a
hunt that finds nothing and so does all its work. A shrink's baseline is the size that it starts from.
check reads NRBI's trace of a 200 by 200 grid with 2,000 terminals and no hop limit, and of steine20;
its baseline is the time that `trace --json` took to write it. grade's times are wall-clock: a
right Voss in Python that stays alive, beside the same program started anew for each graph, which
is scaled up from 50 graphs.
"""
import json
import random
import resource
import subprocess
import tempfile
import time
from pathlib import Path

from support.coursework import FAULTS, coursework
from support.harness import DATA, EXAMPLES, HOPVIZ

SIDE = 200


def timed(*arguments, status=0):
    """The output, and the CPU seconds."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([HOPVIZ, *map(str, arguments)], capture_output=True, text=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode != status:
        raise SystemExit(done.stdout + done.stderr)
    return done.stdout, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def show(figure, measured, baseline, target):
    print(f"{figure:<32}{measured:>20}{baseline:>14}{target:>20}", flush=True)


def size_and_time(runs):
    return (f"{max(int(output.split()[0]) for output, _ in runs)} vertices, "
            f"{max(seconds for _, seconds in runs):.2f} s")


def write_grid(path):
    draw = random.Random(1)
    count = SIDE * SIDE
    edges = [f"{v} {w} {draw.randint(1, 100)}" for v in range(1, count + 1)
             for w in (v + 1 if v % SIDE else count + 1, v + SIDE) if w <= count]
    terminals = draw.sample(range(1, count + 1), 2000)
    path.write_text("\n".join(map(str, [f"{count} {len(edges)}", *edges, len(terminals), *terminals])))
    return path


def bench_check(name, graph, hops, folder):
    trace, writing = timed("trace", graph, "-H", hops, "--json")
    (folder / "trace.jsonl").write_text(trace)
    _, checking = timed("check", graph, folder / "trace.jsonl")
    show(f"check {name}", f"{checking:.2f} s", f"{writing:.2f} s", "a few times that")


def graded(source, folder, *options, status=0):
    """grade's verdict on a program, and the wall-clock seconds."""
    program = folder / "program.py"
    program.write_text(source)
    program.chmod(0o755)
    started = time.monotonic()
    output, _ = timed("grade", program, "--json", "-o", folder / "case.dot", *options, status=status)
    return json.loads(output), time.monotonic() - started


def bench_grade(folder):
    voss = (EXAMPLES / "voss.py").read_text()
    few, restarting = graded(voss.replace("in sys.stdin", "in [input()]"), folder, "--graphs", 44)
    for name, source in ("voss.py", voss), ("a Python NRBI", coursework("nrbi")):
        verdict, seconds = graded(source, folder)
        baseline = f"{restarting * verdict['passed'] / few['passed']:.0f} s" if source is voss else ""
        show(f"grade {name}", f"{verdict['passed']} graphs, {seconds:.2f} s", baseline, "1000 graphs, 5 s")
    runs = [graded(coursework(*fault[:3]), folder, status=1) for fault in FAULTS.values()]
    show(f"grade {len(runs)} faults, the worst", f"{max(verdict['vertices'] for verdict, _ in runs)} vertices, "
         f"{max(seconds for _, seconds in runs):.2f} s", "", "6 vertices")


def main(folder):
    print("Hunting, shrinking, checking and grading")
    show("", "measured", "baseline", "target")
    out = ["-o", folder / "case.dot"]
    _, fruitless = timed("hunt", "nrbi", "voss", *out, status=1)
    for pair in "nrbi mm", "minhig maxhig", "maxhig minhig", "nrbi optimal":
        runs = [timed("hunt", *pair.split(), "--seed", seed, *out) for seed in range(10)]
        show(f"hunt {pair}", size_and_time(runs), f"{fruitless:.2f} s", "6 vertices, 2 s")
    bench_grade(folder)
    bench_check("a grid", write_grid(folder / "grid.txt"), "none", folder)
    if not DATA.is_dir():
        print("../shared/data is absent, so the paper's graphs are skipped")
        return
    bench_check("steine20, H = 5", DATA / "orlib/steine20.txt", 5, folder)
    run = timed("shrink", DATA / "orlib/steinc10.txt", "voss", "nrbi", "-H", 5, "--drop-unreachable", *out)
    show("shrink steinc10 voss nrbi", size_and_time([run]), "500 vertices", "8 vertices, 3 s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
