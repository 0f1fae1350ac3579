"""JSON as recognisers leave it: one document, one a line, or printed one after another among log lines."""

import ast
import json
import math
import re
from typing import Any

from engine.errors import TsuyakuError

_ASIDE = r"(?:(?:LOG|WARNING) \(VoskAPI|//|#|```)[^\n]*"  # a log line, a comment, or a Markdown fence
_BETWEEN = re.compile(rf"(?:[\s,]++|{_ASIDE})*+")
_OPENING = re.compile(r"""(?:\[\s*)*+(?:\{\s*(?:["'}]|$)|(?<=\[)\s*$)|\[\s*\]\s*$""")
_DECODER = json.JSONDecoder(strict=False)

Record = dict[str, Any]


def is_json(text: str) -> bool:
    return bool(_OPENING.match(text, _skip(text, 0)))


def read_records(text: str, name: str) -> list[Record]:
    """The objects at the top of the file, or in arrays at its top."""
    values: list[Any] = []
    at = _skip(text, 0)
    while at < len(text):
        try:
            value, at = _read_value(text, at)
        except json.JSONDecodeError as error:
            at_end = "\n" not in text[error.pos :].strip() and not text.rstrip().endswith(("}", "]"))
            cut = at_end or error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
            fault = "is cut off" if cut else "is not valid JSON"
            raise TsuyakuError(f"{name} {fault} at line {error.lineno}.", "Export it again.") from None
        except (RecursionError, ValueError):
            raise TsuyakuError(f"{name} is JSON, but no transcript.", "Give Vosk's or Whisper's output.") from None
        values.extend(value if isinstance(value, list) else [value])
        at = _skip(text, at)
    return records(values)


def records(value: object) -> list[Record]:
    return [each for each in value if isinstance(each, dict)] if isinstance(value, list) else []


def string(value: object) -> str:
    return value if isinstance(value, str) else ""


def time(value: object, unit: float = 1) -> float | None:
    """Seconds, from a number or a number in quotes."""
    try:
        number = float(str(value).replace(",", ".")) * unit
    except ValueError:
        return None
    return round(max(number, 0), 3) if math.isfinite(number) and number < 1e10 else None


def word_times(words: list[Record]) -> list[tuple[float, float]] | None:
    spans = [(time(word.get("start")), time(word.get("end"))) for word in words]
    known = [(start, max(start, end)) for start, end in spans if start is not None and end is not None]
    return known if known and len(known) == len(spans) else None


def _skip(text: str, at: int) -> int:
    between = _BETWEEN.match(text, at)
    return between.end() if between else at


def _read_value(text: str, at: int) -> tuple[Any, int]:
    try:
        return _DECODER.raw_decode(text, at)
    except json.JSONDecodeError as error:
        end = text.find("\n", at) % (len(text) + 1)
        if not text.startswith(("{'", "[{'"), at):
            raise
        try:  # what print(json.loads(result)) writes
            return ast.literal_eval(text[at:end]), end
        except (SyntaxError, ValueError, TypeError, MemoryError):
            raise error from None
