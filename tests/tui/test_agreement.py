"""The view and the exporter draw the same thing, and the layers agree with the trace."""
import re
from pathlib import Path

from support.pictures import Picture
from support.terminal import ViewCase


def layers_on_screen(view):
    """Maps each vertex to the heading above it, or to "waiting". A name with a prime is a copy."""
    lines = view.drawing().splitlines()[2:-1]
    headings = {found.start(): int(found[0]) for found in re.finditer(r"\d+", lines[0])}
    layers = {}
    for line in lines[1:]:
        for found in re.finditer(r"[<[(](\w+)[>\])](?!')", line):
            layers.setdefault(found[1], "waiting" if line.startswith(" waiting") else
                              headings[min(headings, key=lambda x: abs(x - found.start(1)))])
    return layers


def layers_in_export(picture):
    headings = [(item.words, [float(item.text.get(key)) for key in "xy"]) for item in picture.all("rank")]
    axis = 0 if abs(headings[0][1][0] - headings[1][1][0]) > 10 else 1
    layers = {}
    for name, place in picture.places().items():
        heading = min(headings, key=lambda h: abs(h[1][axis] - place[axis]))[0].split()[-1]
        layers[name] = int(heading) if heading.isdigit() else heading
    return layers


class Agreement(ViewCase):
    def export(self, *arguments):
        return Picture(self.hopviz("render", *arguments, "-o", "-").stdout)

    def assert_same_layers(self, view, *arguments):
        """The view leaves out the unused vertices, as rings do."""
        picture = self.export(*arguments, "--layout", "layers")
        exported, on_screen = layers_in_export(picture), layers_on_screen(view)
        self.assertEqual(on_screen, {name: exported[name] for name in on_screen}, arguments)
        used = self.export(*arguments, "--layout", "rings").places()
        self.assertLessEqual(set(used), set(on_screen), arguments)

    def test_each_vertex_is_in_the_same_layer_on_every_step(self):
        for example, last in ("figure3", 14), ("rehang", 6):
            view = self.view(example, size=(160, 40))
            view.command("view layers")
            for step in range(last + 1):
                view.command(str(step))
                view.shows(f"step {step}/", "label 0" if 7 <= step < 14 else "hop 0")
                exported = layers_in_export(self.export(example, "--layout", "layers", "--step", step))
                self.assert_same_layers(view, example, "--step", step)
                if step == 0:
                    self.assertIn("waiting", exported.values())

    def test_a_path_places_only_the_vertices_outside_the_tree_as_the_note_says(self):
        lecture = [Path(__file__).parent / "cases/lecture.dot", "--step", 7]
        svg = self.hopviz("render", *lecture, "--layout", "layers", "-o", "-").stdout
        self.assertIn("where a path of the step puts them", svg)
        exported = layers_in_export(Picture(svg))
        self.assertEqual((exported["c"], exported["g"], exported["i"]), (4, 3, 2))
        view = self.view(*lecture, size=(160, 40))
        view.command("view layers")
        view.shows("hop 0")
        self.assert_same_layers(view, *lecture)

    def test_a_result_stands_at_its_true_depths(self):
        for example in "figure1", "figure2", "figure3", "rehang":
            layers = layers_in_export(self.export(example, "--layout", "layers"))
            for u, v, *_ in self.solve(example)["edges"]:
                self.assertEqual(abs(layers[u] - layers[v]), 1, (example, u, v))

    def test_both_mark_the_same_differences(self):
        picture = self.export("figure3", "-a", "nrbi,voss")
        self.assertEqual((len(picture.all("different")), len(picture.all("missing"))), (3, 3))
        view = self.view("figure3", "--versus", "voss", size=(140, 40))
        view.command("last")
        screen = view.shows("step 14/14", "only here", "only in the other")
        for mark in "*°":
            self.assertEqual(sorted(re.findall(rf"(\d+)[{mark}]", screen)), ["4", "4", "7"])
