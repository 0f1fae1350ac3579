"""Deciding what Japanese is safe to say while the speaker is still talking.

Japanese lets a verb's phrases stand in any order. So each confirmed phrase is said with its particle in the order
heard, and the verb is held until its clause is closed.
"""

from engine.parsing.analysis import Analysis
from engine.transfer.arc import Arc, bits
from engine.transfer.chart import Chart
from engine.transfer.phrase import Part, joined, spoken_for
from engine.transfer.rendering import Rendering
from engine.tree import Span

_SUBORDINATORS = {"when", "while", "if", "unless", "although", "though", "because", "until", "before", "after"}
# Their Japanese depends on the verb, and is at home right before it.
_UNSETTLED = {"what", "which", "who", "whom", "whose", "where", "when", "why", "how", "there", "even"}
_LIMITING = {"only", "just", "all", "hardly", "barely", "scarcely", "little", "few", "not"}  # may become しか…ない
_SPEAKERS = ("私", "私たち", "あなた")  # whether they are said at all depends on the verb
_PATIENCE = 2  # words to wait for the rest of an idiom
MAY_GROW = 0.4  # a noun phrase that the parser leaves this likely open may yet get a modifier
_LONG_WAIT = 3  # words: "ten" may become "ten in the morning"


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


def is_promised(chart: Chart, words: int) -> bool:
    """Whether the words may be the start of an idiom that goes on: "that" in "that is why"."""
    # A first phrase would be said at once as the topic, so a formula such as "the thing is" is given longer.
    recent = chart.columns[-_PATIENCE * (1 + (words & 1)) :]
    promises = [promise for column in recent for promise in column.promised]
    promises += [arc.words for column in recent for arc in column.arcs.get(0, {}).values() if not arc.children]
    return any(promise & words and promise.bit_length() > words.bit_length() for promise in promises)


def _in_formula(chart: Chart, at: int) -> bool:
    """The "you" of "do you" and "thank you for" is seldom said at all."""
    asked = at > 0 and chart.is_auxiliary(at - 1)
    return asked or any(words & 1 and words >> at & 1 for column in chart.columns for words in column.promised)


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
    ready: list[Part] = []
    for part in sorted((part for part in rendering.parts if part.movable), key=lambda part: part.words):
        if not part.words & ~said or _stays_with_its_verb(part, chart):
            continue
        start, end = span_of(part)
        if part.words & said or end >= clause.end or chart.offset + end > settled:
            break
        if not _has_ended(chart.offset + start, chart.offset + end, analysis):
            break
        if _may_change(part, chart, rendering, earlier):
            break
        if not is_subject(part) and (trailing_clause(rendering) or _starts_a_subordinate_clause(chart, end, analysis)):
            break  # the clause that is starting comes first in Japanese, and would part the phrase from its verb
        if (lead_up := _lead_up(part, rendering, said)) is None:
            break
        ready += [*lead_up, part]
        said |= spoken_for(ready)
    return ready


def _stays_with_its_verb(part: Part, chart: Chart) -> bool:
    start, end = span_of(part)
    first = chart.words[start].token.text
    limits = first in _LIMITING and end == start + 1
    return first in _UNSETTLED or limits or (part.text in _SPEAKERS and _in_formula(chart, start))


def _may_change(part: Part, chart: Chart, rendering: Rendering, earlier: Rendering | None) -> bool:
    """Whether the next few words could still alter the phrase's Japanese or its particle."""
    end = span_of(part)[1]
    read_since, clause_since = len(chart) - end, rendering.arcs[0].end - end
    steady = part.particle == "は" or (earlier is not None and part in earlier.parts) or clause_since >= 2
    set_off = is_subject(part) and chart.words[end - 1].token.after == ","  # it may be a word of greeting
    return (
        not steady
        or is_promised(chart, part.words)
        or _is_or_follows_a_subordinator(part, chart)
        or (read_since < _LONG_WAIT and (any(map(str.isdigit, part.text)) or _awaits_its_sense(part, rendering)))
        or (clause_since < _LONG_WAIT and (part.text in _SPEAKERS or set_off))
        or (part.particle == "も" and chart.words[-1].token.text == "too")  # it may be "too small"
    )


def is_subject(part: Part) -> bool:
    """A subject or topic can stand before a subordinate clause and still be heard with the main verb."""
    return part.particle in ("は", "が")


def _awaits_its_sense(part: Part, rendering: Rendering) -> bool:
    """Whether it is a subject whose Japanese hangs on the predicate: "the line" is 回線 if it is bad."""
    nouns = (step for step in rendering.steps if step.arc.level == "noun" and step.arc.words & part.words)
    targets = (choice.target for step in nouns if "person" not in step.arc.features for choice in step.choices[1:])
    return is_subject(part) and any(
        any(condition.about == "with" for condition in target.conditions) or target.examples for target in targets
    )


def trailing_clause(rendering: Rendering) -> Arc | None:
    """The outermost adverbial clause that ends the first sentence."""
    end = rendering.arcs[0].end if rendering.arcs else 0
    arcs = (step.arc for step in rendering.steps if step.arc.level == "sub" and step.arc.start and step.arc.end == end)
    return min(arcs, key=lambda arc: arc.start, default=None)


def _is_or_follows_a_subordinator(part: Part, chart: Chart) -> bool:
    """For a moment, "before the bank closes" may be read as an adverb and a main clause."""
    start, end = span_of(part)
    at = start if end - start == 1 and not part.particle else start - 1 if part.particle == "は" else -1
    return at >= 0 and chart.words[at].token.text in _SUBORDINATORS


def _starts_a_subordinate_clause(chart: Chart, at: int, analysis: Analysis) -> bool:
    preposition = analysis.open.get(("PP", chart.offset + at), 0.0) > 0.8 and at + 2 < len(chart)
    return chart.words[at].token.text in _SUBORDINATORS and not preposition


def _lead_up(part: Part, rendering: Rendering, said: int) -> list[Part] | None:
    """What was heard earlier and must be said first, such as a finished clause. None if that cannot be said yet."""
    at = rendering.parts.index(part)
    later = spoken_for(rendering.parts[at:])
    before = [other for other in rendering.parts[:at] if other.words & ~said]
    fixed = [
        place
        for place, other in enumerate(before)
        if not other.movable and other.words < part.words and (other.closes or not other.words & later)
    ]
    lead_up = before[: fixed[-1] + 1] if fixed else []
    if any(other.words > part.words or other.words & later for other in lead_up):
        return None
    words = spoken_for(lead_up)
    if any(other.words & words for other in before[len(lead_up) :]):
        return None
    if any(other.closes for other in lead_up):
        heard = bits(0, span_of(part)[0])
        if later & heard or len(lead_up) < len(before):
            return None
        words = heard  # with its auxiliaries and unspoken subject, so that no later reading says them
    return [joined(lead_up, words)] if lead_up else []


def span_of(part: Part) -> tuple[int, int]:
    return (part.words & -part.words).bit_length() - 1, part.words.bit_length()


def _has_ended(start: int, end: int, analysis: Analysis) -> bool:
    growing = sum(share for (label, left), share in analysis.open.items() if label == "NP" and start <= left < end)
    return growing < MAY_GROW and any(span.start <= start and span.label != "QP" for span in ending_at(end, analysis))


def ending_at(end: int, analysis: Analysis) -> list[Span]:
    """The confirmed phrases, less any that later words have made the parser doubt."""
    return [span for span in analysis.confirmed if span.end == end and analysis.closed.get(span, 0.0) > 0.5]
