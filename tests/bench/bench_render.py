"""Exporting, beside Graphviz's own programs.

Times are CPU seconds, user and system, of whole processes, so they include loading and solving.
The baselines read the instance as `hopviz convert` writes it, with no labels or styles, which
favours them. neato really is run once for each frame. Memory is the peak resident size, for the
first 200 and the first 2,000 frames of steind20. The layouts are timed inside one process.
"""
import os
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
    ours, _ = usage(HOPVIZ, "render", STEINB18, "--step", "all", "-o", folder / "b18")
    frames = list((folder / "b18").iterdir())
    theirs = sum(usage("neato", "-Tsvg", folder / "b18.dot", "-o", frame)[0] for frame in frames)
    row(f"steinb18, all {len(frames)} frames", f"{ours:.2f} s",
        f"{theirs:.2f} s, neato each ({theirs / ours:.0f}x)", verdict("10x", theirs >= 10 * ours))


def last_step(folder):
    usage(HOPVIZ, "convert", STEIND20, "-o", folder / "d20.dot")
    ours, _ = usage(HOPVIZ, "render", STEIND20, "-o", folder / "d20.svg")
    theirs, _ = usage("sfdp", "-Tsvg", folder / "d20.dot", "-o", folder / "d20.svg")
    row("steind20, last step", f"{ours:.2f} s", f"{theirs:.2f} s, sfdp",
        verdict("faster", ours < theirs))


def memory(folder):
    few, many = (usage(HOPVIZ, "render", STEIND20, "--layout", "tree", "--step", f"1-{count}",
                       "-o", folder / "d20")[1] for count in (200, 2000))
    row("steind20, 2,000 frames of the tree", f"{many:.1f} MB", f"{few:.1f} MB, 200 frames",
        verdict("within 25 %", many <= 1.25 * few))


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
    for measure in all_frames, last_step, memory:
        measure(Path(name))
layouts()
