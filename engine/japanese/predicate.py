"""A Japanese predicate, and its conjugation class as read from its ending."""

import re
from functools import cache
from typing import Literal, NamedTuple

Kind = Literal[
    "godan", "iku", "tou", "aru", "honorific", "ichidan", "suru", "aisuru", "zuru", "kuru",
    "i", "ii", "nai", "na", "no", "onaji", "dearu",
]  # fmt: skip

COPULAS = frozenset({"na", "no", "onaji", "dearu"})
ADJECTIVES = frozenset({"i", "ii", "nai"})


class Predicate(NamedTuple):
    lemma: str  # as written in the knowledge files, less any /5 or /1
    kind: Kind


_I_OR_E = "いきぎしじちぢにひびぴみりえけげせぜてでねへべぺめれ"
_GODAN_IN_KANA = (
    "くび|寝そべ|しゃべ|すべ|かじ|いじ|まじ|[交混雑]じ|ねじ|よじ|なじ|やじ|ほじ|しくじ|もじ|にじ|ちぎ|にぎ|[^じ]かぎ|^かぎ|よぎ|さえぎ|みなぎ|"
    "たぎ|ねぎ|はい|まい|気にい|はし|ばし|むし|きし|ののし|そし|けち|ぐち|とち|びび|いび|せび|ひね|うね|くね|つね|ふけ|あざけ|"
    "しげ|かげ|^け|^へ|^し|^ち|^て|ほて|のめ|ぬめ|^しめ|よみがえ|ひるがえ|くつがえ|[りみ]かえ|[いちりみしえめけれ](?<!^い)き"
)
# The first ending that fits decides.
_ENDINGS: tuple[tuple[str, Kind | None], ...] = (
    ("(?:[済冷覚醒励悩澄眩噛]|だ|^さ|はげ|なや|くら|膨ら|飲)ます", "godan"),
    ("ます|です|(?:くだ|下|な)さい|いらっしゃい|ちょうだい|^はい|[くぐ]らい|^[また]だ|^[こそあど](?:の|んな)", None),
    ("同じ[なだの]|おなじ[なだの]", "onaji"),
    ("な", "na"),
    ("(?:そう|よう|みたい)だ", "na"),
    ("[のだ]", "no"),
    ("(?<!ん)である", "dearu"),
    ("(?:^|(?<![急泳脱騒稼防嗅])が|[はもで]|じゃ|しか|申し訳|問題|必要|関係|違い|仕方|しかた)ない", "nai"),
    ("(?:[し知]れ|なら|いけ|構わ|かまわ)ない", "nai"),
    ("(?<!かわ)いい", "ii"),
    (".い", "i"),
    ("[行逝往い]く", "iku"),
    ("[問請乞]う", "tou"),
    (
        "(?:おも|かよ|ひろ|さそ|まよ|まと|ただよ|つくろ|そろ|にお|やと|まど|おそ|よそお|うるお|背負|しょ(?<=^しょ))う",
        "godan",
    ),
    ("[おこごそぞとどのほぼもよろょゅ]う", None),
    (".[うくぐすつぬぶむ]", "godan"),
    ("[あ有在]る", "aru"),
    ("(?:なさ|為さ|くださ|下さ|いらっしゃ|おっしゃ|仰|ござ)る", "honorific"),
    ("(?:(?<!出)来|(?:^|[てでにがとら])く)る", "kuru"),
    ("(?:^|[をがに])[こさゆかす揺]する", "godan"),
    ("(?:^|[ぁ-ん])[愛属訳略適要有害課介託博服解記期辞資称制熟]する", "aisuru"),
    ("する", "suru"),
    ("(?:[一-龥]|ん)ずる", "zuru"),
    ("(?:[見観診看視着寝出居得似煮経射鋳干]|出来|洒落|[バモ]テ|キレ|バレ|ウケ|ボケ|ズレ)る", "ichidan"),
    (f"(?:{_GODAN_IN_KANA})る", "godan"),
    (f"[{_I_OR_E}]る", "ichidan"),
    (".る", "godan"),
)
_RULES = tuple((re.compile(f"(?:{ending})$"), kind) for ending, kind in _ENDINGS)
_ADJECTIVAL_NOUN = re.compile("(?:きれい|嫌い|きらい|幸い|いっぱい)$")
_ONLY_BEFORE_NOUNS = {"大きな": "大きい", "小さな": "小さい", "おかしな": "おかしい"}


@cache
def predicate(text: str) -> Predicate | None:
    """The predicate that `text` ends in, or None if it does not conjugate. `/5` or `/1` forces godan or ichidan."""
    if text.endswith("る/1"):
        return Predicate(text[:-2], "ichidan")
    if text.endswith("/5"):
        lemma = text[:-2]
        read = predicate(lemma)
        if read and read.kind in ("iku", "tou", "aru", "honorific"):
            return read
        return Predicate(lemma, "godan") if lemma.endswith(tuple("うくぐすつぬぶむる")) else None
    if _ADJECTIVAL_NOUN.search(text):
        return Predicate(text + "な", "na")
    text = _ONLY_BEFORE_NOUNS.get(text, text)
    for ending, kind in _RULES:
        if ending.search(text):
            return Predicate(text, kind) if kind else None
    return None


def is_verb(word: Predicate) -> bool:
    return word.kind not in COPULAS and word.kind not in ADJECTIVES
