"""The inspector, why not, breakpoints, comparisons, and the three views."""
import json
import re

from support.harness import DATA, needs_data
from support.terminal import ViewCase

TIED = "graph { root=r; a [terminal=true]; b [terminal=true]; r -- a [cost=2]; r -- b [cost=2] }"


class Inspecting(ViewCase):
    def test_select_by_name_key_and_mouse(self):
        view = self.view("figure3", "--step", 13)
        view.type("/7\r")
        view.shows("Terminal [7]", "U 5  itr 2  depth 5", "parent (6)", "entered at step 4, 11")
        view.keys("Tab")
        view.shows("Root <r>")
        view.keys("BTab", "BTab")
        view.shows("Steiner vertex (6)")
        view.click(*view.place("[5]"))
        view.shows("Terminal [5] ─")
        view.keys("Escape")
        view.hides("Terminal [5] ─")

    def test_moves_and_the_cheapest_path_for_each_number_of_hops(self):
        view = self.view("rehang", "--step", 4, size=(120, 40))
        view.command("select 3")
        self.assertRegex(view.shows("last hop"), r"last hop:\n.* r→2→3 +17 +2\n.*✗ 2→3 +9 +3 > 2")
        view.command("goto 6", "select 2")
        view.shows("entered at step 4; moved at 6")
        view.command("example figure3", "last", "select 1")
        view.shows("entered at step 2; left at 7", "▶ prune")

    def test_a_vertex_is_offered_no_path_from_its_own_branch(self):
        view = self.view("figure3", "--step", "last", size=(120, 40))
        view.command("select 2")
        self.assertNotIn("4→2", view.shows("3→2"))

    def test_with_no_room_for_its_pane_the_inspector_takes_a_line(self):
        view = self.view("figure3", "--versus", "voss")
        view.command("select 7")
        view.shows("Terminal [7]: U 5 itr 2 depth 5 parent (6)", "V close")

    def test_long_names_that_start_alike_stay_apart(self):
        north, south = "Distribution centre North", "Distribution centre South"
        view = self.view(self.write("long.dot", f'graph {{ root=r; r -- "{north}" -- "{south}" }}'))
        view.command(f'terminals "{north}", "{south}"')
        view.shows("[Distri…e North]", "[Distri…e South]")
        view.type("QnNor\r")
        view.shows("Right.")

    def test_why_not(self):
        view = self.view("figure2", "--step", 3)
        self.assertNotIn("2 hops over", view.shows("1 hop over"))
        view.type("w")
        view.shows("2 hops over")
        view.command("why 9")
        view.shows("Terminal [9] is offered r→3→5→7→9 for 8, which arrives at hop 4. But [8] can join for 6.",
                   "6→3→5→7→9 would cost 4, but arrives at hop 6, beyond H = 4.")
        view.command("why 6")
        view.shows("hangs from (2), at hop 2. Step 1 chose r→2→6 for 5, and step 2 added it.")

    def test_ties_name_their_rule(self):
        self.view(self.write("tied.dot", TIED), "--step", 1).shows(
            "tie: the lower name wins", "Terminal [b] ties")


class Breakpoints(ViewCase):
    def stops(self, view, what, steps):
        view.command("unbreak", "first", f"break {what}")
        self.assertEqual(view.shows(f": {len(steps)} step").count("◆"), len(steps))
        for step in steps:
            view.type("c")
            view.shows(f"step {step}/", "Stopped at")
        view.type("c")
        view.shows("No more breakpoints")
        view.type("C")
        view.shows(f"step {steps[-1]}/", "Stopped at")

    def test_vertex_edge_and_swap(self):
        view = self.view("figure3")
        self.stops(view, "3", [6, 9])
        self.stops(view, "3 2", [13])
        self.stops(view, "swap", [12])

    def test_rehang_and_tie(self):
        self.stops(self.view("rehang", "-a", "voss"), "rehang", [6])
        self.stops(self.view(self.write("tied.dot", TIED)), "tie", [1])

    def test_playing_stops_at_one(self):
        view = self.view("figure3")
        view.type("/4\rb>>>> ")
        view.shows("step 4/14", "Stopped at vertex (4)")


