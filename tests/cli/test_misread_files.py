"""Files that are easy to misread, the options that settle a reading, and the labels of vertices."""
import re

from support.harness import DATA, ROOT, Case, needs_data

FILES = ROOT / "tests" / "cli" / "files"
ALL = ["--terminals", "all", "-H", "none"]
A_TO_B = ["--terminals", "a,b", "-H", 2]


class Files(Case):
    def assert_solves(self, path, options, cost, notice=None):
        with self.subTest(file=path.name, options=options):
            done = self.hopviz("solve", path, *options)
            self.assertIn(f": cost {cost}, ", done.stdout)
            notices = re.sub(r".*no (root|hop limit) given.*\n", "", done.stderr)
            self.assertRegex(notices, notice or r"\A\Z")

    def test_costs_and_notices(self):
        for name, *expected in [
                ("contest-unweighted.txt", ["--terminals", "3,4", "-H", "none"], 3, "line 1 for the counts"),
                ("contest-unweighted.txt", ["--terminals", "3,4", "--input-format", "csv"], 1),
                ("contest-unweighted.txt", ["--terminals", "3,4", "--no-header"], 1),
                ("contest-weighted.txt", ALL, 8, "no terminals follow"), ("algs4.txt", ALL, 0.75),
                ("mtx-pattern.mtx", ALL, 2), ("matrix-sheet.csv", ALL, 3),
                ("matrix-space.txt", ["--terminals", "0,2", "-H", "none"], 3, "count from 0"),
                ("points-xy.csv", ALL, 4.47214, "joined all 3 points"), ("tsplib-noeof.tsp", ALL, 7),
                ("points.stp", ALL, 7, "joined all 3 points"), ("gml-creator.gml", ALL, 1),
                ("dot-length.dot", A_TO_B, 2), ("dot-weight-vs-label.dot", A_TO_B, 1, '"weight", not "label".*--cost'),
                ("dot-weight-vs-label.dot", A_TO_B + ["--cost", "label"], 2),
                ("dot-node-names.dot", ["--terminals", "Depot,Shop"], 5),
                ("dot-node-labels.dot", ["--terminals", "1,2"], 7, "also the label of vertex 0"),
                ("dot-pos-tuple.dot", ALL, 3), ("dot-dirnone.dot", ALL, 5),
                ("pandas-default0.csv", ALL, 3, "line 1 .*--header"), ("pandas-default0.csv", ALL + ["--header"], 51),
                ("id-column-named.csv", ALL, 10), ("link-ab.csv", ALL, 5, '"A", "B" and "km"'),
                ("names-with-comma.csv", ["--terminals", '"Portland, OR","Bend, OR"'], 178),
                ("names-with-comma.csv", ["--terminals", '"Portland, OR":0, "Salem, OR":1'], 47),
                ("numpy-edges.txt", ["--terminals", "0,1"], 5),
                ("nfd.csv", ["--root", "Depot", "--terminals", "Café", "-H", 2], 10, "spelled in two ways")]:
            self.assert_solves(FILES / name, *expected)

    def test_formats_that_are_refused_by_name(self):
        for content, name in [
                ((FILES / "pajek-comment.net").read_text(), "Pajek"), ((FILES / "sndlib.txt").read_text(), "SNDlib"),
                ((FILES / "tgf.tgf").read_text(), "TGF"), ('<?xml version="1.0"?>\n<!-- x -->\n<gexf/>', "GEXF"),
                ("~ roads\n<NUMBER OF ZONES> 2\n<END OF METADATA>\n1 2 5 6 ;\n", "TNTP"), ('{"a": 1}', "JSON")]:
            for comment in "", "# a comment\n":
                done = self.hopviz("solve", "-", *ALL, stdin=comment + content, status=2)
                self.assertRegex(done.stderr, f"cannot read {name}.*; ")
        self.assertIn("xlsx", self.hopviz("solve", "-", stdin=b"PK\3\4", status=2).stderr)
        self.assert_solves(self.write("in", "from,to,cost\n*Vertices,a,4\n"), ALL, 4)
        self.assert_solves(self.write("in", "a b\nb c\n#\na b\n"), ALL, 2, "parallel")

    def test_check_reads_the_names_that_solve_prints(self):
        odd = self.write("odd.dot", 'graph { root=" r"; "a -- b" [terminal=true]; " r" -- "c " -- "a -- b" }')
        for path, *options in [[FILES / "newline-name.dot"], [FILES / "newline-name.dot", "--root", "line\nEnd"], [odd],
                               [FILES / "dot-node-names.dot", *ALL], [FILES / "dot-node-labels.dot", *ALL]]:
            self.hopviz("check", path, "-", *options, stdin=self.hopviz("solve", path, *options).stdout)

    @needs_data
    def test_known_spanning_trees(self):
        costs = {"burma14": 2345, "gr17": 1421, "bays29": 1557, "att48": 8767, "eil51": 375, "brazil58": 17514,
                 "TC40-1": 476, "TE40-1": 496, "TC80-1": 830, "TE80-1": 1142, "Abilene": 7962, "Geant2012": 39}
        for path in [path for folder in ("tsplib", "capmst", "zoo") for path in (DATA / folder).iterdir()]:
            self.assertEqual(self.solve(path, *ALL, "-a", "voss")["cost"], costs[path.stem], path.name)


