from hypothesis import given
from hypothesis import strategies as st

from interpreter.sources.items import EndOfTurn, Pause, Revision, Word
from interpreter.sources.speech.recogniser import Guess
from interpreter.sources.speech.transcriber import Transcriber

TENTH = bytes(3200)


class Scripted:
    """One guess for each tenth of a second, without times; a full stop makes it final."""

    name, lag = "scripted", 0.2

    def __init__(self, script):
        self.script, self.last = iter(script), ""

    def accept(self, pcm):
        self.last = next(self.script)
        return [Guess([Word(text) for text in self.last.rstrip(".").split()], self.last.endswith("."))]

    def flush(self):
        return Guess([] if self.last.endswith(".") else [Word(text) for text in self.last.split()], final=True)


def transcribe(script):
    transcriber = Transcriber(Scripted(script))
    return [item for _ in script for item in transcriber.hear(TENTH)], transcriber


def brief(items):
    return [item.text if isinstance(item, Word) else item for item in items]


def test_a_word_waits_for_followers_or_for_time():
    assert brief(transcribe(["the bus"] * 4)[0]) == []
    assert brief(transcribe(["the bus goes to"] * 4)[0]) == ["the", "bus"]
    assert brief(transcribe(["the bus"] * 8)[0]) == ["the", "bus"]


def test_wavering_is_not_a_revision():
    assert brief(transcribe(["the bus"] * 8 + ["the boss", "the bus", "the bus goes."])[0]) == ["the", "bus", "goes"]


def test_a_stable_rival_or_the_final_result_is():
    assert brief(transcribe(["a boss"] * 8 + ["a bus"] * 8)[0]) == ["a", "boss", Revision(1), "bus"]
    assert brief(transcribe(["a boss"] * 8 + ["the bus."])[0]) == ["a", "boss", Revision(2), "the", "bus"]


def test_a_hesitation_is_a_pause_and_a_long_silence_ends_the_turn(heard):
    items, _ = transcribe(["go to."] + [""] * 5 + ["kyoto."] + [""] * 30)
    assert heard(items).texts == ["go to kyoto"]
    assert isinstance(items[2], Pause)
    assert items[-1] == EndOfTurn()


def test_muting_gives_out_the_words_in_hand_and_lets_the_clock_run():
    transcriber = Transcriber(Scripted(["hello", "again."]))
    assert brief(transcriber.hear(TENTH) + transcriber.skip(30) + transcriber.skip(30)) == ["hello", EndOfTurn()]
    assert transcriber.hear(TENTH)[0].start >= 60


@given(st.lists(st.tuples(st.lists(st.sampled_from("ab"), max_size=5), st.integers(1, 12), st.booleans())))
def test_whatever_was_guessed_the_final_words_are_what_is_left(heard, steps):
    script, expected = [], []
    for words, tenths, final in [*steps, ([], 1, True)]:
        script += [" ".join(words)] * tenths + [" ".join(words) + "."] * final
        expected += words * final
    items, transcriber = transcribe(script)
    words = [word for turn in heard(items + transcriber.end_turn()).turns for word in turn]
    assert [word.text for word in words] == expected
    times = [time for word in words for time in (word.start, word.end)]
    assert times == sorted(times)
