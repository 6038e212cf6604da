"""Exporting, beside Graphviz's own programs.

Times are CPU seconds, user and system, of whole processes, so they include loading and solving.
The baselines read the instance as `hopviz convert` writes it, with no labels or styles, which
favours them. neato really is run once for each frame. Memory is the peak resident size, for the
first 200 and the first 2,000 frames of steind20. The layouts are timed inside one process;
twopi there gets only the tree. The random graphs have five edges a vertex, a tenth of their vertices
as terminals, and H = 8. Each web page's time is the least of three runs.
"""
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support.harness import BUILD, DATA, HOPVIZ

STEINB18, STEIND20 = DATA / "orlib/steinb18.txt", DATA / "orlib/steind20.txt"


def usage(*command):
    """CPU seconds and peak megabytes. Linux's ru_maxrss would count this script's memory too."""
    process = subprocess.Popen(list(map(str, command)), stderr=subprocess.DEVNULL)
    peak = ended = 0
    while not ended:
        found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())
        peak = int(found[1]) if found else peak
        time.sleep(.01)
        ended, process.returncode, used = os.wait4(process.pid, os.WNOHANG)
    if process.returncode:
        sys.exit(f"failed: {command}")
    return used.ru_utime + used.ru_stime, peak / 1024


def row(what, figure, baseline, target):
    print(f"{what:<34}{figure:>10}  {baseline:<34}{target}")


def verdict(target, met):
    return f"{target}: {'met' if met else 'MISSED'}"


def all_frames(folder):
    usage(HOPVIZ, "convert", STEINB18, "-o", folder / "b18.dot")
    ours, _ = usage(HOPVIZ, "render", STEINB18, "--layout", "network", "--step", "all", "-o", folder / "b18")
    frames = list((folder / "b18").iterdir())
    theirs = sum(usage("neato", "-Tsvg", folder / "b18.dot", "-o", frame)[0] for frame in frames)
    row(f"steinb18, all {len(frames)} frames", f"{ours:.2f} s",
        f"{theirs:.2f} s, neato each ({theirs / ours:.0f}x)", verdict("10x", theirs >= 10 * ours))


def last_step(folder):
    usage(HOPVIZ, "convert", STEIND20, "-o", folder / "d20.dot")
    ours, _ = usage(HOPVIZ, "render", STEIND20, "--layout", "network", "-o", folder / "d20.svg")
    theirs, _ = usage("sfdp", "-Tsvg", folder / "d20.dot", "-o", folder / "d20.svg")
    row("steind20, last step", f"{ours:.2f} s", f"{theirs:.2f} s, sfdp",
        verdict("faster", ours < theirs))


def memory(folder):
    few, many = (usage(HOPVIZ, "render", STEIND20, "--layout", "tree", "--step", f"1-{count}",
                       "-o", folder / "d20")[1] for count in (200, 2000))
    row("steind20, 2,000 frames of the tree", f"{many:.1f} MB", f"{few:.1f} MB, 200 frames",
        verdict("within 25 %", many <= 1.25 * few))


def random_graph(folder, count):
    rng = random.Random(1)
    pairs = {(rng.randrange(v), v) for v in range(1, count)}
    while len(pairs) < 5 * count:
        pairs.add(tuple(sorted(rng.sample(range(count), 2))))
    path = folder / f"random{count}.dot"
    path.write_text("graph { root=0; hops=8\n"
                    + "".join(f"{u} -- {v} [cost={rng.randint(1, 99)}]\n" for u, v in sorted(pairs))
                    + "".join(f"{v} [terminal=true]\n" for v in range(1, count, 10)) + "}")
    return path


def web_page(folder):
    small, large = (min(usage(HOPVIZ, "render", path, "-o", folder / "page.html")[0] for _ in range(3))
                    for path in (random_graph(folder, 500), random_graph(folder, 5000)))
    row("web page, 5,000 vertices", f"{large:.2f} s", f"{small:.2f} s, 500 vertices ({large / small:.0f}x)",
        verdict("15x", large <= 15 * small))


def refusal(folder):
    done = subprocess.run([HOPVIZ, "render", random_graph(folder, 10000), "--layout", "network", "--step", "all",
                           "-o", folder / "refused"], capture_output=True, text=True)
    estimate = re.search(r"about ([\d.]+ GB)", done.stderr)
    row("all frames, 10,000 vertices", estimate[1] if estimate else "written", "2 GB, the limit",
        verdict("refused", estimate and not (folder / "refused").exists()))


def rings(folder):
    def timed(*arguments):
        return [float(word) for word in subprocess.check_output([BUILD / "tests/bench/time_rings", *arguments]).split()]

    ours, _, twopi = timed(STEIND20, "3")
    row("steind20, rings of both phases", f"{1000 * ours:.2f} ms", f"{1000 * twopi:.1f} ms, twopi",
        verdict("faster", ours < twopi))
    (small, few, _), (large, many, _) = (timed(random_graph(folder, count), "8") for count in (2000, 20000))
    row(f"rings, a vertex of {many:,.0f}", f"{1e6 * large / many:.2f} us",
        f"{1e6 * small / few:.2f} us, a vertex of {few:,.0f}", verdict("within 2x", large / many <= 2 * small / few))


def layouts():
    for path, target in (STEIND20, 10), (DATA / "pace/track3-instance147.gr", 100):
        quick, full = map(float, subprocess.check_output(
            [BUILD / "tests/bench/time_positions", path]).split())
        row(f"{path.stem}, first layout", f"{1000 * quick:.1f} ms",
            f"{1000 * full:.0f} ms, the full layout", verdict(f"{target} ms", 1000 * quick < target))


print("\nPictures")
if not DATA.is_dir():
    print("skipped: ../shared/data is absent")
    sys.exit()
row("", "figure", "baseline", "target")
with tempfile.TemporaryDirectory() as name:
    for measure in all_frames, last_step, memory, web_page, refusal, rings:
        measure(Path(name))
layouts()
