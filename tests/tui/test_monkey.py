"""20,000 seeded keys, clicks and resizes. Under `make sanitize`, any memory fault fails it."""
import os
import random

from support.harness import EXAMPLES, Case
from support.pty_view import BareView

EVENTS = 20_000
# All but the keys that end the run; "/" is only ever a key, so that no file lands elsewhere.
KEYS = [*"nnnnpp[]gG <>1234567hjklHJKL+-0=vvwbBcCdSVQT()trxuuUzZi;fo?aey\t\r\r\r", "\x12", "\x7f",
        "é", "東", *(f"\x1b[{end}" for end in ["A", "B", "C", "D", "H", "F", "Z", "5~", "6~", "3~"])]
NAMES = [*"r123456789", "new", '"two words"']
LINES = ["edge {v} {v} {n}", "edge {v} {v} 0.{n}", "delete {v} {v}", "vertex {v}", "limit {v} {n}",
         "goto {n}", "why {v}", "break {v}", "break {v} {v}", "break tie", "break swap", "answer {v}",
         "answer s", "find {v}", "hops {n}", "hops none", "versus {a}", "shrink", "reading tables",
         "reading text", "example! {e}", "example! {e}", "new!", "layout", "write! kept.dot", "reload",
         "open! kept.dot", "terminals all", "say {v}", "say", "pane code", "pane offers", "quiz off",
         "move {v} {n} {n}", "replay theirs.jsonl", "title {v}"]
ALGORITHMS = ["voss", "minhig", "maxhig", "mm", "nrbi", "improve", "optimal", "off"]
ESCAPE = "\x15\x7f"  # clears the prompt and closes it


class Monkey(Case):
    def line(self, chance):
        words = {"v": NAMES, "n": range(12), "a": ALGORITHMS,
                 "e": sorted(path.stem for path in EXAMPLES.glob("*.dot"))}
        parts = chance.choice(LINES).replace("}", "{").split("{")
        return "".join(str(chance.choice(words[part])) if i % 2 else part
                       for i, part in enumerate(parts))

    def test_it_ends_clean(self):
        self.write("theirs.jsonl", self.hopviz("trace", "figure3", "--json").stdout)
        chance, size = random.Random(int(os.environ.get("SEED", 1))), (80, 24)
        view = BareView(["figure3", "--effort", 200], self.folder, size)
        view.until("step 0/14")
        for _ in range(EVENTS):
            roll = chance.random()
            if roll < 0.02:
                size = chance.choice([(1, 1), (39, 11), (40, 12), (80, 24), (80, 24), (160, 45),
                                      (chance.randint(1, 130), chance.randint(1, 40))])
                view.resize(*size)
            elif roll < 0.25:
                button, end = chance.choice(["0M", "0M", "0m", "32M", "32M", "64M", "65M"])[:-1], "M"
                end = "m" if button == "0" and chance.random() < 0.3 else end
                view.send(f"\x1b[<{button};{chance.randint(1, size[0])};{chance.randint(1, size[1])}{end}")
            elif roll < 0.4:
                view.send(f"{ESCAPE}:\x15{self.line(chance)}\r")
            else:
                view.send(chance.choice(KEYS))
            view.read(0.002)
            if view.process.poll() is not None:
                self.fail(f"it ended early: {view.close()}")
        view.resize(80, 24)
        view.send("\r" + ESCAPE * 2)
        while view.read(0.5):
            pass
        view.send("\x1b")
        view.read(0.2), view.read(0.2)
        view.send(":quit!\r")
        self.assertEqual(view.close(patience=120), (0, ""))
