"""The one place where bytes become text: encodings, line endings, size limits, and terminal escapes."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.sources.code_pages import decode_legacy

MAX_FILE_BYTES = 50_000_000
MAX_LINE_BYTES = 1_000_000
HEAD_BYTES = 4096

_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOCUMENTS = {b"%PDF-": "a PDF", b"PK\x03\x04": "a zip archive or an Office document", b"{\\rtf": "rich text (RTF)"}
_BINARY_BYTES = re.compile(rb"[\x00-\x06\x0e-\x19\x1c-\x1f]")
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_LINE_END = re.compile(r"\r\r\n|\r\n|\r")
_ESCAPE = re.compile(
    r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b(?:[()][0-9A-Z]|[78c=>])"
)
_ODD_SPACE = re.compile(r"[\x0b\x0c\x1c-\x1f\x85\xa0\u2000-\u200a\u2028\u2029\u202f]")
_INVISIBLE = re.compile(
    r"[\x00-\x08\x0d-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ud800-\udfff]"
)


def inert(text: str) -> str:
    """The text with nothing left that could steer a terminal or hide in a word. Tabs and newlines stay."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _ODD_SPACE.sub(" ", _ESCAPE.sub("", text))))


def open_binary(path: Path) -> io.BufferedReader:
    try:
        return path.open("rb")
    except FileNotFoundError:
        raise TsuyakuError(f"{path}: no such file.", "Check the name and the folder.") from None
    except IsADirectoryError:
        raise TsuyakuError(f"{path} is a folder.", "Name a file in it.") from None
    except OSError as error:
        raise TsuyakuError(f"{path} cannot be read: {error.strerror}.", "Check the name and permissions.") from None


def read_text(path: Path, *, japanese: bool = False, limit: int = MAX_FILE_BYTES) -> str:
    """A whole file as inert text with `\\n` line ends. `japanese` favours Shift-JIS and EUC-JP in a close call."""
    with open_binary(path) as file:
        return decode(file.read(limit + 1), str(path), japanese=japanese, limit=limit)


def decode(data: bytes, name: str, *, japanese: bool = False, limit: int = MAX_FILE_BYTES) -> str:
    """As `read_text`, for bytes. `name` is what errors call them."""
    _refuse_binary(data[:HEAD_BYTES], name)
    if len(data) > limit:
        raise TsuyakuError(f"{name} is over the limit of {limit / 1e6:g} MB for text.", "Split it into parts.")
    try:
        wide = _wide_encoding(data[:HEAD_BYTES])
        text = data.decode(wide) if wide else _decode_narrow(data, japanese)
    except UnicodeDecodeError:
        raise _damaged(name) from None
    return inert(_LINE_END.sub("\n", text))


def read_lines(stream: io.BufferedIOBase, name: str) -> Iterator[str]:
    """Inert lines without their ends, each as soon as it arrives, from a pipe or a file of any length."""
    chunk = stream.read1(HEAD_BYTES)
    _refuse_binary(chunk, name)
    wide = _wide_encoding(chunk)
    # Latin-1 carries narrow bytes through unchanged, so that each line can be decoded by itself.
    decoder = codecs.getincrementaldecoder(wide or "latin-1")()
    pending, after_return = "", False
    try:
        while chunk:
            text = decoder.decode(chunk)
            if after_return:
                text = text.removeprefix("\n")
            after_return = text.endswith("\r")
            *lines, pending = (pending + _LINE_END.sub("\n", text)).split("\n")
            yield from (_finish_line(line, wide) for line in lines)
            if len(pending) > MAX_LINE_BYTES:
                raise TsuyakuError(f"{name} has a line of over {MAX_LINE_BYTES / 1e6:g} MB.", "Break it into lines.")
            chunk = stream.read1(1 << 16)
        if last := _finish_line(pending + decoder.decode(b"", final=True), wide):
            yield last
    except UnicodeDecodeError:
        raise _damaged(name) from None


def is_unicode(data: bytes) -> bool:
    """Whether the bytes can be read without guessing a code page."""
    return bool(_wide_encoding(data[:HEAD_BYTES])) or not _STRAY_BYTE.search(data.decode(errors="surrogateescape"))


def looks_binary(head: bytes) -> bool:
    """Whether the first bytes of a file are no text in any encoding."""
    if wide := _wide_encoding(head):
        text = head.decode(wide, "replace")
        # An MP3 frame can begin like a byte-order mark.
        return sum(unicodedata.category(c) in ("Co", "Cn") or c in "\0\ufffd" for c in text) > 1 + len(text) / 50
    return len(_BINARY_BYTES.findall(head)) > len(head) / 50


def refuse_document(head: bytes, name: str) -> None:
    for magic, kind in _DOCUMENTS.items():
        if head.startswith(magic):
            raise TsuyakuError(f"{name} is {kind}, not plain text.", "Save or export it as text.")


def _refuse_binary(head: bytes, name: str) -> None:
    refuse_document(head, name)
    if looks_binary(head):
        raise TsuyakuError(f"{name} is binary, not text.", "Give a text file.")


def _wide_encoding(head: bytes) -> str | None:
    for bom, encoding in _BOMS:
        if head.startswith(bom):
            return encoding
    # Without a mark, UTF-16 shows as ASCII with a zero in every other byte.
    for encoding, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        narrow = bytes(byte for byte, upper in zip(low, high, strict=False) if not upper)
        if len(narrow) > len(high) / 3 and len(_BINARY_BYTES.findall(narrow)) <= len(narrow) / 20:
            return encoding
    return None


def _decode_narrow(data: bytes, japanese: bool) -> str:
    if b"\x1b$B" in data and data.isascii():
        return data.decode("iso2022_jp", "replace")
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        # A legacy accent at the very end also looks like half a UTF-8 character, so ask for more evidence.
        if error.reason == "unexpected end of data" and (error.end - error.start > 1 or not data[:-1].isascii()):
            raise
    readable = data.decode(errors="surrogateescape")
    stray = len(_STRAY_BYTE.findall(readable))
    sound = len(readable) - len(readable.encode("ascii", "ignore")) - stray
    if sound >= 3 * stray:
        return _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", "ignore"), readable)
    lines = data.splitlines(keepends=True)
    if sound >= stray and len(lines) > 1:  # pasted together from files in two encodings
        return "".join(_decode_narrow(line, japanese) for line in lines)
    return decode_legacy(data.removeprefix(codecs.BOM_UTF8), japanese)


def _finish_line(line: str, wide: str | None) -> str:
    return inert(line if wide or line.isascii() else _decode_narrow(line.encode("latin-1"), japanese=False))


def _damaged(name: str) -> TsuyakuError:
    return TsuyakuError(f"{name} is cut off or damaged in the middle of a character.", "Save or copy it again.")
