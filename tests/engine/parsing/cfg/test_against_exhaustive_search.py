import random
from itertools import product

import pytest

from engine.parsing.cfg import METHODS
from engine.parsing.cfg.chart import Chart
from engine.parsing.cfg.first_stage import Variant
from engine.parsing.cfg.forest import Forest
from engine.parsing.cfg.limits import MAX_TREES, Effort
from engine.parsing.cfg.terms import shown
from engine.parsing.cfg.two_stage import TwoStageParse
from tests.engine.parsing.cfg.driving import by_word, of, utterance
from tests.engine.parsing.cfg.exhaustive import WORDS, Oracle, subsumes

SEEDS = range(40)


@pytest.fixture(autouse=True)
def no_respelling(monkeypatch):
    """Every one-letter word is a slip away from every other, which the search knows nothing of."""
    monkeypatch.setattr("engine.parsing.cfg.grammar.Grammar.respellings", lambda *_: [])


def length(term):
    return sum(leaf != "?" for leaf in term.leaves())


@pytest.mark.parametrize("seed", SEEDS)
def test_every_method_finds_the_least_cost_and_all_its_trees(seed):
    oracle = Oracle(random.Random(seed), wild=True)
    for errors in (0, 1, 1, 2, 3):
        words = oracle.spoilt(5, errors)
        cost, trees = oracle.repairs(words)
        for method in METHODS:
            found = utterance(oracle.text, method, " ".join(words))
            assert found.cost == cost, (oracle.text, words, method)
            assert set(found.trees) <= set(map(str, trees)), (oracle.text, words, method)
            assert len(set(found.trees)) == len(found.trees) == min(len(trees), MAX_TREES), (oracle.text, words, method)


@pytest.mark.parametrize("seed", SEEDS)
def test_edge_deletion_and_error_detection_lose_nothing(seed):
    oracle = Oracle(random.Random(seed), wild=True)
    words = oracle.spoilt(4, 2)
    cost, trees = oracle.repairs(words)
    for deletion, detection, spare in product([True, False], [True, False], [0, 1]):
        chart = Chart(oracle.grammar, ("S",), cost + spare, Effort(), edge_deletion=deletion, error_detection=detection)
        for word in words:
            chart.feed(word)
        found = set(map(shown, Forest(oracle.grammar, Effort()).trees(chart.finish())))
        assert found <= trees
        assert len(found) == min(len(trees), MAX_TREES)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_two_stage_variant_parses_sound_sentences_alike(seed):
    oracle = Oracle(random.Random(seed), wild=True)
    words = oracle.sentence(4)
    for variant in Variant:
        parse = TwoStageParse(oracle.grammar, variant)
        for word in words:
            parse.feed(word)
        found, trees = set(map(shown, parse.recover(0))), oracle.parses(words)
        assert found <= trees
        assert len(found) == min(len(trees), MAX_TREES)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_gate_gives_out_the_longest_valid_terms_as_soon_as_they_are_valid(seed):
    oracle = Oracle(random.Random(seed), wild=False)
    for _ in range(4):
        words, given = oracle.sentence(6), set()
        steps = by_word(oracle.text, "guaranteed", " ".join(words))
        for events, valid in zip(steps, oracle.valid_terms(words), strict=False):
            given |= {event.tree for event in of("partial", events)}
            longest = max(map(length, valid), default=0)
            assert {term for term in valid if length(term) == longest} <= given <= valid, (oracle.text, words)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_continuation_without_a_further_repair_undoes_a_given_term(seed):
    oracle = Oracle(random.Random(seed), wild=True)
    endings = [ending for size in range(3) for ending in product(WORDS, repeat=size)]
    for errors in (0, 1):
        words = oracle.spoilt(4, errors)[:3]
        chart = Chart(oracle.grammar, ("S",), len(words), Effort())
        for read, events in enumerate(by_word(oracle.text, "guaranteed", " ".join(words))[:-1], 1):
            chart.feed(words[read - 1])
            for ending in endings if of("partial", events) else []:
                cost, trees = oracle.repairs([*words[:read], *ending])
                assert cost >= chart.cost
                for event in of("partial", events) if cost == chart.cost else []:
                    assert any(subsumes(event.tree, tree) for tree in trees), (oracle.text, words, ending)
