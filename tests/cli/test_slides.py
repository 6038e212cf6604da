"""render's slides, its animation, and --blame."""
import json
import re

from support.documents import Gif, pdf_page_sizes
from support.harness import Case
from support.pictures import Picture, random_dot


class Rendering(Case):
    def render(self, name, *arguments, **options):
        self.hopviz("render", *arguments, "-o", name, **options)
        return (self.folder / name).read_bytes()


class Slides(Rendering):
    def test_a_range_is_one_pdf_with_a_wide_page_for_each_step(self):
        for steps, count in ("all", 15), ("3-5", 3), ("phase1", 7), ("4-4", 1):
            self.assertEqual(pdf_page_sizes(self.render("a.pdf", "figure3", "--step", steps)), [(960, 540)] * count)

    def test_bare_pages_have_the_size_of_the_picture(self):
        size = Picture(self.render("a.svg", "figure3", "--bare")).size
        self.assertEqual(pdf_page_sizes(self.render("a.pdf", "figure3", "--bare", "--step", "all")), [size] * 15)

    def test_a_folder_still_gets_a_pdf_for_each_step(self):
        self.hopviz("render", "figure3", "--step", "0-2", "--format", "pdf", "-o", "frames")
        self.assertEqual(len(list((self.folder / "frames").glob("step-*.pdf"))), 3)


class Storyboard(Rendering):
    def test_a_panel_of_mm_names_its_run(self):
        panels = Picture(self.render("a.svg", "figure2", "-a", "mm", "--storyboard")).words("panel")
        stages = [words.split(" · ")[1] for words in panels if words.startswith("Step")]
        self.assertEqual(list(dict.fromkeys(stages)), ["Phase 1", "MinHIG, Phase 2", "MaxHIG, Phase 2", "Result"])


class Fonts(Rendering):
    def test_a_character_that_no_font_has_is_reported_once(self):
        for name, count in ("b\U0003FFF0", 1), ("b", 0):
            dot = 'graph { root=a; "%s" [terminal=true]; a -- "%s" }' % (name, name)
            for output in "a.png", "a.pdf", "a.pdf --step 0-1", "a.gif --step 1":
                done = self.hopviz("render", "-", "-o", *output.split(), stdin=dot)
                self.assertEqual(done.stderr.count("no installed font"), count, output)


class Animation(Rendering):
    def test_it_loops_and_moves_and_leaves_time_to_read(self):
        data = self.render("walk.gif", "figure3")
        self.assertLess(len(data), 1_000_000)
        gif = Gif(data)
        self.assertEqual((gif.size, gif.loops), ((1280, 720), 0))
        stays = [seconds for seconds in gif.seconds if seconds > 0.5]
        sentences = [step["text"] for step in self.json_lines("trace", "figure3") if "text" in step]
        self.assertEqual((len(stays), len(sentences), gif.seconds.count(0.05)), (15, 15, 4 * 14))
        for seconds, sentence in zip(stays, sentences):
            self.assertGreater(seconds, len(sentence.split()) * 60 / 200)

    def test_a_range_one_step_and_a_size(self):
        self.assertEqual(len(Gif(self.render("a.gif", "figure1", "--step", "2-3")).seconds), 6)
        still = Gif(self.render("a.gif", "figure1", "--step", 2, "--dpi", 48))
        self.assertEqual((len(still.seconds), still.size), (1, (640, 360)))

    def test_refusals(self):
        for words, arguments in [("single name", "-a all"), ("one picture", "--storyboard"), ("or less", "--dpi 900")]:
            done = self.hopviz("render", "figure3", *arguments.split(), "-o", "a.gif", status=2)
            self.assertIn(words, done.stderr)
        done = self.hopviz("render", "-", "--terminals", "all", "--layout", "rings", "-o", "a.gif", status=2,
                           stdin=random_dot(1, 200, 400))
        self.assertIn("a range of up to 500", done.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])


class Blame(Rendering):
    def picture(self, *arguments):
        return Picture(self.render("a.svg", *arguments, "--blame"))

    def test_a_loss_shows_the_best_completion_before_it(self):
        for layout in "network", "layers", "rings", "tree":
            picture = self.picture("figure1", "-a", "voss", "--step", 2, "--layout", layout)
            self.assertEqual({frozenset(edge.split("--")) for edge in picture.edges("missing")},
                             {frozenset("r1"), frozenset("13"), frozenset("35")}, layout)
            self.assertIn("This step loses 5.", " ".join(picture.words("caption")))
            self.assertIn("best completion", picture.words("legend"))
        self.assertFalse(self.picture("figure1", "-a", "voss", "--step", 4).edges("missing"))

    def test_the_timeline_marks_each_loss_in_its_place(self):
        picture = self.picture("nrbi-loses")
        self.assertEqual([word for word in picture.words("decor") if re.match(r"[+–]\d", word)],
                         ["+1", "+2", "–2", "+1"])
        (x2, y2), (x4, y4), (x13, y13) = sorted(mark.centre() for mark in picture.all("loss"))
        self.assertAlmostEqual((x13 - x2) / (x4 - x2), (13 - 2) / (4 - 2), delta=0.1)
        self.assertTrue(y4 < y2 == y13)
        self.assertIn("1 above the optimum, 15", " ".join(picture.words("caption")))

    def test_a_storyboard_names_its_losses(self):
        sheet = self.picture("figure1", "-a", "voss", "--storyboard")
        self.assertIn("loses 5: adds r→2→4→5 for 7", sheet.words("panel"))

    def test_the_web_page_has_the_outlook_of_blame(self):
        page = self.render("a.html", "nrbi-loses", "--blame").decode()
        steps = json.loads(re.search(r'type="application/json">(.*?)</script>', page, re.S)[1])["steps"]
        (blame,) = self.json_lines("blame", "nrbi-loses")
        self.assertEqual([step["above"] + 15 for step in steps], blame["outlook"])

    def test_it_follows_one_algorithm(self):
        done = self.hopviz("render", "figure1", "-a", "all", "--blame", "-o", "a.svg", status=2)
        self.assertIn("single name", done.stderr)
