import json

import pytest

from interpreter.records.history import conversations, history_folder


@pytest.fixture
def talk(tmp_path):
    path = tmp_path / "talk.vtt"
    path.write_text("WEBVTT\n\n00:01.000 --> 00:03.000\n<v Ann>Where is the station?\n")
    return path


def test_a_replay_prints_both_languages_or_events(tsuyaku, talk):
    english, japanese = tsuyaku("replay", talk, "--speed", 0, "--no-history").out.splitlines()
    assert english == "Ann: Where is the station?" and "駅" in japanese
    last = json.loads(tsuyaku("replay", talk, "--speed", 0, "--events", "--no-history").out.splitlines()[-1])
    assert (last["type"], last["speaker"], last["start"], last["end"]) == ("utterance", "Ann", 1, pytest.approx(3))
    assert not history_folder().exists()


def test_history_lists_searches_reopens_exports_and_deletes(tsuyaku, talk, tmp_path):
    assert tsuyaku("export").status == 1
    tsuyaku("replay", "--sample", "--speed", 0)
    tsuyaku("replay", talk, "--speed", 0)
    sample, short = (conversation.name for conversation in conversations())
    assert [row.split()[:2] for row in tsuyaku("history").out.splitlines()] == [[sample, "9"], [short, "1"]]
    assert [row.split()[0] for row in tsuyaku("history", "search", "ANN:", "駅").out.splitlines()] == [short]
    assert "Good evening." in tsuyaku("history", "open", sample[-4:]).out

    subtitles = tmp_path / "out.srt"
    assert [tsuyaku("export", "-o", subtitles, *force).status for force in ([], [], ["--force"])] == [0, 1, 0]
    assert subtitles.read_text("utf-8") == tsuyaku("export", short, "--format", "srt").out

    assert tsuyaku("history", "delete", "last", "nothing").status == 1 and len(conversations()) == 2
    tsuyaku("history", "delete", "last")
    assert [conversation.name for conversation in conversations()] == [sample]
    tsuyaku("history", "delete", "--all")
    assert not conversations()
