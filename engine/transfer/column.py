"""Bottom-up pattern application for one word (Furuse and Iida 1996, section 4.3).

Only the best arc for each span, level and set of features is kept and combined further (section 5).
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from engine.transfer.active import Active, complete, fills
from engine.transfer.arc import EMPTY, Arc
from engine.transfer.brackets import Binding
from engine.transfer.choice import DEFAULT_DISTANCE
from engine.transfer.knowledge import Knowledge
from engine.transfer.lexical import number_arcs, unknown_arcs
from engine.transfer.network import Node
from engine.transfer.pattern import GAP, INVERTED, Literal, Variable
from engine.transfer.words import Word

_GAP_COST = 0.3
_SPLIT_COST = 0.2
_SWALLOWED = 1.5
_COMMA_COST = 0.8  # for a pattern's words, or a compound, with a comma between
_BEAM = 2.6  # an arc this much worse than the best of its span is dropped
_WIDE_BEAM = 4.0  # and so is one that makes the cheapest chain of arcs over all the words this much dearer
_UNREAD = 2.0  # what a word with no arc adds to that chain
_COMPOUNDS = frozenset(("cn", "noun", "name"))


class Evidence(NamedTuple):
    """All that a column depends on, besides the columns before it."""

    word: Word
    following: Word | None
    binding: Binding


class Column:
    """The arcs that end after one word."""

    def __init__(self, knowledge: Knowledge, earlier: Sequence[Column], evidence: Evidence) -> None:
        self.evidence = evidence
        self.end = len(earlier) + 1
        self.arcs: dict[int, dict[object, Arc]] = defaultdict(dict)  # by start
        self.wanting_word: list[Active] = []
        self.wanting: dict[Variable, list[tuple[Active, Node]]] = defaultdict(list)
        self.interruptible: list[Active] = []
        self.promised: set[int] = set()  # for each longer pattern that may yet match, a bit for each of its words
        self.cheapest: float = _UNREAD + (earlier[-1].cheapest if earlier else 0.0)
        self.cutoffs: dict[int, float] = {}  # by start, the most that an arc may cost and be combined further
        self._knowledge = knowledge
        self._earlier = earlier
        self._active: dict[object, Active] = {}
        self._markers = self._insert_markers()
        self._read_word()
        for start in range(self.end - 1, -1, -1):
            if start in self.arcs:
                self._combine(start)
        self._index_active()
        del self._active, self._earlier

    def _insert_markers(self) -> frozenset[str]:
        word, following, _ = self.evidence
        return frozenset(
            name
            for name, (left, right) in self._knowledge.levels.markers.items()
            if following
            and not left.isdisjoint(word.parts_of_speech)
            and not right.isdisjoint(following.parts_of_speech)
        )

    def _read_word(self) -> None:
        word, start = self.evidence.word, self.end - 1
        auxiliary = not self._knowledge.levels.words["$auxiliary"].isdisjoint(word.spellings)
        for key in sorted(word.keys):
            root = self._knowledge.starting_with(key)
            for literal, node in root.literals.get(key, ()):
                self._match(Active(root, start, 0.0, after_auxiliary=auxiliary), key, literal, node, 0.0)
        if self._earlier:
            previous = self._earlier[-1]
            for active in previous.wanting_word:
                parted = previous.evidence.word.token.after == "," and active.words >> (start - 1) & 1
                for key in sorted(word.keys & active.node.literals.keys()):
                    for literal, node in active.node.literals[key]:
                        self._match(active._replace(after_auxiliary=False), key, literal, node, _COMMA_COST * parted)
        words = [column.evidence.word for column in self._earlier] + [word]
        for arc in (*number_arcs(words, self.end), *unknown_arcs(word, self.end, self._knowledge)):
            self._propose(arc)

    def _match(self, active: Active, key: str, literal: Literal, node: Node, cost: float) -> None:
        word = self.evidence.word
        words, cost = active.words | 1 << (self.end - 1), active.cost + cost
        if literal.category:
            trust = 0.5 if active.words and literal.category == "noun" else 1.0  # a listed compound is its own evidence
            for sense in word.senses:
                if sense.lemma == key and sense.category == literal.category:
                    form = active.form or sense.form
                    total = cost + trust * sense.cost
                    self._reach(
                        active._replace(node=node, cost=total, words=words, form=form, lemma=active.lemma or key)
                    )
        elif key in word.spellings:
            self._reach(
                active._replace(node=node, cost=cost + (word.tag_cost(literal.tag) if literal.tag else 0), words=words)
            )

    def _reach(self, active: Active) -> None:
        """An active arc has come this far: it may be complete, pass a marker or a gap, and wait for more."""
        node = active.node
        for pattern in node.complete:
            if arc := complete(active, pattern, self.end, self._knowledge):
                self._propose(arc)
        for name, onward in node.markers:
            if name in self._markers:
                self._reach(active._replace(node=onward))
        if node.may_gap and active.words and not active.gap:
            for variable, onward in node.variables:
                if onward.may_gap and variable == self._knowledge.noun_phrase:
                    children, cost = (
                        (*active.children, EMPTY),
                        active.cost + _GAP_COST * (1 if onward.complete else 1.7),
                    )
                    self._reach(
                        active._replace(node=onward, cost=cost, children=children, gap=True, after_auxiliary=False)
                    )
        following = self.evidence.following
        # A view of the keys looks up only the next word's few spellings, however many literals the node has.
        continues = node.variables or (following and not node.literals.keys().isdisjoint(following.keys))
        if (continues or (node.literals and not following)) and active.words.bit_count() > 1:
            self.promised.add(active.words)
        if following and (continues or active.after_auxiliary):
            key = (node, active.start, active.form, active.gap, active.subject is None, len(active.interposed),
                   *[child.features for child in active.children])  # fmt: skip
            if key not in self._active or active.cost < self._active[key].cost:
                self._active[key] = active

    def _propose(self, arc: Arc) -> None:
        crossing, noun_phrase, _, said = self.evidence.binding
        if arc.words & said and arc.words & ~said:  # an idiom would say those words again
            arc.cost += _SWALLOWED
        only = arc.children[0] if len(arc.children) == 1 and not arc.words else None
        if only is None:
            arc.cost += crossing[arc.start]
            if arc.level == "np" and arc.children:
                arc.cost += noun_phrase[arc.start]
            elif arc.level in _COMPOUNDS and not arc.words and arc.children:
                modifier = arc.children[0]
                parted = self._earlier[modifier.end - 1].evidence.word.token.after == "," and modifier.level != "adj"
                arc.cost += _COMMA_COST * parted
        rivals, key = self.arcs[arc.start], (arc.level, arc.features)
        if key not in rivals or arc.cost < rivals[key].cost - 1e-9:
            rivals[key] = arc

    def _combine(self, start: int) -> None:
        """Every arc from `start` is known but those built on one of them alone, so the best can be passed on."""
        arcs, done = self.arcs[start], set()
        least = min(arc.cost for arc in arcs.values())
        before = self._earlier[start - 1].cheapest + DEFAULT_DISTANCE if start else 0.0
        self.cheapest = min(self.cheapest, before + least)
        most = self.cutoffs[start] = min(least + _BEAM, self.cheapest - before + _WIDE_BEAM)
        while fresh := [arc for arc in arcs.values() if arc not in done and arc.cost <= most]:
            done.update(fresh)
            for arc in fresh:
                self._begin_patterns(arc)
        if start:
            usable = [arc for arc in arcs.values() if arc.cost <= most]
            previous = self._earlier[start - 1]
            for variable, waiting in previous.wanting.items():
                for arc in usable:
                    if arc.level in variable.levels and fills(arc, variable):
                        self._instantiate(waiting, variable, arc)
            for active in previous.interruptible:
                self._interpose(active, usable)

    def _begin_patterns(self, arc: Arc) -> None:
        following = self.evidence.following
        for variable, node in self._knowledge.begun_by(arc.level, following.keys if following else None, self._markers):
            if fills(arc, variable):
                gap = GAP in arc.features and not variable.takes_gap
                self._reach(Active(node, arc.start, arc.cost, (arc,), gap=gap))

    def _instantiate(self, waiting: list[tuple[Active, Node]], variable: Variable, arc: Arc) -> None:
        if INVERTED in arc.features and not variable.takes_inverted:
            return
        gap = GAP in arc.features and not variable.takes_gap
        parted = self._earlier[arc.start - 1].evidence.word.token.after == ","
        for active, node in waiting:
            if not (gap and active.gap):
                _, start, cost, children, words, form, lemma, gapped, _, subject, interposed = active
                cost += _COMMA_COST / 2 * (parted and bool(lemma or words >> (arc.start - 1) & 1))
                matched = (cost + arc.cost, (*children, arc), words, form, lemma)
                self._reach(Active(node, start, *matched, gap or gapped, False, subject, interposed))

    def _interpose(self, active: Active, arcs: list[Arc]) -> None:
        """The question "is it ready" and "is not ready" use the same patterns as "is ready"."""
        inverts = active.subject is None and self._earlier[active.start].evidence.word.token.text not in ("be", "been")
        for arc in arcs:
            if not active.after_auxiliary:  # "depends mainly on": only a pattern's next word may follow
                if arc.level == "adv" and active.node.literals and "negative" not in arc.features:
                    self.wanting_word.append(
                        active._replace(cost=active.cost + arc.cost + _SPLIT_COST, interposed=(arc,))
                    )
            elif inverts and fills(arc, self._knowledge.subject):
                cost = active.cost + arc.cost + self.evidence.binding.question[active.start]
                self._reach(active._replace(cost=cost, subject=arc))
            elif len(active.interposed) < 2 and fills(arc, self._knowledge.interposable):
                self._reach(active._replace(cost=active.cost + arc.cost, interposed=(*active.interposed, arc)))

    def _index_active(self) -> None:
        for active in self._active.values():
            if active.node.literals:
                self.wanting_word.append(active)
            for variable, node in active.node.variables:
                self.wanting[variable].append((active, node))
            if active.after_auxiliary or (active.lemma and active.words == 1 << (self.end - 1) and not active.children):
                self.interruptible.append(active)
