"""Stepping through a run: whole screens, the keys, and how the terminal is treated."""
import os
import signal
import xml.etree.ElementTree as xml

from support.harness import DATA, HEURISTICS, HOPVIZ, needs_data
from support.terminal import ViewCase

# Figure 3 with positions of its own, so that the screens do not depend on Graphviz's version.
PLACED = """graph figure3 { root=r; hops=5;
  r [pos="0,150"]; 1 [pos="90,290"]; 2 [pos="200,180", terminal=true]; 3 [pos="120,30"];
  4 [pos="290,290"]; 5 [pos="330,0", terminal=true]; 6 [pos="430,240"];
  7 [pos="470,90", terminal=true];
  r -- 1 [cost=4]; 1 -- 2 [cost=4]; 2 -- 4 [cost=2]; 4 -- 6 [cost=2]; 6 -- 7 [cost=2];
  r -- 3 [cost=5]; 3 -- 5 [cost=12]; 2 -- 3 [cost=7]; }"""


class Screens(ViewCase):
    def setUp(self):
        super().setUp()
        self.write("placed.dot", PLACED)

    def test_whole_screens(self):
        for size in (80, 24), (120, 40):
            view = self.view("placed.dot", size=size)
            for step in 0, 3, 12, 14:
                view.command(f"goto {step}")
                self.assert_screen(view, f"figure3-{size[0]}x{size[1]}-step{step}")

    def test_the_other_views(self):
        view = self.view("placed.dot", "--step", 12)
        for name in "layers", "outline", "rings":
            view.keys("v")
            self.assert_screen(view, f"figure3-80x24-{name}")
        view.command("view network", "versus voss", "last")
        self.assert_screen(view, "figure3-80x24-versus")

    def test_ascii_by_flag_and_by_locale(self):
        self.assert_screen(self.view("placed.dot", "--step", 12, "--ascii"), "figure3-80x24-ascii")
        view = self.view("placed.dot", "--step", 12, env={"LC_ALL": "C"})
        self.assert_screen(view, "figure3-80x24-ascii")
        for keys, sign in [("w", "hides them"), ("v", "label 0"), ("v", "itr 3"), ("S", "H varies"),
                           ("?", "Keys and"), ("o", "Tour")]:
            view.type(keys)
            screen = view.shows(sign)
            self.assertTrue(screen.isascii() and "\\u" not in screen, screen)

    def test_no_color_has_no_colours_and_loses_nothing(self):
        plain = self.view("placed.dot", "--step", 12, env={"NO_COLOR": "1"})
        self.assert_screen(plain, "figure3-80x24-step12")
        self.assertNotRegex(plain.screen(colours=True), r"\[(\d+;)*(3[0-8]|9[0-7])[;m]")
        plain.keys("n")
        plain.shows("+7", "just added")
        coloured = self.view("placed.dot", "--step", 12)
        coloured.shows("step 12/14")
        self.assertIn("[38;5;", coloured.screen(colours=True))

    def test_going_back_restores_the_screen(self):
        view = self.view("placed.dot", "--step", 3)
        view.type("G[[nnn")
        self.assert_screen(view, "figure3-80x24-step3")


class Keys(ViewCase):
    def test_stepping_keys(self):
        view = self.view("figure3")
        for key, step in [("Right", 1), ("n", 2), ("Left", 1), ("p", 0), ("End", 14), ("Home", 0),
                          ("]", 7), ("G", 14), ("[", 7), ("g", 0)]:
            view.keys(key)
            view.shows(f"step {step}/14")

    def test_play_runs_to_the_result_and_pauses(self):
        view = self.view("figure3")
        view.type("<")
        view.shows("Speed: 1 step")
        view.type(">>>>> ")
        view.shows("step 14/14", "cost 30 (Voss 31)")
        view.type("<<<<<<  n")
        view.shows("step 1/14")

    def test_each_heuristic(self):
        view = self.view("figure2", "--step", "last")
        for key, title, cost in [(1, "Voss", 19), (2, "MinHIG", 19), (3, "MaxHIG", 10),
                                 (4, "MM", 10), (5, "NRBI", 10)]:
            view.type(str(key))
            view.shows(f"figure2   {title}   ", f"cost {cost}")

    def test_mm_shows_both_runs_and_the_choice(self):
        view = self.view("figure2", "-a", "mm")
        for phrase in "MinHIG, Phase 2", "MaxHIG, Phase 2", "so MM keeps MaxHIG's":
            view.type("]")
            view.shows(phrase)

    def test_pan_and_zoom(self):
        view = self.view("figure3")
        home = view.place("[2]")
        for key, moved in [("h", lambda x, y: x > home[0]), ("l", lambda x, y: x < home[0]),
                           ("k", lambda x, y: y > home[1]), ("j", lambda x, y: y < home[1])]:
            view.type(key)
            view.until(lambda _: moved(*view.place("[2]")), f"a pan by {key}")
            view.type("0")
            view.until(lambda _: view.place("[2]") == home, "the whole graph")
        view.type("++++")
        view.until(lambda _: "[5]" not in view.drawing(), "a close-up")
        view.type("----")
        view.until(lambda _: all(name in view.drawing() for name in ("[5]", "[7]", "<r>")), "the whole graph")

    def test_save_never_overwrites(self):
        view = self.view("figure3", "--step", 2)
        view.type("s")
        view.shows("Saved figure3-nrbi-step2.svg")
        view.type("s")
        view.shows("Saved figure3-nrbi-step2-2.svg")
        picture = xml.parse(self.folder / "figure3-nrbi-step2.svg")
        edges = [node for node in picture.iter() if {"edge", "tree"} <= set(node.get("class", "").split())]
        self.assertEqual(len(edges), 2)

    def test_the_menu_offers_the_examples_from_any_folder(self):
        view = self.view()
        view.shows("figure1", "figure2", "figure3", "rehang", "open-steiner", "nrbi-loses")
        view.keys("Down", "Down", "Enter")
        view.shows("figure2   NRBI", "step 0/14")
        view.type("o")
        view.click(*view.where("rehang"))
        view.shows("rehang   NRBI")

    def test_help_lists_the_commands_and_scrolls(self):
        view = self.view("figure3")
        view.type("?")
        view.shows(":goto N")
        view.keys(*["PageDown"] * 20)
        view.shows(":quit", "Mouse:")
        view.type("q")
        view.shows("step 0/14")

    def test_the_command_line(self):
        view = self.view("figure3")
        for line, answer in [("gotto 3", "did you mean :goto?"), ("goto 99", "from 0 to 14"),
                             ("goto", "Usage: :goto N"), ("5", "step 5/14"), ("nex 2", "step 7/14")]:
            view.command(line)
            view.shows(answer)
        view.type(":")
        view.keys("Up", "BSpace", "3", "Enter")
        view.shows("step 10/14")
        view.type(":vers\t")
        view.shows(":versus [NAME|off]")

    @needs_data
    def test_steinb1_from_start_to_result(self):
        view = self.view(DATA / "orlib/steinb1.txt")
        view.shows("using H = 7")
        for number, name in enumerate(HEURISTICS, 1):
            last = self.json_lines("trace", DATA / "orlib/steinb1.txt", "-a", name)[-1]
            view.type(f"g{number}" + "n" * last["step"] + "s")
            view.shows(f"step {last['step']}/{last['step']}", f"cost {last['cost']}",
                       f"Saved steinb1-{name}-step{last['step']}.svg")


