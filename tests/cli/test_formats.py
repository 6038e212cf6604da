"""Instances as people save them: each gives the clean file's graph, or one line with the cause."""
import gzip
import re

from support.reading import EDGES, Reading

TERMINALS = [1, 3]


def rows(pattern, edges=EDGES):
    return "".join(pattern.format(u=u, v=v, c=c, k=c.replace(".", ","), i=i) + "\n"
                   for i, (u, v, c) in enumerate(edges))


ORLIB = "4 4\n" + rows("{u} {v} {c}") + "2\n1 3\n"
STP = ("33D32945 STP File, STP Format Version 1.0\nSECTION Graph\nNodes 4\nEdges 4\n"
       + rows("E {u} {v} {c}") + "END\nSECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\nEOF\n")
DOT = ("graph {\n1 [terminal=true]\n3 [terminal=true]\n" + rows("{u} -- {v} [cost={c}]") + "}\n")
CSV = "from,to,cost\n" + rows("{u},{v},{c}")
CLEAN = {"orlib": ORLIB, "stp": STP, "dot": DOT, "csv": CSV}


class EveryFormat(Reading):
    def test_as_people_save_them(self):
        for name, clean in CLEAN.items():
            lines = clean.splitlines(keepends=True)
            for content in [
                    clean, clean.encode("utf-8-sig"), clean.replace("\n", "\r\n").encode("utf-16"),
                    clean.encode("utf-16-be"), clean.encode("utf-32"), clean.replace("\n", "\r"),
                    clean.rstrip(), clean.replace(" ", "\t"), clean.upper(), clean.lower(),
                    "\n" + clean.replace("\n", " \n\n"), "# one\n" + "# two, too\n".join(lines),
                    clean.replace("1000", "1e3").replace("0.25", "2.5E-1"),
                    gzip.compress(clean.encode("utf-16")),
                    gzip.compress(clean[:9].encode()) + gzip.compress(clean[9:].encode())]:
                self.assert_reads(content, terminals=[] if name == "csv" else TERMINALS)

    def test_standard_input_and_any_locale(self):
        for locale, clean in zip(["C", "de_DE.UTF-8", "tr_TR.UTF-8", "nonsense"], CLEAN.values()):
            answer = self.solve("-", "--terminals", "1,3", stdin=gzip.compress(clean.encode()),
                                env={"LC_ALL": locale})
            self.assertEqual(answer["cost"], 5.25)

    def test_windows_1252(self):
        self.assert_reads("Köln,€,2\n".encode("cp1252"), "Windows-1252", [('"Köln"', '"€"', 2)])

    def test_bad_costs(self):
        for clean, line in (ORLIB, 4), (STP, 7), (DOT.replace("=5]", '=" 5"]'), 6), (CSV, 4):
            for cost, cause in [("-5", "negative"), ("NaN", "not a number"), ("inf", "infinite"),
                                ("1e400", "too large"), ("five", "not a number"),
                                ("", "no cost" if clean is ORLIB else "empty")]:
                self.assert_refused(re.sub(r"(?<=[ ,])5(?=[\n\"])", cost, clean), line, cause)

    def test_every_cut_is_refused(self):
        for clean in ORLIB, STP, DOT:
            lines = clean.splitlines(keepends=True)
            for kept in range(1, len(lines)):
                if clean is ORLIB and kept == 5:  # The edges alone are a list with counts.
                    self.assert_reads("".join(lines[:kept]), "no terminals follow.*cut off")
                else:
                    self.assert_refused("".join(lines[:kept]), kept, "cut off")

    def test_bytes_that_are_not_text(self):
        packed = gzip.compress(CSV.encode())
        for content, line, cause in [
                (b"", 0, "empty"), (b" \r\n", 0, "empty"), (b"# a\n", 0, "only comments"),
                (packed[:-9], 0, "gzip data is cut off"), (packed[:-8] + bytes(8), 0, "damaged"),
                (gzip.compress(packed), 0, "compressed twice"), (b"PK\3\4", 0, "save it as CSV"),
                (b"a,b,1\r\nc,\0,2", 2, "NUL"), (CSV.encode("utf-16")[:-1], 5, "cut off"),
                (b"\xe9,b,1\n" + "é,c,1\n".encode(), 1, "not UTF-8"),
                (b"a,b\n\x81,c\n", 2, "unknown encoding"), (b'<?xml version="1.0"?>', 0, "XML")]:
            self.assert_refused(content, line, cause)
        self.assertIn("absent: cannot read", self.hopviz("solve", "absent", status=2).stderr)
        self.assertIn("Is a directory", self.hopviz("solve", ".", status=2).stderr)

    def test_a_file_hides_an_example_but_a_folder_does_not(self):
        (self.folder / "figure1").mkdir()
        self.write("figure3", ORLIB)
        self.assertEqual([self.solve(name)["cost"] for name in ("figure1", "figure3")], [10, 5.25])


