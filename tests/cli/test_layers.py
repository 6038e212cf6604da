"""The architecture's rules, read off the includes and the library's symbols."""
import os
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
# A pane gets only what it shows, and the parts of the session do not know the whole.
HIDDEN_FROM = {"tui/session.h": ("src/tui/panes/", "src/tui/draw/", "src/tui/state/", "src/tui/model/",
                                 "src/tui/terminal/"),
               "tui/state/quiz.h": ("src/tui/panes/", "src/tui/draw/")}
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
        if path.startswith(HIDDEN_FROM.get(header, ())):
            yield f"{path} sees {header}"
        for library, folders in LIBRARIES.items():
            if re.search(library, header) and not path.startswith(folders):
                yield f"{path} sees {header}"


def type_names(source):
    """The names that a formatted C file defines with typedef."""
    source = re.sub(r"/\*.*?\*/", "", source, flags=re.S)
    source = re.sub(r"^(typedef[^;{]*)\{(?:[^\n]*|.*?^)\}", r"\1", source, flags=re.S | re.M)
    return re.findall(r"^typedef\b[^;(]*?(\w+)(?:\[[^;]*|\([^;]*)?;", source, re.M)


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

    def test_a_pane_that_sees_the_session_is_found(self):
        pane = "src/tui/panes/help.c"
        sources = {pane: '#include "tui/a.h"', "src/tui/a.h": '#include "tui/session.h"'}
        self.assertEqual(list(faults(pane, sources)), [f"{pane} sees tui/session.h"])

    def test_all_the_headers_fit_in_one_file(self):
        headers = sorted(path for path in read_sources() if path.endswith(".h"))
        flags = subprocess.run(["pkg-config", "--cflags", "ncursesw", "libgvc", "jansson", "pangocairo"],
                               capture_output=True,
                               text=True, check=True).stdout.replace("-I", "-isystem ").split()
        for order in headers, headers[::-1]:
            compiler = subprocess.run(
                [*os.environ.get("CC", "cc").split(), "-std=c11", "-D_XOPEN_SOURCE=700", "-D_DEFAULT_SOURCE",
                 "-Iinclude", "-Isrc", *flags, "-fsyntax-only", "-xc", "-"], cwd=ROOT, text=True, capture_output=True,
                input="".join(f'#include "{path}"\n' for path in order))
            self.assertEqual(compiler.returncode, 0, compiler.stderr)

    def test_no_type_name_has_two_meanings(self):
        names = Counter(name for source in read_sources().values() for name in type_names(source))
        self.assertLessEqual({"scene", "vec", "layout_method", "handler"}, set(names))
        self.assertEqual([name for name in names if names[name] > 1], [])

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
