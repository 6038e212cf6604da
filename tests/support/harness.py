"""What the scripts that test or time the real program share."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / os.environ.get("BUILD", "build")
HOPVIZ = BUILD / "hopviz"
EXAMPLES = ROOT / "examples"
DATA = ROOT.parent / "shared" / "data"
SANITIZED = BUILD.name in ("asan", "tsan")
HEURISTICS = ["voss", "minhig", "maxhig", "mm", "nrbi"]

needs_data = unittest.skipUnless(DATA.is_dir(), "../shared/data is absent")


class Case(unittest.TestCase):
    """Each test runs hopviz in an empty folder of its own."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def hopviz(self, *arguments, status=0, stdin=b"", env=None, **options):
        """Runs it, asserts its status, and returns the process with its output as text."""
        done = subprocess.run(
            [HOPVIZ, *map(str, arguments)], cwd=self.folder, capture_output=True, timeout=300,
            input=stdin if isinstance(stdin, bytes) else stdin.encode(),
            env={**os.environ, "LC_ALL": "C.UTF-8", **(env or {})}, **options)
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def json_lines(self, *arguments, **options):
        output = self.hopviz(*arguments, "--json", **options).stdout
        return [json.loads(line) for line in output.splitlines()]

    def solve(self, *arguments, **options):
        (answer,) = self.json_lines("solve", *arguments, **options)
        return answer
