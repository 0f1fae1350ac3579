import json
import subprocess
import sys
from pathlib import Path

import pytest

from interpreter.sources.items import EndOfTurn, Pause, Progress, Status, Word

BUS = "the bus goes to the station"


def test_synthesised_speech_becomes_japanese(say):
    command = [Path(sys.executable).with_name("tsuyaku"), "replay", say(0.3, BUS, 0.3), "--speed", "0", "--events"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    [utterance] = [event for event in map(json.loads, done.stdout.splitlines()) if event["type"] == "utterance"]
    assert utterance["english"] == BUS
    assert all(part in utterance["japanese"] for part in ("バス", "駅", "行きます"))
    assert done.stderr.count("PocketSphinx stands in") == 1


def test_words_come_while_the_speech_goes_on_and_silence_ends_a_turn(say, replay):
    found = replay(say(0.3, BUS, 0.3, "tomorrow morning", 1.5, "where is the station"))
    assert found.texts == [f"{BUS} tomorrow morning", "where is the station"]
    assert found.of(Status)[-1] == Status("pocketsphinx (no Vosk model)")
    before_first_word = found.items[: found.items.index(found.of(Word)[0])]
    heard_by_then = [item.done for item in before_first_word if isinstance(item, Progress)][-1] + 0.5
    assert heard_by_then < found.turns[0][5].end
    assert isinstance(
        [item for item in found.items[: found.items.index(EndOfTurn())] if not isinstance(item, Progress)][-1], Pause
    )
    assert found.turns[1][0].start - found.turns[0][-1].end == pytest.approx(1.8, abs=0.3)


def test_a_cut_off_recording_gives_its_words_and_then_the_error(say, replay):
    path = say(0.3, BUS, 2.0)
    path.write_bytes(path.read_bytes()[:-60_000])
    found = replay(path)
    assert found.texts == [BUS]
    assert "speech.wav is cut off" in found.error.cause


def test_a_silent_recording_says_so(say, replay):
    found = replay(say(1.0), engine="pocketsphinx")
    assert (found.texts, found.notices) == ([], ["No speech was heard in speech.wav."])
