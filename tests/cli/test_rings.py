"""The layouts in which the tree chooses the positions: rings, the tidy tree, and `auto`."""
import math
import re
import subprocess
from collections import defaultdict
from itertools import permutations

from support.crossings import crossings, overlaps, phase_ends, phases, polyline
from support.harness import DATA, EXAMPLES, HEURISTICS, SANITIZED, Case, needs_data
from support.pictures import SVG, Picture, random_dot

STEINB18 = DATA / "orlib/steinb18.txt", "-H", 6
STEINC10 = DATA / "orlib/steinc10.txt", "-H", 5, "--root", 1, "--drop-unreachable"

# With H = 2, the cheap path r-a-b-t is forbidden, and its last edge is also the offer's.
DETOUR = """graph { root=r; hops=2; a [terminal=true]; t [terminal=true]
                    r -- a [cost=1]; a -- b [cost=1]; b -- t [cost=1]; r -- b [cost=9] }"""


class Drawing(Case):
    def picture(self, *arguments, **options):
        return Picture(self.hopviz("render", *arguments, "-o", "-", **options).stdout)

    def steps(self, *arguments, **options):
        return self.json_lines("trace", *arguments, **options)[1:]

    def assert_clean(self, picture, what):
        self.assertEqual((crossings(picture), overlaps(picture)), ([], []), what)


def layout_of(picture):
    return {"ring": "rings", "column": "tree", "": "network"}["".join(picture.words("unit")).split(" ")[0]]


def radii(picture):
    """Each vertex's distance from the root, and that of each guide line by its class."""
    centre = picture.all("root")[0].centre()
    guides = defaultdict(list)
    for kind in "ring", "limit", "budget":
        guides[kind] = [math.dist(centre, line.points()[0]) for line in picture.all("decor", kind)]
    return {name: math.dist(centre, place) for name, place in picture.places().items()}, guides, centre


class Counter(Drawing):
    def test_it_finds_the_one_crossing_of_a_bow_tie(self):
        picture = self.picture("-", stdin="""graph { root=a; a [pos="0,0"]; b [pos="2,2"]; c [pos="2,0"]
                                             d [pos="0,2.2", terminal=true]; a -- b -- c -- d }""")
        self.assertEqual(crossings(picture), [("a--b", "c--d")])

    def test_it_finds_faults_planted_in_rings(self):
        dot = random_dot(1, 600, 2500)
        svg = self.hopviz("render", "-", "-H", 4, "-o", "-", stdin=dot).stdout
        self.assert_clean(Picture(svg), "as drawn")
        self.assertNotEqual(overlaps(Picture(re.sub(r"rotate\([-\d.]+", "rotate(0", svg))), [])
        picture = Picture(svg)
        edge = picture.all("edge", "tree")[0].group.find(SVG + "path")
        (x, y), far = picture.all("root")[0].centre(), picture.size[0] / 2
        edge.set("d", f"M{x - far},{y + 150}C{x},{y + 150} {x},{y + 150} {x + far},{y + 150}")
        self.assertGreater(len(crossings(picture)), 3)
        self.assertNotEqual(overlaps(picture), [])


