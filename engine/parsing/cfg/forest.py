"""Shared nodes with back-pointers to each of their histories, and the trees that they pack."""

from __future__ import annotations

from itertools import chain, product

from engine.parsing.cfg.grammar import Grammar
from engine.parsing.cfg.limits import MAX_TREES, Effort
from engine.parsing.cfg.terms import Leaf
from engine.tree import Tree

Children = tuple[Tree | str, ...]


class Node:
    """A constituent or, without a label, a run of sisters. Every history has the same `cost` in repairs."""

    __slots__ = ("cost", "histories", "label")

    def __init__(self, label: str | None, cost: int, histories: list[History]) -> None:
        self.label = label
        self.cost = cost
        self.histories = histories


History = tuple[Node | Leaf, ...]


class Forest:
    """Unpacks nodes that will not change again, each once."""

    def __init__(self, grammar: Grammar, effort: Effort) -> None:
        self._cycles = grammar.cycles
        self._effort = effort
        self._unpacked: dict[tuple[Node, frozenset[str]], list[Children]] = {}

    def trees(self, node: Node) -> list[Tree]:
        """The distinct trees of a node that holds one constituent, up to the limit."""
        return [tree for (tree,) in self.readings(node) if isinstance(tree, Tree)]

    def readings(self, node: Node, above: frozenset[str] = frozenset()) -> list[Children]:
        """What the node adds to its parent's children. `above` is the chain of unary rules that led here."""
        if node.label in above:
            return []  # going round a unary cycle would give endless trees that say nothing new
        if node.label:
            above = above & self._cycles[node.label] | {node.label}
        if (node, above) in self._unpacked:
            return self._unpacked[node, above]
        found: dict[Children, None] = {}
        for history in node.histories or [()]:
            self._effort.spend()
            parts: list[list[Children]] = []
            for part in history:
                chain_above = above if len(history) == 1 else frozenset()
                parts.append([(part,)] if isinstance(part, Leaf) else self.readings(part, chain_above))
            for choice in product(*parts):
                self._effort.spend()
                children = tuple(chain.from_iterable(choice))
                found.setdefault((Tree(node.label, children),) if node.label else children)
                if len(found) == MAX_TREES:
                    break
            if len(found) == MAX_TREES:
                break
        self._unpacked[node, above] = list(found)
        return self._unpacked[node, above]
