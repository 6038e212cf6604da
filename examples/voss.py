#!/usr/bin/env python3
"""Voss's heuristic as a program for hopviz. Copy it to start your own.

    hopviz figure3 -a examples/voss.py
    hopviz grade examples/voss.py

It reads an instance on each line of its input, and prints a trace for each.
"""
import heapq
import json
import math
import sys
from collections import defaultdict
from typing import Any

Graph = dict[str, dict[str, float]]  # graph[u][v] is the cost of an edge


def emit(**fields: object) -> None:
    print(json.dumps(fields), flush=True)


def best_offer(graph: Graph, label: dict[str, int],
               budget: dict[str, float]) -> list[str]:
    """Return the cheapest path from the tree to a waiting terminal."""
    queue = [(0.0, hops, [v]) for v, hops in label.items()]
    heapq.heapify(queue)
    earliest: dict[str, int] = {}
    while True:
        cost, arrival, path = heapq.heappop(queue)
        v = path[-1]
        if v in earliest and earliest[v] <= arrival:
            continue  # Another path came no later, and cost no more.
        earliest[v] = arrival
        if v in budget and arrival <= budget[v]:
            return path
        for w, step in graph[v].items():
            heapq.heappush(queue, (cost + step, arrival + 1, path + [w]))


def depth(parent: dict[str, str], v: str) -> int:
    return 1 + depth(parent, parent[v]) if v in parent else 0


def voss(instance: dict[str, Any]) -> None:
    graph: Graph = defaultdict(dict)
    for u, v, cost in instance["edges"]:
        graph[u][v] = graph[v][u] = cost
    hops = math.inf if instance["hops"] is None else instance["hops"]
    limit = {t: min(hops, instance["limits"].get(t, hops))
             for t in instance["terminals"]}
    label = {instance["root"]: 0}
    parent: dict[str, str] = {}
    # Under any other name, only the tree and hop rules are checked.
    emit(format="hopviz-trace", version=1, algorithm="voss")

    while waiting := {t: limit[t] for t in limit
                      if t not in label or label[t] > limit[t]}:
        path = best_offer(graph, label, waiting)
        emit(kind="add", phase=1, path=path)
        # Graft. A tree vertex that the path reaches earlier is re-hung.
        for i, v in enumerate(path):
            if v not in label or label[path[0]] + i < label[v]:
                parent[v] = path[i - 1]
        label = {v: depth(parent, v) for v in [*label, *path]}

    # Prune. Only the vertices above a terminal are kept.
    kept = set()
    for v in limit:
        while v in parent:
            kept.add(v)
            v = parent[v]
    emit(kind="result", cost=sum(graph[v][parent[v]] for v in kept))


if __name__ == "__main__":
    for line in sys.stdin:
        voss(json.loads(line))