class Crossings(Drawing):
    def test_random_graphs_end_each_phase_with_none(self):
        sizes = [(12, 24, 3), (18, 40, 4), (45, 90, 4), (90, 200, 5), (150, 170, "none"), (420, 1300, 5)]
        for seed, (vertices, edges, limit) in enumerate(sizes[::2] if SANITIZED else sizes):
            dot = random_dot(seed, vertices, edges)
            for name, layout in ("nrbi", "auto"), (HEURISTICS[seed % 4], "tree"), ("mm", "rings"):
                run = "-", "-a", name, "-H", limit, "--drop-unreachable"
                for step in phase_ends(self.steps(*run, stdin=dot)):
                    picture = self.picture(*run, "--step", step, "--layout", layout, stdin=dot)
                    self.assert_clean(picture, (seed, name, layout, step))

    @needs_data
    def test_the_papers_graphs_have_none_and_keep_every_name(self):
        for run in STEINB18, STEINC10:
            for step in phase_ends(self.steps(*run)):
                picture = self.picture(*run, "--step", step)
                self.assert_clean(picture, (run, step))
                self.assertEqual([v.words for v in picture.all("vertex")], [v.name for v in picture.all("vertex")])

    def test_within_a_phase_its_tree_never_crosses_and_only_a_new_hop_moves_a_vertex(self):
        moves = 0
        for seed, name in (56, "nrbi"), (85, "maxhig"):
            dot, run = random_dot(seed, 48, 100), ("-", "-a", name, "-H", 4, "--drop-unreachable")
            self.hopviz("render", *run, "--layout", "rings", "--step", "all", "-o", f"{seed}", stdin=dot)
            frames = [Picture(path.read_text()) for path in sorted((self.folder / f"{seed}").iterdir())]
            for phase in phases(self.steps(*run, stdin=dot)[:-1]):
                last_tree, places = set(frames[phase[-1]].edges("tree")), {}
                for step in phase:
                    self.assertEqual(crossings(frames[step], last_tree), [], (seed, step))
                    away = radii(frames[step])[0]
                    for v in frames[step].all("vertex"):
                        if v.classes & {"joined", "added", "open"}:
                            ring = round(away[v.name] / radii(frames[0])[1]["ring"][0])
                            self.assertLess(math.dist(places.setdefault((v.name, ring), v.centre()), v.centre()), 1)
                moves += len(places) - len({name for name, _ in places})
        self.assertGreater(moves, 0)


