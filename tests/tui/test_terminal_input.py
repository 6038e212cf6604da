"""The view reads each terminal's keys, and takes no part of a sequence or a paste for a command."""
import itertools
import os
import re
import subprocess
import time
import unittest

from support.harness import HOPVIZ, SANITIZED, Case
from support.scripted_terminal import ScriptedTerminal

TERMS = ["xterm", "xterm-256color", "xterm-direct", "tmux-256color", "screen", "screen-256color", "linux", "vt100"]
POLL_OF_MACOS = """
#include <poll.h>
#include <unistd.h>
int poll(struct pollfd *fds, nfds_t count, int timeout) {
    for (nfds_t i = 0; i < count; i++)
        fds[i].revents = isatty(fds[i].fd) ? POLLNVAL : fds[i].events;
    return count;
}
"""


class Input(Case):
    marks = itertools.count()

    def view(self, *arguments, **env):
        view = ScriptedTerminal([HOPVIZ, "figure3", *arguments], self.folder,
                                env={"HOPVIZ_GRAPHICS": "text", **env})
        self.addCleanup(view.close)
        view.writes("/14")
        return view

    def screen(self, view):
        """The words of the whole screen, once it has read all that was sent, painted afresh by Ctrl-L."""
        mark = f"mark{next(self.marks)}"
        start = len(view.output)
        view.send(f":say {mark}\r\f")
        painted = re.compile(rb"\x1b\[H\x1b\[2?J((?:(?!\x1b\[H\x1b).)*?%s)" % mark.encode(), re.S)
        view.until(lambda: painted.search(view.output, start), mark)
        plain = re.sub(rb"\x1b[^A-Za-z]*[A-Za-z]|[\0\x0e\x0f]", b" ", painted.search(view.output, start)[1])
        return " ".join(plain.decode().split())

    def assert_at(self, view, step, algorithm="NRBI"):
        self.assertRegex(self.screen(view), rf"{algorithm}.*step {step}/")

    def test_modified_arrows_and_the_keypad_under_every_term(self):
        for term in TERMS:
            with self.subTest(term):
                view = self.view(TERM=term)
                view.send("\x1b[1;2C\x1b[1;5C\x1bOC\x1b[c\x1b[1;3D:\x1bOq\x7f\x7f")
                self.assert_at(view, 3)
                view.send(":\x1bOq\x1bOr\x1bOM")
                self.assert_at(view, 12)

    def test_unknown_sequences_do_nothing(self):
        view = self.view(TERM="screen-256color")
        view.send("n\x1b[>1;2q\x1b[[A\x1b[15;2~\x1b]2;q\x07\x1bP>|q 1\x1b\\\x1b_q2\x1b\\\x1b[M\"q2\x1b[?1;2$y")
        self.assert_at(view, 1)

    def test_mouse_reports_of_both_kinds_even_in_pieces(self):
        view = self.view()
        for pieces in [["\x1b[M", "`2", "q"], ["\x1b[<2;1", "2;2M"], ["\x1b", "[<2;12;2M"]]:
            for piece in pieces:
                view.send(piece)
                time.sleep(0.1)
            self.assert_at(view, 0)
        for click in "\x1b[M ,4\x1b[M#,4", "\x1b[<0;12;20M\x1b[<0;12;20m":  # on the timeline
            view = self.view()
            view.send(click)
            self.assert_at(view, 2)

    def test_a_paste_goes_only_to_the_prompt(self):
        view = self.view()
        self.assertIn(b"\x1b[?2004h", view.output)
        view.send("\x1b[200~2n\t:new!\rq\x1b[201~")
        self.assert_at(view, 0)
        view.send(":\x1b[200~goto\r1\n\x1b[201~2\r")
        self.assert_at(view, 12)
        view.send(":hops 9\rq\x1b[200~y\x1b[201~n")
        self.assertIn("H=9", self.screen(view))
        view.send(":quit!\r")
        self.assertEqual(view.status(), 0)
        self.assertIn(b"\x1b[?2004l", view.output)

    def test_escdelay_is_honoured(self):
        view = self.view(ESCDELAY="20000")
        view.send(":goto 5")
        view.send("\x1b[D", gap=0.2)
        view.send("\x1b[F\r")
        self.assert_at(view, 5)

    def colours(self, **env):
        view = self.view("--step", 12, **env)
        view.send("q")
        view.status()
        return set(re.findall(r"\x1b\[(3[0-7]|38[:;][\d:;]+)m", view.output.decode()))

    def test_colours_suit_the_terminal_and_its_background(self):
        self.assertLessEqual({"38:2::0:135:255", "38:2::215:135:0"}, self.colours(TERM="xterm-direct"))
        self.assertLessEqual({"38;5;33", "38;5;172"}, self.colours())
        self.assertLessEqual({"38;5;26", "38;5;166"}, self.colours(COLORFGBG="0;15"))
        for term in "xterm", "screen", "linux":
            self.assertEqual(self.colours(TERM=term) & {"33", "34", "36"}, {"34"})
        self.assertEqual(self.colours(TERM="xterm", COLORFGBG="15;0") & {"33", "34", "36"}, {"33", "36"})
        self.assertEqual(self.colours(TERM="vt100"), set())

    @unittest.skipIf(SANITIZED, "the sanitizers must be the first library loaded")
    def test_it_works_where_poll_refuses_a_terminal(self):
        subprocess.run([*os.environ.get("CC", "cc").split(), "-shared", "-fPIC", "-xc", "-", "-o", "poll.so"],
                       input=POLL_OF_MACOS, text=True, cwd=self.folder, check=True)
        view = self.view(LD_PRELOAD=str(self.folder / "poll.so"))
        view.send("n")
        self.assert_at(view, 1)
