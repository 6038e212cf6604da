"""The view in pixels, on a pseudo-terminal that answers as kitty or as a sixel terminal would.

The graph's pane is at least 1200x800 pixels. A key is timed from its write to the last byte of its frame.
Steps and jumps are timed with motion off, at 60 seeded steps. With motion on, the first frame of each step is
timed. The baseline is `hopviz render -o x.png` and then chafa, the best of three. The terminal's own time
to show a frame is in neither.
"""
import os
import random
import re
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from support.harness import DATA, HOPVIZ
from support.scripted_terminal import KITTY, MUTE, QUERIES, SIXEL, ScriptedTerminal

SIZE, CELL = (120, 49), b"\x1b[6;20;10t"
RECEIPT = QUERIES["attributes"]


def frame(view, keys):
    """The milliseconds and the bytes of the frame that follows the keys."""
    started, data = time.perf_counter(), bytearray()
    view.send(keys)
    while not data.endswith(RECEIPT):
        data += os.read(view.master, 1 << 16)
    elapsed = time.perf_counter() - started
    view.send(view.replies["attributes"])
    return 1000 * elapsed, len(data)


def settle(view, quiet):
    view.output, view.scanned, length = b"", 0, -1
    while len(view.output) > length:
        length = len(view.output)
        view.read(quiet)


def process_figures(view):
    """The CPU time so far in milliseconds, and the peak memory in MB."""
    folder = Path(f"/proc/{view.process.pid}")
    ticks = sum(map(int, (folder / "stat").read_text().rsplit(")", 1)[1].split()[11:13]))
    peak = int(re.search(r"VmHWM:\s*(\d+)", (folder / "status").read_text())[1])
    return 1000 * ticks / os.sysconf("SC_CLK_TCK"), peak / 1024


def session(graph, replies, folder):
    count = subprocess.run([HOPVIZ, "trace", "--json", graph], capture_output=True).stdout.count(b"\n")
    steps = random.Random(1).sample(range(2, count - 8, 3), 60)
    view = ScriptedTerminal([HOPVIZ, graph, "--motion", "off"], folder, {**replies, "cell": CELL}, SIZE)
    view.writes("Terminals")
    view.send("i")
    while len(os.listdir(f"/proc/{view.process.pid}/task")) > 1:  # The jobs that start with the view must end.
        settle(view, 0.2)
    settle(view, 2)
    frames = {"jump": [], "step": [], "step, first frame of motion": []}
    for step in steps:
        view.send(f":{step}")
        settle(view, 0.02)
        frames["jump"].append(frame(view, "\r"))
        frames["step"] += [frame(view, "n"), frame(view, "n")]
    view.send(f":motion on\r:{count // 4}\r")
    for _ in range(15):
        settle(view, 0.15)
        frames["step, first frame of motion"].append(frame(view, "n"))
    settle(view, 0.5)
    busy, peak = process_figures(view)
    time.sleep(1)
    idle = process_figures(view)[0] - busy
    view.close()
    return frames, idle, peak


def baseline(graph, chafa_format, folder):
    started = time.perf_counter()
    subprocess.run([HOPVIZ, "render", graph, "-o", "x.png"], cwd=folder, check=True, capture_output=True)
    subprocess.run(["chafa", "-f", chafa_format, "-s", "120x40", "x.png"], cwd=folder, check=True, capture_output=True)
    return 1000 * (time.perf_counter() - started)


def report(name, protocol, replies, target, folder):
    graph = DATA / f"orlib/{name}.txt"
    slow = min(baseline(graph, {"sixel": "sixels"}.get(protocol, protocol), folder) for _ in range(3))
    frames, idle, peak = session(graph, replies, folder)
    print(f"\n{name}, {protocol}: the baseline takes {slow:.0f} ms, and the target is {target} times as fast")
    print(f"{'':30}{'median':>10}{'95th pct.':>12}{'times as fast':>15}{'bytes':>10}")
    for what, figures in frames.items():
        times, sizes = zip(*figures)
        print(f"{what:30}{statistics.median(times):7.1f} ms{statistics.quantiles(times, n=20)[18]:9.1f} ms"
              f"{slow / statistics.median(times):15.0f}{statistics.median(sizes):10,.0f}")
    print(f"CPU in an idle second: {idle:.0f} ms (target 0). Peak memory: {peak:.0f} MB (target 100 MB).")


def report_mute(folder):
    view = ScriptedTerminal([HOPVIZ, "figure3"], folder, MUTE)
    view.writes("/14")
    time.sleep(0.5)
    started = time.perf_counter()
    view.send("q")
    view.writes("\x1b[?1049l")
    print(f"\nQuitting half a second after the first frame, on a terminal that never answers: "
          f"{1000 * (time.perf_counter() - started):.0f} ms")
    view.close()


def main():
    if not DATA.is_dir():
        print("The view in pixels: skipped, as ../shared/data is absent")
        return
    with tempfile.TemporaryDirectory() as folder:
        for name, targets in ("steinb18", (20, 10)), ("steind20", (5, 5)):
            report(name, "kitty", KITTY, targets[0], folder)
            report(name, "sixel", SIXEL, targets[1], folder)
        report_mute(folder)


if __name__ == "__main__":
    main()