class Rings(Drawing):
    def test_each_vertex_of_a_result_is_on_the_ring_of_its_depth(self):
        dot = random_dot(2, 90, 200)
        away, guides, _ = radii(self.picture("-", "-H", 6, stdin=dot))
        depths = {"0": 0}
        edges = self.solve("-", "-H", 6, stdin=dot)["edges"]
        for _ in range(6):
            depths |= {b: depths[a] + 1 for u, v, *_ in edges for a, b in ((u, v), (v, u))
                       if a in depths and b not in depths}
        self.assertEqual(set(away), set(depths))
        for name, depth in depths.items():
            self.assertAlmostEqual(away[name], ([0] + guides["ring"])[depth], delta=1)
        self.assertEqual(len(guides["ring"]), 6)
        self.assertGreater(guides["limit"][0], guides["ring"][-1])

    def test_waiting_terminals_and_the_forbidden_path_are_beyond_the_rim(self):
        away, guides, _ = radii(self.picture("-", "--layout", "rings", "--step", 2, stdin=DETOUR))
        self.assertGreater(away["t"], guides["limit"][0] + 20)
        picture = self.picture("-", "--layout", "rings", "--step", 3, stdin=DETOUR)
        away, guides, centre = radii(picture)
        self.assertEqual((picture.edges("forbidden"), picture.edges("offered")), (["a--b", "b--t"], ["b--r", "b--t"]))
        copies = {copy.words: math.dist(centre, copy.centre()) for copy in picture.all("label", "forbidden")}
        self.assertTrue(max(away["t"], copies["b"]) < guides["limit"][0] < copies["t"])

    def test_a_forbidden_path_shows_beside_the_offer_and_its_tag_names_it(self):
        for layout in "network", "layers", "tree", "rings":
            picture = self.picture("-", "--layout", layout, "--step", 3, stdin=DETOUR)
            dotted = picture.all("edge", "forbidden") + picture.all("decor", "forbidden")
            self.assertEqual(len(dotted), 2, layout)
            offered = [edge.points() for edge in picture.all("offered", "edge")]
            self.assertFalse(any(edge.points() in offered for edge in dotted), layout)
            self.assertEqual(picture.words("over"), ["a→b→t: 1 hop over"], layout)
            self.assertIn("forbidden", picture.words("legend"))
            self.assertEqual(self.picture("-", "--layout", layout, "--step", 4, stdin=DETOUR).all("forbidden"), [])

    def test_an_offer_runs_through_a_copy_of_the_vertex_that_it_would_rehang(self):
        lecture = EXAMPLES.parent / "tests/tui/cases/lecture.dot"
        self.hopviz("render", lecture, "--layout", "rings", "--step", "7-8", "-o", "frames")
        offer, added = (Picture(path.read_text()) for path in sorted((self.folder / "frames").iterdir()))
        (copy,) = offer.all("label", "rehung")
        self.assertEqual((copy.words, copy.centre()), ("c", added.places()["c"]))
        self.assertGreater(math.dist(copy.centre(), offer.places()["c"]), 50)
        self.assertEqual(len(offer.words("cost")), len(offer.edges("tree") + offer.edges("offered")))
        centre = radii(offer)[2]
        self.assertEqual(len(offer.edges("offered")), 4)
        for edge in offer.all("edge", "offered"):
            away = [math.dist(centre, point) for point in polyline(edge)]
            self.assertIn(away, [sorted(away), sorted(away, reverse=True)], edge.name)
        self.assertEqual(added.all("rehung"), [])

    def test_unused_edges_are_only_those_of_the_vertex_asked_for(self):
        dot = random_dot(2, 90, 200)
        self.assertEqual(self.picture("-", "-H", 6, stdin=dot).edges("unused"), [])
        for name in "4", "89":
            picture = self.picture("-", "-H", 6, "--incident", name, stdin=dot)
            own = {"--".join(pair) for pair in re.findall(r'"(\d+)" -- "(\d+)"', dot) if name in pair}
            self.assertEqual(set(picture.edges("unused")), own - set(picture.edges("tree")))
            self.assertNotEqual(picture.edges("unused"), [])
        self.assertIn("no vertex is called 'x'",
                      self.hopviz("render", "figure3", "--incident", "x", "-o", "-", status=2).stderr)

    def test_the_legend_explains_u_only_where_one_is_drawn(self):
        dot, drawn = random_dot(2, 90, 200), []
        for step in 5, 6:
            picture = self.picture("-", "-H", 6, "--step", step, stdin=dot)
            drawn.append(bool(picture.words("tag")))
            self.assertEqual("U: hops in Phase 1" in picture.words("legend"), drawn[-1])
        self.assertCountEqual(drawn, [False, True])

    def test_a_label_is_not_called_a_hop(self):
        for step, unit in (6, "hop"), (8, "label"), (14, "hop"):
            self.assertEqual(self.picture("figure3", "--layout", "rings", "--step", step).words("unit"),
                             [f"ring = {unit}"])
            self.assertIn(f"{unit} 1", self.picture("figure3", "--layout", "layers", "--step", step).words("rank"))

    def test_dot_cannot_turn_names_so_it_keeps_them_upright_and_apart(self):
        dot = random_dot(1, 400, 900)
        exported = self.hopviz("render", "-", "-H", 8, "--format", "dot", "-o", "-", stdin=dot).stdout
        picture = Picture(subprocess.check_output(["dot", "-Tsvg"], input=exported.encode()))
        self.assertEqual(len(picture.words("vertex")), len(self.solve("-", "-H", 8, stdin=dot)["edges"]) + 1)
        self.assertEqual(picture.overlaps(), [])


class Names(Drawing):
    def test_a_few_long_names_stand_beside_their_vertices_and_can_be_read(self):
        dot = random_dot(3, 14, 17, name="Kansas City {}".format)
        for step in 4, "last":
            picture = self.picture("-", "-H", 6, "--layout", "rings", "--step", step, stdin=dot)
            self.assertLessEqual(set(picture.places()), set(picture.words("label", "name")))
            self.assertGreaterEqual(len(picture.words("cost")), len(picture.edges("tree")))
            self.assertGreater(min(float(name.text.get("font-size")) for name in picture.all("name")),
                               picture.size[0] / 70)
            self.assert_clean(picture, step)

    def test_a_label_is_drawn_and_the_name_stays_the_title(self):
        dot = 'graph { root=a; a [label="Depot"]; b [label="Shop", terminal=true]; a -- b }'
        for layout in "network", "rings":
            picture = self.picture("-", "--layout", layout, stdin=dot)
            self.assertEqual({v.name: v.words for v in picture.all("vertex")}, {"a": "Depot", "b": "Shop"})


