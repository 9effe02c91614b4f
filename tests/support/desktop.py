"""Drives the real app from outside, as a person does: AT-SPI finds widgets, xdotool uses them.

    def test_an_example_is_solved(home):
        with App(home) as app:
            app.click("Three by three")
            app.find_text("Found the best possible plan")

    desktop.main(test_an_example_is_solved)

main() starts a display and a session bus of its own, gives each test an empty home folder, and
prints TAP. Register the script with `outside_python` and `kwargs: outside_options`.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import traceback
from pathlib import Path

PATIENCE = 60
SCREEN = (1440, 900)
BUS_SERVICE = "/usr/share/dbus-1/services/org.a11y.Bus.service"
WINDOW_COORDINATES = 1
FRAME = 5  # GTK's own border around a window, where there is no compositor


def wait_until(condition, what):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"waited in vain for {what}")
        time.sleep(0.03)
    return value


def wait_for_pdf(path):
    """On a busy machine, the toast that announces a file is gone before a test has found it."""
    wait_until(lambda: path.exists() and b"%%EOF" in path.read_bytes()[-16:], path.name)


def xdotool(*arguments, check=True):
    command = ["xdotool", *map(str, arguments)]
    return subprocess.run(command, check=check, capture_output=True, text=True).stdout


def name_of(node):
    """GTK 4.8 names a button with a mnemonic twice over: "_Save Save"."""
    name = node.name
    marked, plain = name[: len(name) // 2], name[len(name) // 2 + 1:]
    return plain if "_" in marked and marked.replace("_", "", 1) == plain else name


def has_name(node):
    """GTK falls back on a widget's type, as in "GtkButton", which tells a listener nothing."""
    return bool(node.name.strip()) and not re.fullmatch(r"(Gtk|Adw|Mw)[A-Z]\w+", node.name)


