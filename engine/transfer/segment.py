"""The part of an utterance that is still open: its chart, and what of it has been said."""

from __future__ import annotations

from collections.abc import Mapping

from engine.parsing.analysis import Analysis
from engine.transfer.arc import Arc
from engine.transfer.chart import Chart
from engine.transfer.choice import Situation
from engine.transfer.closing import closed_opening, main_clause, set_phrase
from engine.transfer.cover import cover
from engine.transfer.knowledge import Knowledge
from engine.transfer.pattern import Target
from engine.transfer.phrase import Part, denied, spoken_for
from engine.transfer.reference import mentions
from engine.transfer.rendering import Rendering, render
from engine.transfer.rerank import rerank
from engine.transfer.simultaneous import is_subject, span_of

AFTERTHOUGHT = "afterthought"  # the flag of an adverbial clause that is said after its main clause


class Segment:
    def __init__(self, knowledge: Knowledge, offset: int, situation: Situation) -> None:
        self.chart = Chart(knowledge, offset)
        self.situation = situation
        self.spoken: list[Part] = []
        self.closing: Rendering | None = None  # how it was ended

    @property
    def said(self) -> int:
        return spoken_for(self.spoken)

    @property
    def mentioned(self) -> tuple[Arc, ...]:
        """The nouns that a pronoun in the next clause may stand for."""
        nouns = (arc for arc in mentions(self.closing.arcs if self.closing else ()) if arc.level != "pronoun")
        return tuple(nouns) or self.situation.mentioned

    def render(self, arcs: list[Arc] | None = None, preferred: Mapping[Arc, Target] | None = None) -> Rendering:
        particles = {part.words: part.particle for part in self.spoken}
        return render(self.chart, cover(self.chart) if arcs is None else arcs, self.situation, particles, preferred)

    def close(self, arcs: list[Arc] | None = None) -> Rendering:
        """The last rendering, which alone is worth reranking."""
        nearest = self.render(arcs)
        self.closing = rerank(nearest, lambda preferred: self.render(nearest.arcs, preferred), self.said)
        return self.closing

    def contradicts(self, rendering: Rendering) -> bool:
        """Whether a verb that is out has since gained or lost a negation."""
        verbs = spoken_for(part for part in rendering.parts if part.closes and not part.words & ~self.said)
        return bool((denied(rendering.parts) ^ denied(self.spoken)) & verbs)

    def say(self, part: Part) -> None:
        self.spoken.append(part)
        self.chart.settle(*span_of(part))

    def ended_clause(self, rendering: Rendering, analysis: Analysis, settled: int) -> Arc | None:
        """A start of the chart that can be said to its end now."""
        arc = closed_opening(self.chart, analysis, settled) or set_phrase(self.chart, rendering, analysis, settled)
        if arc and not arc.words & self.said and self._may_end_at(arc.end):
            return arc
        return self.begun_clause(rendering, analysis, settled)

    def begun_clause(self, rendering: Rendering, analysis: Analysis, settled: int) -> Arc | None:
        """A main clause that has to be finished before its subordinate one, since some of it is out."""
        arc = None if all(map(is_subject, self.spoken)) else main_clause(self.chart, rendering, analysis, settled)
        return arc if arc and self._may_end_at(arc.end) else None

    def following(self, opening: Arc) -> Segment:
        """What comes after the opening clause, which hands on its subject and what it has promised."""
        knowledge = self.chart.knowledge
        flags = opening.features & knowledge.levels.flags["carried"]
        words: frozenset[str] = frozenset()
        if "adverbial" in opening.features:  # it is still the same clause
            flags |= self.situation.flags
            words = self.situation.words.union(*(word.keys for word in self.chart.words[: opening.end]))
        elif opening.level == "sentence":
            flags = frozenset((AFTERTHOUGHT,))
        subject = opening.subject or self.situation.subject
        situation = Situation(flags, subject=subject, words=words, mentioned=self.mentioned)
        segment = Segment(knowledge, self.chart.offset + opening.end, situation)
        for part in self.spoken:
            if beyond := part.words >> opening.end:
                segment.say(part._replace(words=beyond, denies=part.denies >> opening.end))
        return segment

    def before(self, position: int) -> Segment:
        """The segment again, with only what was said of the tokens before `position`."""
        segment = Segment(self.chart.knowledge, self.chart.offset, self.situation)
        for part in self.spoken:
            if self.chart.offset + span_of(part)[1] <= position:
                segment.say(part)
        return segment

    def _may_end_at(self, position: int) -> bool:
        return not any(start < position < end for start, end in map(span_of, self.spoken))
