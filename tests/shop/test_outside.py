"""Builds shops and moves their work in the real window, with the pointer and the keyboard."""

import json

import desktop
from desktop import App

CELLS = {"Cell 1": ["M1", "M2"], "Cell 2": ["M3", "M4", "M5"]}
ROUTES = {
    "P1": [("M1", 4), ("M2", 5), ("M3", 12)],
    "P2": [("M1", 6), ("M2", 4)],
    "P3": [("M3", 7), ("M4", 6), ("M5", 14)],
    "P4": [("M3", 5), ("M4", 3)],
}
FIRST_ROW = 45  # pixels below the top of a Gantt chart


def routes_in(shop):
    """With alternatives, a step is (machine, time, machine, time)."""
    return {
        job["name"]: [
            tuple(value for o in step["options"] for value in (o["machine"], o["time"]))
            for step in job["operations"]
        ]
        for job in shop["jobs"]
    }


def enter(app, text):
    app.type(text)
    app.press("Return")


def save(app, path):
    app.press("ctrl+s")
    app.choose_file("Save the Shop", path)
    desktop.wait_until(path.exists, "the file")
    return json.loads(path.read_text())


def start_new_shop(app):
    app.find_text("New Shop")
    app.press("ctrl+n")
    app.find("Start With Your Machines")


def places_of(app, floor, names):
    return {name: app.point(app.find(name, within=floor)) for name in names}


def lies_in(app, floor, machine, cell):
    left, top, width, height = app.rectangle(app.find(cell, within=floor))
    x, y = app.point(app.find(machine, within=floor))
    return left < x < left + width and top < y < top + height


def test_the_car_parts_shop_is_drawn_solved_saved_and_reopened(home):
    path = home / "car parts.millwright"
    with App(home) as app:
        start_new_shop(app)
        add_cell, add_machine, add_job = map(app.point, ["Add Cell", "Add Machine", "Add Job"])
        # M3 is made in the wrong cell, and then dragged to the right one.
        for machines in (["M1", "M2", "M3"], ["M4", "M5"]):
            app.click(add_cell)
            for machine in machines:
                app.click(add_machine)
                enter(app, machine)
        floor = app.find("Floor plan")
        places = places_of(app, floor, ["M5", "M3"])
        app.drag(places["M3"], places["M5"])
        desktop.wait_until(lambda: lies_in(app, floor, "M3", "Cell 2"), "M3 to join Cell 2")
        places = places_of(app, floor, sum(CELLS.values(), []))
        for job, route in ROUTES.items():
            app.click(add_job)
            app.type(job)
            for machine, time in route:
                app.click(places[machine])
                app.type(str(time))
        app.click(places["M1"])  # one step too many
        app.press("ctrl+z")
        app.click(app.find("Solve", "push button"))
        app.find_text("Found the best possible plan")
        shop = save(app, path)

    assert routes_in(shop) == ROUTES
    assert {c: [m["name"] for m in shop["machines"] if m["cell"] == c] for c in CELLS} == CELLS
    assert max(step["end"] for step in shop["schedules"][0]["operations"]) == 27

    with App(home, path) as app:
        app.find_text("27 min")
        app.press("alt+1")
        app.find("M3 → M4 → M5")
        again = places_of(app, app.find("Floor plan"), places)
        for axis in (0, 1):
            assert sorted(again, key=lambda m: again[m][axis]) == sorted(
                places, key=lambda m: places[m][axis]
            )


def test_the_table_is_filled_from_the_keyboard(home):
    with App(home) as app:
        start_new_shop(app)
        app.press("ctrl+2")
        app.find("Table of operations")
        enter(app, "A\t\tSaw\t1:30")
        enter(app, "A\t\tMill\tlong")
        app.find_text("“long” is not a time")
        app.press("Escape")
        enter(app, "5")
        app.press("Home")
        enter(app, "B\t\tMill\t7")
        app.find("3 rows")

        app.press("ctrl+Home", "Right", "Right", "Right", "shift+Down", "ctrl+d")
        app.press("ctrl+Home", "Down", "Insert")
        enter(app, "Saw\t2")
        shop = save(app, home / "typed.millwright")
    assert routes_in(shop) == {"A": [("Saw", 90), ("Mill", 90), ("Saw", 2)], "B": [("Mill", 7)]}


def test_a_bar_is_dragged_ahead_of_another(home):
    step = {"options": [{"machine": "Saw", "time": 10}]}
    plan = [
        {"job": job, "step": 1, "machine": "Saw", "start": start, "end": start + 10}
        for job, start in (("A", 0), ("B", 10))
    ]
    shop = {
        "format": "millwright-shop",
        "version": 1,
        "machines": [{"name": "Saw"}],
        "jobs": [{"name": job, "operations": [step]} for job in "AB"],
        "schedules": [{"name": "Last plan", "operations": plan}],
    }
    path = home / "queue.millwright"
    path.write_text(json.dumps(shop))

    def saved_starts():
        operations = json.loads(path.read_text())["schedules"][0]["operations"]
        return {operation["job"]: operation["start"] for operation in operations}

    with App(home, path) as app:
        left, top, width, _ = app.rectangle(app.find("Gantt chart"))
        row = top + FIRST_ROW
        app.drag((left + width * 6 // 10, row), (left + width * 2 // 10, row))
        app.find_text("• queue")
        app.press("ctrl+s")
        desktop.wait_until(lambda: saved_starts() == {"A": 10, "B": 0}, "B to be saved first")


desktop.main(
    test_a_bar_is_dragged_ahead_of_another,
    test_the_car_parts_shop_is_drawn_solved_saved_and_reopened,
    test_the_table_is_filled_from_the_keyboard,
)
