"""A conversation as text in each export format. What was said never becomes a formula, a tag or a cue."""

import csv
import html
import io
import json
import re
from collections.abc import Callable, Iterator, Sequence

from interpreter.records.cues import cues
from interpreter.records.line import Line, one_line

JSON_VERSION = 1
LANGUAGES = {"both": ("english", "japanese"), "en": ("english",), "ja": ("japanese",)}

Languages = tuple[str, ...]

# SubRip has no escapes, so what a player would obey is swapped for its full-width twin.
_SUBRIP_TWINS = str.maketrans("<>{}\\", "＜＞｛｝＼")
_MARKDOWN_SIGNS = re.compile(r"[\\`*_\[\]<>|~&#$=!]|^[-+]|(?<=\d)[.)](?= |$)")
_FORMULA_SIGNS = tuple("=+-@＝＋－＠")


def _said(line: Line, languages: Languages) -> dict[str, str]:
    both = {"english": line.english, "japanese": line.final_japanese}
    return {language: one_line(both[language]) for language in languages}


def _heading(line: Line) -> str:
    doubt = "(withdrawn)" if line.withdrawn else "(uncertain)" if line.uncertain and not line.correction else ""
    return one_line(f"{line.time:%Y-%m-%d %H:%M:%S} {line.speaker or ''} {doubt}")


def _row(line: Line, languages: Languages) -> dict[str, object]:
    return {
        "time": line.time.isoformat(timespec="seconds"),
        "start": line.start,
        "end": line.end,
        "speaker": line.speaker and one_line(line.speaker),
        **_said(line, languages),
        "uncertain": line.uncertain and not line.correction,
        "withdrawn": line.withdrawn,
    }


def as_text(lines: Sequence[Line], languages: Languages) -> str:
    return "\n".join("\n".join([_heading(line), *_said(line, languages).values(), ""]) for line in lines)


def as_markdown(lines: Sequence[Line], languages: Languages) -> str:
    def escaped(text: str) -> str:
        return _MARKDOWN_SIGNS.sub(r"\\\g<0>", text)

    def paragraph(line: Line) -> str:
        said = [escaped(text) for text in _said(line, languages).values() if text]
        return "  \n".join([f"**{escaped(_heading(line))}**", *said]) + "\n"

    return "\n".join(["# Conversation\n", *map(paragraph, lines)])


def as_csv(lines: Sequence[Line], languages: Languages) -> str:
    def cell(value: object) -> object:
        return f"'{value}" if isinstance(value, str) and value.startswith(_FORMULA_SIGNS) else value

    table = io.StringIO()
    table.write("\ufeff")  # without it, Excel reads Japanese in the wrong encoding
    writer = csv.writer(table, quoting=csv.QUOTE_ALL)  # quoted, a semicolon starts no new cell in any locale
    writer.writerow(_row(Line("", ""), languages))
    writer.writerows(map(cell, _row(line, languages).values()) for line in lines)
    return table.getvalue()


def as_json(lines: Sequence[Line], languages: Languages) -> str:
    stored = {"version": JSON_VERSION, "lines": [_row(line, languages) for line in lines]}
    return json.dumps(stored, ensure_ascii=False, indent=1) + "\n"


def as_subrip(lines: Sequence[Line], languages: Languages) -> str:
    blocks = []
    for number, (times, speaker, said) in enumerate(_subtitles(lines, languages, ","), 1):
        text = (f"{speaker}: " if speaker else "") + "\n".join(said)
        # Lenient readers take any row with two time stamps for the start of a cue.
        text = re.sub(r"(?<=\d):(?=\d+[.,]\d)", "：", text.translate(_SUBRIP_TWINS))
        blocks.append(f"{number}\n{times}\n{text}\n\n")
    return "".join(blocks)


def as_webvtt(lines: Sequence[Line], languages: Languages) -> str:
    blocks = ["WEBVTT\n"]
    for times, speaker, said in _subtitles(lines, languages, "."):
        voice = f"<v {html.escape(speaker, quote=False)}>" if speaker else ""
        text = html.escape("\n".join(said), quote=False)
        blocks.append(f"{times}\n{voice}{text}\n")
    return "\n".join(blocks)


def _subtitles(lines: Sequence[Line], languages: Languages, point: str) -> Iterator[tuple[str, str, list[str]]]:
    for start, end, line in cues(lines):
        said = [text for text in _said(line, languages).values() if text]
        if said and not line.withdrawn:
            yield f"{_stamp(start, point)} --> {_stamp(end, point)}", one_line(line.speaker or ""), said


def _stamp(seconds: float, point: str) -> str:
    whole, milliseconds = divmod(round(seconds * 1000), 1000)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{point}{milliseconds:03}"


FORMATS: dict[str, Callable[[Sequence[Line], Languages], str]] = {
    "txt": as_text,
    "md": as_markdown,
    "csv": as_csv,
    "json": as_json,
    "srt": as_subrip,
    "vtt": as_webvtt,
}
