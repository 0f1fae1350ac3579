import pytest

pytest.importorskip("fugashi", reason="needs the models extra")

from transfer_knowledge.build.corpus import English, Pair
from transfer_knowledge.build.mining.proposals import proposals
from transfer_knowledge.build.morphology import words


def pair(subject, japanese, negated=False):
    english = [English(subject, subject, "PRP"), English("took", "take", "VBD"), English("medicine", "medicine", "NN")]
    links = [(2, 0), (1, 2)]
    return Pair(english + [English("not", "not", "RB")] * negated, words(japanese), links, links)


def frames(pairs):
    return [str(proposal) for proposal in proposals(pairs, {}) if proposal.source == "take X"]


def test_three_witnesses_give_a_frame_with_its_example():
    assert frames([pair(who, "薬を飲んだ") for who in ("i", "he", "we")]) == ["take X = X を 飲む (medicine)"]


def test_a_repeated_sentence_is_one_witness():
    assert frames([pair("i", "薬を飲んだ")] * 3) == []


def test_a_pair_that_loses_a_negation_or_changes_voice_teaches_nothing():
    assert frames([pair(who, "薬を飲んだ", negated=True) for who in ("i", "he", "we")]) == []
    assert frames([pair(who, "薬を飲ませた") for who in ("i", "he", "we")]) == []


def test_short_units_join_into_words():
    assert [word.base for word in words("図書館で勉強した")] == ["図書館", "で", "勉強する", "た"]
