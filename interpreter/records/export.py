"""Writing a conversation to a file of the user's choice."""

from collections.abc import Sequence
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.records.formats import FORMATS, LANGUAGES
from interpreter.records.line import Line
from interpreter.records.storage import reason, replace_file

ORDINARY_FILE = 0o666  # less the umask


class FileInTheWayError(TsuyakuError):
    """The file exists, and the user has not said to replace it."""


def render(lines: Sequence[Line], kind: str, language: str) -> str:
    return FORMATS[kind](lines, LANGUAGES[language])


def export(lines: Sequence[Line], path: Path, kind: str | None, language: str, *, overwrite: bool = False) -> None:
    """Without `kind`, the file's ending names the format."""
    kind = kind or path.suffix.lower().lstrip(".")
    if kind not in FORMATS:
        endings = ", ".join(f".{known}" for known in FORMATS)
        raise TsuyakuError(f"The name {path.name!r} does not tell the format.", f"End it in one of {endings}.")
    text = render(lines, kind, language)
    try:
        if overwrite and path.is_file():
            replace_file(path, text, path.stat().st_mode & 0o777)
        else:
            _write_new(path, text)
    except FileExistsError as error:
        if not path.is_file():
            raise TsuyakuError(f"{path} is not an ordinary file.", "Choose another name.") from error
        raise FileInTheWayError(f"{path} already exists.", "Choose another name, or add --force.") from error
    except OSError as error:
        raise TsuyakuError(f"Cannot write {path}: {reason(error)}.", "Choose another place.") from error


def _write_new(path: Path, text: str) -> None:
    path.touch(ORDINARY_FILE, exist_ok=False)  # claims the name, or fails, in one step
    try:
        replace_file(path, text, ORDINARY_FILE)
    except OSError:
        path.unlink()
        raise