class Numbered(Reading):
    def test_orlib_line_breaks_carry_no_meaning(self):
        words = ORLIB.split()
        for width in 1, 2, 3, 4, 5, 99:
            lines = [" ".join(words[at:at + width]) for at in range(0, len(words), width)]
            self.assert_reads("\n".join(lines), terminals=TERMINALS)
        self.assert_reads("Steiner problem\n" + ORLIB, terminals=TERMINALS)

    def test_numbered_from_0(self):
        edges = [(u - 1, v - 1, c) for u, v, c in EDGES]
        self.assert_reads("4 4\n" + rows("{u} {v} {c}", edges) + "2 0 2", None, edges, [0, 2])
        self.assert_reads(re.sub(r"(?m)^([ET]) (\d)( \d)?", lambda m: " ".join(
            [m[1]] + [str(int(n) - 1) for n in m.groups()[1:] if n]), STP), None, edges, [0, 2])

    def test_orlib_faults(self):
        for old, new, line, cause in [
                ("4 4", "4 5", 6, "after 4, but the file claims 5"),
                ("4 4", "4 3", 6, "after 4, but the file claims 3"),
                ("2\n1 3", "1\n1 3", 7, "follows the last of 1 terminals"),
                ("2\n1 3", "3\n1 3", 7, "after 2 of the 3 terminals"),
                ("1 3\n", "1 9\n", 7, 'terminal "9" is not one of the 4'),
                ("1 3\n", "1 0\n", 7, "terminal 0 is out of range, as line 4 uses 4"),
                ("2 3 1000", "2 x 1000", 3, 'vertex "x"'),
                ("4 4", "2000000000 4", 1, "claims 2000000000 vertices, over the limit"),
                ("4 4", "4 99999999999999999999999", 1, "edges, over the limit")]:
            self.assert_refused(ORLIB.replace(old, new), line, cause)

    def test_stp_dialects(self):
        header, graph, terminals = re.split("(?=SECTION)", STP.replace("EOF\n", ""))
        for content in [graph + terminals + "EOF", terminals + graph + "EOF\nanything",
                        header + graph + "SECTION Tree Decomposition\nE 9\nEND\n" + terminals + "EOF",
                        STP.replace("E 1 2 4.5", "E 1 2 4.5 # note"), STP.replace(".", ",")]:
            self.assert_reads(content, terminals=TERMINALS)
        self.assert_reads(STP.replace("T 3", "TP 3 17"), "prizes are ignored", terminals=TERMINALS)
        self.assert_reads(STP.replace("T 3", "RootP 3"), terminals=[1])

    def test_dimacs(self):
        self.write("in", STP.replace("Edges 4", "Edges 4\nRoot 4\nBudget 9\nHopLimit 2")
                   .replace("Terminals", "ProfitableVertices").replace("T 1\nT 3", "PV 1 8\nPV 3 9"))
        done = self.hopviz("solve", "in")
        self.assertIn("cost 5.25, 2 edges, depth 1, root 4, H = 2", done.stdout)
        self.assertRegex(done.stderr, r"\Ahopviz: in: prizes and the budget are ignored.*\n\Z")

    def test_stp_faults(self):
        for old, new, line, cause in [
                ("Edges 4", "Edges 5", 4, "claims 5 edges but has 4"),
                ("Terminals 2", "Terminals 1", 11, "claims 1 terminals but has 2"),
                ("T 3", "T 7", 13, 'terminal "7"'), ("T 3", "T", 13, "terminal is missing"),
                ("T 3", "T 3 4", 13, "one value too many"), ("T 3", "Q 3", 13, "not a keyword"),
                ("Nodes 4", "Nodes 2000000000", 3, "over the limit"),
                ("Nodes 4", "Nodes four", 3, "not a number of vertices"),
                ("Edges 4", "Nodes 5", 4, "line 3 has given the count"),
                ("Edges 4", "HopLimit -1", 4, "not a hop limit"),
                ("END\nSECTION", "SECTION", 9, "section of line 2 has no END"),
                ("EOF", "T 2\nEOF", 15, "outside any section"),
                ("EOF", "SECTION Coordinates\nDD 1 nan 2\nEND\nEOF", 16, "not a coordinate")]:
            self.assert_refused(STP.replace(old, new), line, cause)

    def test_arcs_need_equal_reverses(self):
        arcs = STP.replace("Edges 4", "Arcs 8").replace(
            rows("E {u} {v} {c}"), rows("A {u} {v} {c}\nA {v} {u} {c}"))
        self.assert_reads(arcs.replace("A 3 2 1000", "A 3 2 1e3"))
        self.assert_reads(arcs.replace("Arcs", "Edges"))
        self.assert_refused(arcs.replace("A 3 2 1000", "A 3 2 999"), 7,
                            "the arc from 2 to 3 has no reverse of equal cost")


