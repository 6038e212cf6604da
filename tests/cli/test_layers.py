"""The architecture's rules, read off the includes and the library's symbols."""
import re
import subprocess
import unittest
from collections import Counter

from support.harness import BUILD, ROOT, SANITIZED

LAYERS = ["hcst", "core", "heuristics", "util", "io", "check", "algorithms", "analysis", "layout", "render",
          "tui", "cli"]
# All that the library may ask of the C library: memory, strings, sorting and arithmetic.
ALLOWED = r"(__)?(malloc|calloc|realloc|free|mem\w+|str\w+|v?snprintf|qsort|bsearch|pow)(_chk)?|" \
          r"__stack_chk_fail|_GLOBAL_OFFSET_TABLE_|__aarch64_\w+|bcmp"
# Each outside library, and the only folders whose files may see its headers.
LIBRARIES = {r"curses": ("src/tui/terminal/",),
             r"graphviz/|\b(gvc|cgraph)\.h": ("src/layout/", "src/render/backends/")}
MOST_FILES_IN_A_FOLDER = 15


def read_sources():
    return {str(path.relative_to(ROOT)): path.read_text(encoding="utf-8")
            for top in ("src", "include") for path in (ROOT / top).rglob("*.[ch]")}


def headers_seen(path, sources):
    """Every header that a file includes, directly or through other headers."""
    seen, unread = set(), [path]
    while unread:
        for header in set(re.findall(r'^#\s*include [<"](.+)[>"]', sources[unread.pop()], re.M)) - seen:
            seen.add(header)
            unread += [name for name in (f"src/{header}", f"include/{header}") if name in sources]
    return sorted(seen)


def faults(path, sources):
    """`path` is from the top of the project."""
    layer = path.split("/")[1]
    for header in headers_seen(path, sources):
        used = header.split("/")[0]
        if used in LAYERS and LAYERS.index(used) > LAYERS.index(layer) or ".." in header:
            yield f"{path} reaches up to {header}"
        for library, folders in LIBRARIES.items():
            if re.search(library, header) and not path.startswith(folders):
                yield f"{path} sees {header}"


class Layers(unittest.TestCase):
    def test_each_layer_uses_only_those_below_it(self):
        sources = read_sources()
        self.assertGreater(len(sources), 100)
        self.assertEqual([fault for path in sources for fault in faults(path, sources)], [])

    def test_a_planted_fault_is_found(self):
        for path, header in [("src/core/tree.c", '"io/text.h"'), ("src/cli/main.c", "<curses.h>"),
                             ("src/io/stp.c", "<graphviz/cgraph.h>"), ("include/hcst/a.h", '"core/tree.h"')]:
            self.assertEqual(len(list(faults(path, {path: f"#include {header}\n"}))), 1, path)

    def test_a_fault_behind_another_header_is_found(self):
        sources = {"src/cli/main.c": '#include "layout/a.h"', "src/layout/a.h": "#include <gvc.h>"}
        self.assertEqual(list(faults("src/cli/main.c", sources)), ["src/cli/main.c sees gvc.h"])

    def test_no_folder_is_a_heap(self):
        sizes = Counter(path.parent for path in (ROOT / "src").rglob("*.c"))
        self.assertEqual([folder for folder in sizes if sizes[folder] > MOST_FILES_IN_A_FOLDER], [])

    @unittest.skipIf(SANITIZED, "the sanitizers add symbols of their own")
    def test_the_library_does_no_io_and_has_no_globals(self):
        table = subprocess.run(["nm", "-f", "sysv", BUILD / "libhcst.a"], capture_output=True,
                               text=True, check=True).stdout
        rows = [[field.strip() for field in line.split("|")] for line in table.splitlines() if "|" in line]
        self.assertIn("hcst_solve", [row[0] for row in rows])
        for name, _, kind, *_, section in rows:
            if kind == "U":
                self.assertRegex(name, f"^({ALLOWED})$")
            elif kind.isupper():
                self.assertRegex(name, "^hcst_")
            self.assertNotRegex(section, r"^\.(bss|data(?!\.rel\.ro))", name)
