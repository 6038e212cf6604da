""":export takes every option of render, with the same meaning."""
import re

from support.documents import Gif, pdf_page_sizes
from support.harness import EXAMPLES
from support.pictures import Picture
from support.terminal import ViewCase

SAMPLES = ["--step 3", "--format svg", "--layout rings", "--theme dark", "--engine circo", "--dpi 50", "--bare",
           "--incident 2 --layout rings", "--storyboard", "--blame --step 2", "--algorithm voss,minhig",
           "--reading tables -a minhig --step 7", "--take 1:3 -a voss", "--seed 1 -a improve", "--effort 9 -a improve",
           "--time-limit 60 -a optimal", "--kill-after 1", "--replay theirs.jsonl", "--hops 4", "--root 2",
           "--terminals 1,4", "--drop-unreachable -H 2", "--input-format dot"]
TABLE_SAMPLES = ["--header", "--no-header", "--cost km"]


class Export(ViewCase):
    def script(self, graph, *lines, status=0):
        self.write("script", "".join(f"{line}\n" for line in lines))
        return self.hopviz(*graph, "--script", "script", status=status).stderr

    def assert_agrees(self, graph, samples):
        self.script(graph, "goto last", *(f"export --output view{i}.svg {words}" for i, words in enumerate(samples)))
        for i, words in enumerate(samples):
            theirs = Picture(self.hopviz("render", *graph, *words.split(), "-o", "-").stdout)
            ours = Picture((self.folder / f"view{i}.svg").read_text())
            self.assertEqual(sorted(ours.words("decor")), sorted(theirs.words("decor")), words)
            self.assertEqual(ours.edges("tree"), theirs.edges("tree"), words)

    def test_the_samples_cover_renders_help(self):
        self.assertEqual(set(re.findall(r"^  (?:-\w, | {4})(--[\w-]+)", self.hopviz("render", "--help").stdout, re.M)),
                         {"--output", *(words.split()[0] for words in SAMPLES + TABLE_SAMPLES)})

    def test_each_option_draws_what_render_draws(self):
        self.write("theirs.jsonl", self.hopviz("trace", "figure1", "-a", "voss", "--json").stdout)
        self.assert_agrees([EXAMPLES / "figure1.dot"], SAMPLES)

    def test_the_file_can_be_read_another_way(self):
        self.write("roads.csv", "from,to,cost,km\na,b,1,7\nb,c,1,7\na,c,5,1\n")
        instance = " --root a --terminals c -H 2"
        self.assert_agrees(["roads.csv", *instance.split()], ["--header" + instance, "--cost km" + instance])
        self.assertIn("contradict", self.script(["figure1"], "export a.svg --header --no-header", status=2))
        self.assertIn("not come from a file", self.script(["figure1"], "export a.svg --no-header", status=2))

    def test_slides_and_an_animation_hold_the_whole_run(self):
        self.script(["figure1", "-a", "voss"], "export a.pdf --step all", "export a.gif --dpi 30")
        self.assertEqual(pdf_page_sizes((self.folder / "a.pdf").read_bytes()), [(960, 540)] * 6)
        self.assertEqual(sum(seconds > 1 for seconds in Gif((self.folder / "a.gif").read_bytes()).seconds), 6)

    def test_other_runs_leave_the_view_as_it_was(self):
        self.script(["figure1"], "export before.svg", "export other.svg -a voss -H 4 --root 2", "export after.svg")
        self.assertEqual((self.folder / "after.svg").read_text(), (self.folder / "before.svg").read_text())

    def test_blame_on_show_is_saved(self):
        view = self.view("figure1", "-a", "voss", "--step", 2)
        view.command("blame", "goto 2")
        view.shows("loses 5")
        view.command("export a.svg")
        view.shows("Saved a.svg")
        self.assertEqual(len(Picture((self.folder / "a.svg").read_text()).edges("missing")), 3)

    def test_mistakes_are_named(self):
        for words, arguments in [("did you mean --theme", "a.svg --thmee dark"), ("needs a value", "a.svg --step"),
                                 ("one file", "a.svg b.svg"), ("one file", "--bare"), ("nrbi", "a.svg -a nbri"),
                                 ("whole number", "a.svg --seed x"), ("leave out -a", "a.svg -a voss --replay t")]:
            self.assertIn(words, self.script(["figure1"], f"export {arguments}", status=2))

    def test_a_script_cannot_start_a_program(self):
        self.write("mine", "#!/bin/sh\ntouch ran\n").chmod(0o755)
        self.script(["figure1"], "export a.svg -a ./mine", status=2)
        self.assertFalse((self.folder / "ran").exists())
