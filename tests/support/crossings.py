"""Counts the crossings and overlaps in an exported SVG, from its own paths and outlines."""
import math
import re
from collections import defaultdict
from itertools import combinations

from support.pictures import SVG

CELL = 24  # points; only things that share a cell of this size are compared
PIECES = 10  # straight pieces for each Bezier curve


def polyline(edge):
    points = edge.points()
    line = points[:1]
    for i in range(0, len(points) - 1, 3):
        for t in (step / PIECES for step in range(1, PIECES + 1)):
            weights = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3
            line.append(tuple(sum(w * p[axis] for w, p in zip(weights, points[i:i + 4])) for axis in (0, 1)))
    return line


def outline(item):
    """The corners of a vertex or a label, turned as its group says."""
    if "vertex" in item.classes and item.group.find(SVG + "polygon") is not None:
        corners = item.points()[:4]
    elif "vertex" in item.classes:
        left, top, right, bottom = item.box()
        corners = [((left + right + (right - left) * math.cos(i * math.pi / 6)) / 2,
                    (top + bottom + (bottom - top) * math.sin(i * math.pi / 6)) / 2) for i in range(12)]
    else:
        left, top, right, bottom = item.text_box() if item.words else item.box()
        corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
    degrees, x, y = map(float, re.findall(r"[-\d.]+", item.group.get("transform", "0 0 0")))
    turn = complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
    return [(z.real, z.imag) for z in ((complex(*p) - complex(x, y)) * turn + complex(x, y) for p in corners)]


def meet(first, second):
    """Whether two convex outlines, or segments, share an inner point: no side's line parts them."""
    for corners in first, second:
        for (ax, ay), (bx, by) in zip(corners, corners[1:] + corners[:1]):
            ours, theirs = ([(bx - ax) * y - (by - ay) * x for x, y in shape] for shape in (first, second))
            if max(ours) <= min(theirs) + 1e-9 or max(theirs) <= min(ours) + 1e-9:
                return False
    return True


def meeting_pairs(parts, may_meet):
    """`parts` are (owner, corners). Returns the pairs of owners whose parts meet but may not."""
    cells, found = defaultdict(list), set()
    for owner, corners in parts:
        xs, ys = zip(*corners)
        entry = owner, corners, min(xs), max(xs), min(ys), max(ys)
        for x in range(math.floor(min(xs) / CELL), math.floor(max(xs) / CELL) + 1):
            for y in range(math.floor(min(ys) / CELL), math.floor(max(ys) / CELL) + 1):
                cells[x, y].append(entry)
    for cell in cells.values():
        for a, b in combinations(cell, 2):
            if (a[0] is not b[0] and a[2] <= b[3] and b[2] <= a[3] and a[4] <= b[5] and b[4] <= a[5]
                    and not may_meet(a[0], b[0]) and meet(a[1], b[1])):
                found.add((a[0], b[0]))
    return sorted((a.name or a.words, b.name or b.words) for a, b in found)


def segments(edges):
    return [(edge, pair) for edge in edges for line in [polyline(edge)] for pair in zip(line, line[1:])]


def crossings(picture, among=None):
    """The pairs of tree edges that cross, other than those with a common end."""
    edges = [edge for edge in picture.all("edge", "tree") if among is None or edge.name in among]
    ends = {edge: set(edge.name.split("--")) for edge in edges}
    return meeting_pairs(segments(edges), lambda a, b: ends[a] & ends[b])


def overlaps(picture):
    """The pairs of vertices and labels that overlap, and the tree edges that run through a vertex."""
    vertices, edges = picture.all("vertex"), picture.all("edge", "tree")
    shapes = [(item, outline(item)) for item in vertices]
    ends = {edge: edge.name.split("--") for edge in edges}
    return (meeting_pairs(shapes + [(item, outline(item)) for item in picture.all("label")], lambda a, b: False)
            + meeting_pairs(shapes + segments(edges), lambda a, b: a in ends or b not in ends or a.name in ends[b]))


def phases(steps):
    """The ranges of a trace's steps that share a layout."""
    starts = [i for i, step in enumerate(steps)
              if i == 0 or step["kind"] == "start" or step["phase"] != steps[i - 1]["phase"]]
    return [range(start, end) for start, end in zip(starts, starts[1:] + [len(steps)])]


def phase_ends(steps):
    """The last step of each phase, and the one before the result, which may be another tree."""
    return sorted({phase[-1] for phase in phases(steps)} | {len(steps) - 2})
