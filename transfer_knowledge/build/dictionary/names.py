"""Names of people, places and organisations, from ENAMDICT, JMdict and WordNet's instances."""

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from engine.english.inflection import readings
from engine.errors import TsuyakuError
from engine.japanese.kana import to_katakana
from engine.transfer.thesaurus import load_thesaurus
from models.build.wordnet import FILES, WordNet
from transfer_knowledge.build.dictionary.candidates import Sources
from transfer_knowledge.build.dictionary.frequency import english_zipf, japanese_zipf
from transfer_knowledge.build.dictionary.words import FUNCTION_WORDS
from transfer_knowledge.build.morphology import as_name

LINE = re.compile(r"(\S+) (?:\[(\S+)\] )?/(.*)/")
KINDS = {"s": "person", "g": "person", "m": "person", "f": "person", "p": "place", "c": "organisation", "u": ""}
LONG_VOWEL = re.compile("(?<=o)[ou]|(?<=u)u|'")


class Name(NamedTuple):
    japanese: str
    kind: str
    score: float
    is_japanese: bool = False


def read_enamdict(path: Path) -> dict[str, list[Name]]:
    if not path.is_file():
        raise TsuyakuError(f"There is no {path}.", "Install enamdict, or pass --enamdict FILE.")
    names = defaultdict(list)
    for line in path.read_text("euc_jis_2004", errors="replace").splitlines():
        if parts := LINE.fullmatch(line):
            for english, name in _names(unicodedata.normalize("NFKC", parts[1]), parts[2], parts[3]):
                names[english].append(name)
    return names


def _names(japanese: str, reading: str | None, glosses: str) -> Iterator[tuple[str, Name]]:
    zipf, kinds = japanese_zipf(japanese, whole=True), []
    for place, gloss in enumerate(glosses.split("/")):
        if marked := re.match(r"\(([a-z,]+)\) ", gloss):
            kinds = [KINDS[mark] for mark in marked[1].split(",") if mark in KINDS]
        english = " ".join(re.sub(r"\([^()]*\)", "", gloss).lower().replace("-", " ").split())
        if kinds and re.fullmatch("[ァ-ヴー]+", japanese):
            yield english, Name(japanese, "person" if "person" in kinds else kinds[0], zipf - 0.6 * min(place, 2))
        # Most spellings of a Japanese name are rare, so only the one that the analyser also reads so is taken.
        elif kinds and reading and zipf > 2.4 and (known := as_name(japanese)) and known[0] == to_katakana(reading):
            for spelling in {
                english,
                LONG_VOWEL.sub("", english),
                re.sub("n(?=[bpm])", "m", LONG_VOWEL.sub("", english)),
            }:
                yield spelling, Name(japanese, known[1], zipf + 0.2, is_japanese=True)


class Names:
    def __init__(self, net: WordNet, sources: Sources, enamdict: dict[str, list[Name]]) -> None:
        self._net, self._sources, self._enamdict = net, sources, enamdict

    def entries(self, words: set[str]) -> Iterator[str]:
        """`words` already have an entry of another kind."""
        instances = {lemma for lemma, senses in self._net.senses["noun"].items() if senses[0].is_instance}
        for english in sorted(instances | set(self._enamdict)):
            if re.fullmatch("[a-z]{3,}( [a-z]+){0,2}", english) and self._is_free(english, words):
                name = max(self._offers(english, english in instances), key=lambda name: name.score, default=None)
                if name and self._is_familiar(english, name, english in instances):
                    if kind := self._kind(english, name):
                        yield f"{english} {{+{kind}}} = {name.japanese}"
                    elif " " not in english:
                        yield f"{english} = {name.japanese}"

    def hides(self, english: str) -> bool:
        """Whether the name is so much commoner than the word ("john", "japan") that the word is best left out."""
        plain = sum(self._seen(english, category).total() for category in FILES)
        return self._seen(english, "name").total() >= 8 * plain

    def _seen(self, english: str, category: str) -> Counter[str]:
        return self._sources.choices.get((english, category), Counter())

    def _is_free(self, english: str, words: set[str]) -> bool:
        """Whether the word is a name more often than anything else. Speech has no capitals to tell."""
        if english in FUNCTION_WORDS or english.split()[0] in FUNCTION_WORDS:
            return False
        lemmas = {reading[:2] for reading in readings(english)}
        senses = [(lemma, sense) for lemma, category in lemmas for sense in self._net.senses[category].get(lemma, ())]
        if all(sense.is_instance or (lemma != english and sense.capitalises(lemma)) for lemma, sense in senses):
            return english not in words or english_zipf(english) > 3.5
        noun = self._net.senses["noun"].get(english)
        plain = sum(self._seen(lemma, category).total() for lemma, category in lemmas if category in FILES)
        people = {name.japanese for name in self._enamdict.get(english, ()) if name.kind == "person"}
        if sum(self._seen(english, "name")[japanese] for japanese in people) > 2 + plain:
            return True
        if noun and noun[0].capitalises(english) and not noun[0].is_instance:
            return False
        if noun and not noun[0].is_instance and self._net.count("noun", english) > 2:
            return False
        return self._seen(english, "name").total() + bool(noun and noun[0].is_instance) > 2 * plain + (english in words)

    def _offers(self, english: str, is_instance: bool) -> Iterator[Name]:
        seen = self._seen(english, "name")
        offers = list(self._enamdict.get(english, ()))
        if is_instance:
            for candidate in self._sources.candidates(english, "noun", capitalised=True):
                japanese = candidate.japanese
                if candidate.jmdict is not None or re.fullmatch("[ァ-ヴー]+[山川湖島海洋湾]?", japanese):
                    fit = 1.5 + candidate.jmdict if candidate.jmdict is not None else -0.3
                    offers.append(Name(japanese, "", japanese_zipf(japanese, whole=True) + fit))
        times = Counter(offer.japanese for offer in offers)
        for offer in offers:
            support = math.log1p(seen[offer.japanese]) + 0.5 * (times[offer.japanese] > 1)
            yield offer._replace(score=offer.score + support)

    def _is_familiar(self, english: str, name: Name, is_instance: bool) -> bool:
        if " " in english:
            return english_zipf(english) > 2.5 and name.score > (0.1 if is_instance else 2.5) and not name.is_japanese
        if name.is_japanese:
            return name.score > 2.9 and (english_zipf(english) < 3.3 or name.score > 3.6)
        if len(english) == 3:
            return name.score > 3 and english_zipf(english) > 3 and (bool(name.kind) or is_instance)
        zipf = english_zipf(english)
        return zipf > 2.3 and zipf + max(name.score, 0) > (3.2 if is_instance else 5.2 if name.kind else 5.8)

    def _kind(self, english: str, name: Name) -> str:
        if name.is_japanese:
            return name.kind
        kinds = {offer.kind for offer in self._enamdict.get(english, ()) if offer.japanese == name.japanese}
        analysed = (as_name(name.japanese) or ("", ""))[1]
        if english in self._net.senses["noun"] and self._net.senses["noun"][english][0].is_instance:
            classes = load_thesaurus().classes(english)
            if "place" in classes and not (analysed == "person" and "person" in kinds):
                return "place"
            return "person" if "person" in classes or "place" in classes else ""
        return (
            "organisation" if "organisation" in kinds and "person" not in kinds else analysed or name.kind or "person"
        )
