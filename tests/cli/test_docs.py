"""The README and the tutorial work as written, and the docs agree with the program."""
import os
import re
import shlex
import subprocess

from support.harness import BUILD, HEURISTICS, ROOT
from support.terminal import ViewCase

DOCS = ROOT / "docs"
KEY_NAMES = {"→": "Right", "End": "End"}


def read(path):
    return path.read_text(encoding="utf-8")


def sessions(page):
    """Each command of a console block, with its output and the text up to the next block."""
    for block, after in re.findall(r"```console\n(.*?)```(.*?)(?=```|\Z)", page, re.S):
        for command, output in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.M):
            yield command, output, after


class Docs(ViewCase):
    def run_command(self, command, output):
        environment = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}", "LC_ALL": "C.UTF-8"}
        done = subprocess.run(command, shell=True, cwd=self.folder, env=environment,
                              capture_output=True, encoding="utf-8")
        self.assertEqual(done.returncode, 0, f"{command}\n{done.stderr}")
        pattern = "".join("(.*\n)*" if line == "..." else re.escape(line) + "\n"
                          for line in output.splitlines())
        self.assertRegex(done.stdout, rf"\A{pattern}\Z", command)
        for written in re.findall(r"-o (\S+)", command):
            self.assertGreater((self.folder / written).stat().st_size, 0)

    def press_keys(self, command, rows):
        view = self.view(*shlex.split(command)[1:])
        for keys, seen in rows:
            for key in re.findall("`(.+?)`", keys):
                if key in KEY_NAMES:
                    view.keys(KEY_NAMES[key])
                else:
                    view.type(key + "\r" if key[0] in ":/" else key)
            view.shows(seen)

    def follow(self, path):
        count = 0
        for count, (command, output, after) in enumerate(sessions(read(path)), 1):
            rows = re.findall(r"^\| (`.+?`) \| `(.+?)` \| .* \|$", after, re.M)
            if rows:
                self.press_keys(command, rows)
            else:
                self.run_command(command, output)
        return count

    def test_the_readme(self):
        self.assertGreaterEqual(self.follow(ROOT / "README.md"), 4)

    def test_the_tutorial(self):
        self.assertGreaterEqual(self.follow(DOCS / "tutorial.md"), 11)

    def test_the_sample_script(self):
        self.write("lecture", re.search(r"```\n(# Why.*?)```", read(DOCS / "keys.md"), re.S)[1])
        self.assertIn("Saved swap.pdf", self.hopviz("--script", "lecture").stderr)

    def test_the_keys_are_the_command_tables(self):
        table = subprocess.run([BUILD / "manual", "keys"], capture_output=True, encoding="utf-8")
        self.assertEqual(read(DOCS / "keys.md").split("## The table\n\n")[1], table.stdout,
                         "run make keys")

    def test_the_table_of_examples(self):
        rows = re.findall(r"^\| ([\w-]+) ((?:\| \d+ ){6})", read(DOCS / "algorithms.md"), re.M)
        self.assertEqual(len(rows), 6)
        for name, costs in rows:
            answers = self.json_lines("solve", name, "-a", ",".join(HEURISTICS + ["optimal"]))
            self.assertEqual([str(answer["cost"]) for answer in answers], re.findall(r"\d+", costs))

    def test_links_lead_somewhere_and_the_readme_lists_every_page(self):
        for page in [ROOT / "README.md", *DOCS.glob("*.md")]:
            for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", read(page)):
                target = page.parent / file if file else page
                self.assertTrue(target.exists(), f"{page.name} links to {file}")
                if anchor:
                    headings = re.findall(r"^#+ (.*)", read(target).lower(), re.M)
                    slugs = [re.sub(r"[^\w -]", "", words).replace(" ", "-") for words in headings]
                    self.assertIn(anchor, slugs, page.name)
        for page in DOCS.glob("*.md"):
            self.assertIn(f"(docs/{page.name})", read(ROOT / "README.md"))
