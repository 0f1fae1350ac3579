"""Katakana to Hepburn and back."""

import re

_ROWS = {
    "": "アイウエオ", "k": "カキクケコ", "g": "ガギグゲゴ", "s": "サシスセソ", "z": "ザジズゼゾ", "t": "タチツテト",
    "d": "ダヂヅデド", "n": "ナニヌネノ", "h": "ハヒフヘホ", "b": "バビブベボ", "p": "パピプペポ", "m": "マミムメモ",
    "r": "ラリルレロ",
}  # fmt: skip
_NATIVE = {kana: onset + vowel for onset, row in _ROWS.items() for kana, vowel in zip(row, "aiueo", strict=True)}
_NATIVE |= {"シ": "shi", "ジ": "ji", "チ": "chi", "ツ": "tsu", "フ": "fu", "ヂ": "ji", "ヅ": "zu"}
_NATIVE |= {"ヤ": "ya", "ユ": "yu", "ヨ": "yo", "ワ": "wa"}
_NATIVE |= {
    kana + small: re.sub("(?<=[sc]h)y|(?<=j)y", "", _NATIVE[kana][:-1] + "y") + vowel
    for kana in "キギシジチニヒビピミリ"
    for small, vowel in zip("ャュョ", "auo", strict=True)
}
_KANA = {sound: kana for kana, sound in _NATIVE.items() if kana not in "ヂヅ"}
_SMALL = dict(zip("ァィゥェォャュョ", ("a", "i", "u", "e", "o", "ya", "yu", "yo"), strict=True))
_SOUNDS = (
    _NATIVE | _SMALL | {"ヲ": "o", "ヴ": "vu", "ヰ": "i", "ヱ": "e", "ヶ": "ka", "ヵ": "ka", "ン": "n", "イェ": "ye"}
)
_SOUNDS |= {
    kana + small: ("w" if kana == "ウ" else _SOUNDS[kana][:-1]) + sound
    for kana in "ウヴシジチツテデトドフ"
    for small, sound in _SMALL.items()
    if kana + small not in _NATIVE
}
_MORA = re.compile("|".join(sorted(_SOUNDS, key=len, reverse=True)))
_SYLLABLE = re.compile("|".join(sorted(_KANA, key=len, reverse=True)))
_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_LONG = dict(zip("aiueo", "āīūēō", strict=True))


def to_katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def to_hepburn(kana: str) -> str:
    """Katakana as pronounced, with ー for a long vowel. Anything else passes through."""
    text = _MORA.sub(lambda mora: _SOUNDS[mora[0]], re.sub("ン(?=[アイウエオヤユヨ])", "ン'", kana))
    text = re.sub("ッ([b-df-hj-np-tv-z]?)", lambda stop: "tc" if stop[1] == "c" else stop[1] * 2, text)
    return re.sub("([aiueo]?)ー", lambda long: _LONG.get(long[1], ""), text)


def from_hepburn(word: str) -> str | None:
    """The katakana of a lower-case word, or None if it could not be Japanese."""
    for short, long in _LONG.items():
        word = word.replace(long, short + "ー")
    word = re.sub(r"([kstp])(?=\1)|t(?=ch)", "ッ", word)
    word = re.sub("n(?![aiueoy])'?|m(?=[bpm])", "ン", word)
    word = _SYLLABLE.sub(lambda syllable: _KANA[syllable[0]], word)
    return word if re.fullmatch("[ァ-ー]+", word) else None
