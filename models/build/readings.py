"""Builds the word model behind romaji: python -m models.build.readings --data DIR

UniDic tags the corpus and the targets of the transfer knowledge, so that every word the product can write has a
reading. JMdict corrects the common compounds that UniDic reads piece by piece (お母さん, 日本人).
"""

import argparse
import gzip
import math
import re
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import fugashi
import jamdict_data

from engine.japanese.conjugation import conjugate, derive, predicate
from engine.japanese.kana import to_katakana
from engine.japanese.romaji import ATTACHED, COUNTER, EDGE, FILE, LONGEST_WORD, NOUN, PREFIX

ROOT = Path(__file__).parents[2]
# Where UniDic's first reading is not the one of everyday speech.
SPOKEN = {
    "私": "ワタシ", "日本": "ニホン", "明日": "アシタ", "言う": "イウ", "昨夜": "サクヤ", "一日": "イチニチ",
    "今日": "キョー", "何か": "ナニカ", "何も": "ナニモ", "こんにちは": "コンニチワ", "こんばんは": "コンバンワ",
}  # fmt: skip
NOT_COMPOUNDS = frozenset({"今日は", "今晩は", "何時", "何で", "何分", "後で", "一時", "何と", "何の", "人気", "方が"})


class Word(NamedTuple):
    surface: str
    state: str
    reading: str


def common_words() -> dict[str, str]:
    """JMdict's common nouns and adverbs that are written with kanji, each with its first reading."""
    query = """
        select Kanji.text, (select text from Kana where idseq = Kanji.idseq order by ID) from Kanji
        join KJP on KJP.kid = Kanji.ID join Sense on Sense.idseq = Kanji.idseq join pos on pos.sid = Sense.ID
        where pos.text like 'noun (common)%' or pos.text like 'adverb%' order by Kanji.idseq desc"""
    with sqlite3.connect(jamdict_data.JAMDICT_DB_PATH) as database:
        readings = {surface: to_katakana(kana) for surface, kana in database.execute(query)}
    long_vowel = re.compile(
        "(?<=[オコゴソゾトドノホボポモヨロョクグスズツフブユルュ])ウ|(?<=[オトコ])オ|(?<=[カバ])ア(?=[サチ])"
    )
    return {surface: long_vowel.sub("ー", kana) for surface, kana in readings.items() if surface not in NOT_COMPOUNDS}


def state_of(surface: str, feature: Any) -> str:
    kind, form = feature.pos1, feature.cForm[:3]
    if kind == "助動詞":
        stands_alone = feature.cType in ("助動詞-ダ", "助動詞-デス") or surface in ("らしい", "べき")
        return ATTACHED * (not stands_alone) + feature.cType[-2:] + form
    if kind == "助詞":
        attached = surface in ("て", "で", "ば", "たり", "ながら") and feature.pos2 == "接続助詞"
        return ATTACHED * attached + feature.pos2[0] + surface
    if kind == "接尾辞":
        return "title" if surface in ("さん", "様") else ATTACHED + feature.pos2 + form
    if kind == "接頭辞":
        return PREFIX + "honorific" * (surface in "おご")
    if kind == "名詞":
        return "numeral" if feature.pos2 == "数詞" else COUNTER if feature.pos3.startswith("助数詞") else NOUN
    return kind + feature.pos2[:1] + feature.cForm.replace("-", "")


def reading_of(surface: str, feature: Any) -> str:
    """UniDic's pronunciation, but with ei and ii spelled out as Hepburn has them."""
    sound, spelling = feature.pron or to_katakana(surface), feature.kana or ""
    if len(sound) == len(spelling):
        sound = "".join("イ" if written == "イ" else said for said, written in zip(sound, spelling, strict=True))
    return SPOKEN.get(surface, sound)


def words_of(tagger: fugashi.Tagger, text: str, compounds: dict[str, str]) -> list[Word]:
    tokens = [(token.surface, token.feature) for token in tagger(text)]
    words, at = [], 0
    while at < len(tokens):
        surface, feature = tokens[at]
        word, size = Word(surface, state_of(surface, feature), reading_of(surface, feature)), 1
        if feature.pos1 == "補助記号":
            word = Word("", EDGE, "")
        elif surface == "何" and at + 1 < len(tokens):
            nan = tokens[at + 1][0][0] in "でだとのな"
            word = Word(surface, "nan" if nan else word.state, "ナン" if nan else "ナニ")
        for count in (2, 3):
            run = tokens[at : at + count]
            joined = "".join(piece for piece, _ in run)
            nominal = all(part.pos1 in ("名詞", "代名詞", "接頭辞", "接尾辞") for _, part in run)
            if len(run) == count and (joined in SPOKEN or (nominal and joined in compounds)):
                word, size = Word(joined, NOUN, SPOKEN.get(joined) or compounds[joined]), count
        words.append(word)
        at += size
    return words


def knowledge_texts() -> Iterator[str]:
    """Each stretch of Japanese in the knowledge files, in every form that changes its stem."""
    texts = set()
    for path in sorted((ROOT / "transfer_knowledge").glob("*/*")):
        if path.suffix in (".txt", ".tsv", ".gz"):
            content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
            texts.update(re.findall("[ぁ-ー々]*[一-鿿][ぁ-ー々一-鿿]*", content.decode()))
    for text in sorted(texts):
        yield text
        if (word := predicate(text)) and word.kind not in ("suru", "na", "no"):
            yield from (conjugate(word, form) for form in ("polite", "tara", "te", "ba", "vol", "naide"))
            yield conjugate(derive(word, "potential"), "polite")


def build(data: Path) -> str:
    tagger, compounds = fugashi.Tagger(), common_words()
    counts: Counter[Word] = Counter()
    steps: Counter[tuple[str, str]] = Counter()
    for line in (data / "train" / "pairs.tsv").read_text("utf-8").splitlines():
        words = words_of(tagger, line.split("\t")[1], compounds)
        counts.update(words)
        steps.update(pairwise([EDGE, *(word.state for word in words)]))
    for text in (*knowledge_texts(), *compounds):
        for word in words_of(tagger, text, compounds):
            counts[word] = counts[word] or 1
    totals: Counter[str] = Counter()
    for word, count in counts.items():
        totals[word.state] += count
    entries = defaultdict(list)
    for (surface, state, reading), count in sorted(counts.items()):
        if re.fullmatch(f"[ぁ-ー々一-鿿]{{1,{LONGEST_WORD}}}", surface) and re.fullmatch("[ァ-ー]+", reading):
            shown = "" if reading == to_katakana(surface) else reading
            entries[surface].append(f"{state} {shown} {math.log(totals[state] / count):.1f}")
    step_lines = [f"{a}\t{b}\t{math.log(totals[a] / count):.1f}" for (a, b), count in sorted(steps.items())]
    return "\n".join([*step_lines, "", *("\t".join([surface, *found]) for surface, found in entries.items())])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the corpus folder")
    model = build(parser.parse_args().data)
    (ROOT / "models" / FILE).write_bytes(gzip.compress(model.encode(), mtime=0))


if __name__ == "__main__":
    main()
