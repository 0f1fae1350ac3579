"""The live parse. Confirmed phrases are solid and ticked; open ones are dim."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from rich.text import Text
from textual.reactive import reactive
from textual.widget import Widget

from engine.snapshot import Node

VALIDITY_CELLS = 7
LEAST_TEXT_CELLS = 12


class Row(NamedTuple):
    guide: str
    node: Node | None  # None for words that stand between phrases
    words: str


def rows(node: Node, fold_from: int, guide: str = "", under: str = "") -> Iterator[Row]:
    """A phrase's leading words share its row. From depth `fold_from` down, a confirmed phrase is one row."""
    if node.word is not None or (node.confirmed and fold_from <= 0):
        yield Row(guide, node, " ".join(node.words()))
        return
    parts: list[Node | str] = []
    for are_words, run in groupby(node.children, lambda child: child.word is not None):
        children = list(run)
        parts += [" ".join(child.word or "" for child in children)] if are_words else children
    yield Row(guide, node, str(parts.pop(0)) if parts and isinstance(parts[0], str) else "")
    for place, part in enumerate(parts, 1):
        branch, trunk = ("└ ", "  ") if place == len(parts) else ("├ ", "│ ")
        if isinstance(part, str):
            yield Row(under + branch, None, part)
        else:
            yield from rows(part, fold_from - 1, under + branch, under + trunk)


def fitted(root: Node, height: int, room: int) -> list[Row]:
    """Fold no more than it takes to fit the height, and to keep confirmed phrases within `room` cells of the left."""
    for depth in range(max(room // 2, 1), 0, -1):
        shown = list(rows(root, depth))
        if len(shown) <= height:
            break
    return shown[-height:]  # the newest words matter most


class ParseTree(Widget):
    DEFAULT_CSS = "ParseTree { width: 2fr; max-width: 56; height: 1fr; padding: 0 1; }"
    BORDER_TITLE = "Parse"

    root: reactive[Node | None] = reactive(None)

    def render(self) -> Text:
        if not self.root:
            return Text("The parse grows here,\nword by word.", "dim")
        width, height = self.size
        room = max(width - VALIDITY_CELLS - LEAST_TEXT_CELLS, 2)
        return Text("\n").join(self._draw(row, width, room) for row in fitted(self.root, height, room))

    def _draw(self, row: Row, width: int, room: int) -> Text:
        node, theme = row.node, self.app.current_theme
        text = Text()
        text.append(row.guide if len(row.guide) <= room else "…" + row.guide[1 - room :], "dim")
        confirmed = node is not None and node.confirmed
        if node:
            awaited = not node.children and node.word is None
            text.append(node.label + ("?" if awaited else " "), f"bold {theme.success}" if confirmed else "dim")
        text.append(row.words)
        text.truncate(max(width - VALIDITY_CELLS, 1), overflow="ellipsis", pad=True)
        if node and node.validity is not None:
            text.append(f" {node.validity:.2f} {'✓' * confirmed}", theme.success if confirmed else "dim")
        return text
