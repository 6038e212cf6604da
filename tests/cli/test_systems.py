"""What `make deps` and the Makefile do on other systems, seen through stand-ins for their tools."""
import os
import subprocess

from support.harness import ROOT, Case


class Systems(Case):
    def tool(self, name, body=""):
        """A program that notes how it was called, and then runs `body`."""
        self.write(name, f'#!/bin/sh\necho "{name} $*" >>"{self.folder}/calls"\n{body}\n').chmod(0o755)

    def run_with_tools(self, *command):
        environment = {"PATH": f"{self.folder}:{os.environ['PATH']}"}
        return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True,
                              check=True).stdout

    def installs(self):
        self.run_with_tools("sh", ".ci/deps", "build", "test")
        return [call for call in (self.folder / "calls").read_text().splitlines() if " install " in call]

    def debian(self, missing, listed):
        self.tool("uname", "echo Linux")
        self.tool("id", "echo 0")
        self.tool("apt-get")
        self.tool("apt-cache", f"echo {listed}")
        self.tool("dpkg-query", f'[ "$4" = {missing} ] || echo installed')

    def test_debian_with_a_package_for_neato(self):
        self.debian("libgvplugin-neato-layout8", "libgvplugin-neato-layout8 - neato_layout plugin")
        (install,) = self.installs()
        self.assertTrue(install.endswith(" libgvplugin-neato-layout8"), install)

    def test_debian_without_one(self):
        self.debian("tmux", "")
        (install,) = self.installs()
        self.assertTrue(install.endswith("--no-install-recommends tmux"), install)

    def test_homebrew_installs_what_is_missing(self):
        self.tool("uname", "echo Darwin")
        self.tool("brew", '[ "$3" != libcsv ] && [ "$3" != cmocka ]')
        self.assertEqual(self.installs(), ["brew install libcsv", "brew install cmocka"])

    def test_the_build_commands_on_macos(self):
        self.tool("uname", "echo Darwin")
        self.tool("brew", "echo /opt/homebrew")
        commands = self.run_with_tools("make", "-n", "V=1", f"BUILD={self.folder}/build", "all")
        for word in "-D_DARWIN_C_SOURCE", "/opt/homebrew/include", "-L/opt/homebrew/lib", "-liconv":
            self.assertIn(word, commands)
        self.assertNotIn("objcopy", commands)
