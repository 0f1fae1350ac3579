"""Saved conversations: one JSON Lines file each, only ever appended to.

A line that is withdrawn or corrected is written again under the same id, and its last form counts.
"""

import json
import math
import os
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, get_type_hints

from engine.errors import TsuyakuError
from interpreter.records.folders import data_folder
from interpreter.records.line import Line, now, one_line
from interpreter.records.storage import PRIVATE_FILE, PRIVATE_FOLDER, check_version, reason

VERSION = 1
LATEST = "last"
_FIELDS = get_type_hints(Line)


def history_folder() -> Path:
    return data_folder() / "history"


@dataclass(frozen=True, slots=True)
class Conversation:
    path: Path

    @classmethod
    def new(cls) -> "Conversation":
        """No file is made until something is said."""
        return cls(history_folder() / f"{now():%Y%m%d-%H%M%S}-{os.urandom(2).hex()}.jsonl")

    @property
    def name(self) -> str:
        return self.path.stem

    def read(self) -> list[Line]:
        try:
            rows = self.path.read_bytes().split(b"\n")
        except OSError as error:
            raise TsuyakuError(f"Cannot read {self.path}: {reason(error)}.") from error
        return list({line.id: line for line in map(self._line, rows) if line}.values())

    def delete(self) -> None:
        try:
            self.path.unlink(missing_ok=True)
        except OSError as error:
            raise TsuyakuError(f"Cannot delete {self.path}: {reason(error)}.") from error

    def _line(self, row: bytes) -> Line | None:
        """None for a row torn by a crash or a full disk: the rows around it are sound."""
        try:
            stored = json.loads(row)
            check_version(stored["version"], VERSION, self.path)
            stored["time"] = datetime.fromisoformat(stored["time"]).astimezone()
            return Line(**{name: _field(name, stored[name]) for name in _FIELDS})
        except (ValueError, LookupError, TypeError):
            return None


def _field(name: str, value: Any) -> Any:
    if name in ("start", "end") and value is not None:
        return float(value) if math.isfinite(value) else None
    if not isinstance(value, _FIELDS[name]):
        raise TypeError(name)
    return one_line(value) if isinstance(value, str) else value


class Recorder:
    """Appends to a conversation. What the disk will not take is kept, and tried again with the next line."""

    def __init__(self, conversation: Conversation) -> None:
        self.conversation = conversation
        self.unsaved: list[Line] = []

    def save(self, *lines: Line) -> None:
        self.unsaved += lines
        try:
            while self.unsaved:
                self._append(self.unsaved[0])
                del self.unsaved[0]
        except OSError as error:
            raise TsuyakuError(
                f"Cannot save the history in {self.conversation.path.parent}: {reason(error)}.",
                "The lines are kept in memory, and saved as soon as that is mended.",
            ) from error

    def _append(self, line: Line) -> None:
        stored = {"version": VERSION, **asdict(line), "time": line.time.isoformat(timespec="milliseconds")}
        row = json.dumps(stored, ensure_ascii=False).encode() + b"\n"
        path = self.conversation.path
        path.parent.mkdir(mode=PRIVATE_FOLDER, parents=True, exist_ok=True)
        with open(path, "a+b", opener=lambda name, flags: os.open(name, flags, PRIVATE_FILE)) as file:
            if file.seek(0, os.SEEK_END):
                file.seek(-1, os.SEEK_END)
                if file.read(1) != b"\n":
                    row = b"\n" + row  # close a torn row, so that it spoils no other
            file.write(row)
            file.flush()
            os.fsync(file.fileno())


def conversations() -> list[Conversation]:
    """Oldest first, by when each was last added to."""
    paths = history_folder().glob("*.jsonl")
    return [Conversation(path) for path in sorted(paths, key=lambda path: (path.stat().st_mtime_ns, path.name))]


def find_conversation(name: str) -> Conversation:
    """By its name, a beginning or ending that only it has, or `last`."""
    saved = conversations()
    if not saved:
        raise TsuyakuError("No conversation is saved yet.", "Run `tsuyaku` and say something.")
    if name == LATEST:
        return saved[-1]
    found = [each for each in saved if name and (each.name.startswith(name) or each.name.endswith(name))]
    if len(found) != 1:
        cause = f"{len(found)} conversations match {name!r}." if found else f"No conversation is named {name!r}."
        raise TsuyakuError(cause, "`tsuyaku history` lists their names.")
    return found[0]


def recently_typed(most: int) -> list[str]:
    """What was typed in earlier chats, oldest first."""
    typed: list[str] = []
    for lines in _readable(conversations()[:-21:-1]):
        typed[:0] = [line.english for line in lines if line.typed]
    return typed[-most:]


def _readable(saved: list[Conversation]) -> Iterator[list[Line]]:
    for conversation in saved:
        try:
            yield conversation.read()
        except TsuyakuError:
            continue  # `tsuyaku history` reports it; it is no reason to refuse a new chat
