"""A user's glossary as patterns that always win."""

from collections.abc import Iterator, Sequence

from engine.english.inflection import readings
from engine.english.tokeniser import tokenise
from engine.japanese.conjugation import is_verb, predicate
from engine.transfer.levels import Levels
from engine.transfer.pattern import Element, Layer, Literal, Pattern, Slot, Target, Variable

_REWARD = 10.0  # for each word of a term: more than any idiom that hides the term could save


def term_patterns(english: str, japanese: str, levels: Levels, origin: str = "glossary") -> Iterator[Pattern]:
    """The term as a noun, a verb and an adjective; the parser's tags choose among them."""
    words = tokens_of(english)
    if not words or not japanese:
        return
    given = predicate(japanese)
    verb = japanese if given and is_verb(given) else f"{japanese}する"
    adjective = japanese if given else f"{japanese}の"
    for category, level, at, text in (
        ("noun", "noun", len(words) - 1, japanese),
        ("verb", "vp", 0, verb),
        ("adjective", "adj", len(words) - 1, adjective),
    ):
        elements = [literal(word, levels) for word in words]
        lemmas = {reading.lemma for reading in readings(words[at]) if reading.category == category}
        elements[at] = Literal(elements[at].words | lemmas, category)
        cost = -_REWARD * len(words) + 0.1 * (category != "noun")
        yield user_pattern(elements, level, Target(text, (Slot("", text),)), " ".join(words), category, cost, origin)


def tokens_of(english: str) -> list[str]:
    return [token.text for index, word in enumerate(english.split()) for token in tokenise(word, index)]


def literal(word: str, levels: Levels) -> Literal:
    return Literal(frozenset(levels.spellings.get(word, (word,))))


def user_pattern(
    elements: Sequence[Element], level: str, target: Target, source: str, category: str, cost: float, origin: str
) -> Pattern:
    variables = tuple(element for element in elements if isinstance(element, Variable))
    return Pattern(
        source=source,
        level=level,
        elements=tuple(elements),
        names=tuple("XYZW"[: len(variables)]),
        variables=variables,
        targets=(target,),
        head=None,
        word=source,
        category=category,
        cost=cost,
        layer=Layer.USER,
        origin=origin,
    )
