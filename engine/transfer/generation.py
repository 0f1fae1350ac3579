"""From the best structure to Japanese, top down.

The chart chose each target knowing only the heads inside it. Here the choice is made again, with the subject, the
moved object and the clause's mood in view.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import takewhile
from typing import NamedTuple

from engine.transfer.arc import EMPTY, Arc, bits
from engine.transfer.assembly import assemble
from engine.transfer.choice import Choice, Situation, rank
from engine.transfer.context import Context
from engine.transfer.knowledge import Knowledge
from engine.transfer.pattern import SUBJECT, Pattern, Slot, Target
from engine.transfer.phrase import NEGATES, OPERATIONS, Part, Phrase
from engine.transfer.reference import THINGS

_REFERENT_DOUBT = 0.2
_GA, _NO = Slot("", "が"), Slot("", "の")
_STATES = frozenset(("be", "have", "want", "like", "love", "know", "need"))


class Step(NamedTuple):
    """One pattern as it was applied, for `explain` and for reranking."""

    arc: Arc
    depth: int
    heads: Mapping[str, Arc]
    choices: list[Choice]  # the one used is first


class Generator:
    def __init__(
        self,
        knowledge: Knowledge,
        preferred: Mapping[Arc, Target] | None = None,
        particles: Mapping[int, str] | None = None,
        referents: Mapping[Arc, Arc] | None = None,
    ) -> None:
        """`preferred` overrules the nearest target; `particles` are those already said, by the phrase's tokens."""
        self.steps: list[Step] = []
        self._knowledge = knowledge
        self._levels = knowledge.levels
        self._preferred = preferred or {}
        self._particles = particles or {}
        self._referents = referents or {}

    def generate(self, arc: Arc, context: Context) -> Phrase:
        pattern = arc.pattern
        if pattern is None:
            return Phrase((Part(arc.text, arc.words),)) if arc.text else Phrase()
        context = context.entering(arc, self._levels)
        children = dict(zip(pattern.names, arc.children, strict=True))
        heads = {name: context.filler or EMPTY if child is EMPTY else child for name, child in children.items()}
        if context.governor:
            heads[SUBJECT] = context.governor
            if pattern.level == "pp":
                heads.setdefault("X", context.governor)
        target = self._choose(arc, pattern, heads, context)
        if arc.subject:
            children[SUBJECT] = arc.subject
        head = "" if pattern.head is None else pattern.names[pattern.head]
        slots = list(target.slots)
        fillers: dict[str, tuple[Phrase, int]] = {}
        for at in sorted(range(len(slots)), key=lambda at: slots[at].variable != head):
            if name := slots[at].variable:
                child = children.get(name, EMPTY)
                exported = fillers[head][0].flags if head in fillers else frozenset()
                inner = context.for_slot(arc, slots, at, child, exported, self._levels)
                phrase = self._fill(slots[at], child, inner if name in children else inner._replace(filler=None))
                if _is_backshifted(child, slots[at + 1 :], context.situation):
                    phrase = phrase.operate("present")
                if (
                    name != head
                    or slots[at].form not in ("", "stem")
                    or pattern.level not in self._levels.kinds["open"]
                ):
                    phrase = phrase.negated_if_due()
                spoken = inner.filler if child is EMPTY and inner.filler else child
                fillers[name] = phrase, bits(spoken.start, spoken.end)
                if at + 1 < len(slots) and not slots[at].form and self._stays_in_parts(child):
                    slots[at] = slots[at]._replace(form="polite")
                if "subject" in slots[at].flags and _takes_ga(phrase, inner.situation, context.situation):
                    case = _NO if head in fillers and _owns_a_subject(child, fillers[head][0]) else _GA
                    slots[at + 1 : at + 2] = [case if slot.text == "は" else slot for slot in slots[at + 1 : at + 2]]
        phrase = assemble(slots, fillers, arc.words, pattern.level in self._levels.kinds["predicates"], head)
        negates = "negative" in pattern.adds or any("neg" in slot.flags for slot in slots)
        if not negates and any(map(_is_negative_adverb, arc.children)):
            phrase = phrase._replace(flags=phrase.flags | {NEGATES})  # no pattern may lose a "never"
        return phrase.operate("past") if arc.form == "past" else phrase

    def _stays_in_parts(self, arc: Arc) -> bool:
        """A finished sentence is said phrase by phrase, and so is the rest of an inner clause that is partly out."""
        span = bits(arc.start, arc.end)
        begun = arc.level in ("sub", "pp", "whs") and any(words & span and span & ~words for words in self._particles)
        return arc.level == "sentence" or begun

    def _choose(self, arc: Arc, pattern: Pattern, heads: Mapping[str, Arc], context: Context) -> Target:
        choices = self._rank(arc, pattern, heads, context.situation)
        if arc in self._preferred:
            choices.sort(key=lambda choice: choice.target is not self._preferred[arc])
        for name, child in heads.items() if self._particles else ():
            if said := self._particles.get(bits(child.start, child.end)):
                choices.sort(key=lambda choice: choice.distance + 0.3 * (f"{name} {said[0]}" not in choice.target.text))
        self.steps.append(Step(arc, context.depth, heads, choices))
        return choices[0].target

    def _rank(self, arc: Arc, pattern: Pattern, heads: Mapping[str, Arc], situation: Situation) -> list[Choice]:
        """A pronoun's noun decides only where it is clearly nearer an example, since "it" may stand for nothing."""
        thesaurus, referents = self._knowledge.thesaurus, self._referents
        if arc in referents and "plural" in arc.features:
            situation = situation._replace(flags=situation.flags | {THINGS})
        choices = rank(pattern, heads, situation, thesaurus)
        if arc.level not in ("vp", "adj") or len(choices) == 1 or referents.keys().isdisjoint(heads.values()):
            return choices
        nouns = {name: referents.get(head, head) for name, head in heads.items()}
        subject = situation.subject and referents.get(situation.subject, situation.subject)
        resolved = rank(pattern, nouns, situation._replace(subject=subject), thesaurus)
        plural = any("plural" in referents[head].features for head in heads.values() if head in referents)
        return resolved if plural or resolved[0].distance + _REFERENT_DOUBT < choices[0].distance else choices

    def _fill(self, slot: Slot, child: Arc, context: Context) -> Phrase:
        if child is EMPTY:
            spoken = context.filler if context.filler_spoken else None
            return self.generate(spoken, context._replace(filler=None)) if spoken else Phrase()
        phrase = self.generate(child, context)
        for flag in slot.flags:
            if flag in OPERATIONS:
                phrase = phrase.operate(flag)
            elif flag in self._levels.flags["exported"]:
                phrase = phrase._replace(flags=phrase.flags | {flag})
        return phrase


def _takes_ga(subject: Phrase, situation: Situation, clause: Situation) -> bool:
    subordinate = "reason" in clause.flags or not {"sub", "ga"}.isdisjoint(situation.flags | subject.flags)
    return subordinate or bool(subject.quantity)


def _owns_a_subject(subject: Arc, predicate: Phrase) -> bool:
    """Whether the predicate's own words start with a noun and が: 部屋の 準備が できる, not 部屋が 準備が."""
    own = "".join(map(str, takewhile(lambda part: part.words == predicate.words, predicate.parts)))
    return subject.category == "noun" and "person" not in subject.features and own.endswith("が")


def _is_backshifted(clause: Arc, later: list[Slot], situation: Situation) -> bool:
    """English puts a reported state in the past with its verb; Japanese quotes it as it was said."""
    quoted = bool(later) and later[0].text.startswith(("と", "こと"))
    lasting = clause.has(_STATES) or not clause.features.isdisjoint(("obliged", "progressive"))
    state = lasting and clause.features.isdisjoint(("perfect", "passive"))
    return quoted and state and "past" in situation.flags and "past" in clause.features


def _is_negative_adverb(arc: Arc) -> bool:
    return arc.level == "adv" and "negative" in arc.features
