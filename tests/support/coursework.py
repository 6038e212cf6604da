"""Voss, MinHIG, MaxHIG and NRBI as one right program, and the faults that students plant in it.

A fault is an edit of the source, so a faulty program goes wrong as a real one does: only on some graphs.
"""
import sys

SOURCE = '''
import heapq, json, sys

def emit(**fields):
    print(json.dumps(fields), flush=fields.get("kind") == "result")

class Run:
    def __init__(self, instance):
        self.root, self.hops = instance["root"], instance["hops"]
        self.limit = {t: instance["limits"].get(t, self.hops) for t in instance["terminals"]}
        self.near = {self.root: {}}
        for a, b, cost in instance["edges"]:
            self.near.setdefault(a, {})[b] = cost
            self.near.setdefault(b, {})[a] = cost
        self.by_itr = []

    def offer(self, starts, budget):
        queue = sorted((0, self.label[v], [v]) for v in starts)
        earliest = {}
        while queue:
            cost, arrival, path = heapq.heappop(queue)
            v = path[-1]
            if v in earliest and earliest[v] <= arrival:
                continue
            earliest[v] = arrival
            if v in budget and arrival <= budget[v]:
                return cost, path
            for w, step in self.near[v].items():
                if w not in path:
                    heapq.heappush(queue, (cost + step, arrival + 1, path + [w]))
        return float("inf"), None

    def graft(self, path):
        for label, (above, v) in enumerate(zip(path, path[1:]), self.label[path[0]] + 1):
            if v not in self.label or label < self.label[v]:
                self.label[v], self.parent[v] = label, above

    def depth(self, v):
        return 0 if v == self.root else 1 + self.depth(self.parent[v])

    def waiting(self, terminals):
        return {t: self.limit[t] for t in terminals if self.label.get(t, 99) > self.limit[t]}

    def prune(self):
        while bare := set(self.label) - {self.root, *self.limit, *self.parent.values()}:
            for v in bare:
                del self.label[v]
                self.parent.pop(v, None)

    def grow(self, phase, levels):
        self.label, self.parent = {self.root: 0}, {}
        for level in levels:
            while due := self.waiting(level):
                _, path = self.offer(self.label, due)
                emit(kind="add", phase=phase, path=path)
                self.graft(path)
                self.label = {v: self.depth(v) for v in self.label}
                if phase == 1:
                    self.by_itr += [path[-1], *(t for t in due if t != path[-1] and not self.waiting([t]))]
        self.prune()

    def turn(self, s, owned):
        old = [self.first[s], s]
        while old[0] in owned and self.label.get(old[0], 99) > self.u[old[0]]:
            old.insert(0, self.first[old[0]])
        cost, new = self.offer([v for v in self.label if v != s], {s: self.u[s]})
        if cost < sum(self.near[a][b] for a, b in zip(old, old[1:])):
            emit(kind="add", phase=2, path=new)
            self.graft(new)
            self.label[s], self.parent[s] = self.u[s], new[-2]
            return
        emit(kind="add", phase=2, path=old)
        if self.label.get(old[0], 99) > self.u[old[0]]:
            self.label[old[0]] = self.u[old[0]]
            self.parent.pop(old[0], None)
        for v in old[1:]:
            self.label[v], self.parent[v] = self.u[v], self.first[v]

    def rejoin(self):
        owned, taken = {}, {self.root, *self.limit}
        for t in self.by_itr:
            owned[t] = [t]
            while (above := self.first[owned[t][-1]]) not in taken:
                owned[t].append(above)
                taken.add(above)
        self.label, self.parent = {v: self.u[v] for v in [self.root, *self.limit]}, {}
        for t in reversed(self.by_itr):
            for s in owned[t]:
                if s in self.label and s not in self.parent:
                    self.turn(s, owned[t])
        self.prune()

    def solve(self):
        emit(format="hopviz-trace", version=1, algorithm=NAME)
        self.grow(1, [self.limit])
        self.u, self.first = dict(self.label), dict(self.parent)
        if NAME == "nrbi":
            self.rejoin()
        elif NAME != "voss":
            heights = range(1, self.hops + 1) if NAME == "minhig" else range(self.hops, 0, -1)
            self.grow(2, [[t for t in self.limit if self.u[t] == h] for h in heights])
        emit(kind="result", cost=sum(self.near[v][above] for v, above in self.parent.items()))

for line in sys.stdin:
    Run(json.loads(line)).solve()
'''