class Dot(Reading):
    def test_where_the_cost_comes_from(self):
        self.assert_reads('graph { 1--2 [label=7 weight=-8 cost=4.5]; 2--3 [label=1, weight=1000]\n'
                          '1--4 [label="5"]; 3--4 [cost="" weight=.25] }',
                          'from "weight", not "label"')
        self.assert_reads("graph { a -- b }", None, [("a", "b", 1)])
        self.assert_reads('graph {\na -- b [label="5 km"] }', "costs 1 .first on line 2",
                          [("a", "b", 1)])

    def test_which_vertices_are_terminals(self):
        self.assert_reads("graph { node [limit=4]; a; { node [terminal=yes]; a b c }\n"
                          "c [terminal=false]; d [limit=2]; e; b [terminal=true] }", None, [], "bd")

    def test_digraphs(self):
        both_ways = "digraph {\n" + rows("{u} -> {v} -> {u} [cost={c}]")
        self.assert_reads(both_ways + "}")
        self.assert_refused(both_ways + "4 -> 2 }", 6, "the arc from 4 to 2 has no reverse")

    def test_a_reopened_subgraph_is_mentioned(self):
        self.assert_reads("graph { subgraph s { a } subgraph s { b } }", "subgraph s again", [])

    def test_faults(self):
        for body, line, cause in [
                ("a -- b\nroot=x\n", 3, 'the root "x" is not a vertex'),
                ("/*\n*/ hops=-1", 3, "not a hop limit"), ("a [\nlimit=x]", 3, "not a hop limit"),
                ("a [terminal=maybe]", 2, "true or false"), ('a [pos="1"]', 2, "not a position"),
                ("edge [cost=-1]\na -- b", 2, "negative"), ("a -- b [label=-2]", 2, "negative"),
                ('a -- b [cost="1,234"]', 2, "ambiguous"), ("a -> b", 2, "directed"),
                ('a -- "b\n\n', 2, "string that starts here never ends"),
                ("/* a\n", 2, "comment that starts here never ends"),
                ("a -- ;", 2, 'expected a vertex, not ";"'), ('"" -- a', 2, "empty name"),
                ("x" * 1025, 2, "longer than 1024"), ("}\ngraph {", 3, "one graph a file"),
                ("{" * 100_000 + "}" * 100_000, 2, "nest over the limit of 100")]:
            self.assert_refused("graph {\n" + body + "}", line, cause)


