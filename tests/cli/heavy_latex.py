"""TikZ through pdflatex, and PDFs read back by Poppler."""
import re
import shutil
import subprocess
import unittest

from support.harness import Case
from support.pictures import HARD_NAMES, Picture, hard_dot, random_dot


@unittest.skipUnless(shutil.which("pdflatex") and shutil.which("pdftotext"),
                     "pdflatex or Poppler is absent")
class Documents(Case):
    def tool(self, *command):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True,
                              errors="replace", timeout=300)
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout[-2000:])
        return done.stdout

    def compile(self, name):
        """Returns the words of the PDF."""
        self.tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", f"{name}.tex")
        return self.tool("pdftotext", "-raw", f"{name}.pdf", "-")

    def typeset(self, *arguments, **options):
        self.hopviz("render", *arguments, "-o", "figure.tex", **options)
        return self.compile("figure")

    def test_one_page_of_the_size_of_the_picture(self):
        self.assertIn("old path, from Phase 1, is", self.typeset("figure3", "--step", 12))
        size = Picture(self.hopviz("render", "figure3", "-o", "-").stdout).size
        facts = self.tool("pdfinfo", "figure.pdf")
        self.assertRegex(facts, r"Pages: +1\n")
        page = re.search(r"Page size: +([\d.]+) x ([\d.]+)", facts).groups()
        self.assertEqual(tuple(round(float(side)) for side in page), size)

    def test_layouts_themes_and_sheets(self):
        self.assertIn("hop 4", self.typeset("figure3", "--layout", "layers", "--theme", "dark"))
        self.assertIn("swaps to", self.typeset("figure3", "--storyboard", "--theme", "print"))
        self.assertIn("only here", self.typeset("figure3", "-a", "all", "--layout", "tree"))
        self.assertIn("thinned", self.typeset("-", "--layout", "network", stdin=random_dot(1, 200, 900)))

    def test_a_document_can_input_it_twice(self):
        self.hopviz("render", "figure3", "--bare", "-o", "figure.tex")
        self.write("paper.tex", r"""\documentclass{article}\usepackage{tikz}\begin{document}
            Before\par\resizebox{\linewidth}{!}{\input{figure}}\par\input{figure}\par After
            \end{document}""")
        self.assertRegex(self.compile("paper"), r"(?s)Before.*itr=3.*itr=3.*After")

    def test_names_stay_text(self):
        self.hopviz("render", "-", "-o", "direct.pdf", stdin=hard_dot())
        for words in self.typeset("-", stdin=hard_dot()), self.tool("pdftotext", "direct.pdf", "-"):
            for name in filter(str.isascii, HARD_NAMES):
                self.assertIn(name, words.replace(" ", ""))

    def test_every_character_up_to_greek_compiles(self):
        letters = [chr(code) for code in range(0x20, 0x3D0) if chr(code) not in '"\\']
        names = ["".join(letters[i:i + 10]) for i in range(0, len(letters), 10)] + ["😀–—‘’“”"]
        dot = random_dot(1, len(names), len(names) - 1, name=names.__getitem__)
        self.assertIn("Result", self.typeset("-", stdin=dot))
