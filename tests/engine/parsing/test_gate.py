import pytest

from engine.parsing import gate
from engine.parsing.lattice import Hypothesis, Link, columns
from engine.tree import Span


def merged_beam():
    """Histories a and b merge; c, the likeliest single one, stays apart."""
    start = Hypothesis("start")
    a, b, c = (
        Hypothesis(name, [Link(start, name, weight)]) for name, weight in zip("abc", (0.35, 0.25, 0.4), strict=True)
    )
    return [Hypothesis("ab", [Link(a, "x", 0.35), Link(b, "x", 0.25)]), Hypothesis("c", [Link(c, "y", 0.4)])]


def test_validity_is_a_sum_over_merged_histories():
    newest, oldest = (gate.validities([([move], p) for move, p in column.moves]) for column in columns(merged_beam()))
    assert newest == pytest.approx({"x": 0.6, "y": 0.4})
    assert oldest == pytest.approx({"a": 0.35, "b": 0.25, "c": 0.4})


def test_a_partial_tree_gets_no_credit_for_the_histories_it_merged_with():
    assert gate.longest_valid(columns(merged_beam()), 0.5) is None
    assert gate.longest_valid(columns(merged_beam()), 0.39).history() == ["c", "y"]


def test_only_what_every_rival_claims_has_validity_one():
    found = gate.validities([(["both", "one"], 1.0), (["both"], 1e-30)])
    assert found["both"] == 1
    assert 0.999 < found["one"] < 1


def test_confirmed_phrases_keep_their_validity_and_are_never_crossed():
    first = gate.confirm({}, {Span("NP", 0, 2): 0.8, Span("PP", 2, 4): 0.79}, 0.8)
    second = gate.confirm(first, {Span("NP", 0, 2): 0.05, Span("VP", 1, 3): 0.9, Span("S", 0, 3): 0.9}, 0.8)
    assert first == {Span("NP", 0, 2): 0.8}
    assert second == {Span("NP", 0, 2): 0.8, Span("S", 0, 3): 0.9}
