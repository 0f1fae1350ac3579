"""Settling what the layers of knowledge say about one word."""

from collections.abc import Iterable
from dataclasses import replace

from engine.transfer.pattern import Layer, Literal, Pattern, Slot, Target, Variable

_DERIVED_FRAME_COST = 0.45
_LAYER_COST = {Layer.USER: 0.0, Layer.WRITTEN: 0.0, Layer.MINED: 0.03, Layer.DICTIONARY: 0.06}
_DICTIONARY_PHRASE_COST = 0.3  # a dictionary lists many rare idioms that look like plain phrases


def settle(patterns: Iterable[Pattern], noun_phrase: Variable) -> list[Pattern]:
    """One pattern for each source. A later layer adds only targets with examples to an earlier one's."""
    merged: dict[object, Pattern] = {}
    for pattern in sorted(patterns, key=lambda pattern: pattern.layer):
        key = (pattern.level, pattern.elements)
        if earlier := merged.get(key):
            if earlier.layer != Layer.USER and earlier.names == pattern.names:
                more = (t for t in pattern.targets if t.examples or pattern.layer == earlier.layer)
                merged[key] = replace(earlier, targets=(*earlier.targets, *more))
        else:
            phrase = pattern.layer == Layer.DICTIONARY and pattern.level != "noun" and _words(pattern) > 1
            cost = pattern.cost + _LAYER_COST[pattern.layer] + _DICTIONARY_PHRASE_COST * phrase
            merged[key] = pattern if cost == pattern.cost else replace(pattern, cost=cost)
    settled = list(merged.values())
    for pattern in list(settled):
        if pattern.category == "verb" and pattern.level == "vp" and _words(pattern) == 1:
            frame = _other_frame(pattern, noun_phrase)
            if frame and (frame.level, frame.elements) not in merged:
                settled.append(frame)
    return settled


def _words(pattern: Pattern) -> int:
    return sum(isinstance(element, Literal) for element in pattern.elements)


def _other_frame(pattern: Pattern, noun_phrase: Variable) -> Pattern | None:
    """Almost any English verb can be heard with or without an object, whichever its entry has."""
    verb, *rest = pattern.elements
    cost = pattern.cost + _DERIVED_FRAME_COST
    if not rest:
        targets = tuple(_with_object(target) for target in pattern.targets)
        elements, source = (verb, noun_phrase), f"{pattern.source} X"
        return replace(
            pattern,
            source=source,
            elements=elements,
            names=("X",),
            variables=(noun_phrase,),
            targets=targets,
            cost=cost,
        )
    if rest == [noun_phrase] and pattern.head is None:
        # Generation takes a variable that the source lacks as unspoken.
        targets = tuple(target for target in pattern.targets if not target.examples) or pattern.targets[-1:]
        source = pattern.source.split()[0]
        return replace(pattern, source=source, elements=(verb,), names=(), variables=(), targets=targets, cost=cost)
    return None


def _with_object(target: Target) -> Target:
    particle = "に" if "を" in target.text else "を"
    slots = (Slot("X", ""), Slot("", particle), *target.slots)
    return replace(target, text=f"X {particle} {target.text}", slots=slots)
