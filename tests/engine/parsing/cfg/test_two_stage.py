"""Min and Wilson's worked example, and how their four variants differ."""

import pytest

from engine.events import Repair
from engine.parsing.cfg.deviance import Deviance, deviances
from engine.parsing.cfg.first_stage import BottomUpChart, Variant
from engine.parsing.cfg.limits import Effort
from engine.parsing.cfg.notation import read_grammar
from engine.parsing.cfg.second_stage import NeedArc, NeedChart
from engine.parsing.cfg.two_stage import TwoStageParse
from tests.engine.parsing.cfg.driving import by_word, example, of, utterance

DOG = example("dog")
BIF = ["the", "bif", "boy", "has", "a", "dog"]


def fed(parser, words):
    for word in words:
        parser.feed(word)
    return parser


def test_bif_is_respelt_as_an_adjective_or_else_skipped():
    *events, found = by_word(DOG, "two-stage", " ".join(BIF))[-1]
    rest = "(NOUN boy)) (VP (VERB has) (NP (DET a) (NOUN dog))))"
    assert found.trees == (f"(S (NP (DET the) (ADJP (ADJ big)) {rest}", f"(S (NP (DET the) {rest}")
    assert (found.cost, found.cleaned) == (1, "the big boy has a dog")
    assert events == [Repair("spelling", "bif", "big")]


@pytest.mark.parametrize("variant", Variant)
def test_every_variant_writes_the_two_deviance_notes(variant):
    trees = fed(TwoStageParse(read_grammar(DOG, "dog"), variant), BIF).recover(1)
    assert [deviances(tree, BIF) for tree in trees] == [
        [Deviance("spelling", 1, "ADJ", "bif", "big")],
        [Deviance("skip", 1, None, "bif", "")],
    ]


def test_the_goals_of_figure_2_have_its_penalty_scores():
    chart = fed(BottomUpChart(read_grammar(DOG, "dog"), Variant.PLAIN, Effort()), BIF)
    needs = NeedChart(chart, Effort())
    assert needs.sentence(1).cost == 1
    goals = [NeedArc(("S",), 0, 6), NeedArc(("NP",), 0, 3), NeedArc(("ADJP",), 1, 2), NeedArc(("ADJ",), 1, 2)]
    assert [needs.penalty(goal) for goal in goals] == [4, 2, 0, 0]
    assert {*goals, NeedArc(("NOUN",), 1, 3), NeedArc(("ADJP", "NOUN"), 1, 3)} <= needs.satisfied.keys()


@pytest.mark.parametrize(
    ("line", "was", "now"),
    [("the bif has a dog", "bif", "bit"), ("the big boy hsa a dog", "hsa", "has"), ("he has a dgo", "dgo", "dog")],
)
def test_spelling_keeps_to_the_expected_category(line, was, now):
    assert of("repair", by_word(DOG, "two-stage", line)[-1]) == [Repair("spelling", was, now)]


def test_a_known_word_is_respelt_too():
    assert utterance(DOG, "two-stage", "he has a big").cleaned == "he has a bit"


def test_the_tree_nearest_its_mel_comes_first():
    found = utterance(DOG, "two-stage", "the qzx boy go")
    assert found.trees[0] == "(S (NP (DET the) (NOUN boy)) (VP (VERB go)))"
    assert len(found.trees) == 2


def test_a_leaner_chart_has_fewer_arcs_but_can_miss_the_repair():
    grammar = read_grammar(DOG, "dog")
    words = ["the", "has", "a", "dog"]
    arcs = {variant: fed(BottomUpChart(grammar, variant, Effort()), words).arc_count for variant in Variant}
    assert arcs[Variant.BOTH] <= min(arcs[Variant.SELECTIVE], arcs[Variant.FILTERED]) < arcs[Variant.PLAIN]

    def restores_the_noun(variant):
        trees = fed(TwoStageParse(grammar, variant), words).recover(1)
        return any(deviances(tree, words) == [Deviance("insert", 1, "NOUN", "", "*")] for tree in trees)

    assert [variant for variant in Variant if restores_the_noun(variant)] == [Variant.PLAIN]
