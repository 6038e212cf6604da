"""What if: edits, undo, files, and never losing them."""
import os
import signal
import unittest

from support.editing import edit_and_undo, placed_graph
from support.harness import EXAMPLES, SANITIZED
from support.terminal import ViewCase

FIGURE3 = (EXAMPLES / "figure3.dot").read_text()


class WhatIf(ViewCase):
    def test_each_edit_says_how_the_cost_changed_and_is_undone(self):
        view = self.view("figure3", "--step", "last")
        for line, cost in [("edge 2 3 1", "24 (-6)"), ("edge r 7 1", "24 (-6)"), ("root 3", "25 (-5)"),
                           ("terminal 7", "24 (-6)"), ("delete 2 3", "31 (+1)"),
                           ("delete 5", "14 (-16)"), ("terminals 1,3", "9 (-21)"),
                           ("edge 3 5 0.5", "18.5."), ("limit 1 1", "31 (+1)")]:
            view.command(line)
            view.shows(f"NRBI's cost: 30 → {cost}", "figure3*")
            view.type("u")
            view.shows("Undone", "cost 30 (Voss 31)", "figure3   ")
        view.type("U")
        view.shows("Redone", "cost 31", "≤1")

    @unittest.skipIf(SANITIZED or not os.path.isdir("/proc/self"), "memory cannot be measured here")
    def test_undo_keeps_the_edits_and_not_copies_of_the_graph(self):
        graph = [self.write("large.dot", placed_graph(1000, 5))]  # A copy takes 0.3 MB.
        one, _, _ = edit_and_undo(graph, self.folder, 1, 1)
        many, _, undone = edit_and_undo(graph, self.folder, 210, 210)
        self.assertEqual(undone, 200)
        self.assertLess(many, one + 15)

    def test_h(self):
        view = self.view("figure1", "-a", "voss")
        view.type(")")
        view.shows("H = 4. Voss's cost: 15 → 9 (-6)")
        view.command("hops none")
        view.shows("H=none", "still costs 9")

    def test_an_infeasible_edit_is_explained(self):
        view = self.view("figure3")
        view.type("(")
        view.shows("terminal [7] is more than 4 hops from the root <r>; the least H that works is 5")
        view.type("nGvS")
        view.shows("There is no tree")
        view.type("Su")
        view.shows("NRBI's tree costs 30")
        view.command("delete 6")
        view.shows("terminal [7] is not connected")

    def test_bad_edits_change_nothing(self):
        view = self.view("figure3")
        for line, cause in [("edge r 1 -2", "negative"), ("edge r r 1", "two different"),
                            ("root x", 'no vertex "x"'), ("delete r 7", "no edge between"),
                            ("vertex 1", "already"), ("terminal", "Select a vertex first"),
                            ('vertex "a', "quote is not closed"), ("undo", "Nothing to undo")]:
            view.command(line)
            view.shows(cause, "figure3   ")

    def test_a_graph_from_nothing(self):
        view = self.view()
        view.command("new")
        view.shows("An empty graph")
        view.type("ahome\r")
        view.shows("<home>", "step 0/")
        view.type('e"New York" 4\r/New\rt')
        view.shows("[New York]", "NRBI's cost: 0 → 4")
        view.command("w trip.dot")
        view.shows("Wrote trip.dot")
        self.assertEqual(self.solve("trip.dot")["edges"], [["home", "New York", 4]])

    def test_a_file_with_no_terminals_opens_to_pick_them(self):
        view = self.view(self.write("bare.dot", "graph { a -- b -- c }"))
        view.shows("no terminals yet")
        view.type("/a\rr/c\rtG")
        view.shows("root <a>", "cost 2")

    def test_a_click_on_a_cost_edits_it(self):
        view = self.view("figure3")
        view.click(*view.where("12"))
        view.shows(":edge 3 5", "It costs 12.")
        view.type("1\r")
        view.shows("30 → 19")


