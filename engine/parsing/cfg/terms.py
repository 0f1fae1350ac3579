"""Terms: trees that may have undecided nodes, and whose leaves remember how they came from the line."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Self

from engine.events import RepairKind
from engine.parsing.cfg.grammar import Categories, is_word
from engine.parsing.cfg.limits import MAX_DEPTH, too_deep
from engine.tree import UNDECIDED, Span, Tree


class Leaf(str):
    """A word of a term. It compares as its text, so two ways to one tree count as one."""

    position: int
    repair: RepairKind | None

    def __new__(cls, text: str, position: int, repair: RepairKind | None = None) -> Self:
        leaf = super().__new__(cls, text)
        leaf.position, leaf.repair = position, repair
        return leaf

    @property
    def end(self) -> int:
        """The number of the line's words read once this leaf is in place."""
        return self.position + (self.repair != "insert")


def undecided_nodes(categories: Categories) -> tuple[Tree, ...]:
    return tuple(Tree(category, (UNDECIDED,)) for category in categories)


def lowest_nodes(term: Tree) -> Iterator[tuple[str, Leaf | None]]:
    """Each tag with its leaf, and each undecided category with None, from left to right."""
    todo = [term]
    while todo:
        label, children = todo.pop()
        if isinstance(children[0], Tree):
            todo += (child for child in reversed(children) if isinstance(child, Tree))
        else:
            yield label, children[0] if isinstance(children[0], Leaf) else None


def leaves(term: Tree) -> list[Leaf]:
    return [leaf for _, leaf in lowest_nodes(term) if leaf is not None]


def undecided(term: Tree) -> Categories:
    """The papers' cs: the categories of the undecided nodes, from left to right."""
    return tuple(label for label, leaf in lowest_nodes(term) if leaf is None)


def prefix(term: Tree, read: int) -> Tree:
    """The term as it stood when `read` words had been read."""

    def cut(node: Tree | str) -> Tree | None:
        if isinstance(node, str):
            return None
        first = node.children[0]
        if isinstance(first, Leaf):
            return node if first.position < read else None
        kept = []
        for child in node.children:
            if (part := cut(child)) is None:
                break
            kept.append(part)
        dropped = tuple(child.label for child in node.children[len(kept) :] if isinstance(child, Tree))
        return Tree(node.label, (*kept, *undecided_nodes(dropped))) if kept else None

    return cut(term) or Tree(term.label, (UNDECIDED,))


def phrases(term: Tree) -> Iterator[tuple[Span, int]]:
    """Each finished phrase, with its place in the line and its number of leaves. A tag is no phrase."""
    todo = [term]
    while todo:
        node = todo.pop()
        if below := [child for child in node.children if isinstance(child, Tree)]:
            todo += reversed(below)
            if not undecided(node):
                words = leaves(node)
                yield Span(node.label, words[0].position, words[-1].end), len(words)


def shown(term: Tree, depth: int = 1) -> Tree:
    """The term in the user's own categories: a word written inside a phrase rule has no tag."""
    if depth > MAX_DEPTH:
        raise too_deep()
    children: list[Tree | str] = []
    for child in term.children:
        if isinstance(child, str):
            children.append(str(child))
        elif is_word(child.label) and isinstance(child.children[0], Leaf):
            children.append(str(child.children[0]))
        else:
            children.append(shown(child, depth + 1))
    return Tree(term.label, tuple(children))
