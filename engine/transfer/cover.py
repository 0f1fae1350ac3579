"""The fewest, longest and nearest arcs that cover the words in order, so that there is always a translation."""

from engine.transfer.arc import Arc, bits
from engine.transfer.chart import Chart
from engine.transfer.lexical import is_function_word
from engine.transfer.pattern import GAP

LEAD = "lead"  # the feature of "yes", "well" and "but", which run on into what follows
_BREAK = 1.0
_LIGHT_BREAK = 0.3  # at punctuation, or after "yes" or "well"
_FRAGMENT = 1.5  # besides the break, unless punctuation sets the fragment off
_STRAY = 2.2  # for a word that is no sentence even as a fragment
_PASSED_OVER = 2.5
_UNTRANSLATED = 6.0
_CUT_OFF = 3.0
_DEGREES = frozenset(("really", "very", "quite", "so", "too", "yet", "exactly", "always"))
_FRESH_STARTS = frozenset(("thank", "thanks", "sorry", "please", "maybe", "not", "i", "we", "and", "but", "so"))
_UNASKED = 2.5  # times the parser's doubt, lest the "is…" of a broken statement become a question


def cover(chart: Chart) -> list[Arc]:
    """A word that nothing fits is an arc of level `stray`."""
    whole = chart.knowledge.levels.sublevels["sentence"]
    words = chart.words
    best: list[tuple[float, list[Arc]]] = [(0.0, [])]
    for end, word in enumerate(words, 1):
        function = is_function_word(word, chart.knowledge)
        cost, text = (_PASSED_OVER, "") if function else (_UNTRANSLATED, word.token.written)
        stray = Arc(end - 1, end, "stray", frozenset(), "", "", cost, words=bits(end - 1, end), text=text)
        options = [(best[-1][0] + cost, end - 1, stray)]
        for start, arcs in chart.columns[end - 1].arcs.items():
            cost, before = best[start]
            parted = bool(start) and words[start - 1].token.after not in ("", "-")
            for arc in arcs.values():
                if arc.level in whole or (end - start == 1 and GAP not in arc.features and not function):
                    price = _STRAY * (arc.level not in whole) + (_join(before[-1], arc, parted) if before else 0.0)
                    if start and not parted and "question" in arc.features and chart.is_auxiliary(start):
                        price += _UNASKED * chart.columns[end - 1].evidence.binding.question[start]
                    if start and not parted and _cuts_off_an_auxiliary(chart, arc):
                        price += _CUT_OFF
                    options.append((cost + arc.cost + price, start, arc))
        cost, start, arc = min(options, key=lambda option: option[0])
        best.append((cost, [*best[start][1], arc]))
    return best[-1][1]


def _cuts_off_an_auxiliary(chart: Chart, arc: Arc) -> bool:
    """Split after the short answer, "no I don't have a car" would lose its negation and become a request."""
    *before, first = (column.evidence.word for column in chart.columns[max(arc.start - 2, 0) : arc.start + 1])
    denied = "not" in before[-1].spellings or ("not" in before[0].spellings and before[-1].token.text in _DEGREES)
    stands_alone = ("question" in arc.features and arc.end > arc.start + 1) or first.token.text in _FRESH_STARTS
    has_subject = arc.subject is not None and arc.subject.start >= arc.start
    return (denied or chart.is_auxiliary(arc.start - 1)) and not (has_subject or stands_alone)


def _join(left: Arc, right: Arc, parted: bool) -> float:
    loose = sum(is_fragment(arc) and not _is_addressed(arc) for arc in (left, right))
    if parted:
        return _LIGHT_BREAK + _FRAGMENT * loose / 3
    if LEAD in left.features:
        return _LIGHT_BREAK
    return _BREAK + _FRAGMENT * loose


def _is_addressed(arc: Arc) -> bool:
    """A name said to its bearer stands beside a sentence, and is no part of it."""
    return "person" in arc.features and arc.category in ("name", "") and "personal" not in arc.features


def is_fragment(arc: Arc) -> bool:
    return "fragment" in arc.features or arc.level not in ("sentence", "phrase")
