"""The view on a pseudo-terminal of 120x40.

A first frame is timed from starting the program to the last byte of that frame; it is the median of
nine starts. A key is timed from its write to the last byte that it causes, over 600 seeded steps and
jumps, once the layout is in. Idle is the CPU time of the next three seconds, and memory the peak
resident size. The baselines are what a viewer with no background layout and no trace would wait
for: sfdp on the same graph, and a fresh run of the heuristic for each step.
"""
import os
import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from support.harness import DATA, HOPVIZ
from support.pty_view import BareView

SIZE = (120, 40)


def milliseconds(command, **options):
    started = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, **options)
    return 1000 * (time.perf_counter() - started)


def first_frame(arguments, folder):
    view = BareView(arguments, folder, SIZE)
    elapsed = view.until("H=") - view.started
    while view.read(0.003):
        elapsed = time.perf_counter() - view.started
    view.send("q")
    view.close(patience=5)
    return 1000 * elapsed


def key_time(view, keys):
    started = time.perf_counter()
    view.send(keys)
    view.read(30)
    last = time.perf_counter()
    while view.read(0.02):
        last = time.perf_counter()
    return 1000 * (last - started)


def cpu_milliseconds(pid):
    fields = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()
    return 1000 * (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def settle(view):
    """Waits for the run and the layout, whose process is the view's only child."""
    pid = view.process.pid
    view.until("Terminals")
    while Path(f"/proc/{pid}/task/{pid}/children").read_text() or view.read(0.3):
        view.read(0.1)


def session(arguments, folder, keys):
    lines = subprocess.run([HOPVIZ, "trace", "--json", *arguments], capture_output=True).stdout
    steps = random.Random(1).sample(range(2, lines.count(b"\n") - 5, 3), keys // 3)
    view = BareView(arguments, folder, SIZE)
    settle(view)
    times = [key_time(view, key) for step in steps for key in (f":{step}\r", "n", "n")]
    busy = cpu_milliseconds(view.process.pid)
    time.sleep(3)
    idle = cpu_milliseconds(view.process.pid) - busy
    status = Path(f"/proc/{view.process.pid}/status").read_text()
    view.send("q")
    view.close(patience=5)
    return times, idle, int(status.split("VmHWM:")[1].split()[0]) / 1024


def report(title, arguments, folder, targets):
    arguments = list(map(str, arguments))
    first = statistics.median(first_frame(arguments, folder) for _ in range(9))
    times, idle, peak = session(arguments, folder, 600)
    rerun = min(milliseconds([HOPVIZ, "solve", *arguments]) for _ in range(3))
    layout = ""
    if targets:
        graph = subprocess.run([HOPVIZ, "convert", arguments[0], "-o", "-"], capture_output=True)
        layout = f"{milliseconds(['sfdp', '-Tplain'], input=graph.stdout):.0f} ms, sfdp"
    print(f"\n{title}\n{'':28}{'hopviz':>12}  {'baseline':<22}target")
    for name, figure, baseline, target in [
            ("first frame", f"{first:.0f} ms", layout, "100 ms"),
            ("step or jump, median", f"{statistics.median(times):.1f} ms",
             f"{rerun:.0f} ms, a fresh run", ""),
            ("step or jump, 99th pct.", f"{statistics.quantiles(times, n=100)[98]:.1f} ms", "", "16 ms"),
            ("CPU in 3 idle seconds", f"{idle:.0f} ms", "", "0"),
            ("peak memory", f"{peak:.0f} MB", "", "100 MB")]:
        print(f"{name:28}{figure:>12}  {baseline:<22}{target if targets else ''}")


def main():
    if not DATA.is_dir():
        print("The view: skipped, as ../shared/data is absent")
        return
    with tempfile.TemporaryDirectory() as folder:
        report("The view on steind20, H = 5", [DATA / "orlib/steind20.txt", "-H", 5], folder, True)
        report("The view on track3-instance147, no limit",
               [DATA / "pace/track3-instance147.gr", "-H", "none"], folder, False)


main()
