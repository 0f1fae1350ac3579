"""Open any file by what it holds, never by its name."""

import re
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.sources.source import Controls, Source
from interpreter.sources.text import (
    HEAD_BYTES,
    MAX_FILE_BYTES,
    decode,
    is_unicode,
    looks_binary,
    open_binary,
    refuse_document,
)
from interpreter.sources.transcript import Transcript
from interpreter.sources.transcripts.formats import read_transcript

# A short or very quiet recording may have too few odd bytes to look binary, or zeros that look like UTF-16.
_MEDIA_MAGIC = (b"RIFF", b"RF64", b"fLaC", b"OggS\0", b"ID3\2", b"ID3\3", b"ID3\4", b"\xff\xfb", b"\xff\xf3")


def open_file(
    path: Path, *, controls: Controls | None = None, engine: str | None = None, model: Path | None = None
) -> Source:
    """A transcript or a recording. `engine` and `model` choose the recogniser for a recording."""
    with open_binary(path) as file:
        head = file.read(HEAD_BYTES)
        if not head:
            raise TsuyakuError(f"{path} is empty.", "Give a transcript or a recording.")
        refuse_document(head, str(path))
        if not (looks_binary(head) or (head.startswith(_MEDIA_MAGIC) and b"\0" in head)):
            return _open_transcript(head + file.read(MAX_FILE_BYTES), path, controls)
        if not file.seekable():
            raise TsuyakuError(f"{path} is a pipe of binary data.", "Save the recording to a file first.")

    from interpreter.sources.recording import Recording  # transcripts need no audio library

    return Recording(path, controls=controls, engine=engine, model=model)


def _open_transcript(data: bytes, path: Path, controls: Controls | None) -> Transcript:
    text = decode(data, str(path))
    warning = ""
    if not is_unicode(data) and (guessed := re.search(r"\w{0,12}[^\W\x00-\x7f]\w{0,12}", text)):
        warning = f"{path} is not Unicode, so its code page was guessed. If “{guessed[0]}” is wrong, save it as UTF-8."
    return Transcript(path.name, read_transcript(text, str(path)), controls, warning)
