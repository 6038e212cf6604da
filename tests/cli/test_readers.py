"""Matrices, lists with counts, points, networks and JSON: each form gives its graph, or the cause."""
import json
import re

from support.reading import Reading

NUMBERED = [(0, 1, 2), (0, 2, 3), (0, 3, 9), (1, 2, 1), (1, 3, 4), (2, 3, 5)]
NAMED = [("ABCD"[u], "ABCD"[v], cost) for u, v, cost in NUMBERED]
FROM_1 = [(u + 1, v + 1, cost) for u, v, cost in NUMBERED]
WHOLE = "0 2 3 9\n2 0 1 4\n3 1 0 5\n9 4 5 0\n"
SHEET = ",A,B,C,D\nA,0,2,3,9\nB,2,0,1,4\nC,3,1,0,5\nD,9,4,5,0\n"
PATH = [(1, 2, 5), (2, 3, 1)]


class Matrices(Reading):
    def test_without_names(self):
        for content in [WHOLE, WHOLE.replace(" ", ","), WHOLE.replace(" ", ";").replace("0", ""),
                        WHOLE.replace("0", "999"),
                        "0\n2 0\n3 1 0\n9 4 5 0", "2\n3 1\n9 4 5", "0 2 3 9\n0 1 4\n0 5\n0", "2 3 9\n1 4\n5",
                        "0 2 3 9\n0 0 1 4\n0 0 0 5\n0 0 0 0", ",2,3,9\n,,1,4\n,,,5\n,,,",
                        "d = [0 2 3 9; 2 0 1 4 % b\n3 1 0 5; 9 4 5 0];",
                        "array([[0., 2., 3.,\n 9.], [2, 0, 1, 4], [3, 1, 0, 5], [9, 4, 5, 0]])"]:
            self.assert_reads(content, "count from 0", NUMBERED)

    def test_with_names(self):
        for content in [SHEET, "City" + SHEET, SHEET[1:], SHEET.replace(",", " "), SHEET.replace("0", "-"),
                        "A,B,C,D\n" + WHOLE.replace(" ", ","), "# A,B,C,D\n" + WHOLE.replace(" ", ","), SHEET[9:],
                        "A\nB 2\nC 3 1\nD 9 4 5", ",A,B,C,D\nA,,2,3,9\nB,,,1,4\nC,,,,5\nD,,,,",
                        "B C D\nA 2 3 9\nB 1 4\nC 5", ",A,B,C\nB,2\nC,3,1\nD,9,4,5", "A B C D\nB 2\nC 3 1\nD 9 4 5",
                        "City A B C D\nA 0\nB 2 0\nC 3 1 0\nD 9 4 5 0",
                        ",A,B,C,D\nD,9,4,5,0\nB,2,0,1,4\nC,3,1,0,5\nA,0,2,3,9\n"]:
            self.assert_reads(content, None, NAMED)
        self.assert_reads("Roads\n" + SHEET, "line 1 for a title", NAMED)
        self.assert_reads(SHEET.translate(str.maketrans("ABCD", "0123")), None, NUMBERED)
        self.assert_reads("0 1 2 3\n" + WHOLE, "line 1 for the names", NUMBERED)

    def test_more_columns_than_an_edge_list_may_have(self):
        rows = [" ".join("7" if abs(u - v) == 1 else "-" for v in range(300)) for u in range(300)]
        self.assert_reads("\n".join(rows), "count from 0", [(u, u + 1, 7) for u in range(299)])

    def test_no_edge(self):
        for mark, notice in ("", None), ("-", None), ("inf", None), ("0", "0 off the diagonal.*line 2"):
            self.assert_reads(SHEET.replace("3", mark), notice, [edge for edge in NAMED if edge[2] != 3])

    def test_the_two_directions(self):
        self.assert_reads(",A,B\nA,0,82\nB,81,0\n", "differ as rounding would", [("A", "B", 81)])
        self.assert_reads(",A,B\nA,0,0.3\nB,0.30000000000000004,0\n", "took the lower", [("A", "B", 0.3)])
        self.assert_refused(",A,B\nA,0,1\nB,2,0\n", 3, "from A to B costs 1, but back 2")
        self.assert_refused(",A,B\nA,0,810\nB,820,0\n", 3, "costs 810, but back 820")
        self.assert_refused(SHEET.replace("D,9", "D,"), 2, "back there is no edge")

    def test_faults(self):
        for content, line, cause in [
                (SHEET.replace("1,4", "1,x"), 3, "not a number"), (SHEET.replace("1,4", "-1,4"), 3, "negative"),
                (WHOLE.replace("1 0 5", "1 0"), 3, "3 cells, not 4"), (SHEET[:-10], 4, "cut off"),
                (WHOLE[:-8], 3, "cut off"),
                (SHEET + "Total,14,7,9,18\n", 6, "more rows"),
                (SHEET.replace("C,3", "B,3"), 4, "two rows"),
                (SHEET.replace("C,3", "E,3"), 4, 'no column is named "E"')]:
            self.assert_refused(content, line, cause)

    def test_three_edges_are_no_matrix(self):
        self.assert_reads("0 1 5\n1 2 3\n2 3 0\n", None, [(0, 1, 5), (1, 2, 3), (2, 3, 0)])
        self.assert_reads("r,1,5\nr,2,3\n1,2,4\n", None, [(1, "r", 5), (2, "r", 3), (1, 2, 4)])
        self.assert_reads("a b\nb c\na c\n", None, [("a", "b", 1), ("b", "c", 1), ("a", "c", 1)])
        self.assert_reads("0 1 5\n2 0 3\n1 2 0\n", "--input-format matrix", [(0, 1, 5), (0, 2, 3), (1, 2, 0)])

    def test_tc_and_te(self):
        content = "2\n1000 5 0 5\n1000 1 0 1 1000\n"
        self.assert_reads(content, None, PATH + [(1, 3, 0)], [1, 2])
        self.assertEqual(self.solve("in")["root"], "3")
        self.assert_refused("3\n1000 1 1 1\n1 1000 1 1\n1 1 1000 1\n", 4, "cut off")

    def test_matrix_market(self):
        for content in ["coordinate real symmetric\n% x\n3 3 2\n2 1 5\n3 2 1",
                        "coordinate integer general\n3 3 4\n2 1 5\n1 2 5\n3 2 1\n2 3 1"]:
            self.assert_reads("%%MatrixMarket matrix " + content, None, PATH)
        self.assert_reads("%%MatrixMarket matrix array real symmetric\n3 3\n0\n5\n0\n0\n1\n0", "0 off the", PATH)
        for content, line, cause in [("complex general\n", 1, "banner"), ("real general\n2 3 0", 2, "square"),
                                     ("real general\n2 2 2\n1 2 1", 2, "cut off"),
                                     ("real general\n2 2 1\n0 1 1", 3, "from 1")]:
            self.assert_refused("%%MatrixMarket matrix coordinate " + content, line, cause)


