"""Deviance notes: what a parse changed in the line, and where."""

from typing import NamedTuple

from engine.events import RepairKind
from engine.parsing.cfg.terms import lowest_nodes
from engine.tree import Tree


class Deviance(NamedTuple):
    """One repair at, or for an insertion before, the word at `position`. A skip has no category."""

    kind: RepairKind
    position: int
    category: str | None
    was: str
    now: str


def deviances(tree: Tree, words: list[str]) -> list[Deviance]:
    """The repairs that turn `words` into the leaves of `tree`, from left to right."""
    notes: list[Deviance] = []

    def skip(start: int, end: int) -> None:
        notes.extend(Deviance("skip", position, None, words[position], "") for position in range(start, end))

    read = 0
    for tag, leaf in lowest_nodes(tree):
        if leaf is not None:
            skip(read, leaf.position)
            if leaf.repair:
                was = "" if leaf.repair == "insert" else words[leaf.position]
                notes.append(Deviance(leaf.repair, leaf.position, tag, was, str(leaf)))
            read = leaf.end
    skip(read, len(words))
    return notes
