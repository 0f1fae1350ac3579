"""Japanese under construction: finished parts, then a predicate that is not spelled until its form is known."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from engine.japanese.conjugation import Predicate, conjugate, derive

VOICES = frozenset(("passive", "causative", "potential", "prog", "become"))
OPERATIONS = VOICES | {"neg", "past", "present", "state", "event"}
NEGATES = "negates"  # 誰も and 決して need a negative predicate, wherever the clause ends
_TENSED = frozenset(("polite", "plain", "attr", "bare"))
_ADNOMINAL = {"を": "の", "が": "の", "に": "への", "の": "の"}
_AFTER_DEARU = ("こと", "だけ", "限り", "にもかかわらず", "わけ")
_CASES = ("を", "が", "は")


class Part(NamedTuple):
    text: str
    words: int  # a bit for each source token that it says
    particle: str = ""
    movable: bool = False  # a whole argument or adverbial, which may stand anywhere before its predicate
    closes: bool = False  # a predicate
    denies: int = 0  # the tokens of the negative predicates in it

    def __str__(self) -> str:
        return self.text + self.particle


def joined(parts: Sequence[Part], words: int) -> Part:
    return Part("".join(map(str, parts)), words, denies=denied(parts))


def denied(parts: Iterable[Part]) -> int:
    return reduce(or_, (part.denies for part in parts), 0)


def spoken_for(parts: Iterable[Part]) -> int:
    """The tokens that the parts say."""
    return reduce(or_, (part.words for part in parts), 0)


class Phrase(NamedTuple):
    parts: tuple[Part, ...] = ()
    predicate: Predicate | None = None
    words: int = 0  # of the predicate
    negative: bool = False
    past: bool = False
    state: bool = False
    flags: frozenset[str] = frozenset()
    already_said: frozenset[str] = frozenset()
    quantity: str = ""  # floats after the particle: 切符を3枚

    def operate(self, operation: str) -> Phrase:
        if operation in self.already_said:
            return self._replace(already_said=self.already_said - {operation})
        if self.predicate is None:
            # A fixed polite ending cannot be negated, and a negation is never dropped.
            denied = Part("わけではありません", self.words)
            return self._replace(parts=(*self.parts, denied)) if operation == "neg" and self.parts else self
        if operation == "neg":
            return self._replace(negative=not self.negative)
        if operation in ("past", "present"):
            return self._replace(past=operation == "past")
        if operation in ("state", "event"):
            return self._replace(state=operation == "state")
        predicate, parts = derive(self.predicate, operation), self.parts
        if predicate.lemma == "できる":
            parts = tuple(map(_object_to_ga, parts))
        return self._replace(parts=parts, predicate=predicate, state=self.state and operation == "passive")

    def negated_if_due(self) -> Phrase:
        if NEGATES not in self.flags or self.predicate is None:
            return self
        return self._replace(negative=True, flags=self.flags - {NEGATES})

    def spelled(self, form: str, after: str = "") -> tuple[Part, ...]:
        """`after` is the Japanese that will follow."""
        if self.predicate is None:
            return self.parts
        predicate = (
            derive(self.predicate, "prog") if self.state and form in (*_TENSED, "tara", "ba") else self.predicate
        )
        text = conjugate(predicate, form, self.negative, self.past)
        if form == "attr" and text[-1:] in ("の", "じ") and after.startswith(("の", "ん")):  # 学生なので, 同じなのに
            text = text.removesuffix("の") + "な"
        elif form == "attr" and text.endswith("の") and after.startswith(_AFTER_DEARU):  # 学生であることを
            text = text.removesuffix("の") + "である"
        return (*self.parts, Part(text, self.words, closes=True, denies=self.words * self.negative))

    def without_kureru(self) -> Phrase:
        """For before ください, which says the favour itself: 教えてください, not 教えてくれてください."""
        if self.predicate is None or self.negative or not self.predicate.lemma.endswith("くれる"):
            return self
        rest = Part(self.predicate.lemma.removesuffix("くれる"), self.words)
        return self._replace(parts=(*self.parts, rest), predicate=None)

    def as_noun(self) -> Phrase:
        """With the particles that a noun made from the predicate takes: 駅への行き方."""
        parts = (
            part._replace(particle=_ADNOMINAL.get(part.particle, part.particle + "の"), movable=False)
            if part.particle
            else part
            for part in self.parts
        )
        lemma = self.predicate.lemma if self.predicate else ""
        if not lemma.endswith("する"):
            return self._replace(parts=tuple(parts))
        noun = lemma[:-2].removesuffix("を")
        return self._replace(parts=(*parts, Part(f"{noun}の仕" if noun else "やり", self.words)), predicate=None)

    def as_argument(self, particle: str, words: int) -> Part:
        """A noun phrase with its particle."""
        whole = joined(self.spelled("attr"), words)
        text = whole.text
        if "mo" in self.flags:
            particle = (
                "も" if particle in (*_CASES, "") else particle.removesuffix("は") + "も" * (particle[-1] != "の")
            )
        elif "bare" in self.flags and particle in _CASES:
            particle = ""
        if self.quantity and text and particle in (*_CASES, "も"):
            particle += self.quantity
        elif self.quantity and text and particle[:1] == "を":
            particle = f"を{self.quantity}{particle[1:]}"
        elif self.quantity[:1].isdigit() and (particle in ("", "と", "か", "、") or "と" in text):
            text += self.quantity
        elif self.quantity:
            text = f"{self.quantity}の{text}" if text else self.quantity
            particle = "" if text == self.quantity and particle in ("を", "が") else particle
        return whole._replace(text=text, particle=particle)


def _object_to_ga(part: Part) -> Part:
    if part.particle.startswith("を"):
        return part._replace(particle="が" + part.particle[1:])
    return part._replace(text=part.text[:-1] + "が") if not part.particle and part.text.endswith("を") else part
