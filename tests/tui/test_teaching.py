"""The quiz, its exercises, and scripts."""
import re

from support.terminal import ViewCase


class Quiz(ViewCase):
    def converse(self, view, exchanges):
        for keys, *phrases in exchanges:
            view.type(keys)
            view.shows(*phrases)

    def test_a_whole_quiz_with_its_score(self):
        """[7] can have only U = 5, [5] is the last to join, and only [2] has a choice in Phase 2."""
        self.converse(self.view("figure3", "--quiz"), [
            ("n", "Which terminal joins next?"), ("4\r", "not a terminal that is still waiting"),
            ("7\r", "Terminal [7]'s offer, r→1→2→4→6→7, costs 14. Terminal [2] can join for only 8."),
            ("3\r", "U is 2: r→1→2 starts from label 0 and has 2 edges, so its arrival is 2."),
            ("nn7\r", "Right. Only one U is possible, so it is not asked.", "step 3/14"),
            ("nn", "Terminal [5] joins next: what does its offer cost?"), ("x\r", "Give a number"),
            ("19\r", "Not quite. The offer costs 17.", "what is its U?"), ("2\r", "step 5/14"),
            ("n" * 7, "Terminal [2]'s old path is r→1→2 for 8, and its U is 2.", "step 11/14"),
            ("k\r", "Not quite.", "the new path is 3→2, for only 7"), ("nn", "Your score: 2 of 6.")])

    def test_it_says_why_a_decision_has_no_question(self):
        self.converse(self.view("figure3", "--phase", 2), [("n", "Only one path is possible, so it is not asked.")])
        lone = self.write("lone.dot", "graph { root=r; hops=1; a [terminal=true]; r -- a }")
        self.converse(self.view(lone, "--quiz"), [
            ("n", "Only one terminal, path and U are possible, so they are not asked.")])

    def test_it_asks_which_path_is_forbidden_and_by_how_much(self):
        view = self.view("figure1", "-a", "voss", "--quiz")
        view.type("n5\rnn8\r2\r")
        self.assertNotIn("5→3", view.shows("What is the cheapest path to it that H = 3 forbids?"))
        self.converse(view, [
            ("4 3\r", "There is no edge between (4) and [3].", "score 3/3"),
            ("r 1 3\r", "Not quite. r→1→3 costs 8, which is not less than 8.",
             "The limit forbids 5→3 for 2. By how many hops is its arrival over H = 3?")])
        self.assertNotIn("1 hop over", view.screen())
        self.converse(view, [("2\r", "so its arrival is 4, which is 1 over.", "score 3/5")])

    def test_it_asks_before_a_score_is_discarded(self):
        view = self.view("figure3", "--quiz")
        view.type("2")
        view.shows("MinHIG", "score 0/0")
        view.type("5n2\r2\r5")
        self.assertNotIn("Discard", view.shows("NRBI", "score 2/2"))
        for keys in ["2", "N", "Q", "q", "T", ")", "u", "U", *(f":{line}\r" for line in (
                "quiz 2", "reading tables", "root 2", "terminal 1", "terminals 2", "limit 2 3", "edge 2 3 1",
                "vertex w", "delete 1", "title T", "open x.dot", "example figure1", "new", "reload"))]:
            self.converse(view, [(keys, "Discard this quiz, with its score of 2/2")])
            view.type("\r")
            view.hides("Discard")
            view.shows("figure3   NRBI   H=5", "score 2/2", "step 1/14")
        self.converse(view, [("2", "for :algorithm minhig?"), ("y", "MinHIG", "score 0/0")])

    def test_one_question_covers_the_edits_and_the_quiz(self):
        self.converse(self.view("figure3"), [
            (":edge 6 7 3\rQn2\r", "score 1/1"), ("2\rN", "Discard them and the quiz?"), ("y", "seed-")])

    def test_a_change_on_disk_waits_for_the_quiz(self):
        graph = "graph { root=r; hops=2; a [terminal=true]; b [terminal=true]; r -- a; r -- b [cost=%d] }"
        view = self.view(self.write("g.dot", graph % 2), "--quiz")
        self.converse(view, [("na\r", "score 1/1")])
        self.write("g.dot", graph % 30)
        view.shows("Your quiz goes on", "score 1/1")

    def test_it_can_start_at_phase_2(self):
        for options, keys in (["--phase", 2], ""), (["--quiz"], "]"), ([], ":quiz 2\r"):
            view = self.view("figure3", *options)
            self.converse(view, [(keys, "step 7/14", "score 0/0"), ("p", "step 6/14"),
                                 ("G", "step 11/14"), ("ns\r", "Right.", "score 1/1")])
        self.write("empty", "")
        self.assertIn("--phase: Voss has no Phase 2", self.hopviz(
            "figure3", "-a", "voss", "--phase", 2, "--script", "empty", status=2).stderr)

    def test_the_glossary_opens_from_a_question_and_returns_to_it(self):
        self.converse(self.view("figure3", "--quiz"), [
            ("n*", "Glossary", "Steiner vertex"), ("q", "Which terminal", "Your answer"), ("2\r", "Right.")])

    def test_nothing_gives_the_answer_away(self):
        view = self.view("figure3", "--quiz", size=(120, 40))
        for line in "why 2", "scores", "versus voss", "continue", "export x.html":
            view.command(line)
            view.shows("give the answers away")
            view.command("first")
            view.hides("give the answers away")
        view.command("last", "goto 5", "break 2", "select 2")
        screen = view.shows("step 0/14", "Terminal [2] ─")
        for spoiler in "Offers", "r→1→2", "◆":
            self.assertNotIn(spoiler, screen)
        view.type(")")
        self.assertNotIn("30", view.shows("H = 6."))
        view.type("n2\r2\r")
        self.assertNotIn("Next best", view.shows("step 1/14"))
        view.type("Qy")
        view.shows("Your score: 2 of 2", "Offers")

    def test_any_tied_answer_counts_and_a_click_answers(self):
        view = self.view(self.write("tied.dot", "graph { root=r; a [terminal=true]; "
                                                "b [terminal=true]; r -- a; r -- b }"), "--quiz")
        view.type("n")
        view.shows("Which terminal")
        view.click(*view.place("[b]"))
        view.shows("Right. Terminal [b] ties with [a], but the lower name wins.", "score 1/1")

    def test_the_wrong_level_is_explained(self):
        view = self.view("figure1", "-a", "minhig", "--phase", 2)
        view.type("n5\r")
        view.shows("Terminal [5] has U = 3, and it is the turn of U = 2.")


