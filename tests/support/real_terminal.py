"""Runs a command in xterm or kitty under Xvfb, types keys and takes screenshots."""
import functools
import io
import os
import shutil
import subprocess
import time
import unittest
from collections import Counter

from support.terminal import PATIENCE

DARK, LIGHT = ("#dedede", "#181a1e"), ("#1e1e1e", "#ffffff")

needs_real_terminals = unittest.skipUnless(all(map(shutil.which, ["Xvfb", "xterm", "kitty", "xdotool", "xwd"])),
                                           "Xvfb, xterm, kitty, xdotool or xwd is absent")


def xterm(size, font_size, theme):
    return ["xterm", "-ti", "vt340", "-xrm", "XTerm*numColorRegisters: 256", "-u8", "-b", 0, "-bw", 0,
            "-fa", "DejaVu Sans Mono", "-fs", font_size, "-fg", theme[0], "-bg", theme[1],
            "-geometry", "%dx%d+0+0" % size, "-e"]


def kitty(size, font_size, theme):
    settings = {"font_family": "DejaVu Sans Mono", "font_size": font_size, "foreground": theme[0],
                "background": theme[1], "remember_window_size": "no", "initial_window_width": f"{size[0]}c",
                "initial_window_height": f"{size[1]}c", "placement_strategy": "top-left",
                "cursor_blink_interval": 0, "update_check_interval": 0}
    return ["kitty", "--config", "NONE", *(f"--override={name}={value}" for name, value in settings.items())]


class Screenshot:
    """`pixels` has four bytes a pixel: blue, green, red and one that is unused."""

    def __init__(self, dump):
        header = [int.from_bytes(dump[at:at + 4], "big") for at in range(0, 100, 4)]
        self.width, self.height, self.stride = header[4], header[5], header[12]
        self.pixels = dump[header[0] + 12 * header[19]:]

    @functools.cached_property
    def histogram(self):
        return Counter(memoryview(self.pixels).cast("I"))

    def count(self, colour, within=0):
        """How many pixels are this (red, green, blue). Sixel rounds a level to a percentage, which is within 2."""
        return sum(count for word, count in self.histogram.items()
                   if all(abs((word >> shift & 0xFF) - level) <= within for shift, level in zip((16, 8, 0), colour)))

    def image(self):
        """The screenshot as an image of Pillow's, which nothing else here needs."""
        from PIL import Image
        return Image.frombytes("RGB", (self.width, self.height), self.pixels, "raw", "BGRX", self.stride)


class RealTerminal:
    """`program` is the function xterm or kitty. Each terminal has an X server of its own."""

    def __init__(self, program, command, folder, size=(80, 24), font_size=11, theme=DARK, env=None):
        self.server = subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp",
                                        "-noreset"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        with io.TextIOWrapper(self.server.stdout) as pipe:
            display = ":" + pipe.readline().strip()
        self.env = {"PATH": os.environ["PATH"], "DISPLAY": display, "HOME": str(folder), "LC_ALL": "C.UTF-8",
                    "LIBGL_ALWAYS_SOFTWARE": "1", **(env or {})}
        self.process = subprocess.Popen([*map(str, program(size, font_size, theme) + command)], cwd=folder,
                                        env=self.env, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        try:
            self.window = self.xdotool("search", "--sync", "--onlyvisible", "--class", program.__name__).split()[0]
            self.xdotool("windowfocus", "--sync", self.window)
        except subprocess.SubprocessError:
            self.close()
            raise

    def run(self, *command):
        return subprocess.run([*map(str, command)], env=self.env, check=True, capture_output=True,
                              timeout=PATIENCE).stdout

    def xdotool(self, *arguments):
        return self.run("xdotool", *arguments).decode()

    def keys(self, *names):
        """The names are X's, such as Right, KP_1 or ctrl+z."""
        self.xdotool("key", *names)

    def type(self, text):
        self.xdotool("type", "--", text)

    def click(self, x, y):
        self.xdotool("mousemove", "--window", self.window, x, y, "click", 1)

    def resize(self, width, height):
        self.xdotool("windowsize", self.window, width, height)

    def screenshot(self):
        return Screenshot(self.run("xwd", "-silent", "-nobdrs", "-id", self.window))

    def until(self, holds, what):
        """Waits for a screenshot that satisfies `holds` and is not half drawn, and returns it."""
        deadline, before = time.monotonic() + PATIENCE, None
        while (shot := self.screenshot()).pixels != before or not holds(shot):
            if time.monotonic() > deadline:
                raise AssertionError(f"the window never showed {what}")
            before = shot.pixels
            time.sleep(0.1)
        return shot

    def close(self):
        for process in self.process, self.server:
            process.terminate()
            process.wait()
