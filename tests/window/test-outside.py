"""The program as a person meets it: started, clicked, typed at, and killed."""

import json
import os
import shutil
import signal
from pathlib import Path

import desktop
from desktop import App, has_name, wait_until

SAMPLE = Path(__file__).parent.parent / "data/window/two-jobs.millwright"
CONTROLS = {
    "check box",
    "combo box",
    "entry",
    "page tab",
    "progress bar",
    "push button",
    "radio button",
    "slider",
    "spin button",
    "text",
    "toggle button",
}


def drafts(home):
    return list(home.glob(".local/state/millwright/drafts/*.millwright"))


def type_into(app, entry, text):
    app.click(app.find(entry, "text"))
    app.press("ctrl+a")
    app.type(text)
    app.press("Return")


def write_preferences(home, text):
    path = home / ".config/glib-2.0/settings/keyfile"
    path.parent.mkdir(parents=True)
    path.write_text("[io/github/millwright/Millwright]\n" + text)


def test_an_example_is_solved_and_exported(home):
    chart = home / "my chart.pdf"
    with App(home) as app:
        app.click(app.find("Three by three", "push button"))
        app.find_text("Finishes")
        app.press("ctrl+k", "ctrl+e")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Export", chart)
        desktop.wait_for_pdf(chart)
    assert chart.read_bytes().startswith(b"%PDF-")


def test_a_goal_is_picked_with_the_pointer(home):
    with App(home, "example:machine-shop") as app:
        x, y = app.point(app.find("Goal", "combo box"))
        app.click((x, y))
        wait_until(app.has_popup, "the list of goals")
        app.click((x, y + 50))
        wait_until(lambda: not app.has_popup(), "the list to close")
        app.find("Finish soonest")


def test_work_comes_back_after_a_crash(home):
    shop = Path(shutil.copy(SAMPLE, home / "two jobs 车间.millwright"))
    with App(home, shop) as app:
        type_into(app, "Seed", "4711")
        app.press("alt+1")
        type_into(app, "Name", "Joinery")
        wait_until(lambda: any("Joinery" in path.read_text() for path in drafts(home)), "a draft")
        app.kill()
    assert shop.read_bytes() == SAMPLE.read_bytes()

    with App(home) as app:
        app.click(app.find("Restore", "push button"))
        app.find("Unsaved Changes")
        app.press("ctrl+s")
        wait_until(lambda: not drafts(home), "the draft to go")
        app.press("ctrl+q")
        app.wait_for_exit()
    saved = json.loads(shop.read_text())
    assert (saved["name"], saved["settings"]["seed"]) == ("Joinery", 4711)


def is_part_of_a_control(node):
    """Such as the button inside a drop-down, which is announced by the drop-down's name."""
    return node.parent.getRoleName() in CONTROLS and has_name(node.parent)


def nameless_controls(app):
    return [
        f"{node.getRoleName()} {node.name!r} in {node.parent.name!r}"
        for node in app.walk()
        if node.getRoleName() in CONTROLS and not has_name(node) and not is_part_of_a_control(node)
    ]


def test_every_control_has_a_name(home):
    with App(home, "--solve", "example:machine-shop") as app:
        app.find_text("Finishes")
        app.press("ctrl+k")
        app.find("Continue", "push button")
        header = app.find("Solve", "page tab").parent
        for number, tab in enumerate(list(header), 1):
            app.press(f"alt+{number}")
            wait_until(lambda: app.is_selected(tab), f"the page {tab.name}")
            assert not (nameless := nameless_controls(app)), f"{tab.name}: {nameless}"
        app.press("alt+Home")
        app.find("Plan Your Shop")
        assert not (nameless := nameless_controls(app)), f"welcome page: {nameless}"


def test_damaged_settings_and_an_unusable_home_do_no_harm(home):
    write_preferences(home, "window-size=(0, -9\ntime-limit=-3\ncolor-scheme='x'\nrecent-files=7\n")
    (home / ".local").write_text("A file, so that no folder for drafts can be made.")
    shop = Path(shutil.copy(SAMPLE, home))
    with App(home, "--solve", shop) as app:
        app.find_text("Found the best possible plan")
        os.kill(app.process.pid, signal.SIGTERM)
        app.wait_for_exit()


def test_settings_that_cannot_be_stored_hold_until_the_end(home):
    (home / "config").write_text("A file, so that no folder for settings can be made.")
    shop = shutil.copy(SAMPLE, home)
    # GLib warns of the folder.
    with App(home, shop, XDG_CONFIG_HOME=str(home / "config"), G_DEBUG="") as app:
        app.find("Find a Plan", "push button")
        app.press("alt+Home")
        app.find(SAMPLE.name, "push button")


def test_a_long_search_in_the_background_notifies(home):
    write_preferences(home, "time-limit=2\nlong-search=1\n")
    with desktop.Notifications() as notifications, App(home, "example:job-20x20") as app:
        solve = app.find("Find a Plan", "push button")
        app.press("ctrl+shift+n")
        app.focus("Millwright")
        solve.queryAction().doAction(0)  # a click would bring its window to the front
        assert "is ready" in notifications.wait_for_title()


desktop.main(
    test_an_example_is_solved_and_exported,
    test_a_goal_is_picked_with_the_pointer,
    test_work_comes_back_after_a_crash,
    test_every_control_has_a_name,
    test_damaged_settings_and_an_unusable_home_do_no_harm,
    test_settings_that_cannot_be_stored_hold_until_the_end,
    test_a_long_search_in_the_background_notifies,
)
