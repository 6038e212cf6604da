"""Drives the real program in tmux."""
import itertools
import os
import re
import shlex
import subprocess
import time

from support.harness import HOPVIZ, ROOT, Case

PATIENCE = int(os.environ.get("PATIENCE", 30))
SOCKETS = itertools.count()
SCREENS = ROOT / "tests" / "tui" / "screens"


class Terminal:
    """A tmux server of its own, with one command running in it."""

    def __init__(self, command, folder, size=(80, 24), env=None):
        self.socket = f"hopviz-{os.getpid()}-{next(SOCKETS)}"
        settings = {"LC_ALL": "C.UTF-8", "TERM": "xterm-256color", "NO_COLOR": "", "HOME": folder,
                    **(env or {})}
        self.tmux("-f", "/dev/null", "new-session", "-d", "-x", size[0], "-y", size[1], "-c", folder,
                  "env", *(f"{name}={value}" for name, value in settings.items()), *command,
                  ";", "set", "status", "off", ";", "set", "remain-on-exit", "on")
        self.resize(*size)

    def tmux(self, *arguments):
        return subprocess.run(["tmux", "-u", "-L", self.socket, *map(str, arguments)], check=True,
                              capture_output=True, encoding="utf-8", errors="replace").stdout

    def close(self):
        path = self.ask("socket_path")
        # A hang-up would have the view write a recovery file, into a folder that is being removed.
        if self.ask("pane_dead") == "0":
            subprocess.run(["pkill", "-KILL", "--session", self.ask("pane_pid")])
        self.tmux("kill-server")
        os.unlink(path)

    def ask(self, variable):
        return self.tmux("display", "-p", "#{%s}" % variable).strip()

    def resize(self, columns, rows):
        self.tmux("resize-window", "-x", columns, "-y", rows)

    def screen(self, colours=False):
        return self.tmux("capture-pane", "-p", *(["-e"] if colours else []))

    def keys(self, *names):
        for name in names:
            self.tmux("send-keys", "--", r"\;" if name == ";" else name)
            if name == "Escape":  # or it would be read as the start of the next key
                time.sleep(0.1)

    def type(self, text):
        if text:
            self.tmux("send-keys", "-H", *(f"{byte:02x}" for byte in text.encode()))

    def command(self, *lines):
        self.type("".join(f":{line}\r" for line in lines))

    def mouse(self, button, x, y, end="M"):
        self.type(f"\x1b[<{button};{x + 1};{y + 1}{end}")

    def click(self, x, y):
        self.mouse(0, x, y)
        self.mouse(0, x, y, "m")

    def drag(self, start, end):
        self.mouse(0, *start)
        self.mouse(32, *end)
        self.mouse(0, *end, "m")

    def until(self, holds, what):
        """Waits for a screen that satisfies `holds` and is not half drawn, and returns it."""
        deadline, before = time.monotonic() + PATIENCE, None
        while (screen := self.screen()) != before or not holds(screen):
            if time.monotonic() > deadline:
                raise AssertionError(f"the screen never showed {what}:\n{screen}")
            before = screen
            time.sleep(0.005)
        return screen

    def shows(self, *phrases):
        """Waits for all the phrases, which may be wrapped over lines."""
        return self.until(lambda screen: all(
            phrase in screen or phrase in " ".join(screen.split()) for phrase in phrases), phrases)

    def hides(self, phrase):
        return self.until(lambda screen: phrase not in screen, f"no {phrase!r}")

    def where(self, phrase):
        """The column and row of a phrase's first appearance."""
        for y, line in enumerate(self.shows(phrase).splitlines()):
            if phrase in line:
                return line.index(phrase), y

    def drawing(self):
        """The screen with only the graph left on it, as the other parts name vertices too."""
        lines = self.screen().splitlines()
        end = next((y for y, line in enumerate(lines) if y > 1 and line.startswith((" Phase", "─"))), None)
        corner = re.search(r"┬|\+-", "".join(lines[1:2]))
        side = corner.start() if corner else None
        return "\n\n" + "\n".join(line[:side] for line in lines[2:end])

    def place(self, vertex):
        """The column and row at which the graph has a vertex, such as "[5]"."""
        self.until(lambda _: vertex in self.drawing(), f"{vertex} in the graph")
        return next((line.index(vertex), y) for y, line in enumerate(self.drawing().splitlines()) if vertex in line)


class ViewCase(Case):
    def terminal(self, command, **options):
        terminal = Terminal(command, self.folder, **options)
        self.addCleanup(terminal.close)
        return terminal

    def view(self, *arguments, **options):
        """Opens the view, and waits for its layout. When it ends, "status N." follows."""
        line = shlex.join([str(HOPVIZ), *map(str, arguments)])
        terminal = self.terminal(
            ["sh", "-c", f"trap : INT; sh -c 'echo $$ > .pid; exec \"$@\"' - {line}; "
                         "echo \"status $?.\"; exec sleep 600"], **options)
        terminal.until(lambda screen: screen.strip() and self.is_at_rest(), "its last layout")
        terminal.until(lambda screen: True, "a steady frame")
        return terminal

    def pid(self):
        return int((self.folder / ".pid").read_text())

    def is_at_rest(self):
        """The layout's process has gone, and the view has drawn the result and is asleep."""
        states = subprocess.run(["ps", "-o", "state=", "-p", str(self.pid()), "--ppid", str(self.pid())],
                                capture_output=True, text=True).stdout.split()
        return states in ([], ["S"])

    def assert_screen(self, terminal, name):
        """Compares the whole screen with a stored one. ACCEPT=1 stores what it shows instead."""
        path = SCREENS / f"{name}.txt"
        if os.environ.get("ACCEPT"):
            time.sleep(1)
            path.write_text(terminal.screen(), encoding="utf-8")
        expected = path.read_text(encoding="utf-8")
        terminal.until(lambda screen: screen == expected, f"this:\n{expected}\nbut this")
