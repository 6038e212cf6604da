#!/usr/bin/env python3
"""Runs cmocka programs and unittest files side by side, and adds up their counts."""
import os
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TESTS = Path(__file__).resolve().parent
ENVIRONMENT = {
    **os.environ,
    "CMOCKA_MESSAGE_OUTPUT": "TAP",
    "PYTHONPATH": str(TESTS),
    "PYTHONDONTWRITEBYTECODE": "1",
    # A status of its own, so that a report is never taken for hopviz's "no".
    "ASAN_OPTIONS": "exitcode=99",
    "UBSAN_OPTIONS": "exitcode=99:print_stacktrace=1",
    "LSAN_OPTIONS": f"suppressions={TESTS}/support/leaks.supp:print_suppressions=0",
}


def count_cmocka(output):
    skips = re.findall(r"^(?:not )?ok \d+ # SKIP (.*)", output, re.M)
    reasons = [f"{name}: its data or tool is absent" for name in skips]
    return (len(re.findall(r"^ok \d+ - ", output, re.M)),
            len(re.findall(r"^not ok \d+ - ", output, re.M)), reasons)


def count_unittest(output):
    ran = re.search(r"^Ran (\d+) test", output, re.M)
    failed = len(set(re.findall(r"^(?:FAIL|ERROR): (\w+ \(\S+\))", output, re.M)))
    reasons = [f"{name}: {why}" for name, why in
               re.findall(r"^(\w+) \(\S+\)(?:\n.*)? \.\.\. skipped ['\"](.*)['\"]$", output, re.M)]
    return max(int(ran[1]) - failed - len(reasons), 0) if ran else 0, failed, reasons


def run(path):
    is_script = path.endswith(".py")
    command = [sys.executable, "-m", "unittest", "-v", path] if is_script else [path]
    started = time.monotonic()
    done = subprocess.run(command, env=ENVIRONMENT, stdin=subprocess.DEVNULL, text=True,
                          errors="replace", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    passed, failed, skips = (count_unittest if is_script else count_cmocka)(done.stdout)
    if done.returncode != 0 or passed + len(skips) == 0:
        failed = max(failed, 1)
    report = [f"{'FAIL' if failed else 'ok  '} {path} ({passed} in {time.monotonic() - started:.1f} s)"]
    report += [f"     skipped {reason}" for reason in skips]
    print("\n".join(report + ([done.stdout] if failed else [])), flush=True)
    return passed, failed, len(skips)


def main():
    with ThreadPoolExecutor((os.cpu_count() or 1) + 1) as pool:
        passed, failed, skipped = map(sum, zip((0, 0, 0), *pool.map(run, sys.argv[1:])))
    if skipped:
        print(f"{skipped} skipped")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
