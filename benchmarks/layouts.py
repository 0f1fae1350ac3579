"""Laying a pattern over a string of words: where its own words fall, and what is left for its variables."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from engine.transfer.active import Active
from engine.transfer.column import _GAP_COST, _SPLIT_COST, Column
from engine.transfer.knowledge import Knowledge
from engine.transfer.library import BY_BOUNDARY
from engine.transfer.network import Node
from engine.transfer.pattern import Element, Literal, Marker, Pattern, Variable

_ADVERB = Variable(frozenset(("adv",)), bans=frozenset(("negative",)))


class Route(NamedTuple):
    """A pattern's elements, each with its node in the network and, for a literal, the key that it matches."""

    pattern: Pattern
    steps: tuple[tuple[Element, Node, str], ...]


class Hole(NamedTuple):
    """Words that a structure must fill. A gap is a hole with no words."""

    variable: Variable
    start: int
    end: int
    role: str = "children"  # or "subject" or "interposed"


Layout = tuple[Active, tuple[Hole, ...]]


class Layouts:
    """The chart's columns lend their words, tags, markers and brackets. Their arcs are not used."""

    def __init__(self, knowledge: Knowledge, columns: Sequence[Column], fillable: Callable[[Hole], object]) -> None:
        """A layout is given up at its first hole that is not `fillable`."""
        self._knowledge, self._columns, self._fillable = knowledge, columns, fillable
        self._words = [column.evidence.word for column in columns]
        self._keys = frozenset(key for word in self._words for key in word.keys)
        self.by_boundary = self._retrieve([BY_BOUNDARY])
        self.by_first_word = [self._retrieve(sorted(word.keys)) for word in self._words]

    def of(self, route: Route, start: int, end: int) -> Iterator[Layout]:
        return self._lay(route, 0, start, end, Active(route.steps[-1][1], start, 0.0), ())

    def _retrieve(self, keys: list[str]) -> dict[str, list[Route]]:
        """By level, the patterns whose words are all in the sentence."""
        found = defaultdict(list)
        for key in keys:
            for route in self._routes(self._knowledge.starting_with(key), ()):
                if route.steps[0][2] == key:
                    found[route.pattern.level].append(route)
        return found

    def _routes(self, node: Node, steps: tuple[tuple[Element, Node, str], ...]) -> Iterator[Route]:
        yield from (Route(pattern, steps) for pattern in node.complete)
        onward: list[tuple[Element, Node, str]] = [(*step, "") for step in node.variables]
        onward += [(Marker(name), after, "") for name, after in node.markers]
        onward += [(*step, key) for key in sorted(self._keys & node.literals.keys()) for step in node.literals[key]]
        for step in onward:
            yield from self._routes(step[1], (*steps, step))

    def _lay(
        self, route: Route, index: int, at: int, end: int, active: Active, holes: tuple[Hole, ...]
    ) -> Iterator[Layout]:
        if index == len(route.steps):
            if at == end:
                yield active, holes
            return
        element, node, key = route.steps[index]
        if isinstance(element, Marker):
            if element.name in self._columns[at - 1]._markers:
                yield from self._lay(route, index + 1, at, end, active, holes)
        elif isinstance(element, Literal):
            for matched in self._match(active, element, key, at) if at < end else ():
                interruptible = index == 0 and route.pattern.level == "vp"
                for onward, extra in self._interruptions(route, matched, end) if interruptible else ((matched, ()),):
                    yield from self._lay(
                        route, index + 1, extra[-1].end if extra else at + 1, end, onward, holes + extra
                    )
        else:
            for stop in range(at + 1 if index + 1 < len(route.steps) else max(end, at + 1), end + 1):
                hole = Hole(element, at, stop)
                if stop - at < end - active.start and self._may_begin(route, index + 1, stop) and self._fillable(hole):
                    yield from self._lay(route, index + 1, stop, end, active, (*holes, hole))
            if node.may_gap and active.words and not active.gap and element == self._knowledge.noun_phrase:
                gapped = active._replace(gap=True, cost=active.cost + _GAP_COST * (1 if node.complete else 1.7))
                yield from self._lay(route, index + 1, at, end, gapped, (*holes, Hole(element, at, at)))

    def _may_begin(self, route: Route, index: int, at: int) -> bool:
        """Boundaries are found first, so that no time goes on a substring that none ends."""
        element, _, key = route.steps[index] if index < len(route.steps) else (None, None, "")
        if isinstance(element, Marker):
            return element.name in self._columns[at - 1]._markers
        return not key or (at < len(self._words) and key in self._words[at].keys)

    def _match(self, active: Active, literal: Literal, key: str, at: int) -> Iterator[Active]:
        word, words = self._words[at], active.words | 1 << at
        if literal.category:
            trust = 0.5 if active.words and literal.category == "noun" else 1.0
            for lemma, category, form, cost in word.senses:
                if lemma == key and category == literal.category:
                    cost = active.cost + trust * cost
                    yield active._replace(cost=cost, words=words, form=active.form or form, lemma=active.lemma or key)
        elif key in word.spellings:
            yield active._replace(cost=active.cost + (word.tag_cost(literal.tag) if literal.tag else 0), words=words)

    def _interruptions(self, route: Route, active: Active, end: int) -> Iterator[Layout]:
        """What may come after a verb phrase's first word: a subject and adverbs after an auxiliary, or one adverb."""
        word, at = self._words[active.start], active.start + 1
        if not self._knowledge.levels.words["$auxiliary"].isdisjoint(word.spellings):
            yield from self._after_auxiliary(active, (), at, end, word.token.text not in ("be", "been"))
            return
        yield active, ()
        if active.lemma and len(route.steps) > 1 and isinstance(route.steps[1][0], Literal):
            split = active._replace(cost=active.cost + _SPLIT_COST)
            yield from ((split, (Hole(_ADVERB, at, stop, "interposed"),)) for stop in range(at + 1, end))

    def _after_auxiliary(
        self, active: Active, holes: tuple[Hole, ...], at: int, end: int, inverts: bool
    ) -> Iterator[Layout]:
        yield active, holes
        for stop in range(at + 1, end + 1):
            subject = Hole(self._knowledge.subject, at, stop, "subject")
            adverb = Hole(self._knowledge.interposable, at, stop, "interposed")
            if inverts and self._fillable(subject):
                asked = active._replace(
                    cost=active.cost + self._columns[stop - 1].evidence.binding.question[active.start]
                )
                yield from self._after_auxiliary(asked, (*holes, subject), stop, end, False)
            if sum(hole.role == "interposed" for hole in holes) < 2 and self._fillable(adverb):
                yield from self._after_auxiliary(active, (*holes, adverb), stop, end, inverts)
