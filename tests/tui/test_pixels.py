"""The view in pixels, on pseudo-terminals that answer as kitty or a sixel terminal would, or badly."""
import itertools
import random
import re
import time
from collections import Counter

from support.harness import DATA, HOPVIZ, Case, needs_data
from support.scripted_terminal import KITTY, MUTE, PLAIN, QUERIES, SIXEL, ScriptedTerminal, images_in

CELL = (8, 16)
BIG_CELLS = {"cell": b"\x1b[6;16;8t"}
NAVY, WHITE = (0x10, 0x20, 0x30), (0xFF, 0xFF, 0xFF)
SKY, ORANGE, GREEN = (0x56, 0xB4, 0xE9), (0xE6, 0x9F, 0x00), (0x12, 0xBF, 0x8F)
OFFERED_FILL, PURPLE = (0x4D, 0x3A, 0x0F), (0xCC, 0x79, 0xA7)
CLEAR, RECEIPT = b"\x1b[H\x1b[2J", QUERIES["attributes"]
IMAGE = re.compile(rb"a=T|\x1bP")


class Picture:
    """The pixels that some output has painted, by (x, y)."""

    def __init__(self, output):
        self.pixels = {}
        for column, row, rows in images_in(output):
            for y, line in enumerate(rows, row * CELL[1]):
                self.pixels.update(zip(zip(itertools.count(column * CELL[0]), itertools.repeat(y)), line))
        self.colours = Counter(self.pixels.values())

    def cell_of(self, colour):
        """The cell, counted from 1, at the middle of a colour's pixels."""
        places = [place for place, pixel in self.pixels.items() if pixel == colour]
        return tuple(sum(axis) // len(places) // size + 1 for axis, size in zip(zip(*places), CELL))


class PixelCase(Case):
    def start(self, *arguments, replies=KITTY, size=(70, 20), holding=False, **env):
        view = ScriptedTerminal([HOPVIZ, *arguments], self.folder, replies and {**replies, **BIG_CELLS}, size,
                                {"HOPVIZ_MOTION": "off", **env}, holding)
        self.addCleanup(view.close)
        return view

    def open(self, *arguments, **options):
        view = self.start(*arguments, **options)
        view.until(lambda: IMAGE.search(view.output), "an image")
        return view

    def repaint(self, view, keys=""):
        """The output of a whole frame after the keys. Text never overtakes an image, so the frame has ended once
        the marks that are typed on the prompt afterwards have shown."""
        for typed in keys + ":\f&", "&":
            start = len(view.output)
            view.send(typed)
            view.writes(typed[-1], start)
        view.send("\x7f" * 3)
        return view.output[view.output.rindex(CLEAR):]

    def step(self, view):
        start = len(view.output)
        view.send("n")
        view.writes(RECEIPT, start)
        return start

    def picture(self, view, keys=""):
        return Picture(self.repaint(view, keys))


class Choice(PixelCase):
    def test_auto_takes_the_protocol_and_the_background_from_the_terminal(self):
        for replies, start, paper in (KITTY, b"a=T", NAVY), (SIXEL, b"\x1bP", WHITE):
            output = self.repaint(self.open("figure3", replies=replies))
            self.assertEqual(set(IMAGE.findall(output)), {start})
            self.assertEqual(Picture(output).colours.most_common(1)[0][0], paper)

    def test_the_option_beats_the_variable_and_ascii_beats_both(self):
        for arguments, env, expected in [([], {"HOPVIZ_GRAPHICS": "sixel"}, {b"\x1bP"}),
                                         (["--graphics", "kitty"], {"HOPVIZ_GRAPHICS": "text"}, {b"a=T"}),
                                         (["--graphics", "text"], {}, set()), ([], {"TMUX": "/a,1,0"}, set()),
                                         (["--graphics", "kitty", "--ascii"], {}, set())]:
            view = self.start("figure3", *arguments, **env)
            view.writes("/14")
            self.assertEqual(set(IMAGE.findall(self.repaint(view))), expected, arguments)
            self.assertEqual(QUERIES["kitty"] in view.output, bool(expected))

    def test_a_bad_mode_is_refused_by_name(self):
        for view, source in [(self.start("figure3", "--graphics", "iterm"), "--graphics"),
                             (self.start("figure3", HOPVIZ_GRAPHICS="iterm"), "HOPVIZ_GRAPHICS")]:
            self.assertEqual(view.status(), 2)
            self.assertRegex(view.stderr(), source + ".*iterm.*sixel")

    def test_the_key_switches_and_pages_leave_no_image(self):
        view = self.open("figure3")
        before = self.picture(view)
        for away, back in ("P", "P"), ("?", "?"), ("o", "o"), (":view outline\r", ":view network\r"):
            self.assertIsNone(IMAGE.search(self.repaint(view, away)), away)
            self.assertEqual(Counter(re.findall(rb"a=T,f=100,i=(\d+)", view.output)),
                             Counter(re.findall(rb"a=d,d=I,i=(\d+)", view.output)))
            self.assertTrue(self.picture(view, back).pixels == before.pixels, back)
        view.send("q")
        self.assertEqual((view.status(), view.stderr()), (0, ""))
        self.assertIn(b"a=d,d=A", view.output[-400:])

    def test_mute_plain_and_garbled_terminals_get_text(self):
        garbled = {"kitty": b"\x1b_Gi=31;ENOTSUP:q n\x1b\\", "background": b"\x1b]11;rgb:qq/\xff\x00",
                   "attributes": b"\x1b[?6\xfe2;;4c"}
        views = [self.start("figure3", replies=MUTE), self.start("figure3", replies=PLAIN),
                 self.start("figure3", replies=garbled, HOPVIZ_REPLY_WAIT="")]
        for view in views:
            view.writes("/14")
            self.assertIn(b"1/14", self.repaint(view, "n"))
            view.send("q")
        for view in views:
            self.assertEqual((view.status(), view.unread(), IMAGE.search(view.output)), (0, b"", None))

    def test_a_slow_reply_brings_pixels_and_no_keys(self):
        view = self.start("figure3", holding=True)
        view.writes("/14")
        view.release(gap=0.002)
        output = self.repaint(view)
        self.assertIn(b"0/14", output)
        self.assertGreater(Picture(output).colours[SKY], 100)

    def test_no_color_gives_greys(self):
        colours = self.picture(self.open("figure3", "--step", "12", replies=SIXEL, NO_COLOR="1")).colours
        self.assertEqual([colour for colour in colours if len(set(colour)) > 1], [])


class Pictures(PixelCase):
    def test_painting_only_the_changes_gives_the_same_picture(self):
        """A piece has a palette of its own, so a smoothed edge may differ a little."""
        for view_name in "network", "rings":
            view = self.open("figure3")
            self.repaint(view, f":view {view_name}\r")
            for _ in range(12):
                self.step(view)
            stepped = Picture(view.output).pixels
            self.repaint(view, "?")
            fresh = self.picture(view, "?").pixels
            self.assertEqual([place for place, pixel in fresh.items() if pixel != stepped[place] and
                              max(abs(a - b) for a, b in zip(pixel, stepped[place])) > 40], [])

    def test_every_layout_shows_the_offer_and_the_tree(self):
        view = self.open("figure3", "--step", "12")
        pictures = [self.picture(view, f":view {name}\r") for name in ("network", "layers", "rings")]
        for picture in pictures:
            self.assertGreater(min(picture.colours[SKY], picture.colours[ORANGE]), 20)
        self.assertEqual(len({picture.cell_of(ORANGE) for picture in pictures}), 3)

    def test_side_by_side_and_the_chart(self):
        view = self.open("figure2", "--versus", "voss")
        picture = self.picture(view)
        halves = {x < 35 * CELL[0] for (x, _), pixel in picture.pixels.items() if pixel == PURPLE}
        self.assertEqual(halves, {False, True})
        view.resize(70, 36)
        view.send("S")
        view.until(lambda: self.picture(view).colours[GREEN] > 20, "the chart")

    def test_a_vertex_is_clicked_and_dragged_where_it_is_drawn(self):
        view = self.open("figure3", "--step", "12")
        x, y = self.picture(view).cell_of(OFFERED_FILL)
        self.assertIn(b"[2]", self.repaint(view, f"\x1b[<0;{x};{y}M\x1b[<0;{x};{y}m"))
        x, y = self.picture(view).cell_of(OFFERED_FILL)
        drag = f"\x1b[<0;{x};{y}M\x1b[<32;{x + 6};{y + 3}M\x1b[<0;{x + 6};{y + 3}m"
        self.assertEqual(self.picture(view, drag).cell_of(OFFERED_FILL), (x + 6, y + 3))

    @needs_data
    def test_the_rings_give_no_answer_away_in_a_quiz(self):
        """Outside a quiz, the waiting terminals stand where each heuristic will join them."""
        for quiz, alike in ("", False), (":quiz on\r", True):
            first, second = (self.picture(self.open(DATA / "orlib/steinb18.txt", "-a", name),
                                          quiz + ":view rings\r").pixels
                             for name in ("voss", "maxhig"))
            self.assertEqual(first == second, alike)

    def test_a_graph_with_no_run_is_drawn(self):
        view = self.open("figure3")
        self.assertEqual(set(self.picture(view, ":new\r").colours), {NAVY})
        self.assertGreater(len(self.picture(view, ":edge a b 4\r").colours), 10)

    def test_random_keys_and_clicks_do_no_harm(self):
        keys = [*"nnnnpGg]vvv+++-0hjklw\tVQ15()trxuHKSd", "\r", ":view tree\r", ":edge a 2 3\r"]
        for seed in range(2):
            chance = random.Random(seed)
            view = self.open("figure3", "--motion", "on", size=(60, 18))
            for _ in range(100):
                x, y = chance.randint(1, 60), chance.randint(3, 12)
                mouse = f"\x1b[<0;{x};{y}M\x1b[<32;{x + 3};{y + 1}M\x1b[<0;{x + 3};{y + 1}m\x1b[<64;{x};{y}M"
                view.send(chance.choice(keys) + chance.choice(["", "", mouse]) + "\x15\x7f")
                view.read(0.02)
            view.process.terminate()
            self.assertEqual(view.status(), -15, view.stderr())

    @needs_data
    def test_names_come_in_with_zoom(self):
        """A name is written in the dark theme's own paper colour, which nothing else has."""
        night = (0x14, 0x18, 0x1F)

        def has_names(keys):
            picture = self.picture(view, keys)
            return any(pixel != SKY and picture.pixels.get((x - 3, y)) == picture.pixels.get((x + 3, y)) ==
                       picture.pixels.get((x, y - 6)) == SKY for (x, y), pixel in picture.pixels.items()
                       if pixel == night)

        view = self.open(DATA / "orlib/steinb18.txt", "--step", "last")
        self.assertEqual([has_names(":view rings\r"), has_names("+++++")], [False, True])


class Motion(PixelCase):
    def frames_of_a_step(self, view):
        self.repaint(view, ":2\r")
        time.sleep(0.3)  # Steps that follow one another closely have no motion.
        self.repaint(view)
        start = self.step(view)
        for _ in range(30):
            view.read()
        return view.output.count(RECEIPT, start)

    def test_a_step_moves_and_ends_on_the_still_picture(self):
        """A loaded machine may drop all the frames in between, so the step is tried until it does not."""
        still = self.picture(self.open("figure3", "--step", "3"))
        view = self.open("figure3", "--motion", "on")
        view.until(lambda: self.frames_of_a_step(view) > 2, "several frames for one step")
        view.until(lambda: self.picture(view).pixels == still.pixels, "the still picture")

    def test_with_motion_off_a_step_is_one_frame(self):
        self.assertEqual(self.frames_of_a_step(self.open("figure3")), 1)
