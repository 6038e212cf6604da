"""Runs a long script of edits and undos in the view, and measures its memory."""
import os
import random
import re
import subprocess
import tempfile
import time
from pathlib import Path

from support.harness import HOPVIZ


def placed_graph(count, edges_per_vertex):
    """A DOT graph with positions, so that the view starts no layout. Its one terminal is near the root."""
    draw = random.Random(1)
    lines = ["graph { root=1; hops=3; 2 [terminal=true];"]
    lines += (f'{v} [pos="{v % 317},{v // 317}"];' for v in range(1, count + 1))
    lines += (f"{v} -- {draw.randrange(1, v)} [cost={draw.randint(1, 99)}];"
              for v in range(2, count + 1) for _ in range(edges_per_vertex))
    return "\n".join([*lines, "}"])


def edit_and_undo(arguments, folder, edits, undos):
    """Returns the peak resident size in MB, the seconds, and how many undos worked."""
    script = os.path.join(folder, "edits")
    with open(script, "w") as lines:
        lines.writelines([*(f"edge 1 {2 + i} {1000 + i}\n" for i in range(edits)), "undo\n" * undos, "quit!\n"])
    with tempfile.TemporaryFile("w+") as said:
        started, peak = time.perf_counter(), 0
        view = subprocess.Popen([HOPVIZ, *map(str, arguments), "--script", script],
                                stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=said, cwd=folder)
        # Linux's ru_maxrss would count this script's memory too.
        while view.poll() is None:
            found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{view.pid}/status").read_text())
            peak = int(found[1]) if found else peak
            time.sleep(0.005)
        said.seek(0)
        return peak / 1024, time.perf_counter() - started, said.read().count("Undone")
