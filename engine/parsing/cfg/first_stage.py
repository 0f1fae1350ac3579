"""Min and Wilson, "Are Efficient Natural Language Parsers Robust?": WFSCP, the parser for well-formed sentences."""

from collections import defaultdict
from enum import Enum

from engine.parsing.cfg.forest import History, Node
from engine.parsing.cfg.grammar import Categories, Grammar
from engine.parsing.cfg.limits import Effort
from engine.parsing.cfg.terms import Leaf


class Variant(Enum):
    """The paper's WFSCP 1 to 4. The leaner the chart, the less the second stage has to work with."""

    PLAIN = "plain"
    SELECTIVE = "selectivity"
    FILTERED = "top-down filtering"
    BOTH = "selectivity and filtering"


class BottomUpChart:
    """A bottom-up chart that goes on past an error, leaving inactive arcs for the second stage."""

    def __init__(self, grammar: Grammar, variant: Variant, effort: Effort) -> None:
        self.grammar = grammar
        self.words: list[str] = []
        self.inactive: dict[tuple[str, int, int], Node] = {}
        self.arc_count = 0
        self._effort = effort
        self._selective = variant in (Variant.SELECTIVE, Variant.BOTH)
        self._filtered = variant in (Variant.FILTERED, Variant.BOTH)
        # For each position, the active arcs that end there, by the category that they need next.
        self._active: list[dict[str, dict[tuple[str, int, Categories], Node]]] = [{}]
        self._expected = [grammar.left_corners[grammar.start]]
        self._agenda: list[tuple[str, int, Node]] = []

    def feed(self, word: str) -> None:
        position = len(self.words)
        self.words.append(word)
        self._active.append(defaultdict(dict))
        for tag in sorted(self.grammar.tags(word)):
            if not self._selective or self._is_expected(tag, position):
                self._add(tag, position, (), (Leaf(word, position),))
        while self._agenda:
            category, start, found = self._agenda.pop()
            for left, right in self.grammar.starting_with[category]:
                if not self._filtered or self._is_expected(left, start):
                    self._add(left, start, right[1:], (found,))
            for (left, origin, needed), arc in self._active[start].get(category, {}).items():
                self._add(left, origin, needed[1:], (arc, found))
        self._expected.append({corner for needed in self._active[-1] for corner in self.grammar.left_corners[needed]})

    def _is_expected(self, category: str, position: int) -> bool:
        """Where nothing is expected, as after an unknown word, the constraint is lifted so as not to block."""
        return not self._expected[position] or category in self._expected[position]

    def _add(self, label: str, start: int, needed: Categories, history: History) -> None:
        self._effort.spend()
        new = Node(None if needed else label, 0, [])
        if needed:
            arc = self._active[-1][needed[0]].setdefault((label, start, needed), new)
        elif (arc := self.inactive.setdefault((label, start, len(self.words)), new)) is new:
            self._agenda.append((label, start, arc))
        self.arc_count += arc is new
        arc.histories.append(history)
