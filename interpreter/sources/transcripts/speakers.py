"""Find who speaks from labels in the text, and tell "Guest: hello" from "Remember: no smoking"."""

import re
from collections import Counter
from dataclasses import replace

from interpreter.sources.transcripts.cleaning import SOUND
from interpreter.sources.transcripts.cue import Cue

_CHANGE = re.compile(r">>+\s*|[-–—](?!\d)\s*")
_LABEL = re.compile(
    r"""\**(?:\[(?P<boxed>[^\[\]]{1,60})\]:?
    | (?P<plain>[^\W_][^:?!"\[\]*]{0,60}?) (?:\s?\[[^\[\]]{1,30}\])? \**\s?:(?!//|(?<=\d:)\d))\**\s*""",
    re.VERBOSE,
)
_PARTICLES = {"de", "van", "von", "der", "da", "del", "la", "bin", "al", "of", "and", "desk", "iphone", "ipad"}
_NOT_NAMES = re.compile(
    r"note|warning|caution|remember|important|attention|example|reminder|tip|first|second|third|finally|listen|look"
    r"|ok|okay|yes|no|so|well|p\.?s\.?|step \d+|total|price|time|date|address|subject|(?:mon|tues|wednes|thurs|fri)day",
    re.IGNORECASE,
)


def is_name(text: str) -> bool:
    """A few capitalised words, perhaps with a role in brackets."""
    words = re.sub(r"\([^()]*\)", " ", text).split()
    if not 1 <= len(words) <= 5 or not words[0][0].isalpha() or _NOT_NAMES.fullmatch(text):
        return False
    return all(not word[0].islower() or word.lower() in _PARTICLES for word in words)


def with_speakers(cues: list[Cue]) -> list[Cue]:
    """The cues split wherever the voice changes, each with its speaker and without the label."""
    labels = _accepted_labels(cues)
    parts: list[Cue] = []
    speaker = None
    for cue in cues:
        speaker = cue.speaker or speaker
        first = len(parts)
        for line in re.sub(r"(?<=\S) (?=>>)", "\n", cue.text).split("\n"):
            line, changed, name = _split_line(line, labels if cue.speaker is None else set())
            speaker = name or cue.speaker or (None if changed and not cue.is_line else speaker)
            if len(parts) > first and not (changed or name):
                parts[-1].text += "\n" + line
            else:
                opens = changed or (cue.opens_turn and len(parts) == first)
                parts.append(replace(cue, text=line, speaker=speaker, opens_turn=opens))
        _share_time(parts[first:])
    return parts


def _split_line(line: str, labels: set[str]) -> tuple[str, bool, str | None]:
    """The speech in a line, whether a mark says that the voice changes, and the name that labels it."""
    line = line.strip()
    mark = _CHANGE.match(line)
    line = line[mark.end() :] if mark else line
    changed = mark is not None and (mark[0].startswith(">") or not line[:1].islower())
    label = _LABEL.match(line)
    if label and _name(label) in labels:
        return line[label.end() :], changed, re.sub(r"\s*\(([^()]*)\)", _drop_manner, _name(label))
    return line, changed, None


def _accepted_labels(cues: list[Cue]) -> set[str]:
    """A label is believed on the evidence of the whole file."""
    counts: Counter[str] = Counter()
    doubtful, opening = set(), None
    spoken = [cue for cue in cues if cue.speaker is None and cue.text.strip()]
    for cue in spoken:
        for line in re.split(r"\n|>>+", cue.text):
            line = _split_line(line, set())[0]
            label = _LABEL.match(line)
            if not label or (label["boxed"] and SOUND.search(label["boxed"])):
                continue
            if label["boxed"] and ":" not in label[0]:
                if label.end() == len(line) or not is_name(_name(label)):
                    continue
                doubtful.add(_name(label))
            counts[_name(label)] += 1
            opening = opening or (_name(label) if cue is spoken[0] else None)
    share = sum(n for label, n in counts.items() if not _NOT_NAMES.fullmatch(label)) / max(len(spoken), 1)
    names = {label for label in counts if is_name(label) and (label not in doubtful or share >= 0.5)}
    if sum(counts[name] for name in names) < 2:
        names = {name for name in names if name == opening or name.isupper()}
    # Meeting tools label every cue, with whatever a person typed as a name.
    typed = {label for label in counts if len(label.split()) <= 5 and not _NOT_NAMES.fullmatch(label)} - doubtful
    everywhere = share >= 0.9 and counts.total() > 1
    return names | {label for label in typed if everywhere or (counts[label] > 1 and share >= 0.4)}


def _name(label: re.Match[str]) -> str:
    return " ".join((label["boxed"] or label["plain"]).split())


def _drop_manner(aside: re.Match[str]) -> str:
    return "" if SOUND.search(aside[1]) else aside[0]


def _share_time(parts: list[Cue]) -> None:
    """Divide one cue's time among its voices, by their words."""
    start, end = parts[0].start, parts[0].end
    sizes = [len(part.text.split()) for part in parts]
    if len(parts) == 1 or start is None or end is None or not sum(sizes):
        return
    step = (end - start) / sum(sizes)
    for part, size in zip(parts, sizes, strict=True):
        part.start, part.end = start, start + step * size
        start = part.end
