"""Recognise a transcript's format by its content, and read it into clean cues."""

import re

from engine.errors import TsuyakuError
from interpreter.sources.transcripts.cleaning import sentence_case, without_markup, without_notes
from interpreter.sources.transcripts.cue import Cue
from interpreter.sources.transcripts.json_values import is_json, read_records
from interpreter.sources.transcripts.plain import read_plain
from interpreter.sources.transcripts.speakers import with_speakers
from interpreter.sources.transcripts.subtitles import is_subtitles, read_subtitles
from interpreter.sources.transcripts.vosk_json import is_vosk, read_vosk
from interpreter.sources.transcripts.whisper_json import is_whisper, read_whisper

# Read as plain text, these would give their own syntax as speech.
_UNSUPPORTED = {
    "an XML or HTML document": re.compile(r"<(?:\?xml|!doctype|html|tt[ >]|sami>)", re.IGNORECASE),
    "SubStation Alpha subtitles": re.compile(r"\[Script Info\]", re.IGNORECASE),
    "a table of segments": re.compile(r"start[\t,]end[\t,]text\n"),
}


def read_transcript(text: str, name: str) -> list[Cue]:
    """Cues that hold only speech, at least one word each. `name` is what errors call the file."""
    if not text.strip():
        raise TsuyakuError(f"{name} is empty.", "Give a transcript or a recording.")
    cues = _read_format(text, name)
    for cue in cues:
        cue.text = without_markup(cue.text)
        cue.speaker = " ".join(without_markup(cue.speaker or "").split()) or None
    cues = with_speakers(cues)
    spoken, opens_turn = [], False
    for cue in cues:
        cue.text = " ".join(without_notes(cue.text).split()).removeprefix("- ")
        opens_turn |= cue.opens_turn
        if any(map(str.isalnum, cue.text)):
            cue.opens_turn, opens_turn = opens_turn, False
            spoken.append(cue)
    if not spoken:
        raise TsuyakuError(f"{name} holds no speech.", "Check that it was exported with its text.")
    _lower_capitals(spoken)
    return spoken


def _read_format(text: str, name: str) -> list[Cue]:
    if is_json(text):
        found = read_records(text, name)
        if is_whisper(found):
            return read_whisper(found)
        if is_vosk(found):
            return read_vosk(found)
        raise TsuyakuError(f"{name} is JSON, but no transcript.", "Give Vosk's or Whisper's output.")
    for kind, opening in _UNSUPPORTED.items():
        if opening.match(text.lstrip()):
            raise TsuyakuError(f"{name} is {kind}, which cannot be replayed.", "Export it as SRT, WebVTT or text.")
    return read_subtitles(text, name) if is_subtitles(text) else read_plain(text)


def _lower_capitals(cues: list[Cue]) -> None:
    if sum(len(cue.text) for cue in cues if cue.text.isupper()) < 0.8 * sum(len(cue.text) for cue in cues):
        return
    before = None
    for cue in cues:
        if cue.speaker and cue.speaker.isupper():
            cue.speaker = cue.speaker.title()
        if cue.text.isupper():
            opens = before is None or before.speaker != cue.speaker or before.text.rstrip("\"')")[-1:] in ".?!"
            cue.text = sentence_case(cue.text, opens or cue.opens_turn)
        before = cue
