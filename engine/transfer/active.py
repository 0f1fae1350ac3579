"""Active arcs, and the passive arcs that they become (Furuse and Iida 1996, sections 4.2 and 5.2)."""

from __future__ import annotations

from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from engine.transfer.arc import EMPTY, Arc
from engine.transfer.choice import DEFAULT_DISTANCE, rank
from engine.transfer.knowledge import Knowledge
from engine.transfer.network import Node
from engine.transfer.pattern import GAP, INVERTED, Pattern, Variable

_FORMS = frozenset(("base", "s", "past", "done", "ing", "modal"))
_GRADES = ("comparative", "superlative")
_GAP, _INVERTED = frozenset((GAP,)), frozenset((INVERTED,))
_INAPPLICABLE = 1.5
_DISTANCES_KEPT = 5000
_TRAITS = attrgetter("head", "features")


class Active(NamedTuple):
    node: Node
    start: int
    cost: float
    children: tuple[Arc, ...] = ()
    words: int = 0
    form: str = ""
    lemma: str = ""
    gap: bool = False
    after_auxiliary: bool = False  # so a subject or an adverb may come before the rest of the pattern
    subject: Arc | None = None
    interposed: tuple[Arc, ...] = ()


def fills(arc: Arc, variable: Variable) -> bool:
    if arc.level not in variable.levels or (variable.bans and arc.has(variable.bans)):
        return False
    return not variable.needs or all(map(arc.has, variable.needs))


def complete(active: Active, pattern: Pattern, end: int, knowledge: Knowledge) -> Arc | None:
    """The passive arc, with the distance of its nearest target added; None if the pattern does not apply."""
    children, level = active.children, pattern.level
    if active.gap and level not in knowledge.levels.kinds["gap carriers"]:
        return None
    if (active.subject or active.interposed) and level != "vp":
        return None
    distance = _distance(pattern, children, knowledge)
    if distance > _INAPPLICABLE:
        return None
    subject = active.subject
    if pattern.head is None:
        head, category = active.lemma if pattern.category == "verb" and active.lemma else pattern.word, pattern.category
        features = knowledge.thesaurus.classes(head) if category == "noun" else frozenset()
    else:
        child = children[pattern.head]
        head, category, features, subject = child.head, child.category, child.features - _GAP, subject or child.subject
        if child is EMPTY:
            return None
        if INVERTED in features:
            if pattern.variables[pattern.head].takes_inverted:
                features -= _INVERTED
            elif level != "vp":
                return None
    if active.form in _GRADES:
        level = active.form
    elif active.form:
        features = (features - _FORMS) | {active.form}
    if pattern.removes or pattern.adds:
        features = (features - pattern.removes) | pattern.adds
    if active.gap:
        features |= _GAP
    if active.subject:
        features |= _INVERTED
    if pattern.subject:
        subject = children[pattern.names.index(pattern.subject)]
    cost = active.cost + pattern.cost + distance
    arc = Arc(
        active.start, end, level, features, head, category, cost, pattern, children, active.words, active.form, subject
    )
    for adverb in reversed(active.interposed):
        arc = _interpose(adverb, arc, knowledge)
    return arc


def _distance(pattern: Pattern, children: tuple[Arc, ...], knowledge: Knowledge) -> float:
    first = pattern.targets[0]
    if not children or (len(pattern.targets) == 1 and not first.examples and not first.conditions):
        return DEFAULT_DISTANCE
    key = (pattern, *chain.from_iterable(map(_TRAITS, children)))
    if (distance := knowledge.distances.get(key)) is None:
        if len(knowledge.distances) > _DISTANCES_KEPT:
            knowledge.distances.clear()
        heads = dict(zip(pattern.names, children, strict=True))
        distance = knowledge.distances[key] = rank(pattern, heads, None, knowledge.thesaurus)[0].distance
    return distance


def _interpose(adverb: Arc, arc: Arc, knowledge: Knowledge) -> Arc:
    """The phrase "is not ready" is "not" applied to "is ready"."""
    pattern = next(pattern for pattern in knowledge.interpositions if fills(adverb, pattern.variables[0]))
    cost = arc.cost + pattern.cost + DEFAULT_DISTANCE
    features = arc.features | pattern.adds
    return Arc(
        arc.start, arc.end, "vp", features, arc.head, arc.category, cost, pattern, (adverb, arc), 0, "", arc.subject
    )
