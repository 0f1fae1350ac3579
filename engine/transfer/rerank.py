"""Letting a Japanese language model decide between targets that semantic distance leaves close."""

import re
from collections.abc import Callable, Iterator, Mapping

from engine.japanese.language_model import load_language_model
from engine.transfer.arc import Arc
from engine.transfer.choice import Choice
from engine.transfer.generation import Step
from engine.transfer.pattern import Layer, Target
from engine.transfer.rendering import Rendering

# Tuned on the held-out tenth of the corpus.
NATS_A_DISTANCE = 25.0
LEAST_GAIN = 1.0
WIDEST_GAP = 0.3
MOST_TRIED = 8
_LINKING = re.compile("[のにで ]")


def rerank(best: Rendering, render: Callable[[Mapping[Arc, Target]], Rendering], said: int) -> Rendering:
    """The rendering, or a variant of it that reads much better. The tokens in `said` keep their Japanese."""
    rivals = [(gap, step.arc, target) for step in best.steps for gap, target in _rivals(step, said)]
    if not rivals:
        return best
    model = load_language_model()
    preferred: dict[Arc, Target] = {}
    fluency = model.log_probability(best.text())
    for gap, arc, target in sorted(rivals, key=lambda rival: rival[0])[:MOST_TRIED]:
        if arc not in preferred:
            variant = render(preferred | {arc: target})
            score = model.log_probability(variant.text())
            if score - fluency > LEAST_GAIN + NATS_A_DISTANCE * gap:
                best, fluency, preferred[arc] = variant, score, target
    return best


def _rivals(step: Step, said: int) -> Iterator[tuple[float, Target]]:
    chosen, *others = step.choices
    # What the user taught, and an example that is the very word, are not open to question.
    if step.arc.words & said or chosen.target.layer == Layer.USER or (chosen.example and chosen.distance == 0):
        return
    for other in others:
        gap = other.distance - chosen.distance
        if 0 <= gap <= WIDEST_GAP and _says_as_much(step, chosen, other):
            yield gap, other.target


def _says_as_much(step: Step, chosen: Choice, other: Choice) -> bool:
    """The model favours short, bland text. It may change a word or a linking particle, but drop or negate nothing."""
    ours, theirs = chosen.target, other.target
    if ours.conditions or theirs.conditions:
        return False
    if step.arc.pattern and step.arc.pattern.origin.startswith("grammar/"):
        return _LINKING.sub("", ours.text) == _LINKING.sub("", theirs.text)
    return _outline(ours) == _outline(theirs)


def _outline(target: Target) -> tuple[set[str], bool, bool]:
    is_negative = any("neg" in slot.flags for slot in target.slots) or bool(re.search("ない|ません", target.text))
    return {slot.variable for slot in target.slots} - {""}, any(slot.text for slot in target.slots), is_negative
