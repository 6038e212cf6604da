"""Blame in the view: the outlook, the losses, and the background work."""
import re

from support.harness import DATA, needs_data
from support.terminal import ViewCase

# The known answers, as step: loss.
KNOWN = {("figure1", "voss"): {2: 5}, ("figure2", "voss"): {2: 4, 4: 5}, ("rehang", "voss"): {4: 3, 6: -3},
         ("nrbi-loses", "nrbi"): {2: 1, 4: 2, 6: -2, 13: 1}}


def row(screen, start):
    return next(line for line in screen.splitlines() if line.startswith(start))


def grid(side):
    """A graph that is too hard to prove in the time that a test takes."""
    edges = [f"{x * side + y},{u * side + v},{1 + (7 * x + 13 * y + 5 * u * v) % 9}"
             for x in range(side) for y in range(side) for u, v in ((x + 1, y), (x, y + 1)) if max(u, v) < side]
    return "from,to,cost\n" + "\n".join(edges)


class Blame(ViewCase):
    def test_each_known_loss_is_marked_and_reached(self):
        for (graph, algorithm), losses in KNOWN.items():
            with self.subTest(graph):
                view = self.view(graph, "-a", algorithm)
                view.type("W")
                screen = view.shows("} goes to a loss")
                tags = re.finditer(r"[+-]\d+", row(screen, " losses"))
                marks = re.finditer("[▲▼]", row(screen, " Phase 1"))
                self.assertEqual([(int(tag[0]), tag.start()) for tag in tags],
                                 [(loss, mark.start()) for loss, mark in zip(losses.values(), marks)])
                for step, loss in [*losses.items(), next(iter(losses.items()))]:
                    view.type("}")
                    view.shows(f"Step {step} {'loses' if loss > 0 else 'wins back'} {abs(loss)}.", f"step {step}/")
                view.type("{")
                view.shows(f"step {max(losses)}/")

    def test_a_loss_shows_the_best_completion(self):
        view = self.view("figure1", "-a", "voss", "--blame")
        view.shows("Outlook 10 = 0 spent + 10 to go", "optimum 10")
        view.click(*view.where("▲"))
        view.shows("Outlook 15 = 7 spent + 8 to go", "instead took r→1→3→5 for 10", "° best completion")
        self.assertEqual(sorted(re.findall(r"\d°", view.drawing())), ["2°", "4°", "4°"])
        view.type("W")
        self.assertNotIn("completion", view.hides("Outlook"))

    def test_it_follows_an_edit_and_a_take(self):
        view = self.view("figure1", "-a", "voss", "--blame")
        view.type(")")
        view.shows("optimum 9", "no losses")
        view.type("u}")
        view.command("take best")
        view.shows("It now ends at 10, not 15", "no losses")
        view.type("}")
        view.shows("No step loses anything")

    def test_break_loss(self):
        view = self.view("nrbi-loses")
        view.command("break loss")
        view.shows("Breakpoint on a loss: 3 steps")
        view.type("W")
        for step in 2, 4, 13:
            view.type("c")
            view.shows("Stopped at a loss", f"step {step}/")

    def test_d_against_the_optimum_visits_the_losses_that_make_the_gap(self):
        for graph, algorithm, steps in ("figure2", "voss", [2, 4, 2]), ("nrbi-loses", "nrbi", [13]):
            view = self.view(graph, "-a", algorithm, "--versus", "optimal")
            view.shows("more than the optimum. d goes from loss to loss")
            for step in steps:
                view.type("d")
                view.shows(f"Step {step} loses")

    def test_a_replay(self):
        self.write("theirs.jsonl", self.hopviz("trace", "figure2", "-a", "voss", "--json").stdout)
        view = self.view("figure2", "--replay", "theirs.jsonl")
        view.type("}}")
        view.shows("Step 4 loses 5")
        view.type("m")
        view.shows("Only a built-in heuristic")

    def test_the_quiz_hides_it(self):
        view = self.view("figure1", "-a", "voss", "--blame")
        view.shows("Outlook")
        view.command("quiz on")
        view.hides("Outlook")
        view.type("}")
        view.shows("That would give the answers away")

    def test_ascii(self):
        view = self.view("rehang", "-a", "voss", "--blame", "--ascii")
        screen = view.shows("Outlook")
        self.assertRegex(row(screen, " outlook"), r"outlook _+#+_+$")
        self.assertRegex(row(screen, " Phase 1"), r"\^.*v")
        self.assertTrue(screen.isascii() and "\\u" not in screen)

    def hard_graph(self):
        self.write("grid.csv", grid(16))
        return "grid.csv", "--root", 119, "--terminals", ",".join(map(str, range(0, 256, 3))), "-H", 18

    def test_keys_work_meanwhile_and_esc_leaves_estimates(self):
        view = self.view(*self.hard_graph(), "-a", "voss", "--effort", 10**9)
        view.type("W")
        view.shows("Blame is working", "estimating")
        view.type("n")
        view.shows("step 1/", "Blame is working")
        view.keys("Escape")
        self.assertIn("~+", row(view.shows("Outlook about", "best found", "~ estimate"), " losses"))
        view.type("}")
        view.shows("loses about")

    def test_a_script_waits_for_it_until_the_time_limit(self):
        self.write("script", "blame\n")
        done = self.hopviz(*self.hard_graph(), "--time-limit", 0.2, "--effort", 10**9, "--script", "script")
        self.assertRegex(done.stderr, r"(?s)--time-limit.*the best found")

    @needs_data
    def test_crowded_amounts_still_add_up(self):
        view = self.view(next(DATA.rglob("steinb18*")), "-H", 6, "--blame")
        screen = view.shows("optimum 237")
        self.assertNotIn("estimate", screen)
        phase2 = row(screen, " losses")[row(screen, " Phase 1").index("Phase 2"):]
        self.assertEqual(sum(map(int, phase2.split())), 11)
