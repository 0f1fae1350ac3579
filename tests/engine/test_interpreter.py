import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import TsuyakuError
from engine.events import Commit, Confirmed, Draft, Repair, Utterance, Word
from engine.interpreter import MOST_TOKENS, Interpreter
from engine.snapshot import ShownWord, Snapshot

WORDS = "i we go want to the a station kyoto osaka no sorry uh mean is where two bus and don't Yes. it, - staiton"
LINES = st.lists(st.sampled_from(WORDS.split()) | st.text(min_size=1, max_size=4), min_size=1, max_size=10)


def feed(interpreter, line, **options):
    return [event for word in line.split() for event in interpreter.feed(word, **options)]


def of(kind, events):
    return [event for event in events if isinstance(event, kind)]


def test_a_full_stop_ends_the_utterance_at_once():
    interpreter = Interpreter()
    events = feed(interpreter, "The bus goes to the station.")
    assert isinstance(events[-1], Utterance)
    assert "駅" in events[-1].japanese
    assert interpreter.finish() == []


@settings(max_examples=25)
@given(LINES)
def test_every_word_is_in_one_utterance_whose_japanese_is_its_commits(words):
    interpreter = Interpreter()
    events = [event for word in words for event in interpreter.feed(word)] + interpreter.finish()
    assert [event.text for event in of(Word, events)] == words
    assert " ".join(event.english for event in of(Utterance, events)) == " ".join(words)
    assert "".join(e.japanese for e in of(Utterance, events)) == "".join(e.text for e in of(Commit, events))
    assert all(0 <= event.start < event.end <= len(words) for event in of(Confirmed, events))
    assert [event.text for event in of(Draft, events)][-1:] in ([], [""])


def test_positions_count_the_words_of_the_line():
    interpreter = Interpreter(translate=False)
    for _ in range(2):
        events = feed(interpreter, "Hello. Um, I'm at the station.") + interpreter.finish()
        assert {("NP", 2, 3), ("NP", 4, 6)} <= {(e.label, e.start, e.end) for e in of(Confirmed, events)}


def test_tokens_are_neither_mended_nor_split():
    interpreter, line = Interpreter(translate=False, tokens=True), "uh i i do n't know where is the staiton"
    events = feed(interpreter, line) + interpreter.finish()
    (utterance,) = of(Utterance, events)
    assert list(utterance.tree.leaves()) == line.split()
    assert not of(Repair, events)


def test_an_endless_line_of_tokens_is_refused(monkeypatch):
    monkeypatch.setattr("engine.interpreter.MOST_TOKENS", MOST_TOKENS // 50)
    with pytest.raises(TsuyakuError, match="its own line"):
        feed(Interpreter(translate=False, tokens=True), "a b c d e f")


def test_a_new_speaker_starts_a_new_utterance_and_times_are_kept():
    interpreter = Interpreter(translate=False)
    interpreter.feed("i", start=1.0, end=1.2, speaker="Ann")
    interpreter.feed("think", start=1.2, end=1.5, speaker="Ann")
    (first,) = of(Utterance, interpreter.feed("yes", start=1.5, end=1.8, speaker="Bo"))
    assert (first.english, first.speaker, first.start, first.end) == ("i think", "Ann", 1.0, 1.5)


def test_a_gap_between_times_is_a_pause():
    interpreter = Interpreter(translate=False)
    interpreter.feed("coffee", start=0.0, end=0.5)
    assert [event.english for event in of(Utterance, interpreter.feed("please", start=9.0, end=9.5))] == ["coffee"]


def test_a_revision_before_any_commit_leaves_no_trace():
    revised, direct = Interpreter(whole=True), Interpreter(whole=True)
    feed(revised, "i want two two")
    revised.retract(2)
    events = feed(revised, "to go home") + revised.finish()
    assert of(Utterance, events) == of(Utterance, feed(direct, "i want to go home") + direct.finish())


def test_a_revision_of_committed_words_is_corrected():
    interpreter = Interpreter()
    assert of(Commit, feed(interpreter, "the bus goes to the station at", typed=False))
    events = interpreter.retract(6) + feed(interpreter, "train goes to the airport", typed=False) + interpreter.finish()
    assert any(commit.correction for commit in of(Commit, events))
    assert of(Utterance, events)[0].english == "the train goes to the airport"


def test_a_revision_of_an_ended_utterance_is_corrected():
    interpreter = Interpreter()
    feed(interpreter, "I like tea.")
    events = interpreter.retract(1) + feed(interpreter, "coffee.")
    assert of(Commit, events)[0].correction
    assert of(Commit, events)[0].text.startswith("いえ、")


def test_taking_back_every_word_leaves_no_utterance():
    interpreter = Interpreter(whole=True)
    feed(interpreter, "the bus")
    assert interpreter.retract(5) == [Draft("")]
    assert interpreter.finish() == []


def test_settings_hold_from_the_next_utterance():
    interpreter = Interpreter(whole=True)
    feed(interpreter, "the bus")
    interpreter.whole = False
    assert not of(Commit, feed(interpreter, "goes to the station at"))
    interpreter.finish()
    assert of(Commit, feed(interpreter, "the bus goes to the station at"))


def test_the_snapshot_shows_repairs_and_confirmed_phrases():
    interpreter = Interpreter(translate=False)
    assert interpreter.snapshot() == Snapshot()
    feed(interpreter, "uh the staiton is very")
    snapshot = interpreter.snapshot()
    assert snapshot.words[:3] == (
        ShownWord("uh", skipped=True),
        ShownWord("the"),
        ShownWord("staiton", mended="station"),
    )
    subject, predicate = snapshot.tree.children
    assert (list(subject.words()), subject.confirmed, predicate.confirmed) == (["the", "station"], True, False)
    assert subject.validity >= 0.8
    interpreter.finish()
    assert interpreter.snapshot().ended


def test_explain_covers_each_sentence_and_leaves_the_stream_alone():
    interpreter = Interpreter()
    feed(interpreter, "the bus")
    before = interpreter.snapshot()
    text = interpreter.explain("Uh. Where is the staiton? I like tea.")
    assert all(part in text for part in ("staiton? → station?", "(NN tea)", "駅"))
    assert interpreter.snapshot() == before
