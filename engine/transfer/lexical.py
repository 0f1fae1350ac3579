"""Arcs that no pattern gives: numbers, and words that no entry knows."""

from collections.abc import Iterator, Sequence

from engine.english.numerals import numerals
from engine.japanese.kana import from_hepburn
from engine.japanese.katakana import katakana
from engine.transfer.arc import Arc, bits
from engine.transfer.choice import DEFAULT_DISTANCE
from engine.transfer.knowledge import Knowledge
from engine.transfer.words import Word

UNKNOWN = "unknown"
_UNKNOWN_COST = 1.0
_NAME_LIKE = 0.45  # the most that a name's tags may cost


def number_arcs(words: Sequence[Word], end: int) -> Iterator[Arc]:
    for numeral in numerals([word.token.text for word in words[:end]], end):
        start = numeral.start
        if not any(word.token.after == "," for word in words[start : end - 1]):
            cost = DEFAULT_DISTANCE + numeral.cost
            features, text = numeral.features, numeral.japanese
            if "code" in features and end - start == 1 and sum(map(str.isalpha, text)) > 2:
                text = words[start].token.written  # a password keeps its letter case
            yield Arc(start, end, "num", features, numeral.head, "noun", cost, words=bits(start, end), text=text)


def unknown_arcs(word: Word, end: int, knowledge: Knowledge) -> Iterator[Arc]:
    """A name goes into katakana; any other unknown word stays as it was said."""
    text, written = word.token.text, word.token.written
    if is_function_word(word, knowledge) or text[0].isdigit() or text in knowledge.levels.words["$number"]:
        return
    known = knowledge.knows(text)
    # A capital letter alone does not make a name of a known word.
    name_cost = word.tag_cost("NNP") if known else next(s.cost for s in word.senses if s.category == "name")
    if written.isupper() and len(written) > 1 and not known:
        features, japanese, cost = frozenset[str](), written, DEFAULT_DISTANCE
    elif text.isalpha() and text.isascii() and (name_cost <= _NAME_LIKE or (not known and from_hepburn(text))):
        features, japanese, cost = frozenset(("guessed",)), katakana(text), _UNKNOWN_COST + known
    elif not known:
        features, japanese, cost = frozenset((UNKNOWN,)), written, _UNKNOWN_COST
    else:
        return
    yield Arc(end - 1, end, "name", features, text, "", cost, words=bits(end - 1, end), text=japanese)


def is_function_word(word: Word, knowledge: Knowledge) -> bool:
    lists = knowledge.levels.words
    return any(not lists[name].isdisjoint(word.spellings) for name in ("$grammar", "$a", "$auxiliary"))
