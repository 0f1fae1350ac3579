import json
import re
from pathlib import Path

import pytest

from engine.errors import TsuyakuError
from interpreter.sources.items import Word
from interpreter.sources.transcripts.formats import read_transcript
from interpreter.sources.transcripts.turns import speech

SAMPLES = Path(__file__).parent / "samples"
EXPECTED = json.loads((SAMPLES / "expected.json").read_text())


@pytest.fixture
def read(heard):
    return lambda text: heard(speech(read_transcript(text, "talk")))


@pytest.fixture
def turns(read):
    """Each turn as text, after `Speaker|` if it has one."""

    def show(text):
        found = read(text)
        names = [f"{turn[0].speaker}|" if turn[0].speaker else "" for turn in found.turns]
        return [name + said for name, said in zip(names, found.texts, strict=True)]

    return show


def srt(*texts, gap=0):
    step = 2 + gap
    return "".join(
        f"{n + 1}\n00:00:{n * step:02},000 --> 00:00:{n * step + 2:02},000\n{text}\n\n" for n, text in enumerate(texts)
    )


@pytest.mark.parametrize("name", EXPECTED["names_speakers"])
def test_samples_are_read_whatever_they_are_called(name, replay, tmp_path):
    (tmp_path / "talk.wav").write_bytes((SAMPLES / name).read_bytes())
    found = replay(tmp_path / "talk.wav")
    assert [re.findall(r"\w+", text.lower()) for text in found.texts] == [
        re.findall(r"\w+", text.lower()) for _, text in EXPECTED["talk"]
    ]
    named = EXPECTED["names_speakers"][name]
    assert [turn[0].speaker for turn in found.turns] == [who if named else None for who, _ in EXPECTED["talk"]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{\\an8}<i>It’s “fine”</i> &amp; it&amp;#39;s<br>free…", "It's \"fine\" & it's free..."),
        ("AT&T says 3 < 5 and 7 > 2.", "AT&T says 3 < 5 and 7 > 2."),
        ("Well [laughter] yes [door\nslams]. (SIGHS) *laughs* ♪ ♪", "Well yes."),
        (
            "(clears throat) Take the bus (the red one) or the JR (JR) line.",
            "Take the bus (the red one) or the JR (JR) line.",
        ),
        ("I THINK I'M LATE. ARE YOU?", "I think I'm late. Are you?"),
        ("Go &#27;[31mnow.", "Go [31mnow."),
        ("42", "42"),
    ],
)
def test_only_speech_is_kept(turns, text, expected):
    assert turns(srt(text)) == [expected]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (srt("I'd like to...", "...see Mr.", "Sato in", "Kyoto.", gap=3), ["I'd like to see Mr. Sato in Kyoto."]),
        (
            srt("It leaves at ten a.m.", "every day.", "Come at nine p.m.", "Be early."),
            ["It leaves at ten a.m. every day.", "Come at nine p.m.", "Be early."],
        ),
        (srt("i would like", "a room"), ["i would like a room"]),
        (srt("good morning", "thank you", gap=1), ["good morning", "thank you"]),
        (srt("- Ready?\n- Yes.", ">> ANN: Go. >> BOB: Now?"), ["Ready?", "Yes.", "ANN|Go.", "BOB|Now?"]),
        (srt("No.", "No.", "", "No."), ["No.", "No.", "No."]),
        (srt("Room", "101", "is free."), ["Room 101 is free."]),
        (srt("one two\nthree four", "three four\nfive six", "five six\nseven"), ["one two three four five six seven"]),
        (srt("i would", "i would like", "i would like a room"), ["i would like a room"]),
        (
            srt("ann's iPhone: Hello.", "Sato, Ken (he/him): Hi.", "田中: Yes."),
            ["ann's iPhone|Hello.", "Sato, Ken (he/him)|Hi.", "田中|Yes."],
        ),
        (srt("[SPEAKER_00]: Hello.", "[SPEAKER_01]: Hi."), ["SPEAKER_00|Hello.", "SPEAKER_01|Hi."]),
        ("1\n0:0:1,5->0:0:2\nHello.\n2\n00:00:03.000  -->  00:00:04:000 X1:2\nBye.", ["Hello.", "Bye."]),
        ("1\n00:00:01,000 --> 00:00:02,000\nHello.\n\n2\n00:??:03 --> 00:00:04\nBye.", ["Hello.", "Bye."]),
        (
            "WEBVTT\n\nSTYLE\n::cue {}\n\nintro\n00:01.000 --> 00:02.000\n<v.loud Ann>Hi.</v> <v Bob>Yes.\n\n"
            "NOTE a\nb\n\nthe end\n00:03.000 --> 00:04.000\nBye.",
            ["Ann|Hi.", "Bob|Yes.", "Bob|Bye."],
        ),
        ("0:0:0.0 --> 0:0:2.5\nAnn Lee\nHello.\n0:0:3.0 --> 0:0:4.0\nBob\nHi.", ["Ann Lee|Hello.", "Bob|Hi."]),
        ("0:00:01.000,0:00:02.000\nHello.\n\n0:00:03.000,0:00:04.000\nBye.", ["Hello.", "Bye."]),
    ],
)
def test_subtitles(turns, text, expected):
    assert turns(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("good morning\nwhere is the bus", ["good morning", "where is the bus"]),
        (
            "Our trip\nWe took the early train to\nKyoto and then we walked\n\nhome.",
            ["Our trip", "We took the early train to Kyoto and then we walked home."],
        ),
        ("Note: it is late.\nHere is the plan: we go.", ["Note: it is late.", "Here is the plan: we go."]),
        ("10:30 is fine.\nMeet me at 10:30\nThank you.", ["10:30 is fine.", "Meet me at 10:30 Thank you."]),
        (
            "**Dr. Lee:** Hello.\nHow are you?\nBob (laughing):\nFine.",
            ["Dr. Lee|Hello.", "Dr. Lee|How are you?", "Bob|Fine."],
        ),
        ("GUEST: HELLO.\nCLERK: CAN I HELP?", ["Guest|Hello.", "Clerk|Can I help?"]),
        ("[Music] Hello.\n[Applause] Bye.", ["Hello.", "Bye."]),
        ("[Ann] Hello.\n[Bob] Bye.", ["Ann|Hello.", "Bob|Bye."]),
        (
            "Trip\nSUMMARY KEYWORDS\nbus\nSPEAKERS\nAnn\n\nSpeaker 1  0:01\nHi.\n\nAnn  1:02:03\nBye.\n\nTranscribed by https://otter.ai",
            ["Speaker 1|Hi.", "Ann|Bye."],
        ),
        ("Ann 0:01\nHi.\nBob 0:05\nBye.", ["Ann|Hi.", "Bob|Bye."]),
        ("Ann (00:01): Hi.\nBob (00:05):\nBye.", ["Ann|Hi.", "Bob|Bye."]),
        ("00:00:01 Ann\nHi.\n00:00:05 Bob\nBye.", ["Ann|Hi.", "Bob|Bye."]),
        ("00:00:01 Ann: Hi.\n00:00:05 Bob: Bye.", ["Ann|Hi.", "Bob|Bye."]),
        ("0:01\ngood morning\n0:05\nthank you", ["good morning", "thank you"]),
        ("[00:00.000 --> 00:02.000]  We go to\n[00:02.000 --> 00:04.000]  Kyoto.", ["We go to Kyoto."]),
        ("10:15:01 From Ann to Everyone:\n\tHi.\n10:15:09\t From  Bob : Bye.", ["Ann|Hi.", "Bob|Bye."]),
    ],
)
def test_text(turns, text, expected):
    assert turns(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        '{"text": ""}{"text": "good morning"}',
        '[{"partial": "good"}, {"text": "good [unk] morning"}]',
        '{"partial": "good"}\n{"partial": "good morning"}',
        'LOG (VoskAPI:ReadDataFiles():model.cc:213) Decoding\n{"text": "good morning"}',
        "{'text': 'good morning'}",
        '```json\n// exported\n{"text": "good morning"}\n```',
        '{"alternatives": [{"text": " good morning"}, {"text": "could mourning"}]}',
        '[{"word": "good", "start": 0, "end": 1}, {"word": "morning", "start": 1, "end": 2}]',
        '{"monologues": [{"terms": [{"text": "good"}, {"text": "morning"}]}], "text": ["good morning"]}',
        '{"transcription": [{"offsets": {"from": 0, "to": 900}, "text": " good morning"}]}',
        '{"text": "good morning", "chunks": [{"timestamp": [0, null], "text": " good morning"}]}',
        '[{"start": "0.0", "end": "1.0", "text": "good"}, {"start": 1, "end": 2, "text": "morning"}]',
        '{"segments": [{"start": NaN, "text": "good \\u001b[2Jmorning\\ud800", "words": [{"word": "good"}]}]}',
    ],
)
def test_the_forms_of_json(turns, text):
    assert turns(text) == ["good morning"]


