"""Every way to read a run of tokens as a number, a time, a price or a code. The patterns around it choose one.

Features: cardinal (with whole or decimal, and one, small, hour, minute, fives, day, year), ordinal (with one, small,
day), clock, year, decade, date, digits, phone, price, money, percent, degrees, fraction, range, letter, letters, code.
A `doubtful` one needs a word that calls for it: "gate a three", "at 430".
"""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from engine.english import numerals_values as values
from engine.english.numerals_codes import codes, is_code_part
from engine.english.numerals_values import Words, in_japanese

LONGEST = 20  # tokens looked back over: a sixteen-digit card number, with room to spare

_CURRENCIES = {"$": ("ドル", "dollar"), "£": ("ポンド", "dollar"), "€": ("ユーロ", "euro"), "¥": ("円", "yen")}
_PARTS = {"half": 2, "halves": 2, "quarter": 4, "quarters": 4}
_PARTS |= {
    word + end: size for word in values.ORDINALS for end in ("", "s") if (size := values.ordinal((word,)) or 0) > 2
}
_DECADES = {word[:-1] + "ies": value for word, value in values.SMALL.items() if value >= 20}
_VOCABULARY = frozenset(
    {*values.SMALL, *values.SCALES, *values.ORDINALS, *values.ZEROS, *values.REPEATS, *_PARTS, *_DECADES, *_CURRENCIES}
    | {"and", "an", "point", "minus", "dash", "hyphen"}
)


class Numeral(NamedTuple):
    start: int
    features: frozenset[str]
    japanese: str  # with a unit only where the reading implies one: 10時30分 and 12ドル, but 1964 and 3 for "third"
    head: str  # a thesaurus word for its kind
    cost: float  # above 0 for a less usual reading


_Reading = tuple[str, str, str, float]  # features joined by spaces, then as in Numeral


def numerals(words: Sequence[str], end: int) -> Iterator[Numeral]:
    """The readings of `words[start:end]` for every start, shortest first."""
    for start in range(end - 1, max(end - LONGEST, 0) - 1, -1):
        if words[start] not in _VOCABULARY and not is_code_part(words[start]):
            return
        for features, japanese, head, cost in _readings(tuple(words[start:end])):
            yield Numeral(start, frozenset(features.split()), japanese, head, cost)


@lru_cache(maxsize=4096)
def _readings(words: Words) -> tuple[_Reading, ...]:
    readers = (_cardinals, _ordinals, _pairs, _signed, _fractions, _dates, _ranges)
    found = [reading for reader in readers for reading in reader(words)]
    found += [(features, text, "number", cost) for features, text, cost in codes(words)]
    if not found and len(words) == 1 and re.match(r"\W*\d", words[0]):
        found.append(("code", words[0].upper(), "number", 0.0))
    return tuple(found)


def _cardinals(words: Words) -> Iterator[_Reading]:
    value = values.cardinal(words)
    if value is not None:
        cost = 0.3 if words[0] in (*values.SCALES, "point") else 0.2 if words[-1] == "half" else 0.0
        cost += 0.05 * bool(re.fullmatch("[0-9]{5,}", words[0]))  # with no comma it may be a serial number
        yield _cardinal_features(value, words), in_japanese(value), "number", cost
    elif lost := re.fullmatch(r"([0-9]{1,3}) ([0-9]{1,2})( [mb]illion)?", " ".join(words)):
        # "2.5" with its point dropped, as in recognised speech.
        if value := values.cardinal((f"{lost[1]}.{lost[2]}", *words[2:])):
            yield (
                _cardinal_features(value, words),
                in_japanese(value),
                "number",
                0.3 if len(lost[2]) == 1 or lost[1] == "0" else 0.4,
            )
    elif words[0] == "minus" and (value := values.cardinal(words[1:])):
        yield "cardinal negative", "マイナス" + in_japanese(value), "number", 0.1


def _cardinal_features(value: Decimal, words: Words) -> str:
    if value.as_tuple().exponent:
        return "cardinal decimal"
    limits = {"one": (1, 1), "small": (1, 9), "hour": (0, 24), "minute": (1, 59), "day": (1, 31)}
    if value % 5 == 0:
        limits["fives"] = (5, 25)  # the minutes of "ten to six"
    if "," not in words[0] and not values.is_digits("".join(words[1:])):
        limits["year"] = (1000, 2100)
    return " ".join(["cardinal whole", *(name for name, (low, high) in limits.items() if low <= value <= high)])


def _ordinals(words: Words) -> Iterator[_Reading]:
    if value := values.ordinal(words):
        features = "ordinal" + " one" * (value == 1) + " small" * (value < 10) + " day" * (value <= 31)
        yield features, str(value), "rank", 0.0


