"""Reading an entry into patterns. docs/knowledge.md has the notation."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from engine.transfer.entries import Entry
from engine.transfer.levels import Levels
from engine.transfer.pattern import GAP, INVERTED, Element, Literal, Marker, Pattern, Target, Variable
from engine.transfer.target_notation import NotationError, read_targets

# The headings of the lexicon: their level, and which word inflects.
_LEXICAL = {"noun": ("noun", -1), "verb": ("vp", 0), "adjective": ("adj", 0), "adverb": ("adv", 0), "name": ("name", 0)}
MODIFIER = "modifier"
_VARIABLE = re.compile(r"(?P<name>[XYZW])(?::(?P<level>[a-z]+))?(?P<traits>(?:\[[^\]]+\])*)")
_WORD = re.compile(r"[^A-Z\[\]{}()<>:=~|]+")


@dataclass
class _Attributes:
    head: str = ""
    like: str = ""
    subject: str = ""
    gap: str = ""
    cost: float = 0.0
    adds: frozenset[str] = frozenset()
    removes: frozenset[str] = frozenset()


def read_patterns(entry: Entry, levels: Levels) -> Iterator[Pattern]:
    """One pattern for each source of the entry, with and without each optional word."""
    heading, _, shared = entry.heading.partition("]")
    if heading not in _LEXICAL and heading != MODIFIER and heading not in levels.sublevels:
        raise NotationError(f"[{heading}] is not a heading; put one such as [noun] above the entry")
    sources, _, own = entry.source.partition("{")
    attributes = _attributes(f"{shared},{own}")
    order = tuple(dict.fromkeys(re.findall(r"\b[XYZW]\b", sources)))  # examples follow the first source
    targets = read_targets(entry.targets, order, entry.layer)
    for source in sources.split(" / "):
        choices = [(item[1:-1], "") if item[0] + item[-1] == "()" else (item,) for item in source.split()]
        for chosen in product(*choices):
            pattern = _pattern([item for item in chosen if item], heading, attributes, targets, entry, levels)
            if missing := set(order) - set(pattern.names):
                raise NotationError(f"`{source.strip()}` lacks the variable {min(missing)}")
            yield pattern
            if heading == MODIFIER and isinstance(pattern.elements[1], Literal):
                yield _without_verb(pattern)


def _pattern(
    items: list[str], heading: str, attributes: _Attributes, targets: tuple[Target, ...], entry: Entry, levels: Levels
) -> Pattern:
    if not items:
        raise NotationError("there is no English; write `english = 日本語`")
    level, inflecting = _LEXICAL.get(heading, ("vp" if heading == MODIFIER else heading, None))
    elements = [_element(item, heading, levels) for item in items]
    places = [i for i, element in enumerate(elements) if isinstance(element, Literal)]
    inflected = [i for i in places if items[i][0] == "~"]
    if inflecting is not None and places and not inflected and (len(items) == 1 or heading not in ("adverb", "name")):
        inflected = [places[inflecting]]
        literal = elements[inflected[0]]
        assert isinstance(literal, Literal)
        elements[inflected[0]] = literal._replace(category=heading)
    names = tuple(item[0] for item, element in zip(items, elements, strict=True) if isinstance(element, Variable))
    if len(set(names)) < len(names):
        raise NotationError("a variable stands twice in the source")
    if attributes.head in names:
        head: int | None = names.index(attributes.head)
    else:
        head = 0 if names and not inflected and not attributes.head else None
    words = [items[i].lstrip("~").split("|")[0].split("/")[0] for i in places]
    word = (
        " ".join(words)
        if not names and heading != "verb"
        else words[places.index(inflected[0]) if inflected else 0]
        if words
        else ""
    )
    if attributes.head and attributes.head not in "XYZW":
        word = attributes.head
    category = heading if heading in _LEXICAL else "verb" if inflected else ""
    return Pattern(
        source=" ".join(items),
        level=level,
        elements=tuple(elements),
        names=names,
        variables=tuple(element for element in elements if isinstance(element, Variable)),
        targets=targets,
        head=head,
        word=attributes.like or word,
        category="noun" if attributes.like else category,
        cost=attributes.cost,
        adds=attributes.adds,
        removes=attributes.removes,
        subject=attributes.subject,
        filler=attributes.gap,
        layer=entry.layer,
        origin=entry.origin,
    )


def _without_verb(pattern: Pattern) -> Pattern:
    """`at Y` from `X at Y`, for where the phrase stands before its clause or alone. X is then its governor."""
    if pattern.names[:1] != ("X",) or not isinstance(pattern.elements[0], Variable):
        raise NotationError("a [modifier] starts with X, the verb phrase")
    return replace(
        pattern,
        source=pattern.source.partition(" ")[2],
        level="pp",
        elements=tuple(element for element in pattern.elements[1:] if not isinstance(element, Marker)),
        names=pattern.names[1:],
        variables=pattern.variables[1:],
        head=0 if pattern.names[1:] else None,
    )


@lru_cache(maxsize=4096)
def _element(item: str, heading: str, levels: Levels) -> Element:
    if item[0] == "<":
        if item[1:-1] not in levels.markers:
            raise NotationError(f"levels.txt has no marker {item}")
        return Marker(item[1:-1])
    if found := _VARIABLE.fullmatch(item):
        level = found["level"] or ("vp" if heading == MODIFIER and found["name"] == "X" else "np")
        return read_variable(levels.aliases.get(level, level) + found["traits"], levels)
    text, _, tag = item.lstrip("~").partition("/")
    words: set[str] = set()
    for word in text.split("|"):
        if word[:1] == "$" and word[1:].isalpha():
            if word not in levels.words:
                raise NotationError(f"levels.txt has no word list {word}")
            words |= levels.words[word]
        elif _WORD.fullmatch(word):
            words.add(word)
        else:
            raise NotationError(f"`{item}` is neither a lower-case word nor a variable (X, Y, Z, W)")
    return Literal(frozenset(words), "verb" if item[0] == "~" else "", tag)


def read_variable(text: str, levels: Levels) -> Variable:
    """From `vp[base|s][!modal]`."""
    level, *groups = text.replace("]", "").split("[")
    if level not in levels.sublevels:
        raise NotationError(f"levels.txt has no level {level}")
    traits = [trait.replace("_", " ") for group in groups for trait in group.split(",")]
    needs = tuple(frozenset(trait.split("|")) for trait in traits if trait[0] != "!")
    bans = frozenset(banned for trait in traits if trait[0] == "!" for banned in trait[1:].split("|"))
    return Variable(levels.sublevels[level], needs, bans, GAP in traits, INVERTED in traits)


@lru_cache(maxsize=512)
def _attributes(text: str) -> _Attributes:
    attributes = _Attributes()
    for item in filter(None, (part.strip(" {}") for part in text.split(","))):
        name, _, value = item.partition(" ")
        if item[0] in "+-":
            attributes.adds |= {feature[1:] for feature in item.split() if feature[0] == "+"}
            attributes.removes |= {feature[1:] for feature in item.split() if feature[0] != "+"}
        elif name == "cost" and re.fullmatch(r"-?\d*\.?\d+", value):
            attributes.cost += float(value)
        elif name in ("head", "like", "subject", "gap") and value:
            setattr(attributes, name, value)
        else:
            raise NotationError(f"{{{item}}} is none of head, like, subject, gap, cost, +feature and -feature")
    return attributes
