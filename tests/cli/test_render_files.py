"""What `render` writes: each format, folders of frames, and nothing at all when it fails."""
import json
import os
import re
import resource
import shutil
import signal
import struct
import subprocess
from html.parser import HTMLParser
from pathlib import Path
import zlib

from support.documents import pdf_page_sizes
from support.harness import DATA, EXAMPLES, HOPVIZ, Case, needs_data
from support.pictures import HARD_NAMES, HARD_TITLE, Picture, hard_dot, random_dot

ENDINGS = ["svg", "pdf", "png", "dot", "tex", "html"]


class Page(HTMLParser):
    """The tags of a web page, and the text of its scripts."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.scripts = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        if self.cdata_elem == "script":
            self.scripts.append(data)


class Formats(Case):
    def export(self, name, *arguments, **options):
        self.hopviz("render", *arguments, "-o", name, **options)
        return (self.folder / name).read_bytes()

    def test_png_follows_dpi(self):
        width, height = Picture(self.export("a.svg", "figure3")).size
        for more, scale in ([], 2), (["--dpi", 36], .5):
            png = self.export("a.png", "figure3", *more)
            self.assertEqual(png[:8], b"\x89PNG\r\n\x1a\n")
            found = struct.unpack(">II", png[16:24])
            self.assertAlmostEqual(found[0], width * scale, delta=1)
            self.assertAlmostEqual(found[1], height * scale, delta=1)
            self.assertEqual(png[29:33], struct.pack(">I", zlib.crc32(png[12:29])))

    def test_pdf_is_one_page_of_the_same_size(self):
        size = Picture(self.export("a.svg", "figure3")).size
        self.assertEqual(pdf_page_sizes(self.export("a.pdf", "figure3")), [size])

    def test_dot_gives_graphviz_the_same_picture(self):
        ours = Picture(self.export("a.svg", "-", stdin=hard_dot()))
        done = subprocess.run(["dot", "-Tsvg"], input=self.export("a.dot", "-", stdin=hard_dot()),
                              capture_output=True, check=True)
        theirs = Picture(done.stdout)
        self.assertEqual(done.stderr, b"")
        self.assertCountEqual(theirs.words("vertex"), HARD_NAMES)
        self.assertEqual(theirs.edges("tree"), ours.edges("tree"))
        for name, place in ours.places().items():
            for a, b in zip(place, theirs.places()[name]):
                self.assertAlmostEqual(a, b, delta=1)

    def test_tikz_escapes_names(self):
        done = self.hopviz("render", "-", "--format", "tikz", "-o", "-", stdin=hard_dot())
        for escaped in r"{50\%}", r"{\&amp;}", r"{\texttt{\char92}N}", r"\hopvizchar{漢}{6F}{22}":
            self.assertIn(escaped, done.stdout)
        self.assertEqual(done.stdout.count("; % tree\n"), len(HARD_NAMES) - 1)
        self.assertIn("pdflatex lacks", done.stderr)

    def test_the_page_is_self_contained_and_holds_names_as_data(self):
        page = Page(self.export("a.html", "-", stdin=hard_dot()).decode())
        self.assertEqual([link for _, attributes in page.tags for key, link in attributes.items()
                          if key in ("src", "href")], ["data:,"])
        self.assertEqual(len(page.scripts), 2)
        data = json.loads(page.scripts[0])
        self.assertCountEqual(data["terminals"], HARD_NAMES[1:])
        self.assertEqual(data["title"], HARD_TITLE)
        steps = self.json_lines("trace", "-", stdin=hard_dot())[1:]
        self.assertEqual([step["sentence"] for step in data["steps"]], [s["text"] for s in steps])

    @needs_data
    def test_the_page_of_steinb18_is_under_two_megabytes(self):
        self.assertLess(len(self.export("a.html", DATA / "orlib/steinb18.txt", "-a", "mm")), 2e6)

    def test_the_same_input_gives_the_same_bytes(self):
        for ending in ENDINGS:
            first = self.export(f"a.{ending}", "figure3")
            self.assertEqual(first, self.export(f"b.{ending}", "figure3"), ending)
            self.assertNotIn(b"/CreationDate", first)


class Frames(Case):
    def names(self, *arguments):
        self.hopviz("render", "figure3", *arguments, "-o", "frames")
        names = sorted(os.listdir(self.folder / "frames"))
        shutil.rmtree(self.folder / "frames")
        return names

    def test_which_steps(self):
        for steps, first, last in (("all", 0, 14), ("3-5", 3, 5), ("12-last", 12, 14),
                                   ("4-4", 4, 4), ("phase1", 0, 6), ("phase2", 7, 14)):
            self.assertEqual(self.names("--step", steps),
                             [f"step-{step:03}.svg" for step in range(first, last + 1)])

    def test_another_format(self):
        self.assertEqual(self.names("--step", "1-2", "--format", "tikz"),
                         ["step-001.tex", "step-002.tex"])

    def test_a_folder_may_have_a_dot_in_its_name(self):
        self.hopviz("render", "figure3", "--step", "1-1", "-o", "figure3.nrbi")
        self.assertEqual(os.listdir(self.folder / "figure3.nrbi"), ["step-001.svg"])

    def test_frames_of_a_longer_run_are_kept_and_mentioned(self):
        self.hopviz("render", "figure3", "--step", "all", "-o", "frames")
        done = self.hopviz("render", "figure3", "-a", "voss", "--step", "all", "-o", "frames")
        self.assertIn("left from a longer run", done.stderr)
        self.assertEqual(len(os.listdir(self.folder / "frames")), 15)


class Failures(Case):
    def refused(self, words, *arguments, **options):
        """Asserts one line of complaint, and that the folder is as it was."""
        def contents():
            return {path: path.is_file() and path.read_bytes() for path in self.folder.rglob("*")}

        before = contents()
        done = self.hopviz("render", *arguments, status=2, **options)
        self.assertRegex(done.stderr, f"^hopviz: .*{re.escape(words)}.*\n$")
        self.assertEqual(contents(), before)

    def test_bad_requests(self):
        (self.folder / "folder").mkdir()
        self.write("file", "old")
        for words, arguments in [
            ("steps 0 to 14", "--step 15 -o a.svg"), ("steps 0 to 14", "--step 5-3 -o a"),
            ("steps 0 to 14", "--step -1 -o a.svg"), ("steps 0 to 14", "--step phase3 -o a"),
            ("name a folder", "--step all -o a.svg"), ("name a folder", "--step all -o -"),
            ("name a folder", "--step all -o a.mp4"), ("that is a file", "--step all -o file"),
            ("Voss has no such phase", "-a voss --step phase2 -o a"),
            ("names no format", "-o a.jpg"), ("disagrees", "--format pdf -o a.svg"),
            ("no format is called", "--format mp4 -o a"), ("no layout", "--layout x -o a.svg"),
            ("no theme", "--theme x -o a.svg"), ("no engine", "--engine x -o a.svg"),
            ("leave out --engine", "--engine dot --layout layers -o a.svg"),
            ("from 10 to 2400", "--dpi 0 -o a.png"), ("or less", "--dpi 2400 -o a.png"),
            ("single name", "-a all -o a.html"), ("single name", "-a all --storyboard -o a.svg"),
            ("leave out --step", "-a all --step 3 -o a.svg"),
            ("one picture", "--storyboard -o a.html"), ("is a folder", "--storyboard -o folder"),
            ("make its folder", "-o no/a.svg"), ("make its parent", "--step all -o no/frames"),
        ]:
            self.refused(words, "figure3", *arguments.split())

    def test_frames_that_would_fill_a_disk(self):
        self.write("large.dot", random_dot(1, 3000, 8000))
        self.refused("and the most is 2 GB; give --step a range", "large.dot", "-H", 8, "--layout", "network",
                     "--step", "all", "-o", "frames")

    def test_a_long_export_shows_progress_and_can_be_stopped(self):
        self.write("large.dot", random_dot(1, 3000, 8000))
        terminal, theirs = os.openpty()
        self.addCleanup(os.close, terminal)
        process = subprocess.Popen([HOPVIZ, "render", "large.dot", "-o", "page.html"], cwd=self.folder, stderr=theirs,
                                   env={**os.environ, "TERM": "xterm"},
                                   preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        os.close(theirs)
        shown = b""
        while not re.search(rb"drawing step \d+ of \d+", shown):
            shown += os.read(terminal, 1000)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), -signal.SIGINT)
        self.assertEqual(os.listdir(self.folder), ["large.dot"])

    def test_the_input_is_never_overwritten(self):
        dot = (EXAMPLES / "figure3.dot").read_text()
        self.write("step-003.dot", dot)
        os.symlink("step-003.dot", self.folder / "link.svg")
        for more in "-o step-003.dot", "-o link.svg", "--step all --format dot -o .":
            self.refused("overwrite the input", "step-003.dot", *more.split())

    def test_a_replayed_trace_is_never_overwritten(self):
        self.write("run", self.hopviz("trace", "figure3", "--json").stdout)
        self.refused("overwrite the input", "figure3", "--replay", "run", "--format", "svg", "-o", "run")

    def test_a_full_disk_leaves_the_old_file(self):
        def fill_disk():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

        for ending in ENDINGS:
            self.write(f"old.{ending}", "old")
            self.refused("cannot write", "figure3", "-o", f"old.{ending}", preexec_fn=fill_disk)
        self.refused("cannot write", "figure3", "--step", "all", "-o", "new", preexec_fn=fill_disk)

    def test_a_missing_plug_in_leaves_the_old_file(self):
        libdir = subprocess.check_output(["pkg-config", "--variable=libdir", "libgvc"], text=True)
        installed, plugins = Path(libdir.strip(), "graphviz"), self.folder / "plugins"
        plugins.mkdir()
        for library in installed.glob("libgvplugin_*"):
            os.symlink(library, plugins / library.name)
        config = next(installed.glob("config*"))
        for missing, ending, words in [("core", "svg", "cannot write svg"),
                                       ("core", "html", "cannot write svg"),
                                       ("neato_layout", "svg", "the package libgvplugin-neato-layout8")]:
            (plugins / config.name).write_text(
                re.sub(rf"(?ms)^libgvplugin_{missing}\..*?^}}", "", config.read_text()))
            self.write(f"old.{ending}", "old")
            self.refused(words, "figure3", "-o", f"old.{ending}", env={"GVBINDIR": str(plugins)})
