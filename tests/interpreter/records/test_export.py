import csv
import html
import io
import json
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import pysubs2
import pytest
import webvtt
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from engine.errors import TsuyakuError
from interpreter.records.cues import cues
from interpreter.records.export import FileInTheWayError, export, render
from interpreter.records.line import Line, one_line
from tests.interpreter.stand_ins import NOON

MORNING = Line("Good morning.", "おはようございます。", speaker="Ann", start=1.0, end=2.5, time=NOON)
TALK = [
    MORNING,
    Line("Misheard.", "誤り。", start=3, end=4, withdrawn=True, time=NOON),
    Line("Check, please.", "確認。", correction="お会計を。", start=3601.25, end=3603, time=NOON),
]
PIECES = ["<b>", "</i>", "{\\an8}", "\\N", " --> ", "00:00:01,000", "\n\n", "=1+1", "@", "- ", "1. ", "# ", "**", "`"]
HOSTILE = st.lists(st.sampled_from([*PIECES, "[a](b)", "&amp;", '"', ";", "\x1b[2J", "語", "NOTE"]), max_size=6).map(
    lambda pieces: "".join(pieces) + "x"
)


def test_json_version_1():
    fixture = json.loads((Path(__file__).parent / "fixtures/export-1.json").read_text("utf-8"))
    assert json.loads(render([MORNING], "json", "both")) == fixture


def test_subrip_is_read_back_by_pysubs2():
    read = pysubs2.SSAFile.from_string(render(TALK, "srt", "both"), "srt")
    assert [(cue.start, cue.end, cue.plaintext) for cue in read] == [
        (1000, 2500, "Ann: Good morning.\nおはようございます。"),
        (3601250, 3603000, "Check, please.\nお会計を。"),
    ]


def test_webvtt_is_read_back_by_webvtt_py():
    read = webvtt.from_string(render(TALK, "vtt", "ja"))
    assert [(cue.start, cue.end, cue.voice, cue.text) for cue in read] == [
        ("00:00:01.000", "00:00:02.500", "Ann", "おはようございます。"),
        ("01:00:01.250", "01:00:03.000", None, "お会計を。"),
    ]


def test_text_in_one_language_marks_what_was_withdrawn():
    wanted = "2026-01-05 12:00:00 Ann\nGood morning.\n\n2026-01-05 12:00:00 (withdrawn)\nMisheard.\n"
    assert render(TALK[:2], "txt", "en") == wanted


@given(HOSTILE)
def test_what_was_said_stays_text(text):
    lines, plain = [replace(MORNING, english=text, speaker=None)] * 2, one_line(text)
    assert [html.unescape(cue.text) for cue in webvtt.from_string(render(lines, "vtt", "en"))] == [plain] * 2
    subrip = pysubs2.SSAFile.from_string(render(lines, "srt", "en"), "srt")
    assert [len(cue.plaintext) for cue in subrip] == [len(plain)] * 2
    cell = next(csv.DictReader(io.StringIO(render(lines, "csv", "en"))))["english"]
    assert cell.removeprefix("'") == plain and cell[0] not in "=+-@"
    paragraph = MarkdownIt().parse(render(lines[:1], "md", "en"))[3:]
    assert len(paragraph) == 3 and paragraph[1].children[-1].content == plain


def test_lines_without_times_follow_the_clock_and_never_overlap():
    lines = [Line("hi", "やあ", time=NOON + timedelta(seconds=seconds)) for seconds in (0, 0, 10)]
    assert [(cue.start, cue.end) for cue in cues(lines)] == [(0, 1.5), (1.5, 3), (11.5, 13)]


def test_a_microphone_switched_on_again_does_not_turn_time_back():
    later = replace(MORNING, start=0.5, end=1.5, time=NOON + timedelta(seconds=60))
    assert [(cue.start, cue.end) for cue in cues([MORNING, later])] == [(1, 2.5), (61, 62)]


def test_no_file_is_overwritten_unasked(tmp_path):
    path = tmp_path / "talk.SRT"
    path.write_text("precious")
    with pytest.raises(FileInTheWayError):
        export(TALK, path, None, "both")
    assert path.read_text() == "precious"
    export(TALK, path, None, "both", overwrite=True)
    assert path.read_text("utf-8").startswith("1\n00:00:01,000 --> ")
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("name", "cause"), [("talk.doc", "format"), ("missing/talk.txt", "Cannot write")])
def test_a_bad_name_is_explained(tmp_path, name, cause):
    with pytest.raises(TsuyakuError, match=cause):
        export(TALK, tmp_path / name, None, "both")
