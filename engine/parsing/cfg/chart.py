"""Kato, Matsubara, Toyama and Inagaki, "Spoken Language Parsing with Robustness and Incrementality".

The paper keeps a whole term on each edge, and left recursion makes those endless. Here an edge holds the undecided
categories of one rule and points to the goal that it will fill, and a goal points to the edges that wait for it. A path
from a word up to the root is one of the paper's terms, and the undecided categories along the path are its cs.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from engine.parsing.cfg.forest import History, Node
from engine.parsing.cfg.grammar import END, ROOT, Categories, Grammar
from engine.parsing.cfg.limits import Effort
from engine.parsing.cfg.terms import Leaf
from engine.tree import SUPPLIED

_A_WORD = ("a word",)  # what the edge of a tag leaves undecided


class Goal:
    """A category expected at one position, shared by every term that expects it there."""

    __slots__ = ("before", "inserted", "label", "position", "waiting")

    def __init__(self, label: str, position: int, before: int) -> None:
        self.label = label
        self.position = position
        self.before = before  # the least cost of the words before it
        self.waiting: list[Edge] = []
        self.inserted: list[Edge] = []  # the ways to fill it without reading a word

    def cheapest_waiting(self) -> Iterator[Edge]:
        return (edge for edge in self.waiting if edge.goal.before + edge.cost == self.before)


class Edge(Node):
    """Every way to have begun `goal` that leaves the same categories undecided."""

    __slots__ = ("goal", "undecided")

    def __init__(self, goal: Goal, undecided: Categories, cost: int, history: History) -> None:
        finished = not undecided and goal.label != ROOT
        super().__init__(goal.label if finished else None, cost, [history] if history else [])
        self.goal = goal
        self.undecided = undecided


class Move(NamedTuple):
    """An edge to be added."""

    goal: Goal
    undecided: Categories
    cost: int
    history: History


class Chart:
    """Reads words one by one, and keeps every analysis that needs no more than `allowance` repairs.

    `cost` is the least cost of the words so far, and `tips` are the last moves of the terms that have it. Once `cost`
    passes the allowance both are void. The two switches change only the amount of work.
    """

    def __init__(
        self,
        grammar: Grammar,
        expected: Categories,
        allowance: int,
        effort: Effort,
        *,
        edge_deletion: bool = True,
        error_detection: bool = True,
    ) -> None:
        self.grammar = grammar
        self.allowance = allowance
        self.effort = effort
        self.edge_deletion = edge_deletion
        self.error_detection = error_detection
        self.read = 0
        self.cost = 0
        self.edge_count = 0
        self._moves = [Move(Goal(ROOT, 0, 0), expected, 0, ())]
        self.tips = list(self._moves)

    def feed(self, word: str) -> None:
        tags = self.grammar.tags(word)
        taken, replaced = Leaf(word, self.read), Leaf(SUPPLIED, self.read, "replace")
        leaves, skips = [], []
        for edge in self._close(tags):
            goal, cost = edge.goal, edge.cost
            if edge.undecided == _A_WORD:
                fits = goal.label in tags
                leaves.append(Move(goal, (), cost, (taken,)) if fits else Move(goal, (), cost + 1, (replaced,)))
                # Words are skipped only just before a leaf or after the sentence, so no skip is found twice.
                skips.append(Move(goal, _A_WORD, cost + 1, ()))
            elif goal.label == ROOT and not edge.undecided:
                skips.append(Move(goal, (), cost + 1, (edge,)))
        self.read += 1
        self._moves = leaves + skips
        least = min((move.goal.before + move.cost for move in leaves), default=self.cost + 1)
        if least > self.cost:
            self.cost += 1  # the old tips stay, by skipping this word
        else:
            self.tips = []
        self.tips += [move for move in leaves if move.goal.before + move.cost == self.cost]

    def finish(self) -> Edge | None:
        """The edge that packs every least-cost parse, if the allowance is enough for one."""
        ends = (edge for edge in self._close(frozenset({END})) if edge.goal.label == ROOT and not edge.undecided)
        return next(ends, None)

    def _close(self, lookahead: frozenset[str]) -> list[Edge]:
        edges = _Column(self, lookahead).close(self._moves)
        self.edge_count += len(edges)
        return edges


class _Column:
    """The edges that end between two words. They are taken cheapest first, so each is final when it is taken."""

    def __init__(self, chart: Chart, lookahead: frozenset[str]) -> None:
        self._chart = chart
        self._lookahead = lookahead
        self._goals: dict[str, Goal] = {}
        self._edges: dict[tuple[Goal, Categories, int], Edge] = {}
        self._agenda: list[list[Edge]] = [[] for _ in range(chart.allowance + 1)]

    def close(self, moves: list[Move]) -> list[Edge]:
        for move in moves:
            self._add(*move)
        closed = []
        for edges in self._agenda:
            for edge in edges:
                if self._edges[self._key(edge.goal, edge.undecided, edge.cost)] is not edge:
                    continue
                closed.append(edge)
                if not edge.undecided:
                    self._fill(edge)
                elif edge.undecided != _A_WORD:
                    self._expect(edge)
                elif edge.goal.position == self._chart.read:
                    self._add(edge.goal, (), 1, (Leaf(SUPPLIED, self._chart.read, "insert"),))
        return closed

    def _expect(self, edge: Edge) -> None:
        label, grammar = edge.undecided[0], self._chart.grammar
        if (goal := self._goals.get(label)) is None:
            goal = self._goals[label] = Goal(label, self._chart.read, edge.goal.before + edge.cost)
            for right in grammar.expansions[label]:
                self._add(goal, right, 0, ())
            if label in grammar.words:
                self._add(goal, _A_WORD, 0, ())
        goal.waiting.append(edge)
        for inserted in goal.inserted:
            self._replace_leftmost(edge, inserted)

    def _fill(self, finished: Edge) -> None:
        if finished.goal.position == self._chart.read:
            finished.goal.inserted.append(finished)
        self._chart.effort.spend(len(finished.goal.waiting))
        for edge in finished.goal.waiting:
            self._replace_leftmost(edge, finished)

    def _replace_leftmost(self, edge: Edge, finished: Edge) -> None:
        history = (edge, finished) if edge.histories else (finished,)
        self._add(edge.goal, edge.undecided[1:], edge.cost + finished.cost, history)

    def _add(self, goal: Goal, undecided: Categories, cost: int, history: History) -> None:
        chart, total = self._chart, goal.before + cost
        if total > chart.allowance:
            return
        # The paper drops every edge that the next word does not fit. That loses errors which stand side by side,
        # so such an edge is dropped only when it has no repair to spare.
        if total == chart.allowance and chart.error_detection and not self._fits_lookahead(goal, undecided):
            return
        key = self._key(goal, undecided, cost)
        rival = self._edges.get(key)
        if rival is None or cost < rival.cost:
            chart.effort.spend()
            self._edges[key] = Edge(goal, undecided, cost, history)
            self._agenda[total].append(self._edges[key])
        elif cost == rival.cost and history:
            rival.histories.append(history)

    def _key(self, goal: Goal, undecided: Categories, cost: int) -> tuple[Goal, Categories, int]:
        """Edge deletion: edges with the same future compete for one place, whatever they cost."""
        return goal, undecided, 0 if self._chart.edge_deletion else cost

    def _fits_lookahead(self, goal: Goal, undecided: Categories) -> bool:
        if not undecided:
            return self._chart.grammar.connectable(goal.label, self._lookahead)
        if undecided == _A_WORD:
            return goal.label in self._lookahead
        return self._chart.grammar.reachable(self._lookahead, undecided[0])
