"""Incremental tree-adjoining grammar (Kato, Matsubara and Inagaki 2004, section 2.1): substitution and adjunction.

All that can still change in a partial tree is its spine, the path from the root to the last word.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from engine.tree import UNDECIDED, Span, Tree

ROOT = "ROOT"
FOOT = "*"
NOWHERE = -1


class Elementary(NamedTuple):
    """A leftmost-expanded tree: the phrases from its top down to the tag of its word.

    An auxiliary tree is the same with a foot to its left. `leaves` lists the nonterminal leaves of the node it hangs
    from and then of each phrase; a left-factored grammar has none, as it chooses each child when its word comes.
    """

    phrases: tuple[str, ...]
    tag: str
    leaves: tuple[tuple[str, ...], ...] = ()


class Node:
    """A node of a spine, with all of its past that a grammar may condition on. Spines share their upper nodes."""

    __slots__ = ("before", "depth", "label", "last", "last_start", "leaves", "memo", "parent", "start", "tag", "word")

    def __init__(
        self,
        parent: Node | None = None,
        label: str = ROOT,
        start: int = NOWHERE,
        before: str = "",
        last: str = "",
        last_start: int = NOWHERE,
        word: int = NOWHERE,
        tag: str = "",
        leaves: tuple[str, ...] = (),
    ) -> None:
        self.parent, self.label, self.start = parent, label, start
        self.before, self.last, self.last_start = before, last, last_start  # its two latest children
        self.word, self.tag = word, tag  # its latest child that is a word
        self.leaves = leaves
        self.depth: int = parent.depth + 1 if parent else 0
        self.memo: Any = None  # the grammar's own notes on this node

    def phrases(self) -> Iterator[Node]:
        """This node and those above it, short of the root."""
        node = self
        while node.parent:
            yield node
            node = node.parent


class Operation(NamedTuple):
    """What one word does to a partial tree. An adjunction is at the last of the phrases that it closes."""

    closed: tuple[Span, ...]
    adjoins: bool
    tree: Elementary | None  # None at the end of the sentence
    word: str


def attach(site: Node, adjoins: bool, tree: Elementary, position: int, shared: dict[tuple, Node]) -> Node:
    """The lowest node of the new spine. Spines that are alike come out of `shared` as the same object."""
    parent, label, start = site.parent, site.label, site.start
    before, word, tag = FOOT if adjoins else site.last, site.word, site.tag
    for depth, child in enumerate((*tree.phrases, tree.tag)):
        if depth == len(tree.phrases):
            word, tag = position, child
        key = (parent, label, start, before, child, position, word, tag, tree.leaves[depth] if tree.leaves else ())
        node = shared.get(key) or shared.setdefault(key, Node(*key))
        parent, label, start, before, word, tag = node, child, position, "", NOWHERE, ""
    return node


def derive(operations: Sequence[Operation], leaves: Sequence[tuple[str, ...]] = ()) -> Tree:
    """The tree that the operations build, with undecided `leaves` under its open phrases, lowest first."""
    spine: list[tuple[str, list[Tree]]] = [(ROOT, [])]

    def close(undecided: tuple[str, ...] = ()) -> None:
        label, children = spine.pop()
        spine[-1][1].append(Tree(label, (*children, *(Tree(leaf, (UNDECIDED,)) for leaf in undecided))))

    for closed, adjoins, tree, word in operations:
        for _ in closed:
            close()
        if adjoins:
            foot = spine[-1][1].pop()
            spine.append((foot.label, [foot]))
        if tree:
            spine += [(phrase, []) for phrase in tree.phrases]
            spine[-1][1].append(Tree(tree.tag, (word,)))
    for depth in range(len(spine) - 1):
        close(leaves[depth] if leaves else ())
    tops = spine[0][1]
    return tops[0] if len(tops) == 1 else Tree(ROOT, tuple(tops))
