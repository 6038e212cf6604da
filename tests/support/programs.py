"""What the tests of outside programs and of grade share."""
import fcntl

from support.coursework import FAULTS, coursework
from support.harness import EXAMPLES, Case

VOSS = EXAMPLES / "voss.py"


class ProgramCase(Case):
    def program(self, content, name="mine.py"):
        self.write(name, content).chmod(0o755)
        return f"./{name}"

    def is_locked(self):
        with open(self.folder / "lock") as lock:
            try:
                return fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB) is not None
            except BlockingIOError:
                return True

    def grade(self, *arguments, **options):
        (verdict,) = self.json_lines("grade", *arguments, **options)
        return verdict

    def assert_caught(self, fault):
        """The case is small, the program fails on it again, and the program without the fault does not."""
        name, right, wrong, kinds = FAULTS[fault]
        program = self.program(coursework(name, right, wrong))
        verdict = self.grade(program, "-o", "case.dot", status=1)
        self.assertIn(verdict["fault"], kinds.split(), verdict)
        self.assertLessEqual(verdict["vertices"], 6, verdict)
        self.hopviz("solve", "case.dot", "-a", program, status=1 if "replay_step" in verdict else 2)
        self.hopviz("solve", "case.dot", "-a", self.program(coursework(name), "right.py"))
        return verdict
