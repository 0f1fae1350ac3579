"""The worked examples of the two incremental papers, and what the guarantee means."""

import pytest

from engine.events import Confirmed, Repair
from engine.parsing.cfg.chart import Chart
from engine.parsing.cfg.limits import Effort
from engine.parsing.cfg.notation import read_grammar
from tests.engine.parsing.cfg.driving import by_word, example, of, partials, utterance

TRAIN, TELESCOPE = example("train"), example("telescope")
THINK = "(s (np (pron I)) (vp (vt think) (s {} {})))"
SUBJECTS = ["(np (gi *) (pp (p by) (np (n train))))", "(np (n train))", "(np (det *) (n train))"]


@pytest.mark.parametrize("method", ["robust", "guaranteed", "two-stage"])
def test_i_think_by_train_is_best_has_three_parses_of_cost_one(method):
    found = utterance(TRAIN, method, "I think by train is best")
    assert found.cost == 1
    assert set(found.trees) == {THINK.format(subject, "(vp (be is) (adj best))") for subject in SUBJECTS}


def test_robust_gives_the_cheapest_edges_of_table_1_word_by_word():
    assert partials(TRAIN, "robust", "I think by train is") == [
        {"(s (np (pron I)) (vp ?))"},
        {"(s (np (pron I)) (vp (vt think) (s ?)))", "(s (np (pron I)) (vp (vi think) (pp ?)))"},
        {"(s (np (pron I)) (vp (vi think) (pp (p by) (np ?))))"},
        {"(s (np (pron I)) (vp (vi think) (pp (p by) (np (n train)))))"},
        {
            *(THINK.format(subject, "(vp (be is) (adj ?))") for subject in SUBJECTS),
            "(s (np (pron I)) (vp (vi think) (pp (p by) (np (n train)))))",  # skipping "is" costs one as well
        },
    ]


def test_only_a_gerund_is_reachable_after_think_and_connectable_to_by():
    grammar = read_grammar(TRAIN, "train")
    reachable = {tag for tag in grammar.words for goal in ("s", "pp") if grammar.reachable(frozenset({tag}), goal)}
    assert reachable == {"gi", "n", "p", "pron", "det"}
    assert {tag for tag in reachable if grammar.connectable(tag, grammar.tags("by"))} == {"gi"}


@pytest.mark.parametrize("switch", ["edge_deletion", "error_detection"])
def test_each_device_saves_edges(switch):
    def edges(**switches):
        chart = Chart(read_grammar(TRAIN, "train"), ("s",), 2, Effort(), **switches)
        for word in ["I", "think", "by", "train", "is", "best"]:
            chart.feed(word)
        assert chart.finish().cost == 1
        return chart.edge_count

    assert edges() < edges(**{switch: False})


def test_guaranteed_follows_table_2():
    def both(noun, phrase, end="(end ?)"):
        frame = "(s (np (pron I)) (vp (vt saw) {}) " + end + ")"
        return {frame.format(f"(np (det her) {noun}) {phrase}"), frame.format(f"(np1 (det her) {noun} {phrase})")}

    with_it = "(pp (p with) (np (det the) (n telescope)))"
    assert partials(TELESCOPE, "guaranteed", "I saw her aunt with the telescope .") == [
        {"(s (np (pron I)) (vp ?) (end ?))"},
        set(),
        {"(s (np (pron I)) (vp (vt saw) (np ?) (pp ?)) (end ?))"},
        both("(n aunt)", "(pp ?)"),
        both("(n aunt)", "(pp (p with) (np ?))"),
        both("(n aunt)", "(pp (p with) (np (det the) (n ?)))"),
        both("(n aunt)", with_it),
        both("(n aunt)", with_it, "(end .)"),
    ]


def test_only_phrases_that_the_valid_terms_share_are_confirmed():
    steps = by_word(TELESCOPE, "guaranteed", "I saw her aunt with the telescope .")
    assert of("confirmed", steps[0]) == [Confirmed("np", 0, 1, 1.0)]
    assert of("confirmed", steps[3]) == []
    assert [(event.label, event.start) for event in of("confirmed", steps[6])] == [("np", 5), ("pp", 4), ("vp", 1)]


def test_a_further_repair_can_undo_a_guarantee_and_the_gate_then_starts_afresh():
    given = partials(TRAIN, "guaranteed", "I think by train is best")
    assert given[2] == {"(s (np (pron I)) (vp (vi think) (pp (p by) (np ?))))"}
    assert given[5] == set(utterance(TRAIN, "guaranteed", "I think by train is best").trees)
    assert all("(vt think)" in tree for tree in given[5])


def test_the_gate_waits_until_left_recursion_is_settled():
    grammar = "s -> np v\nnp -> n | np 'of' n\nn -> 'tea' | 'cups'\nv -> 'fell'"
    assert partials(grammar, "guaranteed", "cups of tea fell") == [
        set(),
        set(),
        set(),
        {"(s (np (np (n cups)) of (n tea)) (v fell))"},
    ]


def test_left_recursion_further_on_does_not_hold_back_the_subject():
    grammar = "s -> n vp\nvp -> v | vp 'again'\nn -> 'it'\nv -> 'fell'"
    assert partials(grammar, "guaranteed", "it fell again") == [{"(s (n it) (vp ?))"}, set(), set()]


def test_a_question_mark_in_the_line_is_not_taken_for_an_undecided_node():
    grammar = "s -> mark w w\nmark -> '?'\nw -> 'so'"
    assert partials(grammar, "guaranteed", "? so")[1] == {"(s (mark ?) (w so) (w ?))"}
    assert of("repair", by_word(grammar, "robust", "? so")[-1]) == [Repair("insert", "", "*")]