class App:
    """One start of the app. Leaving the `with` block ends it, and fails if it had died."""

    def __init__(self, home, *arguments, **variables):
        import pyatspi  # connects to the bus, which exists only inside main()

        self.atspi = pyatspi
        environment = {k: v for k, v in os.environ.items() if not k.startswith("XDG_")} | {
            "HOME": str(home),
            "XDG_RUNTIME_DIR": os.environ["XDG_RUNTIME_DIR"],
            "G_DEBUG": "fatal-warnings",
            "GDK_BACKEND": "x11",
            "GIO_USE_VFS": "local",
            "GSETTINGS_BACKEND": "keyfile",
            "GSK_RENDERER": "cairo",
            **variables,
        }
        settings = Path(home, ".config/gtk-4.0/settings.ini")
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text("[Settings]\ngtk-enable-animations=0\n")
        self.is_meant_to_end = False
        self.process = subprocess.Popen(
            [os.environ["MILLWRIGHT"], *map(str, arguments)], env=environment, stdout=sys.stderr
        )

    def __enter__(self):
        try:
            window = wait_until(self._windows, "a window")[0]
            xdotool("windowmove", window, 0, 0, "windowsize", window, *SCREEN)
            self.focus()
            wait_until(lambda: self._is_full_size(), "the window to fill the screen")
        except BaseException:
            self.kill()
            raise
        return self

    def __exit__(self, kind, value, trace):
        status = self.process.poll()
        if kind and status is None:
            print(self.describe(), file=sys.stderr)
        was_meant_to_end = self.is_meant_to_end
        self.kill()
        assert status is None or was_meant_to_end, f"the app died with status {status}"

    def kill(self):
        """As in a crash."""
        self.is_meant_to_end = True
        self.process.kill()
        self.process.wait()

    def wait_for_exit(self):
        self.is_meant_to_end = True
        assert self.process.wait(PATIENCE) == 0

    def _windows(self):
        """X's ids of the app's windows and popups, from the bottom up."""
        assert self.process.poll() is None, f"the app died with status {self.process.returncode}"
        return xdotool("search", "--onlyvisible", "--pid", self.process.pid, check=False).split()

    def has_popup(self):
        return len(self._windows()) > len(self._toplevels())

    def _is_full_size(self):
        return any(
            node.queryComponent().getExtents(WINDOW_COORDINATES).width >= SCREEN[0] - 2 * FRAME
            for node in self._toplevels()
        )

    def _toplevels(self):
        assert self.process.poll() is None, f"the app died with status {self.process.returncode}"
        for application in self.atspi.Registry.getDesktop(0):
            try:
                if application and application.get_process_id() == self.process.pid:
                    return [window for window in application if window and self._shows(window)]
            except Exception:  # an earlier start of the app, not yet struck off
                continue
        return []

    def _shows(self, node):
        """GTK lists the hidden pages of a stack as visible, but they contain no point."""
        if "Component" not in node.get_interfaces():
            return True
        area = node.queryComponent()
        box = area.getExtents(WINDOW_COORDINATES)
        return area.contains(box.x + box.width // 2, box.y + box.height // 2, WINDOW_COORDINATES)

    def walk(self, within=None):
        """Every widget on show, those of the newest window first."""
        pending = [within] if within else self._toplevels()
        while pending:
            node = pending.pop()
            try:
                if node is not None and (node.childCount == 0 or self._shows(node)):
                    children = list(node)
                    yield node
                    pending.extend(reversed(children))
            except Exception:  # it went away while we looked
                continue

    def is_selected(self, node):
        return node.getState().contains(self.atspi.STATE_SELECTED)

    def describe(self):
        return "\n".join(f"{node.getRoleName()}: {node.name}" for node in self.walk() if node.name)

    def look_for(self, matches, within=None):
        """The first widget that matches now, or None."""
        for node in self.walk(within):
            try:
                if matches(node):
                    return node
            except Exception:  # likewise
                continue
        return None

    def find(self, name, role=None, within=None):
        """Waits for a widget with exactly this name and, if given, this role ("push button")."""

        def matches(node):
            return name_of(node) == name and role in (None, node.getRoleName())

        # A widget without children counts as false, so it travels in a list.
        return wait_until(lambda: self._listed(matches, within), f"{role or 'widget'} {name!r}")[0]

    def find_text(self, text, within=None):
        """Waits for a widget whose name contains the text."""
        return wait_until(lambda: self._listed(lambda n: text in n.name, within), repr(text))[0]

    def _listed(self, matches, within):
        node = self.look_for(matches, within)
        return [] if node is None else [node]

    def _origin(self, node):
        """Where the widget's window is on the screen. The main window is at the corner."""
        while node.parent.getRoleName() != "application":
            node = node.parent
        size = node.queryComponent().getExtents(WINDOW_COORDINATES)
        for window in reversed(self._windows()):
            lines = xdotool("getwindowgeometry", "--shell", window, check=False).split()
            place = {key: int(value) for key, value in (line.split("=") for line in lines)}
            border = (place.get("WIDTH", 0) - size.width) // 2
            if 0 <= border <= 2 * FRAME and 0 <= place["HEIGHT"] - size.height <= 4 * FRAME:
                return place["X"] + border, place["Y"] + border
        return FRAME, FRAME

    def rectangle(self, target):
        """x, y, width and height on the screen of a widget, or of the one with this name."""
        node = self.find(target) if isinstance(target, str) else target

        def extents():
            box = node.queryComponent().getExtents(WINDOW_COORDINATES)
            return box.width > 0 and (box.x, box.y, box.width, box.height)

        x, y, width, height = wait_until(extents, f"{node.name!r} to be laid out")
        left, top = self._origin(node)
        return left + x, top + y, width, height

    def point(self, target):
        """The middle of a widget or of the one with this name; or a point (x, y) as it is."""
        if isinstance(target, tuple):
            return target
        x, y, width, height = self.rectangle(target)
        return x + width // 2, y + height // 2

    def click(self, target, button=1, times=1):
        xdotool("mousemove", *self.point(target), "click", "--repeat", times, "--delay", 30, button)

    def drag(self, source, destination, steps=8):
        (x0, y0), (x1, y1) = self.point(source), self.point(destination)
        xdotool("mousemove", x0, y0, "mousedown", 1)
        for i in range(1, steps + 1):
            x, y = x0 + (x1 - x0) * i // steps, y0 + (y1 - y0) * i // steps
            xdotool("mousemove", x, y, "sleep", 0.02)
        xdotool("mouseup", 1)

    def focus(self, title=None):
        """Gives the keyboard to the newest window with this title, or else to the main one. With
        no window manager, nothing else does: call it when a dialog has opened or closed."""

        def find_window():
            windows = sorted(self._windows(), key=int)
            if not title:
                return windows
            names = {w: xdotool("getwindowname", w, check=False).strip() for w in windows}
            return [window for window in reversed(windows) if names[window] == title]

        xdotool("windowfocus", "--sync", wait_until(find_window, f"the window {title!r}")[0])

    def press(self, *keys):
        """As xdotool names them: "ctrl+s", "Return"."""
        xdotool("key", *keys)

    def type(self, text):
        xdotool("type", "--delay", 4, "--", text)

    def _choosers(self, title):
        """The dialog that opened a chooser may have the same title, but lists no home folder."""
        named = [node for node in self._toplevels() if node.name == title]
        return [node for node in named if self._listed(lambda n: n.name == "Home", node)]

    def choose_file(self, title, path):
        """Enters the path in the file chooser with this title, and waits for it to close."""
        chooser = wait_until(lambda: self._choosers(title), f"the file chooser {title!r}")[0]
        self.focus(title)

        # Set in one piece, because the chooser's completion can garble fast typing.
        def holds_path():
            entry = self.look_for(lambda node: node.getRoleName() == "text", chooser)
            if entry is None:
                self.press("ctrl+l")
                time.sleep(0.3)
                return False
            entry.queryEditableText().setTextContents(str(path))
            return entry.queryText().getText(0, len(str(path))) == str(path)

        def has_closed():
            if not self._choosers(title):
                return True
            self.press("Return")  # ignored until the chooser has read the folder
            time.sleep(0.3)
            return False

        wait_until(holds_path, "the file chooser to take the path")
        wait_until(has_closed, "the file chooser to close")
        self.focus()


class Notifications:
    """Stands in for the desktop's notifications, on the session's own bus."""

    NAME = "org.freedesktop.Notifications"

    def __enter__(self):
        from gi.repository import Gio, GLib

        self.titles = []
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)

        def answer(bus, message, is_incoming):
            if not is_incoming or message.get_interface() != self.NAME:
                return message
            reply = message.new_method_reply()
            if message.get_member() == "Notify":
                self.titles.append(message.get_body()[3])
                reply.set_body(GLib.Variant("(u)", (len(self.titles),)))
            bus.send_message(reply, Gio.DBusSendMessageFlags.NONE)
            return None

        self.filter = self.bus.add_filter(answer)
        self.owner = Gio.bus_own_name_on_connection(self.bus, self.NAME, 0, None, None)
        self.unown = Gio.bus_unown_name
        return self

    def __exit__(self, kind, value, trace):
        self.unown(self.owner)
        self.bus.remove_filter(self.filter)

    def wait_for_title(self):
        return wait_until(lambda: self.titles, "a notification")[0]