class Options(Case):
    def test_faults(self):
        for options, cause in [
                (["--input-format", "xls"], 'no format "xls"; use dot,'),
                (["--cost", "km"], 'no column or attribute "km"'),
                (["--header", "--no-header"], "give one"), (["--terminals", '"a'], "quote is not closed")]:
            self.assertIn(cause, self.hopviz("solve", FILES / "dot-length.dot", *options, status=2).stderr)

    def test_the_last_list_of_terminals_counts(self):
        done = self.hopviz("solve", FILES / "dot-length.dot", "--terminals", "all", "--terminals", "a,c")
        self.assertIn("only the last counts", done.stderr)
        self.assertIn("cost 1,", done.stdout)

    def test_every_command_that_reads_a_graph_takes_them(self):
        for command in "view", "solve", "trace", "render", "convert", "compare", "shrink", "check", "blame":
            self.assertRegex(self.hopviz(command, "--help").stdout, r"(?s)--input-format.*--no-header.*--cost")
        path = self.write("in.csv", "from,to,cost,km\na,b,1,777\n")
        self.hopviz("compare", path, "--cost", "km", "-H", 1, "--candidates", 2, "--show", 1, "--save", "out.dot")
        self.assertIn("cost=777", (self.folder / "out.dot").read_text())

    def test_they_survive_a_reload(self):
        self.write("script", "reload\nwrite out.dot\n")
        self.hopviz(self.write("in.csv", "0,1,2\na,b,777\n"), "--header", *ALL, "--script", "script")
        self.assertEqual(re.findall(r"cost=(\d+)", (self.folder / "out.dot").read_text()), ["777"])

    def test_unreachable_terminals(self):
        self.assertIn("--drop-unreachable", self.hopviz("solve", "figure3", "-H", 1, status=1).stderr)

    def test_a_column_of_any_name(self):
        for content in "from,to,cost,Zeit\na,b,1,7\n", "Von,Nach,Art,Zeit\na,b,x,7\n", "a b {'weight': 1, 'Zeit': 7}\n":
            self.assertEqual(self.solve("-", *ALL, "--cost", "zeit", stdin=content)["cost"], 7)

    def test_a_column_that_names_the_edges(self):
        answer = self.solve("-", *ALL, stdin="Cable,Town,Village,Cost\nk,a,b,1\nl,b,c,2\n")
        self.assertEqual(answer["edges"], [["a", "b", 1], ["b", "c", 2]])
        done = self.hopviz("solve", "-", stdin="Nr,Von,Nach,Kosten\n1,1,2,6\n2,1,3,4\n", status=2)
        self.assertIn('cannot tell which of "Nr", "Von"', done.stderr)


class Labels(Case):
    def test_json_keeps_the_ids(self):
        answer = self.solve(FILES / "dot-node-names.dot", "--root", "Shop", "--terminals", "Depot")
        self.assertEqual(answer["edges"], [["1", "0", 5]])

    def test_they_are_shown(self):
        for command in ["solve"], ["trace"], ["render", "-o", "-", "--bare"]:
            self.assertIn("Shop", self.hopviz(*command, FILES / "dot-node-names.dot", *ALL).stdout, command)

    def test_saving_keeps_them(self):
        graphml = self.hopviz("convert", FILES / "dot-node-names.dot", "-o", "-", "--format", "graphml").stdout
        self.assertIn('0 [label="Depot"]', self.hopviz("convert", "-", "-o", "-", stdin=graphml).stdout)
        self.assertIn("display names", self.hopviz("convert", FILES / "dot-node-names.dot", "-o", "x.csv").stderr)

    def test_as_graphviz_draws_them(self):
        dot = r'graph { node [label="\N"]; a; b [label="x\n\N\\n"]; c [label=<<b>R &amp; D</b><br/>lab>] }'
        self.assertEqual(re.findall(r'label="(.*)"', self.hopviz("convert", "-", "-o", "-", stdin=dot).stdout),
                         [r"x b\\n", "R & D lab"])

    def test_one_that_repeats_cannot_be_typed(self):
        done = self.hopviz("solve", "-", "--terminals", "x", stdin="graph { a [label=x]; b [label=x] }", status=2)
        self.assertIn('both a and b are labelled "x"', done.stderr)
