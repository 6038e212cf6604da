"""The web page, stepped through in headless Chromium with real keys and clicks."""
import base64
import fcntl
import json
import os
import shutil
import subprocess
import tempfile
import time
import unittest

from support.harness import Case
from support.pictures import HARD_NAMES, HARD_TITLE, Picture, hard_dot

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --remote-debugging-pipe""".split()


class Browser:
    """Speaks the DevTools protocol, which Chromium reads from descriptor 3 and writes to 4."""

    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        (theirs_in, self.commands), (self.answers, theirs_out) = os.pipe(), os.pipe()

        def connect():
            clear_of_both = [fcntl.fcntl(fd, fcntl.F_DUPFD, 5) for fd in (theirs_in, theirs_out)]
            for target, fd in enumerate(clear_of_both, 3):
                os.dup2(fd, target)

        self.process = subprocess.Popen(
            [CHROMIUM, *FLAGS, f"--user-data-dir={self.profile.name}",
             *(["--no-sandbox"] if os.geteuid() == 0 else [])],
            preexec_fn=connect, close_fds=False, stderr=subprocess.DEVNULL)
        os.close(theirs_in)
        os.close(theirs_out)
        self.unread, self.events, self.session = b"", [], {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in "Page", "Network", "Runtime":
            self.call(f"{domain}.enable")

    def close(self):
        os.close(self.commands)  # on which Chromium quits
        self.process.wait(60)
        os.close(self.answers)
        self.profile.cleanup()

    def receive(self):
        while b"\0" not in self.unread:
            more = os.read(self.answers, 1 << 20)
            if not more:
                raise EOFError("Chromium has quit")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        self.events.append(json.loads(message))
        return self.events[-1]

    def call(self, method, **params):
        command = {"id": 1, "method": method, "params": params, **self.session}
        os.write(self.commands, json.dumps(command).encode() + b"\0")
        while "id" not in (answer := self.receive()):
            pass
        return answer["result"]

    def seen(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def open(self, path, width=1280, height=720):
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=width < 500)
        self.events.clear()
        self.call("Page.navigate", url=path.as_uri())
        while not self.seen("Page.loadEventFired"):
            self.receive()

    def value(self, expression):
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        return answer["result"]["value"]

    def texts(self, selector):
        return self.value(f"[...document.querySelectorAll('{selector}')].map(e => e.textContent)")

    def box(self, selector):
        return self.value(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()")

    def press(self, key):
        for kind in "keyDown", "keyUp":
            self.call("Input.dispatchKeyEvent", type=kind, key=key)

    def click(self, selector):
        box = self.box(selector)
        for kind in "mousePressed", "mouseReleased":
            self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1,
                      x=box["x"] + box["width"] / 2, y=box["y"] + box["height"] / 2)

    def screenshot(self):
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])


@unittest.skipUnless(CHROMIUM, "Chromium is absent")
class Walk(Case):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def open(self, *arguments, size=(), **options):
        self.hopviz("render", *arguments, "-o", "walk.html", **options)
        self.browser.open(self.folder / "walk.html", *size)

    def tearDown(self):
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])
        for sent in self.browser.seen("Network.requestWillBeSent"):
            self.assertRegex(sent["request"]["url"], r"^data:|^file:.*/walk\.html$")

    def step(self):
        return int(self.browser.texts("#status")[0].split("step ")[1].split("/")[0])

    def test_each_step_is_the_frame_and_its_sentence(self):
        self.open("figure2", "-a", "mm")
        self.hopviz("render", "figure2", "-a", "mm", "--bare", "--step", "all", "-o", "frames")
        for step in self.json_lines("trace", "figure2", "-a", "mm")[1:]:
            frame = Picture((self.folder / f"frames/step-{step['step']:03}.svg").read_text())
            shown = Picture(self.browser.value(
                "new XMLSerializer().serializeToString(document.querySelector('#figure svg'))"))
            self.assertEqual([(item.classes, item.words, item.points()) for item in shown.items],
                             [(item.classes, item.words, item.points()) for item in frame.items])
            self.assertEqual(self.browser.texts("#sentence"), [step["text"]])
            self.browser.press("ArrowRight")

    def test_the_table_and_the_pseudocode(self):
        self.open("figure3", "--step", 12)
        self.assertEqual(self.browser.texts("tr.live td"), ["2", "2", "1", "new path"])
        finding = self.browser.texts("#code .live")
        self.browser.press("n")
        self.assertEqual(len(finding), 1)
        self.assertNotEqual(self.browser.texts("#code .live"), finding)
        self.browser.press("Home")
        self.assertEqual(self.browser.texts("td")[:4], ["2", "–", "–", "waiting"])

    def test_keys_buttons_and_the_slider(self):
        self.open("figure3")
        for key, step in (("ArrowLeft", 0), ("]", 7), ("p", 6), ("End", 14), ("n", 14), ("[", 7)):
            self.browser.press(key)
            self.assertEqual(self.step(), step, key)
        for control, step in (("first", 0), ("next", 1), ("last", 14), ("previous", 13),
                              ("slider", 7)):
            self.browser.click(f"#{control}")
            self.assertEqual(self.step(), step, control)
        self.browser.press("ArrowRight")  # once, although the slider has the focus
        self.assertEqual(self.step(), 8)

    def test_the_timeline_marks_losses_and_leads_to_them(self):
        self.open("nrbi-loses", "--blame")
        self.assertEqual(self.browser.texts("#marks button"), ["+1", "+2", "–2", "+1"])
        self.assertGreater(self.browser.box("#outlook")["height"], 40)
        for key, step in ("l", 2), ("l", 4), ("l", 6), ("l", 13), ("l", 13), ("L", 6):
            self.browser.press(key)
            self.assertEqual(self.step(), step, key)
        self.browser.click("#marks .loss")
        self.assertEqual((self.step(), len(self.browser.texts("#figure .missing"))), (2, 3))
        self.assertRegex(self.browser.texts("#sentence")[0], "^This step loses 1")

    def test_the_timeline_marks_the_steps_that_were_taken(self):
        self.open("figure1", "-a", "voss")
        self.assertEqual(self.browser.texts("#marks button"), [])
        self.open("figure1", "-a", "voss", "--take", "1:3")
        self.assertEqual(len(self.browser.texts("#marks .taken")), 1)
        self.browser.click("#marks .taken")
        self.assertEqual(self.step(), 1)

    def test_playing_stops_at_the_end(self):
        self.open("figure3", "--step", "13-14")
        self.browser.press(" ")
        deadline = time.monotonic() + 30
        while self.step() < 14 and time.monotonic() < deadline:
            time.sleep(.1)
        self.assertEqual((self.step(), self.browser.texts("#play")), (14, ["Play"]))

    def test_on_a_phone(self):
        self.open("figure3", size=(360, 640))
        self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), 360)
        for selector in "#figure svg", "#sentence", "#next", "#slider":
            self.assertLessEqual(self.browser.box(selector)["bottom"], 640, selector)
        self.browser.click("#next")
        self.assertEqual(self.step(), 1)

    def test_names_stay_text(self):
        self.open("-", "--step", "last", stdin=hard_dot())
        self.assertCountEqual(self.browser.texts("#figure .vertex text"), HARD_NAMES)
        self.assertCountEqual(self.browser.texts("td:first-child"), HARD_NAMES[1:])
        self.assertEqual(self.browser.texts("#title"), [HARD_TITLE])
        self.assertRegex(self.browser.texts("h1")[0], "^</title>& · NRBI")
