"""What was saved with version 1, or written against it, keeps working.

The released program made the files in tests/release/v1. They must never be made again.
"""
import json
import os
import re
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from support.harness import BUILD, ROOT, SANITIZED, Case

RELEASE = ROOT / "tests" / "release" / "v1"


def read(name):
    return (RELEASE / name).read_text(encoding="utf-8")


def read_lines(name):
    return [json.loads(line) for line in read(name).splitlines()]


class Release(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(RELEASE, self.folder, dirs_exist_ok=True)

    def assert_keeps(self, lines, released):
        """JSON may gain keys, and a sentence may become clearer. All else stays."""
        self.assertEqual(len(lines), len(released))
        for line, old in zip(lines, released):
            self.assertLessEqual(old.keys(), line.keys())
            kept = [key for key in old if key != "text"]
            self.assertEqual({key: line[key] for key in kept}, {key: old[key] for key in kept})

    def test_json_answers(self):
        for command, answer in json.loads(read("answers.json")).items():
            with self.subTest(command):
                output = self.hopviz(*command.split(), status=answer["status"]).stdout
                self.assert_keeps([json.loads(line) for line in output.splitlines()], answer["lines"])

    def test_traces_are_written_alike_and_replay(self):
        for graph, algorithm, trace in [("depot.dot", "nrbi", "depot-nrbi.jsonl"),
                                        ("figure2.stp", "mm", "figure2-mm.jsonl")]:
            self.assert_keeps(self.json_lines("trace", graph, "-a", algorithm), read_lines(trace))
            page = self.hopviz("render", graph, "--replay", trace, "-o", "-").stdout
            self.assertIn(f"cost {read_lines(trace)[-1]['cost']}", page)

    def test_instances_open_whole(self):
        for name in "depot.dot", "depot.stp", "depot.csv", "figure2.stp":
            self.hopviz("convert", name, "-o", f"again-{name}")
            self.assertEqual((self.folder / f"again-{name}").read_text(encoding="utf-8"), read(name))

    def test_the_experiments_csv(self):
        done = self.hopviz("compare", "figure2.stp", "--hops", "3,4", "--vectors", 20, "--seed", 1, "--csv")
        self.assertEqual(done.stdout, read("compare.csv"))

    def test_a_script_with_each_command(self):
        (self.folder / "edited.dot").unlink()
        self.hopviz("--script", "lecture.script")
        self.assertEqual(self.solve("edited.dot"), self.solve(RELEASE / "edited.dot"))
        for picture in "swap.svg", "figure3-nrbi-step12.svg":
            self.assertIn("</svg>", (self.folder / picture).read_text(encoding="utf-8"))

    def test_commands_cut_short_mean_what_they_meant(self):
        """A script may shorten a command, so a newer one must not make the short form ambiguous."""
        for line in read("abbreviations.txt").splitlines():
            short, name = line.split()
            with self.subTest(short):
                self.write("short", f"{short} {' x' * 20}\n")
                self.assertIn(f"Usage: :{name}", self.hopviz("--script", "short", status=2).stderr)

    def test_flags(self):
        for line in read("flags.txt").splitlines():
            command, *flags = line.split()
            offered = re.findall(r"(?<![\w-])--?\w[\w-]*", self.hopviz(command, "--help").stdout)
            self.assertLessEqual(set(flags), set(offered), command)

    def test_flags_cut_short_mean_what_they_meant(self):
        for line in read("flags.txt").splitlines():
            command, *flags = [*line.split(), "--help"]
            for flag in (flag for flag in flags if flag.startswith("--") and flag != "--help"):
                starts = (flag[:end] for end in range(3, len(flag) + 1))
                short = next(start for start in starts if sum(other.startswith(start) for other in flags) == 1)
                said = self.hopviz(command, f"{short}=x", "--nonsense", status=2).stderr
                self.assertRegex(said, f"{flag} takes no value|no option --nonsense", f"{command} {short}")
        self.assertIn("usage: hopviz solve", self.hopviz("solve", "--he").stdout)
        self.assertEqual(self.solve("figure1", "--te", "3", "--ho=4")["terminals"], ["3"])

    def test_svg_classes(self):
        svg = ElementTree.fromstring(self.hopviz("render", "figure3", "--step", 12, "-o", "-").stdout)
        groups = [(set(group.get("class").split()), group.findtext("{*}title"))
                  for group in svg.iterfind(".//{*}g[@class]")]
        for classes, titles in [
                ("edge offered", ["2--3"]), ("edge rival", ["1--2", "1--r"]),
                ("edge tree", ["2--4", "3--5", "3--r", "4--6", "6--7"]),
                ("node vertex root joined", ["r"]), ("node vertex steiner joined", ["3", "4", "6"]),
                ("node vertex steiner outside", ["1"]), ("node vertex terminal joined", ["5", "7"]),
                ("node vertex terminal offered", ["2"])]:
            self.assertEqual(sorted(title for found, title in groups if found >= set(classes.split())),
                             titles, classes)
        for classes in "label cost", "label tag", "decor caption", "decor legend":
            self.assertTrue(any(found >= set(classes.split()) for found, _ in groups), classes)

    @unittest.skipIf(SANITIZED, "the sanitized library needs flags of its own")
    def test_a_c_program(self):
        library = BUILD / "libhcst.a"
        symbols = subprocess.run(["nm", "-g", library], capture_output=True, text=True, check=True).stdout
        self.assertLessEqual(set(read("functions.txt").split()), set(re.findall(r" T _?(\w+)", symbols)))
        subprocess.run([*os.environ.get("CC", "cc").split(), "-std=c11", "-Wall", "-Werror",
                        f"-I{ROOT}/include", "solve.c", library, "-lm", "-o", "solve"],
                       cwd=self.folder, check=True)
        output = subprocess.run([self.folder / "solve"], capture_output=True, text=True, check=True).stdout
        self.assertEqual(output, read("solve.txt"))
