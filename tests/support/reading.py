"""Asserts what the real program makes of a file's content."""
import re

from support.harness import Case

EDGES = [(1, 2, "4.5"), (2, 3, "1000"), (1, 4, "5"), (3, 4, "0.25")]


class Reading(Case):
    def load(self, content, *options):
        """The edges, the terminals and the notices."""
        self.write("in", content)
        done = self.hopviz("convert", "in", "-o", "-", *options)
        edges = re.findall(r"^  (.*) -- (.*) \[cost=(.*)\];$", done.stdout, re.M)
        terminals = re.findall(r"^  (.*) \[terminal=true", done.stdout, re.M)
        return sorted(edges), terminals, done.stderr

    def assert_reads(self, content, notice=None, edges=EDGES, terminals=None, options=()):
        with self.subTest(content=content):
            found, found_terminals, notices = self.load(content, *options)
            self.assertEqual(found, sorted(tuple(map(str, edge)) for edge in edges))
            if terminals is not None:
                self.assertEqual(found_terminals, list(map(str, terminals)))
            self.assertRegex(notices, rf"\Ahopviz: in: .*{notice}.*\n\Z" if notice else r"\A\Z")

    def assert_refused(self, content, line, cause, options=()):
        with self.subTest(content=content):
            self.write("in", content)
            done = self.hopviz("solve", "in", *options, status=2)
            place = f"in:{line}" if line else "in"
            self.assertRegex(done.stderr, rf"\Ahopviz: {place}: .*{re.escape(cause)}.*\n\Z")
            self.assertEqual(done.stdout, "")
