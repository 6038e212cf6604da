"""Taking decisions in the view, and making all of them."""
import re
import shlex

from support.harness import DATA, needs_data
from support.terminal import ViewCase


class Take(ViewCase):
    def voss(self, *more, **options):
        return self.view("figure1", "-a", "voss", *more, **options)

    def script(self, lines, *arguments, **options):
        self.write("script", lines)
        return self.hopviz(*arguments, "--script", "script", **options)

    def test_by_key(self):
        view = self.voss()
        view.type("m")
        self.assertRegex(view.shows("Choose a path"), r"1  r→2→4→5 +7 +3 +15  Voss's choice\n +2  r→1→3 +8 +2 +10\n")
        view.keys("Down")
        view.shows("Voss then ends at 10, 5 less than now")
        view.keys("Enter")
        screen = view.shows("You chose r→1→3", "It now ends at 10, not 15", "Your Voss")
        self.assertNotIn("best offer:", screen)
        view.keys("End")
        view.shows("cost 10", "●★●●●◉")
        view.type("u")
        view.shows("The take is undone", "The run now ends at 15, not 10")
        view.type("U")
        view.shows("The run now ends at 10, not 15")
        view.type("q")
        view.shows("status 0.")

    def test_esc_closes_the_list(self):
        view = self.voss()
        view.type("m")
        view.shows("Choose a path")
        view.keys("Escape")
        view.shows("Terminal [5] has the best offer")

    def test_the_list_shows_nothing_of_the_step_before(self):
        view = self.view("nrbi-loses", "--step", 5, "--layout", "layers")
        view.type("m")
        self.assertNotIn("just added", view.shows("your choice", "forbidden"))
        view = self.view("figure3", "--step", 3, "--layout", "layers")
        view.type("m")
        view.keys("Down")
        self.assertNotIn("just added", view.shows("Enter joins [5]"))

    def test_by_click(self):
        for size in (80, 24), (120, 40):
            view = self.voss("--step", 1, size=size)
            x, y = view.where("r→1→3")
            view.click(view.screen().splitlines()[y].rindex("10"), y)
            view.shows("It now ends at 10")
        view.type("m")
        view.shows("your take")
        view.click(*view.place("[5]"))
        self.assertNotIn("Your Voss", view.shows("It now ends at 15, not 10"))

    def test_each_final_cost_is_that_of_solve_with_the_take(self):
        for algorithm, step in ("nrbi", 1), ("nrbi", 12), ("minhig", 3):
            view = self.view("figure3", "-a", algorithm, "--step", step, size=(120, 40))
            rows = re.findall(r"│ [▶ ] (\S+→\S+) +\d+ +\d+ +[a-z]* *(\d+) *$", view.shows("ends"), re.M)
            self.assertGreaterEqual(len(rows), 2)
            for path, cost in rows:
                take = f"{step}:{path.replace('→', ',')}"
                self.assertEqual(self.solve("figure3", "-a", algorithm, "--take", take)["cost"], int(cost))

    @needs_data
    def test_on_a_larger_graph_the_offers_in_sight_get_their_final_costs(self):
        problem = DATA / "orlib/steinb18.txt", "-H", 6, "-a", "voss"
        view = self.view(*problem, "--step", 1, "--layout", "network", size=(120, 40))

        def rows(screen):
            return re.findall(r"│ [▶ ] \S+→(\d+) +\d+ +\d+ +[a-z]* *(\d+|…|) *[↑↓]?$", screen, re.M)

        first = rows(view.until(lambda screen: rows(screen) and
                                all(cost.isdigit() for _, cost in rows(screen)), "costs"))
        for _ in range(30):
            view.mouse(65, *view.where("Offers"))
        later = rows(view.until(lambda screen: not set(rows(screen)) & set(first) and
                                all(cost.isdigit() for _, cost in rows(screen)), "the costs of later offers"))
        for vertex, cost in first[-1], later[0], later[-1]:
            self.assertEqual(self.solve(*problem, "--take", f"1:{vertex}")["cost"], int(cost))

    def test_by_typed_path(self):
        for words in "3", "r 1 3", "r,1,3", "1:3", "r 1 3 5":
            self.assertIn("now ends at 10", self.script(f"take {words}\n", "figure1", "-a", "voss").stderr)

    def test_an_illegal_path_gets_its_rule(self):
        for words, rule in [("r 2 4 5 3", "must arrive within H = 3"), ("r 3", "must follow the edges"),
                            ("1 3", "must start in the tree"), ("4", "must end at a waiting terminal"),
                            ("2:3", "only a find step"), ("best", "Go to a loss first")]:
            self.assertIn(rule, self.script(f"take {words}\n", "figure1", "-a", "voss", status=2).stderr)
        self.assertIn("not a terminal", self.script("", "figure1", "--take", "1:4", status=2).stderr)

    def test_v_compares_with_the_untouched_run(self):
        view = self.voss("--take", "1:3", "--step", "last")
        view.type("V")
        view.shows("Your Voss costs 10, 5 less than Voss")
        view.type("d")
        view.shows("part at step 1")

    def test_takes_stay_with_their_heuristic(self):
        view = self.voss("--take", "1:3", "--step", "last")
        view.type("3")
        view.shows("Your takes stay with Voss", "cost 15")
        view.type("1")
        view.shows("Your Voss", "cost 10")

    def test_an_edit_drops_an_illegal_take_and_undo_brings_it_back(self):
        view = self.voss("--take", "1:r,1,3", "--step", "last")
        view.command("edge 4 5 2")
        view.shows("Your Voss's tree still costs 10")
        view.command("delete 1 3", "hops 4")
        view.hides("Your Voss")
        view.type("uu")
        view.shows("Your Voss", "★")
        done = self.script("edge r 3 20\ntake r 1 3\ndelete 1 3\n", "figure1", "-a", "voss")
        self.assertIn("Dropped the take 1:r,1,3: a path must follow the edges", done.stderr)

    def test_no_change_of_cost_is_reported_between_a_taken_run_and_the_heuristics_own(self):
        for lines, reports in [
                ("take r 1 3 5\ndelete 3 5\nundo\n", ["Voss's tree costs 15", "Your Voss's tree costs 10"]),
                ("take 3\nedge r 1 1\n", ["Voss's tree costs 7"])]:
            said = self.script(lines, "figure1", "-a", "voss").stderr
            self.assertEqual(re.findall(r"(?:Your )?Voss's [^.]*", said), reports)

    def test_several_takes_and_the_command_that_repeats_them(self):
        self.write("my graph.dot", self.hopviz("convert", "figure3", "-o", "-", "--format", "dot").stdout)
        lines = "take 5\ngoto 3\ntake 7\nhops 6\nreading tables\nlast\ncommand\n"
        words = shlex.split(self.script(lines, "my graph.dot").stdout)
        self.assertEqual(words, ["hopviz", "my graph.dot", "-H", "6", "-a", "nrbi", "--reading", "tables",
                                 "--take", "1:5", "--take", "3:7", "--step", "last"])
        self.assertEqual(shlex.split(self.script("command\n", *words[1:]).stdout), words)
        self.assertEqual(self.view(*words[1:]).shows("Your NRBI").count("★"), 2)
        self.assertIn("drops 1 later take", self.script("take 1:7\n", *words[1:]).stderr)
        for edits in "edge r 1 9", "edge r new 1\nroot new\nhops 9":
            self.assertIn(":w FILE", self.script(f"{edits}\ncommand\n", "figure3", status=2).stderr)

    def test_a_student_makes_every_decision(self):
        view = self.voss()
        view.type("M")
        self.assertNotIn("ends at", view.shows("Your decision: which terminal joins next?", "step 1/"))
        view.keys("End")
        view.shows("Decide this step first", "step 1/")
        view.type("11")
        view.shows("Your tree costs 15. You match Voss. You are 5 above the optimum, 10")
        view.type("u")
        view.shows("Your decision", "step 3/")
        view.type("u")
        view.shows("Your decision", "step 1/")
        view.type("21")
        view.shows("Your tree costs 10. You beat Voss's 15 by 5. You have reached the optimum")

    def test_nothing_shows_the_steps_that_are_still_to_be_decided(self):
        for line in "export m.html", "scores", "blame", "loss next", "versus optimal":
            self.assertIn("yet to decide", self.script(f"decide\n{line}\n", "figure1", "-a", "voss", status=2).stderr)
            self.script(f"decide\ntake 5\ntake 3\n{line}\n", "figure1", "-a", "voss")
        said = self.script("decide\nedge r 1 5\nbreak 3\n", "figure1", "-a", "voss").stderr
        self.assertNotRegex(said, r"Voss's|\d steps?")

    def test_going_back_to_a_decision_closes_what_shows_the_result(self):
        view = self.voss()
        view.type("M11")
        view.command("versus optimal", "blame")
        view.shows("Optimal", "outlook")
        view.type("u")
        self.assertNotRegex(view.shows("Your decision", "step 3/"), "Optimal|outlook")

    def test_a_student_can_do_worse_on_one_of_nrbis_turns(self):
        view = self.view("figure3")
        view.type("M11111")
        view.shows("which path does [2] get?")
        view.type("2")
        view.shows("Your tree costs 31. NRBI's 30 beats you by 1. You are 1 above the optimum")

    def test_older_commands_keep_their_prefixes(self):
        for short, name in ("de", "delete"), ("dec", "decide"), ("co", "continue"), ("ta", "take"), ("bl", "blame"):
            self.assertIn(f"Usage: :{name}", self.script(short + " x" * 20, status=2).stderr)