class Comparing(ViewCase):
    def test_versus_marks_the_difference_and_finds_where_they_part(self):
        view = self.view("figure3", "--versus", "voss")
        view.shows("NRBI costs 30, 1 less than Voss", "Voss cost 31 (+1)", "7*", "4*")
        view.type("d")
        view.shows("step 13/14", "an edge, (3)-[2], that Voss's tree lacks")
        view.command("example figure2", "algorithm minhig", "versus maxhig", "part")
        view.shows("MinHIG and MaxHIG part at step 8")
        view.type("V")
        view.hides("MaxHIG cost")

    def test_d_names_the_first_edge_that_the_other_tree_lacks(self):
        view = self.view("figure1", "-a", "voss", "--versus", "minhig")
        view.type("d")
        view.shows("Step 2, r→2→4→5, is the first to add an edge", "that MinHIG's tree lacks")

    def test_the_scoreboard_has_gaps_and_a_plot(self):
        view = self.view("nrbi-loses")
        view.type("S")
        screen = view.shows("Cost as H varies", "proved")
        for row in r"Voss +16 +0 +\+6\.7%", r"MaxHIG +15 +-6\.2% +0", r"NRBI +16 +0 +\+6\.7%":
            self.assertRegex(screen, row)
        self.assertRegex(screen, r"(?s)cost .* 16┤.*□◆.* 10┤.*□◆○◇●.*hop limit H +2 +3 +4")

    def test_keys_6_and_7(self):
        view = self.view("nrbi-loses")
        view.type("6")
        view.shows("Phase 3", "cost 15 (Voss 16)")
        view.type("7")
        view.shows("lower bound", "cost 15")

    @needs_data
    def test_a_long_run_leaves_the_keys_alive_and_can_be_stopped(self):
        for key in "Escape", "C-c":
            view = self.view(DATA / "orlib/steinc15.txt", "-H", 8, "--effort", 10**11)
            view.type("6")
            view.shows("is working")
            view.type("?")
            view.shows("Keys and commands")
            view.type("?")
            view.shows("is working")
            view.keys(key)
            view.shows("Stopped", "(Voss ")

    def test_shrink_is_an_edit(self):
        view = self.view("figure2", "-a", "voss", "--versus", "nrbi")
        view.command("shrink")
        size = re.search(r"Shrunk to (\d+) vertices", view.shows("Shrunk to"))
        self.assertLess(int(size[1]), 10)
        view.shows("*   Voss", "(-")
        view.type("u")
        view.shows("figure2   Voss", "cost 19")

    def test_a_replay_marks_its_first_wrong_step(self):
        lines = [{"format": "hopviz-trace", "version": 1, "algorithm": "voss"},
                 {"kind": "add", "phase": 1, "path": ["r", "1", "2"]},
                 {"kind": "add", "phase": 1, "path": ["2", "3", "5"]}]
        self.write("theirs.jsonl", "\n".join(map(json.dumps, lines)))
        view = self.view("figure3", "--replay", "theirs.jsonl")
        self.assertRegex(view.shows("is wrong; c runs to it"), "Phase 1 [◉○]+✗")
        view.type("c")
        view.shows("Stopped at the wrong step", "2→3→5", "best offer")
        view.type("5")
        view.shows("NRBI")
        view.command("replay theirs.jsonl")
        view.shows("is wrong")
        view.command("export! theirs.jsonl --format svg")
        view.shows("theirs.jsonl: ")
        self.assertIn("hopviz-trace", (self.folder / "theirs.jsonl").read_text())


class Looking(ViewCase):
    def test_layers_put_each_label_in_a_column_before_the_wall(self):
        view = self.view("figure2", "--step", 4)
        view.command("view layers")
        wall = view.where("┃")[0]
        self.assertEqual(view.place("(2)")[0], view.place("(1)")[0])
        self.assertEqual(view.place("[6]")[0], view.place("(4)")[0])
        self.assertTrue(view.place("(4)")[0] < view.place("[8]")[0] < wall)
        self.assertRegex(view.drawing(), r"waiting .*\[9\]")

    def test_the_outline_folds_and_scrolls(self):
        chain = " -- ".join(map(str, range(1, 41)))
        view = self.view(self.write("chain.dot", f"graph {{ root=1; 40 [terminal=true]; {chain} }}"),
                         "--step", "last")
        view.command("view outline")
        self.assertNotIn("(25)", view.shows("└─(2)"))
        view.keys("Down", "Down", "Down", "z")
        view.shows("37 more")
        view.keys("z", "PageDown", "PageDown", "PageDown")
        view.shows("(33)")
        self.assertNotIn("<1>", view.drawing())
        view.type("Z")
        view.shows("38 more")

    def test_panes_scroll_and_hide(self):
        star = "".join(f"r -- t{i:02} [cost={i}]; t{i:02} [terminal=true];" for i in range(1, 31))
        view = self.view(self.write("star.dot", f"graph {{ root=r; {star} }}"))
        self.assertNotIn("│  [t30]", view.shows("│  [t01]"))
        view.keys("PageDown", "PageDown", "PageDown")
        view.shows("│  [t30]")
        for _ in range(6):
            view.mouse(65, *view.where("Offers"))
        self.assertIn("r→t07", view.hides("r→t06"))
        view.command("pane code")
        view.hides("while a terminal")
        view.type("i")
        view.hides("Terminals")
        view.type("i")
        view.shows("Terminals")
        view.resize(60, 24)
        view.hides("Terminals")

    def test_the_mouse_seeks_zooms_and_pans(self):
        view = self.view("figure3")
        x, y = view.where("◉")
        view.click(x + 4, y)
        view.shows("step 4/14")
        view.drag((x + 4, y), (x + 2, y))
        view.shows("step 2/14")
        home = view.place("[2]")
        view.drag((38, 15), (41, 15))
        view.until(lambda _: view.place("[2]") == (home[0] + 3, home[1]), "a pan")
        self.assertNotIn("*", view.screen())
        for _ in range(6):
            view.mouse(64, *view.place("[2]"))
        view.until(lambda _: "[5]" not in view.drawing(), "a close-up")
        self.assertIn("[2]", view.drawing())

    def test_a_files_own_coordinates_are_used(self):
        view = self.view(self.write("placed.dot", """graph { root=a; c [terminal=true];
            a [pos="100,0"]; b [pos="0,50"]; c [pos="50,100"]; a -- b -- c }"""))
        a, b, c = view.place("<a>"), view.place("(b)"), view.place("[c]")
        self.assertTrue(b[0] < c[0] < a[0] and c[1] < b[1] < a[1])

    @needs_data
    def test_a_large_graph_follows_the_action_and_zooms_to_names(self):
        file = DATA / "orlib/steinc10.txt"
        view = self.view(file, "--layout", "network")
        for step in self.json_lines("trace", file)[2:900:150]:
            view.command(f"goto {step['step']}")
            view.until(lambda screen: f"step {step['step']}/" in screen and
                       re.search(rf"[\[(]{step['vertex']}[\])]", view.drawing()), "the step's vertex")
        view.type("G")
        view.shows("Result")
        self.assertNotRegex(view.drawing(), r"\[\d+\]")
        view.type("+" * 6)
        view.until(lambda screen: len(re.findall(r"[\[(]\d+[\])]", view.drawing())) >= 5, "names")
