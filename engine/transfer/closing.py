"""Finding a clause that has ended, so that its Japanese can be finished while the speaker goes on."""

from engine.parsing.analysis import Analysis
from engine.transfer.arc import Arc, bits
from engine.transfer.chart import Chart
from engine.transfer.cover import is_fragment
from engine.transfer.phrase import Part, joined
from engine.transfer.rendering import Rendering
from engine.transfer.simultaneous import MAY_GROW, ending_at, is_promised, trailing_clause
from engine.tree import Span

_OPENING_LABELS = frozenset(("S", "SBAR", "SQ", "SBARQ", "PP", "ADVP", "INTJ"))
_CLAUSE_LABELS = ("S", "SQ", "SBARQ")
_CLAUSE_STARTS = frozenset(("i", "we", "he", "she", "they", "you", "it", "there", "please"))
_NEGATIONS = frozenset(("not", "never", "no", "nobody", "neither"))
_LONG = 4
_RIVAL_MARGIN, _AS_GOOD = 1.2, 0.15


def closed_opening(chart: Chart, analysis: Analysis, settled: int) -> Arc | None:
    """The longest start of the chart that is a confirmed clause or adverbial, with the word that joins it on."""
    rivals: list[Arc] = []
    for end in range(len(chart), 0, -1):
        arcs = list(chart.arcs(0, end))
        least = min((arc.cost for arc in arcs), default=0.0)
        openings = [arc for arc in arcs if arc.level == "opening" and arc.cost <= least + _RIVAL_MARGIN]
        for opening in sorted(openings, key=lambda arc: arc.cost) if chart.offset + end <= settled else ():
            if not opening.children:
                if _announces_a_clause(opening, chart, analysis):
                    return opening
                continue
            may_grow = any(rival.cost <= opening.cost + _RIVAL_MARGIN for rival in rivals)
            starts_an_idiom = end <= 2 and is_promised(chart, bits(0, end))
            if not starts_an_idiom and _is_best(opening, chart) and _is_confirmed(opening, chart, analysis, may_grow):
                return opening
        rivals += openings
    return None


def main_clause(chart: Chart, rendering: Rendering, analysis: Analysis, settled: int) -> Arc | None:
    """The sentence before a trailing "if…" or "when…", which would otherwise part its said phrases from their verb."""
    trailing = trailing_clause(rendering)
    if trailing is None or chart.offset + trailing.start + 2 > settled:
        return None
    at = chart.offset + trailing.start
    whole = Span("SBAR", at, chart.offset + trailing.end)
    if not ending_at(at, analysis) or analysis.open.get(("SBAR", at), 0.0) + analysis.closed.get(whole, 0.0) < 0.5:
        return None
    sentences = (arc for arc in chart.arcs(0, trailing.start) if arc.level == "sentence" and not is_fragment(arc))
    main = min(sentences, key=lambda arc: arc.cost, default=None)
    return main if main and main.cost + trailing.cost <= rendering.arcs[0].cost + _RIVAL_MARGIN else None


def set_phrase(chart: Chart, rendering: Rendering, analysis: Analysis, settled: int) -> Arc | None:
    """The "excuse me" or "good morning" before a sentence that stands on its own."""
    if len(rendering.arcs) < 2:
        return None
    phrase, sentence = rendering.arcs[:2]
    at = chart.offset + phrase.end
    if phrase.level != "phrase" or phrase.children or is_fragment(sentence) or at + 2 > settled:
        return None
    embedded = any(label == "SBAR" and left <= at and share > 0.2 for (label, left), share in analysis.open.items())
    stands_alone = not embedded and _starts_a_clause(at, analysis) and not is_promised(chart, bits(0, phrase.end))
    return phrase if stands_alone and ending_at(at, analysis) else None


def first_conjunct(chart: Chart, rendering: Rendering, analysis: Analysis, settled: int, said: int) -> Part | None:
    """What is left of "fill in the form" once "and send" has been heard: its て form needs no tense or mood."""
    if any(not _NEGATIONS.isdisjoint(word.spellings) for word in chart.words):
        return None  # which of the verbs it denies is not known yet
    pairs = (step.arc for step in rendering.steps if step.arc.level == "vp" and step.choices[0].target.text == "X.te Y")
    for first, second in (arc.children for arc in pairs if len(arc.children) == 2):
        words, end = bits(first.start, first.end), chart.offset + first.end
        if (
            words & ~said
            and chart.offset + second.start < settled
            and ("VP", chart.offset + first.start, end) in analysis.confirmed
        ):
            unsaid = [part for part in rendering.parts if part.words & ~said]
            inside = [part for part in unsaid if not part.words & ~words]
            before = unsaid[: unsaid.index(inside[-1])] if inside else []
            # A noun's modifier, or a phrase of the main clause that is still unsaid, must come first.
            if inside and inside[-1].closes and all(part in inside or part.words > words for part in before):
                return joined(inside, words)
    return None


def _starts_a_clause(at: int, analysis: Analysis) -> bool:
    return sum(analysis.open.get((label, at), 0.0) for label in _CLAUSE_LABELS) > 0.5


def _announces_a_clause(opening: Arc, chart: Chart, analysis: Analysis) -> bool:
    """So "I am afraid" is 残念ながら before "we are full", but not before "of dogs" or "to ask"."""
    if opening.end >= len(chart) or chart.words[opening.end].token.text in ("to", "that", "so", "not"):
        return False
    return chart.words[opening.end - 1].token.text == "but" or _starts_a_clause(chart.offset + opening.end, analysis)


def _is_best(opening: Arc, chart: Chart) -> bool:
    """A pattern that refuses the best reading of its clause must not make do with a worse one."""
    inner = opening.children[-1]
    rivals = (arc for arc in chart.arcs(inner.start, inner.end) if arc.level == inner.level)
    return all(inner.cost <= rival.cost + _AS_GOOD for rival in rivals)


def _is_confirmed(opening: Arc, chart: Chart, analysis: Analysis, may_grow: bool) -> bool:
    inner, offset = opening.children[-1], chart.offset
    start, end = offset + inner.start, offset + inner.end
    ended = ending_at(end, analysis)
    words = chart.words
    following = words[opening.end] if opening.end < len(words) else None
    if "long" in opening.features:
        return bool(ended and following and following.token.text != "of" and opening.end > _LONG)
    if "continued" in opening.features:  # the verb phrase that has ended is the clause's own, not an embedded one
        verb = offset + inner.subject.end if inner.subject else -1  # a lone verb may start "comes and goes"
        return ("VP", verb, end) in ended and end > verb + 1 and analysis.open.get(("VP", verb), 0.0) > 0.5
    goes_on = following and (following.token.text in _CLAUSE_STARTS or _starts_a_clause(offset + opening.end, analysis))
    new_clause = words[inner.end - 1].token.after == "," or bool(goes_on)
    if any(span.start <= start and span.label in _OPENING_LABELS for span in ended):
        return new_clause or not may_grow
    # The parser often hangs "so we…" inside the verb phrase; the listener hears two clauses either way.
    return bool(ended and opening.words and goes_on) and not any(
        label == "SBAR" and offset < left < end and share > MAY_GROW for (label, left), share in analysis.open.items()
    )
