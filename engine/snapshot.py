"""An utterance as a screen shows it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from engine.parsing.analysis import Analysis
from engine.tree import UNDECIDED, Span, Tree


class ShownWord(NamedTuple):
    text: str  # as it came
    skipped: bool = False
    mended: str | None = None  # what it was taken for, if that differs


class Node(NamedTuple):
    """A node of the live tree. A tag has a `word` and no children; a node still expected has neither."""

    label: str
    children: tuple[Node, ...] = ()
    word: str | None = None
    validity: float | None = None
    confirmed: bool = False

    def words(self) -> Iterator[str]:
        if self.word is not None:
            yield self.word
        for child in self.children:
            yield from child.words()


@dataclass(frozen=True, slots=True)
class Snapshot:
    words: tuple[ShownWord, ...] = ()
    tree: Node | None = None
    committed: str = ""
    draft: str = ""
    ended: bool = False


def live_tree(analysis: Analysis) -> Node:
    """The likeliest tree, with what the gate thinks of each phrase."""
    return _node(analysis.tree, 0, analysis)[0]


def _node(tree: Tree, start: int, analysis: Analysis) -> tuple[Node, int]:
    if tree.children == (UNDECIDED,):
        return Node(tree.label), start
    children, end = [], start
    for child in tree.children:
        if isinstance(child, str):
            return Node(tree.label, word=child), start + 1
        node, end = _node(child, end, analysis)
        children.append(node)
    span = Span(tree.label, start, end)
    validity = analysis.closed.get(span, analysis.confirmed.get(span, analysis.open.get((tree.label, start))))
    return Node(tree.label, tuple(children), None, validity, span in analysis.confirmed), end
