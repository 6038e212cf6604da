"""NetworkX, igraph, pandas, NumPy and SciPy write one graph in each of their forms, and each form
must give the same tree. NetworkX and igraph must also read the GraphML that hopviz writes."""
import subprocess

from support.harness import Case

PYTHON = "/usr/bin/python3"  # the one that apt gives these libraries
WRITE = """
import json, random
import igraph, networkx as nx, numpy as np, pandas as pd, scipy.io, scipy.sparse, scipy.spatial

graph = nx.connected_watts_strogatz_graph(70, 4, 0.4, seed=1)
for (u, v), cost in zip(graph.edges, random.Random(1).sample(range(1, 9000), 140)):
    graph[u][v]["weight"] = cost / 8
nx.write_gml(graph, "g.gml")
nx.write_graphml(graph, "g.graphml")
nx.write_edgelist(graph, "g.edgelist")
nx.write_weighted_edgelist(graph, "g.weighted")
json.dump(nx.node_link_data(graph), open("g.json", "w"))
other = igraph.Graph(list(graph.edges), edge_attrs={"weight": [w for *_, w in graph.edges(data="weight")]})
other.vs["name"] = [str(v) for v in graph]
other.write_gml("g-igraph.gml")
other.write_graphml("shifted-igraph.graphml")
other.write_ncol("g.ncol")
edges, table = nx.to_pandas_edgelist(graph), nx.to_pandas_adjacency(graph)
edges.to_csv("g-edges.csv")
edges.to_csv("g-edges.tsv", sep="\\t", index=False)
np.savetxt("g-edges.txt", edges.to_numpy())
table.to_csv("g-table.csv")
table.to_csv("g-no-index.csv", index=False)
table.to_csv("g-no-header.csv", header=False)
table.replace(0, np.nan).to_csv("g-german.csv", sep=";", decimal=",")
open("g-printed.txt", "w").write(table.to_string())
matrix = table.to_numpy()
np.savetxt("g-matrix.txt", matrix)
np.savetxt("g-upper.csv", np.triu(matrix), delimiter=",", fmt="%.3f")
np.savetxt("g-inf.txt", np.where(matrix == 0, np.inf, matrix))
open("g-repr.txt", "w").write(np.array2string(matrix, threshold=10**6, suppress_small=True))
json.dump(matrix.tolist(), open("g-lists.json", "w"))
scipy.io.mmwrite("shifted-dense.mtx", matrix)
scipy.io.mmwrite("shifted-sparse.mtx", scipy.sparse.coo_matrix(matrix))
print(nx.minimum_spanning_tree(graph).size("weight"))

points = np.random.default_rng(1).random((30, 2))
pd.DataFrame(points, columns=["x", "y"]).to_csv("p-points.csv")
np.savetxt("p-points.txt", points, header="x y")
np.savetxt("p-distances.txt", scipy.spatial.distance_matrix(points, points), fmt="%.9f")
"""
READ = """
import igraph, networkx as nx
print(nx.read_graphml("out.graphml").size("weight"), sum(igraph.Graph.Read_GraphML("out.graphml").es["weight"]))
"""


class Libraries(Case):
    def python(self, program):
        return subprocess.run([PYTHON, "-c", program], cwd=self.folder, stdout=subprocess.PIPE, check=True).stdout

    def tree(self, path, hops):
        """The tree's edges, between vertices that count from 0. Matrix Market counts from 1, and igraph from n0."""
        shift = path.suffix == ".mtx"
        edges = self.solve(path, "--terminals", "all", "-H", hops)["edges"]
        return sorted((int(u.lstrip("n")) - shift, int(v.lstrip("n")) - shift, cost) for u, v, cost in edges)

    def test_every_form_gives_the_same_tree(self):
        spanning = float(self.python(WRITE))
        paths = [*self.folder.glob("g*"), *self.folder.glob("shifted*")]
        self.assertEqual(len(paths), 23)
        self.assertEqual(sum(cost for *_, cost in self.tree(paths[0], "none")), spanning)
        for path in paths:
            with self.subTest(path.name):
                self.assertEqual(self.tree(path, 6), self.tree(self.folder / "g.weighted", 6))
        trees = [[edge[:2] for edge in self.tree(path, 3)] for path in self.folder.glob("p-*")]
        self.assertEqual(trees, trees[:1] * 3)

    def test_they_read_our_graphml(self):
        self.hopviz("convert", "-", "-o", "out.graphml", "--terminals", "b:1", "--root", "a", "-H", 2,
                    stdin='graph { a [label="A & <B>", pos="1,2"]; a -- b [cost=2.5]; b -- c [cost=4] }')
        self.assertEqual(self.python(READ).split(), [b"6.5", b"6.5"])