class Counts(Reading):
    def test_forms(self):
        self.assert_reads("3\n2\n1 2 5\n2 3 1\n", None, PATH)
        self.assert_reads("3 2 2\n1 2 5\n2 3 1\n1 3\n", "line 1 for the counts", PATH, [1, 3])
        self.assert_reads("3 2 7\n1 2\n2 3\n", "third number on line 1 is ignored", [(1, 2, 1), (2, 3, 1)])
        self.assert_reads("c x\np sp 3 4\na 1 2 5\na 2 1 5\na 2 3 1\na 3 2 1\n", None, PATH)
        self.assert_reads("p edge 3 2\ne 1 2\ne 2 3\n", None, [(1, 2, 1), (2, 3, 1)])

    def test_faults(self):
        for content, line, cause in [
                ("3\n3\n1 2 5\n2 3 1\n", 1, "claims 3 edges but has 2"), ("3\n2\n1 2 5\n2 9 1\n", 4, 'vertex "9"'),
                ("p sp 2 1\na 1 2 5", 2, "no reverse"), ("p edge 2 2\ne 1 2", 1, "cut off"),
                ("p edge 2 1\nx 1 2", 2, '"x"')]:
            self.assert_refused(content, line, cause)


class Points(Reading):
    def test_tables(self):
        self.assert_reads("name;y;x\nA;0;0\nB;1,5;2\n", "straight-line", [("A", "B", 2.5)])
        self.assert_reads("City,Latitude,Longitude\nA,0,179.5\nB,0,-179.5\n", "great-circle", [("A", "B", 111)])
        self.assert_reads("A 0 0\nB 3 4\n", "straight-line", [("A", "B", 5)], options=["--input-format", "points"])
        self.assert_reads("id,x,y\n0,0,0\n1,3,0\n2,3,0\n", "straight-line", [(0, 1, 3), (0, 2, 3), (1, 2, 0)])
        self.assert_reads("x,y,cost\n1,2,5\n2,3,1\n", '"x", "y" and "cost"', PATH)
        self.assertRegex(self.load("x,y\n1,2\n2,3\n")[2], "count from 0.*--input-format csv")
        self.assertIn("--input-format points", self.load("0.5 1.5\n2.5 0.1\n")[2])

    def test_tsplib(self):
        for metric, cost in ("EUC_2D", 10), ("CEIL_2D", 11), ("ATT", 4):
            self.assert_reads(f"DIMENSION: 2\nEDGE_WEIGHT_TYPE: {metric}\nNODE_COORD_SECTION\n1 0 0\n2 10 2\nEOF",
                              None, [(1, 2, cost)])
        for shape, cells in [("FULL_MATRIX", WHOLE), ("UPPER_ROW", "2 3 9 1 4 5"), ("LOWER_ROW", "2 3 1 9 4 5"),
                             ("LOWER_DIAG_ROW", "0 2 0 3 1 0 9 4 5 0"), ("LOWER_DIAG_COL", "0 2 3 9 0 1 4 0 5 0")]:
            self.assert_reads(f"DIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {shape}\n"
                              f"EDGE_WEIGHT_SECTION\n{cells}", None, FROM_1)

    def test_faults(self):
        for content, line, cause in [
                ("id,x,y\n1,0,0\n1,1,1\n", 3, "two rows"), ("id,x,y\n1,0,0\n2,1,\n", 3, "not a coordinate"),
                ("id,x,y\n1,n/a,0\n2,1,1\n", 2, "not a coordinate"),
                ("lat,lon\n120,0\n", 2, "swapped"), ("x,y\n" + "1,2\n" * 5000, 4901, "at most 4899 points"),
                ("TYPE: TSP\nDIMENSION: 85900\n", 2, "at most 4899 points"),
                ("DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_3D\n", 2, "is not read"),
                ("DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n", 4, "cut off"),
                ("SECTION Graph\nNodes 1\nEND\nSECTION Coordinates\nDDD 1 0 0 0\nEND\nEOF", 5, "in the plane")]:
            self.assert_refused(content, line, cause)


