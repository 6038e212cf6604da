"""The view's layouts: which one it opens with, the hop layers, rings, and two runs side by side."""
import re

from support.coursework import FAULTS, coursework
from support.harness import DATA, HOPVIZ, needs_data
from support.pictures import Picture
from support.terminal import ViewCase

STEINB18 = [DATA / "orlib/steinb18.txt", "-H", 6]
WIDE = {"size": (120, 40)}


def fan(count):
    """A graph that is too large to draw cleanly, whose tree has a row for each of `count` terminals."""
    edges = "".join(f"r -- m{i // 10} [cost=1]; m{i // 10} -- t{i:02} [cost={i + 2}]; t{i:02} [terminal=true];"
                    for i in range(count))
    return f"strict graph {{ root=r; hops=2; {edges} t00 -- t01 [cost=777] }}"


class Choosing(ViewCase):
    def test_auto_keeps_a_clean_network_and_a_files_coordinates(self):
        self.view("figure3", "--step", 2).shows("² label")
        placed = "".join(f't{i:02} [pos="{i % 9},{i // 9}"];' for i in range(70))
        placed += "".join(f'm{i} [pos="{i},9"];' for i in range(7)) + 'r [pos="4,11"];'
        view = self.view(self.write("placed.dot", fan(70)[:-1] + placed + "}"))
        self.assertNotIn("hop 0", view.shows("step 0/"))

    def test_a_tangle_opens_in_layers_until_a_vertex_is_moved(self):
        view = self.view(self.write("fan.dot", fan(70)))
        view.shows("hop 0")
        view.command("move r left")
        view.hides("hop 0")
        view.command("view auto", "1")
        self.assertNotIn("hop 0", view.shows("step 1/"))

    def test_a_quiz_on_a_small_tangle_keeps_the_network(self):
        star = "".join(f"r -- {i} [cost={i}]; {i} [terminal=true];" for i in range(1, 13))
        rest = "".join(f"{i} -- {j} [cost={(i * j) % 7 + 1}];" for i in range(1, 13) for j in range(1, i))
        view = self.view(self.write("dense.dot", f"graph {{ root=r; hops=3; {star} {rest} }}"))
        view.shows("hop 0")
        view.type("Q")
        view.hides("hop 0")

    def test_any_size_is_survived_in_any_layout(self):
        view = self.view(self.write("fan.dot", fan(70)), "--step", 55, "--versus", "minhig")
        for size in (40, 12), (41, 19), (250, 13):
            view.resize(*size)
            for layout in "rings", "layers":
                view.command(f"view {layout}", "select t30", "why on", "pan down", "pan right", f"goto {size[0] // 2}")
                view.shows(f"{size[0] // 2}/")

    def test_the_option_names_a_layout_and_s_saves_it(self):
        fan_file = self.write("fan.dot", fan(70))
        for number, (name, saved) in enumerate([("auto", "tree"), ("rings", "rings"), ("layers", "layers")]):
            view = self.view(fan_file, "--layout", name, "--step", number + 3)
            view.type("s")
            view.shows(f"Saved fan-nrbi-step{number + 3}.svg")
            wanted = self.hopviz("render", fan_file, "--layout", saved, "--step", number + 3, "-o", "-").stdout
            self.assertEqual(Picture((self.folder / f"fan-nrbi-step{number + 3}.svg").read_text()).places(),
                             Picture(wanted).places(), name)
        self.view("figure3", "--layout", "spiral", **WIDE).shows("--layout:", "rings", "status 2.")


