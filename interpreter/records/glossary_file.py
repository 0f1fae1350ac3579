"""A glossary as a spreadsheet saves it: any delimiter, any column order, with or without a header and a title."""

import csv
import io
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from engine.errors import TsuyakuError
from interpreter.records.pairs import Pair, checked, merged
from interpreter.sources.text import read_text

MOST_BYTES = 10_000_000
DELIMITERS = "\t,;|"
HEADER_WITHIN = 10  # rows

_JAPANESE = re.compile(r"[\u3041-\u30ff\u3400-\u9fff\uff66-\uff9f]")
_LATIN = re.compile(r"[A-Za-z]")
_SUFFIX = r"(?:[ _-]?(?:terms?|words?|phrases?|text|names?))?(?: ?[(（].*[)）])?[ *:]*"
_ENGLISH_HEADING = re.compile(
    rf"(?:english|eng|en(?:[_-]\w\w)?|source|src|terms?|words?|phrase|original|from|英語|英文|英単語|原語|原文|用語){_SUFFIX}"
)
_JAPANESE_HEADING = re.compile(
    rf"(?:japanese|jpn|j[ap](?:[_-]jp)?|target|tgt|translation|meaning|to|日本語訳?|和訳|和文|対訳|訳語?|訳文){_SUFFIX}"
)
_REMEDY = "Each row needs an English term and its Japanese, in two columns."


class _Row(NamedTuple):
    number: int
    cells: list[str]
    unclosed: bool

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def read_glossary(path: Path) -> tuple[Pair, ...]:
    text = read_text(path, japanese=True, limit=MOST_BYTES)
    try:
        rows = max((_rows(text, delimiter) for delimiter in DELIMITERS), key=_fit)
    except csv.Error as error:
        raise TsuyakuError(f"{path} is not a table: {error}.", _REMEDY) from error
    if rows and rows[-1].unclosed:
        raise TsuyakuError(f"{path}, line {rows[-1].number}: a quote is opened and never closed.", "Remove it.")
    rows, english, japanese = _under_header(rows) or _without_header(rows)
    pairs = merged(_pair(row, english, japanese, path) for row in rows)
    if not pairs:
        raise TsuyakuError(f"{path} has no terms.", _REMEDY)
    return pairs


def _rows(text: str, delimiter: str) -> list[_Row]:
    # Only a quote left open can draw the blank line added here into a row.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    rows, number, blank_line = [], 1, text.count("\n") + 2
    for cells in reader:
        rows.append(_Row(number, [cell.strip() for cell in cells], reader.line_num == blank_line))
        number = reader.line_num + 1
    return [row for row in rows if any(row.cells) and not _is_remark(row)]


def _is_remark(row: _Row) -> bool:
    """A comment, or Excel's `sep=;`. A term such as `#1 seller` is neither."""
    first = row.cells[0]
    return first.startswith(("# ", "sep=")) or (first.startswith("#") and not any(row.cells[1:]))


def _fit(rows: list[_Row]) -> int:
    """The right delimiter splits most rows."""
    return sum(sum(map(bool, row.cells)) >= 2 for row in rows)


def _under_header(rows: list[_Row]) -> tuple[list[_Row], int, int] | None:
    for index, row in enumerate(rows[:HEADER_WITHIN]):
        english, japanese = (
            next((column for column, cell in enumerate(row.cells) if heading.fullmatch(cell.lower())), None)
            for heading in (_ENGLISH_HEADING, _JAPANESE_HEADING)
        )
        if english is not None and japanese is not None:
            terms = [later for later in rows[index + 1 :] if later.cells != row.cells]
            # A heading such as "source" does not say which language it is.
            if _count(terms, _JAPANESE)[english] > _count(terms, _JAPANESE)[japanese]:
                english, japanese = japanese, english
            return terms, english, japanese
        if _holds_term(row):
            break
    return None


def _holds_term(row: _Row) -> bool:
    scripts = {bool(_JAPANESE.search(cell)) for cell in row.cells if _JAPANESE.search(cell) or _LATIN.search(cell)}
    return len(scripts) == 2


def _without_header(rows: list[_Row]) -> tuple[list[_Row], int, int]:
    """The first column that is mostly Japanese, and the first other that is mostly in Latin letters."""
    japanese = _first_common(_count(rows, _JAPANESE), 1)
    latin = _count(rows, _LATIN)
    del latin[japanese]
    return rows, _first_common(latin, int(japanese == 0)), japanese


def _count(rows: list[_Row], script: re.Pattern[str]) -> Counter[int]:
    return Counter(column for row in rows for column, cell in enumerate(row.cells) if script.search(cell))


def _first_common(counts: Counter[int], default: int) -> int:
    most = max(counts.values(), default=0)
    return min((column for column, count in counts.items() if 2 * count > most), default=default)


def _pair(row: _Row, english: int, japanese: int, path: Path) -> Pair:
    place = f"{path}, line {row.number}:"
    if japanese > english and row.cell(japanese).isascii() and _is_split_term(row, english, japanese):
        raise TsuyakuError(f"{place} {row.cell(english)!r} seems cut at a delimiter.", "Put the term in quotes.")
    try:
        return checked(row.cell(english), row.cell(japanese))
    except TsuyakuError as error:
        raise TsuyakuError(f"{place} {error.cause}", _REMEDY) from error


def _is_split_term(row: _Row, english: int, japanese: int) -> bool:
    """`Acme, Inc.,アクメ`, but not `iPhone,iPhone,製品名`."""
    differs = row.cell(japanese).casefold() not in ("", row.cell(english).casefold())
    return differs and not row.cell(japanese).isupper() and bool(_JAPANESE.search(row.cell(japanese + 1)))
