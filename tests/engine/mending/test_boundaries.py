import pytest

from engine.events import Utterance
from engine.interpreter import Interpreter
from engine.mending.boundaries import LONGEST


@pytest.mark.parametrize(
    "marked",
    [
        "i lost my ticket | can i buy a new one | how much is it",
        "the room is very nice | where can we have breakfast",
        "I came. | I saw! | Did I win?",
        "Mr. Sato leaves at ten a.m. | We leave at noon.",
        "Mr. Sato leaves at ten a.m. tomorrow.",
        "excuse me where is the station",
        "when you get to the corner turn left",
        "i think the shop is closed but we can try",
        "have you finished reading the report i gave you",
        "this is the colleague i told you about",
        "i want to buy a small present for my daughter who is studying japanese at university",
        "go straight along this street until you see a bridge",
        "It is late, we should go home.",
    ],
)
def test_sentences(hear, marked):
    assert [utterance.english for utterance in hear(marked.replace("|", ""), Utterance)] == marked.split(" | ")


@pytest.mark.parametrize("word", ["and", "blah", "uh", "-"])
def test_speech_with_no_sentences_is_cut_and_none_is_lost(hear, word):
    lengths = [len(utterance.english.split()) for utterance in hear(f"{word} " * 130, Utterance)]
    assert sum(lengths) == 130
    assert max(lengths) <= LONGEST


@pytest.mark.parametrize(
    ("said", "seconds", "ends"),
    [
        ("i lost my ticket", 0.3, False),
        ("i lost my ticket", 1.0, True),
        ("i lost my", 1.0, False),
        ("i lost my", 3.0, True),
        ("We lost the ticket", 1.0, False),
    ],
)
def test_a_pause_ends_a_complete_sentence_sooner(said, seconds, ends):
    interpreter = Interpreter(translate=False)
    for word in said.split():
        interpreter.feed(word, typed=False)
    assert any(isinstance(event, Utterance) for event in interpreter.pause(seconds)) == ends
