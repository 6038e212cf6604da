"""Reads exercises, and works them by the rules that their sheets state. It lists every simple path, and shares no
code with hopviz."""
import re


class Exercise:
    def __init__(self, dot):
        self.root = re.search(r"root=(\w+)", dot)[1]
        self.hops = int(re.search(r"hops=(\d+)", dot)[1])
        self.terminals = re.findall(r"(\w+) \[terminal=true", dot)
        self.places = {v: (float(x), float(y)) for v, x, y in re.findall(r'(\w+) \[.*pos="(.+?),(.+?)"', dot)}
        self.costs = {frozenset((u, v)): int(cost) for u, v, cost in re.findall(r"(\w+) -- (\w+) \[cost=(\d+)]", dot)}
        assert len(self.costs) == dot.count("--"), "a cost is not a whole number"
        self.around = {v: [w for w in self.places if frozenset((v, w)) in self.costs] for v in self.places}

    def cost(self, *paths):
        return sum(self.costs[edge] for edge in {frozenset(pair) for path in paths for pair in zip(path, path[1:])})

    def paths_to(self, path, most_edges):
        """Every simple path that ends with `path`, as a string of vertices."""
        for v in self.around[path[0]] if len(path) <= most_edges else []:
            if v not in path:
                yield v + path
                yield from self.paths_to(v + path, most_edges)

    def cheapest(self, targets, labels, budget):
        """The cheapest path from a labelled vertex that arrives within the budget. A tie is an error."""
        offers = sorted((self.cost(path), path) for v in targets for path in self.paths_to(v, budget)
                        if path[0] in labels and labels[path[0]] + len(path) - 1 <= budget)
        assert len(offers) == 1 or offers[0][0] < offers[1][0], f"a tie: {offers[:2]}"
        return offers[0][1]

    def optimum(self, hops):
        """Any paths from the root to the terminals hold a valid tree, so it tries every choice of them."""
        choices = [[path for path in self.paths_to(v, hops) if path[0] == self.root] for v in self.terminals]

        def complete(chosen, best):
            if self.cost(*chosen) >= best or len(chosen) == len(choices):
                return min(self.cost(*chosen), best)
            for path in choices[len(chosen)]:
                best = complete(chosen + [path], best)
            return best
        return complete([], sum(self.costs.values()) + 1)

    def phase1(self):
        """Each part's method returns the rows of its table, and the cost of its tree."""
        self.labels, self.joined_by, self.forbids, rows = {self.root: 0}, {}, False, []
        while waiting := [v for v in self.terminals if v not in self.labels]:
            path = self.cheapest(waiting, self.labels, self.hops)
            self.forbids |= any(other[0] in self.labels and self.cost(other) < self.cost(path)
                                for other in self.paths_to(path[-1], self.hops + 1))
            graft(path, self.labels)
            self.joined_by[path[-1]] = path
            rows.append([path[-1], path, self.cost(path), self.labels[path[-1]]])
        return rows, self.cost(*self.joined_by.values())

    def levels(self, falling):
        labels, paths, rows = {self.root: 0}, [], []
        for level in sorted({self.labels[v] for v in self.terminals}, reverse=falling):
            members = [v for v in self.terminals if self.labels[v] == level]
            rows += [[v, level, "skip", 0, labels[v]] for v in members if v in labels]
            while waiting := [v for v in members if v not in labels]:
                paths.append(path := self.cheapest(waiting, labels, self.hops))
                graft(path, labels)
                rows.append([path[-1], level, path, self.cost(path), labels[path[-1]]])
        return rows, self.cost(*paths)

    def turns(self):
        labels, paths, rows = {v: self.labels[v] for v in [self.root, *self.terminals]}, [], []
        for v, old in reversed(self.joined_by.items()):
            new = self.cheapest([v], labels, self.labels[v])
            swaps = self.cost(new) < self.cost(old)
            assert swaps or new == old, "the old path ties, or is not in the forest's reach"
            paths.append(new)
            if swaps:
                graft(new[:-1], labels)
            else:
                assert not set(old[1:-1]) & set(labels), "a kept path runs through the forest"
                labels.update({w: self.labels[w] for w in old[1:]})
            rows.append([v, self.labels[v], old, self.cost(old), new, self.cost(new), "swap" if swaps else "keep"])
        return rows, self.cost(*paths)

    def work(self, heuristic):
        parts = [self.phase1()]
        parts += [self.levels(falling=False)] if heuristic in ("minhig", "mm") else []
        parts += [self.levels(falling=True)] if heuristic in ("maxhig", "mm") else []
        return parts + ([self.turns()] if heuristic == "nrbi" else [])


def graft(path, labels):
    assert not set(path[1:]) & set(labels), "a re-hang"
    labels.update({v: labels[path[0]] + i for i, v in enumerate(path)})


def table_lines(parts):
    """The rows of the tables as a key prints them, without the arrows."""
    return [" ".join(map(str, [number, *row])) for rows, _ in parts for number, row in enumerate(rows, 1)]
