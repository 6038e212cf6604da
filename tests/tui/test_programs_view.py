"""The user's own programs in the view: what may start one, running it again, and its faults."""
import os
import signal
import subprocess

from support.coursework import FAULTS, coursework
from support.programs import VOSS, ProgramCase
from support.terminal import ViewCase

COUNTED = f"#!/bin/sh\necho >> starts\nexec python3 {VOSS}\n"
# It and its child hold a lock for as long as either lives.
HANGS = """#!/usr/bin/env python3
import fcntl, os, time
lock = open("lock", "w")
fcntl.flock(lock, fcntl.LOCK_EX)
if os.fork() == 0:
    open("ready", "w").close()
time.sleep(100)
"""
REFUSAL = "you have not named it"


class Programs(ViewCase, ProgramCase):
    def is_at_rest(self):
        """A program's supervisor is a child that stays, so only the view itself is looked at."""
        return subprocess.run(["ps", "-o", "state=", "-p", str(self.pid())], capture_output=True,
                              text=True).stdout.split() in ([], ["S"])

    def replace(self, content):
        """Saves mine.py in one step, as an editor does."""
        self.program(content, "next.py")
        (self.folder / "next.py").rename(self.folder / "mine.py")

    def starts(self):
        return len((self.folder / "starts").read_text()) if (self.folder / "starts").exists() else 0

    def test_a_typed_name_runs(self):
        self.program(COUNTED, "my voss")
        view = self.view("figure1", "--step", "last")
        view.type('V"./my voss"\r')
        view.shows("NRBI costs 10, 5 less than my voss")
        view.command("versus off", "algorithm " + self.program(COUNTED))
        view.shows("mine.py", "cost 15")
        view.type(")")
        view.shows("mine.py's cost: 15 → 9")
        self.assertEqual(self.starts(), 2)
        view.type("R")
        view.shows("mine.py's tree still costs 9")
        self.assertEqual(self.starts(), 3)

    def test_a_script_cannot_put_a_program_on_the_prompt(self):
        self.program(COUNTED)
        for line, typed in [("prompt algorithm ./mine.py", "\r"), ("prompt versus ./mine.py", "\r"),
                            ("prompt algorithm ./mine.p", "\x7fy\r"), ("prompt ./mine.py", "\x01a \r"),
                            ("prompt prompt a ./mine.py", "\r\r")]:
            with self.subTest(line):
                self.write("script", f"{line}\npause\n")
                view = self.view("figure1", "--script", "script")
                view.shows("./mine.p")
                view.type(typed)
                view.shows(REFUSAL)
                view.type("n")
                view.hides(REFUSAL)
                view.type(":\x1b[A\r")  # The line is no more trusted when it is recalled.
                view.shows(REFUSAL)
        self.assertEqual(self.starts(), 0)
        view.command("algorithm ./mine.py")
        view.until(lambda _: self.starts() == 1, "that the typed line starts it")

    def test_neither_can_a_typed_script_nor_a_vertex(self):
        self.program(COUNTED)
        self.write("script", "versus ./mine.py\n")
        self.write("graph.dot", 'graph { root=r; "./mine.py" [terminal=true]; r -- "./mine.py" }')
        view = self.view("graph.dot")
        view.command("script script")
        view.shows("script:1:", REFUSAL)
        view.type("V")
        view.shows(":versus")
        view.click(*view.place("[./mine.py]"))
        view.shows(":versus ./mine.py")
        view.type("\r")
        view.shows(REFUSAL)
        self.assertEqual(self.starts(), 0)

    def test_nor_can_a_scripts_export(self):
        self.write("script", f"export! picture.svg -a {self.program(COUNTED)}\n")
        self.assertIn(REFUSAL, self.hopviz("figure1", "--script", "script", status=2).stderr)
        self.assertEqual(self.starts(), 0)

    def test_it_runs_again_when_saved_and_shows_its_standard_error(self):
        noisy = "#!/bin/sh\nseq -f 'line %g' 40 >&2\nprintf 'a\\033[2J\\n' >&2\nexit 3\n"
        view = self.view("figure1", "-a", self.program(noisy), "--step", "last")
        self.assertNotIn("line 30", view.shows("Standard error of mine.py", "line 40", "a\\x1b[2J", "status 3"))
        view.type("!")
        view.shows("line 30")
        view.keys("PageUp", "PageUp", "PageUp")
        view.shows("line 1\n")
        view.keys("Escape")
        self.replace(COUNTED)
        self.assertNotIn("Standard error", view.shows("mine.py has changed", "tree costs 15"))

    def test_a_wrong_run_is_marked_on_either_side(self):
        program = self.program(coursework(*FAULTS["one hop too many"][:3]))
        for sides in (program, "voss"), ("voss", program):
            view = self.view("figure1", "-a", sides[0], "--versus", sides[1])
            screen = view.shows("mine.py is wrong at step", "its cost does not count")
            self.assertRegex(screen.splitlines()[1], r"mine\.py breaks a rule")
            self.assertNotRegex(screen.splitlines()[1], r"\([+-]\d")
            view.type("d")
            view.shows("mine.py: Wrong, with too many hops")
        self.replace(COUNTED)
        view.shows("Voss costs 15, the same as mine.py")

    def test_no_process_is_left_behind(self):
        program = self.program(HANGS)
        for ending in "Escape", "q", signal.SIGTERM, signal.SIGKILL:
            with self.subTest(ending):
                (self.folder / "ready").unlink(missing_ok=True)
                view = self.view("figure1", "-a", program, "--kill-after", 100)
                view.until(lambda screen: "is running" in screen and (self.folder / "ready").exists(), "it start")
                self.assertTrue(self.is_locked())
                if isinstance(ending, str):
                    view.keys(ending)
                else:
                    os.kill(self.pid(), ending)
                view.until(lambda _: not self.is_locked(), "that the program has ended")
