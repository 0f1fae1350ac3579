"""Extracts elementary trees from a treebank tree (Kato, Matsubara and Inagaki 2004, section 2.2), left-factored."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from engine.parsing.spine import Elementary, Operation
from engine.tree import Span, Tree

SELDOM = 0.25


def operations(tree: Tree) -> list[Operation]:
    """The operation of each word that builds a tree with a root, and then the one that ends it."""
    found: list[Operation] = []
    closed: list[Span] = []
    opened: list[str] = []
    adjoins = False

    def walk(node: Tree) -> None:
        nonlocal adjoins
        first, start = node.children[0], len(found)
        if isinstance(first, str):
            found.append(Operation(tuple(closed), adjoins, Elementary(tuple(opened), node.label), first))
            closed.clear()
            opened.clear()
            adjoins = False
            return
        recursive = first.label == node.label
        if not recursive:
            opened.append(node.label)
        walk(first)
        adjoins = recursive
        for child in _subtrees(node)[1:]:
            walk(child)
        closed.append(Span(node.label, start, len(found)))

    for top in _subtrees(tree):
        walk(top)
    return [*found, Operation(tuple(closed), False, None, "")]


def awaited_children(trees: Iterable[Tree]) -> dict[tuple[str, str], str]:
    """For each (label, last child) at which a phrase seldom ends, the child it most often ends with."""
    ends: Counter[tuple[str, str]] = Counter()
    finals: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    stack = list(trees)
    while stack:
        node = stack.pop()
        if children := _subtrees(node):
            stack += children
            ends[node.label, children[-1].label] += 1
            for child in children[:-1]:
                finals[node.label, child.label][children[-1].label] += 1
    return {
        key: final.most_common(1)[0][0]
        for key, final in finals.items()
        if final.total() >= 5 and ends[key] < SELDOM * (ends[key] + final.total())
    }


def _subtrees(node: Tree) -> list[Tree]:
    return [child for child in node.children if isinstance(child, Tree)]
