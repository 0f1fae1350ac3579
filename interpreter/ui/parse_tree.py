"""The live parse. Confirmed phrases are solid and ticked; open ones are dim."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from rich.text import Text
from textual.reactive import reactive
from textual.widget import Widget

from engine.snapshot import Node

VALIDITY_CELLS = 7
LEAST_TEXT_CELLS = 14


class Row(NamedTuple):
    guide: str
    node: Node | None  # None for words that stand between phrases
    words: str


def rows(node: Node, fold: bool = False, guide: str = "", under: str = "") -> Iterator[Row]:
    """A phrase's leading words share its row. `fold` puts each confirmed phrase below the root on one row."""
    if node.word is not None or (fold and node.confirmed and guide):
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
            yield from rows(part, fold, under + branch, under + trunk)


class ParseTree(Widget):
    DEFAULT_CSS = "ParseTree { width: 2fr; max-width: 56; height: 1fr; padding: 0 1; }"
    BORDER_TITLE = "Parse"

    root: reactive[Node | None] = reactive(None)

    def render(self) -> Text:
        if not self.root:
            return Text("The parse grows here,\nword by word.", "dim")
        width, height = self.size
        shown = list(rows(self.root))
        if len(shown) > height:
            shown = list(rows(self.root, fold=True))[-height:]  # the newest words matter most
        return Text("\n").join(self._draw(row, width) for row in shown)

    def _draw(self, row: Row, width: int) -> Text:
        node, theme = row.node, self.app.current_theme
        room = max(width - VALIDITY_CELLS - LEAST_TEXT_CELLS, 2)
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
