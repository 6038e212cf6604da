"""What `render` draws: steps, layouts, themes, sheets, and labels that keep apart."""
import json
import math
import re

from support.crossings import crossings
from support.harness import DATA, EXAMPLES, HEURISTICS, SANITIZED, Case, needs_data
from support.pictures import HARD_NAMES, HARD_TITLE, SVG, Picture, hard_dot, random_dot, touch

LAYOUTS = ["network", "rings", "layers", "tree"]


def layouts_for(turn):
    """All of them, but under the sanitizers each graph gets the next one."""
    return [LAYOUTS[turn % len(LAYOUTS)]] if SANITIZED else LAYOUTS


class Drawing(Case):
    def picture(self, *arguments, **options):
        return Picture(self.hopviz("render", *arguments, "-o", "-", **options).stdout)

    def frames(self, *arguments, **options):
        folder = self.folder / f"frames{len(list(self.folder.iterdir()))}"
        self.hopviz("render", *arguments, "--step", "all", "-o", folder, **options)
        return [Picture(path.read_text()) for path in sorted(folder.iterdir())]


class Steps(Drawing):
    def test_the_result_is_the_solved_tree(self):
        for turn, path in enumerate(sorted(EXAMPLES.glob("*.dot"))):
            tree = sorted("--".join(sorted(edge[:2])) for edge in self.solve(path)["edges"])
            for layout in layouts_for(turn):
                self.assertEqual(self.picture(path, "--layout", layout).edges("tree"), tree)

    def test_a_swap_shows_both_paths_with_u_and_itr(self):
        picture = self.picture("figure3", "--step", 12)
        self.assertEqual(picture.edges("offered"), ["2--3"])
        self.assertEqual(picture.edges("rival"), ["1--2", "1--r"])
        self.assertEqual(picture.edges("tree"), ["2--4", "3--5", "3--r", "4--6", "6--7"])
        self.assertEqual(picture.words("status"), ["Phase 2 · step 12/14 · cost 23"])
        self.assertLessEqual({"root", "terminal", "Steiner", "tree", "new path", "old path"},
                             set(picture.words("legend")))
        places = picture.places()
        owners = {tag.words: min(places, key=lambda v: math.dist(places[v], tag.text_box()[:2]))
                  for tag in picture.all("tag")}
        self.assertEqual([owners[words] for words in ("itr=1", "itr=2", "itr=3", "U=5")],
                         ["2", "7", "5", "7"])

    def test_an_added_edge_is_a_tree_edge(self):
        self.assertEqual(self.picture("figure3", "--step", 2).edges("tree", "added"),
                         ["1--2", "1--r"])

    def test_each_frame_has_its_sentence(self):
        steps = self.json_lines("trace", "rehang", "-a", "mm")[1:]
        captions = [" ".join(frame.words("caption")) for frame in self.frames("rehang", "-a", "mm")]
        self.assertEqual(captions, [step["text"] for step in steps])

    def test_nothing_moves_between_steps_or_heuristics(self):
        def fixed(frame):
            return frame.size, frame.places(), [cost.centre() for cost in frame.all("cost")]

        frames = [frame for name in HEURISTICS for frame in self.frames("figure2", "-a", name)]
        for frame in frames:
            self.assertEqual(fixed(frame), fixed(frames[0]))

    def test_a_frame_is_the_same_as_its_step_alone(self):
        self.hopviz("render", "figure2", "--bare", "--step", "all", "-o", "frames")
        frames = list(enumerate(sorted((self.folder / "frames").iterdir())))
        for step, path in frames[::3] if SANITIZED else frames:
            alone = self.hopviz("render", "figure2", "--bare", "--step", step, "-o", "-").stdout
            self.assertEqual(path.read_text(), alone)

    def test_bare_keeps_only_the_graph_and_the_description(self):
        picture = self.picture("figure3", "--bare")
        self.assertEqual(picture.all("decor"), [])
        self.assertEqual(len(picture.all("vertex")), 8)
        self.assertIn("costs 30", picture.root.findtext(SVG + "desc"))

    def test_the_root_alone(self):
        for turn, more in enumerate([[], ["--storyboard"], ["-a", "all"]]):
            for layout in layouts_for(turn):
                picture = self.picture("-", "--layout", layout, *more, stdin="graph{root=r; r}")
                self.assertEqual(set(picture.words("vertex")), {"r"})

    def test_the_legend_lists_only_the_shapes_that_are_drawn(self):
        shapes = {"root", "terminal", "Steiner"}
        dot = "graph { root=r; t [terminal=true]; s -- r -- t }"
        for graph, layout, listed in ((dot, "network", shapes), (dot, "tree", {"root", "terminal"}),
                                      ("graph{root=r; r}", "network", {"root"})):
            picture = self.picture("-", "--layout", layout, stdin=graph)
            self.assertEqual(set(picture.words("legend")) & shapes, listed)

    def test_names_and_titles_stay_text(self):
        for layout in LAYOUTS:
            picture = self.picture("-", "--layout", layout, stdin=hard_dot())
            self.assertCountEqual(picture.words("vertex"), HARD_NAMES)
            self.assertCountEqual(picture.places(), HARD_NAMES)
            self.assertEqual(picture.words("title"), [HARD_TITLE])
            self.assertIn("</title>&", picture.root.findtext(SVG + "title"))

    def test_controls_are_shown_and_long_names_shortened(self):
        long = "x" * 1000
        picture = self.picture("-", stdin=f'graph{{root="a\x01b"; "a\x01b"--{long}; '
                                          f"{long} [terminal=true]}}")
        self.assertCountEqual(picture.places(), ["a\\x01b", long])
        self.assertRegex(picture.words("terminal")[0], "^x{20,60}…$")


