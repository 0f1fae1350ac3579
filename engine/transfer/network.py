"""Patterns merged by their common beginnings, so that one active arc stands for all that have matched alike."""

from __future__ import annotations

from engine.transfer.pattern import Element, Layer, Literal, Marker, Pattern, Variable


class Node:
    __slots__ = ("_next", "complete", "literals", "markers", "may_gap", "own", "variables")

    def __init__(self) -> None:
        self.literals: dict[str, list[tuple[Literal, Node]]] = {}
        self.variables: list[tuple[Variable, Node]] = []
        self.markers: list[tuple[str, Node]] = []
        self.complete: list[Pattern] = []
        self.may_gap = False  # whether a pattern through here can carry a gap
        self.own = False  # whether one is the user's
        self._next: dict[Element, Node] = {}

    def add(self, pattern: Pattern, may_gap: bool) -> None:
        node = self
        for element in pattern.elements:
            node = node._follow(element)
            node.may_gap |= may_gap
            node.own |= pattern.layer == Layer.USER
        node.complete.append(pattern)

    def may_continue(self, next_word: frozenset[str], markers: frozenset[str]) -> bool:
        marked = any(name in markers for name, _ in self.markers)
        return bool(self.variables) or marked or not next_word.isdisjoint(self.literals)

    def _follow(self, element: Element) -> Node:
        if element not in self._next:
            node = self._next[element] = Node()
            if isinstance(element, Marker):
                self.markers.append((element.name, node))
            elif isinstance(element, Variable):
                self.variables.append((element, node))
            else:
                for word in element.words:
                    self.literals.setdefault(word, []).append((element, node))
        return self._next[element]
