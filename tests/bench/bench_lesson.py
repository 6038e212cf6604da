"""Times a class's homework and the animation of figure3, beside the time to export one picture."""
import os
import subprocess
import tempfile

from support.harness import HEURISTICS, HOPVIZ


def cpu_seconds(folder, command):
    before = os.times()
    subprocess.run([HOPVIZ, *command.split()], cwd=folder, check=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


with tempfile.TemporaryDirectory() as folder:
    print(f"one picture as a PDF: {cpu_seconds(folder, 'render figure3 -o one.pdf'):.2f} s")
    for name in HEURISTICS:
        seconds = cpu_seconds(folder, f"exercise -a {name} --count 30 -o sheet.pdf --key key.pdf")
        print(f"30 exercises for {name}, with the key: {seconds:.2f} s (target 2 s)")
    seconds = cpu_seconds(folder, "render figure3 -o walk.gif")
    print(f"figure3 as a GIF: {seconds:.2f} s, {os.path.getsize(f'{folder}/walk.gif'):,} bytes (target 1,000,000)")
