"""Weighing the Japanese words that the dictionaries and the corpus offer for one English word."""

import math
import re
from collections import Counter
from dataclasses import dataclass

from engine.japanese.predicate import is_verb, predicate
from transfer_knowledge.build.dictionary.ejdict import EJDict
from transfer_knowledge.build.dictionary.frequency import japanese_zipf
from transfer_knowledge.build.dictionary.jmdict import JMdict
from transfer_knowledge.build.morphology import words
from transfer_knowledge.build.renderings import Choices

ENDINGS = {"verb": "(?<=..)する$", "adjective": "(?<=.)[なの]$", "adverb": "(?<=..)[にと]$"}
EXPLANATION = re.compile("こと$|もの$|ため|[のる]一[種つ]|など|状態|の略|[のる]称|[男女]性?の名|愛称")
SLURS = re.compile(
    "気[違ち狂]が?い|きちがい|めくら|つんぼ|びっこ|かたわ|土人|白痴|低能|精神薄弱|らい病|私生児|女中|黒んぼ|毛唐|部落|百姓|乞食"
)


@dataclass
class Candidate:
    japanese: str
    spellings: frozenset[str]
    jmdict: float | None = None  # how well it fits in each dictionary that offers it; 0 is a first gloss
    ejdict: float | None = None
    is_common: bool = False
    corpus: int = 0
    transitive: bool | None = None
    particle: str = ""
    score: float = 0


class Sources:
    def __init__(self, jmdict: JMdict, ejdict: EJDict, choices: Choices, particles: dict[str, str]) -> None:
        self.jmdict, self.ejdict, self.choices, self.particles = jmdict, ejdict, choices, particles

    def candidates(self, english: str, category: str, capitalised: bool) -> list[Candidate]:
        """The likeliest first. `capitalised` admits the glosses of the word as written with a capital."""
        found: dict[str, Candidate] = {}
        for offer in sorted(self.jmdict.translations.get((english, category), ()), key=lambda offer: -offer.fit):
            if (capitalised or not offer.capitalised) and (japanese := _shaped(offer.japanese, category)):
                candidate = Candidate(japanese, offer.spellings, offer.fit, None, offer.is_common, 0, offer.transitive)
                found.setdefault(japanese, candidate)
        for term in sorted(self.ejdict.terms.get(english, ()), key=lambda term: -term.fit):
            if (capitalised or not term.capitalised) and (category == "verb" or not term.particle):
                match = self._matching(found, term.japanese, category) or self._new(found, term.japanese, category)
                if match and match.ejdict is None:
                    match.ejdict, match.particle = term.fit, term.particle
                    if term.particle or match.transitive is None:
                        match.transitive = bool(term.particle)
        seen = self.choices.get((english, category), Counter())
        for japanese, count in seen.most_common(12):
            match = self._matching(found, japanese, category)
            if not match and count >= 3 and count > seen.total() / 5 and _stem(japanese, category) in self.jmdict.usual:
                match = self._new(found, japanese, category)
            if match:
                match.corpus += count
        for candidate in list(found.values()):
            # 焼いた is "fried", but 焼いている is "frying".
            if candidate.japanese.endswith("+state") and self._is_transitive(candidate.japanese.removesuffix("+state")):
                del found[candidate.japanese]
            candidate.score = self._score(candidate, category, seen.total())
        decent = (c for c in found.values() if _stem(c.japanese, category) not in self.jmdict.offensive)
        return sorted((c for c in decent if not SLURS.search(c.japanese)), key=lambda candidate: -candidate.score)

    def _is_transitive(self, verb: str) -> bool:
        base = words(verb)[-1].base
        return "を" not in verb and bool(self.jmdict.transitive.get(self.jmdict.usual.get(base) or base))

    def _matching(self, found: dict[str, Candidate], text: str, category: str) -> Candidate | None:
        stem = _stem(text, category)
        if text in found or (stem == text and stem in self.jmdict.common):
            return found.get(text)
        # A bare noun is no evidence for the verb or adjective made from it.
        has_ending = stem != text
        spelled_so = (c for c in found.values() if stem in c.spellings)
        return next((c for c in spelled_so if (_stem(c.japanese, category) != c.japanese) == has_ending), None)

    def _new(self, found: dict[str, Candidate], text: str, category: str) -> Candidate | None:
        stem = _stem(text, category)
        is_headword = stem in self.jmdict.usual
        japanese = _shaped((self.jmdict.usual.get(stem) or stem) + text[len(stem) :], category)
        if not japanese or not _has_category(text, category) or not (is_headword or _is_term(text, category)):
            return None
        transitive = self.jmdict.transitive.get(japanese)
        return found.setdefault(japanese, Candidate(japanese, frozenset((stem,)), transitive=transitive))

    def _score(self, candidate: Candidate, category: str, occurrences: int) -> float:
        stem = _stem(candidate.japanese.removesuffix("+state").replace(" ", ""), category)
        is_common = candidate.is_common or (candidate.jmdict is None and stem in self.jmdict.common)
        # A rare word that is spelled like a common one would otherwise borrow its frequency.
        score = 0.8 * min(japanese_zipf(stem), 4.3 if is_common else 3.3) + 0.9 * is_common
        if category != "noun" and not is_common and re.fullmatch("[ァ-ー]+", stem):
            score -= 1.5
        score += 0 if candidate.jmdict is None else max(3.4 + candidate.jmdict, 0.4)
        score += 0 if candidate.ejdict is None else max(2.4 + candidate.ejdict, 0.6)
        score += 0.6 * math.log1p(candidate.corpus) + 6 * candidate.corpus / (occurrences + 3)
        return score - 0.7 * (stem not in self.jmdict.usual) - 1.0 * (len(stem) == 1 and not candidate.corpus)


