"""Queries and images, on pseudo-terminals that are prompt, slow, garbled or mute."""
import re
import signal
import time

from support.harness import BUILD, Case
from support.scripted_terminal import KITTY, MUTE, PLAIN, QUERIES, SIXEL, ScriptedTerminal, images_in

BLUE, ORANGE = (0x33, 0x66, 0x99), (0xFF, 0x99, 0x00)
RECEIPT, LEAVING = QUERIES["attributes"], b"\x1b[?1049l"


def pattern(columns, rows, orange):
    return [[ORANGE if (x // 4, y // 8) == orange else BLUE for x in range(4 * columns)] for y in range(8 * rows)]


class ImageCase(Case):
    def start(self, replies, mode="auto", **options):
        terminal = ScriptedTerminal([BUILD / "tests/tui/show_images", mode], self.folder, replies, **options)
        self.addCleanup(terminal.close)
        return terminal

    def first_image(self, terminal):
        """Returns where the first frame with an image ends."""
        terminal.until(lambda: re.search(rb"a=T|\x1bP", terminal.output), "an image")
        return terminal.writes(RECEIPT, re.search(rb"a=T|\x1bP", terminal.output).start())

    def frame_after(self, terminal, keys):
        start = len(terminal.output)
        terminal.send(keys)
        end = terminal.writes(RECEIPT, start)
        return terminal.output[start:end]

    def assert_quits_clean(self, terminal, keys=""):
        terminal.send("q")
        self.assertEqual((terminal.status(), terminal.stderr(), terminal.unread()), (0, keys + "q", b""))


class Queries(ImageCase):
    def test_the_first_frame_comes_before_the_replies_and_they_may_trickle_in(self):
        for replies, facts in [(KITTY, "kitty,4x8,102030."), (SIXEL, "sixel,4x8,ffffff.")]:
            terminal = self.start(replies, holding=True)
            terminal.writes("text,10x20,")
            terminal.release(gap=0.003)
            self.first_image(terminal)
            terminal.send("\f")
            terminal.writes(facts)
            self.assert_quits_clean(terminal)

    def test_mute_plain_and_garbled_terminals_get_text(self):
        garbled = {"kitty": b"\x1b_Gi=31;ENOTSUP:q n\x1b\\", "registers": b"\x1b[?1;3;0S", "cell": b"\x1b[6;0;99999t",
                   "background": b"\x1b]11;rgb:qq/\xff\x00", "attributes": b"\x1b[?6\xfe2;;4c"}
        terminals = [self.start(MUTE), self.start(PLAIN), self.start(garbled, env={"HOPVIZ_REPLY_WAIT": ""})]
        for terminal in terminals:
            terminal.writes("text,10x20,")
            terminal.send("nq")
        for terminal in terminals:
            self.assertEqual((terminal.status(), terminal.stderr(), terminal.unread()), (0, "nq", b""))
            self.assertEqual(images_in(terminal.output), [])

    def test_a_late_reply_never_reaches_the_shell(self):
        for leave in [lambda t: t.send("q"), lambda t: t.send("\x1a"), lambda t: t.process.terminate()]:
            terminal = self.start(KITTY, holding=True)
            terminal.writes("text,")
            leave(terminal)
            terminal.writes("\x1b[?2004l")
            time.sleep(0.1)
            terminal.read()
            self.assertNotIn(LEAVING, terminal.output)
            terminal.release()
            terminal.holding = True  # With no shell to stop for, Ctrl-Z goes straight on, and asks again.
            terminal.writes(LEAVING)
            self.assertEqual((terminal.unread(), terminal.stderr().strip("q")), (b"", ""))

    def test_a_remote_terminal_is_given_longer_to_reply(self):
        for env, seconds in [({"SSH_TTY": "/dev/pts/0"}, 1.5), ({"HOPVIZ_REPLY_WAIT": "700"}, 0.7)]:
            started = time.monotonic()
            terminal = self.start(MUTE, env=env)
            terminal.writes("text,")
            self.assert_quits_clean(terminal)
            self.assertGreaterEqual(time.monotonic() - started, seconds)
            self.assertEqual(terminal.output.count(RECEIPT), 1)

    def test_nothing_is_asked_in_a_multiplexer_unless_a_protocol_is_chosen(self):
        for env in [{"TMUX": "/a,1,0"}, {"STY": "1.a"}, {"TERM": "tmux-256color"}, {"TERM": "screen"}]:
            terminal = self.start(KITTY, env=env)
            terminal.writes("text,")
            self.assert_quits_clean(terminal)
            self.assertEqual([name for name in QUERIES if QUERIES[name] in terminal.output], [])
        self.first_image(self.start(SIXEL, "sixel", env={"TMUX": "/a,1,0"}))


class Images(ImageCase):
    def test_the_pixels_are_right_and_only_changes_are_sent(self):
        for replies in KITTY, SIXEL:
            terminal = self.start(replies)
            self.first_image(terminal)
            self.assertEqual(images_in(terminal.output), [(20, 2, pattern(60, 20, (0, 1)))])
            self.assertEqual(images_in(self.frame_after(terminal, "n")), [(20, 3, pattern(2, 1, (1, 0)))])
            start = len(terminal.output)
            terminal.send("s")
            terminal.writes("-", start)
            self.assert_quits_clean(terminal, "ns")
            self.assertEqual(images_in(terminal.output[start:]), [])

    def test_both_protocols_give_the_same_noise(self):
        frames = []
        for replies in KITTY, SIXEL:
            terminal = self.start(replies, size=(50, 15))
            self.first_image(terminal)
            ((_, _, rows),) = images_in(self.frame_after(terminal, "r"))
            frames.append([round(level / 2.55) for row in rows for pixel in row for level in pixel])
        self.assertEqual(set(frames[0]), {0, 25, 50, 75, 60, 100})
        self.assertTrue(frames[0] == frames[1])

    def test_a_sixel_image_keeps_to_the_terminals_limits(self):
        terminal = self.start({**SIXEL, "largest": b"\x1b[?2;0;256;256S", "registers": b"\x1b[?1;0;16S"},
                              size=(100, 10))
        self.first_image(terminal)
        images = images_in(self.frame_after(terminal, "r"))
        self.assertEqual([(column, len(rows[0])) for column, _, rows in images], [(20, 256), (84, 64)])
        self.assertEqual(len({pixel for row in images[0][2] for pixel in row}), 16)

    def test_each_kitty_image_is_deleted_after_its_successor_is_shown(self):
        terminal = self.start(KITTY)
        self.first_image(terminal)
        for key in "n" * 30 + "mt":
            self.frame_after(terminal, key)
        live, sizes = set(), []
        for action, number in re.findall(rb"a=([Td]),[^\x1b]*?\bi=(\d+)", terminal.output):
            live.add(number) if action == b"T" else live.remove(number)
            sizes.append(len(live))
        self.assertEqual((sizes.count(0), sizes[-1], max(sizes)), (1, 0, 13))

    def test_frames_are_dropped_until_the_last_is_taken(self):
        terminal = self.start(KITTY)
        self.first_image(terminal)
        terminal.holding = True
        self.frame_after(terminal, "n")
        start = len(terminal.output)
        terminal.send("nnnn", gap=0.02)
        terminal.until(lambda: terminal.stderr() == "nnnnn", "the keys")
        self.assertEqual(images_in(terminal.output[start:]), [])
        terminal.release()
        terminal.writes(RECEIPT, start)
        self.assertEqual(images_in(terminal.output[start:]), [(21, 3, pattern(5, 1, (4, 0)))])

    def test_a_lost_receipt_does_not_stop_the_frames(self):
        terminal = self.start(KITTY)
        self.first_image(terminal)
        terminal.replies = {"status": KITTY["status"]}
        self.frame_after(terminal, "n")
        terminal.replies = KITTY
        self.assertEqual(len(images_in(self.frame_after(terminal, "n"))), 1)

    def test_keys_and_signals_work_while_the_link_is_stalled(self):
        for replies in KITTY, SIXEL:
            terminal = self.start(replies, size=(200, 80))
            start = self.first_image(terminal)
            terminal.send("r")
            terminal.until(lambda: len(terminal.output) > start + 1000, "the start of an image")
            terminal.send("nn")
            terminal.until(lambda: terminal.stderr() == "rnn", "the keys", reading=False)
            terminal.process.send_signal(signal.SIGTERM)
            time.sleep(0.2)
            self.assertEqual((terminal.status(), terminal.unread()), (0, b""))
            self.assertLess(len(terminal.output) - start, 150_000)
            self.assertRegex(terminal.output[-400:], rb"\x1b\\\x1b\[2J\x1b\[\?2004l")