def start_session():
    """Runs this script again, on a display and a bus of its own."""
    with tempfile.TemporaryDirectory(prefix="millwright-session-") as folder:
        Path(folder, "services").mkdir()
        shutil.copy(BUS_SERVICE, Path(folder, "services"))
        configuration = shutil.copy(Path(__file__).with_name("accessibility-bus.conf"), folder)
        environment = {k: v for k, v in os.environ.items() if k not in ("G_DEBUG", "GTK_A11Y")}
        environment |= {"MW_IN_SESSION": "1", "HOME": folder, "XDG_RUNTIME_DIR": folder}
        environment |= {"GSETTINGS_BACKEND": "memory"}
        display = ["xvfb-run", "-a", "-s", "-screen 0 {}x{}x24 -noreset".format(*SCREEN)]
        bus = ["dbus-run-session", f"--config-file={configuration}", "--"]
        output = Path(folder, "tap")
        environment["MW_TAP"] = str(output)  # the daemons talk on standard output too
        command = [*display, *bus, sys.executable, *sys.argv]
        status = subprocess.run(command, env=environment, stdout=sys.stderr).returncode
        print(output.read_text() if output.exists() else "Bail out! No session.", end="")
        return status


def main(*tests):
    """Arguments, if any, pick the tests whose names contain them."""
    if "MW_IN_SESSION" not in os.environ:
        sys.exit(start_session())

    chosen = [t for t in tests if any(part in t.__name__ for part in sys.argv[1:] or [""])]
    failures = 0
    with open(os.environ["MW_TAP"], "w", buffering=1) as tap:
        print(f"1..{len(chosen)}", file=tap)
        for number, test in enumerate(chosen, 1):
            with tempfile.TemporaryDirectory(prefix="millwright-home-") as home:
                try:
                    test(Path(home))
                    print(f"ok {number} {test.__name__}", file=tap)
                except Exception:
                    traceback.print_exc()
                    print(f"not ok {number} {test.__name__}", file=tap)
                    failures += 1
    sys.exit(int(failures > 0))