class Layouts(Drawing):
    def test_layers_have_a_rank_for_each_hop_and_the_limit_beyond(self):
        picture = self.picture("figure3", "--layout", "layers")
        across = {name: x for name, (x, _) in picture.places().items()}
        ranks = sorted(set(across.values()))
        self.assertEqual({name: ranks.index(x) for name, x in across.items()},
                         {"r": 0, "1": 1, "3": 1, "2": 2, "5": 2, "4": 3, "6": 4, "7": 5})
        self.assertGreater(picture.all("limit")[0].centre()[0], ranks[-1])
        self.assertEqual(picture.words("rank")[-2:], ["hop 4", "H = 5"])

    def test_layers_under_a_far_limit_or_none(self):
        far = self.picture("figure3", "--layout", "layers", "-H", 1000000)
        self.assertEqual(far.words("rank")[-2:], ["hop 5", "H = 1000000"])
        self.assertEqual(self.picture("figure3", "--layout", "layers", "-H", "none").all("limit"), [])

    def test_frames_of_any_layout_have_one_size(self):
        for layout in LAYOUTS:
            self.assertEqual(len({f.size for f in self.frames("rehang", "--layout", layout)}), 1)

    def test_the_tree_alone(self):
        picture = self.picture("figure3", "--layout", "tree")
        self.assertEqual(picture.edges(), picture.edges("tree"))
        self.assertNotIn("1", picture.places())

    def test_a_half_grown_tree_is_laid_out_as_a_tree(self):
        picture = self.picture("-", "--layout", "tree", "--step", 160, stdin=random_dot(1, 400, 900))
        self.assertGreater(len(picture.edges("tree")), 80)
        self.assertEqual(crossings(picture), [])

    def test_coordinates_are_used_unless_an_engine_is_named(self):
        dot = """graph { root=a; a [pos="0,0"]; b [pos="4,0"]; c [pos="4,3", terminal=true]
                 a -- b -- c }"""
        a, b, c = self.picture("-", stdin=dot).places().values()
        self.assertEqual((a[1], b[0]), (b[1], c[0]))
        self.assertAlmostEqual((b[0] - a[0]) / (b[1] - c[1]), 4 / 3, places=2)
        a, b, c = self.picture("-", "--engine", "dot", stdin=dot).places().values()
        self.assertEqual((a[1], b[1]), (c[1], c[1]))

    def test_each_engine_draws_in_silence(self):
        for engine in "neato", "sfdp", "fdp", "dot", "circo", "twopi":
            done = self.hopviz("render", "figure3", "--engine", engine, "-o", "-")
            self.assertEqual((Picture(done.stdout).overlaps(), done.stderr), ([], ""), engine)

    def test_print_has_no_colour_and_still_tells_the_roles_apart(self):
        looks = {}
        for frame in self.frames("figure2", "--theme", "print") + self.frames(
                "figure3", "--theme", "print") + self.frames("rehang", "--theme", "print"):
            for element in frame.root.iter():
                for paint in element.get("fill", "none"), element.get("stroke", "none"):
                    self.assertRegex(paint, r"^(none|#(..)\2\2)$")
            for edge in frame.all("edge"):
                role = min(edge.classes - {"edge", "tree"}, default="tree")
                path = edge.group.find(SVG + "path")
                looks[role] = path.get("stroke"), path.get("stroke-dasharray"), bool(
                    path.get("stroke-opacity")), float(path.get("stroke-width", 1)) > 4.4
        self.assertEqual(len(looks), 7)
        self.assertEqual(len(set(looks.values())), 7, looks)

    def test_dark_is_light_on_dark(self):
        picture = self.picture("figure3", "--theme", "dark")
        self.assertLess(picture.root.find(f"{SVG}g/{SVG}polygon").get("fill"), "#30")
        self.assertGreater(picture.all("caption")[0].text.get("fill"), "#d0")


