"""Patterns merged by their common beginnings, so that one active arc stands for all that have matched alike."""

from __future__ import annotations

from engine.transfer.pattern import Element, Layer, Literal, Marker, Pattern, Variable


class Node:
    __slots__ = ("complete", "literals", "markers", "may_gap", "own", "variables")

    def __init__(self) -> None:
        # Tuples, since most are empty and an empty one takes no memory.
        self.literals: dict[str, tuple[tuple[Literal, Node], ...]] = {}
        self.variables: tuple[tuple[Variable, Node], ...] = ()
        self.markers: tuple[tuple[str, Node], ...] = ()
        self.complete: tuple[Pattern, ...] = ()
        self.may_gap = False  # whether a pattern through here can carry a gap
        self.own = False  # whether one is the user's

    def add(self, pattern: Pattern, may_gap: bool) -> None:
        node = self
        for element in pattern.elements:
            node = node._follow(element)
            node.may_gap |= may_gap
            node.own |= pattern.layer == Layer.USER
        node.complete += (pattern,)

    def may_continue(self, next_word: frozenset[str], markers: frozenset[str]) -> bool:
        if self.variables or not self.literals.keys().isdisjoint(next_word):
            return True
        return bool(self.markers) and any(name in markers for name, _ in self.markers)

    def _follow(self, element: Element) -> Node:
        if isinstance(element, Marker):
            if not (node := dict(self.markers).get(element.name)):
                self.markers += ((element.name, node := Node()),)
        elif isinstance(element, Variable):
            if not (node := next((node for variable, node in self.variables if variable == element), None)):
                self.variables += ((element, node := Node()),)
        elif not (node := dict(self.literals.get(min(element.words), ())).get(element)):
            node = Node()
            for word in element.words:
                self.literals[word] = (*self.literals.get(word, ()), (element, node))
        return node
