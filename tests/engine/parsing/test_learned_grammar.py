import math
import random
from itertools import accumulate, pairwise

import pytest

from engine.parsing.beam import DEEPEST, WIDTH
from engine.parsing.parser import Parser
from engine.tree import SUPPLIED, Span

PARSER = Parser()
LONG = "i think that the man who called yesterday wants to book a room with a view of the sea for his wife"


def prefixes(text, parser=PARSER):
    return list(accumulate(text.split(), parser.advance, initial=parser.start()))[1:]


def finished(text):
    return PARSER.finish(prefixes(text)[-1])


@pytest.mark.parametrize(
    "tree",
    [
        "(S (NP (DT the) (NN bus)) (VP (VBZ goes) (PP (IN to) (NP (NNP chinatown))) "
        "(PP (IN at) (NP (CD ten) (NN a.m.)))))",
        "(SBARQ (WHADVP (WRB where)) (SQ (VBZ is) (NP (DT the) (NN station))))",
        "(SQ (MD could) (NP (PRP you)) (VP (VB open) (NP (DT the) (NN window))))",
        "(S (INTJ (UH please)) (VP (VB call) (NP (DT a) (NN taxi))))",
        "(NP (NP (DT a) (NN cup)) (PP (IN of) (NP (NN coffee))))",
        "(S (NP (PRP it)) (VP (VBZ costs) (NP (CD $12.50))))",
        "(S (NP (PRP she)) (VP (VBD blorped) (NP (DT the) (NNS zindles))))",
    ],
)
def test_everyday_english(tree):
    words = [part.rstrip(")") for part in tree.split() if part.endswith(")")]
    assert str(finished(" ".join(words)).analysis.tree) == tree


def test_a_later_word_revises_an_earlier_choice():
    assert finished("i know that").analysis.tags[2]["DT"] > 0.8
    assert finished("i know that he left").analysis.tags[2]["IN"] > 0.8


def test_a_prefix_has_open_phrases_and_undecided_nodes():
    analysis = prefixes("we walked to")[-1].analysis
    assert str(analysis.tree) == "(S (NP (PRP we)) (VP (VBD walked) (PP (IN to) (NP ?))))"
    assert analysis.open["VP", 1] > 0.9
    assert list(analysis.confirmed) == [Span("NP", 0, 1)]


def test_probabilities_are_proper_and_confirmations_stand():
    analyses = [state.analysis for state in (*prefixes(LONG), finished(LONG))]
    for earlier, later in pairwise(analyses):
        assert earlier.confirmed.items() <= later.confirmed.items()
        assert all(sum(tags.values()) == pytest.approx(1) for tags in later.tags)
        assert all(0 < validity <= 1 for validity in (*later.closed.values(), *later.open.values()))
    assert min(analyses[-1].confirmed.values()) >= 0.8
    assert Span("S", 0, len(LONG.split())) in analyses[-1].confirmed
    assert not analyses[-1].open


def test_what_theta_one_confirms_is_never_in_doubt_again():
    parser = Parser(1)
    states = prefixes(LONG, parser)
    assert states[-1].analysis.confirmed
    for state in (*states, parser.finish(states[-1])):
        assert all(state.analysis.closed[span] == 1 for span in state.analysis.confirmed)


def test_a_state_is_the_same_whenever_it_is_read_and_whatever_was_tried_from_it():
    eager = [state.analysis for state in prefixes(LONG)]
    lazy = prefixes(LONG)
    PARSER.finish(PARSER.advance(lazy[4], "banana"))
    assert [state.analysis for state in reversed(lazy)] == eager[::-1]


def test_the_likelier_word_order_has_the_higher_probability():
    assert finished("i want a ticket").log_probability > finished("ticket a want i").log_probability + 5


def test_looking_ahead_agrees_with_advancing():
    state = prefixes("i want a")[-1]
    added = PARSER.advance(state, "ticket").log_probability - state.log_probability
    assert PARSER.word_log_probability(state, "ticket") == pytest.approx(added)
    assert PARSER.finish(state).log_probability == pytest.approx(state.log_probability + math.log(state.ending))
    expected = PARSER.expected(state)
    assert max(expected, key=expected.get) == "NN"


def test_a_sentence_may_end_only_when_it_is_whole():
    *_, article, noun = prefixes("where is the station")
    assert article.ending < 0.01
    assert noun.ending > 0.3


@pytest.mark.parametrize(("text", "tag"), [("she opened * door", "DT"), ("we arrived * the station", "IN")])
def test_a_supplied_word_takes_the_category_that_fits(text, tag):
    assert f"({tag} {SUPPLIED})" in str(finished(text).analysis.tree)


@pytest.mark.parametrize(
    "words",
    [
        ["the"] * 200,
        ["he", "said", "that"] * 70,
        random.Random(1).choices([*LONG.split(), "東京", "<s>", "</s>", "x" * 500, "3:1", "?"], k=200),
    ],
)
def test_any_tokens_get_a_tree_with_a_bounded_beam(words):
    states = prefixes(" ".join(words))
    assert max(len(state.beam) for state in states) <= WIDTH
    assert max(spine.state.depth for state in states for spine in state.beam) < DEEPEST + 10
    analysis = PARSER.finish(states[-1]).analysis
    assert list(analysis.tree.leaves()) == words
    assert len(analysis.tags) == len(words)


def test_nothing_follows_the_end():
    state = finished("hello")
    assert PARSER.finish(state) is state
    with pytest.raises(ValueError, match="has ended"):
        PARSER.advance(state, "again")
