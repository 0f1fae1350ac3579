"""Numbers that name rather than count, and letters spelled out: 305, 090-1234-5678, JL402, 12A, KATE."""

import re
from collections.abc import Iterator
from itertools import takewhile

from engine.english.numerals_values import REPEATS, SCALES, Words, digit_groups, integer, is_digits

_SHORT_WORDS = (
    "ah am an as at be by do dr eh er go ha he hi hm if in is it me mm mr ms my no of oh ok on or pm so st to uh"
)
_SHORT_WORDS += " um up us we ca wo na ta km kg cm ml mg gb mb lb oz ft tv mrs hmm"
_NOT_PREFIXES = frozenset(_SHORT_WORDS.split())
_PREFIX = re.compile("[a-z]{2}|[b-df-hj-np-tv-xz]{3}|ana|jal|abc")
_PHONE_LENGTHS = (7, 10, 11)

_Code = tuple[str, str, float]  # features, text, cost


def is_code_part(word: str) -> bool:
    return _is_letter(word) or _is_prefix(word) or bool(re.search("[0-9]", word))


def codes(words: Words) -> Iterator[_Code]:
    yield from _digits(words)
    yield from _letters(words)
    yield from _mixed(words)


def _is_letter(word: str) -> bool:
    return len(word) == 1 and "a" <= word <= "z"


def _is_prefix(word: str) -> bool:
    """Whether it looks like an airline's code rather than a word."""
    return word not in _NOT_PREFIXES and bool(_PREFIX.fullmatch(word))


def _digits(words: Words) -> Iterator[_Code]:
    if len(words) == 1:
        if re.fullmatch(r"\+?[0-9]+(?:[-–][0-9]+)+|\+[0-9]+", words[0]):
            long = len(words[0]) > 7
            yield "digits" + " phone" * long, words[0].replace("–", "-"), 0.0 if long else 0.2
        elif re.fullmatch("#[0-9]+|0[0-9]+|[0-9]{5,}", words[0]):
            yield "digits", words[0].lstrip("#"), 0.1 if words[0].endswith("00") else 0.0
        return
    parts = [tuple(part.split()) for part in re.split("dash|hyphen", " ".join(words))]
    if len(parts) > 1:
        if all(pieces := [digit_groups(part) for part in parts]):
            yield "digits", "-".join("".join(piece or ()) for piece in pieces), 0.0
        return
    plus = "+" if re.fullmatch(r"\+[0-9]+", words[0]) else ""
    groups = digit_groups((words[0].removeprefix("+"), *words[1:]))
    if not groups or (len(groups) == 1 and words[0] not in REPEATS):
        return
    text = "".join(groups)
    if len(text) >= 7 and all(map(is_digits, words[1:])) and max(map(len, groups)) > 1:
        yield "digits phone", plus + "-".join(groups), 0.05
    elif len(text) in _PHONE_LENGTHS:
        yield "digits phone", plus + _grouped(text), 0.0
    else:
        # "oh" before a short number is more often a cry than a zero.
        cry = words[0] == "oh" and len(text) < 4
        # Two groups in digits have more likely lost the point, comma or colon between them.
        cost = 0.1 if len(groups) > 2 else 0.6 if is_digits(words[0]) else 0.35
        yield "digits", plus + text, cost + 0.5 * cry


def _grouped(number: str) -> str:
    """Hyphens where the kind of phone number fixes them; any other string stays whole."""
    if re.fullmatch("0[5789]0[0-9]{8}|0[36][0-9]{8}", number):
        return f"{number[:-8]}-{number[-8:-4]}-{number[-4:]}"
    return number


def _spelled(words: Words) -> str | None:
    text = re.sub(r"\bdouble ([a-z])\b", r"\1 \1", " ".join(words)).split()
    return "".join(text).upper() if all(map(_is_letter, text)) else None


def _letters(words: Words) -> Iterator[_Code]:
    text = _spelled(words)
    if text and len(text) == 1:
        yield "letter" + " doubtful" * (text in "AI"), text, 0.6 if text in "AI" else 0.3
    elif text and set(text) - set("AI") and text not in ("AM", "PM"):
        # "a t shirt" and "i e mailed" start with a word.
        yield "letters", text, 0.8 if len(text) == 2 and text[0] in "AI" else 0.0


def _mixed(words: Words) -> Iterator[_Code]:
    if len(words) == 1:
        if re.fullmatch(r"[a-z]{1,4}[0-9][a-z0-9]*|[0-9]+[a-rt-z]|[0-9]+[a-z]+[0-9][a-z0-9]*", words[0]):
            yield "code", words[0].upper(), 0.0
        return
    text, rest = "", words
    if _is_prefix(words[0]):
        text, rest = words[0].upper(), words[1:]
    while rest:
        # After a digit, "o" is a zero.
        if letters := tuple(takewhile(_is_letter, rest)):
            text, rest = text + "".join(letters).upper(), rest[len(letters) :]
            continue
        number = tuple(takewhile(lambda word: word == "o" or not _is_letter(word), rest))
        value, groups = integer(number), digit_groups(number)
        if (value is None and not groups) or (text.endswith("A") and number[0] in SCALES):
            return
        text, rest = text + ("".join(groups or ()) if value is None else str(value)), rest[len(number) :]
    if re.search("[0-9]", text) and re.search("[A-Z]", text) and not re.search("[0-9][AP]M$", text):
        is_word = re.fullmatch("[AI]+[0-9]+|[0-9]+[AI]+", text)
        yield "code" + " doubtful" * bool(is_word), text, 0.5 if is_word else 0.1
