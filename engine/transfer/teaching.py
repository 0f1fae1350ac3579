"""A taught sentence as patterns: itself, and a frame whose nouns are variables with those nouns as its example."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from engine.english.inflection import readings
from engine.english.numerals import numerals
from engine.transfer.glossary import literal, term_patterns, tokens_of, user_pattern
from engine.transfer.levels import Levels
from engine.transfer.pattern import Element, Literal, Pattern, Slot, Target
from engine.transfer.source_notation import read_variable

_ORIGIN = "taught"
_EXACT_REWARD = 3.0  # for each word; below a glossary term's
_FRAME_COST = 0.15  # for each word, so that the frame yields to general patterns where its example is far
_NOUN_RUN = re.compile(r"[おご]?(?:[一-龥々ァ-ヶー]+|[A-Za-z]+)|\d+")
_SENTENCE_END = re.compile(r"(です|ます|ました|ません|でした|ください|ょう|[かねよ。？！?!])$")

Lookup = Callable[[str], list[str]]  # the Japanese that the lexicon has for a noun


class _Link(NamedTuple):
    """English words, and the characters of the Japanese that say them."""

    start: int
    end: int
    left: int
    right: int
    level: str = "cn"


def taught_patterns(english: str, japanese: str, levels: Levels, lookup: Lookup) -> Iterator[Pattern]:
    words = tokens_of(english)
    if not _SENTENCE_END.search(japanese) and len(words) <= 4 and all(map(lookup, words[-1:])):
        yield from term_patterns(english, japanese, levels, _ORIGIN)
        return
    japanese = japanese.rstrip("。")
    if not words or not japanese:
        return
    exact = [literal(word, levels) for word in words]
    source = " ".join(words)
    whole = Target(japanese, (Slot("", japanese),))
    yield user_pattern(exact, "phrase", whole, source, "", -_EXACT_REWARD * len(words), _ORIGIN)
    links = _align(words, japanese, levels, lookup)[:4]
    if links and sum(link.end - link.start for link in links) < len(words) - 1:
        yield _frame(words, japanese, links, levels)


def _align(words: list[str], japanese: str, levels: Levels, lookup: Lookup) -> list[_Link]:
    runs = list(_NOUN_RUN.finditer(japanese))
    nouns = list(_noun_chunks(words, levels, lookup))
    links = []
    for start, end in nouns:
        known = [text for part in (" ".join(words[start:end]), *words[start:end]) for text in lookup(part)]
        likeness = {run: max((_likeness(text, run[0]) for text in known), default=0.0) for run in runs}
        if any(likeness.values()):
            run = max(likeness, key=likeness.__getitem__)
            runs.remove(run)
            links.append(_Link(start, end, *run.span()))
    arguments = [run for run in runs if japanese[run.end() : run.end() + 1] in ("を", "が", "は", "に", "で")]
    if not links and len(nouns) == len(arguments) == 1:  # by elimination
        links.append(_Link(*nouns[0], *arguments[0].span()))
    for end in range(len(words), 0, -1):
        for numeral in reversed(list(numerals(words, end))):
            digits = next((run for run in runs if run[0] == numeral.japanese), None)
            if digits and all(end <= link.start or numeral.start >= link.end for link in links):
                runs.remove(digits)
                links.append(_Link(numeral.start, end, *digits.span(), "num"))
    return sorted(links)


def _likeness(known: str, found: str) -> float:
    """Kana say little one by one, but a shared kanji is a shared meaning."""
    if known in found or found in known:
        return 1 + min(len(known), len(found)) / max(len(known), len(found))
    return sum("一" <= character <= "龥" for character in set(known) & set(found)) / len(found)


def _noun_chunks(words: list[str], levels: Levels, lookup: Lookup) -> Iterator[tuple[int, int]]:
    """Each run of nouns after a determiner or a preposition."""
    before = _determiners(levels) | {"to", "for", "of", "in", "at", "with", "from", "some", "any"}
    for start in range(1, len(words)):
        if words[start - 1] in before and words[start] not in before:
            end = start
            while end < len(words) and words[end] not in levels.words["$auxiliary"] | before and lookup(words[end]):
                end += 1
            if end > start:
                yield start, end


def _determiners(levels: Levels) -> frozenset[str]:
    return levels.words["$a"] | levels.words["$my"] | {"this", "that"}


def _frame(words: list[str], japanese: str, links: list[_Link], levels: Levels) -> Pattern:
    articles = levels.words["$a"]
    elements: list[Element] = [Literal(articles) if word in articles else literal(word, levels) for word in words]
    shown = list(words)
    named = list(zip("XYZW", links, strict=False))
    for name, link in reversed(named):
        elements[link.start : link.end] = [read_variable("num" if link.level == "num" else "nominal", levels)]
        shown[link.start : link.end] = [name]
    slots, at = [], 0
    for name, link in sorted(named, key=lambda pair: pair[1].left):
        slots += [Slot("", japanese[at : link.left]), Slot(name, "")]
        at = link.right
    slots.append(Slot("", japanese[at:]))
    example = tuple((name, (_lemma(words[link.end - 1]),)) for name, link in named if link.level != "num")
    text = " ".join(slot.variable or slot.text for slot in slots).strip()
    target = Target(text, tuple(slots), (example,) if example else ())
    return user_pattern(elements, "phrase", target, " ".join(shown), "", _FRAME_COST * len(elements), _ORIGIN)


def _lemma(noun: str) -> str:
    return next((reading.lemma for reading in readings(noun) if reading.form == "plural"), noun)
