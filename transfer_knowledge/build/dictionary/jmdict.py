"""JMdict turned round: for each English gloss, the Japanese words that have it, and how well each fits."""

import re
import sqlite3
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import jamdict_data

from engine.english.inflection import readings
from transfer_knowledge.build.dictionary.frequency import japanese_zipf

COMMON = {"ichi1", "news1", "spec1", "gai1", "spec2"}
OFFENSIVE = re.compile("vulgar|derogatory|sensitive")
UNFIT = re.compile("slang|archaism|obscure|obsolete|rare|children|male term|poetical|jocular|dated|familiar|proverb")
MARKED = re.compile("colloquial|honorific|humble|polite|historical|literary|abbreviation|idiomatic|yojijukugo|mimetic")
NICHE = re.compile("Buddhism|Shinto|hanafuda|mahjong|shogi|sumo|baseball|computing|martial")
ENDINGS = {
    "adjective (keiyoushi)": "",
    "adjectival nouns": "な",
    "nouns which may take": "の",
    "noun or verb acting": "",
}


class Translation(NamedTuple):
    japanese: str
    spellings: frozenset[str]  # every way to write it, less する, な and の
    fit: float
    is_common: bool
    transitive: bool | None = None
    capitalised: bool = False


class JMdict:
    def __init__(self) -> None:
        self._database = sqlite3.connect(jamdict_data.JAMDICT_DB_PATH)
        self.translations: dict[tuple[str, str], list[Translation]] = defaultdict(list)
        self.usual: dict[str, str] = {}  # the usual spelling of each headword
        self.common: set[str] = set()
        self.offensive: set[str] = set()
        self.verb_classes: dict[str, str] = {}
        self.transitive: dict[str, bool | None] = {}
        self._marks = self._table("KJP", "kid"), self._table("KNP", "kid")
        kanji, kana = self._forms("Kanji", "KJI", 0), self._forms("Kana", "KNI", 1)
        tables = {name: self._table(name, "sid") for name in ("pos", "misc", "field", "dialect", "stagk", "SenseGloss")}
        senses = self._table("Sense", "idseq", "ID")
        # The commoner of two entries with one spelling comes last, and so prevails.
        for entry in sorted(senses, key=lambda entry: any((kanji[entry] | kana[entry]).values())):
            for rank, sense in reversed(list(enumerate(senses[entry]))):
                self._add({name: table[sense] for name, table in tables.items()}, rank, kanji[entry], kana[entry])

    def _table(self, name: str, key: str, value: str = "text") -> dict:
        table = defaultdict(list)
        for number, text in self._database.execute(f"SELECT {key}, {value} FROM {name} ORDER BY rowid"):
            table[number].append(text)
        return table

    def _forms(self, name: str, oddities: str, marks: int) -> dict[int, dict[str, bool]]:
        """Each entry's regular spellings, and whether each is marked as common."""
        odd, forms = self._table(oddities, "kid"), defaultdict[int, dict[str, bool]](dict)
        for number, entry, text in self._database.execute(f"SELECT ID, idseq, text FROM {name} ORDER BY ID"):
            if all("ateji" in note or "gikun" in note for note in odd[number]):
                forms[entry][unicodedata.normalize("NFKC", text)] = bool(COMMON & set(self._marks[marks][number]))
        return forms

    def _add(self, sense: dict[str, list[str]], rank: int, kanji: dict[str, bool], kana: dict[str, bool]) -> None:
        notes, parts = " ".join(sense["misc"]), sense["pos"]
        if not kana:
            return
        kanji = {text: common for text, common in kanji.items() if text in sense["stagk"] or not sense["stagk"]}
        usual, spellings = _usual_spelling(kanji, kana, "kana alone" in notes), frozenset((*kanji, *kana))
        is_common = any((kanji or kana).values()) or kana.get(usual, False)
        if OFFENSIVE.search(notes) and rank == 0:
            self.offensive.update(kanji, (text for text in kana if text == usual or len(text) > 3))
        if OFFENSIVE.search(notes) or UNFIT.search(notes) or sense["dialect"] or "archaic" in " ".join(parts):
            return
        transitive = "transitive verb" in parts
        valence = None if transitive == ("intransitive verb" in parts) else transitive
        self.usual.update(dict.fromkeys(kana, "") | dict.fromkeys(kanji, usual) | {usual: usual})
        if is_common:
            self.common.add(usual)
        self.transitive[usual] = valence
        for part in parts:
            if part.startswith(("Godan", "Ichidan")):
                self.verb_classes[usual] = "5" if part.startswith("Godan") else "1"
        fit = -0.9 * min(rank, 3) ** 0.7 - bool(MARKED.search(notes)) - bool(NICHE.search(" ".join(sense["field"])))
        fit -= 0.7 * ("mimetic" in notes) + 0.7 * ("colloquial" in notes)
        for place, gloss in enumerate(sense["SenseGloss"]):
            bare = " ".join(re.sub(r"\([^()]*\)", "", gloss).replace("-", " ").split())
            narrowed = 0.8 * bool(re.search(r"\((?!e\.g|esp|usu|[A-Z][a-z]+ [a-z]|some)", gloss))
            for english, category, ending, doubt in _uses(bare.lower(), parts, usual):
                closeness = fit - 0.7 * min(place, 5) ** 0.7 - narrowed - doubt
                translation = Translation(usual + ending, spellings, closeness, is_common, valence, not bare.islower())
                self.translations[english, category].append(translation)


def _usual_spelling(kanji: dict[str, bool], kana: dict[str, bool], usually_kana: bool) -> str:
    if not kanji:
        return max(kana, key=lambda text: (kana[text], "・" not in text, japanese_zipf(text, whole=True)))
    written, first = next(iter(kanji)), next(iter(kana))
    if not usually_kana and (kanji[written] or not kana[first]):
        return written
    katakana = [text for text in kana if re.fullmatch("[ァ-ー]+", text)][:1]
    spoken = max(katakana + [first], key=lambda text: japanese_zipf(text, whole=True) + 0.5 * (text in katakana))  # noqa: RUF005
    return written if japanese_zipf(written, whole=True) > japanese_zipf(spoken, whole=True) + 0.3 else spoken


def _uses(gloss: str, parts: list[str], japanese: str) -> Iterator[tuple[str, str, str, float]]:
    """The English word, its category, the ending that the Japanese then takes, and a doubt."""

    def has(*starts: str) -> bool:
        return any(part.startswith(starts) for part in parts)

    if gloss.startswith("to ") and has("Godan", "Ichidan", "suru verb", "Kuru"):
        yield gloss[3:], "verb", "", 0
        return
    if has("noun or participle"):
        # These are glossed as nouns: "booking" and "study" also give the verbs.
        first, space, rest = gloss.removeprefix("to ").partition(" ")
        for lemma, category, form in readings(first):
            if category == "verb" and form in ("base", "ing"):
                yield lemma + space + rest, "verb", "する", 1.5
    if has("noun (common)"):
        yield gloss.removeprefix("the ").removeprefix("a "), "noun", "", 0.7 * (not parts[0].startswith("noun (c"))
    for start, ending in ENDINGS.items():
        if has(start):
            yield gloss, "adjective", ending, 0.5 * (ending == "の")
            break
    if has("adverb"):
        ending = "と" if has("adverb taking") and not has("adverb (") else "に" if has("adjectival nouns") else ""
        yield gloss, "adverb", "" if japanese.endswith(ending) else ending, 0
