"""Installs as a user would, from the archive and from a clone, and looks into the Debian package."""
import os
import re
import shutil
import subprocess
import unittest

from support.harness import BUILD, ROOT
from support.terminal import ViewCase

OUTSIDE_MAKE = {name: value for name, value in os.environ.items()
                if name not in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "BUILD", "CFLAGS", "T")}
INSTALLED = ["bin/hopviz", "lib/libhcst.a", "lib/pkgconfig/hcst.pc", "include/hcst/hcst.h",
             "share/bash-completion/completions/hopviz", "share/hopviz/examples/figure3.dot",
             "share/hopviz/examples/solve.c", "share/doc/hopviz/docs/tutorial.md"]


class Installing(ViewCase):
    def shell(self, line, folder=None):
        done = subprocess.run(["bash", "-ec", line], cwd=folder or self.folder, env=OUTSIDE_MAKE,
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def files_under(self, folder):
        return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())

    def use(self, prefix):
        """With the sources gone, and from another folder."""
        program = prefix / "bin/hopviz"
        self.assertLessEqual({*INSTALLED, "share/man/man1/hopviz.1", "share/zsh/site-functions/_hopviz"},
                             set(self.files_under(prefix)))
        self.assertIn("NRBI: cost 30,", self.shell(f"'{program}' solve figure3"))
        self.shell(f"'{program}' render '{prefix}/share/hopviz/examples/figure1.dot' -o one.svg")
        self.assertIn("</svg>", (self.folder / "one.svg").read_text())
        view = self.terminal([program, "figure3"])
        view.shows("step 0/14")
        view.type("G")
        view.shows("cost 30")

    def add_a_heuristic(self, clone):
        """Follows the architecture page: one file, and one row."""
        page = (clone / "docs/architecture.md").read_text(encoding="utf-8")
        (clone / "src/heuristics/backward.c").write_text(re.search(r"```c\n(.*?)```", page, re.S)[1])
        table = clone / "src/heuristics/table.h"
        table.write_text(table.read_text().replace("X(nrbi)", "X(nrbi) X(backward)"))
        self.shell("make -j2 CC=clang CFLAGS='-O0 -Werror' test T=properties", clone)
        self.assertIn("Backward: cost 10,", self.shell("build/hopviz solve figure1 -a backward", clone))
        self.assertIn("cost 15,", self.shell("build/hopviz solve figure1 -a backward --take 8:r,2,4,5", clone))
        self.shell("""build/hopviz render figure1 -a backward -o walk.html
            build/hopviz trace figure2 -a backward --json | build/hopviz check figure2 -""", clone)

    def test_from_the_archive_with_gcc_and_the_library(self):
        archive = re.search(r"Wrote (.*)", self.shell(f"make dist BUILD={self.folder}", ROOT))[1]
        prefix, staged = self.folder / "prefix", self.folder / "staged area"
        self.shell(f"""mkdir source; tar -xzf {archive} -C source --strip-components=1; cd source
            make -j2 CC=gcc CFLAGS='-O0 -Werror' LDFLAGS=-Wl,-z,now install PREFIX={prefix}
            make install PREFIX=/opt/x DESTDIR='{staged}'""")
        self.assertEqual(self.files_under(staged / "opt/x"), self.files_under(prefix))
        self.shell(f"make -C source uninstall PREFIX=/opt/x DESTDIR='{staged}'")
        self.assertEqual(self.files_under(staged), [])
        shutil.rmtree(self.folder / "source")
        self.use(prefix)
        self.assertIn("BIND_NOW", self.shell(f"readelf -d {prefix}/bin/hopviz"))
        output = self.shell(f"""export PKG_CONFIG_PATH={prefix}/lib/pkgconfig
            eval cc {prefix}/share/hopviz/examples/solve.c $(pkg-config --cflags --libs hcst) -o solve
            ./solve; ldd solve""")
        self.assertEqual(re.findall(r"(\w+) costs (\d+)", output), [
            ("Voss", "15"), ("MinHIG", "10"), ("MaxHIG", "15"), ("MM", "10"), ("NRBI", "10")])
        self.assertNotRegex(output, "curses|gvc|cgraph")

    @unittest.skipUnless((ROOT / ".git").exists(), "this is not a git checkout")
    def test_from_a_clone_with_clang(self):
        prefix = self.folder / "my prefix"
        self.shell(f"""git clone -q file://{ROOT} clone
            make -C clone -j2 CC=clang CFLAGS='-O0 -Werror' install PREFIX='{prefix}'
            """)
        self.add_a_heuristic(self.folder / "clone")
        shutil.rmtree(self.folder / "clone")
        self.use(prefix)
        self.assertIn("clang", self.shell(f"readelf -p .comment '{prefix}/bin/hopviz'"))

    def test_the_debian_package(self):
        package = ROOT / re.search(r"Wrote (.*)", self.shell(f"make deb BUILD={BUILD}", ROOT))[1]
        self.shell(f"dpkg-deb -x {package} unpacked")
        self.assertLessEqual(
            {*INSTALLED, "share/man/man1/hopviz.1.gz", "share/zsh/vendor-completions/_hopviz"},
            set(self.files_under(self.folder / "unpacked/usr")))
        self.assertIn("cost 30", self.shell("unpacked/usr/bin/hopviz solve figure3"))
        depends = self.shell(f"dpkg-deb -f {package} Depends")
        for library in "libncursesw", "libgvc", "libcgraph", "libjansson", "libcsv", "zlib1g", "graphviz":
            self.assertIn(library, depends)
        self.assertIn("coinor-cbc", self.shell(f"dpkg-deb -f {package} Recommends"))
        self.assertIn("Inst hopviz", self.shell(f"apt-get install --simulate --reinstall {package}"))
