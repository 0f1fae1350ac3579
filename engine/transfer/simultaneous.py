"""Deciding what Japanese is safe to say while the speaker is still talking.

Japanese lets a verb's phrases stand in any order. So each confirmed phrase is said with its particle in the order
heard, the verb is held, and a clause is closed as soon as the next one starts.
"""

from engine.parsing.analysis import Analysis
from engine.transfer.arc import Arc, bits
from engine.transfer.chart import Chart
from engine.transfer.phrase import Part
from engine.transfer.rendering import Rendering
from engine.tree import Span

_OPENING_LABELS = frozenset(("S", "SBAR", "SQ", "SBARQ", "PP", "ADVP", "INTJ"))
_CLAUSE_STARTS = frozenset(("i", "we", "he", "she", "they", "you", "it", "there", "please"))
_SUBORDINATORS = frozenset(("when", "while", "if", "unless", "although", "though", "because"))
# Their Japanese depends on the verb, and is at home right before it.
_UNSETTLED = frozenset(("what", "which", "who", "whom", "whose", "where", "when", "why", "how", "there", "even"))
_SPEAKERS = ("私", "私たち", "あなた")  # whether they are said at all depends on the verb
_PATIENCE = 2  # words to wait for the rest of an idiom
_LONG = 6
_MAY_GROW = 0.4  # a noun phrase that the parser leaves this likely open may yet get a modifier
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
    rivals: list[Arc] = []
    for end in range(len(chart), 0, -1):
        arcs = list(chart.arcs(0, end))
        least = min((arc.cost for arc in arcs), default=0.0)
        openings = [arc for arc in arcs if arc.level == "opening" and arc.cost <= least + _RIVAL_MARGIN]
        for opening in sorted(openings, key=lambda arc: arc.cost) if chart.offset + end <= settled else ():
            may_grow = any(rival.cost <= opening.cost + _RIVAL_MARGIN for rival in rivals)
            if _is_confirmed(opening, chart, analysis, may_grow) and not (
                end <= 2 and _is_promised(chart, bits(0, end))
            ):
                return opening
        rivals += openings
    return None


def _is_confirmed(opening: Arc, chart: Chart, analysis: Analysis, may_grow: bool) -> bool:
    inner, offset = opening.children[-1], chart.offset
    start, end = offset + inner.start, offset + inner.end
    ended = _ending_at(end, analysis)
    words = chart.words
    following = words[opening.end] if opening.end < len(words) else None
    if "long" in opening.features:
        return bool(ended and following and following.token.text != "of" and opening.end > _LONG)
    if "continued" in opening.features:  # the verb phrase that has ended is the clause's own, not an embedded one
        verb = offset + inner.subject.end if inner.subject else -1
        return ("VP", verb, end) in ended and analysis.open.get(("VP", verb), 0.0) > 0.5
    new_clause = words[inner.end - 1].token.after == "," or bool(following and following.token.text in _CLAUSE_STARTS)
    if any(span.start <= start and span.label in _OPENING_LABELS for span in ended):
        return new_clause or not may_grow
    # The parser often hangs "so we…" inside the verb phrase; the listener hears two clauses either way.
    return bool(ended and opening.words and following and following.token.text in _CLAUSE_STARTS) and not any(
        label == "SBAR" and offset < left < end and share > _MAY_GROW for (label, left), share in analysis.open.items()
    )


def _is_promised(chart: Chart, words: int) -> bool:
    """Whether the words may be the start of an idiom that goes on: "that" in "that is why"."""
    return any(column.promised & words and column.promised > words for column in chart.columns[-_PATIENCE:])


def _in_formula(chart: Chart, at: int) -> bool:
    """The "you" of "do you" and "thank you for" is seldom said at all."""
    asked = at > 0 and chart.words[at - 1].token.text in chart.knowledge.levels.words["$auxiliary"]
    return asked or any(column.promised & 1 and column.promised >> at & 1 for column in chart.columns)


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
        if chart.words[start].token.text in _UNSETTLED or (part.text in _SPEAKERS and _in_formula(chart, start)):
            continue
        if _is_promised(chart, part.words):
            break
        wait = _AFTER_NUMBER if any(map(str.isdigit, part.text)) else 1
        if part.words & said or end >= clause.end or end + wait > len(chart) or chart.offset + end > settled:
            break
        steady = part.particle == "は" or (earlier is not None and part in earlier.parts) or end + 2 <= clause.end
        if (part.text in _SPEAKERS and end + 3 > clause.end) or _follows_a_clause(part, rendering, said):
            break
        if part.particle not in ("は", "が") and chart.words[end].token.text in _SUBORDINATORS:
            break  # the clause that is starting comes first in Japanese, and would part the phrase from its verb
        if not steady or not _has_ended(chart.offset + start, chart.offset + end, analysis):
            break
        ready.append(part)
    return ready


def first_conjunct(chart: Chart, rendering: Rendering, analysis: Analysis, settled: int, said: int) -> Part | None:
    """What is left of "fill in the form" once "and send" has been heard: its て form needs no tense or mood."""
    joined = (
        step.arc for step in rendering.steps if step.arc.level == "vp" and step.choices[0].target.text == "X.te Y"
    )
    for first, second in (arc.children for arc in joined if len(arc.children) == 2):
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
                return Part("".join(map(str, inside)), words)
    return None


def _follows_a_clause(part: Part, rendering: Rendering, said: int) -> bool:
    """Said now, it would be heard as part of an earlier clause whose verb is still held."""
    before = rendering.parts[: rendering.parts.index(part)]
    return any(other.closes and other.words & ~said and other.words < part.words for other in before)


def span_of(part: Part) -> tuple[int, int]:
    return (part.words & -part.words).bit_length() - 1, part.words.bit_length()


def _has_ended(start: int, end: int, analysis: Analysis) -> bool:
    growing = sum(share for (label, left), share in analysis.open.items() if label == "NP" and start <= left < end)
    return growing < _MAY_GROW and any(span.start <= start for span in _ending_at(end, analysis))


def _ending_at(end: int, analysis: Analysis) -> list[Span]:
    """The confirmed phrases, less any that later words have made the parser doubt."""
    return [span for span in analysis.confirmed if span.end == end and analysis.closed.get(span, 0.0) > 0.5]
