"""Input past the limits is refused under a 1 GB cap, and running out of memory ends cleanly."""
import gzip
import resource

from support.harness import Case

MB = 1000 * 1000


def capped(megabytes):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes * MB,) * 2)


def repeated(start, chunk, times):
    """A small gzip file of a large text."""
    return gzip.compress(start) + gzip.compress(chunk) * times


class Limits(Case):
    def assert_refused(self, content, cause, megabytes=1000):
        done = self.hopviz("solve", "-", stdin=content, status=2, preexec_fn=capped(megabytes))
        self.assertRegex(done.stderr, rf"\Ahopviz: .*{cause}.*\n\Z")

    def test_two_billion_vertices(self):
        self.assert_refused("2000000000 1\n1 2 3\n1\n1\n", "limit of 2000000")

    def test_a_gzip_that_expands_without_end(self):
        self.assert_refused(repeated(b"", b"1 2 3 4 5\n" * MB, 200), "more than the limit of 700 MB")

    def test_a_line_of_100_mb(self):
        self.assert_refused(repeated(b"a,b\n", b"x" * MB, 100), "-:2: .*limit of 64 MB")

    def test_too_many_edges_from_a_short_file(self):
        vertices = " ".join(map(str, range(4000)))
        for kind, link in ("graph", "--"), ("strict graph", "--"), ("digraph", "->"):
            self.assert_refused(f"{kind} {{ {{{vertices}}}" + f" {link} {{{vertices}}}" * 2 + "}",
                                "limit of 12000000 edges")

    def test_too_many_vertices(self):
        self.assert_refused("".join(f"a{i},b{i}\n" for i in range(MB + 1)),
                            "-:1000001: .*limit of 2000000 vertices")

    def test_running_out_of_memory(self):
        vertices = " ".join(map(str, range(3000)))
        for megabytes in 100, 200, 300, 400:
            self.assert_refused(f"graph {{ {{{vertices}}} -- {{{vertices.replace(' ', ' x')}}} }}",
                                "out of memory", megabytes)
        self.assert_refused(repeated(b"", b"1 2\n" * MB, 100), "out of memory", 100)
