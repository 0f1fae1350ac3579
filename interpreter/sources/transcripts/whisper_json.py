"""Whisper's segments, as the original, its API, WhisperX, whisper.cpp and the Transformers pipeline write them."""

from interpreter.sources.transcripts.cue import Cue
from interpreter.sources.transcripts.json_values import Record, records, string, time, word_times

_SEGMENT_LISTS = ("segments", "transcription", "chunks")


def is_whisper(documents: list[Record]) -> bool:
    return any(_segments(document) for document in documents)


def read_whisper(documents: list[Record]) -> list[Cue]:
    return [_cue(segment) for document in documents for segment in _segments(document)]


def _segments(document: Record) -> list[Record]:
    for key in _SEGMENT_LISTS:
        if segments := records(document.get(key)):
            return segments
    is_segment = "text" in document and "result" not in document and {"start", "timestamp", "words"} & document.keys()
    return [document] if is_segment else []


def _cue(segment: Record) -> Cue:
    start, end = time(segment.get("start")), time(segment.get("end"))
    if isinstance(offsets := segment.get("offsets"), dict):
        start, end = time(offsets.get("from"), 0.001), time(offsets.get("to"), 0.001)
    elif isinstance(span := segment.get("timestamp"), list | tuple) and len(span) == 2:
        start, end = time(span[0]), time(span[1])
    words = records(segment.get("words"))
    text = string(segment.get("text")) or " ".join(string(word.get("word")) for word in words)
    times = word_times(words)
    if times and start is None:
        start, end = times[0][0], times[-1][1]
    speaker = segment.get("speaker")
    return Cue(text, start, end, str(speaker) if isinstance(speaker, str | int) else None, times)
