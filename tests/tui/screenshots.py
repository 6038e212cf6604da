"""Remakes screenshots/ from the real program. T=WORD picks the files whose names hold WORD."""
import contextlib
import os
import subprocess
import sys
import tempfile
import time

from PIL import Image

from support import real_terminal
from support.harness import DATA, HOPVIZ, ROOT
from support.photograph import DARK, LIGHT, photograph
from support.scripted_terminal import KITTY, ScriptedTerminal
from support.terminal import Terminal

OUT = ROOT / "screenshots"
LAYOUT_SECONDS = 3
FONT_SIZE = 11
FRAME_MILLISECONDS, STEP_MILLISECONDS = 40, 1300


def reduced(image):
    return image.convert("RGB").quantize(255, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)


def save(image, name):
    reduced(image).save(OUT / name, optimize=True)
    print(f"Wrote screenshots/{name}")


def shoot_text(name, arguments, size, keys, phrase, theme=DARK):
    """The text view, in tmux."""
    with tempfile.TemporaryDirectory() as folder:
        view = Terminal([HOPVIZ, *arguments], folder, size)
        try:
            time.sleep(LAYOUT_SECONDS)
            view.type(keys)
            view.shows(phrase)
            time.sleep(2)  # for the final costs, which are worked out in the background
            save(photograph(view, theme), name)
        finally:
            view.close()


@contextlib.contextmanager
def window(program, command, size, theme=real_terminal.DARK):
    with tempfile.TemporaryDirectory() as folder:
        terminal = real_terminal.RealTerminal(program, command, folder, size, FONT_SIZE, theme)
        try:
            yield terminal
        finally:
            terminal.close()


def shoot_pixels(name, program, arguments, size, theme=real_terminal.DARK):
    """The view in a real terminal."""
    with window(program, [HOPVIZ, *arguments], size, theme) as terminal:
        time.sleep(LAYOUT_SECONDS)
        save(terminal.until(lambda shot: len(shot.histogram) > 200, "a picture").image(), name)


def export(name, *arguments):
    subprocess.run([HOPVIZ, "render", *arguments, "-o", OUT / name], check=True)
    save(Image.open(OUT / name), name)


def record(arguments, size, cell, keys):
    """Yields the bytes of each frame that the keys cause, and the milliseconds for which it stays."""
    replies = {**KITTY, "cell": b"\x1b[6;%d;%dt" % cell[::-1], "background": b"\x1b]11;rgb:18/1a/1e\x07"}
    with tempfile.TemporaryDirectory() as folder:
        view = ScriptedTerminal([HOPVIZ, *arguments], folder, replies, size, {"HOPVIZ_REPLY_WAIT": "0"})
        view.writes("a=T")
        done = 0
        for key in ["", *keys]:
            view.send(key)
            view.holding, ends, started = True, [], time.monotonic()
            while time.monotonic() < started + 0.6:
                view.read()
                if view.held:  # The view sends no frame until it has the receipt for the last.
                    ends.append(len(view.output))
                    time.sleep(max(started + len(ends) * FRAME_MILLISECONDS / 1000 - time.monotonic(), 0))
                    view.release()
                    view.holding = True
            for end in ends[:-1] if key else []:
                yield view.output[done:end], FRAME_MILLISECONDS
                done = end
            yield view.output[done:], STEP_MILLISECONDS
            done = len(view.output)
        view.close()


def animate(name, arguments, size, keys):
    """Screenshots take too long to catch a motion, so the view's output is played to kitty a frame at a time."""
    frames, durations = [], []
    with tempfile.TemporaryDirectory() as folder:
        os.mkfifo(pipe := f"{folder}/frames")
        with window(real_terminal.kitty, ["sh", "-c", f"stty raw -echo; cat {pipe}"], size) as terminal, \
                open(pipe, "wb", buffering=0) as player:
            shot = terminal.screenshot()
            for data, duration in list(record(arguments, size, (shot.width // size[0], shot.height // size[1]), keys)):
                player.write(data)
                shot = terminal.until(lambda now: now.pixels != shot.pixels, "the next frame")
                frames.append(shot.image())
                durations.append(duration)
    strip = Image.new("RGB", (shot.width, shot.height * len(frames)))
    for i, frame in enumerate(frames):
        strip.paste(frame, (0, i * shot.height))
    palette = reduced(strip)
    frames = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
    frames[0].save(OUT / name, save_all=True, append_images=frames[1:], loop=0, duration=durations)
    print(f"Wrote screenshots/{name}")


def main():
    OUT.mkdir(exist_ok=True)
    if not DATA.is_dir():
        sys.exit("The pictures of large graphs need ../shared/data.")
    steinb18, light = DATA / "orlib/steinb18.txt", real_terminal.LIGHT
    shots = {
        "pixels.png": (shoot_pixels, real_terminal.kitty, [steinb18, "--root", 5, "-H", 6, "--step", 81], (132, 44)),
        "pixels-versus.png": (shoot_pixels, real_terminal.xterm, ["figure2", "--versus", "voss"], (110, 30), light),
        "walk.gif": (animate, ["figure3"], (100, 26), ["n"] * 14 + ["v"]),
        "view.png": (shoot_text, ["figure3"], (100, 26), ":12\r", "step 12/14"),
        "versus.png": (shoot_text, [steinb18, "--versus", "voss"], (120, 40), "G.", "Only here", LIGHT),
        "large.png": (shoot_text, [steinb18], (120, 40), ":81\r", "step 81/"),
        "layers.png": (shoot_text, [DATA / "orlib/steinb1.txt"], (120, 30), ":11\r", "hop 0"),
        "export-step.png": (export, "figure3", "--step", "12"),
        "export-versus.png": (export, "figure2", "-a", "voss,nrbi", "--theme", "dark"),
        "export-storyboard.png": (export, "figure1", "-a", "minhig", "--storyboard", "--theme", "print")}
    for name, (make, *arguments) in shots.items():
        if os.environ.get("T", "") in name:
            make(name, *arguments)


main()
