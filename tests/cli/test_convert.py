"""convert, and saves that never lose a file."""
import csv
import os
import resource
import subprocess

from support.harness import EXAMPLES, HOPVIZ, Case

FULL = '''graph "full" {
  label="A \\"title\\"";
  root=r;
  hops=none;
  "a b" [terminal=true, limit=2, pos="0.1,-3"];
  lone;
  "a b" -- r [cost=0.5];
}
'''
NAMES = ["=1+1", "+1", "-2", "@x", "'=x", "'x", "#1", "%1", "a,b", 'say "x"', " x ", "a\nb", "a\\",
         '\\"', "\\N", "&#27;", "&amp;", "<b>", "node", "1e3", "007", "2b", "東京", "{}", "from"]


class Convert(Case):
    def convert(self, *arguments, **options):
        return self.hopviz("convert", *arguments, **options)

    def test_dot_holds_everything(self):
        done = self.convert("-", "-o", "-", stdin=FULL)
        self.assertEqual((done.stdout, done.stderr), (FULL, ""))

    def test_the_others_say_what_they_cannot_hold(self):
        self.write("full.dot", FULL)
        self.assertEqual(self.convert("full.dot", "-o", "a.STP").stderr,
                         "hopviz: a.STP: STP cannot hold H = none, the terminals' own limits or "
                         "vertex names (they are numbered in order, so a b is now 1); DOT holds "
                         "everything\n")
        self.assertEqual(self.convert("full.dot", "-o", "a.csv").stderr,
                         "hopviz: a.csv: CSV cannot hold the terminals, the root, H = none, the "
                         "terminals' own limits, positions, isolated vertices or the title; DOT "
                         "holds everything\n")
        for name, form in ("a.STP", "stp"), ("a.csv", "csv"):
            done = self.convert(name, "-o", "-", "--format", form)
            self.assertEqual((done.stdout, done.stderr), ((self.folder / name).read_text(), ""))

    def test_examples_keep_their_trees(self):
        for path in EXAMPLES.glob("*.dot"):
            self.convert(path, "-o", "copy")
            self.assertEqual(self.solve("copy"), self.solve(path))

    def test_options_are_kept_and_defaults_are_not_invented(self):
        self.write("in.csv", "a,b\nb,c\nx,y\n")
        done = self.convert("in.csv", "-o", "-")
        self.assertNotRegex(done.stdout + done.stderr, "root|hops|terminal")
        self.assertIn("  root=a;\n  hops=1;\n  c [terminal=true, limit=2];\n", self.convert(
            "in.csv", "-o", "-", "--root", "a", "-H", "1", "--terminals", "c:2").stdout)
        kept = self.convert("in.csv", "-o", "-", "--terminals", "a,c,x", "--drop-unreachable").stdout
        self.assertIn("{\n  a [terminal=true];\n  c [terminal=true];\n  a -- b", kept)

    def write_names(self):
        with open(self.folder / "names.csv", "w", newline="", encoding="utf-8") as file:
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows(
                [("from", "to")] + [({"'=x": "''=x", "&#27;": "&#38;#27;"}.get(name, name), "~")
                                    for name in NAMES])

    def test_any_name_round_trips(self):
        self.write_names()
        for source, target in ("names.csv", "b.dot"), ("b.dot", "c.csv"):
            self.convert(source, "-o", target)
            edges = self.solve(target, "--terminals", "all", "--root", "~")["edges"]
            self.assertEqual(sorted(child for _, child, _ in edges), sorted(NAMES))

    def test_graphviz_opens_it(self):
        self.write_names()
        self.convert("names.csv", "-o", "names.dot")
        done = subprocess.run(["dot", "-Tsvg", self.folder / "names.dot"], capture_output=True)
        self.assertEqual((done.returncode, done.stderr), (0, b""))
        self.assertEqual(done.stdout.count(b'class="edge"'), len(NAMES))

    def test_no_cell_is_a_formula(self):
        self.write_names()
        self.convert("names.csv", "-o", "out.csv")
        with open(self.folder / "out.csv", newline="", encoding="utf-8") as file:
            cells = [cell for row in csv.reader(file) for cell in row]
        self.assertIn("'=1+1", cells)
        self.assertEqual([cell for cell in cells if cell[0] in "=+-@"], [])

    def test_bad_usage(self):
        self.write("in.dot", FULL)
        for options, cause in [
                ([], "needs --output"), (["-o", "a.xlsx"], 'format "xlsx"'),
                (["-o", "-", "--format", "x"], 'format "x"'), (["-o", "./in.dot"], "is the input"),
                (["-o", "no/a.dot"], "make its folder"), (["-o", "/dev/full"], "free some space")]:
            self.assertIn(cause, self.convert("in.dot", *options, status=2).stderr)
        self.assertEqual(os.listdir(self.folder), ["in.dot"])

    def test_a_failed_save_leaves_the_old_file(self):
        old = self.write("out.dot", "precious")
        done = self.convert("figure3", "-o", "out.dot", status=2, preexec_fn=lambda:
                            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertIn("out.dot: cannot write", done.stderr)
        self.assertEqual((old.read_text(), os.listdir(self.folder)), ("precious", ["out.dot"]))

    def test_a_save_keeps_links_and_modes(self):
        target = self.write("target.dot", "old")
        target.chmod(0o600)
        (self.folder / "link.dot").symlink_to("target.dot")
        (self.folder / "dangling.dot").symlink_to("new.dot")
        for name in "link.dot", "dangling.dot":
            self.convert("figure3", "-o", name)
            self.assertTrue((self.folder / name).is_symlink())
        self.assertEqual(target.read_text(), (self.folder / "new.dot").read_text())
        self.assertEqual(target.stat().st_mode & 0o777, 0o600)

    def test_a_closed_pipe_ends_quietly(self):
        reading, writing = os.pipe()
        os.close(reading)
        for command in ["convert", "-o", "-"], ["solve"], ["trace"]:
            done = subprocess.run([HOPVIZ, *command, "figure3"], stdout=writing,
                                  stderr=subprocess.PIPE)
            self.assertEqual((done.returncode, done.stderr), (0, b""), command)
        os.close(writing)