class Layers(ViewCase):
    @needs_data
    def test_steinb18_shows_whole_with_every_name_and_cost(self):
        view = self.view(*STEINB18, "--step", "last", **WIDE)
        view.shows("hop 0", "Terminals")
        shown = re.findall(r"(\d+)─[\[(](\d+)[\])]", view.drawing())
        edges = self.solve(*STEINB18)["edges"]
        self.assertCountEqual(shown, [(str(cost), str(child)) for _, child, cost, *_ in edges])
        self.assertEqual(len(shown), 62)

    def test_a_rehang_is_offered_forbidden_and_dropped_in_place(self):
        for flags, offer, forbidden, dropped in [
                ([], r"╰╍+8╍\[2\]'╍+9╍\[3\]", r"\[2\]┄*╂┄*9┄\[3\]' 1 hop over", r"\[1\]┄+-3┄\[2\]'"),
                (["--ascii"], r"\+=+8=\[2\]'=+9=\[3\]", r"\[2\]x*!x*9x\[3\]' 1 hop over", r"\[1\]~+3~\[2\]'")]:
            view = self.view("rehang", "--layout", "layers", "--step", 5, *flags, **WIDE)
            screen = view.shows("step 5/")
            self.assertRegex(screen, offer)
            self.assertRegex(screen, forbidden)
            view.type("n")
            self.assertRegex(view.shows("step 6/"), dropped)
            self.assertEqual(screen.isascii(), bool(flags))

    def test_it_follows_the_step_and_keeps_the_parents_in_sight(self):
        view = self.view(self.write("fan.dot", fan(70)))
        view.command("111")
        view.shows("step 111/", "╍[t55]", "k↑")
        self.assertRegex(view.drawing().splitlines()[3], r"<r>.*\(m\d\)")
        self.assertNotIn("[t00]", view.drawing())
        view.type("k" * 20)
        view.place("[t00]")
        view.mouse(65, 20, 8)
        view.hides("─[t00]")
        view.command("select t50")
        view.place("─[t50]")

    def test_a_click_selects_a_name_or_edits_a_cost(self):
        view = self.view(self.write("fan.dot", fan(70)), "--step", 8)
        view.click(*view.place("[t01]"))
        view.shows("unused at [t01]")
        view.click(*view.place("777"))
        view.shows("It costs 777")

    def test_a_quiz_looks_the_same_whatever_the_answer(self):
        for layout in "layers", "rings":
            drawings = []
            for costs in (2, 3, 4), (4, 3, 2):
                self.write("quiz.dot", "graph {{ root=r; hops=3; node [terminal=true]; r -- a [cost=1];"
                           "a -- b [cost={}]; r -- c [cost={}]; a -- d [cost={}] }}".format(*costs))
                view = self.view("quiz.dot", "--quiz", "--layout", layout, "--script",
                                 self.write("answers", "answer a\nanswer 1\nnext\n"), **WIDE)
                view.shows("step 2/")
                drawings.append(view.drawing())
            self.assertEqual(*drawings)


class SideBySide(ViewCase):
    def test_the_differing_edges_are_listed_and_stepped_through(self):
        view = self.view("figure3", "--versus", "voss", "--layout", "layers", **WIDE)
        view.shows("1 edge, cost 7", "2 edges, cost 8", "(3)═7═[2]", "<r>═4═(1)  (1)═4═[2]", "in both")
        for key, sentence in [(".", "1 of 3: Only NRBI has (3)-[2], for 7. Voss hangs [2] from (1), for 4."),
                              (".", "2 of 3: Only Voss has <r>-(1), for 4. NRBI gives (1) no parent."),
                              (",,", "3 of 3: Only Voss has (1)-[2]")]:
            view.type(key)
            view.shows(sentence)
        view.click(*view.where("(3)═7═[2]  "))
        view.shows("1 of 3")
        view.command("difference 9")
        view.shows("from 1 to 3")

    @needs_data
    def test_each_differing_edge_is_brought_into_view(self):
        arguments = [DATA / "orlib/steinc10.txt", "-H", 7]
        trees = [{frozenset(edge[:2]) for edge in self.solve(*arguments, "-a", name)["edges"]}
                 for name in ("nrbi", "voss")]
        view = self.view(*arguments, "--versus", "voss", size=(180, 40))
        count = len(trees[0] ^ trees[1])
        for number in range(1, count + 1, 13):
            view.command(f"difference {number}")
            screen = view.shows(f"{number} of {count}:")
            child, cost = re.search(r"has \S+-(\S+), for (\d+)", screen).groups()
            self.assertIn(f"{cost}═{child}", screen.split("Only here")[0])

    def test_the_chart_has_the_optimum_for_each_h(self):
        view = self.view("nrbi-loses", "--ascii", size=(100, 40))
        view.type("S")
        view.shows("hop limit H", "== optimum")
        lines = view.hides("orking").splitlines()
        marks = next(line for line in lines if "hop limit H" in line)
        for hops in 2, 3:
            best = self.solve("nrbi-loses", "-H", hops, "-a", "optimal")["cost"]
            row = next(line for line in lines if re.match(rf" +{best}\+", line))
            self.assertEqual(row[marks.index(f" {hops} ") + 1 + 3], "=", hops)

    def test_the_scoreboard_lists_programs_and_gives_a_wrong_one_no_cost(self):
        name, right, wrong, _ = FAULTS["one hop too many"]
        for file, content in ("right.py", coursework(name)), ("late.py", coursework(name, right, wrong)):
            self.write(file, content).chmod(0o755)
        view = self.terminal([HOPVIZ, "rehang", "-a", "./right.py", "--versus", "./late.py"], **WIDE)
        view.shows("breaks a rule")
        view.type("S")
        screen = view.shows("Cost as H varies", "wrong")
        self.assertRegex(screen, rf"right\S* +{self.solve('rehang', '-a', 'voss')['cost']} ")
        self.assertRegex(screen, r"late\S* +wrong +a step breaks a rule\n")
