"""No crossing and no overlap at the end of any phase, on every OR-Library graph under every heuristic."""
from support.crossings import crossings, overlaps, phase_ends
from support.harness import DATA, HEURISTICS, Case, needs_data
from support.pictures import Picture

# The first two limits are drawn as rings, and with none, most trees are too deep for them.
LIMITS = {"b": [6, "none"], "c": [5, "none"], "d": [3, 8], "e": [3]}


class Library(Case):
    @needs_data
    def test_the_default_picture_is_clean(self):
        paths, seen = sorted((DATA / "orlib").glob("stein*.txt")), set()
        self.assertGreaterEqual(len(paths), 27)
        for path, limit, name in ((p, h, a) for p in paths for h in LIMITS[p.stem[5]] for a in HEURISTICS):
            run = path, "-a", name, "-H", limit, "--drop-unreachable"
            for step in phase_ends(self.json_lines("trace", *run)[1:]):
                svg = self.hopviz("render", *run, "--step", step, "--bare", "-o", "-").stdout
                drawing = hash(svg.partition("</desc>")[2])
                if drawing in seen:  # all five heuristics share Phase 1
                    continue
                seen.add(drawing)
                picture = Picture(svg)
                with self.subTest(path.stem, limit=limit, name=name, step=step):
                    self.assertEqual((crossings(picture), overlaps(picture)), ([], []))
