"""The quiz, the tour and scripts."""
from support.terminal import ViewCase


class Quiz(ViewCase):
    def test_a_whole_quiz_with_its_score(self):
        view = self.view("figure3", "--quiz")
        for keys, answer in [
                ("n", "Which terminal joins next?"), ("4\r", "not a terminal that is still waiting"),
                ("7\r", "Terminal [7]'s offer, r→1→2→4→6→7, costs 14. Terminal [2] can join for only 8."),
                ("2\r", "Right."), ("nn7\r", "what is its U?"),
                ("3\r", "U is 5: the path starts from [2], at hop 2, and has 3 edges."),
                ("nn5\r2\rnnn", "keep that path"),
                ("k\rnnkeep\rnn", "Phase 1 tree is r→1→2, which costs 8"), ("", "its Phase 1 path"),
                ("k\r", "Not quite. Terminal [2]'s share of the Phase 1 tree is r→1→2"),
                ("nn", "Your score: 6 of 9.")]:
            view.type(keys)
            view.shows(answer)

    def test_nothing_gives_the_answer_away(self):
        view = self.view("figure3", "--quiz", size=(120, 40))
        for line in "why 2", "scores", "versus voss", "continue", "export x.html":
            view.command(line)
            view.shows("give the answers away")
            view.command("first")
            view.hides("give the answers away")
        view.command("last", "goto 5", "phase next", "break 2", "select 2")
        screen = view.shows("step 0/14", "Terminal [2] ─")
        for spoiler in "Offers", "r→1→2", "◆":
            self.assertNotIn(spoiler, screen)
        view.type(")")
        self.assertNotIn("30", view.shows("H = 6."))
        view.type("n2\r2\r")
        self.assertNotIn("Next best", view.shows("step 1/14"))
        view.type("Q")
        view.shows("Your score: 2 of 2", "Offers")

    def test_any_tied_answer_counts_and_a_click_answers(self):
        view = self.view(self.write("tied.dot", "graph { root=r; a [terminal=true]; "
                                                "b [terminal=true]; r -- a; r -- b }"), "--quiz")
        view.type("n")
        view.shows("Which terminal")
        view.click(*view.place("[b]"))
        view.shows("Right. Terminal [b] ties with [a], but the lower name wins.", "score 1/1")

    def test_the_wrong_level_is_explained(self):
        view = self.view("figure1", "-a", "minhig", "--quiz")
        view.type("n5\r3\rnn3\r2\rnnn5\r")
        view.shows("Terminal [5] has U = 3, and it is the turn of U = 2.")


class Scripts(ViewCase):
    def test_the_tour_says_what_the_screen_shows(self):
        view = self.view()
        for stop, phrases in enumerate([
                ["figure1   Voss   H=3"], ["Terminal [5] joins"], ["1 hop over"], ["cost 15"],
                ["MinHIG", "Terminal [5] joins by 3→5 for 2", "cost 10"], ["figure2   MinHIG", "cost 19"],
                ["MaxHIG", "Terminal [9] joins"], ["MaxHIG cost 10", "MinHIG cost 19"],
                ["figure3   MM", "cost 31"], ["offers 3→2 for only 7"], ["NRBI cost 30"]], 1):
            view.keys("Enter")
            view.shows(f" {stop}/11 ", *phrases)
        view.keys("Enter")
        self.assertNotIn("11/11", view.shows("step 0/14"))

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