def _pairs(words: Words) -> Iterator[_Reading]:
    """Two numbers side by side are a time, a year or a price: "twelve fifty"."""
    if len(words) == 1:
        if written := re.fullmatch(r"([0-9]{1,2})([:.]?)([0-5][0-9])", words[0]):
            if written[2] == ":":
                yield from _clock(int(written[1]), int(written[3]), "clock", 0.0)
            elif written[2] or int(written[1]) <= 12:
                yield from _clock(int(written[1]), int(written[3]), "clock doubtful", 0.1)
        return
    for cut in (1, 2):
        first, second = _leading(words[:cut]), _trailing(words[cut:])
        if first is None or second is None:
            continue
        in_words = not values.is_digits(words[0])
        if second < 60:
            yield from _clock(first, second, "clock", 0.2 if in_words and first > 12 else 0.0)
        if in_words and 10 <= first <= 20:
            yield "year", f"{first}{second:02}", "year", 0.0 if first > 14 else 0.3
        yield "price", f"{first}.{second:02}", "price", 0.25


def _leading(words: Words) -> int | None:
    return int(words[0]) if len(words) == 1 and re.fullmatch("[0-9]{1,3}", words[0]) else values.below_hundred(words)


def _trailing(words: Words) -> int | None:
    if len(words) == 1 and re.fullmatch("[0-9]{2}", words[0]):
        return int(words[0])
    if len(words) == 2 and words[0] in values.ZEROS:
        return digit if (digit := values.SMALL.get(words[1], 10)) < 10 else None
    value = values.below_hundred(words)
    return value if value and value >= 10 else None


def _clock(hour: int, minute: int, features: str, cost: float) -> Iterator[_Reading]:
    if hour <= 24:
        yield features, f"{hour}時{minute}分" if minute else f"{hour}時", "noon", cost


def _signed(words: Words) -> Iterator[_Reading]:
    """Amounts written with a sign: $12.50, €2 million, 20%, -5°C."""
    signed = re.fullmatch(r"(-?)([$£€¥]?) ?([0-9.,]+(?: [a-z]+ion| thousand)?) ?([%€¥]|°[cf]?)?", " ".join(words))
    if not signed or (value := values.cardinal(tuple(signed[3].split()))) is None:
        return
    amount = "マイナス" * len(signed[1]) + in_japanese(value)
    sign = signed[2] or signed[4]
    if sign in _CURRENCIES:
        unit, head = _CURRENCIES[sign]
        whole, _, cents = amount.partition(".")
        if len(cents) == 2 and sign != "¥" and not signed[1]:
            change = f"{int(cents)}{'ペンス' if sign == '£' else 'セント'}" if int(cents) else ""
            yield "money", change if whole == "0" and change else whole + unit + change, head, 0.0
        else:
            yield "money", amount + unit, head, 0.0
    elif sign == "%":
        yield "percent", amount + "%", "percent", 0.0
    elif sign:
        yield "degrees", "華氏" * (sign == "°f") + amount + "度", "degree", 0.0
    elif signed[1]:
        yield "cardinal negative", amount, "number", 0.0


def _fractions(words: Words) -> Iterator[_Reading]:
    if len(words) == 1 and (written := re.fullmatch(r"([1-9][0-9]?)/([1-9][0-9]{0,2})", words[0])):
        if int(written[1]) < int(written[2]):
            yield "fraction", f"{written[2]}分の{written[1]}", "fraction", 0.0
    elif len(words) == 2 and (parts := _PARTS.get(words[1])):
        count = 1 if words[0] in ("a", "an") else values.below_hundred(words[:1])
        if count and count < parts and (count > 1) == words[1].endswith("s"):
            yield "fraction", f"{parts}分の{count}", "fraction", 0.3 if words[0] in ("a", "an") else 0.0


def _dates(words: Words) -> Iterator[_Reading]:
    text = " ".join(words)
    if written := re.fullmatch(r"([12][0-9]{3})[-/ ]([01][0-9])[-/ ]([0-3][0-9])", text):
        yield from _date(written[1] + "年", int(written[2]), int(written[3]))
    elif written := re.fullmatch(r"([0-9]{1,2})/([0-9]{1,2})(?:/([12][0-9]{3}))?", text):
        yield from _date(written[3] + "年" if written[3] else "", int(written[1]), int(written[2]))
    elif written := re.fullmatch(r"((?:[12][0-9])?[0-9]0) ?'?s", text):
        yield "decade", written[1], "decade", 0.0
    elif words[-1] in _DECADES and words[:-1] in ((), ("eighteen",), ("nineteen",), ("twenty",)):
        yield "decade", f"{values.below_hundred(words[:-1]) or ''}{_DECADES[words[-1]]}", "decade", 0.0


def _date(year: str, month: int, day: int) -> Iterator[_Reading]:
    if year and month > 12:
        month, day = day, month
    if 1 <= month <= 12 and 1 <= day <= 31:
        yield "date", f"{year}{month}月{day}日", "day", 0.0 if year else 0.1


def _ranges(words: Words) -> Iterator[_Reading]:
    if len(words) == 1 and (written := re.fullmatch(r"([$£€¥]?)([0-9.,]+)[-–]([0-9.,]+)(%?)", words[0])):
        low, high = values.cardinal((written[2],)), values.cardinal((written[3],))
        if low is not None and high is not None and low < high:
            span = f"{in_japanese(low)}〜{in_japanese(high)}"
            if written[1]:
                yield "money", span + _CURRENCIES[written[1]][0], _CURRENCIES[written[1]][1], 0.0
            elif written[4]:
                yield "percent", span + "%", "percent", 0.0
            else:
                yield "cardinal range" + " small" * (high < 10), span, "number", 0.1
