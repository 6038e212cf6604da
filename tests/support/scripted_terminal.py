"""A pseudo-terminal whose replies a test chooses, and which decodes the images that it is sent."""
import base64
import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import tempfile
import termios
import time
import tty
import zlib

from support.terminal import PATIENCE

QUERIES = {"kitty": b"a=q,", "registers": b"\x1b[?1;1;0S", "background": b"\x1b]11;?", "largest": b"\x1b[?2;1;0S",
           "cell": b"\x1b[16t", "attributes": b"\x1b[c", "status": b"\x1b[5n"}
MUTE = {}
PLAIN = {"attributes": b"\x1b[?1;2c", "status": b"\x1b[0n"}
KITTY = {**PLAIN, "kitty": b"\x1b_Gi=31;OK\x1b\\", "cell": b"\x1b[6;8;4t",
         "background": b"\x1b]11;rgb:1010/2020/3030\x1b\\"}
SIXEL = {**PLAIN, "attributes": b"\x1b[?63;1;4;6c", "cell": b"\x1b[6;8;4t", "registers": b"\x1b[?1;0;256S",
         "largest": b"\x1b[?2;0;1000;1000S", "background": b"\x1b]11;rgb:ffff/ffff/ffff\x07"}


def decode_kitty(commands):
    """The rows of the PNG file, with a palette and no filters, that they carry, as lists of (red, green, blue)."""
    data = base64.b64decode(b"".join(re.findall(rb";(.*?)\x1b", commands)))
    chunks, at = {}, 8
    while at < len(data):
        size = int.from_bytes(data[at:at + 4], "big")
        chunks[data[at + 4:at + 8]] = data[at + 8:at + 8 + size]
        at += size + 12
    width, height = struct.unpack(">II", chunks[b"IHDR"][:8])
    palette, rows = list(struct.iter_unpack("BBB", chunks[b"PLTE"])), zlib.decompress(chunks[b"IDAT"])
    return [[palette[i] for i in rows[y * (width + 1) + 1:(y + 1) * (width + 1)]] for y in range(height)]


def decode_sixel(data):
    width, height, data = re.match(rb'"1;1;(\d+);(\d+)(.*)', data, re.S).groups()
    rows, palette, x, top = [[None] * int(width) for _ in range(int(height))], {}, 0, 0
    for number, levels, count, sixel, move in re.findall(rb"#(\d+)(?:;2;([\d;]+))?|(?:!(\d+))?([?-~])|([$-])", data):
        if levels:
            palette[number] = tuple(round(int(level) * 2.55) for level in levels.split(b";"))
        elif number:
            colour = palette[number]
        elif move:
            x, top = 0, top + 6 * (move == b"-")
        else:
            for x in range(x + 1, x + 1 + int(count or 1)):
                for bit in range(6):
                    if sixel[0] - 63 >> bit & 1:
                        rows[top + bit][x - 1] = colour
    return rows


def images_in(output):
    """Each image in a program's output, as (column, row, rows of pixels)."""
    pattern = rb"\x1b\[(\d+);(\d+)H(?:\x1bP0;1q([^\x1b]*)\x1b\\|((?:\x1b_G[^\x1b]*m=[01];[^\x1b]*\x1b\\)+))"
    return [(int(column) - 1, int(row) - 1, decode_sixel(sixel) if sixel else decode_kitty(kitty))
            for row, column, sixel, kitty in re.findall(pattern, output)]


class ScriptedTerminal:
    """Runs a command, and gives the `replies` to its queries. While `holding` is set they wait in `held`."""

    def __init__(self, command, folder, replies=MUTE, size=(80, 24), env=None, holding=False):
        self.master, self.slave = pty.openpty()
        tty.setcbreak(self.slave)  # as a shell would have it, so that stray bytes can be counted
        self.resize(*size)
        self.replies, self.holding = replies, holding
        self.output, self.held, self.scanned = b"", b"", 0
        self.errors = tempfile.TemporaryFile()
        outer = {name: value for name, value in os.environ.items()
                 if name not in ("TMUX", "STY", "NO_COLOR", "COLORFGBG", "ESCDELAY")
                 and not name.startswith(("SSH_", "HOPVIZ_"))}
        if replies:  # On a loaded machine, even the test's prompt replies may be slow.
            outer["HOPVIZ_REPLY_WAIT"] = str(int(1000 * PATIENCE))
        self.process = subprocess.Popen(
            ["setsid", "--ctty", *map(str, command)], stdin=self.slave, stdout=self.slave, stderr=self.errors,
            cwd=folder, env={**outer, "TERM": "xterm-256color", "LC_ALL": "C.UTF-8", "HOME": str(folder),
                             **(env or {})})

    def resize(self, columns, rows):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def send(self, data, gap=0):
        """With a gap, it sends one byte at a time."""
        data = data.encode() if isinstance(data, str) else data
        for piece in [bytes([byte]) for byte in data] if gap else [data]:
            os.write(self.master, piece)
            time.sleep(gap)

    def release(self, gap=0):
        held, self.held, self.holding = self.held, b"", False
        self.send(held, gap)

    def read(self, patience=0.01):
        if select.select([self.master], [], [], patience)[0]:
            self.output += os.read(self.master, 1 << 16)
        names = {query: name for name, query in QUERIES.items()}
        for query in re.compile(b"|".join(map(re.escape, names))).finditer(self.output, self.scanned):
            self.held += self.replies.get(names[query[0]], b"")
            self.scanned = query.end()
        self.scanned = max(self.scanned, len(self.output) - 16)
        if not self.holding:
            self.release()

    def until(self, holds, what, reading=True):
        deadline = time.monotonic() + PATIENCE
        while not holds():
            if time.monotonic() > deadline:
                raise AssertionError(f"never saw {what!r}: {self.stderr()} {self.output[-1500:]}")
            self.read() if reading else time.sleep(0.005)

    def writes(self, data, since=0):
        """Reads until the output holds `data` after the offset `since`, and returns the offset of its end."""
        data = data.encode() if isinstance(data, str) else data
        self.until(lambda: data in self.output[since:], data)
        return self.output.index(data, since) + len(data)

    def stderr(self):
        return os.pread(self.errors.fileno(), 1 << 16, 0).decode()

    def unread(self):
        """The bytes that a shell would now get."""
        return os.read(self.slave, 4096) if select.select([self.slave], [], [], 0.05)[0] else b""

    def status(self):
        self.until(lambda: self.process.poll() is not None and not select.select([self.master], [], [], 0)[0],
                   "the end")
        return self.process.returncode

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self.master)
        os.close(self.slave)
        self.errors.close()
