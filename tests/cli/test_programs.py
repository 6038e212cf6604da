"""An outside program runs wherever a built-in algorithm does, and each of its failures is explained."""
import csv
import signal
import subprocess
import time

from support.coursework import FAULTS, coursework, script
from support.harness import HOPVIZ
from support.programs import VOSS, ProgramCase

LOOP = "for line in sys.stdin:\n    Run(json.loads(line)).solve()"
TREE = '{"edges":[["r","1"],["r","2"],["2","3"]]}'  # for rehang
HEADER = '{"format":"hopviz-trace","version":1}'
COMPARE = "compare", "figure3", "--hops", 5, "--vectors"

# All four processes share one lock, which is free only once they have all ended.
FAMILY = """
import fcntl, os, signal, sys, time
lock = open("lock", "w")
fcntl.flock(lock, fcntl.LOCK_EX)
for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
    signal.signal(number, signal.SIG_IGN)
ready, tell = os.pipe()
if os.fork() == 0:
    if os.fork() == 0:
        if sys.platform == "linux":
            os.setsid()
        if os.fork() == 0:
            os.write(tell, b".")
    time.sleep(100)
    os._exit(0)
os.read(ready, 1)
open("started", "w")
"""


class Programs(ProgramCase):
    def counting(self, loop=LOOP, name="mine.py"):
        """A right Voss that notes each of its starts."""
        return self.program(coursework("voss", LOOP, "open('starts', 'a').write('.')\n" + loop), name)

    def starts(self):
        path = self.folder / "starts"
        return len(path.read_text()) if path.exists() else 0

    def failure(self, content, *arguments, status=2):
        done = self.hopviz("solve", "rehang", "-a", self.program(content), *arguments, status=status)
        self.assertEqual(done.stdout, "")
        return done.stderr

    def test_solve_trace_and_render(self):
        for options in ["figure3"], ["rehang"], ["figure2", "-H", "none"], ["figure3", "--terminals", "2,5:2,7"]:
            ours, theirs = self.json_lines("solve", *options, "-a", f"voss,{VOSS}")
            self.assertEqual(theirs, {**ours, "algorithm": str(VOSS)})
        program = self.program(coursework("nrbi"))
        self.assertIn("mine.py on figure3", self.hopviz("trace", "figure3", "-a", program).stdout)
        trace = self.hopviz("trace", "figure3", "-a", program, "--json").stdout
        self.assertEqual(self.json_lines("check", "figure3", "-", stdin=trace)[0]["cost"], 30)
        self.assertIn("mine.py", self.hopviz("render", "figure3", "-a", program, "-o", "-").stdout)

    def test_a_tree_in_any_layout_is_an_answer(self):
        for answer in TREE + "\n", TREE, "# a comment\r\n\n" + TREE.replace("],", "],\n"):
            program = self.program(script(f"import sys\nfor _ in sys.stdin: print({answer!r}, end='', flush=True)"))
            answers = self.json_lines("solve", "rehang", "-a", f"{program},{program}")
            self.assertEqual([answer["cost"] for answer in answers], [18, 18])

    def test_an_instance_larger_than_a_pipe_while_the_program_writes(self):
        self.write("star.csv", "".join(f"r,{v},1\n" for v in range(20000)))
        program = self.program(coursework("voss", LOOP, "sys.stderr.write('x' * 999999)\n" + LOOP))
        done = self.hopviz("solve", "star.csv", "--root", "r", "--terminals", "7", "-H", 1, "-a", program)
        self.assertIn("cost 1,", done.stdout)
        self.assertLess(len(done.stderr), 300000)

    def test_it_is_kept_or_started_again(self):
        once = "Run(json.loads(input())).solve()"
        for loop, starts in (LOOP, 1), (once, 4), (once + "; sys.exit(3)", 4), (once + "; sys.stdin.readline()", 4):
            self.write("starts", "")
            self.hopviz(*COMPARE, 4, "-j", 1, "-a", self.counting(loop))
            self.assertEqual(self.starts(), starts, loop)

    def test_it_may_leave_the_newline_unread(self):
        source = "import os\nfor byte in iter(lambda: os.read(0, 1), b''):\n    last = (last + byte)[-3:]\n"
        program = self.program(script("last = b''\n" + source + f"    last == b']]}}' and print({TREE!r}, flush=True)"))
        self.hopviz("solve", "rehang", "-a", ",".join([program] * 3))

    def test_it_is_started_again_when_its_file_changes(self):
        program = self.counting(LOOP.replace("    Run", "    open(__file__, 'a').write('#' * 9); Run") + "\n")
        self.hopviz(*COMPARE, 3, "-j", 1, "-a", program)
        self.assertEqual(self.starts(), 3)

    def test_threads_have_a_process_each(self):
        program = self.counting(name='a "b".py')
        done = self.hopviz(*COMPARE, 200, "-j", 4, "-a", f"voss,{program}", "--runs", "-")
        rows = list(csv.DictReader(done.stdout.splitlines()))
        self.assertEqual(len(rows), 200)
        self.assertEqual([row[program] for row in rows], [row["voss"] for row in rows])
        self.assertLessEqual(self.starts(), 4)

    def test_shrink(self):
        self.hopviz("shrink", "figure2", VOSS, "nrbi", "-o", "case.dot")
        dearer, cheaper = self.json_lines("solve", "case.dot", "-a", "voss,nrbi")
        self.assertGreater(dearer["cost"], cheaper["cost"])

    def test_a_wrong_answer_is_never_used(self):
        name, right, wrong, _ = FAULTS["one hop too many"]
        program = self.program(coursework(name, right, wrong))
        for command in (["solve", "rehang", "-a", program], ["compare", "rehang", "-H", 2, "-a", program],
                        ["shrink", "rehang", program, "nrbi", "-o", "case.dot"],
                        ["hunt", program, "nrbi", "-o", "case.dot"], ["solve", "case.dot", "-a", program]):
            self.assertIn("is wrong: too many hops", self.hopviz(*command, status=1).stderr)
        self.assertIn("Wrong, with too many hops", self.hopviz("trace", "rehang", "-a", program, status=1).stdout)
        self.assertIn("is not joined", self.failure(script("print('{\"edges\":[]}')"), status=1))

    def test_standard_error_is_passed_on_escaped(self):
        program = self.program(script(f"import sys; print('a\\tb\\x1b[2J', file=sys.stderr); print({TREE!r})"))
        self.assertEqual(self.hopviz("solve", "rehang", "-a", program).stderr, "a\tb\\x1b[2J\n")

    def test_a_failure_to_start(self):
        for content, words in [("print()\n", "begin it with a line such as #!"),
                               ("#!/no/python\n", "`#!/no/python`, and that interpreter is not installed"),
                               ("#!/usr/bin/env no-python\n", "that interpreter is not installed"),
                               ("#!/bin/sh\r\n", "Windows line ends"), ("#!/usr/bin/env sh\r\n", "Windows line ends")]:
            self.assertIn(words, self.failure(content))
        (self.folder / "mine.py").chmod(0o644)
        for name, words in [("./mine.py", "run: chmod +x ./mine.py"), ("mine.py", "give ./mine.py"),
                            ("./absent", "No such file"), ("./", "not a file")]:
            self.assertIn(words, self.hopviz("solve", "rehang", "-a", name, status=2).stderr)

    def test_a_failure_to_answer(self):
        for source, words in [
                ("1 / 0", "status 1 before its answer was complete, saying `ZeroDivisionError"),
                ("import os; os.kill(os.getpid(), 9)", "ended by signal 9"),
                ("", "ended with no answer"),
                (f"print({HEADER!r})", 'end each trace with {"kind":"result"}'),
                ("print('Hello', flush=True); input(); input()", "printed `Hello`, which is not a JSON object"),
                ("print({'kind': 'result'})", "JSON needs double quotes"),
                ("import os; os.write(1, bytes(range(256)))", "not a JSON object"),
                ("print('{\"kind\":\"result\"}')", "at line 1 of its answer: the trace has no header"),
                ("while True: print('x' * 9999, end='')", "printed over 8 MB"),
                (f"while True: print({HEADER!r}, ' ' * 9999)", "printed over 8 MB")]:
            with self.subTest(source):
                self.assertIn(words, self.failure(script(source), "--kill-after", 60))

    def test_output_after_the_answer_is_not_taken_for_the_next(self):
        program = self.program(script(f"import sys\nfor _ in sys.stdin: print({TREE + TREE!r}, flush=True)"))
        done = self.hopviz("solve", "rehang", "-a", f"{program},{program}", status=2)
        self.assertIn("after the end of an answer", done.stderr)

    def test_a_hang_and_output_that_is_not_flushed(self):
        self.assertIn("no answer in 0.1 s", self.failure(script("import time; time.sleep(99)"), "--kill-after", 0.1))
        late = f"#!/bin/sh\nwhile read -r line; do :; done\necho '{TREE}'\n"
        self.assertIn("flush its output", self.failure(late, "--kill-after", 1))

    def wait_until(self, condition):
        deadline = time.monotonic() + 30
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def test_no_process_outlives_a_run(self):
        for ending, status in (f"print({TREE!r}, flush=True); time.sleep(100)", 0), ("1 / 0", 2):
            self.hopviz("solve", "rehang", "-a", self.program(script(FAMILY + ending)), status=status)
            self.wait_until(lambda: not self.is_locked())

    def test_no_process_outlives_hopviz(self):
        program = self.program(script(FAMILY + "time.sleep(100)"))
        for number, command in [(signal.SIGKILL, ["solve", "rehang", "-a"]), (signal.SIGTERM, ["grade"]),
                                (signal.SIGINT, ["grade"])]:
            (self.folder / "started").unlink(missing_ok=True)
            with subprocess.Popen([HOPVIZ, *command, program, "--kill-after", "99"], cwd=self.folder,
                                  stderr=subprocess.DEVNULL,
                                  preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
                self.wait_until((self.folder / "started").exists)
                self.assertTrue(self.is_locked())
                process.send_signal(number)
                self.wait_until(lambda: not self.is_locked())

    def test_only_the_command_line_starts_a_program(self):
        program = self.counting(name="$HOME;x.py")
        self.write("trace.jsonl", f'{{"format":"hopviz-trace","algorithm":"{program}"}}\n')
        self.hopviz("check", "rehang", "trace.jsonl", status=1)
        self.write("script", "goto last\n")
        self.hopviz("rehang", "--replay", "trace.jsonl", "--versus", "voss", "--script", "script")
        for command in "algorithm", "versus":
            self.write("script", f"{command} {program}\n")
            self.assertIn("you have not named it", self.hopviz("rehang", "--script", "script", status=2).stderr)
        self.assertEqual(self.starts(), 0)
        self.hopviz("rehang", "-a", program, "--script", "script")
        self.assertEqual(self.starts(), 1)
