"""The value of an English number in words or digits, and how Japanese writes that value."""

import re
from decimal import Decimal

Words = tuple[str, ...]

_UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_UNITS += " seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
SMALL = {word: value for value, word in enumerate(_UNITS.split())}
SMALL |= {word: 10 * value for value, word in enumerate(_TENS.split(), 2)}
SCALES = {"trillion": 10**12, "billion": 10**9, "million": 10**6, "thousand": 1000, "hundred": 100, "dozen": 12}
ZEROS = ("zero", "oh", "o", "nought")
REPEATS = {"double": 2, "triple": 3}
_IRREGULAR = {"one": "first", "two": "second", "three": "third", "five": "fifth", "eight": "eighth", "nine": "ninth"}
_IRREGULAR["twelve"] = "twelfth"
ORDINALS = {
    _IRREGULAR.get(word) or re.sub("y$", "ie", word) + "th": word
    for word in (*SMALL, "hundred", "thousand", "million")
    if word != "zero"
}
_WRITTEN = re.compile(r"(?:0|[1-9][0-9]{0,14}|[1-9][0-9]{0,2}(?:,[0-9]{3}){1,4})(?:\.[0-9]{1,9})?|\.[0-9]{1,9}")
# Recognised speech has no commas, so "3,800" comes as "3 800".
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?: [0-9]{3}){1,4}")


def is_digits(word: str) -> bool:
    return word.isascii() and word.isdigit()


def cardinal(words: Words) -> Decimal | None:
    """The value if all of `words` are one cardinal."""
    for scale, size in SCALES.items():
        if scale in words:
            return _scaled(words, words.index(scale), size)
    if "point" in words:
        return _decimal(words, words.index("point"))
    if words[-3:] == ("and", "a", "half"):
        whole = integer(words[:-3])
        return whole + Decimal("0.5") if whole else None
    if len(words) == 1 and _WRITTEN.fullmatch(words[0]):
        return Decimal(words[0].replace(",", ""))
    if _SPACED.fullmatch(" ".join(words)):
        return Decimal("".join(words))
    value = below_hundred(words)
    return None if value is None else Decimal(value)


def integer(words: Words) -> int | None:
    value = cardinal(words)
    return int(value) if value is not None and value.as_tuple().exponent == 0 else None


def ordinal(words: Words) -> int | None:
    if len(words) == 1 and (written := re.fullmatch(r"([0-9,]+)(?:st|nd|rd|th)", words[0])):
        return integer((written[1],))
    return integer((*words[:-1], ORDINALS[words[-1]])) if words[-1] in ORDINALS else None


def below_hundred(words: Words) -> int | None:
    values = [SMALL.get(word, -1) for word in words]
    if len(values) == 1 and values[0] >= 0:
        return values[0]
    return sum(values) if len(values) == 2 and values[0] >= 20 and 1 <= values[1] <= 9 else None


def digit_groups(words: Words) -> list[str] | None:
    """A number read out in pieces: "double five oh twenty one" gives 55, 0 and 21."""
    groups = []
    rest = words
    while rest:
        used = 1
        if rest[0] in ZEROS:
            groups.append("0")
        elif is_digits(rest[0]):
            groups.append(rest[0])
        elif rest[0] in REPEATS and (digit := digit_groups(rest[1:2])) and len(digit[0]) == 1:
            groups.append(digit[0] * REPEATS[rest[0]])
            used = 2
        elif rest[0] in ("hundred", "thousand") and groups and (len(rest) == 1 or len(rest) > 4):
            groups[-1] += str(SCALES[rest[0]])[1:]
        elif rest[0] in SMALL:
            used = 1 if below_hundred(rest[:2]) is None else 2
            groups.append(str(below_hundred(rest[:used])))
        else:
            return None
        rest = rest[used:]
    return groups


def in_japanese(value: Decimal | int) -> str:
    """3800, 12,500, 250万, 1億2000万."""
    if value < 10_000:
        return str(value)
    if value % 10_000:
        return f"{value:,}"
    parts = ((int(value) // 10**12, "兆"), (int(value) // 10**8 % 10_000, "億"), (int(value) // 10**4 % 10_000, "万"))
    return "".join(f"{count}{unit}" for count, unit in parts if count)


def _scaled(words: Words, at: int, size: int) -> Decimal | None:
    before, after = words[:at], words[at + 1 :]
    implied = {(): Decimal(1), ("a",): Decimal(1), ("half", "a"): Decimal("0.5"), ("a", "half"): Decimal("0.5")}
    times = implied.get(before) or cardinal(before)
    if not times or times >= (100 if size <= 100 else 1000):
        return None
    rest: Decimal | None = Decimal(0)
    if after:
        after = after[1:] if after[0] == "and" else after
        rest = cardinal(after) if after and after[0] not in (*SCALES, "a") and size > 12 else None
        if not rest or rest >= size or times % 1:
            return None
    total = times * size
    return (Decimal(int(total)) if total == int(total) else total) + (rest or 0)


def _decimal(words: Words, at: int) -> Decimal | None:
    whole = 0 if not at or (at == 1 and words[0] in ZEROS) else integer(words[:at])
    places = digit_groups(words[at + 1 :])
    if whole is None or not places or {"hundred", "thousand"} & set(words):
        return None
    return Decimal(f"{whole}.{''.join(places)}")
