"""The five heuristics again, as a student might write them: by listing every path, and breaking each
tie at random. At each step it also notes a path that would break each rule, to plant as a fault."""
import json
import random
from collections import namedtuple

Step = namedtuple("Step", "phase path faults")


class Problem:
    """A small connected graph with many ties, some free edges, and at times limits of its own."""

    def __init__(self, seed):
        draw = random.Random(seed)
        self.names = ["r", *map(str, range(1, draw.randint(4, 10)))]
        costs = draw.choice([(0, 1, 1, 2), (1, 2), (1, 2, 3), range(1, 12)])
        self.near = {v: {} for v in self.names}
        for i, v in enumerate(self.names[1:], 1):
            self.join(v, self.names[draw.randint(max(i - 2, 0), i - 1)], draw.choice(costs))
        for _ in range(draw.randint(2, len(self.names) // 2 + 1)):
            self.join(*draw.sample(self.names, 2), draw.choice(costs) * draw.randint(1, 3))
        distance = {v: min(len(p) - 1 for p in self.paths_to(v) if p[0] == "r")
                    for v in self.names[1:]}
        terminals = draw.sample(self.names[1:], draw.randint(2, len(self.names) - 1))
        self.hops = max(distance[v] for v in terminals) + draw.choice([0, 0, 1, 2])
        share = draw.choice([0, 0.5])
        self.limits = {v: distance[v] if draw.random() < share else self.hops for v in terminals}

    def join(self, a, b, cost):
        self.near[a][b] = self.near[b][a] = cost

    def paths_to(self, v):
        paths = [(v,)]
        for path in paths:
            paths += [(u, *path) for u in self.near[path[0]] if u not in path]
        return paths[1:]

    def cost(self, path):
        return sum(self.near[a][b] for a, b in zip(path, path[1:]))

    def dot(self):
        return "\n".join([
            f"graph {{ root=r; hops={self.hops};",
            *(f"{v} [terminal=true, limit={limit}];" for v, limit in self.limits.items()),
            *(f"{a} -- {b} [cost={cost}];"
              for a in self.names for b, cost in self.near[a].items() if a < b), "}"])


class Student:
    def __init__(self, problem, algorithm, reading, seed):
        self.problem, self.algorithm, self.reading = problem, algorithm, reading
        self.draw = random.Random(seed)
        self.paths = {v: problem.paths_to(v) for v in problem.names}
        self.steps, self.by_itr = [], []
        self.cost = self.grow(1, [list(problem.limits)], problem.limits)
        self.u, self.first_parent = dict(self.label), dict(self.parent)
        if algorithm == "nrbi":
            self.cost = self.rejoin()
        elif algorithm != "voss":
            runs = ["minhig", "maxhig"] if algorithm == "mm" else [algorithm]
            self.cost = min(map(self.rebuild, self.draw.sample(runs, len(runs))))

    def trace(self, steps=None, algorithm=None):
        """The least that check asks for."""
        header = {"format": "hopviz-trace", "version": 1, "algorithm": algorithm or self.algorithm,
                  "reading": self.reading}
        adds = [{"kind": "add", "phase": step.phase, "path": step.path}
                for step in (self.steps if steps is None else steps)]
        return "".join(json.dumps(line) + "\n" for line in [header, *adds])

    def arrival(self, path):
        return self.label[path[0]] + len(path) - 1

    def offers(self, vertices, budgets, starts):
        return [path for v in vertices for path in self.paths[v]
                if path[0] in starts and self.arrival(path) <= budgets[v]]

    def choose(self, phase, legal, due, later, budgets, starts):
        """Takes any cheapest path, and notes the wrong ones that could stand in its place."""
        cost = self.problem.cost
        least = min(map(cost, legal))
        path = self.draw.choice([p for p in legal if cost(p) == least])
        others = [p for v in due for p in self.paths[v] if p not in legal]
        self.steps.append(Step(phase, path, {
            "edge": [(u, v) for v in due for u in starts if u != v and u not in self.problem.near[v]],
            "start": [p for p in others if p[0] not in starts],
            "hops": [p for p in others if p[0] in starts],
            "turn": self.offers(later, budgets, starts),
            "missed": [p for p in legal if cost(p) > least]}))
        return path

    def lay(self, path):
        for label, (above, v) in enumerate(zip(path, path[1:]), self.label[path[0]] + 1):
            if self.label.get(v, label + 1) > label:
                self.label[v], self.parent[v] = label, above

    def depth(self, v):
        return 0 if v == "r" else 1 + self.depth(self.parent[v])

    def prune(self):
        while bare := set(self.label) - {"r", *self.problem.limits, *self.parent.values()}:
            for v in bare:
                del self.label[v]
                self.parent.pop(v, None)
        return sum(self.problem.near[v][above] for v, above in self.parent.items())

    def waiting(self, terminals):
        return [v for v in terminals if self.label.get(v, 99) > self.problem.limits[v]]

    def grow(self, phase, levels, budgets, from_terminals=False):
        self.label, self.parent = {"r": 0}, {}
        for level in levels:
            while due := self.waiting(level):
                starts = [v for v in self.label
                          if not from_terminals or v == "r" or v in self.problem.limits]
                later = [v for v in self.waiting(self.problem.limits) if v not in due]
                path = self.choose(phase, self.offers(due, budgets, starts), due, later, budgets,
                                   starts)
                self.lay(path)
                self.label = {v: self.depth(v) for v in self.label}
                if phase == 1:
                    rest = [v for v in due if v != path[-1] and not self.waiting([v])]
                    self.by_itr += [path[-1], *self.draw.sample(rest, len(rest))]
        return self.prune()

    def rebuild(self, name):
        tables = self.reading == "tables"
        heights = sorted({self.u[v] for v in self.by_itr}, reverse=name == "maxhig")
        levels = [[v for v in self.by_itr if self.u[v] == h] for h in heights]
        return self.grow(2, levels, self.u if tables else self.problem.limits,
                         tables and name == "minhig")

    def placed(self, v):
        return self.label.get(v, 99) <= self.u[v]

    def take_turn(self, s, owned, later):
        old = (self.first_parent[s], s)
        while old[0] in owned and not self.placed(old[0]):
            old = (self.first_parent[old[0]], *old)
        starts = list(self.label)
        path = self.choose(2, [*self.offers([s], self.u, starts), old], [s], later, self.u, starts)
        if path != old:
            self.lay(path)
            self.label[s], self.parent[s] = self.u[s], path[-2]
            return
        if not self.placed(old[0]):
            self.label[old[0]] = self.u[old[0]]
            self.parent.pop(old[0], None)
        for v in old[1:]:
            self.label[v], self.parent[v] = self.u[v], self.first_parent[v]

    def rejoin(self):
        owned, taken = {}, {"r", *self.by_itr}
        for terminal in self.by_itr:
            owned[terminal] = [terminal]
            while (above := self.first_parent[owned[terminal][-1]]) not in taken:
                owned[terminal].append(above)
                taken.add(above)
        self.label, self.parent = {"r": 0, **{v: self.u[v] for v in self.by_itr}}, {}
        ends = [step.path[-1] for step in self.steps]
        for terminal in reversed(self.by_itr):
            # Only among the paths' own terminals does the trace show the order of itr.
            earlier = ends[:ends.index(terminal)] if terminal in ends else []
            for s in owned[terminal]:
                if s in self.label and s not in self.parent:
                    self.take_turn(s, owned[terminal], [v for v in earlier if v not in self.parent])
        return self.prune()
