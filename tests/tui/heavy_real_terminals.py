"""Images appear in real terminals, change, and vanish when they should."""
import os
import signal

from support.harness import BUILD, Case
from support.real_terminal import RealTerminal, kitty, needs_real_terminals, xterm

BLUE, ORANGE = (0x33, 0x66, 0x99), (0xFF, 0x99, 0x00)


@needs_real_terminals
class Images(Case):
    def check(self, program):
        """At 150 columns, the image is wider than the 1000 pixels that xterm takes in one piece."""
        terminal = RealTerminal(program, ["sh", "-i"], self.folder, size=(150, 16))
        self.addCleanup(terminal.close)

        def start():
            terminal.type(f"sh -c 'echo $$ > pid; exec {BUILD}/tests/tui/show_images auto' 2> keys\n")
            return terminal.until(lambda shot: shot.count(ORANGE) and shot.count(BLUE), "an image").count(ORANGE)

        def shows(what, cells, orange=1):
            orange = min(cells, orange)
            return terminal.until(lambda shot: (shot.count(BLUE), shot.count(ORANGE)) ==
                                  ((cells - orange) * cell, orange * cell), what)

        cell = start()
        before = shows("the whole image", 130 * 12)
        for keys, what, cells in [("n", "a change", 130 * 12), ("s", "text that scrolls beside it", 130 * 12),
                                  ("n" * 20, "many changes", 130 * 12), ("h", "no image", 0),
                                  ("h", "the image again", 130 * 12), ("m", "a moved image", 128 * 10)]:
            terminal.type(keys)
            terminal.until(lambda shot: shot.pixels != before.pixels, what)
            before = shows(what, cells)
        terminal.keys("ctrl+z")
        shows("no image after Ctrl-Z", 0)
        terminal.type("fg\n")
        shows("the image after fg", 128 * 10)
        terminal.resize(before.width // 150 * 100 + 1, before.height)
        shows("a narrower image", 78 * 10)
        terminal.type("2")
        shows("two images", 78 * 10, orange=2)
        terminal.type("q")
        shows("no image after quitting", 0)
        self.assertEqual((self.folder / "keys").read_text(), "ns" + "n" * 20 + "hhm2q")
        start()
        os.kill(int((self.folder / "pid").read_text()), signal.SIGTERM)
        shows("no image after a signal", 0)

    def test_sixel_in_xterm(self):
        self.check(xterm)

    def test_kitty(self):
        self.check(kitty)