class Labels(Drawing):
    def check(self, picture, what):
        self.assertEqual(picture.overlaps(), [], what)
        width, height = picture.size
        self.assertLessEqual({v.name for v in picture.all("vertex") if not v.words}, set(picture.words("name")), what)
        for item in picture.all("label") + [v for v in picture.all("vertex") if v.words]:
            left, top, right, bottom = item.text_box()
            self.assertTrue(0 < left and right < width and -height < top and bottom < 0, what)

    def test_none_overlap_or_go_missing(self):
        def clustered(rng):
            return rng.choice([0, 0, 500]) + rng.random(), rng.random()

        graphs = [random_dot(seed, vertices, edges) for seed, (vertices, edges) in enumerate(
            [(8, 28), (12, 20), (20, 55), (35, 60), (50, 49), (50, 100), (50, 150), (50, 1225)])]
        graphs += [random_dot(1, 30, 45, name=lambda v: "W" * (v % 9) + str(v)),
                   random_dot(2, 50, 70, place=clustered),
                   random_dot(3, 20, 30, place=lambda rng: (0, 0)),
                   random_dot(4, 20, 30, place=lambda rng: (rng.randrange(99), 0)),
                   random_dot(5, 10, 15, place=lambda rng: (rng.random() * 1e9, rng.random()))]
        for number, dot in enumerate(graphs[::3] if SANITIZED else graphs):
            for layout in LAYOUTS:
                picture = self.picture("-", "--layout", layout, stdin=dot)
                self.check(picture, (number, layout))
                bold = [c for c in picture.all("cost") if c.text.get("font-weight")]
                orders = [words for words in picture.words("tag") if words.startswith("itr")]
                self.assertEqual(len(bold), len(picture.edges("tree")), (number, layout))
                self.assertEqual(len(orders), dot.count("terminal"), (number, layout))

    @needs_data
    def test_none_overlap_on_any_step_of_the_benchmarks(self):
        for turn, path in enumerate([DATA / "orlib/steinb1.txt", DATA / "steinlib/berlin52.stp"]):
            for layout in layouts_for(turn):
                for step, frame in enumerate(self.frames(path, "-H", 7, "--layout", layout)):
                    self.check(frame, (path.name, layout, step))

    def test_an_edge_bends_around_a_vertex_in_its_way(self):
        picture = self.picture("-", stdin="""graph { root=a; a [pos="0,0"]; b [pos="1,0"]
                                             c [pos="2,0", terminal=true]; a -- b -- c -- a }""")
        (edge,) = picture.all("edge", "tree")
        start, first, second, _ = (y for _, y in edge.points())
        _, top, _, bottom = picture.all("steiner")[0].box()
        self.assertGreater(abs(3 * (first + second) / 8 - 3 * start / 4), (bottom - top) / 2)

    def test_a_dense_graph_is_thinned_and_says_so(self):
        dot = random_dot(1, 30, 435)
        picture = self.picture("-", "-H", 2, "--layout", "network", stdin=dot)
        (most,) = re.findall(r"thinned out: at most (\d+) of the 435", " ".join(picture.words()))
        self.assertLessEqual(len(picture.edges("unused")), min(int(most), 90))
        self.assertEqual(len(picture.edges("tree")), len(self.solve("-", "-H", 2, stdin=dot)["edges"]))
        self.assertNotIn("thinned", " ".join(self.picture("figure3").words()))

    def test_a_large_graph_names_only_the_root_and_the_path(self):
        dot = random_dot(1, 300, 500)
        step = self.json_lines("trace", "-", stdin=dot)[21]
        picture = self.picture("-", "--step", 20, "--layout", "network", stdin=dot)
        self.assertCountEqual([words.split(":")[0] for words in picture.words("name")],
                              {"0", *step["path"]})


