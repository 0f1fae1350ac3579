"""What all three methods do alike."""

import json

import pytest

from engine.errors import TsuyakuError
from engine.events import Repair, Word, as_json
from engine.parsing.cfg import METHODS, GrammarParser
from engine.parsing.cfg.limits import MAX_REPAIRS, MAX_TREES, MAX_WORDS
from tests.engine.parsing.cfg.driving import by_word, example, of, utterance

PLAIN = "s -> n v 'up' n\nn -> 'kim'\nv -> 'rang'"

pytestmark = pytest.mark.parametrize("method", METHODS)


@pytest.mark.parametrize(
    ("line", "repairs", "cleaned"),
    [
        ("kim rang up kim", [], "kim rang up kim"),
        ("rang up kim", [("insert", "", "*")], "rang up kim"),
        ("kim rang up", [("insert", "", "*")], "kim rang up"),
        ("qzx rang up kim", [("replace", "qzx", "*")], "qzx rang up kim"),
        ("kim rang up qzx", [("replace", "qzx", "*")], "kim rang up qzx"),
        ("qzx kim rang up kim qzx qzx", [("skip", "qzx", "")] * 3, "kim rang up kim"),
        ("up", [("insert", "", "*")] * 3, "up"),
    ],
)
def test_errors_at_the_first_and_last_word(method, line, repairs, cleaned):
    events = by_word(PLAIN, method, line)[-1]
    assert of("repair", events) == [Repair(*repair) for repair in repairs]
    assert (events[-1].english, events[-1].cleaned, events[-1].cost) == (line, cleaned, len(repairs))
    assert events[-1].uncertain == bool(repairs)


def test_a_word_inside_a_rule_has_no_tag(method):
    assert str(utterance(PLAIN, method, "kim rang up kim").tree) == "(s (n kim) (v rang) up (n kim))"
    assert str(utterance(PLAIN, method, "kim rang kim").tree) == "(s (n kim) (v rang) * (n kim))"


def test_case_counts_only_where_the_grammar_has_the_very_word(method):
    assert str(utterance(PLAIN, method, "Kim RANG Up kim").tree) == "(s (n Kim) (v RANG) Up (n kim))"
    grammar = "s -> name | modal\nname -> 'May'\nmodal -> 'may'"
    assert utterance(grammar, method, "May").trees == ("(s (name May))",)
    assert len(utterance(grammar, method, "MAY").trees) == 2


def test_indirect_left_recursion_and_a_unary_cycle(method):
    grammar = "a -> b 'x' | c\nb -> a 'y'\nc -> a | 'z'"
    assert utterance(grammar, method, "z y x y x").trees == ("(a (b (a (b (a (c z)) y) x) y) x)",)


def test_a_long_ambiguous_line_with_errors_gives_trees_up_to_the_limit(method):
    line = "we found a dime qzx" + " in the wood" * 8 + " with walk"
    found = utterance(example("left-recursive"), method, line)
    assert (found.cost, len(set(found.trees))) == (2, MAX_TREES)


def test_events_are_json(method):
    steps = by_word(PLAIN, method, "kim rang up")
    assert steps[0][0] == Word("kim")
    last = json.loads(json.dumps(as_json(steps[-1][-1])))
    assert (last["type"], last["cost"], last["trees"]) == ("utterance", 1, [last["tree"]])


def test_an_empty_line_gives_no_events(method):
    assert GrammarParser(PLAIN, "plain", method).finish() == []


def test_a_line_past_a_limit_is_refused_and_the_next_is_parsed(method):
    parser = GrammarParser("s -> 'la' | 'la' s", "song", method)
    with pytest.raises(TsuyakuError, match=f"limit of {MAX_WORDS} words"):
        parser.check_length(["la"] * (MAX_WORDS + 1))
    for word, count, limit in (("la", MAX_WORDS, "words"), ("qzx", MAX_REPAIRS, "repairs")):
        for _ in range(count):
            parser.feed(word)
        with pytest.raises(TsuyakuError, match=f"limit of {count} {limit}"):
            parser.feed(word)
    parser.feed("la")
    assert parser.finish()[-1].trees == ("(s la)",)


def test_too_many_missing_words_are_refused(method):
    with pytest.raises(TsuyakuError, match="repairs"):
        utterance("s ->" + " 'la'" * (MAX_REPAIRS + 2), method, "la")


def test_too_much_work_is_refused(method, monkeypatch):
    monkeypatch.setattr("engine.parsing.cfg.limits.MAX_STEPS", 500)
    with pytest.raises(TsuyakuError, match="limit of 500 steps"):
        utterance("s -> s s | 'la'", method, "la " * 30)


@pytest.mark.parametrize("depth", [250, 1100])
def test_too_deep_a_tree_is_refused(method, depth):
    grammar = "".join(f"c{level} -> c{level + 1}\n" for level in range(depth)) + f"c{depth} -> 'la'"
    with pytest.raises(TsuyakuError, match="too deep"):
        utterance(grammar, method, "la")


def test_a_misspelt_method_is_refused(method):
    with pytest.raises(TsuyakuError, match="Choose one of"):
        GrammarParser(PLAIN, "plain", method.upper())
