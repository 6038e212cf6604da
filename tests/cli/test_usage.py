"""--help, --version, and the nearest match for a slip."""
import re
import subprocess

from support.harness import HOPVIZ, Case


class Usage(Case):
    def test_version(self):
        self.assertRegex(self.hopviz("--version").stdout, r"^hopviz \d+\.\d+\.\d+\n$")

    def test_each_subcommand_has_help_that_fits_with_an_example(self):
        overview = self.hopviz("--help").stdout
        names = re.findall(r"^  (\w+) ", overview.split("Subcommands")[1], re.M)
        names = names[:names.index("voss")]
        self.assertEqual(names,
                         "view solve trace render exercise blame convert compare hunt shrink check grade".split())
        for page in [overview] + [self.hopviz(name, "--help").stdout for name in names]:
            self.assertRegex(page, r"(?m)^example: hopviz ")
            self.assertLessEqual(max(map(len, page.splitlines())), 80, page)

    def test_slips_get_the_nearest_match(self):
        for arguments, meant in [("sovle figure3", "solve"), ("rendr", "render"), ("figur3", "figure3"),
                                 ("solve figure3 --jsno", "--json"), ("figure3 --hpos=3", "--hops"),
                                 ("solve figure3 -a nbri", "nrbi"), ("hunt vos mm -o x.dot", "voss")]:
            self.assertIn(f"did you mean {meant}?", self.hopviz(*arguments.split(), status=2).stderr)

    def test_a_file_is_never_taken_for_a_slip(self):
        self.write("solv", "graph { root=a; b [terminal=true]; a -- b }")
        self.assertIn("NRBI's tree costs 1", self.hopviz("solv").stdout)

    def test_a_full_disk_behind_standard_output_gets_one_line(self):
        for arguments in "solve figure3", "render figure3 -o -", "convert figure3 -o -":
            with open("/dev/full", "w") as full:
                done = subprocess.run([HOPVIZ, *arguments.split()], stdout=full, stderr=subprocess.PIPE)
            self.assertEqual((done.returncode, done.stderr.count(b"\n")), (2, 1), arguments)
