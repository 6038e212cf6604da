"""The view on a bare pseudo-terminal, for what is too fast or too finely timed for tmux."""
import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
import time

from support.harness import HOPVIZ


class BareView:
    def __init__(self, arguments, folder, size=(80, 24)):
        self.master, self.slave = pty.openpty()
        self.resize(*size)
        os.set_blocking(self.master, False)
        self.errors = open(os.path.join(folder, ".stderr"), "w+")
        self.started = time.perf_counter()
        self.process = subprocess.Popen(
            ["setsid", "--ctty", HOPVIZ, *map(str, arguments)], stdin=self.slave, stdout=self.slave,
            stderr=self.errors, cwd=folder,
            env={**os.environ, "TERM": "xterm-256color", "LC_ALL": "C.UTF-8", "HOME": str(folder),
                 "HOPVIZ_GRAPHICS": "text"})

    def resize(self, columns, rows):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def read(self, patience):
        """Whatever it writes within `patience` seconds, or nothing."""
        ready = select.select([self.master], [], [], patience)[0]
        return os.read(self.master, 1 << 16) if ready else b""

    def catch_up(self, patience=60):
        """Waits until it has read all that was sent."""
        deadline = time.perf_counter() + patience
        while any(fcntl.ioctl(self.slave, termios.FIONREAD, bytes(4))):
            self.insist_alive("caught up", deadline)
            self.read(0.001)

    def insist_alive(self, what, deadline):
        if time.perf_counter() > deadline or self.process.poll() is not None:
            raise AssertionError(f"the view never {what}: {self.close()}")

    def send(self, keys):
        data = keys.encode()
        while data and self.process.poll() is None:
            try:
                data = data[os.write(self.master, data):]
            except BlockingIOError:
                self.read(0.01)

    def until(self, phrase, patience=60):
        """Reads until it has written `phrase`, and returns the time."""
        seen, deadline = b"", time.perf_counter() + patience
        while phrase.encode() not in seen:
            self.insist_alive(f"wrote {phrase!r}", deadline)
            seen = seen[-200:] + self.read(0.1)
        return time.perf_counter()

    def close(self, patience=0):
        """Waits for it to end, or ends it. Returns its status and what it wrote to stderr."""
        deadline = time.perf_counter() + patience
        while self.process.poll() is None and time.perf_counter() < deadline:
            self.read(0.05)
        self.process.kill()
        status = self.process.wait()
        os.close(self.master)
        os.close(self.slave)
        with self.errors as errors:
            errors.seek(0)
            return status, errors.read()
