"""A planner's way through the real app: from a workbook, through the preview, to a PDF report."""

import subprocess
from pathlib import Path

import desktop

WORKBOOK = Path(__file__).resolve().parents[1] / "data/imports/good/week-plan.xlsx"


def test_a_workbook_becomes_a_report(home):
    report = home / "report.pdf"

    with desktop.App(home) as app:
        app.press("ctrl+o")
        app.choose_file("Open a Shop", WORKBOOK)
        app.find("2 jobs, 2 machines, 3 operations")
        app.focus("Import")
        app.press("Return")
        app.focus()
        app.click("Find a Plan")
        app.find_text("Found the best possible plan")
        app.press("ctrl+shift+e")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Export", report)
        desktop.wait_for_pdf(report)

    text = subprocess.run(["pdftotext", report, "-"], check=True, capture_output=True, text=True)
    for expected in ("Flange", "Hub", "Drill", "Saw", "15 Mar"):
        assert expected in text.stdout, f"{expected!r} is not in the report"


desktop.main(test_a_workbook_becomes_a_report)
