"""Choosing a pattern's target by semantic distance to its examples (Furuse and Iida 1996, section 5)."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from engine.transfer.arc import EMPTY, Arc
from engine.transfer.pattern import SUBJECT, Condition, Example, Layer, Pattern, Target
from engine.transfer.target_notation import NEAR
from engine.transfer.thesaurus import Thesaurus

DEFAULT_DISTANCE = 0.4
_CLASS_DISTANCE = 0.2
_CONDITION_BONUS = 0.05
_FAR_WEIGHT = 2.5  # past the default, a target that has only examples soon stops applying
_MINED_EXAMPLE = 0.1
_UNMET = 2.0


class Situation(NamedTuple):
    """What is known about a phrase's surroundings once the whole structure stands."""

    flags: frozenset[str] = frozenset()
    pending: frozenset[str] = frozenset()  # what the enclosing pattern will do to this predicate
    subject: Arc | None = None
    words: frozenset[str] = frozenset()  # the lemmas of the sentence
    mentioned: tuple[Arc, ...] = ()  # the nouns of the clause before


Nearest = tuple[tuple[str, str], ...]  # each variable of the nearest example, with its word


class Choice(NamedTuple):
    target: Target
    distance: float
    example: Nearest


def rank(pattern: Pattern, heads: Mapping[str, Arc], situation: Situation | None, thesaurus: Thesaurus) -> list[Choice]:
    """The targets, nearest first. The chart has no situation yet, and so passes over what depends on one."""
    choices = []
    for target in pattern.targets:
        nearest: Nearest = ()
        distance = DEFAULT_DISTANCE
        if target.examples:
            distance, nearest = min(_distance(example, heads, situation, thesaurus) for example in target.examples)
            if distance > DEFAULT_DISTANCE:
                distance += (distance - DEFAULT_DISTANCE) * (_FAR_WEIGHT - 1)
            if target.layer > pattern.layer or target.layer == Layer.MINED:
                distance = distance * 2 + _MINED_EXAMPLE
        if not all(_holds(condition, heads, situation) for condition in target.conditions):
            distance += _UNMET
        elif situation:
            distance -= _CONDITION_BONUS * bool(target.conditions)
            distance += _UNMET * (not target.slots[-1].already_said <= situation.pending)
        choices.append(Choice(target, distance, nearest))
    return sorted(choices, key=lambda choice: choice.distance)


def _distance(
    example: Example, heads: Mapping[str, Arc], situation: Situation | None, thesaurus: Thesaurus
) -> tuple[float, Nearest]:
    total, nearest = 0.0, []
    for name, words in example:
        arc = heads.get(name, EMPTY)
        if name == NEAR and situation:
            distance, word = min((1.0 if word not in situation.words else _CLASS_DISTANCE, word) for word in words)
        elif arc is EMPTY:
            distance, word = DEFAULT_DISTANCE + 0.01, words[0]
        else:
            distance, word = min((word_distance(arc, word, thesaurus), word) for word in words)
        total += distance
        nearest.append((name, word))
    return total / len(example), tuple(nearest)


def word_distance(arc: Arc, example: str, thesaurus: Thesaurus) -> float:
    if arc.head == example:
        return 0.0
    distance = 1.0
    if arc.category == "name":
        distance = thesaurus.distance("city" if "place" in arc.features else "person", example, "noun") + 0.1
    elif arc.category in ("noun", "verb", "adjective"):
        distance = thesaurus.distance(arc.head, example, arc.category)
        if " " in arc.head:  # the last word of a compound says what kind of thing it is
            distance = min(distance, thesaurus.distance(arc.head.rpartition(" ")[2], example, arc.category) + 0.1)
    return min(distance, _CLASS_DISTANCE) if example in arc.features else min(distance, 1.0)


def _holds(condition: Condition, heads: Mapping[str, Arc], situation: Situation | None) -> bool:
    about, values, negated = condition
    if about in heads and heads[about] is not EMPTY:
        return heads[about].has(values) != negated
    if situation is None:
        return about not in heads or negated
    if about == "with":
        found = not values.isdisjoint(situation.words)
    elif about in ("subj", SUBJECT):
        found = situation.subject is not None and situation.subject.has(values)
    else:
        found = not about and not values.isdisjoint(situation.flags)
    return found != negated