class Sheets(Drawing):
    def test_a_storyboard_has_each_insertion_and_the_result(self):
        picture = self.picture("figure3", "--storyboard")
        self.assertEqual(re.findall(r"Step (\d+)", " ".join(picture.words("panel"))),
                         ["2", "4", "6", "9", "11", "13", "14"])
        self.assertIn("swaps to 3→2 for 7", picture.words("panel"))
        self.assertNotIn("best offer", picture.words("legend"))
        self.assertEqual(picture.overlaps(), [])

    def test_no_name_hides_a_dot_in_the_storyboard_of_a_small_graph(self):
        dot = random_dot(2, 50, 70, place=lambda rng: (rng.gauss(0, 1), rng.gauss(0, 1)))
        picture = self.picture("-", "--storyboard", "--step", "0-12", stdin=dot)
        added = [step["path"] for step in self.json_lines("trace", "-", stdin=dot)[1:14]
                 if step["kind"] == "add"]
        self.assertCountEqual(picture.words("name"), [v for path in added for v in {"0", *path}])
        dots = [vertex.box() for vertex in picture.all("vertex")]
        for name in picture.all("name"):
            self.assertFalse(any(touch(name.box(), dot) for dot in dots), name.words)

    def test_the_panels_of_a_search_are_not_cut_short(self):
        dot = random_dot(2, 20, 50)
        words = self.picture("-", "-a", "improve", "--storyboard", stdin=dot).words("panel")
        self.assertNotIn("…", "".join(words))
        savings = [int(n) for n in re.findall(r"saves (\d+)", " ".join(words))]
        self.assertGreater(len(savings), 0)
        self.assertEqual(sum(savings), self.solve("-", stdin=dot)["cost"] -
                         self.solve("-", "-a", "improve", stdin=dot)["cost"])

    def test_a_storyboard_that_leaves_steps_out_says_so(self):
        done = self.hopviz("render", "-", "--storyboard", "--layout", "tree", "-o", "-",
                           stdin=random_dot(1, 900, 899))
        self.assertIn("give --step a range", done.stderr)
        self.assertIn("changes are shown", done.stdout)
        self.assertIn("· Result ·", done.stdout)

    def test_two_results_are_marked_against_each_other(self):
        for layout in LAYOUTS:
            picture = self.picture("figure3", "-a", "voss,nrbi", "--layout", layout)
            self.assertEqual([re.sub(r"&\d+", "", e) for e in picture.edges("tree", "different")],
                             ["1--2", "1--r", "2--3"])
            self.assertEqual(picture.words("panel"),
                             ["Voss · cost 31", "1 more than NRBI; 2 edges only here",
                              "NRBI · cost 30", "1 less than Voss; 1 edge only here"])

    def test_results_that_are_alike_promise_no_marks(self):
        for names, who in ("voss,mm", "Both"), ("voss,minhig,mm", "All"):
            self.assertEqual(self.picture("figure3", "-a", names).words("caption"),
                             [f"{who} give the same tree, which costs 31."])

    def test_all_five_results(self):
        picture = self.picture("figure1", "-a", "all")
        self.assertEqual(len(picture.all("root")), 5)
        self.assertIn("10, from MinHIG, MM and NRBI", picture.words("caption")[0])


class Replays(Drawing):
    def test_a_wrong_step_is_headed_so(self):
        lines = self.hopviz("trace", "figure3", "--json").stdout.splitlines()
        wrong = json.loads(lines[3]) | {"path": ["r", "3", "2"]}
        self.write("run.jsonl", "\n".join([lines[0], json.dumps(wrong)]))
        for layout in LAYOUTS:
            frames = self.frames("figure3", "--replay", "run.jsonl", "--layout", layout)
            (marked,) = [frame for frame in frames if frame.words("status")[0].startswith("Wrong")]
            self.assertLessEqual({"2--3", "3--r"}, set(marked.edges()) - set(marked.edges("unused")))
