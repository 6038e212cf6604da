"""Graphs on which an explanation is easy to get wrong. The graphs are in cases/."""
import re
import shutil
from pathlib import Path

from support.pictures import Picture
from support.terminal import ViewCase

CASES = Path(__file__).parent / "cases"
LECTURE = CASES / "lecture.dot"


class Explaining(ViewCase):
    def sentences(self, *arguments):
        return [step["text"] for step in self.json_lines("trace", *arguments)[1:]]

    def said(self, graph, *commands):
        """What the view says when it runs the commands with no terminal."""
        self.write("script", "\n".join(commands) + "\nquit!\n")
        return self.hopviz(graph, "--script", "script").stderr


class Sentences(Explaining):
    def test_a_cycle_is_not_a_forbidden_path(self):
        self.assertEqual([line for line in self.sentences(CASES / "descendant.dot") if "would cost" in line], [])
        self.assertNotIn("4→2", self.sentences("figure3")[12])
        self.assertNotIn("4→2", self.said("figure3", "goto 12", "why 2"))
        self.assertEqual(Picture(self.hopviz("render", "figure3", "--step", 12, "-o", "-").stdout).all("forbidden"), [])

    def test_nor_is_it_in_phase_1(self):
        sentence = self.sentences(CASES / "descendant-phase1.dot")[13]
        self.assertIn("Terminal [7] has the best offer", sentence)
        self.assertNotIn("5→7", sentence)

    def test_why_cites_the_run_that_mm_keeps(self):
        self.assertIn("Step 8 chose 0→1 for 8.13, and step 9 added it.",
                      self.said(CASES / "why-mm.dot", "algorithm mm", "last", "why 1"))

    def test_why_names_the_steps_path_and_the_tie(self):
        self.assertIn("0→1→2 for 3, which arrives at hop 2. That is the best offer. Another path to it ties",
                      self.said(CASES / "why-tie.dot", "algorithm voss", "goto 5", "why 2"))

    def test_why_tells_depth_from_label(self):
        self.assertIn("at hop 2, though its label is 3.", self.said(CASES / "why-hop.dot", "last", "why 2"))

    def test_both_rehangs_are_told(self):
        self.assertRegex(self.sentences(CASES / "two-rehangs.dot")[8],
                         r"is re-hung from \S+ to \S+, and \S+ from \S+ to \S+\. That drops ")

    def test_a_share_of_the_phase_1_tree_is_not_how_a_terminal_came_in(self):
        sentences = self.sentences("rehang")
        self.assertIn("[3] joins by r→2→3 for 17", sentences[6])
        self.assertIn("That drops 1→2, which costs 3. The tree now costs 18.", sentences[6])
        self.assertIn("[3]'s old path, from Phase 1, is 2→3, which costs 9.", sentences[8])

    def test_an_offer_is_not_compared_with_itself(self):
        self.assertIn("r→3→5 for 17, which arrives with label 2. That is its old path from Phase 1",
                      self.said("figure3", "goto 8", "why 5"))

    def test_a_move_names_its_edges_with_no_cost_in_brackets(self):
        moves = [line for line in self.sentences("nrbi-loses", "-a", "improve") if "That saves" in line]
        self.assertEqual(moves, ["This move drops r→2, which costs 3, and adds 1→2, which costs 2. "
                                 "That saves 1, and the tree costs 15."])

    def test_display_names_stand_for_names(self):
        graph = self.write("shops.dot", 'graph { root=1; 1 [label="Depot"]; 2 [label="Shop", terminal=true]; 1 -- 2 }')
        self.assertIn("Terminal [Shop] has the best offer: Depot→Shop", self.sentences(graph)[1])
        self.assertIn("Terminal [Shop] hangs from <Depot>", self.said(graph, "last", "why Shop"))
        self.assertIn("<Depot>-[Shop] costs 5. NRBI's cost: 1 → 5", self.said(graph, "edge Depot Shop 5"))
        self.assertIn("[Shop] hangs from <Depot>", self.said(graph, "delete Shop", "undo", "last", "why 2"))
        self.view(graph).place("[Shop]")


class Panes(Explaining):
    def test_the_outline_and_the_inspector_tell_depth_from_label(self):
        view = self.view(CASES / "why-hop.dot", "--step", "last", size=(120, 40))
        view.command("view outline", "select 2")
        self.assertRegex(view.shows("depth 2  label 3"), r"\[2\]  cost 25.12  hop 2  label 3")

    def test_a_forbidden_path_shows_beside_the_offer_that_shares_its_edges(self):
        view = self.view(LECTURE, "--step", 7, "--ascii", size=(120, 40))
        view.type("w")
        view.shows("c->g->h is 2 hops over", "forbidden", "best offer")
        (_, top), (right, bottom) = view.place("(g)"), view.place("[h]")
        between = [line[:right] for line in view.drawing().splitlines()[top + 3:bottom - 1]]
        self.assertTrue(between and all("x" in line and "=" in line for line in between), between)

    def test_the_legend_does_not_call_a_kept_path_an_offer(self):
        self.assertNotIn("best offer", self.view("open-steiner", "--step", 6).shows("old path"))
        self.view("figure3", "--step", 12, "--ascii").shows("== new path", ":: old path")


class Editing(Explaining):
    def test_a_replay_is_set_aside_with_a_word_and_undo_restores_it(self):
        self.write("voss.jsonl", self.hopviz("trace", LECTURE, "-a", "voss", "--json").stdout)
        view = self.view(LECTURE)
        view.command("replay voss.jsonl", "versus nrbi", "goto 3")
        view.type(")")
        self.assertNotIn("NRBI's cost:", view.shows("set aside; u brings it back", "NRBI's tree costs"))
        view.type("u")
        view.shows("The replay is back", "Voss replay", "step 3/")

    def test_a_new_graph_is_named_for_its_file(self):
        self.view(LECTURE).shows(" lecture   NRBI")
        view = self.view()
        view.command("new", "edge r a 1", "terminal a", "w week3.dot")
        view.shows(" week3   NRBI")
        view.command("export step.svg")
        view.shows("Saved step.svg")
        self.assertIn("week3", (self.folder / "step.svg").read_text())

    def test_no_edge_runs_through_a_vertex(self):
        in_line = 'graph { root=r; r [pos="0,0"]; h [pos="1,0"]; a [pos="2,0", terminal=true]; r -- a }'
        view = self.view(self.write("line.dot", in_line), "--ascii")
        self.assertIn(" (h) ", view.drawing())
        self.assertRegex(view.drawing(), r"\.{5}")

    def test_nor_in_a_graph_that_is_typed_in(self):
        view = self.view("figure1", "--ascii", size=(120, 40))
        edges = ["r a 4", "r b 2", "a c 4", "a d 3", "b d 2", "b i 6", "c e 2", "c g 3", "d e 3", "d i 2",
                 "e f 2", "f h 5", "f i 4", "g h 1", "g r 12"]
        view.command("new", *(f"edge {edge}" for edge in edges), *(f"delete h {end}" for end in "fg"))
        view.shows("Removed edge (h)-(g)")
        self.assertRegex(view.drawing(), re.compile(r" \(h\)( |$)", re.M))

    def test_the_hints_tell_a_picture_from_the_graph(self):
        shutil.copy(LECTURE, self.folder)
        view = self.view("lecture.dot", size=(120, 30))
        self.assertNotIn(":w", view.shows("s picture"))
        view.type(")n")
        view.shows(":w save graph", "s picture")
        view.type("s")
        view.shows("That is a picture; :w saves the graph.")
