"""Remakes screenshots/ from the real program."""
import subprocess
import sys
import tempfile
import time

from PIL import Image

from support.harness import DATA, HOPVIZ, ROOT
from support.photograph import DARK, LIGHT, photograph
from support.terminal import Terminal

OUT = ROOT / "screenshots"
LAYOUT_SECONDS = 3


def save(image, name):
    image.convert("RGB").quantize(128, dither=Image.Dither.NONE).save(OUT / name, optimize=True)
    print(f"Wrote screenshots/{name}")


def film(arguments, size, stages, theme=DARK):
    """One picture for each pair of keys to type and a phrase to wait for."""
    with tempfile.TemporaryDirectory() as folder:
        view = Terminal([HOPVIZ, *arguments], folder, size)
        try:
            time.sleep(LAYOUT_SECONDS)
            for keys, phrase in stages:
                view.type(keys)
                view.shows(phrase)
                time.sleep(0.1)
                yield photograph(view, theme)
        finally:
            view.close()


def shoot(name, arguments, size, keys, phrase, theme=DARK):
    (image,) = film(arguments, size, [(keys, phrase)], theme)
    save(image, name)


def export(name, *arguments):
    subprocess.run([HOPVIZ, "render", *arguments, "-o", OUT / name], check=True)
    save(Image.open(OUT / name), name)


def animate():
    stages = [(f":{step}\r", f"step {step}/14") for step in range(15)]
    frames = [frame.quantize(64, dither=Image.Dither.NONE)
              for frame in film(["figure3"], (90, 24), stages)]
    frames[0].save(OUT / "walk.gif", save_all=True, append_images=frames[1:], loop=0, optimize=True,
                   duration=[1400] * 14 + [3000])
    print("Wrote screenshots/walk.gif")


def main():
    OUT.mkdir(exist_ok=True)
    shoot("view.png", ["figure3"], (100, 26), ":12\r", "step 12/14")
    shoot("versus.png", ["figure2", "--versus", "voss"], (100, 26), "G", "only here", LIGHT)
    export("export-step.png", "figure3", "--step", "12")
    export("export-versus.png", "figure2", "-a", "voss,nrbi", "--theme", "dark")
    export("export-storyboard.png", "figure1", "-a", "minhig", "--storyboard", "--theme", "print")
    animate()
    if not DATA.is_dir():
        sys.exit("The pictures of large graphs need ../shared/data.")
    shoot("large.png", [DATA / "orlib/steinb18.txt"], (170, 50), ":81\r", "step 81/")
    shoot("layers.png", [DATA / "orlib/steinb1.txt"], (120, 30), ":11\rv", "hop 0")


main()
