"""In real terminals, images and the view's graph appear, change, and vanish when they should."""
import os
import signal

from support.harness import BUILD, HOPVIZ, Case
from support.real_terminal import DARK, LIGHT, RealTerminal, kitty, needs_real_terminals, xterm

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


@needs_real_terminals
class View(Case):
    """The colours are those of the themes. The text has none of them."""

    def check(self, program, theme, font_size, tree, offered, added):
        terminal = RealTerminal(program, ["sh", "-i"], self.folder, (100, 26), font_size, theme)
        self.addCleanup(terminal.close)

        def shows(what, *colours):
            return terminal.until(lambda shot: {colour for colour in (tree, offered, added)
                                                if shot.count(colour, within=2) > 40} == set(colours), what)

        def start():
            terminal.type(f"sh -c 'echo $$ > pid; exec {HOPVIZ} figure3 --step 12'\n")
            return shows("the tree and the offer", tree, offered)

        first = start()
        paper = tuple(bytes.fromhex(theme[1][1:]))
        self.assertGreater(first.count(paper, within=2), 0.85 * first.width * first.height)
        terminal.keys("Right")
        shows("the path that was added", tree, added)
        terminal.keys("Left")
        shows("the offer again", tree, offered)
        for away, back in ("question", "?"), ("o", "o"), ("P", "P"), ("ctrl+z", "fg\n"):
            terminal.keys(away)
            shows(f"no picture after {away!r}")
            terminal.type(back)
            shows(f"the picture after {back!r}", tree, offered)
        terminal.resize(first.width * 4 // 5, first.height)
        terminal.until(lambda shot: shot.width < first.width and shot.count(offered, within=2) > 40, "a new size")
        terminal.type("q")
        shows("no picture after quitting")
        start()
        os.kill(int((self.folder / "pid").read_text()), signal.SIGTERM)
        shows("no picture after a signal")

    def test_sixel_in_xterm_on_white_with_a_small_font(self):
        self.check(xterm, LIGHT, 8, (0x00, 0x72, 0xB2), (0xFC, 0xE7, 0xB8), (0xC4, 0xEF, 0xE0))

    def test_kitty_on_black_with_a_large_font(self):
        self.check(kitty, DARK, 15, (0x56, 0xB4, 0xE9), (0x4D, 0x3A, 0x0F), (0x0E, 0x44, 0x36))
