"""Stream the sound of any audio or video file through FFmpeg's libraries, and notice when the file is cut off."""

import os
import struct
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import av
import numpy as np
from av.container import InputContainer

from engine.errors import TsuyakuError
from interpreter.sources.pcm import Converter
from interpreter.sources.speech.recogniser import BYTES_A_SECOND
from interpreter.sources.text import HEAD_BYTES, open_binary

MAX_HOURS = 48
BLOCK_BYTES = BYTES_A_SECOND // 10
_UNKNOWN_WAV_SIZE = 0x7FFF0000  # a program that writes to a pipe cannot go back, and leaves a size from here up
_OGG_LARGEST_PAGE = 65307


class Media:
    """Checked on creation, decoded only when its blocks are asked for."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with self._open() as container:
            if not container.streams.audio:
                raise TsuyakuError(f"{path} has no sound.", "Give a recording or a transcript.")
            self.seconds = container.duration / av.time_base if container.duration else None
            kind = container.format.name
        if self.seconds and self.seconds > MAX_HOURS * 3600:
            raise TsuyakuError(f"{path} is over the limit of {MAX_HOURS} hours.", "Split it into parts.")
        with open_binary(path) as file:
            head = file.read(HEAD_BYTES)
            self._damaged = (kind == "wav" and _wav_is_short(file)) or (kind == "ogg" and _ogg_is_short(file))
        # The length of a bare MP3 or AAC stream is only a guess from its bit rate.
        self._length_is_stated = kind not in ("mp3", "aac", "mpeg", "mpegts") or b"Xing" in head or b"Info" in head

    def blocks(self) -> Generator[bytes, None, None]:
        """A tenth of a second at a time. A damaged file gives all the sound it has before its error."""
        pending, given = b"", 0
        for pcm in self._decode():
            pending += pcm
            given += len(pcm)
            while len(pending) >= BLOCK_BYTES:
                yield pending[:BLOCK_BYTES]
                pending = pending[BLOCK_BYTES:]
        if pending:
            yield pending
        if self._damaged:
            cause = f"{self._path} is cut off or damaged: only {given / BYTES_A_SECOND:.1f} s of it could be read."
            raise TsuyakuError(cause, "Copy or export it again.")
        if not given:
            raise TsuyakuError(f"{self._path} is an empty recording.", "Record it again.")

    @contextmanager
    def _open(self) -> Iterator[InputContainer]:
        with open_binary(self._path) as file:
            try:
                # No name, so that only content counts. No protocols, so that a playlist opens nothing else.
                nameless = open(file.fileno(), "rb", closefd=False)  # noqa: SIM115
                container = av.open(nameless, "r", options={"protocol_whitelist": "none"}, metadata_errors="ignore")
            except (av.FFmpegError, OSError, ValueError):
                file.seek(0)
                head = file.read(12)
                if head[:4] in (b"RIFF", b"fLaC", b"OggS", b"\x1aE\xdf\xa3") or head[:3] == b"ID3" or b"ftyp" in head:
                    raise TsuyakuError(f"{self._path} is cut off or damaged.", "Copy or export it again.") from None
                cause = f"{self._path} is binary, and no known kind of recording."
                raise TsuyakuError(cause, "Give a transcript, or audio such as WAV, FLAC, MP3, M4A or Ogg.") from None
            with container:
                yield container

    def _decode(self) -> Iterator[bytes]:
        shape, converter, to_float = None, None, None
        for frame in self._frames():
            channels = frame.layout.nb_channels
            if converter is None or to_float is None or shape != (frame.sample_rate, channels, frame.format.name):
                yield converter.flush() if converter else b""
                shape = (frame.sample_rate, channels, frame.format.name)
                converter, to_float = Converter(frame.sample_rate, channels), av.AudioResampler(format="flt")
            for packed in to_float.resample(frame):
                samples = packed.to_ndarray().astype(np.float32, copy=False)
                yield converter.convert(samples.reshape(-1, channels))
        yield converter.flush() if converter else b""

    def _frames(self) -> Iterator[av.AudioFrame]:
        reached, lost = 0.0, 0
        with self._open() as container:
            sound = next((s for s in container.streams.audio if s.language in ("en", "eng")), None)
            sound = sound or container.streams.audio[0]
            if sound.codec_context is None:
                raise TsuyakuError(f"{self._path} has sound in an unknown codec.", "Convert it to WAV or FLAC.")
            try:
                for packet in container.demux():
                    if packet.pts is not None and packet.time_base:
                        reached = max(reached, float((packet.pts + (packet.duration or 0)) * packet.time_base))
                    if packet.stream is sound:
                        try:
                            yield from sound.decode(packet)
                        except av.FFmpegError:
                            lost += 1
            except (av.FFmpegError, OSError):
                self._damaged = True
        # A bad packet or two is usual: a tag at the end of an MP3 reads as one.
        self._damaged |= lost > 2 or (self._length_is_stated and reached < (self.seconds or 0) - 0.5)


def _wav_is_short(file: BinaryIO) -> bool:
    size, at = file.seek(0, os.SEEK_END), 12
    while at + 8 <= size:
        file.seek(at)
        kind, length = struct.unpack("<4sI", file.read(8))
        if kind == b"data":
            return length < _UNKNOWN_WAV_SIZE and at + 8 + length > size + 64
        at += 8 + length + length % 2
    return False


def _ogg_is_short(file: BinaryIO) -> bool:
    """Ogg states no length, but each page states its own."""
    file.seek(max(file.seek(0, os.SEEK_END) - _OGG_LARGEST_PAGE, 0))
    tail = file.read()
    page = tail[tail.rfind(b"OggS\0") :]
    return len(page) < 27 or len(page) < 27 + page[26] + sum(page[27 : 27 + page[26]])
