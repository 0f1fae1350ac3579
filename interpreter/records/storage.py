"""Changing a file so that neither a crash, a full disk nor a second chat can damage it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from engine.errors import TsuyakuError

PRIVATE_FILE = 0o600
PRIVATE_FOLDER = 0o700
LOCK_SECONDS = 10


def reason(error: OSError) -> str:
    return error.strerror or str(error)


def check_version(found: object, known: int, path: Path) -> None:
    if found != known:
        raise TsuyakuError(
            f"{path} has format version {found!r}, and this tsuyaku reads version {known}.", "Upgrade tsuyaku."
        )


@contextmanager
def editing(path: Path) -> Iterator[None]:
    """Keep other processes from changing the file between our reading and our writing it."""
    from filelock import FileLock  # slow to import, and readers never need it

    try:
        path.parent.mkdir(mode=PRIVATE_FOLDER, parents=True, exist_ok=True)
        with FileLock(path.with_name(f".{path.name}.lock"), timeout=LOCK_SECONDS, mode=PRIVATE_FILE):
            yield
    except OSError as error:
        raise TsuyakuError(f"Cannot save {path}: {reason(error)}.", "It is as it was before.") from error


def replace_file(path: Path, text: str, mode: int = PRIVATE_FILE) -> None:
    """The file holds the old text or the new, never part of either."""
    path = path.resolve()  # write through a link, as dotfile managers make them
    draft = path.with_name(f".{path.name}.{os.urandom(4).hex()}")
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(text.encode())
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