class Exercises(ViewCase):
    def edges_of_exercise(self, *options, lines=""):
        self.write("save", lines + "write! graph.dot\n")
        self.hopviz("--quiz", "--script", "save", *options)
        return re.findall(r".* -- .*", (self.folder / "graph.dot").read_text())

    def test_each_is_fresh_unless_a_seed_is_given(self):
        self.assertGreater(len({str(self.edges_of_exercise()) for _ in range(4)}), 2)
        first = self.edges_of_exercise("--seed", 0)
        self.assertEqual(self.edges_of_exercise("--seed", 0), first)
        self.assertEqual(self.edges_of_exercise(lines="exercise 0\n"), first)
        second = self.edges_of_exercise("--seed", 0, lines="exercise\n")
        self.assertNotEqual(second, first)
        self.assertEqual(self.edges_of_exercise("--seed", 1), second)

    def test_the_header_gives_the_seed_and_edits_are_not_lost(self):
        view = self.view("--quiz", "--seed", 41, "-a", "maxhig")
        view.shows("seed-41   MaxHIG", "score 0/0", "step 0/")
        view.type("N")
        view.shows("seed-42   MaxHIG")
        view.type(")N")
        view.shows("There are unsaved edits")


class Scripts(ViewCase):
    def test_a_script_that_answers_gets_the_questions_of_version_1(self):
        """It answers those with one possible answer too, and none about forbidden paths."""
        lines = ("next;answer 5;answer 3;next;next;:an 3;answer 2;phase next;next;answer 3;next;next;"
                 "answer 5;last;quiz off").split(";")
        for options, opening in (["--quiz"], []), ([], ["quiz on"]):
            self.write("lecture", "\n".join([*opening, "example figure1", "a minhig", *lines]))
            self.assertIn("Your score: 6 of 6.", self.hopviz(*options, "--script", "lecture").stderr)

    def test_a_script_discards_a_quiz_without_being_asked(self):
        self.write("lecture", "next\nanswer 2\nalgorithm voss\nnext\nanswer 7\nquiz off\n")
        self.assertIn("Your score: 0 of 1.", self.hopviz("figure3", "--quiz", "--script", "lecture").stderr)

    def test_a_lecture_pauses_and_names_its_bad_line(self):
        self.write("lecture", "\ufeff# Week 3\r\n:goto 2\r\nsay Look at 2 & <b>\r\npause\r\n"
                              "goto 9\npause 0.05\nsay\nsideways\nlast\n")
        view = self.view("figure3", "--script", "lecture")
        view.shows("step 2/14", "Look at 2 & <b>", "Enter go on")
        view.keys("Enter")
        self.assertNotIn("Look at", view.shows("lecture:8: No command :sideways", "step 9/14"))

    def test_with_no_terminal_a_script_runs_through(self):
        self.write("batch", "edge 2 3 1\npause\nwrite cheaper.dot\n")
        self.assertIn("30 → 24", self.hopviz("figure3", "--script", "batch").stderr)
        self.assertEqual(self.solve("cheaper.dot")["cost"], 24)
        self.write("batch", "hops 9\nquit\n")
        self.assertIn("batch:2: There are unsaved edits",
                      self.hopviz("figure3", "--script", "batch", status=2).stderr)
