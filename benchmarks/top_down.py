"""Top-down pattern application, which the chart replaced (Furuse and Iida 1996, section 2).

The sentence is split by each pattern that fits it, and then each substring is. Every structure is kept, and the choice
by distance is made at the end.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from operator import attrgetter

from benchmarks.layouts import Hole, Layouts, Route
from engine.transfer.active import _GRADES, Active, complete, fills
from engine.transfer.arc import EMPTY, Arc
from engine.transfer.chart import Chart
from engine.transfer.lexical import number_arcs, unknown_arcs
from engine.transfer.pattern import GAP, INVERTED, Literal, Marker, Pattern, Variable

_ROUNDING = 1e-9


class TooManyStructures(Exception):
    pass


class TopDown:
    """For words without commas. It prunes as the chart did, at the chart's cut-off for each substring."""

    def __init__(self, chart: Chart, cap: int) -> None:
        self.built = 0  # structures and substructures
        self._chart, self._words, self._cap = chart, chart.words, cap
        self._fillers = cache(self._find_fillers)
        self._sources = cache(self._find_sources)
        self._layouts = Layouts(chart.knowledge, chart.columns, self._fillers)
        self._structures: dict[tuple[int, int], dict[str, list[Arc]]] = defaultdict(lambda: defaultdict(list))
        self._derived: dict[tuple[int, int], set[str]] = defaultdict(set)
        routes = [route for found in self._layouts.by_boundary.values() for route in found]
        self._unary = [route for route in routes if all(isinstance(step[0], Marker) for step in route.steps[1:])]
        self._graded = {
            level
            for by_level in (self._layouts.by_boundary, *self._layouts.by_first_word)
            for level, found in by_level.items()
            if any(_may_be_graded(route.pattern) for route in found)
        }

    def sentences(self) -> list[Arc]:
        """Every structure of the whole input, nearest first."""
        levels = frozenset(self._chart.knowledge.levels.sublevels["sentence"])
        return self._fillers(Hole(Variable(levels), 0, len(self._chart)))

    def _find_fillers(self, hole: Hole) -> list[Arc]:
        variable, start, end, _ = hole
        self._derive(self._sources(variable.levels) - self._derived[start, end], start, end)
        found = (arc for level in sorted(variable.levels) for arc in self._structures[start, end][level])
        return sorted((arc for arc in found if fills(arc, variable)), key=attrgetter("cost"))

    def _find_sources(self, levels: frozenset[str]) -> frozenset[str]:
        """These levels, and those whose structures can become one of them over the same words."""
        wider = levels.union(*(r.pattern.variables[0].levels for r in self._unary if r.pattern.level in levels))
        if not levels.isdisjoint(_GRADES):
            wider |= self._graded
        if not levels.isdisjoint(self._graded):
            wider |= set(_GRADES)
        return levels if wider == levels else self._sources(wider)

    def _derive(self, levels: frozenset[str], start: int, end: int) -> None:
        if not levels:
            return
        self._derived[start, end] |= levels
        most = self._chart.columns[end - 1].cutoffs.get(start, math.inf) + _ROUNDING
        structures = self._structures[start, end]
        waiting = [arc for found in structures.values() for arc in found]
        waiting += self._keep(self._split(levels, start, end, most), most)
        markers = self._chart.columns[end - 1]._markers
        unary = [
            route
            for route in self._unary
            if route.pattern.level in levels
            and all(e.name in markers for e, *_ in route.steps if isinstance(e, Marker))
        ]
        for arc in waiting:
            waiting += self._keep(self._raise(arc, unary), most)

    def _split(self, levels: frozenset[str], start: int, end: int, most: float) -> Iterator[Arc]:
        knowledge, layouts = self._chart.knowledge, self._layouts
        if not levels.isdisjoint(("num", "name")):
            for arc in (*number_arcs(self._words, end), *unknown_arcs(self._words[end - 1], end, knowledge)):
                if arc.start == start and arc.level in levels:
                    yield self._bound(arc)
        for level in sorted(levels):
            for route in (*layouts.by_first_word[start].get(level, ()), *layouts.by_boundary.get(level, ())):
                for active, holes in layouts.of(route, start, end):
                    for filled in self._fill(active, holes, most - route.pattern.cost):
                        if whole := complete(filled, route.pattern, end, knowledge):
                            yield self._bound(whole)

    def _fill(self, active: Active, holes: tuple[Hole, ...], most: float) -> Iterator[Active]:
        """Every combination of the holes' structures."""
        if not holes:
            yield active
            return
        hole = holes[0]
        for arc in self._fillers(hole) if hole.start < hole.end else (EMPTY,):
            cost = active.cost + arc.cost
            if cost > most:
                return
            if hole.role == "subject":
                filled = active._replace(cost=cost, subject=arc)
            elif hole.role == "interposed":
                filled = active._replace(cost=cost, interposed=(*active.interposed, arc))
            else:
                gap = GAP in arc.features and not hole.variable.takes_gap
                inverted = INVERTED in arc.features and not hole.variable.takes_inverted
                if (gap and active.gap) or (inverted and hole.start > active.start):
                    continue
                filled = active._replace(cost=cost, children=(*active.children, arc), gap=gap or active.gap)
            yield from self._fill(filled, holes[1:], most)

    def _raise(self, arc: Arc, unary: list[Route]) -> Iterator[Arc]:
        """By the patterns that have one variable and no word, each at most once over the same words."""
        for pattern, steps in unary:
            variable = pattern.variables[0]
            if arc.level in variable.levels and fills(arc, variable) and not _raised_by(arc, pattern):
                gap = GAP in arc.features and not variable.takes_gap
                active = Active(steps[-1][1], arc.start, arc.cost, (arc,), gap=gap)
                if raised := complete(active, pattern, arc.end, self._chart.knowledge):
                    yield raised

    def _bound(self, arc: Arc) -> Arc:
        """With the price of the parser's phrases that it crosses."""
        binding = self._chart.columns[arc.end - 1].evidence.binding
        if arc.words or len(arc.children) != 1:
            arc.cost += binding.crossing[arc.start]
            if arc.level == "np" and arc.children:
                arc.cost += binding.noun_phrase[arc.start]
        return arc

    def _keep(self, arcs: Iterator[Arc], most: float) -> list[Arc]:
        kept = []
        for arc in arcs:
            if arc.cost <= most:
                self.built += 1
                if self.built > self._cap:
                    raise TooManyStructures
                self._structures[arc.start, arc.end][arc.level].append(arc)
                kept.append(arc)
        return kept


def _may_be_graded(pattern: Pattern) -> bool:
    return any(isinstance(e, Literal) and e.category in ("adjective", "adverb") for e in pattern.elements)


def _raised_by(arc: Arc, pattern: Pattern) -> bool:
    return len(arc.children) == 1 and not arc.words and (arc.pattern is pattern or _raised_by(arc.children[0], pattern))