def _stem(japanese: str, category: str) -> str:
    return re.sub(ENDINGS[category], "", japanese) if category in ENDINGS else japanese


def _has_category(text: str, category: str) -> bool:
    last = words(text)[-1]
    if category == "noun":
        return last.kind in ("noun", "name", "suffix") or (
            last.kind == "verb" and last.text != last.base and text[-1] != "く"
        )
    if category == "adverb":
        return last.kind == "adverb" or text.endswith(("に", "く", "て", "で", "と", "ず", "も", "ら"))
    if category == "verb":
        return last.kind in ("verb", "auxiliary") and last.text == last.base and text[-1] in "うくぐすつぬぶむる"
    return last.kind == "adjective" or text.endswith(("な", "の", "た", "んだ", "ない", "いる", "ある", "できる"))


def _is_term(text: str, category: str) -> bool:
    """Whether Japanese that is no headword is still short and plain enough to stand in a sentence."""
    if re.fullmatch("[ァ-ー]+", text):
        return True
    parts = words(text)
    if category == "noun":
        is_agent = len(parts) == 2 and text.endswith("人")
        return (
            len(text) <= 8 and not EXPLANATION.search(text) and (is_agent or all(p.kind != "verb" for p in parts[:-1]))
        )
    return len(text) <= 9 and len(parts) <= 4 and parts[0].kind != "particle" and not EXPLANATION.search(text)


def _shaped(text: str, category: str) -> str:
    """The text as a target of this category, or nothing if it cannot be one."""
    if not re.fullmatch(r"[\wー々・]+", text):
        return ""
    if category == "adjective":
        parts = words(text)
        if text.endswith(("ている", "でいる", "た", "だ")) and len(parts) > 1:
            *first, last = parts[: -2 if text.endswith("いる") else -1] or parts
            verb = "".join("が" if part.text == "の" else part.text for part in first) + last.base
            return f"{verb}+state" if last.kind in ("verb", "auxiliary") and _shaped(verb, "verb") else ""
        text = re.sub("(?<=.)の(ある|[なよい良悪多強高深狭広長短鋭早弱低]い|少ない)$", r"が \1", text)
        text = re.sub("(?<=[ァ-ー]{2})[人語]の$", "の", text)
        text = re.sub("(?<=的)の$", "な", text)
        return text if predicate(text.split()[-1]) else ""
    if category == "verb":
        word = predicate(text)
        return text if word and is_verb(word) else ""
    return text
