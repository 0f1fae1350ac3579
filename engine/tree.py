"""The one tree type."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

UNDECIDED = "?"
SUPPLIED = "*"


class Span(NamedTuple):
    """A constituent over the leaves `start` to `end`, `end` excluded."""

    label: str
    start: int
    end: int


class Tree(NamedTuple):
    """A node. A tag has one child, its word; an undecided node has the one child `?`."""

    label: str
    children: tuple[Tree | str, ...]

    def __str__(self) -> str:
        parts = (_escape(child) if isinstance(child, str) else str(child) for child in self.children)
        return f"({' '.join((self.label, *parts))})"

    def leaves(self) -> Iterator[str]:
        for child in self.children:
            if isinstance(child, str):
                yield child
            else:
                yield from child.leaves()


def _escape(word: str) -> str:
    return word.replace("(", "-LRB-").replace(")", "-RRB-")
