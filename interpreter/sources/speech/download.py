"""Fetch a model so that a broken or half-done download is never taken for one."""

import hashlib
import shutil
import stat
import tempfile
import zipfile
from collections.abc import Generator
from dataclasses import dataclass
from pathlib import Path

import requests

from engine.errors import TsuyakuError
from interpreter.sources.items import Progress

MAX_ARCHIVE_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
_TIMEOUT = (5, 20)  # seconds to connect, and between bytes
_CHUNK = 1 << 16


@dataclass(frozen=True)
class Archive:
    """A zip that holds one folder, `name`."""

    name: str
    url: str
    sha256: str


def fetch(archive: Archive, parent: Path) -> Generator[Progress, None, None]:
    """Make `parent / archive.name`, whole or not at all. What an earlier try received is not fetched again."""
    partial = parent / f".{archive.name}.part"
    try:
        parent.mkdir(parents=True, exist_ok=True)
        resumed = partial.exists()
        if not (resumed and _is_intact(partial, archive)):
            yield from _receive(archive.url, partial)
            if resumed and not _is_intact(partial, archive):  # the fault may lie in the old part
                partial.unlink()
                yield from _receive(archive.url, partial)
        try:
            if not _is_intact(partial, archive):
                raise TsuyakuError("The download of the Vosk model failed its SHA-256 check.", "Try again later.")
            _unpack(partial, parent / archive.name)
        except TsuyakuError:
            partial.unlink()
            raise
        partial.unlink()
    except requests.RequestException as error:
        response = error.response
        why = "no connection, or it broke" if response is None else f"the server answered {response.status_code}"
        raise TsuyakuError(f"The Vosk model could not be downloaded: {why}.", "The next run tries again.") from None
    except OSError as error:
        cause = f"The Vosk model could not be saved in {parent}: {error.strerror}."
        raise TsuyakuError(cause, "Check the folder's permissions and free space.") from None


def _receive(url: str, partial: Path) -> Generator[Progress, None, None]:
    done = partial.stat().st_size if partial.exists() else 0
    headers = {"Accept-Encoding": "identity"} | ({"Range": f"bytes={done}-"} if done else {})
    with requests.get(url, headers=headers, stream=True, timeout=_TIMEOUT) as response:
        if done and response.status_code == 416:  # there is no more to fetch
            return
        response.raise_for_status()
        done = done if response.status_code == 206 else 0
        length = response.headers.get("Content-Length", "")
        total = done + int(length) if length.isdecimal() else None
        with partial.open("ab" if done else "wb") as file:
            for chunk in response.iter_content(_CHUNK):
                done += file.write(chunk)
                yield Progress(done, total, download=True)
                if done > MAX_ARCHIVE_BYTES:  # not the model, as the checksum will show
                    return


def _is_intact(partial: Path, archive: Archive) -> bool:
    with partial.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest() == archive.sha256


def _unpack(packed: Path, target: Path) -> None:
    refusal = TsuyakuError("The downloaded Vosk model is not a safe archive.", "Give a model with --model.")
    with tempfile.TemporaryDirectory(prefix=".unpacking-", dir=target.parent) as scratch:
        unpacked = Path(scratch).resolve() / target.name
        try:
            with zipfile.ZipFile(packed) as archive:
                members = archive.infolist()
                inside = all((Path(scratch) / m.filename).resolve().is_relative_to(unpacked) for m in members)
                links = any(stat.S_ISLNK(member.external_attr >> 16) for member in members)
                if not members or not inside or links or sum(m.file_size for m in members) > MAX_UNPACKED_BYTES:
                    raise refusal
                archive.extractall(scratch)
        except zipfile.BadZipFile:
            raise refusal from None
        shutil.rmtree(target, ignore_errors=True)  # the remains of a model that lost files
        unpacked.replace(target)
