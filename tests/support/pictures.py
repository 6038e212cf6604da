"""Reading exported SVG as geometry, and instances that are hard to draw."""
import random
import re
import xml.etree.ElementTree as ElementTree

SVG = "{http://www.w3.org/2000/svg}"

HARD_NAMES = ["\\N", 'a"b', "<b>", "&amp;", "&x;", "</script>", "50%", "$x_1^{2}#~", "漢字é",
              "a\\b", "x--y", "&3", "<!--", "]]>"]
HARD_TITLE = 'A & "B" <i>%$_ \\N é </script><!-- ]]>'

# DejaVu Sans, the widest font that is likely to stand in for Helvetica, in ems.
WIDTHS = {**dict.fromkeys("0123456789", .636), "U": .732, "=": .838, "i": .278, "t": .392,
          "r": .411, "l": .278, "m": .974, ".": .318, " ": .318, "W": .989}
BOLD = 1.095


def hard_dot():
    """A path through the hard names, all of them terminals."""
    quoted = ['"%s"' % name.replace('"', '\\"') for name in HARD_NAMES]
    title = HARD_TITLE.replace('"', '\\"')
    lines = [f"{name} [terminal=true]" for name in quoted[1:]] + [" -- ".join(quoted)]
    return 'graph "</title>&" { label="%s"; root=%s\n%s }' % (title, quoted[0], "\n".join(lines))


def random_dot(seed, vertices, edges, name=str, place=None):
    """A connected graph. `place(rng)` gives each vertex a position."""
    rng = random.Random(seed)
    pairs = {(rng.randrange(v), v) for v in range(1, vertices)}
    while len(pairs) < edges:
        pairs.add(tuple(sorted(rng.sample(range(vertices), 2))))
    lines = [f'"{name(u)}" -- "{name(v)}" [cost={rng.randint(1, 99)}]' for u, v in sorted(pairs)]
    lines += [f'"{name(v)}" [terminal=true]' for v in range(1, vertices, 3)]
    if place:
        lines += ['"%s" [pos="%g,%g"]' % (name(v), *place(rng)) for v in range(vertices)]
    return 'graph { root="%s"\n%s }' % (name(0), "\n".join(lines))


def touch(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


class Item:
    """A vertex, an edge, a label or a part of the caption."""

    def __init__(self, group):
        self.group = group
        self.classes = set(group.get("class").split())
        self.name = group.findtext(SVG + "title")
        self.text = group.find(SVG + "text")
        self.words = group.findtext(SVG + "text")

    def points(self):
        oval = self.group.find(SVG + "ellipse")
        if oval is not None:
            x, y, rx, ry = (float(oval.get(key)) for key in ("cx", "cy", "rx", "ry"))
            return [(x - rx, y - ry), (x + rx, y + ry)]
        outline = "".join(shape.get("points", shape.get("d", "")) for shape in self.group)
        return [(float(x), float(y)) for x, y in re.findall(r"([-\d.]+),([-\d.]+)", outline)]

    def box(self):
        xs, ys = zip(*self.points())
        return min(xs), min(ys), max(xs), max(ys)

    def centre(self):
        left, top, right, bottom = self.box()
        return round((left + right) / 2, 1), round((top + bottom) / 2, 1)

    def text_box(self):
        x, y, size = (float(self.text.get(key)) for key in ("x", "y", "font-size"))
        width = sum(WIDTHS.get(c, .6) for c in self.words) * size
        width *= BOLD if self.text.get("font-weight") else 1
        left = x - width * {"start": 0, "middle": .5, "end": 1}[self.text.get("text-anchor")]
        return left, y - .76 * size, left + width, y + .02 * size


class Picture:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.size = tuple(map(float, self.root.get("viewBox").split()[2:]))
        self.items = [Item(group) for group in self.root.iterfind(f"{SVG}g/{SVG}g")]

    def all(self, *classes):
        return [item for item in self.items if item.classes.issuperset(classes)]

    def words(self, *classes):
        return [item.words for item in self.all(*classes) if item.words]

    def edges(self, *classes):
        return sorted(item.name for item in self.all("edge", *classes))

    def places(self):
        return {item.name: item.centre() for item in self.all("vertex")}

    def overlaps(self):
        """The pairs of vertices and labels that touch."""
        boxes = [(item.name, item.box()) for item in self.all("vertex")]
        boxes += [(item.words, item.text_box()) for item in self.all("label")]
        return [(first, second) for i, (first, a) in enumerate(boxes) for second, b in boxes[:i]
                if touch(a, b)]