GML = "graph [\nnode [ id 1 ]\nnode [ id 2 ]\nedge [ source 1 target 2 weight 5 ]\n]\n"
GRAPHML = ('<graphml><key id="w" for="edge" attr.name="weight"/>\n<graph><node id="1"/>\n<node id="2"/>\n'
           '<edge source="1" target="2"><data key="w">5</data></edge>\n</graph></graphml>\n')
NODE_LINK = '{"nodes": [\n{"id": 1},\n{"id": 2}],\n"links": [{"source": 1, "target": 2, "weight": 5}]\n}\n'


class Networks(Reading):
    def vertices(self, content):
        return re.findall(r"^  (\S+) \[(.*)\];$", self.hopviz("convert", "-", "-o", "-", stdin=content).stdout, re.M)

    def test_the_same_rules_in_each(self):
        for clean in GML, GRAPHML, NODE_LINK:
            for content in clean, clean.encode("utf-16"), "# x\n" + clean, clean.replace("weight", "Length"):
                self.assert_reads(content, None, PATH[:1])
            self.assert_reads(clean.replace("weight", "delay"), '"delay".*--cost', [(1, 2, 1)])
            self.assert_reads(clean.replace("weight", "delay"), None, PATH[:1], options=["--cost", "delay"])
            self.assert_refused(clean.replace("5", "-5"), 4, "negative")
            self.assert_refused(clean.replace("2", "1", 1), 3, 'two nodes have the id "1"')
            self.assert_refused(clean.replace("2", "3", 1), 4, "no node's id")
            for kept in range(1, 5):
                self.assert_refused("".join(clean.splitlines(keepends=True)[:kept]), kept, "cut off")
        self.assert_reads(GML.replace("\n]", " node [ id 3 ] edge [ source 2 target 3 length 1 ] ]"), "unlike", PATH)
        self.assert_refused(GML.replace("graph [", "graph [ directed 1"), 4, "no reverse")
        self.assert_reads(GML.replace("weight 5", "length 2 weight 5"), '"weight", not "length"', PATH[:1])
        self.assert_reads(GRAPHML.replace('"weight"/>', '"weight"><default>5</default></key>')
                          .replace('<data key="w">5</data>', ""), None, PATH[:1])

    def test_yed(self):
        graphml = ('<graphml><key id="d"/><graph edgedefault="directed"><node id="g" yfiles.foldertype="group"><graph>'
                   '<node id="1"><data key="d"><y:Geometry x="0" y="10" width="4" height="2"/><y:NodeLabel>A<y:M/>\n'
                   '</y:NodeLabel></data></node></graph></node><node id="2"/><edge source="1" target="2">'
                   '<data key="d"><y:EdgeLabel>5</y:EdgeLabel></data></edge></graph></graphml>')
        gml = ('Creator "yFiles" graph [ directed 1 node [ id 1 graphics [ x 2 y 11 w 4 ] LabelGraphics [ text "A" ] ] '
               'node [ id 2 ] edge [ source 1 target 2 label "5" graphics [ w 9 ] ] ]')
        for content in graphml, gml:
            self.assertEqual(self.vertices(content), [("1", 'pos="2,-11", label="A"')])
            self.assert_reads(content, 'from "label".*\n.*arrows for edges', PATH[:1])

    def test_a_map_keeps_its_shape(self):
        content = ('graph [ node [ id 0 label "&#197;s" Latitude 60 Longitude 10 ] '
                   'node [ id 1 Latitude 60 Longitude 12 ] '
                   "edge [ source 0 target 1 ] ]")
        self.assert_reads(content, "great-circle", [(0, 1, 111)])
        self.assertEqual(self.vertices(content), [("0", 'pos="5,60", label="Ås"'), ("1", 'pos="6,60"')])

    def test_no_entity_is_loaded(self):
        self.write("cost", "5")
        self.assert_refused('<!DOCTYPE graphml [<!ENTITY c SYSTEM "cost">]>' + GRAPHML.replace("5", "&c;"),
                            1, "never read")
        self.write("own.dtd", '<!ENTITY c "5">')
        self.assert_refused('<!DOCTYPE graphml SYSTEM "own.dtd">' + GRAPHML.replace("5", "&c;"), 4, "never loaded")


class JsonInstances(Reading):
    LINE = ('{"format":"hopviz-instance","version":1,"root":"r","hops":3,"terminals":["3","5"],"limits":{"5":2},'
            '"edges":[["3","5",0.100000000000000001],["3","r",1]]}\n')

    def test_it_is_written_as_it_is_read(self):
        for line in self.LINE, self.LINE.replace('"hops":3', '"hops":null'), self.LINE.replace('"hops":3,', ""):
            self.assertEqual(self.hopviz("convert", "-", "-o", "-", "--format", "json", stdin=line).stdout, line)
        self.hopviz("convert", "figure3", "-o", "f.json")
        self.write("pretty", json.dumps(json.loads((self.folder / "f.json").read_text()), indent=1, sort_keys=True))
        self.assertEqual(self.solve("pretty"), self.solve("figure3"))

    def test_faults(self):
        for old, new, cause in [('"version":1', '"version":2', "not 2"), (',1]]', ']]', '"edges" must be'),
                                ('{"5":2}', '{"5":-2}', '"limits" must be'), ("]}", "]", "cut off")]:
            self.assert_refused(self.LINE.replace(old, new), 1, cause)
