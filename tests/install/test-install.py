"""What `meson install` leaves behind, staged in a folder with an awkward name and used there."""

import functools
import json
import os
import pty
import re
import select
import subprocess
import tempfile
import tty
from pathlib import Path

import desktop
from desktop import App, wait_until

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["MILLWRIGHT"]).parents[1]
APP_ID = "io.github.millwright.Millwright"


def run(*command, **options):
    return subprocess.check_output(command, text=True, **options)


@functools.cache
def prefix():
    stage = Path(tempfile.mkdtemp(prefix="my stage 车间 ", dir=os.environ["HOME"]))
    run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", stage)
    return next(stage.rglob("bin/millwright-cli")).parents[1]


def cli(*arguments, **options):
    return run(prefix() / "bin/millwright-cli", *arguments, **options)


def completions(*words):
    return [line.partition("\t")[0] for line in cli("--complete", *words).splitlines()]


def flags_in(text):
    return set(re.findall(r"^ +(--[a-z-]+)", text, re.MULTILINE))


def manual(name):
    page = prefix() / "share/man/man1" / f"{name}.1"
    run("mandoc", "-Tlint", "-Werror", page)
    return re.sub(".\b", "", run("mandoc", "-Tutf8", page))


def test_the_window_finds_its_settings(home):
    os.environ["MILLWRIGHT"] = str(prefix() / "bin/millwright")
    with App(home) as app:
        app.find("Plan Your Shop")
        app.press("ctrl+q")
        app.wait_for_exit()
    assert "window-size" in (home / ".config/glib-2.0/settings/keyfile").read_text()


def test_the_command_line_finds_its_translations(home):
    spanish = os.environ | {"LC_ALL": "C.UTF-8", "LANGUAGE": "es"}
    assert "Uso:" in cli("--help", env=spanish)


def test_the_desktop_knows_a_shop_by_name_and_by_content(home):
    share = prefix() / "share"
    environment = os.environ | {"XDG_DATA_DIRS": str(share)}
    run("update-mime-database", "-n", share / "mime", env=environment)
    (home / "empty.millwright").write_text("{}")
    cli("convert", "example:bakery", home / "nameless", "--to", "millwright")
    for name in ("empty.millwright", "nameless"):
        info = run("gio", "info", "-a", "standard::content-type", home / name, env=environment)
        assert "application/x-millwright-shop" in info, name
    assert (share / f"icons/hicolor/scalable/apps/{APP_ID}.svg").exists()
    assert (share / f"icons/hicolor/symbolic/apps/{APP_ID}-symbolic.svg").exists()


def test_the_packages_name_this_version(home):
    version = cli("--version").split()[-1]
    metainfo = (prefix() / f"share/metainfo/{APP_ID}.metainfo.xml").read_text()
    assert re.search(r'<release version="(.*?)"', metainfo)[1] == version
    assert (SOURCE / "debian/changelog").read_text().startswith(f"millwright ({version})")


def test_the_flatpak_gets_a_display_and_nothing_else(home):
    manifest = json.loads((SOURCE / "flatpak" / f"{APP_ID}.json").read_text())
    display = {"--socket=wayland", "--socket=fallback-x11", "--share=ipc", "--device=dri"}
    assert set(manifest["finish-args"]) == display


def test_every_option_is_in_the_manual_and_is_completed(home):
    commands = re.findall(r"^  (\w+) .*  ", cli("--help"), re.MULTILINE)
    page = manual("millwright-cli")
    assert "solve" in commands and completions("") == commands
    for command in commands:
        flags = flags_in(cli(command, "--help"))
        section = re.search(rf"^   {command}\b.*?(?=^ {{0,3}}\S)", page, re.M | re.S)
        assert flags <= flags_in(section[0]), command
        assert flags | {"--help"} == set(completions(command, "--")), command
    assert flags_in(manual("millwright")) == {"--solve", "--version", "--help"}


def test_values_are_completed_from_the_programs_own_lists(home):
    algorithms = [algorithm["name"] for algorithm in json.loads(cli("algorithms", "--json"))]
    examples = ["example:" + line.split()[0] for line in cli("examples").splitlines()]
    assert completions("solve", "--algorithm", "") == completions("algorithms", "") == algorithms
    assert completions("experiment", "a.csv", "--runs", "3", "example:") == examples
    assert completions("solve", "--algorithm=dispatch", "--set", "rule=ed") == ["rule=edd"]
    assert completions("solve", "--pareto=makespan,ta") == ["--pareto=makespan,tardiness"]
    assert completions("solve", "--dates", "d") == ["dmy"]
    assert completions("convert", "a.csv", "") == [":files"]
    assert completions("solve", "a.csv", "") == completions("nonsense", "") == []


def type_into_shell(home, command, preparation):
    """Each line is typed with its tabs, and then has `record` put before it."""
    lines = {
        "millwright-cli sol\texa\tbak\t--algorithm=shif\t": (
            "millwright-cli|solve|example:bakery|--algorithm=shifting-bottleneck|"
        ),
        "millwright --sol\tmy\t": "millwright|--solve|my orders.csv|",
    }
    (home / "my orders.csv").touch()
    (home / "record").write_text("#!/bin/sh\n{ printf '%s|' \"$@\"; echo; } >> recorded\n")
    (home / "record").chmod(0o755)
    (home / "recorded").touch()
    environment = os.environ | {
        "HOME": str(home),
        "PATH": f"{prefix()}/bin:{os.environ['PATH']}",
        "XDG_DATA_DIRS": f"{prefix()}/share",
        "TERM": "xterm",
    }

    def has_recorded_all():
        while select.select([terminal], [], [], 0)[0]:
            os.read(terminal, 4096)
        return len((home / "recorded").read_text().splitlines()) == len(lines)

    terminal, shell_end = pty.openpty()
    tty.setraw(shell_end)
    ends = {"stdin": shell_end, "stdout": shell_end, "stderr": shell_end}
    shell = subprocess.Popen(["setsid", "--ctty", *command], cwd=home, env=environment, **ends)
    try:
        os.write(terminal, f"{preparation}\n".encode())
        os.write(terminal, "".join(f"{typed}\x01./record \n" for typed in lines).encode())
        wait_until(has_recorded_all, "the shell to run the lines")
    finally:
        shell.kill()
        shell.wait()
    assert (recorded := (home / "recorded").read_text().splitlines()) == [*lines.values()], recorded


def test_bash_completes(home):
    type_into_shell(home, ["bash", "--norc"], ". /usr/share/bash-completion/bash_completion")


def test_zsh_completes(home):
    set_up = 'fpath+=("$XDG_DATA_DIRS/zsh/site-functions"); autoload compinit; compinit -uD'
    type_into_shell(home, ["zsh", "--no-rcs"], f"bindkey -e; {set_up}")


desktop.main(
    test_the_window_finds_its_settings,
    test_the_command_line_finds_its_translations,
    test_the_desktop_knows_a_shop_by_name_and_by_content,
    test_the_packages_name_this_version,
    test_the_flatpak_gets_a_display_and_nothing_else,
    test_every_option_is_in_the_manual_and_is_completed,
    test_values_are_completed_from_the_programs_own_lists,
    test_bash_completes,
    test_zsh_completes,
)
