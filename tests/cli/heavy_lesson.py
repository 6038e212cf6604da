"""Homework, slides and the animation, read back by Poppler, pdflatex and Pillow."""
import re
import shutil
import subprocess
import unittest

from support.harness import HEURISTICS, ROOT, Case
from support.homework import Exercise, table_lines
from support.pictures import HARD_NAMES, hard_dot, random_dot

# Run by the Python that apt gives Pillow. It prints, for each frame that stays, the share of its pixels that are far
# from those of the slide.
COMPARE_FRAMES = """
from PIL import Image, ImageChops, ImageFilter, ImageSequence
stays = [frame.convert("RGB") for frame in ImageSequence.Iterator(Image.open("walk.gif"))
         if frame.info["duration"] > 500]
for number, frame in enumerate(stays, 1):
    blurred = [image.filter(ImageFilter.BoxBlur(3)) for image in (frame, Image.open(f"slide-{number}.ppm"))]
    print(sum(ImageChops.difference(*blurred).convert("L").histogram()[60:]) / frame.width / frame.height)
"""


@unittest.skipUnless(shutil.which("pdflatex") and shutil.which("pdftotext"), "pdflatex or Poppler is absent")
class Lesson(Case):
    def tool(self, *command):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, errors="replace", timeout=300)
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout[-2000:])
        return done.stdout

    def pages(self, name, order="-layout"):
        """The text of each page, with single spaces and without the arrows."""
        words = re.sub(" *→ *", "", self.tool("pdftotext", order, name, "-"))
        return [re.sub(r"(?m)^ | $", "", re.sub(" +", " ", page)) for page in words.split("\f")[:-1]]

    def check_homework(self, ending, heuristic, vertices):
        options = ["-a", heuristic, "--vertices", vertices, "--count", 3, "--seed", 41]
        self.hopviz("exercise", *options, "-o", "set")
        self.hopviz("exercise", *options, "-o", f"sheet.{ending}", "--key", f"key.{ending}")
        for name in ("sheet", "key") if ending == "tex" else ():
            self.assertNotIn("Overfull", self.tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name))
        for number, sheet, key in zip((1, 2, 3), self.pages("sheet.pdf"), self.pages("key.pdf"), strict=True):
            exercise = Exercise((self.folder / f"set/exercise-0{number}.dot").read_text())
            for words in f"Exercise {number}:", "Root r", ", ".join(exercise.terminals), f"H = {exercise.hops}":
                self.assertIn(words, sheet)
            self.assertIn("seed 41", sheet)
            for line in table_lines(exercise.work(heuristic)):
                self.assertIn(line, key.splitlines())
                self.assertNotIn(line, sheet)

    def test_the_key_has_a_students_answers(self):
        for heuristic in HEURISTICS:
            self.check_homework("pdf", heuristic, 8)
        self.check_homework("pdf", "nrbi", 24)

    def test_the_latex_compiles_to_the_same(self):
        for heuristic, vertices in ("nrbi", 8), ("mm", 8), ("nrbi", 20):
            self.check_homework("tex", heuristic, vertices)

    def test_more_exercises_than_there_are_graphs(self):
        done = self.hopviz("exercise", "--vertices", 4, "--count", 999, "-o", "sheet.pdf", status=1)
        self.assertIn("found only", done.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_commands_for_teachers_work_as_written(self):
        for command in re.findall(r"^\$ hopviz (.*)", (ROOT / "docs/teaching.md").read_text(), re.M):
            self.hopviz(*command.split())
        self.assertEqual([len(self.pages(f"{name}.pdf")) for name in ("slides", "sheet", "key")], [15, 30, 30])

    def test_a_sheet_and_its_key_have_no_colour(self):
        self.hopviz("exercise", "-o", "sheet.pdf", "--key", "key.pdf")
        for name in "sheet", "key":
            self.tool("pdftoppm", "-r", "50", "-singlefile", f"{name}.pdf", name)
            pixels = (self.folder / f"{name}.ppm").read_bytes().split(b"\n", 3)[3]
            self.assertTrue(pixels[0::3] == pixels[1::3] == pixels[2::3] and min(pixels) < 30)

    def test_a_slide_has_the_sentence_the_pseudocode_and_the_table(self):
        self.hopviz("render", "figure3", "--step", "all", "-o", "slides.pdf")
        slides = [" ".join(page.split()) for page in self.pages("slides.pdf", "-raw")]
        for slide, step in zip(slides, self.json_lines("trace", "figure3")[1:], strict=True):
            self.assertIn(step["text"].replace("→", ""), slide)
            self.assertIn("while a terminal is outside" if step["phase"] == 1 else "else keep the old path", slide)
        self.assertIn("Terminal U itr 2 – – 5 – – 7 – –", slides[0])
        self.assertIn("Terminal U itr 2 2 1 5 2 3 7 5 2", slides[-1])

    def test_a_slide_of_a_few_long_names_can_be_projected_and_lists_every_terminal(self):
        dot, names = random_dot(3, 11, 14, name="Denver {}".format), [f"Denver {v}" for v in range(1, 11)]
        for layout in "network", "rings", "layers", "tree":
            self.hopviz("render", "-", "--terminals", "all", "-H", 5, "--layout", layout, "--step", "last-last",
                        "-o", "slides.pdf", stdin=dot)
            page = self.tool("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "1", "slides.pdf")
            sizes = dict(re.findall(r'fontspec id="(\d+)" size="(\d+)"', page))
            found = re.findall(r'font="(\d+)">(Denver \d+)<', page)
            self.assertEqual([sum(name == words for _, words in found) for name in names], [2] * 10, layout)
            self.assertGreaterEqual(min(int(sizes[font]) for font, _ in found), 9, layout)

    def test_the_live_line_is_the_bold_one(self):
        self.hopviz("render", "figure3", "--step", "11-13", "-o", "slides.pdf")
        pages = self.tool("pdftohtml", "-xml", "-stdout", "-i", "slides.pdf").split("<page ")[1:]
        lines = "else keep the old path", "its new path within U(v)", "swap: add the new path"
        self.assertEqual([[line for line in lines if f"{line}</b>" in page] for page in pages],
                         [[line] for line in lines])

    def test_names_stay_text_on_a_slide(self):
        self.hopviz("render", "-", "--step", "0-0", "-o", "slides.pdf", stdin=hard_dot())
        words = self.tool("pdftotext", "-raw", "slides.pdf", "-").replace(" ", "")
        for name in filter(str.isascii, HARD_NAMES):
            self.assertIn(name, words)

    def test_latex_can_include_one_bare_page(self):
        self.hopviz("render", "figure3", "--step", "all", "--bare", "-o", "steps.pdf")
        self.write("talk.tex", r"""\documentclass{article}\usepackage{graphicx}\begin{document}
            \includegraphics[page=3,width=\linewidth]{steps.pdf}\end{document}""")
        self.tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "talk")
        (page,) = self.pages("talk.pdf")
        self.assertEqual(re.findall(r"itr=\d|Terminal|NRBI", page), ["itr=1"])

    def test_the_animation_shows_each_slide_in_turn(self):
        if subprocess.run(["/usr/bin/python3", "-c", "import PIL"], capture_output=True).returncode != 0:
            self.skipTest("Pillow is absent")
        for name in "walk.gif", "slides.pdf":
            self.hopviz("render", "figure1", "-a", "voss", "--step", "all", "-o", name)
        self.tool("pdftoppm", "-r", "96", "slides.pdf", "slide")
        shares = [float(word) for word in self.tool("/usr/bin/python3", "-c", COMPARE_FRAMES).split()]
        self.assertEqual(len(shares), 6)
        self.assertLess(max(shares), 0.0005)