class Manners(ViewCase):
    def shell(self):
        """A shell that runs the view as a job, and knows the terminal's settings from before."""
        shell = self.terminal(["PS1=ready> ", "HISTFILE=", "bash", "--norc", "--noediting"])
        shell.type(f"stty -g > before; sh -c 'echo $$ > .pid; exec {HOPVIZ} figure3'\r")
        shell.shows("step 0/14")
        self.assertEqual([shell.ask("alternate_on"), shell.ask("mouse_any_flag")], ["1", "1"])
        return shell

    def assert_restored(self, shell):
        shell.hides("step 0/14")
        shell.type("stty -g | cmp - before && echo same$((1+1))\r")
        shell.shows("same2")
        flags = ["alternate_on", "mouse_any_flag", "keypad_cursor_flag", "cursor_flag"]
        self.assertEqual([shell.ask(flag) for flag in flags], ["0", "0", "0", "1"])

    def test_quit_and_ctrl_c(self):
        for key in "q", "C-c":
            shell = self.shell()
            shell.keys(key)
            self.assert_restored(shell)

    def test_sigterm(self):
        shell = self.shell()
        os.kill(self.pid(), signal.SIGTERM)
        self.assert_restored(shell)

    def test_ctrl_z_and_fg(self):
        shell = self.shell()
        shell.keys("C-z")
        self.assert_restored(shell)
        shell.type("fg\r")
        shell.shows("step 0/14")
        shell.keys("Right")
        shell.shows("step 1/14")
        self.assertEqual(shell.ask("mouse_any_flag"), "1")

    def test_any_size_is_survived(self):
        view = self.view("figure3")
        view.resize(1, 1)
        view.type("nv")
        view.resize(30, 8)
        view.shows("Too small")
        for size in (40, 12), (300, 100), (2, 50), (80, 24):
            view.resize(*size)
        view.shows("step 1/14", "Terminals")
        view.type("q")
        view.shows("status 0.")

    def test_bad_input_never_opens_the_screen(self):
        self.view("figure2", "-H", 1, size=(120, 24)).shows("the least H that works is 4", "status 1.")
        self.view("missing.dot").shows("hopviz: missing.dot:", "status 2.")
        self.view("figure3", "--step", 15).shows("from 0 to 14", "status 2.")

    def test_a_graph_from_a_pipe_takes_keys_from_the_terminal(self):
        view = self.terminal(["sh", "-c", f"{HOPVIZ} convert figure3 -o - | {HOPVIZ} -"])
        view.shows("step 0/14")
        view.type("n")
        view.shows("step 1/14")

    def test_with_no_terminal_it_prints_the_trace(self):
        self.assertEqual(self.hopviz("figure3").stdout, self.hopviz("trace", "figure3").stdout)
        self.assertIn("open-steiner", self.hopviz().stdout)

    def test_names_are_never_sent_raw_and_wide_ones_keep_the_columns(self):
        self.write("odd.dot", 'graph { root=r; "東京" [terminal=true]; "a\x1b[2Jb" [terminal=true];'
                              'r -- "東京"; r -- "a\x1b[2Jb" }')
        screen = self.view("odd.dot", "--step", "last").shows("[東京]", r"[a\x1b[2Jb]")
        rules = {line.index("│") + 2 * line[:line.index("│")].count("東京")
                 for line in screen.splitlines() if "│" in line}
        self.assertEqual(rules, {50})

    def test_a_tree_of_the_root_alone_is_viewed_and_saved(self):
        view = self.view(self.write("alone.dot", "graph { a [terminal=true]; a -- b }"), "--root", "a")
        for keys, sign in [("G", "NRBI's tree costs 0"), ("v", "hop 0"), ("v", "<a>  hop 0"),
                           ("S", "Cost as H varies"), ("Ss", "Saved alone-nrbi")]:
            view.type(keys)
            view.shows(sign)
