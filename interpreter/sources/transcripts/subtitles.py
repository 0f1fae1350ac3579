"""SRT and WebVTT (and YouTube's SBV), read by their timing lines, so that stray or missing blank lines do no harm."""

import re
from dataclasses import replace

from engine.errors import TsuyakuError
from interpreter.sources.transcripts.cue import Cue
from interpreter.sources.transcripts.rolling import unroll
from interpreter.sources.transcripts.speakers import is_name
from interpreter.sources.transcripts.stamps import ARROW, STAMP, seconds

_TIME = rf"(?:{STAMP}|\d{{1,6}}[.,]\d{{1,3}})"
_TIMING = re.compile(rf"(?:\d{{1,6}}\s+)?-?({_TIME})\s*{ARROW}\s*({_TIME})((?:\s.*)?)")
_SBV_TIMING = re.compile(r"(\d+:\d\d:\d\d\.\d{3}),(\d+:\d\d:\d\d\.\d{3})()")
_DAMAGED_TIMING = re.compile(rf"[\d?x-]{{1,4}}:\S{{1,14}}\s*{ARROW}.*")
_SETTING = re.compile(r"\b(?:align|position|line|size|vertical|region|[XY][12]):\s?\S+", re.IGNORECASE)
_IDENTIFIER = re.compile(r"\d{1,9}\.?|[0-9a-f]{8}-[0-9a-f-]{27}\S*", re.IGNORECASE)
_COMMENT = re.compile(r"NOTE(?:\s.*)?|STYLE|REGION")
_VOICE = re.compile(r"<v(?:\.[^\s<>]{1,60})?[ \t]([^<>\n]{1,200})>", re.IGNORECASE)


def is_subtitles(text: str) -> bool:
    opening = [line.strip() for line in text[:5000].split("\n") if line.strip()][:12]
    numbered = opening[:1] == ["1"] and len(opening) == 2 and re.match(r"\d\d:\d\d:", opening[1])
    return _is_webvtt(text) or bool(numbered) or any(map(_timing, opening))


def read_subtitles(text: str, name: str) -> list[Cue]:
    lines = [line.strip() for line in text.split("\n")]
    marks = [at for at, line in enumerate(lines) if _timing(line) or _DAMAGED_TIMING.fullmatch(line)]
    header = [line for line in lines[: marks[0] if marks else None] if line]
    numbered = bool(header and _IDENTIFIER.fullmatch(header[-1]))
    _refuse_cut_off(lines, marks, numbered, name)
    webvtt = _is_webvtt(text)
    cues = []
    for at, until in zip(marks, [*marks[1:], len(lines)], strict=False):
        body = lines[at + 1 : until]
        if until < len(lines) and not re.match(r"\d+\s+\d+:", lines[until]):
            body = _without_identifier(body, numbered)
        body = _without_comments(body) if webvtt else body
        timing = _timing(lines[at])
        start, end = (seconds(timing[1]), seconds(timing[2])) if timing else (None, None)
        on_timing_line = _SETTING.sub("", timing[3]).strip() if timing else ""
        cues.append(Cue("\n".join(filter(None, [on_timing_line, *body])), start, end))
    if not webvtt and not numbered:
        _lift_name_lines(cues)
    return [part for cue in unroll(cues) for part in _split_voices(cue)]


def _is_webvtt(text: str) -> bool:
    return text.lstrip()[:6].upper() == "WEBVTT"


def _timing(line: str) -> re.Match[str] | None:
    if not line[:2].lstrip("-")[:1].isdigit() or len(line) > 2000:
        return None
    return _TIMING.fullmatch(re.sub(r"(?<=\d[:,]) (?=\d)", "", line)) or _SBV_TIMING.fullmatch(line)


def _refuse_cut_off(lines: list[str], marks: list[int], numbered: bool, name: str) -> None:
    last = max(at for at, line in enumerate(lines) if line)
    if marks and last == marks[-1]:
        timing = _timing(lines[last])
        cut = not timing or (last == len(lines) - 1 and len(timing[2]) < len(timing[1]))
    else:
        follows_cue = not marks or any(lines[marks[-1] + 1 : last])
        after_break = not lines[last - 1] or bool(_IDENTIFIER.fullmatch(lines[last - 1]))
        half_timing = re.fullmatch(r"0\d?|\d+:[\d:.,]*\s*-*", lines[last])
        lone_number = numbered and not lines[last - 1] and _IDENTIFIER.fullmatch(lines[last])
        cut = follows_cue and after_break and bool(half_timing or lone_number)
    if cut:
        raise TsuyakuError(f"{name} is cut off at line {last + 1}.", "Export it again, or delete the unfinished cue.")


def _without_identifier(body: list[str], numbered: bool) -> list[str]:
    """Drop the next cue's number or name from the end of this one's lines."""
    filled = [at for at, line in enumerate(body) if line]
    if not filled:
        return []
    last = filled[-1]
    heads_block = last == len(body) - 1 and last > 0 and not body[last - 1]
    if _IDENTIFIER.fullmatch(body[last]):
        is_identifier = heads_block or (numbered and (last > 0 or len(body) == 1))
    else:
        is_identifier = heads_block and (len(filled) > 1 or bool(re.fullmatch(r"[\w-]*\d", body[last])))
    return body[:last] if is_identifier else body


def _without_comments(body: list[str]) -> list[str]:
    for at in range(1, len(body)):
        if not body[at - 1] and _COMMENT.fullmatch(body[at]):
            return body[:at]
    return body


def _lift_name_lines(cues: list[Cue]) -> None:
    """Text copied from a Teams transcript has the speaker on a line of its own in every cue."""
    split = [cue.text.partition("\n") for cue in cues]
    if len(cues) > 1 and all(rest and is_name(first) and first[-1] not in ".,?!" for first, _, rest in split):
        for cue, (first, _, rest) in zip(cues, split, strict=True):
            cue.speaker, cue.text = first, rest


def _split_voices(cue: Cue) -> list[Cue]:
    before, *voices = _VOICE.split(cue.text)
    if not voices:
        return [cue]
    spans = list(zip(voices[::2], voices[1::2], strict=True))
    spans[0] = (spans[0][0], before + spans[0][1])
    return [replace(cue, text=text, speaker=speaker) for speaker, text in spans]
