"""Text transcripts: bare lines, lines that open with a time, and paragraphs headed by a name and a time."""

import re

from interpreter.sources.transcripts.cue import Cue
from interpreter.sources.transcripts.speakers import is_name
from interpreter.sources.transcripts.stamps import ARROW, STAMP, seconds

_START = rf"(?P<start>{STAMP})(?P<half>\s?[AP]M\b)?"
_SPAN = rf"{_START}(?:\s*(?:{ARROW}|[-–])\s*(?P<end>{STAMP}))?"
_WHO = r"(?P<who>[^\W\d][^:?!\[\]\t]{0,60}?)"
# A line that is certain to be a heading, or to begin with one.
_CERTAIN = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"\[(?P<who>[^\[\]]{{1,80}})\]\s+(?P<clock>){_START}$",  # Zoom's saved captions
        rf"(?P<clock>){_START}\s+From\s+{_WHO}(?:\s+to\s[^:]{{1,60}})?\s?:",  # Zoom's chat
        rf"[\[(]\s*{_SPAN}\s*[\])]\s*[-–:]?",  # [00:00:01] Guest: ..., and Whisper's printed output
        rf"{_WHO}(?:\s{{2,20}}|\t){_START}$",  # Otter, Teams
        rf"{_WHO}\s*[\[(]{_SPAN}[\])]\s*(?::|$)",  # Guest (00:01): ...
    )
]
# These could be speech ("10:30 is fine"), so they count only where the file is full of them.
_LIKELY = [
    re.compile(rf"(?P<name>){_WHO}:?\s+(?:[-–|]\s+)?{_START}:?$", re.IGNORECASE),
    re.compile(rf"{_SPAN}(?:$|\s+(?:[-–|]\s+)?)", re.IGNORECASE),
]
_OTTER_FOOTER = re.compile(r"Transcribed by (?:https?://)?otter\.ai\S*", re.IGNORECASE)
_OTTER_SECTIONS = ("SUMMARY KEYWORDS", "SPEAKERS")
_SMALL_WORDS = re.compile(r"\b(?:at|by|is|it's|until|till|from|to|about|around|before|after|for)$", re.IGNORECASE)
_DAY = 86400


def read_plain(text: str) -> list[Cue]:
    lines = [line.strip() for line in text.split("\n") if line.strip() and not _OTTER_FOOTER.fullmatch(line.strip())]
    headings = _headings(lines)
    first = next((at for at, heading in enumerate(headings) if heading), 0)
    skipped = first if any(line.upper() in _OTTER_SECTIONS for line in lines[:first]) else 0
    bodies = [line[heading.end() :].strip() if heading else line for line, heading in zip(lines, headings, strict=True)]
    names_follow = _names_follow_times(bodies, headings)
    clock = _Clock()
    cues: list[Cue] = []
    waiting = Cue("", is_line=True)
    for body, heading in zip(bodies[skipped:], headings[skipped:], strict=True):
        if heading:
            fields = heading.groupdict()
            end = seconds(fields["end"]) if fields.get("end") else None
            waiting = Cue("", clock.read(heading), end, fields.get("who"), is_line=end is None)
            if names_follow:
                waiting.speaker, body = body, ""
        if body:
            waiting.text = body
            cues.append(waiting)
            waiting = Cue("", speaker=waiting.speaker, is_line=True)
    return cues


def _headings(lines: list[str]) -> list[re.Match[str] | None]:
    certain = [_match(_CERTAIN, line) for line in lines]
    every = [heading or _match(_LIKELY, line) for heading, line in zip(certain, lines, strict=True)]
    count = sum(map(bool, every))
    regular = count >= 2 and (count >= len(lines) / 3 or bool(every[0]) or count >= 10)
    return every if regular or (count == 1 and every[0] and every[0].end() == len(lines[0])) else certain


def _match(patterns: list[re.Pattern[str]], line: str) -> re.Match[str] | None:
    for pattern in patterns if ":" in line[:100] else ():
        if heading := pattern.match(line):
            who = heading.groupdict().get("who") or ""
            if not _SMALL_WORDS.search(who) and ("name" not in pattern.groupindex or is_name(who)):
                return heading
    return None


def _names_follow_times(bodies: list[str], headings: list[re.Match[str] | None]) -> bool:
    """Whether headings read "00:00:01 Guest", with the speech on the lines below."""
    marked = [at for at, heading in enumerate(headings) if heading]
    return len(marked) > 1 and all(
        is_name(bodies[at]) and not re.search(r"[:?!]|[.,]$", bodies[at]) and headings[at + 1 : at + 2] == [None]
        for at in marked
    )


class _Clock:
    """Turns times of day into seconds from the first, and leaves other stamps as they are."""

    def __init__(self) -> None:
        self._first: float | None = None

    def read(self, heading: re.Match[str]) -> float:
        stamp, half = heading["start"], (heading["half"] or "").strip().upper()
        if not half and "clock" not in heading.re.groupindex:
            return seconds(stamp)
        time = seconds(stamp) * (60 if stamp.count(":") == 1 else 1)
        if half:
            time = time % (_DAY / 2) + (_DAY / 2 if half == "PM" else 0)
        if self._first is None:
            self._first = time
        elapsed = time - self._first
        return elapsed + _DAY if elapsed < -_DAY / 2 else max(elapsed, 0)
