"""The man page in man, and completion in real shells."""
import subprocess

from support.harness import BUILD
from support.terminal import ViewCase


class Shells(ViewCase):
    def completes(self, shell):
        self.write("graph.stp", "")
        shell.shows("ready>")
        for typed, completed in [("sol", "solve"), ("solve --algo", "solve --algorithm"),
                                 ("solve -a minh", "solve -a minhig"), ("trace gra", "trace graph.stp"),
                                 ("render --theme pr", "render --theme print"), ("reh", "rehang"),
                                 ("hunt maxh", "hunt maxhig")]:
            shell.type(f"\x15hopviz {typed}\t")
            shell.shows(f"hopviz {completed}")

    def test_bash(self):
        rc = self.write(".rc", f"PS1='ready> '; HISTFILE=; . {BUILD}/bash/hopviz")
        self.completes(self.terminal(["bash", "--rcfile", rc]))

    def test_zsh(self):
        self.write(".zshrc", f"PS1='ready> '; bindkey -e; fpath=({BUILD}/zsh $fpath); "
                             "autoload compinit; compinit -u -D")
        self.completes(self.terminal([f"ZDOTDIR={self.folder}", "zsh", "-d"]))

    def test_the_man_page_has_no_warnings_and_every_option(self):
        page = subprocess.run(["groff", "-man", "-ww", "-Tutf8", "-P-cbou", BUILD / "man/hopviz.1"],
                              capture_output=True, encoding="utf-8", check=True)
        self.assertEqual(page.stderr, "")
        for phrase in "hopviz compare", "--drop-unreachable", ":versus", "NO_COLOR":
            self.assertIn(phrase, page.stdout.replace("−", "-"))
