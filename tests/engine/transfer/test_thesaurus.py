import pytest

from engine.transfer.thesaurus import load_thesaurus

DEFAULT_DISTANCE = 0.4


def distance(pair, category="noun"):
    return load_thesaurus().distance(*pair.split("/"), category)


def test_a_word_is_at_no_distance_from_itself_even_if_unknown():
    assert distance("bus/bus") == distance("blorp/blorp") == 0


@pytest.mark.parametrize(
    "pair",
    [
        "doctor/person",
        "she/person",
        "bus/vehicle",
        "monday/day",
        "tomorrow/time",
        "restaurant/place",
        "tokyo/place",
        "ibuprofen/medicine",
        "bus/tram",
        "shrimp/crab",
        "hotel/inn",
        "hour/minute",
        "a.m./o'clock",
        "shoes/boot",
        "airport shuttle bus/vehicle",
    ],
)
def test_kinds_and_close_siblings_are_near(pair):
    assert 0 < distance(pair) <= 0.25


@pytest.mark.parametrize(
    "pair", ["bus/table", "medicine/food", "hour/idea", "doctor/hospital", "dog/person", "blorp/bus", "/bus"]
)
def test_vague_relations_lose_to_a_default(pair):
    assert DEFAULT_DISTANCE < distance(pair) <= 1


def test_a_general_word_is_not_near_its_kinds():
    assert distance("person/doctor") > DEFAULT_DISTANCE


def test_the_narrower_general_word_wins():
    assert distance("beer/alcohol") < distance("beer/drink") < distance("beer/thing")


def test_verbs_and_adjectives():
    assert distance("depart/arrive", "verb") < 0.25 < DEFAULT_DISTANCE < distance("eat/arrive", "verb")
    assert distance("huge/big", "adjective") < 0.25 < DEFAULT_DISTANCE < distance("good/big", "adjective")


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("nurse", "person"),
        ("dog", "animal"),
        ("museum", "place"),
        ("japan", "place"),
        ("monday", "time"),
        ("hour", "time unit"),
        ("table", "thing"),
        ("taxi", "vehicle thing"),
        ("flu", "illness"),
        ("idea", ""),
        ("blorp", ""),
    ],
)
def test_classes(word, expected):
    assert load_thesaurus().classes(word) == set(expected.split())