def test_times_are_kept(read):
    words = [{"word": " Hi", "start": 1.5, "end": 1.75}, {"word": " there.", "start": 2, "end": 2.5}]
    whisperx = json.dumps({"segments": [{"start": 1, "end": 3, "text": "Hi there.", "speaker": "A", "words": words}]})
    assert read(whisperx).turns == [[Word("Hi", 1.5, 1.75, "A"), Word("there.", 2, 2.5, "A")]]
    assert read(srt("Hi there.")).turns == [[Word("Hi", 0, 1), Word("there.", 1, 2)]]
    youtube = read((SAMPLES / "youtube-rolling.vtt").read_text())
    assert [word.start for word in youtube.turns[1]] == [5.0, 5.3, 5.6, 5.9, 6.2, 6.5]
    assert [turn[0].start for turn in read("[Ann] 23:59:58\nHi.\n[Bob] 00:00:03\nBye.").turns] == [0, 5]


def test_a_gap_inside_a_punctuated_sentence_is_no_pause(read):
    [[first, second]] = read(srt("Good", "morning.", gap=2)).turns
    assert first.end == second.start


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" \n\n", "is empty"),
        ("WEBVTT\n\n", "holds no speech"),
        (srt("[music]"), "holds no speech"),
        (srt("Hi.") + "2\n", "is cut off at line 5"),
        (srt("Hi.") + "2\n00:00:0", "is cut off at line 6"),
        (srt("Hi.") + "2\n00:00:02,000 --> 00:00:0", "is cut off at line 6"),
        ("1\n00:00:01,0", "is cut off at line 2"),
        ('{"text": "hi"}\n{"text": "b', "is cut off at line 2"),
        ('{"segments": [{"text": "hi"}', "is cut off"),
        ('{"text" "hi"}\n{"text": "b"}', "is not valid JSON at line 1"),
        ('{"name": "package"}', "is JSON, but no transcript"),
        ("[" * 100_000, "is JSON, but no transcript"),
        ("<?xml version='1.0'?><tt/>", "is an XML"),
    ],
    ids=lambda value: value[:30],
)
def test_bad_files_get_one_error_with_name_and_cause(text, cause):
    with pytest.raises(TsuyakuError, match=f"^talk {cause}"):
        read_transcript(text, "talk")
