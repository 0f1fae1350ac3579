"""The help: the keys, and what the marks mean."""

from rich.console import Group
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from interpreter.ui.keys import GROUPS

TYPING = (
    ("Enter", "send the line; until then its Japanese is a draft"),
    ("Up, Down", "recall what you typed before"),
    ("PageUp, PageDown", "scroll the conversation"),
    ("Esc", "back to the newest line"),
    ("Ctrl+P", "find any command by name"),
)
MARKS = (
    ("bright, dim", "Japanese that is final; a draft"),
    ("?", "an uncertain translation: say it again more simply"),
    ("✓ 0.93", "a confirmed phrase, and its validity"),
    ("NP?", "a phrase that the parser still expects"),
    ("✎, ✗", "corrected; withdrawn"),
)


def help_page(colour: str) -> Group:
    keys = {title: [(key.shown, key.help) for key in group if key.key] for title, group in GROUPS.items()}
    parts: list[Text | Padding] = []
    for title, rows in {"Typing": TYPING, **keys, "Marks": MARKS}.items():
        table = Table.grid(padding=(0, 2))
        table.add_column(width=16, style=colour)
        for key, meaning in rows:
            table.add_row(Text(key), Text(meaning))
        parts += [Text(title, "bold"), Padding(table, (0, 0, 1, 2))]
    return Group(*parts)
