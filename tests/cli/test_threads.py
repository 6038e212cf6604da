"""compare on several threads. `make tsan` runs this file under ThreadSanitizer."""
import os
import signal
import subprocess
import time

from support.comparing import SMALL, CompareCase, dot, random_edges, rows_of
from support.harness import EXAMPLES, HOPVIZ, SANITIZED


class Threads(CompareCase):
    def test_the_output_is_the_same_for_any_jobs(self):
        outputs = {self.compare("a.dot", "b.dot", *SMALL, "--jobs", jobs, "--runs", "runs.csv")
                   + (self.folder / "runs.csv").read_text() for jobs in (1, 2, 7)}
        self.assertEqual(len(outputs), 1)

    def test_the_local_search_runs_on_threads_too(self):
        arguments = ["a.dot", "--hops", 4, "--vectors", 8, "-a", "nrbi,improve", "--effort", 200]
        self.assertEqual(self.runs(*arguments, "--jobs", 1), self.runs(*arguments, "--jobs", 4))

    def test_a_program_runs_on_threads_too(self):
        arguments = ["a.dot", "--hops", 4, "--vectors", 20, "-a", EXAMPLES / "voss.py"]
        self.assertEqual(self.runs(*arguments, "--jobs", 1), self.runs(*arguments, "--jobs", 3))

    def test_an_interrupt_keeps_the_complete_cells(self):
        self.write("big.dot", dot(random_edges(3, 2000)))
        arguments = ["a.dot", "big.dot", "--candidates", "2,2000", "--hops", 9, "--vectors", 1000, "--csv"]
        with subprocess.Popen([HOPVIZ, "compare", *map(str, arguments), "--jobs", "1"], cwd=self.folder,
                              text=True, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                              # A shell's background job would pass on that it ignores the signal.
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as child:
            wait_for_work(child.pid)
            child.send_signal(signal.SIGINT)
            output, errors = child.communicate()
        self.assertEqual(child.returncode, 1, errors)
        self.assertRegex(errors, f"interrupted, with {len(rows_of(output)) // 10} of 4 cells complete")
        self.assertTrue(output.startswith(self.compare("a.dot", "--candidates", 2, *arguments[4:])))


def wait_for_work(pid, seconds=1.0 if SANITIZED else 0.3):
    """Until the second thread of a process has used this much CPU time, however busy the machine."""
    while True:
        for thread in set(os.listdir(f"/proc/{pid}/task")) - {str(pid)}:
            with open(f"/proc/{pid}/task/{thread}/stat") as file:
                if int(file.read().split()[13]) >= seconds * os.sysconf("SC_CLK_TCK"):
                    return
        time.sleep(0.02)
