"""The memory of the undo history.

A script changes or adds 210 edges in the view, one at a time, and then undoes as many as it can.
The figure is the peak resident size. The baseline is the same graph with one edit and one undo.
"""
import tempfile
from pathlib import Path

from support.editing import edit_and_undo, placed_graph
from support.harness import DATA

EDITS = 210


def report(title, arguments, folder, target=""):
    baseline, _, _ = edit_and_undo(arguments, folder, 1, 1)
    peak, seconds, undone = edit_and_undo(arguments, folder, EDITS, EDITS)
    print(f"{title:20}{peak:8.0f} MB{baseline:8.0f} MB{undone:8}{1000 * seconds / (EDITS + undone):10.0f} ms  {target}")


def main():
    print(f"\nUndo after {EDITS} edits\n{'':20}{'peak':>11}{'one edit':>11}{'undone':>8}{'each':>13}  target")
    with tempfile.TemporaryDirectory() as folder:
        if DATA.is_dir():
            report("steind20, H = 5", [DATA / "orlib/steind20.txt", "-H", 5], folder, "40 MB")
        else:
            print("steind20: skipped, as ../shared/data is absent")
        large = Path(folder, "large.dot")
        large.write_text(placed_graph(100_000, 2))
        report("100,000 vertices", [large], folder)


main()
