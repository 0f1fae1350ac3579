"""Any talk, written in any format and saved in any way, reads back the same; any damage gives speech or an error."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import TsuyakuError
from interpreter.sources.items import EndOfTurn, Word
from interpreter.sources.text import decode
from interpreter.sources.transcripts.formats import read_transcript
from interpreter.sources.transcripts.turns import speech

WORDS = st.sampled_from(["the", "bus", "goes", "we’re", "café", "room", "101", "no", "Kyoto", "R&D", "10:30", "late"])
SENTENCES = st.lists(WORDS, min_size=2, max_size=9).map(lambda words: f"Maybe {' '.join(words)} too.")
TALKS = st.lists(st.tuples(st.sampled_from(["Guest", "Ann Lee", "José"]), SENTENCES), min_size=2, max_size=5)
ENCODINGS = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
ENDINGS = st.sampled_from(["\n", "\r\n", "\r", " \n", "\n\n", "\r\r\n"])


def span(at, length=4, mark="."):
    return f"00:00:{at:02}{mark}000 --> 00:00:{at + length:02}{mark}000"


def split_srt(at, _, text):
    first, rest = text.split(" ", 1)
    return f"{at + 1}\n{span(at, 1, ',')}\n<i>{first}</i>\n\n{at + 2}\n{span(at + 1, 3, ',')}\n[cough] {rest}\n\n"


def vosk(at, _, text):
    words = [{"word": word, "start": at + n / 4, "end": at + n / 4 + 0.25} for n, word in enumerate(text.split())]
    return '{"partial": "may"}\n' + json.dumps({"result": words, "text": text}, indent=1, ensure_ascii=False) + "\n"


def youtube(talk):
    text, above = "WEBVTT\n\n", " "
    for n, (_, said) in enumerate(talk):
        first, *rest = said.split()
        timed = "".join(f"<00:00:{5 * n:02}.{50 * k + 100}><c> {word}</c>" for k, word in enumerate(rest))
        text += f"{span(5 * n)}\n{above}\n{first}{timed}\n\n{span(5 * n + 4, 0)}\n{said}\n \n\n"
        above = said
    return text


def whisper(talk):
    segments = [{"start": 5 * n, "end": 5 * n + 4, "text": f" {t}", "speaker": who} for n, (who, t) in enumerate(talk)]
    return json.dumps({"segments": segments}, indent=1)


def each(write, header=""):
    return lambda talk: header + "".join(write(5 * n, who, text) for n, (who, text) in enumerate(talk))


# name: (writer, keeps speakers, keeps times)
FORMATS = {
    "plain": (each(lambda at, who, text: f"{text}\n"), False, False),
    "labels": (each(lambda at, who, text: f"{who}: {text}\n"), True, False),
    "stamped": (each(lambda at, who, text: f"[00:00:{at:02}] {who}: {text}\n"), True, True),
    "otter": (each(lambda at, who, text: f"{who}  0:{at:02}\n{text}\n\n"), True, True),
    "zoom text": (each(lambda at, who, text: f"[{who}] 10:15:{at:02}\n{text}\n\n"), True, True),
    "srt": (each(split_srt), False, True),
    "zoom": (each(lambda at, who, text: f"{at + 1}\n{span(at)}\n{who}: {text}\n\n", "WEBVTT\n\n"), True, True),
    "teams": (
        each(
            lambda at, who, text: (
                f"3f2a9c1e-7b4d-4e8a-9c55-0d1e2f3a4b5c/{at}-0\n{span(at)}\n"
                f"<v {who}>{text.replace('&', '&amp;')}</v>\n\n"
            ),
            "WEBVTT\n\n",
        ),
        True,
        True,
    ),
    "youtube": (youtube, False, True),
    "vosk": (each(vosk), False, True),
    "whisper": (whisper, True, True),
}


def read(data):
    return list(speech(read_transcript(decode(data, "talk"), "talk")))


@pytest.mark.parametrize("name", FORMATS)
@given(talk=TALKS, encoding=ENCODINGS, ending=ENDINGS, capitals=st.booleans())
def test_a_talk_reads_back_however_it_is_saved(heard, name, talk, encoding, ending, capitals):
    write, keeps_speakers, keeps_times = FORMATS[name]
    written = write([(who, text.upper() if capitals else text) for who, text in talk])
    found = heard(read(written.replace("\n", ending).encode(encoding)))
    assert [text.lower() for text in found.texts] == [text.replace("’", "'").lower() for _, text in talk]
    assert [turn[0].speaker for turn in found.turns] == [who if keeps_speakers else None for who, _ in talk]
    assert [turn[0].start for turn in found.turns] == [5 * n if keeps_times else None for n in range(len(talk))]


@pytest.mark.parametrize("name", FORMATS)
@given(
    talk=TALKS,
    at=st.floats(0, 1),
    lost=st.sampled_from([0, 1, 5, 30, 10_000]),
    junk=st.text('<>[]{}():-&#;".,0\n \x1b', max_size=6),
)
def test_damage_gives_clean_words_or_a_clear_error(name, talk, at, lost, junk):
    data = FORMATS[name][0](talk).encode()
    cut = int(at * len(data))
    try:
        items = read(data[:cut] + junk.encode() + data[cut + lost :])
    except TsuyakuError as error:
        assert error.cause.startswith("talk ") and error.remedy
        return
    assert items[-1] == EndOfTurn()
    for word in (item for item in items if isinstance(item, Word)):
        assert word.text.isprintable() and word.text.split() == [word.text]
        assert word.start is None or word.start <= word.end
