import pytest

from engine.english.tokeniser import tokenise
from engine.events import Repair, Utterance
from engine.interpreter import Interpreter
from engine.mending.edits import recover
from engine.mending.heard import Heard
from engine.mending.prefixes import Prefixes
from engine.parsing.parser import Parser


@pytest.mark.parametrize(
    ("line", "repair", "leaves"),
    [
        ("a cup coffee please", Repair("insert", "", "of"), "a cup * coffee please"),
        ("i want to the go home", Repair("skip", "the", ""), "i want to go home"),
        ("i am form canada", Repair("replace", "form", "from"), "i am * canada"),
    ],
)
def test_the_three_repairs(hear, line, repair, leaves):
    adopted, utterance = hear(line, Repair | Utterance)
    assert adopted == repair
    assert list(utterance.tree.leaves()) == leaves.split()
    assert utterance.uncertain == ("*" in leaves)


def test_a_repair_is_made_before_the_sentence_ends():
    interpreter = Interpreter(translate=False)
    events = [event for word in ["i", "need", "two", "buy", "a", "ticket"] for event in interpreter.feed(word)]
    assert Repair("replace", "two", "to") in events


@pytest.mark.parametrize("line", ["my father has high blood pressure", "please fill in this form", "two beers please"])
def test_fluent_english_needs_none(hear, line):
    assert hear(line, Repair, translate=True) == []


def second_stage(line, covered, first=0):
    words = [Heard(word, at, tuple(tokenise(word, at))) for at, word in enumerate(line.split())]
    edit = recover(words, first, Prefixes(Parser()), lambda tokens: " ".join(t.text for t in tokens) in covered)
    return edit and edit.repair


def test_the_second_stage_adopts_a_repair_only_if_transfer_then_covers_the_utterance():
    assert second_stage("i want go home", {"i want to go home"}) == Repair("insert", "", "to")
    assert second_stage("i want go home", set()) is None
    assert second_stage("i want go home", {"i want go home", "i want to go home"}) is None


def test_the_second_stage_leaves_committed_words():
    assert second_stage("i want go home", {"i want to go home"}, first=3) is None
