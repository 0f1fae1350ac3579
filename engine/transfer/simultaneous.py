"""Deciding what Japanese is safe to say while the speaker is still talking.

Japanese lets a verb's phrases stand in any order. So each confirmed phrase is said with its particle in the order
heard, the verb is held, and a clause is closed as soon as the next one starts.
"""

from engine.parsing.analysis import Analysis
from engine.transfer.arc import Arc
from engine.transfer.chart import Chart
from engine.transfer.phrase import Part
from engine.transfer.rendering import Rendering

_OPENING_LABELS = frozenset(("S", "SBAR", "SQ", "SBARQ", "PP", "ADVP", "INTJ"))
_MAY_GROW = 0.25  # a noun phrase that the parser leaves this likely open may yet get a modifier
_RIVAL_MARGIN = 1.2
_AFTER_NUMBER = 3  # words to wait: "ten" may become "ten in the morning"


def awaits_own_pattern(chart: Chart) -> bool:
    """Whether the last words may be the start of a term or sentence that the user gave."""
    if len(chart) < 2:
        return False
    before, last = chart.columns[-2], chart.words[-1]
    onward = [
        node for active in before.wanting_word for key in last.keys for _, node in active.node.literals.get(key, ())
    ]
    onward += [node for column in chart.columns[-4:-1] for waiting in column.wanting.values() for _, node in waiting]
    return any(node.own for node in onward)


def closed_opening(chart: Chart, analysis: Analysis, settled: int) -> Arc | None:
    """The longest start of the chart that is a confirmed clause or adverbial, with the word that joins it on."""
    offset = chart.offset
    for end in range(min(len(chart), settled - offset), 0, -1):
        arcs = list(chart.arcs(0, end))
        openings = [arc for arc in arcs if arc.level == "opening" and _is_confirmed(arc, offset, analysis)]
        if openings:
            best = min(openings, key=lambda arc: arc.cost)
            if best.cost <= min(arc.cost for arc in arcs) + _RIVAL_MARGIN and not _in_longer_pattern(chart, best):
                return best
    return None


def _is_confirmed(opening: Arc, offset: int, analysis: Analysis) -> bool:
    inner = opening.children[-1]
    start, end = offset + inner.start, offset + inner.end
    if "continued" in opening.features:  # the verb phrase that has ended is the clause's own, not an embedded one
        verb = offset + inner.subject.end if inner.subject else -1
        return ("VP", verb, end) in analysis.confirmed and analysis.open.get(("VP", verb), 0.0) > 0.5
    return any(span.end == end and span.start <= start and span.label in _OPENING_LABELS for span in analysis.confirmed)


def _in_longer_pattern(chart: Chart, opening: Arc) -> bool:
    """Whether the words are the start of an idiom that goes on."""
    following = chart.columns[opening.end :][:1]
    return any(
        active.start == 0 and active.words & 1 and active.words >> opening.end
        for column in following
        for active in column.wanting_word
    )


def safe_parts(
    chart: Chart, rendering: Rendering, earlier: Rendering | None, analysis: Analysis, settled: int, said: int
) -> list[Part]:
    """The next phrases in the order heard that have stopped growing and whose particle has stopped changing."""
    clause = next(iter(rendering.arcs), None)
    if (
        clause is None
        or clause.level != "sentence"
        or ("fragment" in clause.features and "clausal" not in clause.features)
    ):
        return []
    ready = []
    for part in sorted((part for part in rendering.parts if part.movable), key=lambda part: part.words):
        if not part.words & ~said:
            continue
        start, end = span_of(part)
        wait = _AFTER_NUMBER if any(map(str.isdigit, part.text)) else 1
        if part.words & said or end >= clause.end or end + wait > len(chart) or chart.offset + end > settled:
            break
        steady = part.particle == "は" or (earlier is not None and part in earlier.parts) or end + 2 <= clause.end
        if not steady or not _has_ended(chart.offset + start, chart.offset + end, analysis):
            break
        ready.append(part)
    return ready


def span_of(part: Part) -> tuple[int, int]:
    return (part.words & -part.words).bit_length() - 1, part.words.bit_length()


def _has_ended(start: int, end: int, analysis: Analysis) -> bool:
    growing = sum(share for (label, left), share in analysis.open.items() if label == "NP" and start <= left < end)
    return growing < _MAY_GROW and any(span.end == end and span.start <= start for span in analysis.confirmed)
