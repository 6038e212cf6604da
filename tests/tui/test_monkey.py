"""20,000 seeded keys, clicks and resizes. Under `make sanitize`, any memory fault fails it."""
import os
import random

from support.harness import EXAMPLES, Case
from support.pty_view import BareView

EVENTS = 20_000
# All but the keys that end the run; "/" is only ever a key, so that no file lands elsewhere.
KEYS = [*"nnnnpp[]gG <>1234567hjklHJKL+-0=vvwbBcCdSVQT()trxuuUzZi;fo?aeyW{}mmM!R\t\r\r\r", "\x12", "\x7f",
        "é", "東", *(f"\x1b[{end}" for end in ["A", "B", "C", "D", "H", "F", "Z", "5~", "6~", "3~"])]
MOUSE = [(0, "M"), (0, "M"), (0, "m"), (32, "M"), (32, "M"), (64, "M"), (65, "M")]
NAMES = [*"r123456789", "new", '"two words"']
LINES = ["edge {v} {v} {n}", "edge {v} {v} 0.{n}", "delete {v} {v}", "vertex {v}", "limit {v} {n}",
         "goto {n}", "why {v}", "break {v}", "break {v} {v}", "break tie", "break swap", "answer {v}",
         "answer s", "find {v}", "hops {n}", "hops none", "versus {a}", "shrink", "reading tables",
         "reading text", "example! {e}", "example! {e}", "new!", "layout", "write! kept.dot", "reload",
         "open! kept.dot", "terminals all", "say {v}", "say", "pane code", "pane offers", "quiz off",
         "move {v} {n} {n}", "replay theirs.jsonl", "title {v}", "take {v}", "take {v} {v}", "take best",
         "take {n}:{v}", "break loss", "blame whole", "command"]
ALGORITHMS = ["voss", "minhig", "maxhig", "mm", "nrbi", "improve", "optimal", "off"]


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
        view.until("0/14")
        for count in range(EVENTS):
            roll = chance.random()
            if roll < 0.02 or count % 8 == 0:
                view.catch_up()
            if roll < 0.02:
                size = chance.choice([(1, 1), (39, 11), (40, 12), (80, 24), (80, 24), (160, 45),
                                      (chance.randint(1, 130), chance.randint(1, 40))])
                view.resize(*size)
            elif roll < 0.25:
                button, end = chance.choice(MOUSE)
                x, y = chance.randint(1, size[0]), chance.randint(1, size[1])
                view.send(f"\x1b[<{button};{x};{y}{end}")
            elif roll < 0.4:
                view.send(f"\x1b:{self.line(chance)}\r")
            else:
                view.send(chance.choice(KEYS))
        view.send("\x1b:quit!\r")
        self.assertEqual(view.close(patience=60), (0, ""))
