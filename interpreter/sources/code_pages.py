"""Choose among the legacy encodings that English and Japanese text is saved in.

General detectors guess wildly on a few short lines, where one curly apostrophe is also a valid kanji.
"""

import re

_WESTERN = ("cp1252", "mac_roman", "cp850")
_JAPANESE = ("cp932", "euc_jp")
_SAMPLE = 20_000
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_MARKS = "’‘“”–—…£€¥°\xa0"
_ACCENTED = "éèêëáàâäãåçíîïñóôöøúüß"
_KANA_OR_MARK = re.compile(r"[\u3000-\u30ff\uff01-\uff5e’‘“”―…♪]")
_ODD = 4.0


def decode_legacy(data: bytes, japanese: bool = False) -> str:
    """The least odd reading of bytes that are not Unicode. `japanese` says that Japanese text is expected."""
    readings: list[tuple[float, int, str]] = []
    for encoding in _WESTERN + _JAPANESE:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding in _JAPANESE:
            oddness = sum(_japanese_oddness(*context) for context in _contexts(text)) * (0.4 if japanese else 1)
        else:
            oddness = sum(_western_oddness(*c) for c in _contexts(text)) * (1 if encoding == "cp1252" else 1.2)
        readings.append((oddness, len(readings), text))
    return min(readings)[2]


def _contexts(text: str) -> list[tuple[str, str, str]]:
    """Each non-ASCII character between its neighbours, from the first such character on."""
    first = _NOT_ASCII.search(text)
    start = first.start() if first else 0
    sample = f" {text[max(start - 1, 0) : start + _SAMPLE]} "
    return [(sample[m.start() - 1], m[0], sample[m.end()]) for m in _NOT_ASCII.finditer(sample)]


def _western_oddness(before: str, character: str, after: str) -> float:
    crowded = 0.0 if before.isascii() else 1.0
    if character in _MARKS:
        splits_word = before.isalpha() and after.isalpha() and character in "‘“”£€¥°"
        return crowded + (_ODD if splits_word else 0.5 if character == "’" else 0.9)
    if character in _ACCENTED:
        return crowded + 1
    if character.lower() in _ACCENTED and not before.islower():
        among_capitals = before.isupper() and not after.islower()
        return crowded + (1 if among_capitals else 2)
    return crowded + _ODD


def _japanese_oddness(before: str, character: str, after: str) -> float:
    if _KANA_OR_MARK.match(character):
        return 0.5
    common_kanji = b"\x88\x9f" <= character.encode("cp932", "ignore") <= b"\x98\x72"
    inside_word = any(neighbour.isascii() and neighbour.isalpha() for neighbour in (before, after))
    return (1 if common_kanji else _ODD) + (_ODD if inside_word else 0)
