#!/usr/bin/env python3
"""check-messages.py FILE...: finds text for people in C and .ui files that is not translatable.

To keep a text as it is, say "never translated" in a comment on the line before it, or give its
element translatable="no".
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

Finding = tuple[int, str]  # an offset into the file, and the text there

SHOWN = (
    "label|title|subtitle|heading|body|description|text|markup|button[-_]label"
    "|(?:tooltip|placeholder)[-_](?:text|markup)"
)
SHOWN_ELEMENT = re.compile(
    rf'<(?:(?:property|attribute) name="(?:{SHOWN})"|item\b|response\b)([^>]*)>([^<]*)<'
)
C_TOKEN = re.compile(
    r"""/\*.*?\*/|//[^\n]*|'(?:\\.|[^'])+'|(?P<text>(?:"(?:\\.|[^"\\])*"[\s\\]*)+)"""
    r"|(?P<call>\w*)\s*\(|(?P<end>\))",
    re.DOTALL,
)
MARKERS = re.compile(r"_|N_|C_|NC_|ngettext|g_dpgettext2")
FOR_PROGRAMMERS = re.compile(r"g_(error|critical|warning|debug|assert\w*)|_Static_assert")
SETTERS = re.compile(
    rf"(gtk|adw)_\w+_(set_({SHOWN})|new_with_(label|mnemonic))|gtk_label_new|adw_toast_new"
    r"|mw_draw_text|mw_legend_add"
)
BEFORE_SHOWN = re.compile(
    rf'("({SHOWN})"|GTK_ACCESSIBLE_PROPERTY_(LABEL|DESCRIPTION)|MW_ERROR_\w+),\s*$'
)
BEFORE_EXEMPT = re.compile(r"(\.citation =|never translated\b.*\n.*)\s*$")
SENTENCE = re.compile(r"_?[A-Z]_?[a-z_]+ [A-Za-z][a-z]")

# Names, which stay the same in every language.
NAMES = {"Millwright", "LaTeX", "Letter", "Tabloid"}
KEYS = re.compile(r"((Left|Right|Up|Down|Home|End) ?)+")


def has_words(text: str) -> bool:
    plain = re.sub(r"%[-'.*\d]*l*[a-z]|\\.|<[^>]*>|&\w+;", "", text)
    return re.search(r"[A-Za-z]{2}", plain) is not None and text not in NAMES


def check_ui(source: str) -> Iterator[Finding]:
    for element in SHOWN_ELEMENT.finditer(source):
        if "translatable=" not in element[1] and has_words(element[2]):
            yield element.start(), element[2]


def is_shown(text: str, calls: list[str], before: str) -> bool:
    if any(MARKERS.fullmatch(call) or FOR_PROGRAMMERS.fullmatch(call) for call in calls):
        return False
    if BEFORE_EXEMPT.search(before):
        return False
    if BEFORE_SHOWN.search(before) and not re.fullmatch(r"[a-z-]+", text):
        return True
    if calls and SETTERS.fullmatch(calls[-1]):
        return True
    return SENTENCE.match(text) is not None and not KEYS.fullmatch(text)


def check_c(source: str) -> Iterator[Finding]:
    """A literal counts if it goes straight to a widget or an error, or reads like a sentence."""
    calls: list[str] = []
    for token in C_TOKEN.finditer(source):
        if token["call"] is not None:
            calls.append(token["call"])
        elif token["end"]:
            del calls[-1:]
        elif token["text"]:
            start = token.start()
            text = "".join(re.findall(r'"((?:\\.|[^"\\])*)"', token["text"]))
            if has_words(text) and is_shown(text, calls, source[max(start - 120, 0):start]):
                yield start, text


def main() -> int:
    count = 0
    for path in map(Path, sys.argv[1:]):
        source = path.read_text(encoding="utf-8")
        for offset, text in check_ui(source) if path.suffix == ".ui" else check_c(source):
            line = source.count("\n", 0, offset) + 1
            print(f"{path}:{line}: “{text}” is not marked for translation", file=sys.stderr)
            count += 1
    return int(count > 0)


if __name__ == "__main__":
    sys.exit(main())
