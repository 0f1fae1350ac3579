"""A chart's least-cost terms, and their blocks: the sets of terms that leave the same categories undecided.

Left recursion makes the blocks endless, but their undecided categories always form a regular language. The chart is its
automaton: start at a tip, climb from goal to waiting edge, read what each edge leaves undecided, and stop at the root.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator

from engine.parsing.cfg.chart import Chart, Edge, Goal, Move
from engine.parsing.cfg.forest import Children, Forest
from engine.parsing.cfg.grammar import ROOT, Categories
from engine.parsing.cfg.terms import Leaf, undecided_nodes
from engine.tree import Tree

# Comparing two automata can take exponential time. Giving up only delays the gate.
_MAX_COMPARISONS = 5_000

_Place = tuple[Categories, Goal]  # the categories still to read before climbing out of the goal
_State = frozenset[_Place]


class Blocks:
    """The blocks of a chart as it stands."""

    def __init__(self, chart: Chart) -> None:
        self._tips = list(chart.tips)
        self._effort = chart.effort
        self._steps: dict[_State, dict[str, _State]] = {}
        self._start = self._climbed((tip.undecided, tip.goal) for tip in self._tips)

    def within(self, other: Blocks) -> bool:
        """Whether `other` is known to have every block that these have."""
        pairs = deque([(self._start, other._start)])
        seen = set(pairs)
        while pairs and len(seen) <= _MAX_COMPARISONS:
            mine, theirs = pairs.popleft()
            if _at_root(mine) and not _at_root(theirs):
                return False
            for category, following in self._step(mine).items():
                if category not in other._step(theirs):
                    return False
                if (pair := (following, other._step(theirs)[category])) not in seen:
                    seen.add(pair)
                    pairs.append(pair)
        return not pairs

    def terms(self, forest: Forest, limit: int) -> list[Tree]:
        """Terms of every block, but none that bets on a left-recursive rule before a word calls for it."""
        return self._terms(self._tips, Goal.cheapest_waiting, forest, limit)

    def shortest_block(self, forest: Forest, limit: int) -> list[Tree]:
        """The terms of one block, which leaves as few categories undecided as any."""
        rest = self._shortest_rests()
        block = min((tip.undecided + rest[tip.goal] for tip in self._tips), key=_by_length)

        def on_the_way(goal: Goal) -> Iterator[Edge]:
            return (edge for edge in goal.cheapest_waiting() if edge.undecided[1:] + rest[edge.goal] == rest[goal])

        tips = [tip for tip in self._tips if tip.undecided + rest[tip.goal] == block]
        return self._terms(tips, on_the_way, forest, limit)

    def _terms(
        self, tips: list[Move], waiting: Callable[[Goal], Iterable[Edge]], forest: Forest, limit: int
    ) -> list[Tree]:
        def climb(goal: Goal, children: Children, below: frozenset[Goal]) -> Iterator[Tree]:
            self._effort.spend()
            if goal.label == ROOT:
                yield from (child for child in children if isinstance(child, Tree))
                return
            node, below = Tree(goal.label, children), below | {goal}
            for edge in waiting(goal):
                if edge.goal not in below:
                    for left in forest.readings(edge):
                        yield from climb(edge.goal, (*left, node, *undecided_nodes(edge.undecided[1:])), below)

        found: dict[Tree, None] = {}
        for tip in tips:
            leaf = (part for part in tip.history if isinstance(part, Leaf))
            for term in climb(tip.goal, (*leaf, *undecided_nodes(tip.undecided)), frozenset()):
                found.setdefault(term)
                if len(found) == limit:
                    return list(found)
        return list(found)

    def _shortest_rests(self) -> dict[Goal, Categories]:
        """For each goal above a tip, the least that stays undecided once it is filled."""
        goals = list(dict.fromkeys(tip.goal for tip in self._tips))
        expected_by: dict[Goal, list[tuple[Goal, Categories]]] = {goal: [] for goal in goals}
        for goal in goals:
            for edge in goal.cheapest_waiting():
                if edge.goal not in expected_by:
                    goals.append(edge.goal)
                expected_by.setdefault(edge.goal, []).append((goal, edge.undecided[1:]))
        rests: dict[Goal, Categories] = {goal: () for goal in goals if goal.label == ROOT}
        changed = list(rests)
        for parent in changed:
            for goal, sisters in expected_by[parent]:
                rest = sisters + rests[parent]
                if goal not in rests or _by_length(rest) < _by_length(rests[goal]):
                    rests[goal] = rest
                    changed.append(goal)
        return rests

    def _step(self, state: _State) -> dict[str, _State]:
        if state not in self._steps:
            following = defaultdict(list)
            for categories, goal in state:
                if categories:
                    following[categories[0]].append((categories[1:], goal))
            self._steps[state] = {category: self._climbed(following[category]) for category in sorted(following)}
        return self._steps[state]

    def _climbed(self, places: Iterable[_Place]) -> _State:
        reached = set(places)
        todo = list(reached)
        while todo:
            categories, goal = todo.pop()
            if not categories:
                new = {(edge.undecided[1:], edge.goal) for edge in goal.cheapest_waiting()} - reached
                reached |= new
                todo += new
        self._effort.spend(len(reached))
        return frozenset(reached)


def _at_root(state: _State) -> bool:
    return any(goal.label == ROOT and not categories for categories, goal in state)


def _by_length(categories: Categories) -> tuple[int, Categories]:
    return len(categories), categories
