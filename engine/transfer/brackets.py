"""How the parser's phrases bind the chart: an arc pays for each that it crosses, most for a confirmed one."""

from typing import NamedTuple

from engine.parsing.analysis import Analysis

_CROSSING = 0.7
_CONFIRMED = 1.3  # of that; a price, not a ban, since an idiom may span brackets
_VERB_PHRASE = 0.3  # of that; a frame often takes in an auxiliary and ends before the verb's adjuncts
_MOST = 1.6
_NO_NOUN_PHRASE = 0.5
_PART_OF_PHRASE = 0.4  # how far the start of a longer noun phrase counts as one
_NO_QUESTION = 0.7
_BEFORE_AUXILIARY = 3  # words such as "so" that a question may start with
_STEP = 0.1
_INVERTED = frozenset(("SQ", "SBARQ", "SINV"))
_NOMINAL = frozenset(("NP", "NML", "NX", "QP", "WHNP", "S"))


class Binding(NamedTuple):
    """For the arcs that end at one place, by their start: what any pays, and what two kinds pay besides."""

    crossing: tuple[float, ...]
    noun_phrase: tuple[float, ...]
    question: tuple[float, ...]  # for a subject after its auxiliary
    said: int = 0  # a bit for each token whose Japanese is out


def bindings(analysis: Analysis, start: int, end: int) -> list[Binding]:
    """One for each token from `start` to `end`, with positions counted from `start`."""
    length = len(analysis.tags)
    spans = [
        (*span, share * (_CONFIRMED if span in analysis.confirmed else 1)) for span, share in analysis.closed.items()
    ]
    spans += [(label, left, length, share) for (label, left), share in analysis.open.items()]
    phrases = [
        (max(left - start, 0), min(right, end) - start, label, share)
        for label, left, right, share in spans
        if share > 0.03 and right - left > 1 and right > start and left < end
    ]
    return [_binding(phrases, stop) for stop in range(1, end - start + 1)]


def _binding(phrases: list[tuple[int, int, str, float]], stop: int) -> Binding:
    change, nominal, inverted = [0.0] * (stop + 1), [0.0] * stop, [0.0] * stop
    for left, right, label, share in phrases:
        if left >= stop:
            continue
        price = _CROSSING * share * (_VERB_PHRASE if label == "VP" else 1.0)
        if right < stop:
            change[left + 1] += price
            change[right] -= price
            continue
        if right > stop:
            change[0] += price
            change[left] -= price
        if label in _NOMINAL and (label != "S" or right == stop):
            nominal[left] += share if right == stop else _PART_OF_PHRASE * share
        elif label in _INVERTED:
            for start in range(left, min(left + _BEFORE_AUXILIARY + 1, stop)):
                inverted[start] += share
    crossing, total = [], 0.0
    for step in change[:stop]:
        total += step
        crossing.append(_STEP * round(min(total, _MOST) / _STEP))
    return Binding(tuple(crossing), _lacking(nominal, _NO_NOUN_PHRASE), _lacking(inverted, _NO_QUESTION))


def _lacking(support: list[float], price: float) -> tuple[float, ...]:
    return tuple(_STEP * round(price * max(0.0, 1 - share) / _STEP) for share in support)
