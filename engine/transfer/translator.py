"""One utterance's transfer, from its first word to its last."""

from __future__ import annotations

import re
from collections.abc import Sequence

from engine.english.token import Token
from engine.parsing.analysis import Analysis
from engine.transfer.arc import Arc
from engine.transfer.choice import Situation
from engine.transfer.closing import first_conjunct
from engine.transfer.explanation import explanation
from engine.transfer.knowledge import Knowledge
from engine.transfer.output import Output, Piece
from engine.transfer.phrase import Part
from engine.transfer.rendering import Rendering
from engine.transfer.segment import Segment
from engine.transfer.simultaneous import awaits_own_pattern, safe_parts, span_of

_RETRACTION = "いえ、"


class Translator:
    """Each call takes all the utterance's tokens as they now stand, since a repair may have changed earlier ones."""

    def __init__(self, knowledge: Knowledge, whole: bool, previous: Translator | None = None) -> None:
        self.asked_negatively = False
        flags = frozenset(("denied",) if previous and previous.asked_negatively else ())
        mentioned = previous._segments[-1].mentioned if previous else ()
        self._whole = whole
        self._segments: list[Segment] = [Segment(knowledge, 0, Situation(flags, mentioned=mentioned))]
        self._spoken: list[Token] = []  # the tokens as far as the last that a commit rests on
        self._last_commit = ""
        self._earlier: Rendering | None = None
        self._draft = ""

    def update(self, tokens: Sequence[Token], analysis: Analysis, settled: int) -> Output:
        """After a word. Nothing is committed from tokens beyond the first `settled`."""
        pieces = self._retract(tokens)
        segment = self._segments[-1]
        segment.chart.update(tokens, analysis, exact=False)
        waiting = self._whole or awaits_own_pattern(segment.chart)
        rendering = segment.render()
        while not waiting and (ended := segment.ended_clause(rendering, analysis, settled)):
            pieces += self._close(ended, tokens)
            segment = self._segments[-1]
            segment.chart.update(tokens, analysis, exact=False)
            rendering = segment.render()
        if not waiting:
            chart = segment.chart
            pieces += self._say(safe_parts(chart, rendering, self._earlier, analysis, settled, segment.said), tokens)
            if conjunct := first_conjunct(chart, rendering, analysis, settled, segment.said):
                pieces += self._say([conjunct], tokens)
        self._earlier = rendering
        if pieces or not rendering.dangling:  # "to the" changes no meaning, so the draft holds still
            self._draft = rendering.text(segment.said).rstrip("。")
        return Output(self._committed(pieces), self._draft)

    def covers(self, tokens: Sequence[Token], analysis: Analysis) -> bool:
        """Whether whole sentences and set phrases account for every token."""
        segment = self._segments[-1]
        if self._first_change(tokens) is not None:
            return False
        segment.chart.update(tokens, analysis, exact=True)
        return not segment.render().broken

    def finish(self, tokens: Sequence[Token], analysis: Analysis) -> Output:
        pieces = self._retract(tokens)
        segment = self._segments[-1]
        segment.chart.update(tokens, analysis, exact=True)
        if segment.spoken and (begun := segment.begun_clause(segment.render(), analysis, len(tokens))):
            pieces += self._close(begun, tokens)
            segment = self._segments[-1]
            segment.chart.update(tokens, analysis, exact=True)
        rendering = segment.close()
        *correction, rest = self._rest(rendering)
        pieces += [*correction, Piece(re.sub("、$", "。", rest.text))]
        self.asked_negatively = any({"question", "negative"} <= arc.features for arc in rendering.arcs[-1:])
        uncertain = any(segment.closing and segment.closing.uncertain for segment in self._segments)
        return Output(self._committed(pieces), "", uncertain)

    def explain(self) -> str:
        ended = ((segment.chart.words, segment.closing) for segment in self._segments if segment.closing)
        return "\n".join(explanation([word.token for word in words], closing) for words, closing in ended)

    def _close(self, clause: Arc, tokens: Sequence[Token]) -> list[Piece]:
        """The rest of the clause. A new segment starts after it."""
        segment = self._segments[-1]
        rest = self._rest(segment.close([clause]))
        self._segments.append(segment.following(clause))
        self._spoken, self._earlier = list(tokens[: max(len(self._spoken), segment.chart.offset + clause.end)]), None
        return rest

    def _rest(self, closing: Rendering) -> list[Piece]:
        """What the last segment has still to say. A wrong negation is never left standing."""
        segment = self._segments[-1]
        if segment.contradicts(closing):
            return [self._retraction(), Piece(closing.text())]
        return [Piece(closing.text(segment.said))]

    def _say(self, parts: list[Part], tokens: Sequence[Token]) -> list[Piece]:
        segment = self._segments[-1]
        for part in parts:
            segment.say(part)
            self._spoken = list(tokens[: max(len(self._spoken), segment.chart.offset + span_of(part)[1])])
        return [Piece(str(part)) for part in parts]

    def _committed(self, pieces: list[Piece]) -> tuple[Piece, ...]:
        kept = tuple(piece for piece in pieces if piece.text)
        self._last_commit = kept[-1].text if kept else self._last_commit
        return kept

    def _first_change(self, tokens: Sequence[Token]) -> int | None:
        return next((i for i, old in enumerate(self._spoken) if i >= len(tokens) or tokens[i].text != old.text), None)

    def _retract(self, tokens: Sequence[Token]) -> list[Piece]:
        """What is out stays out, so a change under it is announced as an interpreter would: 京都に、いえ、大阪に."""
        change = self._first_change(tokens)
        if change is None:
            return []
        self._segments = [segment for segment in self._segments if segment.chart.offset <= change]
        self._segments[-1] = self._segments[-1].before(change)
        self._spoken, self._earlier = self._spoken[:change], None
        return [self._retraction()]

    def _retraction(self) -> Piece:
        comma = "" if self._last_commit.endswith(("、", "。")) else "、"
        return Piece(comma + _RETRACTION, correction=True)