class Files(ViewCase):
    def test_a_saved_graph_reopens_as_it_looked(self):
        view = self.view("figure3")
        x, y = view.place("(4)")
        view.drag((x + 1, y), (x + 1, y + 4))
        view.until(lambda _: view.place("(4)") == (x, y + 4), "the vertex dragged")
        before = view.place("(6)")
        view.type("/6\rKK")
        view.until(lambda _: view.place("(6)")[1] < before[1], "the vertex moved")
        view.type("u")
        view.until(lambda _: view.place("(6)") == before, "both moves undone")
        view.command("select", "zoom fit", "w moved.dot", "first")
        saved = view.shows("figure3   ", "? help")
        self.view("moved.dot").until(lambda screen: screen == saved, f"this:\n{saved}\nbut this")

    def test_unsaved_edits_are_asked_about(self):
        view = self.view("figure3")
        view.type(")")
        for keys in "q", ":new\r", ":open figure1\r", "T", "\x03":
            view.type(keys)
            view.shows("unsaved edits", "(y/n)")
            view.type("n")
            self.assertIn("figure3*", view.hides("(y/n)"))
        view.type("qy")
        view.shows("status 0.")

    def test_writing_asks_before_it_replaces_another_file(self):
        self.write("other.dot", "precious")
        view = self.view(self.write("own.dot", FIGURE3))
        view.type("):w other.dot\r")
        view.shows("other.dot exists. Replace it?")
        view.type("n:w no/such.dot\r")
        view.shows("cannot write", "figure3*")
        view.command("wq")
        view.shows("status 0.")
        self.assertEqual((self.folder / "other.dot").read_text(), "precious")
        self.assertEqual(self.solve("own.dot")["hops"], 6)

    def test_open(self):
        self.write("broken.dot", "graph {\n a -- b [cost=-1] }")
        self.write("good.dot", FIGURE3)
        view = self.view("figure1")
        view.command("open broken.dot")
        view.shows("broken.dot:2:", "figure1   ")
        view.command("open good.dot")
        view.shows("figure3   ")

    def test_a_change_on_disk_reloads_unless_there_are_edits(self):
        view = self.view(self.write("live.dot", FIGURE3), "--step", "last", "-H", 7)
        self.write("next", FIGURE3.replace("cost=12", "cost=2")).replace(self.folder / "live.dot")
        view.shows("Reloaded", "30 → 20", "H=7")
        self.write("live.dot", "graph {")
        view.shows("live.dot:1:", "cost 20")
        view.type(")")
        view.shows("H=8")
        self.write("live.dot", FIGURE3)
        view.shows("has changed on disk", "H=8", "cost 20")
        view.command("w")
        view.shows("has changed on disk. Replace it?")
        view.type("n:reload\r")
        view.shows("H=7", "cost 30")

    def test_a_fatal_signal_leaves_a_recovery_file(self):
        for number, name in (signal.SIGTERM, "figure3"), (signal.SIGHUP, "figure3-2"):
            view = self.view("figure3", size=(200, 24))
            view.type(")")
            view.shows("H=6")
            os.kill(self.pid(), number)
            view.shows(f"your unsaved edits are in {self.folder.resolve()}/{name}.recovered.dot",
                       f"status {128 + number}.")
            self.assertEqual(self.solve(f"{name}.recovered.dot")["hops"], 6)
        self.view("figure3").shows("Unsaved edits from an earlier run are in figure3.recovered.dot")

    def test_export_takes_renders_options_and_spares_the_input(self):
        view = self.view(self.write("own.dot", FIGURE3), "--step", 12)
        view.command("export step.pdf --theme print --layout=layers")
        view.shows("Saved step.pdf")
        self.assertEqual((self.folder / "step.pdf").read_bytes()[:5], b"%PDF-")
        view.command("export frames --step phase1")
        view.shows("Saved frames")
        self.assertEqual(len(list((self.folder / "frames").iterdir())), 7)
        view.command("export x.svg --theme pink")
        view.shows("pink")
        view.command("export! own.dot")
        view.shows("own.dot: ")
        self.assertEqual((self.folder / "own.dot").read_text(), FIGURE3)
