"""Min and Wilson, "Are Efficient Natural Language Parsers Robust?": IFSCP, the parser for ill-formed sentences.

Goals are expanded top-down and satisfied from either end by the first stage's inactive arcs, until what is still needed
is one tag or one word too many. The paper supposes a single error. Here a need may also split into two faulty parts,
and is tried with one error, then two, and so on.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from engine.parsing.cfg.first_stage import BottomUpChart
from engine.parsing.cfg.forest import History, Node
from engine.parsing.cfg.grammar import Categories
from engine.parsing.cfg.limits import Effort
from engine.parsing.cfg.terms import Leaf
from engine.tree import SUPPLIED


class NeedArc(NamedTuple):
    """Categories that are still needed between two positions."""

    needed: Categories
    start: int
    end: int


class NeedChart:
    """The network of need-arcs over a finished first-stage chart. Unpacking a node retraces them."""

    def __init__(self, chart: BottomUpChart, effort: Effort) -> None:
        self._chart = chart
        self._grammar = chart.grammar
        self._effort = effort
        self._unknown_before = [0, *accumulate(not chart.grammar.tags(word) for word in chart.words)]
        self._from: dict[tuple[str, int], list[tuple[int, Node]]] = defaultdict(list)
        self._to: dict[tuple[str, int], list[tuple[int, Node]]] = defaultdict(list)
        for (category, start, end), found in chart.inactive.items():
            self._from[category, start].append((end, found))
            self._to[category, end].append((start, found))
        self.need_arcs: dict[NeedArc, int] = {}  # each with the fewest errors not yet ruled out
        self.satisfied: dict[NeedArc, Node] = {}

    def sentence(self, allowance: int) -> Node | None:
        """The node that packs every least-cost parse, if there is one with at most `allowance` errors."""
        return self._satisfy(NeedArc((self._grammar.start,), 0, len(self._chart.words)), allowance)

    def penalty(self, need: NeedArc) -> int:
        """The paper's penalty score: the words covered less the MEL. Below zero, words must be missing."""
        return need.end - need.start - sum(self._grammar.mel[category] for category in need.needed)

    def _fewest_errors(self, need: NeedArc) -> int:
        if need in self.need_arcs:
            return self.need_arcs[need]
        return max(0, -self.penalty(need)) + self._unknown_before[need.end] - self._unknown_before[need.start]

    def _satisfy(self, need: NeedArc, allowance: int) -> Node | None:
        self._effort.spend()
        if len(need.needed) == 1 and (found := self._chart.inactive.get((need.needed[0], need.start, need.end))):
            return found if allowance >= 0 else None
        while need not in self.satisfied and (errors := self._fewest_errors(need)) <= allowance:
            self.need_arcs[need] = errors
            if len(need.needed) == 1:
                node = self._expand(need, errors, frozenset())
            else:
                node = Node(None, errors, list(self._from_both_ends(need, errors)))
            if node.histories:
                self.satisfied[need] = node
            else:
                self.need_arcs[need] = errors + 1
        best = self.satisfied.get(need)
        return best if best and best.cost <= allowance else None

    def _exactly(self, need: NeedArc, errors: int) -> Node | None:
        node = self._satisfy(need, errors)
        return node if node and node.cost == errors else None

    def _expand(self, goal: NeedArc, errors: int, above: frozenset[str]) -> Node:
        """Top-down expectation. `above` is the chain of unary rules that led here, which must not come round."""
        (category,), start, end = goal
        node = Node(category, errors, [])
        if not errors:
            return node  # sound constituents come from the first stage alone
        self._effort.spend()
        if category in self._grammar.words:
            node.histories += self._correct_tag(category, start, end, errors)
        above |= {category}
        for right in self._grammar.expansions[category]:
            need, part = NeedArc(right, start, end), None
            if len(right) > 1 or right[0] not in self._grammar.cycles[category]:
                part = self._exactly(need, errors)
            elif right[0] not in above:
                part = self._expand(need, errors, above)
            if part and part.histories:
                node.histories.append((part,))
        return node

    def _from_both_ends(self, need: NeedArc, errors: int) -> Iterator[History]:
        """Bottom-up satisfaction: the leftmost or the rightmost category is found, or else both hold errors."""
        needed, start, end = need
        for middle, found in self._from[needed[0], start]:
            if middle <= end and (rest := self._exactly(NeedArc(needed[1:], middle, end), errors)):
                yield found, rest
        if errors:
            for middle, found in self._to[needed[-1], end]:
                if middle >= start and (rest := self._exactly(NeedArc(needed[:-1], start, middle), errors)):
                    yield rest, found
        if errors > 1:
            for middle in range(start, end + 1):
                others = NeedArc(needed[1:], middle, end)
                first = self._satisfy(NeedArc(needed[:1], start, middle), errors - max(1, self._fewest_errors(others)))
                if first and first.cost and (rest := self._exactly(others, errors - first.cost)):
                    yield first, rest

    def _correct_tag(self, tag: str, start: int, end: int, errors: int) -> Iterator[History]:
        """A tag over no word is inserted. Otherwise it takes or replaces one word, and the others are skipped."""
        if start == end and errors == 1:
            yield (Leaf(SUPPLIED, start, "insert"),)
        for position in range(start, end):
            word = self._chart.words[position]
            found = tag in self._grammar.tags(word) and (tag, position, position + 1) in self._chart.inactive
            if found and errors == end - start - 1:
                yield (Leaf(word, position),)
            elif errors == end - start:
                respelt = [Leaf(spelling, position, "spelling") for spelling in self._grammar.respellings(word, tag)]
                yield from ((leaf,) for leaf in respelt or [Leaf(SUPPLIED, position, "replace")])