# Each is the heuristic, the right text, the wrong text, and the faults that grade may name.
FAULTS = {
    "one hop too many": ("voss", "arrival <= budget[v]", "arrival <= budget[v] + 1", "hops"),
    "< for <= on H": ("voss", "arrival <= budget[v]", "arrival < budget[v]", "crash"),
    "no re-hang": ("voss", " or label < self.label[v]", "", "turn"),
    "no prune": ("voss", "        self.prune()\n\n    def turn", "\n    def turn", "cost"),
    "only one round of pruning": ("voss", "while bare :=", "if bare :=", "cost"),
    "plain Dijkstra": ("voss", " and earliest[v] <= arrival", "", "missed crash"),
    "paths start only at the root": ("voss", "self.offer(self.label, due)", "self.offer([self.root], due)", "missed"),
    "the first terminal, not the nearest": (
        "voss", "self.offer(self.label, due)", "self.offer(self.label, dict([min(due.items())]))", "missed"),
    "a cost of 0 means no edge": ("voss", "if w not in path:", "if step and w not in path:", "missed crash"),
    "edges go one way": ("voss", "self.near.setdefault(b, {})[a] = cost", "self.near.setdefault(b, {})", "crash"),
    "the last level is missed": ("minhig", "range(1, self.hops + 1)", "range(1, self.hops)", "left-out"),
    "one terminal a level": ("minhig", "                if phase == 1:",
                             "                if phase == 2:\n                    break\n                else:",
                             "left-out turn"),
    "U is the budget": ("minhig", "self.offer(self.label, due)",
                        "self.offer(self.label, due if phase == 1 else {t: self.u[t] for t in due})", "missed"),
    "no prune in Phase 2": ("minhig", "        self.prune()\n\n    def turn",
                            "        phase == 1 and self.prune()\n\n    def turn", "cost"),
    "level 1 is missed": ("maxhig", "range(self.hops, 0, -1)", "range(self.hops, 1, -1)", "left-out"),
    "the levels rise": ("maxhig", "range(self.hops, 0, -1)", "range(1, self.hops + 1)", "turn"),
    "< for <= on U": ("nrbi", "{s: self.u[s]}", "{s: self.u[s] - 1}", "missed"),
    "H is the budget": ("nrbi", "{s: self.u[s]}", "{s: self.hops}", "hops"),
    "rising itr": ("nrbi", "reversed(self.by_itr)", "self.by_itr", "turn"),
    "no turn for an open Steiner vertex": ("nrbi", "for s in owned[t]:", "for s in [t]:", "left-out turn"),
    "it always swaps": ("nrbi", "if cost < sum(", "if new or cost < sum(", "missed"),
}

# These edits change only how ties are broken.
TIE_RULES = {
    "the highest name wins": ('self.root, self.hops =', 'heapq.heappop = pop_last\n        self.root, self.hops ='),
    "NRBI swaps on a tie": ("if cost < sum(", "if cost <= sum("),
}
POP_LAST = '''
def pop_last(queue):
    least = min(queue)[:2]
    return queue.pop(queue.index(max(entry for entry in queue if entry[:2] == least)))
'''


def script(source):
    return f"#!{sys.executable}\n{source}"


def coursework(name, right="", wrong=""):
    assert not right or SOURCE.count(right) == 1, right
    return script(f"NAME = {name!r}\n{POP_LAST}" + (SOURCE.replace(right, wrong) if right else SOURCE))