class Auto(Drawing):
    def test_the_examples_keep_the_network(self):
        for path in EXAMPLES.glob("*.dot"):
            self.assertEqual(layout_of(self.picture(path, "-a", "all")), "network", path.name)

    def test_the_choice(self):
        chain = "graph { root=0; 99 [terminal=true]; %s }" % " -- ".join(map(str, range(100)))
        for dot, more, layout in [
            (random_dot(1, 90, 200), [], "rings"), (random_dot(1, 30, 95), [], "rings"),
            (random_dot(1, 90, 200), ["--engine", "twopi"], "network"), (chain, ["-H", "none"], "tree"),
            (random_dot(1, 90, 200, place=lambda rng: (rng.random(), rng.random())), [], "network"),
        ]:
            self.assertEqual(layout_of(self.picture("-", *more, stdin=dot)), layout)


def paths_to_root(tree):
    paths = {"0": ["0"]}
    for _ in tree:
        paths |= {b: paths[a] + [b] for ends, _ in tree for a, b in permutations(ends) if a in paths and b not in paths}
    return paths


class SideBySide(Drawing):
    def test_one_layout_with_shared_edges_dimmed_and_the_others_listed(self):
        dot = random_dot(4, 90, 200)
        picture = self.picture("-", "-H", 5, "-a", "voss,nrbi", stdin=dot)
        first, second = ({(frozenset(e[:2]), e[2]) for e in self.solve("-", "-H", 5, "-a", name, stdin=dot)["edges"]}
                         for name in ("voss", "nrbi"))
        listed = [re.fullmatch(r"(\d+)–(\d+) for (\d+)", words).groups() for words in picture.words("difference")]
        self.assertNotEqual(listed, [])
        self.assertCountEqual([(frozenset([u, v]), int(cost)) for u, v, cost in listed], first ^ second)
        inks = {edge.group.find(SVG + "path").get("stroke") for edge in picture.all("edge", "tree")
                if "different" not in edge.classes}
        self.assertEqual(inks, {"#9ec9e1"})
        roots, seen = [root.centre() for root in picture.all("root")], defaultdict(list)
        for v in picture.all("vertex"):
            x, y = roots["&" in v.name or v.centre()[0] > picture.size[0] / 2]
            seen[v.words].append(complex(v.centre()[0] - x, v.centre()[1] - y))
        paths = [paths_to_root(tree) for tree in (first, second)]
        alike = {name for name, path in paths[0].items() if paths[1].get(name) == path}
        self.assertGreater(len(alike), 20)
        self.assertEqual({name for name, pair in seen.items() if len(pair) == 2 and abs(pair[0] - pair[1]) < 1}, alike)

    def assert_no_panel_crosses(self, *arguments, **options):
        picture = self.picture(*arguments, **options)
        self.assertNotEqual(picture.edges("different"), [])
        self.assert_clean(picture, arguments)

    def test_no_panel_has_a_crossing(self):
        for seed, names, layout in (4, "voss,nrbi", "rings"), (5, "all", "rings"), (6, "minhig,maxhig", "tree"):
            self.assert_no_panel_crosses("-", "-H", 5, "--drop-unreachable", "-a", names, "--layout", layout,
                                         stdin=random_dot(seed, 90, 200))

    @needs_data
    def test_nor_on_the_papers_graphs(self):
        for run in STEINB18, STEINC10:
            self.assert_no_panel_crosses(*run, "-a", "nrbi,voss")
