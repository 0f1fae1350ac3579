"""Clauses are finished in an order that a listener can follow."""

import pytest

from tests.engine.transfer.listening import commits, japanese


def test_a_begun_clause_is_finished_before_a_trailing_one():
    live = japanese("we moved to this town three years ago when my husband changed his job")
    assert live.index("町") < live.index("引っ越しました。") < live.index("夫")
    assert live.endswith("。")


def test_a_clause_that_is_not_begun_follows_its_condition():
    live = japanese("turn off the gas before you leave the house")
    assert live.index("前に") < live.index("ガス")


@pytest.mark.parametrize(
    ("english", "opening"),
    [
        ("excuse me but do you know if there is a post office near this station", "すみませんが、"),
        ("i'm afraid we don't have any rooms available for tonight", "残念ながら、"),
    ],
)
def test_an_apology_is_said_at_once(english, opening):
    read, first = commits(english)[0]
    assert first.text == opening
    assert read <= 4


@pytest.mark.parametrize("english", ["i am afraid of the dog next door", "i'm afraid to go there at night"])
def test_a_fear_is_no_apology(english):
    assert "残念" not in japanese(english)


def test_no_phrase_overtakes_the_clause_before_it():
    live = japanese("take the elevator to the fifth floor and the meeting room is at the end of the hall")
    assert live.index("ください") < live.index("会議室")
    assert live.count("エレベーター") == 1


def test_and_then_is_said_once():
    live = japanese("we'll send you the documents tomorrow and then we can discuss the details")
    assert "。それから、" in live
    assert "そして" not in live


def test_only_is_not_said_apart_from_its_negative():
    assert japanese("i can only use one").endswith("しか使えません。")


def test_too_is_not_taken_for_also_before_its_adjective():
    assert "も" not in japanese("I ordered two shirts but they are too small.")


@pytest.mark.parametrize("second", ["don't use a flash", "never use a flash", "don't take photos"])
def test_a_first_verb_keeps_its_negation(second):
    assert "触らないで" in japanese(f"please don't touch the paintings and {second}")


def test_a_verb_that_is_out_is_found_to_contradict_a_later_negation(chart_for):
    segment = chart_for("he/PRP goes/VBZ")
    plain = segment.render()
    verb = next(part for part in plain.parts if part.closes)
    segment.say(verb)
    assert not segment.contradicts(plain)
    assert segment.contradicts(plain._replace(parts=[verb._replace(denies=verb.words)]))


@pytest.mark.parametrize(
    ("english", "word"),
    [
        ("Instead of calling, he sent an email.", "彼"),
        ("If he had listened, this wouldn't have happened.", "彼"),
        ("can you explain why the amount on this invoice is different from the original estimate", "金額"),
        ("I hope not, but it might rain.", "すが"),
    ],
)
def test_what_is_out_is_not_said_again_when_its_clause_closes(english, word):
    live = japanese(english)
    assert live.count(word) == 1
    assert "がが" not in live


def test_a_formula_is_not_taken_for_a_topic():
    assert japanese("that said i still think we should wait").startswith("とはいえ、")


def test_a_late_modifier_gets_its_noun_again():
    assert "あせものクリーム" in japanese("I need a cream for a heat rash")


@pytest.mark.parametrize("adverb", ["never", "rarely", "seldom", "hardly ever"])
def test_a_negative_adverb_at_the_start_keeps_its_negation(adverb):
    assert "ません" in japanese(f"{adverb} do we eat fish")
