"""Japanese text as words of about the size of an English word, by joining UniDic's short units."""

import unicodedata
from functools import cache
from typing import Any, NamedTuple

import fugashi

KINDS = {
    "名詞": "noun",
    "代名詞": "pronoun",
    "動詞": "verb",
    "形容詞": "adjective",
    "形状詞": "na",
    "副詞": "adverb",
    "連体詞": "determiner",
    "助詞": "particle",
    "助動詞": "auxiliary",
    "接頭辞": "prefix",
    "接尾辞": "suffix",
    "補助記号": "mark",
    "空白": "mark",
}
SUBKINDS = {"固有名詞": "name", "数詞": "number", "助動詞語幹": "auxiliary"}
SUFFIX_KINDS = {"形状詞的": "na", "形容詞的": "adjective", "動詞的": "verb"}
# These say something that English says with a word of its own, or not at all.
FREE_SUFFIXES = frozenset(
    ("たち", "達", "ら", "等", "さん", "君", "くん", "ちゃん", "氏", "様", "中", "ごと", "後", "前", "用")
)


class Word(NamedTuple):
    text: str
    base: str  # the dictionary form, as spelled here
    kind: str
    lemma: str  # the same for every spelling


@cache
def _tagger() -> Any:
    return fugashi.Tagger()


def _unit(node: Any) -> Word:
    feature = node.feature
    kind = SUBKINDS.get(feature.pos2) or KINDS.get(feature.pos1, "other")
    base = feature.orthBase or node.surface
    return Word(node.surface, base, kind, (feature.lemma or base).partition("-")[0] if kind != "name" else base)


def words(text: str) -> list[Word]:
    result: list[Word] = []
    takes_suru = False
    for node in _tagger()(unicodedata.normalize("NFKC", text)):
        word, last = _unit(node), result[-1] if result else Word("", "", "mark", "")
        kind = ""
        if last.kind == "prefix" and word.kind in ("noun", "na", "adjective"):
            kind = word.kind
        elif word.base == "する" and takes_suru:
            kind = "verb"
        elif last.kind in ("noun", "name", "na", "adjective") and word.text not in FREE_SUFFIXES:
            if word.kind == "suffix":
                kind = SUFFIX_KINDS.get(node.feature.pos2, "noun")
            elif word.kind == "noun" and last.kind == "name" and len(word.text) == 1:
                kind = "noun"
        if kind:
            result[-1] = Word(last.text + word.text, last.text + word.base, kind, last.text + word.lemma)
        else:
            result.append(word)
        takes_suru = (node.feature.pos3 or "").startswith("サ変") and result[-1].kind == "noun"
    return result


def as_name(text: str) -> tuple[str, str] | None:
    """The reading of a proper noun, and whether it is a person's or a place's."""
    nodes = _tagger()(text)
    kind = {"人名": "person", "地名": "place"}.get(nodes[0].feature.pos3) if len(nodes) == 1 else None
    return (nodes[0].feature.kana, kind) if kind else None
