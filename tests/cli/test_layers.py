"""The architecture's rules, read off the includes and the library's symbols."""
import re
import subprocess
import unittest

from support.harness import BUILD, ROOT, SANITIZED

LAYERS = ["hcst", "core", "heuristics", "util", "io", "check", "algorithms", "analysis", "layout", "render",
          "tui", "cli"]
# All that the library may ask of the C library: memory, strings, sorting and arithmetic.
ALLOWED = r"(__)?(malloc|calloc|realloc|free|mem\w+|str\w+|v?snprintf|qsort|bsearch|pow)(_chk)?|" \
          r"__stack_chk_fail|_GLOBAL_OFFSET_TABLE_|__aarch64_\w+|bcmp"


def faults(path, source):
    """`path` is from the top of the project."""
    layer = path.split("/")[1]
    for header in re.findall(r'^#\s*include [<"](.+)[>"]', source, re.M):
        used = header.split("/")[0]
        if used in LAYERS and LAYERS.index(used) > LAYERS.index(layer) or ".." in header:
            yield f"{path} reaches up to {header}"
        if "curses" in header and layer != "tui":
            yield f"{path} includes ncurses"
        if re.search(r"graphviz/|\b(gvc|cgraph)\.h", header) and layer not in ("layout", "render"):
            yield f"{path} includes Graphviz"


class Layers(unittest.TestCase):
    def test_each_layer_uses_only_those_below_it(self):
        paths = [path for top in ("src", "include") for path in (ROOT / top).rglob("*.[ch]")]
        self.assertGreater(len(paths), 100)
        self.assertEqual([fault for path in paths for fault in
                          faults(str(path.relative_to(ROOT)), path.read_text(encoding="utf-8"))], [])

    def test_a_planted_fault_is_found(self):
        for path, header in [("src/core/tree.c", '"io/text.h"'), ("src/cli/main.c", "<curses.h>"),
                             ("src/io/stp.c", "<graphviz/cgraph.h>"), ("include/hcst/a.h", '"core/tree.h"')]:
            self.assertEqual(len(list(faults(path, f"#include {header}\n"))), 1, path)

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