class EdgeLists(Reading):
    def test_layouts(self):
        for header, pattern in [
                ("", "{u},{v},{c}"), ("", "{u}\t{v}\t{c}"), ("", "  {u}   {v}\t{c} # note"),
                ("", "{u};{v};{k}"), ("", "{u} {v} {k}"), ("", "{u}|{v}|{c}"),
                ("", "{u}, {v}, {c},"), ("", "{u},{v},{c},red"), ("", ",,{u},{v},{c}"),
                ("", "{u} {v} {{'color': 'red', 'weight': {c}}}"),
                ("", "{u},{v},{{'weight': np.float64({c}), 'x': 1}}"),
                ("Source,Target,Type,Id,Weight\n", "{u},{v},Undirected,{i},{c}"),
                (",source,target,weight\n", "{i},{u},{v},{c}"), (",0,1,2\n", "{i},{u},{v},{c}"),
                ("Cost (€);To node;From node\n", "{k};{v};{u}"), ("u v w\n", "{u} {v} {c}"),
                ("node1,node2,length_km\n", "{u},{v},{c}"), ("# cost,from,to\n", "{c},{u},{v}"),
                ('"from","to","cost"\n', '"{u}","{v}","{k}"'),
                ('from,to,note,"cost\n(km)"\n', '{u},{v},"a ""b"",\n# c",{c}'),
                ("from,to,note,cost\n", '{u},{v},5" pipe,{c}'),
                ("from,to,distance,cost\n", "{u},{v},9,{c}"),
                ("sep=;\nRoads, 2024;;\n;;\nfrom;to;cost\n", "{u};{v};{k}"),
                ("```csv\n", "{u},\u00a0{v},{c}\u00a0")]:
            self.assert_reads(header + rows(pattern))
        self.assert_reads(rows("{v},{u},{c}", EDGES[::-1]) + "```\n")

    def test_guesses_are_said(self):
        for header, pattern, notice in [
                ("Von;Nach;Kosten\n", "{u};{v};{k}", "took line 1 for a title or a header"),
                ("Cost of roads\n", "{u} {v} {c}", "took line 1 for a title"),
                ("Graph of roads from A to B\nfrom to cost\n", "{u} {v} {c}", "took line 1"),
                ("5;6;7\n", "{u},{v},{c}", "took line 1 for a title"),
                ("id,Price,Depot,Shop\n", "{i},{c},{u},{v}", '"Depot", "Shop" and "Price"'),
                ("from,to,length,weight\n", "{u},{v},9,{c}", 'from "weight", not "length"'),
                ("", "{u} {v} {c} 1700000000", "took the first three columns"),
                ("from,to,cost\n#5,#6,7\n", "{u},{v},{c}", "took line 2 for a comment")]:
            self.assert_reads(header + rows(pattern), notice)
        self.assert_reads("a;b;1.234\n", 'point in "1.234"', [("a", "b", 1.234)])
        self.assert_reads("1,2,3\n1.0,2,3\n", "1 and 1.0 are two", [(1, 2, 3), (2, '"1.0"', 3)])

    def test_no_cost_column_means_1(self):
        ones = [(u, v, 1) for u, v, _ in EDGES]
        for content in rows("{u} {v}"), rows("{u},{v},"), "from,to,colour\n" + rows("{u},{v},red"):
            self.assert_reads(content, None, ones)
        self.assert_reads("from,to,year\n" + rows("{u},{v},2024"), '"year" holds the costs', ones)
        self.assert_reads("Person,Friend\n" + rows("{u},{v}"), "took line 1", ones)
        self.assert_reads(rows("{u} {v} {{}}"), "costs 1", ones)
        self.assert_reads("1 2", None, [(1, 2, 1)])

    def test_vertices_that_are_named_like_headings(self):
        self.assert_reads("u,v,3\n", None, [("u", "v", 3)])
        self.assert_reads("a b\nu v\n", None, [("a", "b", 1), ("u", "v", 1)])
        self.assert_reads("source target\nsource x\n", "took line 1", [("source", "x", 1)])
        self.assert_reads("v1,v2\nv2,v3\n", None, [("v1", "v2", 1), ("v2", "v3", 1)])

    def test_names_are_text(self):
        self.assert_reads("7,07,1\n007,7,2\n", None, [("07", 7, 1), ("007", 7, 2)])

    def test_names_with_spaces_and_separators(self):
        for content in "a b,c;d,2\n", "a b\tc;d\t2\n", '"a b" "c;d" 2\n', 'a b;"c;d";2\n':
            self.assert_reads("from{0}to{0}cost\n".format(content[-3]) + content, None,
                              [('"a b"', '"c;d"', 2)])
        self.assert_reads("Route 1,Route 2\n", None, [('"Route 1"', '"Route 2"', 1)])

    def test_another_cost_shows_what_a_comma_means(self):
        self.assert_reads("a;b;1,234\nb;c;2,5\n", None, [("a", "b", 1.234), ("b", "c", 2.5)])

    def test_faults(self):
        for content, line, cause in [
                ('a,b,5\nb,c,"1,234"\n', 2, '"1,234" is ambiguous'),
                ("a;b;1,234\n", 1, "write 1234 or 1.234"), ("a,b,1,234\n", 1, "ambiguous"),
                ("from,to,cost\na,b,1,234\n", 2, '"1,234" is ambiguous'),
                ("a;b;1,5\nb;c;1.234\n", 2, 'ambiguous, as line 1 has "1,5"'),
                ('a,b,"1,234.5"\n', 1, "thousands separators"),
                ("a,b,\nc,d,1\n", 1, "empty"), ("a,b,x\nb,c,1\n", 1, "not a number"),
                ("1 2 3\n2 3\n", 2, "empty"), ("a b\nb c\nc d\nd e 5\n", 4, "3 values, not 2"),
                ("a,b,1\n,,9\n", 2, "no first vertex"), ("a,b,1\nc", 2, "no second vertex"),
                ('a,b,1\n"c,d,2\ne,f,3\n', 2, "quote"), ('a b 1\n"c d 2\n', 2, "quote"),
                ("from,to,cost,Cost\na,b,1,2\n", 1, "could each be the cost"),
                ("from,cost\na,1\nb,2\n", 1, "only one vertex"),
                ("a,b,1\n" + "x," * 300, 2, "256 columns"),
                ("this is no graph\nnot at all\n", 0, "no known format"),
                (CSV, 0, "--terminals")]:
            self.assert_refused(content, line, cause)
